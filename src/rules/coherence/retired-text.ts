import { cite } from "../../facts/claim.ts";
import { mentionsOf } from "../../facts/text/entities.ts";
import { fold } from "../../facts/text/fold.ts";
import { textsOf } from "../../facts/text/texts.ts";
import { phrasePattern } from "../../facts/text/whole-token.ts";
import { decodePath } from "../../site/routes.ts";
import type { MarkdownFile, Page } from "../../site/site.ts";
import type { Link } from "../../surfaces/html.ts";
import { muteAt, lonePassage } from "../../surfaces/passage.ts";
import { at, defineRule } from "../rule.ts";

const patternOf = (retired: string) => new RegExp(phrasePattern(fold(retired.trim())), "gu");

/** The targets of a document's links, outside what an ignore marker covers. A bare address is text already. */
function targetsOf(doc: Page | MarkdownFile): Link[] {
  if (doc.kind === "markdown") return doc.markdown.links.filter(({ title, exempt }) => title !== undefined && !exempt);
  return [
    ...doc.html.anchors.filter(({ exempt }) => !exempt),
    ...doc.html.relations
      .filter(({ rel }) => rel.includes("canonical") || rel.includes("alternate"))
      .map(({ value, line }) => ({ href: value, line })),
  ];
}

export const retiredText = defineRule({
  id: "coherence/retired-text",
  severity: "P0",
  summary: "Text in the config's retired list is no longer served",
  guide: {
    why: "An old product name, slogan or claim lingers in the places that nobody reads. Whole words are matched, in any letter case, in text, JSON-LD and the targets of links. It is P1 when the text is only in a link's target.",
    quiet: "Text under an ignore marker, and longer words or numbers that contain it.",
    before: 'config:   retired: ["Acme Cloud"]\nllms.txt: Try Acme Cloud',
    after: 'config:   retired: ["Acme Cloud"]\nllms.txt: Try Acme Platform',
    how: "Replace the text. Where history must keep it, as in a changelog, add an ignore for that path.",
  },
  *check({ site, settings }) {
    if (settings.retired.length === 0) return;
    const fields = mentionsOf(site).flatMap(({ doc, entity }) =>
      [...entity.literals.values()]
        .flat()
        .map(({ value, line }) => ({ doc, passage: lonePassage(value, line, "text") })),
    );
    const links = [...site.pages, ...site.markdown].flatMap((doc) =>
      targetsOf(doc).map(({ href, line }) => ({
        doc,
        passage: lonePassage(decodePath(href), line, "text"),
        isTarget: true,
      })),
    );
    const texts = [...textsOf(site, (_, { entity }) => !entity), ...fields, ...links].map((text) => ({
      ...text,
      folded: fold(text.passage.text),
    }));
    for (const retired of settings.retired) {
      const pattern = patternOf(retired);
      for (const { doc, passage, folded, ...text } of texts) {
        for (const { 0: found, index } of folded.matchAll(pattern)) {
          if (muteAt(passage, index, index + 1) === "ignored") continue;
          const { line, quote, written } = cite(passage, index, index + found.length);
          yield {
            message: `The retired text "${retired}" is still served`,
            fix: "Replace or remove it.",
            // A name may live on in an address on purpose.
            severity: "isTarget" in text && !/\w[./]\w|^\//.test(retired) ? "P1" : "P0",
            faults: [],
            evidence: [at(doc, { line, quote, value: written })],
          };
        }
      }
    }
  },
});
