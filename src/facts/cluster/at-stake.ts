// A baseline's contradictions serve only to tell which of the target's are new, and which were fixed. So its pairs are
// scored only around the values that the target disputes or has lost.
import { append, type Some, sortBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { faqDifferencesOf } from "../kinds/faq.ts";
import { lostAmong } from "../lost.ts";
import { candidatesOf, type Pair } from "../pair/candidates.ts";
import { numberClaimsOf } from "../read/number-claims.ts";
import { type Link, scored, THRESHOLDS } from "../score/scores.ts";

const valuesOf = ({ a, b }: Pair) => [a.statement.value, b.statement.value];

/** The links that reach a value at stake, directly or through other links, in the order that `linksOf` gives them. */
export function linksAtStake(baseline: Site, successor: Site, disputed: Link[]): Link[] {
  const values = new Set([
    ...disputed.flatMap(valuesOf),
    ...lostAmong(numberClaimsOf(baseline), numberClaimsOf(successor)).map(({ value }) => value),
    ...[baseline, successor]
      .flatMap(faqDifferencesOf)
      .flatMap(({ readings = [] }) => readings.flatMap((reading) => reading?.value ?? [])),
  ]);
  if (values.size === 0) return [];
  const ranks = new Map(candidatesOf(baseline).map((pair, rank) => [pair, rank]));
  const byValue = new Map<string, Some<Pair>>();
  for (const pair of ranks.keys()) for (const value of valuesOf(pair)) append(byValue, value, pair);
  const found: { link: Link; rank: number }[] = [];
  for (const value of values) {
    for (const pair of byValue.get(value) ?? []) {
      const rank = ranks.get(pair);
      if (rank === undefined) continue;
      ranks.delete(pair);
      const link = scored(pair);
      if (link.probability < THRESHOLDS.P2) continue;
      found.push({ link, rank });
      for (const other of valuesOf(link)) values.add(other);
    }
  }
  return sortBy(
    found,
    ({ link }) => -link.probability,
    ({ rank }) => rank,
  ).map(({ link }) => link);
}
