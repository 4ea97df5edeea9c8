import type { Site } from "../../site/site.ts";
import type { Pair, Side } from "../pair/candidates.ts";
import type { NumberClaim } from "../read/number-claims.ts";

/** One measure of a pair. It has no threshold and no verdict, and is the same whichever side comes first. */
export interface Feature {
  /** What it says in a finding when it is a strong reason, to follow "because". */
  because?: string;
  /** For which values that sentence is true. By default, from a half up. */
  saidIf?: (value: number) => boolean;
  of(pair: Pair): number | boolean;
}

export type Features = Record<string, Feature>;

type Measure = (own: Side, other: Side, site: Site) => number | boolean;

/** How many of the two claims pass a test. */
export function howMany(test: (claim: NumberClaim, site: Site) => unknown): Feature["of"] {
  return ({ a, b, site }) => Number(Boolean(test(a.claim, site))) + Number(Boolean(test(b.claim, site)));
}

/** The lower of a measure's two directions. */
export function least(measure: Measure): Feature["of"] {
  return ({ a, b, site }) => Math.min(Number(measure(a, b, site)), Number(measure(b, a, site)));
}

export function most(measure: Measure): Feature["of"] {
  return ({ a, b, site }) => Math.max(Number(measure(a, b, site)), Number(measure(b, a, site)));
}

/** 1 when both claims have the same, -1 when each has its own, and 0 when either has none. */
export function sameOrOther(partOf: (claim: NumberClaim) => string | undefined): Feature["of"] {
  return ({ a, b }) => {
    const [ours, theirs] = [partOf(a.claim), partOf(b.claim)];
    return ours && theirs ? (ours === theirs ? 1 : -1) : 0;
  };
}
