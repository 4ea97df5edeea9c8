import { unique } from "../../collections.ts";
import type { Claim } from "../../facts/claim.ts";
import { whereOf } from "../../facts/history/changes.ts";
import { claimsOf, type Drift } from "../../facts/history/drifts.ts";
import { escapeRegExp, fold } from "../../facts/text/fold.ts";
import { evidenceOf, placesOf, sidesOf, whyOf } from "../conflicts.ts";
import { formerCausesOfDrift } from "../former-causes.ts";
import { withVerdict } from "../judged.ts";
import { ownDrifts } from "../precedence.ts";
import { isSidelined } from "../published.ts";
import { type Context, type Draft, defineRule, type PullRequest } from "../rule.ts";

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

/** The further places of the plain finding that a drift stands in for, such as one with a third value. */
function othersOf({ history }: Context, drift: Drift): Claim[] {
  const told = new Set(claimsOf(drift).map(whereOf));
  return [...(history?.replaced ?? [])]
    .filter(({ weak, claims }) => !weak && claims.some((claim) => told.has(whereOf(claim))))
    .flatMap(({ claims }) => claims.filter((claim) => !told.has(whereOf(claim))));
}

export const staleValue = defineRule({
  id: "coherence/stale-value",
  severity: "P0",
  summary: "A value that changed has changed everywhere",
  guide: {
    why: "With a baseline, llmo sees which places changed and which did not, so it can say which ones are stale. It then reports this instead of a plain contradiction. It is P1 when a place is only likely to be stale or is not meant for readers, or when a pull request did not itself add the new value. Less likely places are listed with the change, as `remaining`.",
    quiet:
      "A value that changed everywhere, a page that could not be fetched, and numbers that only happened to be equal.",
    before: "index.html:    14 books (was 4)\nai/founder.md: 4 books",
    after: "index.html:    14 books\nai/founder.md: 14 books",
    how: "Update the stale places, then keep the value in one data file so that it cannot happen again.",
  },
  check: (context) =>
    ownDrifts(context).map((drift) => {
      const { subject, key, kind, why, weak, confidence, from } = drift;
      const [moved, left] = [drift.moved, drift.stale].map((side) =>
        sidesOf(side.map(({ claim }) => claim)).flat(),
      ) as [Claim[], Claim[]];
      const [claim] = moved as [Claim];
      const verb = unique(left.map(({ doc }) => doc.url)).length > 1 ? "say" : "says";
      const isElsewhere = context.pullRequest !== undefined && !adds(context.pullRequest, claim);
      // A backup or a mock-up may keep its old values.
      const isAside = drift.stale.every(({ line }) => isSidelined(context.site, line.at.doc));
      const draft: Draft = {
        cause: `${kind} ${key}`,
        formerly: () => formerCausesOfDrift(context.site, drift),
        confidence,
        faults: [from.value],
        severity: weak || isElsewhere || isAside ? "P1" : "P0",
        fact: subject,
        right: claim.written,
        message: `${subject} went from ${from.written} to ${claim.written} on ${placesOf(moved)}, but ${placesOf(left)} still ${verb} ${left[0]?.written}`,
        why: whyOf({ why, weak }) + (isElsewhere ? ` ${NOT_ADDED}` : ""),
        fix: `Change ${left[0]?.written} to ${claim.written} in ${placesOf(left)}.`,
        evidence: [
          ...left.map((place) => ({ ...evidenceOf(place), stale: true })),
          ...moved.map((place) => ({ ...evidenceOf(place), stale: false, was: from.written })),
          ...othersOf(context, drift).map(evidenceOf),
        ],
      };
      return withVerdict(draft, drift.judged);
    }),
});
