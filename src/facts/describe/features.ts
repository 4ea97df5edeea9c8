import type { Pair } from "../pair/candidates.ts";
import { ageFeatures } from "./age.ts";
import { describing } from "./at-hand.ts";
import type { Features } from "./feature.ts";
import { pageFeatures } from "./pages.ts";
import { placeFeatures } from "./places.ts";
import { scopeFeatures } from "./scope.ts";
import { siteCountFeatures } from "./site-counts.ts";
import { tellingWordFeatures } from "./telling-words.ts";
import { valueFeatures } from "./values.ts";
import { wordingFeatures } from "./wording.ts";

export const FEATURES: Features = {
  ...valueFeatures,
  ...wordingFeatures,
  ...scopeFeatures,
  ...placeFeatures,
  ...pageFeatures,
  ...ageFeatures,
  ...siteCountFeatures,
  ...tellingWordFeatures,
};

const IN_ORDER = Object.values(FEATURES);

/** Each feature of a pair, in the order of `FEATURES`. Rounding makes an audit see just what the trainer saw. */
export function describe(pair: Pair): number[] {
  return describing(() => IN_ORDER.map((feature) => Math.round(Number(feature.of(pair)) * 100) / 100));
}
