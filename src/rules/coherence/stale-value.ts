import { unique } from "../../collections.ts";
import type { Claim } from "../../facts/claim.ts";
import { escapeRegExp, fold } from "../../facts/text/fold.ts";
import { evidenceOf, placesOf, sidesOf, whyOf } from "../conflicts.ts";
import { formerCausesOfDrift } from "../former-causes.ts";
import { ownDrifts } from "../precedence.ts";
import { defineRule, type PullRequest } from "../rule.ts";

const NOT_ADDED =
  "This pull request's own lines do not add the new value, so the branch may be behind, or the value fetched at build time.";

/** A data file may hold the value without its separators or unit. */
function adds({ added }: PullRequest, { written, value }: Claim): boolean {
  const bare = (text: string) => fold(text).replace(/(?<=\d)[,_ ](?=\d{3}\b)/g, "");
  const forms = unique(
    [bare(written), /\d(?:.*\d)?/.exec(bare(written))?.[0], /^[\d.]+(?= |$)/.exec(value)?.[0]].flatMap(
      (form) => form ?? [],
    ),
  );
  const pattern = new RegExp(`(?<![a-z\\d]|\\d[.,])(?:${forms.map(escapeRegExp).join("|")})(?!\\d|[.,]\\d|px|r?em)`);
  return added.some((line) => pattern.test(bare(line)));
}

export const staleValue = defineRule({
  id: "coherence/stale-value",
  severity: "P0",
  summary: "A value that changed has changed everywhere",
  guide: {
    why: "Against a baseline, llmo sees which places moved and which did not, so it can say which side is stale. It replaces the plain finding for that fact, and is P1 when the evidence is weaker, or when a pull request did not itself add the new value.",
    quiet:
      "A value that changed everywhere, a page that could not be fetched, and numbers that only happened to be equal.",
    before: "index.html:    14 books (was 4)\nai/founder.md: 4 books",
    after: "index.html:    14 books\nai/founder.md: 14 books",
    how: "Update the stale places, then keep the value in one data file so that it cannot happen again.",
  },
  check: (context) =>
    ownDrifts(context).map((drift) => {
      const { subject, key, kind, why, weak, claims, moves, stale } = drift;
      const [{ claim, from }] = moves;
      const moved = sidesOf(moves.map((move) => move.claim)).flat();
      const left = sidesOf(stale).flat();
      const verb = unique(left.map(({ doc }) => doc.url)).length > 1 ? "say" : "says";
      const isElsewhere = context.pullRequest !== undefined && !adds(context.pullRequest, claim);
      return {
        cause: `${kind} ${key}`,
        formerly: () => formerCausesOfDrift(drift),
        faults: unique(stale.map(({ value }) => value)),
        severity: weak || isElsewhere ? "P1" : "P0",
        fact: subject,
        message: `${subject} went from ${from.written} to ${claim.written} on ${placesOf(moved)}, but ${placesOf(left)} still ${verb} ${left[0]?.written}`,
        why: whyOf({ why, weak }) + (isElsewhere ? ` ${NOT_ADDED}` : ""),
        fix: `Change ${left[0]?.written} to ${claim.written} in ${placesOf(left)}.`,
        evidence: [
          ...left.map((place) => ({ ...evidenceOf(place), stale: true })),
          ...sidesOf(claims.filter((place) => !stale.includes(place)))
            .flat()
            .map((place) => ({
              ...evidenceOf(place),
              stale: false,
              was: moves.find((move) => move.claim.doc === place.doc && move.claim.slot === place.slot)?.from.written,
            })),
        ],
      };
    }),
});
