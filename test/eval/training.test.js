import fc from "fast-check";
import { expect, test } from "vitest";
import { ownerOf, readLabels, readSites } from "../../eval/corpus/records.js";
import { interval } from "../../eval/measure/shares.js";
import { boost, SETTINGS } from "../../eval/model/boosting.js";
import { INVENTED, readRows } from "../../eval/model/rows.js";
import { asFindings, crossValidated, thresholdFor } from "../../eval/model/validation.js";
import { FEATURES } from "../../src/facts/describe/features.ts";
import { Forest } from "../../src/facts/score/trees.ts";
import weights from "../../src/facts/score/weights.json" with { type: "json" };

const SEED = { seed: 20_261_220 };
const QUICK = { ...SETTINGS, trees: 80, rate: 0.2, featureShare: 1 };
const point = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 3, maxLength: 3 });
/** A conflict needs both of the first two features high. The third is noise. */
const ROWS = fc.sample(point, { ...SEED, numRuns: 600 }).map((features, at) => ({
  site: `owner${at % 10}${at % 3 ? "" : "@1234567"}`,
  features,
  conflict: Number(features[0] > 4 && features[1] > 4),
  weight: 1,
}));

test("boosting learns two features that matter only together, and credits those two", () => {
  const forest = new Forest(boost(ROWS, QUICK));
  expect(forest.probabilityOf([8, 8, 1])).toBeGreaterThan(0.9);
  expect(forest.probabilityOf([8, 1, 8])).toBeLessThan(0.1);
  const [first, second, noise] = forest.contributionsOf([8, 8, 1]);
  expect(Math.min(first, second)).toBeGreaterThan(Math.abs(noise) + 1);
});

test("a forest reads any number that JavaScript writes", () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((whole) => whole / 1000),
  );
  fc.assert(
    fc.property(number, number, number, (limit, low, high) => {
      const forest = new Forest({ bias: 0, trees: [`0,1,${limit} ${low} 0,0,0 ${high} 9`] });
      expect([forest.oddsOf([0, limit]), forest.oddsOf([0, Infinity])]).toEqual([low + 0, high + 0]);
    }),
    SEED,
  );
});

test("the same rows give the same trees, and another seed gives others", () => {
  expect(boost(ROWS, QUICK)).toEqual(boost(ROWS, QUICK));
  expect(boost(ROWS, { ...QUICK, seed: 2 })).not.toEqual(boost(ROWS, QUICK));
});

test("cross-validation never trains on another commit of a held-out owner", () => {
  const numbered = ROWS.map((row) => ({ ...row, features: [Number(ownerOf(row.site).at(-1))] }));
  // This model knows only whether it has met an owner.
  const recogniser = (rows) => ({
    bias: 0,
    trees: [...new Set(rows.map(({ features }) => features[0]))].map((id) => `0,0,${id - 1} 0 0,0,${id} 9 0`),
  });
  const scored = crossValidated(numbered, recogniser);
  expect(scored).toHaveLength(ROWS.length);
  expect(new Set(scored.map(({ probability }) => probability))).toEqual(new Set([0.5]));
});

test("a threshold is the lowest that keeps the precision, counting each two values once", () => {
  const scored = [1, 1, 0, 1, 0, 0].map((conflict, at) => ({
    site: "a",
    values: at,
    conflict,
    probability: (8 - at) / 8,
  }));
  const findings = asFindings([...scored, { site: "a", values: 0, conflict: 0, probability: 0.95 }]);
  expect([thresholdFor(findings, 0.9), thresholdFor(findings, 0.75)]).toEqual([0.88, 0.63]);
});

test("intervals are Wilson's", () => {
  expect(interval(9, 10)).toEqual([expect.closeTo(0.5958, 3), expect.closeTo(0.9821, 3)]);
});

test("the weights are for today's features", () => {
  expect(weights.features).toEqual(Object.keys(FEATURES));
});

test("no owner of a test site is in the training rows or their labels", () => {
  const trained = new Set(readSites().map(({ name }) => ownerOf(name)));
  const names = [...readRows().rows, ...readLabels("pairs")].map(({ site }) => site);
  expect(names.filter((name) => !name.startsWith(INVENTED) && !trained.has(ownerOf(name)))).toEqual([]);
  expect(readSites({ set: "test" }).filter(({ name }) => trained.has(ownerOf(name)))).toEqual([]);
});
