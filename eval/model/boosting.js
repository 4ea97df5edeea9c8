// Gradient-boosted trees for a yes or no, with Newton steps. A feature can be held to speak only for, or only against.
import { leafOf } from "../../src/facts/score/trees.ts";
import { seeded } from "./random.js";

export const SETTINGS = {
  trees: 400,
  depth: 4,
  rate: 0.04,
  /** Shrinks a leaf that few rows reach. */
  caution: 5,
  leastWeight: 2,
  rowShare: 0.7,
  featureShare: 0.25,
};
const MOST_LIMITS = 24;

const rounded = (value) => Math.round(value * 1e4) / 1e4 + 0;

/** The limits worth trying for a feature, and between which of them each row falls. */
function columnOf(rows, feature) {
  const values = rows.map(({ features }) => features[feature]).sort((a, b) => a - b);
  const distinct = [...new Set(values)];
  const quantiles = Array.from({ length: MOST_LIMITS }, (_, at) => values[Math.floor((at * values.length) / MOST_LIMITS)]);
  const tops = (distinct.length <= MOST_LIMITS ? distinct : [...new Set(quantiles)]).filter((top) => top < distinct.at(-1));
  const limits = tops.map((top) => rounded((top + distinct[distinct.indexOf(top) + 1]) / 2));
  const bins = Uint8Array.from(rows, ({ features }) => limits.filter((limit) => features[feature] > limit).length);
  return { feature, limits, bins };
}

/** `signs` has, for each feature, 1 or -1 if it may only raise or only lower the score, and else 0. */
export function boost(rows, signs, settings = SETTINGS) {
  const random = seeded(settings.seed ?? 1);
  const columns = signs.map((sign, feature) => ({ ...columnOf(rows, feature), sign }));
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
    const members = [...rows.keys()].filter(() => random() < settings.rowShare);
    const draw = () => columns.filter(() => random() < settings.featureShare);
    const tree = grow({ ...settings, slopes, curves, draw }, members, settings.depth, -Infinity, Infinity);
    for (const [at, { features }] of rows.entries()) odds[at] += leafOf(tree, features);
    trees.push(tree);
  }
  return { bias, trees };
}

/** Every value under this node stays between `floor` and `ceiling`, which is what keeps a feature to its sign. */
function grow(state, members, depth, floor, ceiling) {
  const { slopes, curves, caution, leastWeight, rate } = state;
  const stepOf = (slope, curve) => Math.min(ceiling, Math.max(floor, slope / (curve + caution)));
  const gainOf = (slope, curve, step = stepOf(slope, curve)) => 2 * slope * step - (curve + caution) * step ** 2;
  let [slope, curve] = [0, 0];
  for (const at of members) {
    slope += slopes[at];
    curve += curves[at];
  }
  const value = rounded(stepOf(slope, curve) * rate);
  let best = { gain: gainOf(slope, curve) + 1e-6 };
  for (const column of depth > 0 ? state.draw() : []) {
    const { limits, bins, sign } = column;
    const [binSlopes, binCurves] = [new Float64Array(limits.length + 1), new Float64Array(limits.length + 1)];
    for (const at of members) {
      binSlopes[bins[at]] += slopes[at];
      binCurves[bins[at]] += curves[at];
    }
    for (let bin = 0, lowSlope = 0, lowCurve = 0; bin < limits.length; bin++) {
      lowSlope += binSlopes[bin];
      lowCurve += binCurves[bin];
      const [low, high] = [stepOf(lowSlope, lowCurve), stepOf(slope - lowSlope, curve - lowCurve)];
      const gain = gainOf(lowSlope, lowCurve) + gainOf(slope - lowSlope, curve - lowCurve);
      const isAllowed = Math.min(lowCurve, curve - lowCurve) >= leastWeight && (high - low) * sign >= 0;
      if (isAllowed && gain > best.gain) best = { gain, column, bin, middle: (low + high) / 2 };
    }
  }
  if (!best.column) return [value];
  const { column, bin, middle } = best;
  const branch = (side) =>
    grow(
      state,
      members.filter((at) => column.bins[at] > bin === side > 0),
      depth - 1,
      column.sign * side > 0 ? middle : floor,
      column.sign * side < 0 ? middle : ceiling,
    );
  return [value, column.feature, column.limits[bin], branch(-1), branch(1)];
}
