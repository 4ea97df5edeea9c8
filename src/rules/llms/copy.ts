import { groupBy } from "../../collections.ts";
import { type Difference, differencesOf, type Fault } from "../../copies/compare.ts";
import { type Copy, copiesOf, isBundle } from "../../copies/copies.ts";
import { leaksIn } from "../../copies/source-text.ts";
import { routeOf } from "../../site/routes.ts";
import type { Doc, Site } from "../../site/site.ts";
import type { Passage } from "../../surfaces/passage.ts";
import { clip } from "../../wording.ts";
import { isShell, isSidelined } from "../published.ts";
import { at, type Context, type Draft, defineRule, type Severity } from "../rule.ts";

const FROM_HTML = "Make the copy from the built page, as `llmo generate --twins` does.";
const REFRESH = "Write the copy again from the page, in the same build.";

const FAULTS: Record<Fault, [Severity, message: string, fix: string]> = {
  empty: ["P1", "has none of its page's text", FROM_HTML],
  source: ["P1", "has template source where its page has content", FROM_HTML],
  other: ["P1", "has other text than its page", REFRESH],
  older: ["P1", "has passages that its page has replaced", REFRESH],
  command: ["P1", "has another command than its page", REFRESH],
  language: ["P2", "is in another language than its page", "Give each translation a copy of its own."],
  lost: [
    "P2",
    "lacks code, a table or much of the text that its page has",
    "Have the generator keep code, tables and every tab.",
  ],
  leak: ["P2", "has template or MDX markup", FROM_HTML],
  repeat: ["P2", "has its page's text twice", "Have the generator write each page once."],
};

export const copy = defineRule({
  id: "llms/copy",
  severity: "P1",
  summary: "A twin, and each page's section of llms-full.txt, carries its page",
  guide: {
    why: "An assistant reads the copy instead of the page, and nobody else does. It is P1 when the copy is empty, has other or older text, has template source or an unfilled variable in place of content, or has another command. It is P2 when it lost code, a table or a tab, has stray template markup, is in another language or is repeated.",
    quiet:
      "Typography, Markdown syntax, menus and forms, what `data-markdown-ignore` covers, and a summary in the page's own words.",
    before: "/install/:    npm install tide\n/install.md:  npm install {{ package }}",
    after: "/install/:    npm install tide\n/install.md:  npm install tide",
    how: "Make copies from the built HTML and not from the source, so that variables, includes and components are filled in.",
  },
  *check(context) {
    const { site } = context;
    const copies = copiesOf(site).filter(({ page }) => !isShell(page) && !isSidelined(site, page));
    for (const own of copies)
      for (const difference of differencesOf(site, own))
        if (!isToldAsChange(context, own, difference)) yield draftOf(own, difference);
    yield* repeats(copies);
    yield* strayLeaks(site, copies);
  },
});

const placeOf = (doc: Doc, passage: Passage | undefined) =>
  at(doc, passage ? { line: passage.line, quote: clip(passage.text) } : { line: 1, quote: doc.opening });

function draftOf(
  { page, doc, passages }: Pick<Copy, "doc" | "passages"> & { page?: Doc },
  difference: Difference,
): Draft {
  const { fault, inCopy = passages[0], onPage } = difference;
  const [severity, message, fix] = FAULTS[fault];
  return {
    cause: fault,
    faults: [routeOf((page ?? doc).url)],
    severity,
    message: `A Markdown copy ${message}`,
    fix,
    evidence: [placeOf(doc, inCopy), ...(page && onPage ? [placeOf(page, onPage)] : [])],
  };
}

/** Against a baseline, `coherence/stale-copy` knows which side is the old one. */
function isToldAsChange({ history, settings }: Context, { doc }: Copy, { fault, inCopy }: Difference): boolean {
  if (!history || settings.rules["coherence/stale-copy"] === "off" || fault !== "command") return false;
  return history
    .copies()
    .some(
      ({ sense, copies }) =>
        sense === "command" && copies.some(({ at: own }) => own.doc === doc && own.passage === inCopy),
    );
}

/** A bundle that has one page's text in two of its sections. */
function* repeats(copies: Copy[]): Iterable<Draft> {
  const textOf = ({ doc, page, passages }: Copy) =>
    [doc.url, page.url, ...passages.slice(0, 5).map(({ text }) => text)].join("\n");
  const sections = copies.filter(({ by, passages }) => by !== "twin" && passages.length > 1);
  for (const [, again] of groupBy(sections, textOf).values()) if (again) yield draftOf(again, { fault: "repeat" });
}

/** Template source in the parts of a bundle that are tied to no page, unless some page shows it too. */
function* strayLeaks(site: Site, copies: Copy[]): Iterable<Draft> {
  const tied = new Set(copies.flatMap(({ by, passages }) => (by === "twin" ? [] : passages)));
  for (const doc of site.markdown.filter(isBundle)) {
    const leak = leaksIn(doc.markdown.passages.filter((passage) => !tied.has(passage)))
      .slice(0, 5)
      .find(({ written }) => !site.pages.some(({ html }) => html.passages.some(({ text }) => text.includes(written))));
    if (leak) yield draftOf({ doc, passages: [] }, { fault: "leak", inCopy: leak.passage });
  }
}
