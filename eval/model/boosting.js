// Gradient-boosted trees for a yes or no, with Newton steps. Each fork picks among random limits, as extremely randomised
// trees do: with a few hundred conflicts to learn from, the best limit is mostly chance.
import { Forest } from "../../src/facts/score/trees.ts";
import { seeded } from "./random.js";

export const SETTINGS = {
  trees: 300,
  depth: 10,
  rate: 0.04,
  /** Shrinks a leaf that few rows reach. */
  caution: 5,
  leastWeight: 1,
  rowShare: 0.7,
  featureShare: 0.2,
  seed: 1,
};

const rounded = (value) => Math.round(value * 1000) / 1000 + 0;

export function boost(rows, settings = SETTINGS) {
  const random = seeded(settings.seed);
  const columns = rows[0].features.map((_, feature) => Float64Array.from(rows, ({ features }) => features[feature]));
  const sum = (of) => rows.reduce((total, row) => total + of(row) * row.weight, 0);
  const bias = rounded(Math.log(sum(({ conflict }) => conflict) / sum(({ conflict }) => 1 - conflict)));
  const odds = new Float64Array(rows.length).fill(bias);
  const [slopes, curves] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const trees = [];
  while (trees.length < settings.trees) {
    for (const [at, { conflict, weight }] of rows.entries()) {
      const probability = 1 / (1 + Math.exp(-odds[at]));
      slopes[at] = (conflict - probability) * weight;
      curves[at] = probability * (1 - probability) * weight;
    }
    const members = Int32Array.from(rows.keys()).filter(() => random() < settings.rowShare);
    const tree = grow({ ...settings, columns, slopes, curves, random }, members, settings.depth);
    const alone = new Forest({ bias: 0, trees: [tree] });
    for (const [at, { features }] of rows.entries()) odds[at] += alone.oddsOf(features);
    trees.push(tree);
  }
  return { bias, trees };
}

/** The loss's slope and curvature over the members whose value is at most the limit. */
function totalsOf({ slopes, curves }, members, column, limit) {
  let [slope, curve] = [0, 0];
  for (const at of members) {
    if (column[at] > limit) continue;
    slope += slopes[at];
    curve += curves[at];
  }
  return { slope, curve };
}

function grow(state, members, depth) {
  const { columns, caution, leastWeight, featureShare, rate, random } = state;
  const gainOf = (slope, curve) => slope ** 2 / (curve + caution);
  const { slope, curve } = totalsOf(state, members, columns[0], Infinity);
  const value = rounded((slope / (curve + caution)) * rate);
  if (depth === 0 || curve < 2 * leastWeight) return String(value);
  let best = { gain: gainOf(slope, curve) + 1e-6 };
  for (const [feature, column] of columns.entries()) {
    if (random() >= featureShare) continue;
    const limit = column[members[Math.floor(random() * members.length)]];
    const low = totalsOf(state, members, column, limit);
    const gain = gainOf(low.slope, low.curve) + gainOf(slope - low.slope, curve - low.curve);
    if (Math.min(low.curve, curve - low.curve) >= leastWeight && gain > best.gain) best = { gain, feature, limit };
  }
  const { feature, limit } = best;
  if (feature === undefined) return String(value);
  const branch = (isHigh) =>
    grow(
      state,
      members.filter((at) => columns[feature][at] > limit === isHigh),
      depth - 1,
    );
  return `${value},${feature},${limit} ${branch(false)} ${branch(true)}`;
}
