// Opening hours and street addresses that the site gives as its own, where no rule was sure enough to dispute them.
import { groupBy, type Some, sortBy } from "../collections.ts";
import type { Claim } from "../facts/claim.ts";
import { type Place, placeOf } from "../facts/history/lines.ts";
import { sameAddress } from "../facts/kinds/identity.ts";
import { surveyOf } from "../facts/survey.ts";
import type { Site } from "../site/site.ts";
import type { Rivalry } from "./details.ts";

const MOST = { values: 12, rivalries: 4 };

/** The slot of opening hours ends in their days, if it says which. */
const daysOf = ({ slot }: Claim) => slot.match(/\d/g) ?? [];
const mayShareDay = (a: string[], b: string[]) => a.length === 0 || b.length === 0 || a.some((day) => b.includes(day));

const KINDS = [
  { kind: "hours", mayRival: (a: Claim, b: Claim) => mayShareDay(daysOf(a), daysOf(b)) },
  { kind: "address", mayRival: (a: Claim, b: Claim) => !sameAddress(a.written, b.written) },
] as const;

/** The commonest values of each kind first. A kind that a rule already disputes is left to that finding. */
export function rivalListingsOf(site: Site): Rivalry[][] {
  const { claims, conflicts } = surveyOf(site);
  return KINDS.filter(({ kind }) => !conflicts.some((conflict) => conflict.kind === kind)).map(({ kind, mayRival }) => {
    const places = claims
      .filter((claim) => claim.kind === kind && claim.value !== "closed")
      .flatMap((claim) => placeOf(site, claim))
      .filter(({ line }) => !line.at.hidden);
    const values = sortBy(groupBy(places, ({ claim }) => claim.value).values(), ({ length }) => -length).slice(
      0,
      MOST.values,
    );
    // A line that gives both means both.
    const facing = (own: Place[], others: Place[]) =>
      own.filter(({ claim, line }) =>
        others.some((other) => mayRival(claim, other.claim) && other.line.text !== line.text),
      );
    return values
      .flatMap((a, at) => values.slice(at + 1).map((b) => [facing(a, b), facing(b, a)]))
      .filter((sides): sides is [Some<Place>, Some<Place>] => sides.every(({ length }) => length > 0))
      .slice(0, MOST.rivalries)
      .map((sides) => {
        const own = sides.flat().map(({ claim }) => claim);
        const { subject } = sides[0][0].claim;
        return {
          rule: "coherence/contact",
          sides,
          conflict: { kind, subject, key: kind, why: "", weak: false, claims: own },
        };
      });
  });
}
