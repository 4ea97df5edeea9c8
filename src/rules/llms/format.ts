import { clip } from "../../wording.ts";
import { at, defineRule } from "../rule.ts";
import { indexOf } from "./entries.ts";

export const format = defineRule({
  id: "llms/format",
  severity: "P1",
  summary: "llms.txt has the form that its readers parse",
  guide: {
    why: "Parsers take the first H1 as the site's name, the blockquote as its summary and list items as links. Only the H1 is required; the rest is P2.",
    quiet: "`*` bullets, relative links, links to bundles, and nested indexes.",
    before: "Acme\n\n- Docs https://example.com/docs/",
    after:
      "# Acme\n\n> Invoices for small firms.\n\n## Docs\n\n- [Start](https://example.com/docs/): The first invoice",
    how: "Follow the form at llmstxt.org.",
  },
  *check({ site }) {
    const file = indexOf(site);
    if (!file) return;
    const { blocks, links } = file.markdown;
    const [first] = blocks;
    const place = (block = first) => [at(file, { line: block?.line ?? 1, quote: clip(block?.text ?? "") })];
    if (first?.kind !== "heading" || first.level !== 1) {
      yield {
        cause: "h1",
        message: first ? "llms.txt does not begin with an H1" : "llms.txt is empty",
        fix: 'Make "# " and the site\'s name its first line.',
        evidence: place(),
      };
      return;
    }
    const sections = blocks.filter(({ kind, level }) => kind === "heading" && level === 2);
    const advice = { severity: "P2" } as const;
    if (!blocks.some(({ kind, line }) => kind === "quote" && line < (sections[0]?.line ?? Infinity))) {
      yield {
        ...advice,
        message: "llms.txt has no summary",
        fix: 'Add a line that starts with "> " under the H1.',
        evidence: place(),
      };
    }
    if (links.length === 0)
      yield { ...advice, message: "llms.txt has no links", fix: "List the main pages under an H2.", evidence: place() };
    for (const item of blocks.filter(({ kind }) => kind === "item")) {
      const isBare =
        item.links.length > 0 &&
        item.links.every(({ title }) => title === undefined) &&
        /https?:\/\/\S+$|^https?:/.test(item.text);
      if (isBare || /^\[[^\]]*\]\s*\(/.test(item.text)) {
        yield {
          ...advice,
          message: "An entry in llms.txt is not a Markdown link",
          fix: "Write it as - [Name](URL): description.",
          evidence: place(item),
        };
      }
    }
    const optional = sections.slice(0, -1).find(({ text }) => text.toLowerCase() === "optional");
    if (optional)
      yield {
        ...advice,
        message: "The Optional section of llms.txt is not the last",
        fix: "Move it to the end, since readers may stop there.",
        evidence: place(optional),
      };
  },
});
