import { groupBy, sortBy, unique } from "../../src/collections.ts";
import { Forest } from "../../src/facts/score/trees.ts";
import { ownerOf } from "../corpus/records.js";
import { hashOf } from "../measure/matching.js";
import { INVENTED } from "./rows.js";

const FOLDS = 5;
/** Real sites are large, so what is right on a small one is learnt almost wholly from the invented. */
const WEIGHT_OF_INVENTED = 2;

const factOf = ({ site, values }) => `${ownerOf(site)} ${values}`;

/** Many rows about the same two values are less than that many lessons, and so are the many rows of one owner. */
export function weighted(rows) {
  const [byFact, byOwner] = [groupBy(rows, factOf), groupBy(rows, ({ site }) => ownerOf(site))];
  const damped = (group, usual) => Math.sqrt(Math.min(1, usual / group.length));
  return rows.map((row) => ({
    ...row,
    weight:
      damped(byFact.get(factOf(row)), 1) *
      damped(byOwner.get(ownerOf(row.site)), 80) *
      (row.site.startsWith(INVENTED) ? WEIGHT_OF_INVENTED : 1),
  }));
}

/** Each row with the probability that a model gives it which has seen nothing of its owner's. */
export function crossValidated(rows, train) {
  const owners = sortBy(unique(rows.map(({ site }) => ownerOf(site))), hashOf);
  const foldOf = new Map(owners.map((owner, at) => [owner, at % FOLDS]));
  return [...groupBy(rows, ({ site }) => foldOf.get(ownerOf(site)))].flatMap(([fold, held]) => {
    const forest = new Forest(train(rows.filter(({ site }) => foldOf.get(ownerOf(site)) !== fold)));
    return held.map((row) => ({ ...row, probability: forest.probabilityOf(row.features) }));
  });
}

/** A finding stands or falls with its likeliest pair, so that one stands for all between its two values. */
export function asFindings(scored) {
  const ranked = sortBy(scored, ({ probability }) => -probability);
  return [...groupBy(ranked, factOf).values()].map(([best]) => best);
}

export function averagePrecision(findings) {
  let hits = 0;
  const sum = findings.reduce((total, { conflict }, at) => total + (conflict ? ++hits / (at + 1) : 0), 0);
  return sum / hits;
}

/** The highest probability from which this share of the conflicts is kept. */
export function thresholdKeeping(scored, share) {
  const conflicts = sortBy(
    scored.filter(({ conflict }) => conflict),
    ({ probability }) => -probability,
  );
  return Math.floor((conflicts[Math.floor(conflicts.length * share)]?.probability ?? 0) * 1000) / 1000;
}

/** The lowest probability above which this share of the findings is true. */
export function thresholdFor(findings, precision) {
  let hits = 0;
  const passing = findings.filter(({ conflict }, at) => (hits += conflict) / (at + 1) >= precision);
  return Math.ceil((passing.at(-1)?.probability ?? 1) * 100) / 100;
}
