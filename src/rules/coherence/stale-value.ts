import { unique } from "../../collections.ts";
import { evidenceOf, placesOf, sidesOf, whyOf } from "../conflicts.ts";
import { ownDrifts } from "../precedence.ts";
import { defineRule } from "../rule.ts";

export const staleValue = defineRule({
  id: "coherence/stale-value",
  severity: "P0",
  summary: "A value that changed has changed everywhere",
  guide: {
    why: "Against a baseline, llmo sees which places moved and which did not, so it can say which side is stale. It replaces the plain finding for that fact, and is P1 when the evidence is weaker.",
    quiet:
      "A value that changed everywhere, a page that could not be fetched, and numbers that only happened to be equal.",
    before: "index.html:    14 books (was 4)\nai/founder.md: 4 books",
    after: "index.html:    14 books\nai/founder.md: 14 books",
    how: "Update the stale places, then keep the value in one data file so that it cannot happen again.",
  },
  check: (context) =>
    ownDrifts(context).map(({ subject, key, kind, why, weak, claims, moves, stale }) => {
      const [{ claim, from }] = moves;
      const moved = sidesOf(moves.map((move) => move.claim)).flat();
      const left = sidesOf(stale).flat();
      const verb = unique(left.map(({ doc }) => doc.url)).length > 1 ? "say" : "says";
      return {
        cause: `${kind} ${key}`,
        faults: unique(stale.map(({ value }) => value)),
        severity: weak ? "P1" : "P0",
        message: `${subject} went from ${from.written} to ${claim.written} on ${placesOf(moved)}, but ${placesOf(left)} still ${verb} ${left[0]?.written}`,
        why: whyOf({ why, weak }),
        fix: `Change ${left[0]?.written} to ${claim.written} in ${placesOf(left)}.`,
        evidence: [
          ...left.map((place) => ({ ...evidenceOf(place), stale: true })),
          ...sidesOf(claims.filter((place) => !stale.includes(place)))
            .flat()
            .map((place) => ({ ...evidenceOf(place), stale: false })),
        ],
      };
    }),
});
