// Trains the model from rows.csv, chooses its thresholds by cross-validation over owners, and writes its weights.
import { readFileSync } from "node:fs";
import path from "node:path";
import { sortBy } from "../src/collections.ts";
import { UserError } from "../src/errors.ts";
import { FEATURES } from "../src/facts/describe/features.ts";
import { Forest } from "../src/facts/score/trees.ts";
import { command } from "./corpus/command.js";
import { writeText } from "./corpus/records.js";
import { printAgreement } from "./measure/agreement.js";
import { printTable, share } from "./measure/shares.js";
import { boost } from "./model/boosting.js";
import { INVENTED, readRows } from "./model/rows.js";
import { asFindings, averagePrecision, crossValidated, thresholdFor, weighted } from "./model/validation.js";

const WEIGHTS = path.join(import.meta.dirname, "../src/facts/score/weights.json");
/** The share of findings that should be true. P2 has a margin over a half, since it is chosen where the rows are thin. */
const PRECISION = { P1: 0.9, P2: 0.55 };

function serialise({ trees, ...head }) {
  return `${JSON.stringify(head).slice(0, -1)},\n"trees":[\n${trees.map((tree) => JSON.stringify(tree)).join(",\n")}\n]}\n`;
}

function thresholdsOf(findings) {
  const P1 = thresholdFor(findings, PRECISION.P1);
  const rest = findings.filter(({ probability }) => probability < P1);
  return { P1, P2: Math.min(P1, thresholdFor(rest, PRECISION.P2)) };
}

function printValidation(findings, { P1, P2 }) {
  const conflicts = (some) => some.filter(({ conflict }) => conflict).length;
  const row = (name, from, to) => {
    const own = findings.filter(({ probability }) => probability >= from && probability < to);
    return [name, from, share(conflicts(own), own.length), share(conflicts(own), conflicts(findings))];
  };
  printTable(`Cross-validated over owners. Average precision: ${averagePrecision(findings).toFixed(3)}`, [
    ["Priority", "From", "True", "Of all labelled conflicts"],
    row("P1", P1, Infinity),
    row("P2", P2, P1),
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
function check(file, features, rows) {
  const saved = readFileSync(file, "utf8");
  if (saved !== serialise({ features, thresholds: JSON.parse(saved).thresholds, ...boost(rows) }))
    throw new UserError(`${file} is not what rows.csv gives. Run "npm run train" and commit the result.`);
}

const OPTIONS = {
  check: { type: "boolean" },
  features: { type: "boolean" },
  output: { type: "string", default: WEIGHTS },
};

await command(OPTIONS, (options) => {
  const { features, rows: plain } = readRows();
  if (features.join() !== Object.keys(FEATURES).join())
    throw new UserError('rows.csv has other features than src/facts/describe. Run "npm run rows" first.');
  const rows = weighted(plain);
  if (options.check) return check(options.output, features, rows);
  const findings = asFindings(crossValidated(rows, boost).filter(({ site }) => !site.startsWith(INVENTED)));
  const model = { features, thresholds: thresholdsOf(findings), ...boost(rows) };
  printValidation(findings, model.thresholds);
  printAgreement();
  if (options.features) printInfluence(model, rows);
  writeText(options.output, serialise(model));
});
