import { sortBy, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Claim } from "../claim.ts";
import { statementsOf } from "../pair/statements.ts";
import { tellingDigits } from "../read/amount.ts";
import { isNumber } from "../read/number-claims.ts";
import { probabilityBetween, THRESHOLDS } from "../score/scores.ts";

/** Two claims that had one value are this many times likelier to be one fact, for each telling digit after the first. */
const ODDS_A_DIGIT = 12;

/** Numbers that still have the value that the moved ones left, and that can be the same fact. */
export function sharers(
  site: Site,
  moves: { claim: Claim; from: { value: string } }[],
  kept: Map<string, Claim[]>,
): { claim: Claim; sure: boolean }[] {
  const found = uniqueBy(moves, ({ claim, from }) => `${from.value} ${claim.slot}`).flatMap(({ claim: moved, from }) =>
    (kept.get(`number ${from.value}`) ?? []).map((claim) => ({ claim, chance: chanceOf(site, moved, claim) })),
  );
  return uniqueBy(
    sortBy(found, ({ chance }) => -chance),
    ({ claim }) => claim,
  ).flatMap(({ claim, chance }) => (chance >= THRESHOLDS.P2 ? { claim, sure: chance >= THRESHOLDS.P1 } : []));
}

function chanceOf(site: Site, moved: Claim, kept: Claim): number {
  if (!isNumber(moved) || !isNumber(kept) || kept.standing === "past") return 0;
  const [a, b] = [statementsOf(site).of(moved), statementsOf(site).of(kept)];
  const probability = a && b ? probabilityBetween(site, a, b) : 0;
  const raised = probability * ODDS_A_DIGIT ** (tellingDigits(kept.reading.amount) - 1);
  return raised / (raised + 1 - probability);
}
