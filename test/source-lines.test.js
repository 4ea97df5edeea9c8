import { expect, test } from "vitest";
import { soughtOf } from "../src/audit/source/sought.ts";
import { audit, home, jsonLd, llms, page, site } from "./support/site.js";

const onPage = (body, options) => ({
  "tour/index.html": page(body, options),
  "llms.txt": llms("We run 12 sailing courses for adults."),
});
const COURSES = onPage("<p>We run 14 sailing courses for adults.</p>");
const SENTENCE = "We run 14 sailing courses for adults.";

test.for([
  [
    "Markdown",
    COURSES,
    { "src/content/docs/tour.md": "---\norder: 14\n---\n\nWe run\n**14** [sailing courses](/x) for adults." },
    "src/content/docs/tour.md:6",
  ],
  [
    "JSX",
    COURSES,
    {
      "app/tour/page.tsx":
        '<p className="mt-14">\n  We run{" "}\n  <b className="w-14">14</b> sailing\n  courses for adults.\n</p>',
    },
    "app/tour/page.tsx:3",
  ],
  [
    "a Vue component",
    COURSES,
    { ".vitepress/theme/Intro.vue": `<template>\n<p>${SENTENCE.replace(" s", "&nbsp;s")}</p>` },
    ".vitepress/theme/Intro.vue:2",
  ],
  [
    "a translation file",
    COURSES,
    { "messages/en.json": `{\n"a": "Open 14 days",\n"b": "${SENTENCE}"\n}` },
    "messages/en.json:3",
  ],
  [
    "a data module",
    COURSES,
    {
      "src/pages/tour.astro": "<p>We run {school.total} sailing courses for adults.</p>",
      "src/data/school.ts": "export const school = {\n  boats: 14,\n  total: 14,\n};",
    },
    "src/data/school.ts:3",
  ],
  [
    "a template and YAML data",
    COURSES,
    {
      "_includes/intro.njk": "We run {{ site.courses | number }} sailing courses for adults.",
      "_data/site.yml": "name: x\ncourses: 14",
    },
    "_data/site.yml:2",
  ],
  [
    "the route, among equal files",
    COURSES,
    { "docs/other.md": SENTENCE, "docs/tour.md": SENTENCE, "README.md": SENTENCE },
    "docs/tour.md:1",
  ],
  ["a changed file, among equal ones", COURSES, { "src/A.astro": SENTENCE, "src/B.astro": SENTENCE }, "src/B.astro:1"],
  ["nothing, among equal ones", COURSES, { "src/A.astro": SENTENCE, "src/C.astro": SENTENCE }, undefined],
  [
    "nothing, in build output, tests, comments or another page",
    COURSES,
    {
      "dist/tour.js": SENTENCE,
      "src/a.test.ts": SENTENCE,
      "src/A.astro": `<!-- ${SENTENCE} -->`,
      "src/pages/index.astro": SENTENCE,
      "README.md": SENTENCE,
    },
    undefined,
  ],
  ["nothing, for a number alone", COURSES, { "src/data.ts": "export const size = 14;" }, undefined],
  [
    "a link that the build rewrote",
    onPage('<a href="/guide/knots.html">A</a>'),
    { "docs/tour.md": "Knots are hard.\n\nSee [this](./guide/knots.md)." },
    "docs/tour.md:3",
  ],
  [
    "a tag in a layout",
    onPage("", { lang: "ja", head: '<meta property="og:locale" content="en_US">' }),
    { "app/layout.tsx": 'const format = "x";\nexport const metadata = { openGraph: { locale: "en_US" } };' },
    "app/layout.tsx:2",
  ],
  [
    "a JSON-LD field",
    {
      "index.html": home(
        "<footer>Tel: 020 7946 0958</footer>" +
          jsonLd({ "@type": "Store", name: "Harbour", telephone: "020 7946 0001" }),
      ),
    },
    { "src/shop.json": '{\n  "phone": "020 7946 0001"\n}' },
    "src/shop.json:2",
  ],
])("a quote is traced to %s", async ([, changes, repo, expected]) => {
  const { findings } = await audit(site(changes), { repo, pullRequest: { files: ["src/B.astro"], added: [] } });
  const [finding] = findings;
  expect(finding.severity).toBe("P1");
  const sources = finding.evidence.flatMap(({ source }) => (source ? `${source.path}:${source.line}` : []));
  expect(sources).toEqual(expected ? [expected] : []);
});

/** The source of each place of the findings that has this value, with `?` after one that is only likely. */
async function sourcesOf(value, changes, repo, options) {
  const { findings } = await audit(site(changes), { repo, ...options });
  const places = findings.flatMap(({ evidence }) => evidence).filter((place) => place.value === value);
  expect(places).not.toEqual([]);
  return places.map(({ source }) => source && `${source.path}:${source.line}${source.unsure ? "?" : ""}`);
}
const DECLARED = { config: "facts: [{ name: courses, value: 12 }]" };
const tour = (body, options) => ({ "tour/index.html": page(body, options) });

