import { unique } from "../../collections.ts";
import { listOf } from "../../wording.ts";
import { evidenceOf, placesOf, sidesOf } from "../conflicts.ts";
import { declaredStatementsOf } from "../precedence.ts";
import { defineRule, inRepo } from "../rule.ts";

export const declaredFact = defineRule({
  id: "coherence/declared-fact",
  severity: "P0",
  summary: "Every surface agrees with the facts in the config",
  guide: {
    why: '`facts:` names one source of truth, so a number is caught even when every page has the same old value. It is P1 when every place may mean something else, because it adds a word, as in "12 printed books", or is on a page with a subject of its own.',
    quiet: "Bounds that hold, subsets, the parts of a total, the past, and examples.",
    before: "config:   { name: books, match: [books], value: 14 }\nllms.txt: Author of 4 books",
    after: "config:   { name: books, match: [books], value: 14 }\nllms.txt: Author of 14 books",
    how: "Correct the text. If it counts something else, make `match` more exact or mark the text with `data-llmo-ignore`.",
  },
  *check(context) {
    for (const { fact, right, wrong, sure } of declaredStatementsOf(context)) {
      if (right.length + wrong.length === 0) {
        yield {
          unchecked: {
            url: context.site.url,
            reason: `states the declared fact "${fact.name}" nowhere: check its match words`,
          },
        };
      }
      if (wrong.length === 0) continue;
      const sides = sidesOf(wrong);
      yield {
        cause: fact.name,
        severity: sure.length > 0 ? "P0" : "P1",
        fact: fact.name,
        right: sure.length > 0 ? fact.value : undefined,
        faults: unique(wrong.map(({ value }) => value)),
        message: `${fact.name} is declared as ${fact.value}, but is ${listOf(sides.map((side) => `${side[0]?.written} in ${placesOf(side)}`))}`,
        fix: `Write ${fact.value}, or correct the declaration.`,
        evidence: [
          ...sides.flat().map((claim) => ({ ...evidenceOf(claim), stale: sure.includes(claim) || undefined })),
          ...(fact.origin
            ? [{ ...inRepo(fact.origin, fact.value), surface: "Repository" as const, stale: false }]
            : []),
        ],
      };
    }
  },
});
