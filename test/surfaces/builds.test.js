import fc from "fast-check";
import { expect, test } from "vitest";
import { htmlBuild, markdownBuild } from "../../src/surfaces/builds.ts";
import { parseHtml } from "../../src/surfaces/html.ts";
import { parseMarkdown } from "../../src/surfaces/markdown.ts";

const SEED = { seed: 20_261_221, numRuns: 500 };
const PRODUCTION = { HOST: "https://harbour.example", HASH: "3f9a" };
const PREVIEW = { HOST: "http://pr-7.previews.example:8080", HASH: "b82d60" };
const built = (source, build) => source.replace(/HOST|HASH/g, (name) => build[name]);

const SHARED_HTML = [
  '<link rel="canonical" href="HOST/a/">',
  '<link rel="stylesheet"\n href="/site.HASH.css">',
  '<meta name="build" content="HASH > 1">',
  '<meta name="description" content="14 boats">',
  '<script src="/main.HASH.js"></script>',
  '<script id="data">\nconst id = "HASH", tag = "<link>";\n</script>',
  '<script type="application/ld+json">\n{"@type":"WebSite","url":"HOST/"}</script>',
  '<noscript><link rel="stylesheet" href="/HASH.css"></noscript>',
  "<!-- <script> -->",
  "<title>Harbour</title>",
  "<h2>Boats</h2>\n",
  '<nav><a href="HOST/docs/">Docs</a></nav>',
  '<p>We have 14 boats. <a href="https://other.example/">More</a></p>',
  '<form><a href="HOST/join">Join us</a></form>',
  '<div><div><h3>A</h3><a href="HOST/a">$5</a></div><div><h3>B</h3><a href="HOST/b">$9</a></div></div>',
  '<img src="HOST/a.png"><base href="HOST/">',
];
/** What a build must not be taken for its other in. */
const TRICKY_HTML = [
  "<p>Build HASH at HOST</p>",
  '<pre>&lt;a href="HOST/"&gt;</pre>',
  '<a href = "https://harbour.example/b">B</a>',
  '<a href="https://harbour.example/c">C</a>',
  '<meta name="description" content="Build HASH">',
  '<div title="<script>">HASH</div><script></script>',
  '<template><meta name="x" content="HASH"></template>',
  '<script id="HASH"></script>',
  '<table><link rel="x" href="/HASH"></table>',
  '<a href="/x"><b><a href="HOST/y">y</a></b></a>',
  "<script>HASH",
];
const SHARED_MARKDOWN = [
  "# Boats",
  "See [the docs](HOST/docs.md).",
  "- [A](HOST/a.md): 14 boats",
  "[Other](https://other.example/)",
];
const TRICKY_MARKDOWN = [
  "Source: HOST/a/",
  "`[a](HOST/a)`",
  "<https://harbour.example/b>",
  "Build HASH",
  "---\nsee: '[a](HOST/a)'\n---",
];

const KINDS = [
  ["A page", htmlBuild, parseHtml, SHARED_HTML, TRICKY_HTML],
  ["A Markdown file", markdownBuild, parseMarkdown, SHARED_MARKDOWN, TRICKY_MARKDOWN],
];
const sourceOf = (parts) => fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((some) => some.join("\n\n"));

test.each(KINDS)("%s that differs in its host and hashes is made from its other build", (_, buildOf, parse, shared) => {
  const isAdapted = (source) => {
    const preview = built(source, PREVIEW);
    expect(buildOf(built(source, PRODUCTION)).adapt(preview)).toEqual(parse(preview));
  };
  fc.assert(fc.property(sourceOf(shared), isAdapted), SEED);
});

test.each(KINDS)(
  "%s that differs in more is parsed again, or comes out the same",
  (_, buildOf, parse, shared, tricky) => {
    const isRight = (source, [first, second]) => {
      const expected = parse(built(source, second));
      expect(buildOf(built(source, first)).adapt(built(source, second)) ?? expected).toEqual(expected);
    };
    const orders = fc.constantFrom([PRODUCTION, PREVIEW], [PREVIEW, PRODUCTION]);
    fc.assert(fc.property(sourceOf(shared.concat(tricky)), orders, isRight), SEED);
  },
);
