import fc from "fast-check";
import { expect, test } from "vitest";
import { languageOf } from "../src/facts/languages/language.ts";
import { readPassage } from "../src/facts/read/readings.ts";
import { decode } from "../src/surfaces/decode.ts";
import { parseHtml } from "../src/surfaces/html.ts";
import { parseJsonLd } from "../src/surfaces/json-ld.ts";
import { parseLinkHeader } from "../src/surfaces/link-header.ts";
import { parsePolicy } from "../src/surfaces/llms-policy.ts";
import { parseMarkdown } from "../src/surfaces/markdown.ts";
import { lonePassage } from "../src/surfaces/passage.ts";
import { parseRobots } from "../src/surfaces/robots.ts";
import { parseSitemap } from "../src/surfaces/sitemap.ts";
import { audit, site } from "./support/site.js";

const SEEDED = { seed: 20_261_220, numRuns: 400 };

/** Pieces of a format in any order, with any characters between them. */
const soup = (pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 8, arbitrary: fc.constantFrom("\n", " ", ...pieces.split("¦")) },
        fc.string({ unit: "binary", maxLength: 3 }),
      ),
      { maxLength: 60, size: "max" },
    )
    .map((parts) => parts.join(""));

const NUMBERS =
  "14¦1,200¦1.248¦0¦1e999¦99999999999999999999999¦-¦–¦+¦%¦$¦€¦万¦三¦million¦twenty¦books¦ per month¦up to ¦:¦(¦)¦.¦/¦2026-13-45¦v1.2.3¦9am-5pm¦Mon-Fri¦+44 20 7946 0000¦a@b.example¦constructor¦__proto__";
const JSON_LD = '{¦}¦[¦]¦,¦:¦"@graph"¦"@type"¦"@id"¦"Offer"¦"price"¦"__proto__"¦"@value"¦null¦1¦"¦\\¦<!--¦]]>';
const HTML = `<p>¦</p>¦<div class="terminal">¦</div>¦<table>¦<tr>¦<td colspan=-1>¦<dl><dt>¦<dd>¦<h1>¦</h1>¦<a href="¦">¦</a>¦<svg>¦<title>¦</title>¦<constructor role=toString>¦<script type="application/ld+json">¦</script>¦<!--¦&#x0;¦&¦<base href="//">¦<link rel=canonical href="http://[">¦<html lang=(>¦<a href="%">¦</br>¦${NUMBERS}`;
const MARKDOWN = `# ¦## ¦> ¦- ¦---¦title: ¦[¦](¦)¦\`\`\`¦|¦|-|-|¦<!-- llmo-ignore -->¦<div>¦~~¦http://¦%¦${NUMBERS}`;
const ROBOTS = "User-agent:¦*¦GPTBot¦Disallow:¦Allow:¦/¦$¦%¦%2¦#¦Sitemap:¦http://[¦\r¦Contact:¦Policy:";
const SITEMAP =
  "<urlset>¦</urlset>¦<sitemapindex>¦<url>¦</url>¦<loc>¦</loc>¦<lastmod>¦<![CDATA[¦&¦&a;¦<?xml¦https://harbour.example/¦<x:link ¦>";

const linesOf = (text) => text.split(/\r\n?|\n/).length;

test.for([
  ["HTML", HTML, (text) => parseHtml(text).passages],
  ["Markdown", MARKDOWN, (text) => parseMarkdown(text).passages],
  ["JSON-LD", JSON_LD, (text) => parseJsonLd(text).entities],
  ["robots.txt", ROBOTS, (text) => parseRobots(text).sitemaps],
  ["llms.txt policy", ROBOTS, (text) => parsePolicy(text)?.sitemaps ?? []],
  ["sitemap", SITEMAP, (text) => parseSitemap(text).entries.map(({ loc }) => loc)],
])("the %s parser never throws, and cites only lines that exist", ([, pieces, parse]) => {
  fc.assert(
    fc.property(soup(pieces), (text) => {
      expect(parse(text).filter(({ line }) => !(line >= 1 && line <= linesOf(text)))).toEqual([]);
    }),
    SEEDED,
  );
});

test("any Link header and any bytes can be read", () => {
  fc.assert(
    fc.property(soup('<¦>¦;¦,¦rel=¦"¦canonical¦hreflang='), (text) =>
      parseLinkHeader(text).every(({ rel }) => Array.isArray(rel)),
    ),
    SEEDED,
  );
  const charset = fc.constantFrom(undefined, "utf-16", "shift_jis", "replacement", "nonsense");
  fc.assert(
    fc.property(fc.uint8Array(), charset, (bytes, name) => {
      expect(decode(bytes, { charset: name, markup: true }).text).not.toContain("\r");
    }),
    SEEDED,
  );
});

test("the claim reader never throws, and quotes what is written", () => {
  const language = fc.constantFrom("en", "de", "fr", "ru", "ja", "zh", "tr").map(languageOf);
  fc.assert(
    fc.property(soup(NUMBERS), language, (text, own) => {
      for (const { start, end, written } of readPassage(lonePassage(text, 1, "text"), own))
        expect(written).toBe(text.slice(start, end) || undefined);
    }),
    SEEDED,
  );
});

test("every rule runs on any site", async () => {
  const files = fc.record({
    "index.html": soup(HTML),
    "a.html": soup(HTML),
    "a.md": soup(MARKDOWN),
    "llms.txt": soup(MARKDOWN),
    "robots.txt": soup(ROBOTS),
    "sitemap.xml": soup(SITEMAP),
  });
  await fc.assert(
    fc.asyncProperty(files, async (changes) => {
      expect(
        (await audit(site(changes))).unchecked.filter(({ reason }) => /which failed|could not be read/.test(reason)),
      ).toEqual([]);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});