test.for([
  [
    "Next.js metadata, and the same words in the page",
    tour(`<p>Welcome aboard.</p><p>${SENTENCE}</p><p>Book by Friday.</p>`, {
      head: `\n<meta property="og:description" content="${SENTENCE}">\n`,
    }),
    {
      "app/tour/page.tsx": `export const metadata = {\n  openGraph: { description: "${SENTENCE}" },\n};\n${"const a = b(c, d, e, f, g);\n".repeat(9)}<p>Welcome aboard.</p>\n<p>${SENTENCE}</p>\n<p>Book by Friday.</p>`,
    },
    ["app/tour/page.tsx:2", "app/tour/page.tsx:14"],
  ],
  [
    "the row of a Markdown table",
    tour("<table><tr><th>School</th><th>Offer</th></tr><tr><td>Harbour</td><td>14 courses</td></tr></table>"),
    { "content/tour.md": "Rivals have\n14 courses too.\n\n| School | Offer |\n|-|-|\n| Harbour | 14 courses |" },
    ["content/tour.md:6"],
  ],
  [
    "the component that the page imports, and not an unused one",
    COURSES,
    {
      "src/pages/tour.astro": '---\nimport Intro from "@/components/Intro.astro";\n---\n<Intro />',
      "src/components/Intro.astro": SENTENCE,
      "src/components/Old.astro": SENTENCE,
    },
    ["src/components/Intro.astro:1"],
  ],
  [
    "the messages of the page's language",
    { ...COURSES, "pl/index.html": page("<p>Witamy</p>", { lang: "pl" }) },
    { "messages/en.json": `{\n"a": "Ahoy\\n${SENTENCE}"}`, "messages/pl.json": `{"a": "Ahoy\\n${SENTENCE}"}` },
    ["messages/en.json:2"],
  ],
  [
    "a constant that is handed on under a shorter name",
    COURSES,
    {
      "components/Intro.tsx": "<p>We run {courseCount} sailing courses for adults.</p>",
      "lib/site.ts": "export const site = {\n  gap: 14,\n  adultCourseCount: 14,\n};",
    },
    ["lib/site.ts:3"],
  ],
  [
    "a tile whose caption is written first",
    tour("<div><div>14</div><div>Sailing courses</div></div>"),
    {
      "src/stats.ts": `export const stats = [\n  { label: "Sailing courses", value: 14 },\n];\n${"const a = b(c, d, e);\n".repeat(9)}const gap = 14;`,
    },
    ["src/stats.ts:2"],
  ],
  [
    "nothing, for a value that is computed",
    COURSES,
    {
      "src/pages/tour.astro":
        "---\nconst limit = 14;\n---\n<p>We run {all.length - limit} sailing courses for adults.</p>",
    },
    [undefined],
  ],
  [
    "nothing, in another sentence that begins alike",
    COURSES,
    { "src/Intro.astro": "<p>We run 14 sailing boats around the bay.</p>" },
    [undefined],
  ],
  [
    "the very words, and not like ones among the right neighbours",
    tour(`<p>${SENTENCE}</p><h2>Harbour lessons start each April and end in October</h2>`),
    {
      "_includes/intro.njk": `<p>${SENTENCE}</p>`,
      "_data/tour.yml":
        "label: We run\ntitle: 14 sailing courses for adults\nnext: Harbour lessons start each April and end in October",
    },
    ["_includes/intro.njk:1?"],
  ],
  ["nothing, in generated data", COURSES, { "src/generated/pages.json": `["${SENTENCE}"]` }, [undefined]],
])("with the words around it, a place is traced to %s", async ([, changes, repo, expected]) => {
  expect(await sourcesOf("14", changes, repo, DECLARED)).toEqual(expected);
});

test("a sentence that a page has in its text and in its JSON-LD is traced to each", async () => {
  const data = jsonLd({ "@type": "School", name: "Harbour", description: SENTENCE });
  const body = `${data}\n<p>${SENTENCE}</p>`;
  const repo = { "src/tour.njk": `{% block main %}\n${body}` };
  const lines = [2, 2 + data.split("\n").length].map((line) => `src/tour.njk:${line}`);
  expect(new Set(await sourcesOf("14", tour(body), repo, DECLARED))).toEqual(new Set(lines));
});

test("a changelog's heading is traced to its Markdown", async () => {
  const changes = {
    "releases/index.html": page("<h1>Changelog</h1><h2>[1.4.0] - 2026-03-01</h2><ul><li>Add tide tables</li></ul>"),
  };
  const repo = {
    "package.json": '{ "version": "1.5.0" }',
    "CHANGELOG.md": "# Changelog\n\n## [1.4.0] - 2026-03-01\n\n- Add tide tables\n\n## [1.3.0]\n\n- Prepare for 1.4.0",
  };
  const config = "version: { files: [package.json], pages: [/releases/] }";
  expect(await sourcesOf("1.4.0", changes, repo, { config })).toEqual(["CHANGELOG.md:3"]);
});

test("a link is not traced to another page's content, nor a listing's line numbers to anything", async () => {
  const files = site({ ...tour('<a href="/gone/">A</a><div>1 2 3 4</div>'), "other/index.html": page("<p>B</p>") });
  const repo = { "docs/other.md": "[A](/gone/)", "theme/steps.js": "export const steps = [1, 2, 3, 4];" };
  const { findings } = await audit(files, { repo });
  const link = findings.flatMap(({ evidence }) => evidence).find(({ value }) => value === "/gone/");
  expect(link).toMatchObject({ file: "tour/index.html", source: undefined });
  const number = { url: link.url, line: link.line, quote: "1 2 3 4", value: "3" };
  expect(soughtOf({ lookup: () => ({ state: "unknown" }) }, number)).toBeUndefined();
});
