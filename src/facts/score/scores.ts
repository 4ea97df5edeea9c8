import { derived, groupBy, lazily, sortBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { listOf } from "../../wording.ts";
import { describe, FEATURES } from "../describe/features.ts";
import { areRivals, candidatesOf, type Pair, pairOf } from "../pair/candidates.ts";
import type { Statement } from "../pair/statements.ts";
import { Forest, type Model } from "./trees.ts";
import weights from "./weights.json" with { type: "json" };

/** A pair, and the probability that it is one fact with two values. */
export interface Link extends Pair {
  probability: number;
}

const MODEL: Model<"P1" | "P2"> = weights;
export const THRESHOLDS = MODEL.thresholds;
const forest = lazily(() => new Forest(MODEL));

/** A feature may be added before the model is trained again, so the model finds its own by name. */
const columns = lazily(() => MODEL.features.map((name) => Object.keys(FEATURES).indexOf(name)));

const inColumns = (values: number[]) => columns().map((column) => values[column] ?? 0);

/** From what `describe` gives. */
export const probabilityOfFeatures = (values: number[]) => forest().probabilityOf(inColumns(values));

export const scored = (pair: Pair): Link => ({ ...pair, probability: probabilityOfFeatures(describe(pair)) });

const BATCH = 250;

/** Every candidate pair of a site, the likeliest first. */
export const linksOf = derived((site: Site): Link[] => {
  const pairs = candidatesOf(site);
  const links: Link[] = [];
  // Each step has the processor's cache to itself for a whole batch, which halves the trees' time.
  for (let from = 0; from < pairs.length; from += BATCH) {
    const batch = pairs.slice(from, from + BATCH);
    const probabilities = batch.map(describe).map(probabilityOfFeatures);
    links.push(...batch.map((pair, at) => ({ ...pair, probability: probabilities[at] ?? 0 })));
  }
  return links.sort((a, b) => b.probability - a.probability);
});

/** The same probability for any two statements. It is 0 for values that can both hold. */
export function probabilityBetween(site: Site, a: Statement, b: Statement): number {
  return areRivals(a, b) ? scored(pairOf(site, a, b)).probability : 0;
}

const MOST_REASONS = 3;
/** In log-odds. */
const LEAST_REASON = 0.15;

/** The strongest reasons for a pair's score, to follow "because". */
export function reasonsFor(pair: Pair): string {
  const values = inColumns(describe(pair));
  const reasons = forest()
    .contributionsOf(values)
    .flatMap((added, column) => {
      const { because, saidIf = (value: number) => value >= 0.5 } = FEATURES[MODEL.features[column] ?? ""] ?? {};
      // A feature may help by being less bad than usual, and its sentence would then be untrue.
      return because && saidIf(values[column] ?? 0) ? { because, added } : [];
    });
  const totals = [...groupBy(reasons, ({ because }) => because)].map(([because, same]) => ({
    because,
    added: same.reduce((sum, { added }) => sum + added, 0),
  }));
  const strongest = sortBy(totals, ({ added }) => -added).slice(0, MOST_REASONS);
  // The features' own order puts what a reader can see in the quotes first.
  const said = totals.filter((reason) => strongest.includes(reason) && reason.added >= LEAST_REASON);
  return listOf(said.map(({ because }) => because)) || "many small signs add up";
}
