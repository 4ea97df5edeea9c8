import { expect, test } from "vitest";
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
