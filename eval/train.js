// Trains each model from its rows, chooses its thresholds by cross-validation over owners, and writes its weights.
import { readFileSync } from "node:fs";
import { sortBy } from "../src/collections.ts";
import { UserError } from "../src/errors.ts";
import { Forest } from "../src/facts/score/trees.ts";
import { command } from "./corpus/command.js";
import { writeText } from "./corpus/records.js";
import { printAgreement } from "./measure/agreement.js";
import { printTable, share } from "./measure/shares.js";
import { boost } from "./model/boosting.js";
import { MODEL_OPTIONS, modelsOf } from "./model/models.js";
import { INVENTED, readRows } from "./model/rows.js";
import { asFindings, averagePrecision, crossValidated, weighted } from "./model/validation.js";

function serialise({ trees, ...head }) {
  return `${JSON.stringify(head).slice(0, -1)},\n"trees":[\n${trees.map((tree) => JSON.stringify(tree)).join(",\n")}\n]}\n`;
}

function printValidation(name, findings, thresholds) {
  const conflicts = (some) => some.filter(({ conflict }) => conflict).length;
  const rows = Object.entries(thresholds).map(([level, from], at, all) => {
    const own = findings.filter(({ probability }) => probability >= from && probability < (all[at - 1]?.[1] ?? 2));
    return [level, from, share(conflicts(own), own.length), share(conflicts(own), conflicts(findings))];
  });
  printTable(`${name}, cross-validated over owners. Average precision: ${averagePrecision(findings).toFixed(3)}`, [
    ["Priority", "From", "True", "Of all labelled conflicts"],
    ...rows,
  ]);
}

function printInfluence(model, rows) {
  const forest = new Forest(model);
  const moved = rows.map(({ features }) => forest.contributionsOf(features));
  const means = model.features.map((name, at) => [
    name,
    moved.reduce((sum, row) => sum + Math.abs(row[at]), 0) / rows.length,
  ]);
  printTable(
    "How far each feature moves a score, in log-odds",
    sortBy(means, ([, mean]) => -mean).map(([name, mean]) => [name, mean.toFixed(3)]),
  );
}

/** Cross-validation takes five times as long as training, so the thresholds are taken on trust. */
function check({ weights, features, settings }, rows) {
  const saved = readFileSync(weights, "utf8");
  if (saved !== serialise({ features, thresholds: JSON.parse(saved).thresholds, ...boost(rows, settings) }))
    throw new UserError(`${weights} is not what its rows give. Run "npm run train" and commit the result.`);
}

function train({ name, weights, features, settings, thresholdsOf }, rows, options) {
  const scored = crossValidated(rows, (some) => boost(some, settings)).filter(({ site }) => !site.startsWith(INVENTED));
  const model = { features, thresholds: thresholdsOf(scored), ...boost(rows, settings) };
  printValidation(name, asFindings(scored), model.thresholds);
  if (name === "numbers") printAgreement();
  if (options.features) printInfluence(model, rows);
  writeText(weights, serialise(model));
}

await command({ ...MODEL_OPTIONS, check: { type: "boolean" }, features: { type: "boolean" } }, (options) => {
  for (const model of modelsOf(options)) {
    const { features, rows } = readRows(model.rows);
    if (features.join() !== model.features.join())
      throw new UserError(`${model.rows} has other features than the source. Run "npm run rows" first.`);
    (options.check ? check : train)(model, weighted(rows), options);
  }
});
