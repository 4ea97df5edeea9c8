import { unique } from "../../collections.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { listOf } from "../../wording.ts";
import { onPage, publishedOf } from "../published.ts";
import { defineRule } from "../rule.ts";

const SINGLE = ["description", "og:type", "og:url", "og:title", "og:description", "og:locale"];

export const duplicateMeta = defineRule({
  id: "structure/duplicate-meta",
  severity: "P1",
  summary: "A tag that takes one value appears once",
  guide: {
    why: "When the layout and the page each write a tag, some readers take the first and others the last. Equal values are P2.",
    quiet: "Several `og:image` tags, and `<title>` in SVG.",
    before: '<meta property="og:type" content="website">\n<meta property="og:type" content="article">',
    after: '<meta property="og:type" content="article">',
    how: "Pass the value to the layout, and let only the layout write the tag.",
  },
  *check({ site }) {
    for (const page of publishedOf(site)) {
      const tags = [
        { name: "title", spots: page.html.titles },
        ...SINGLE.map((name) => ({ name, spots: metasNamed(page.html, name) })),
      ];
      const doubled = tags.filter(({ spots }) => spots.length > 1);
      const differing = doubled.filter(({ spots }) => unique(spots.map(({ value }) => value)).length > 1);
      // One head written twice doubles several tags at once.
      const told = differing.length > 0 ? differing : doubled;
      if (told.length === 0) continue;
      const names = listOf(told.map(({ name }) => name));
      yield {
        ...onPage(page, ...told.flatMap(({ spots }) => spots)),
        cause: differing.length > 0 ? "different" : "equal",
        severity: differing.length > 0 ? "P1" : "P2",
        message: differing.length > 0 ? `A page has two values for ${names}` : `A page repeats ${names}`,
        fix: "Write each once. The layout and the page probably both do.",
      };
    }
  },
});
