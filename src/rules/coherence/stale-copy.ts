import { unique } from "../../collections.ts";
import type { StaleCopy } from "../../facts/history/copies.ts";
import { idOf, type Line } from "../../facts/history/lines.ts";
import { isPlain, type Sense } from "../../facts/history/rewordings.ts";
import { pathOf } from "../../site/routes.ts";
import { clip, count, listOf } from "../../wording.ts";
import { at, type Draft, defineRule, type Evidence } from "../rule.ts";

/** The changes that alter what a reader would believe or do. */
const WEIGHTY: Partial<Record<Sense, string>> = {
  name: "The site's name",
  command: "A command",
  status: "A status",
  denial: "A statement",
};

const pathsOf = (lines: Line[]) => listOf(unique(lines.map((line) => pathOf(line.at.doc.url))), 2);
const quoted = (text: string) => `"${clip(text, 70)}"`;

function evidenceOf({ from, to, changed, copies }: StaleCopy): Evidence[] {
  const placeOf = ({ at: { doc, passage } }: Line, words: string) => {
    const start = Math.max(0, passage.text.toLowerCase().indexOf(words.toLowerCase()) - 40);
    const quote = clip((start > 0 ? "…" : "") + passage.text.slice(start).replaceAll("\n", " "));
    return at(doc, { line: passage.line, quote, value: clip(words, 70) });
  };
  return [
    ...copies.map((line) => ({ ...placeOf(line, from), stale: true })),
    ...changed.map((line) => ({ ...placeOf(line, to), stale: false, was: clip(from, 70) })),
  ];
}

function draftOf(stale: StaleCopy, subject: string): Draft {
  const { sense, sought, from, to, changed, copies } = stale;
  return {
    cause: `${sense}${sought}`,
    message: `${subject} went from ${quoted(from)} to ${quoted(to)} on ${pathsOf(changed)}, but the old one is still in ${pathsOf(copies)}`,
    fix: `Make the same change in ${pathsOf(copies)}, or generate it again.`,
    evidence: evidenceOf(stale),
  };
}

export const staleCopy = defineRule({
  id: "coherence/stale-copy",
  severity: "P1",
  summary: "Words that changed have changed in their copies",
  guide: {
    why: "With a baseline, llmo sees which words were replaced, and looks for the old ones in Markdown copies, llms files and JSON-LD. An old name, command, status or denial is P1. An old link target is P2. All other reworded or dropped lines make one P2 finding.",
    quiet:
      'Changelogs and posts, "formerly", words that the page itself still has, and other pages that only shared a template.',
    before: "index.html: npm install @acme/cli (was acme-cli)\nllms.txt:   npm install acme-cli",
    after: "index.html: npm install @acme/cli\nllms.txt:   npm install @acme/cli",
    how: "Update the copies, then generate them from the pages in the build so that they cannot lag.",
  },
  *check({ history }) {
    const all = history?.copies() ?? [];
    const names = all.filter(({ sense }) => sense === "name");
    // A sentence that only has the old name in it is told with the name.
    const plain = all.filter((own) => isPlain(own) && !names.some(({ sought }) => own.sought.includes(sought)));
    for (const stale of all.filter((own) => !isPlain(own))) {
      const subject = WEIGHTY[stale.sense];
      yield { ...draftOf(stale, subject ?? "A link"), severity: subject ? "P1" : "P2" };
    }
    const places = pathsOf(plain.flatMap(({ copies }) => copies));
    for (const stale of plain) {
      yield {
        cause: "wording",
        faults: [idOf({ text: stale.sought, context: "" })],
        severity: "P2",
        message: `The old form of ${count(plain.length, "reworded or dropped phrase")} is still in ${places}`,
        fix: `Bring ${places} up to date, or generate the copies from the pages.`,
        evidence: evidenceOf(stale),
      };
    }
  },
});
