// The two models: whether two numbers are one fact, and whether a place should have changed with another.
import path from "node:path";
import { UserError } from "../../src/errors.ts";
import { FEATURES } from "../../src/facts/describe/features.ts";
import { HISTORY_FEATURES } from "../../src/facts/history/features.ts";
import { SETTINGS } from "./boosting.js";
import { asFindings, thresholdFor, thresholdKeeping } from "./validation.js";

const weightsIn = (folder) => path.join(import.meta.dirname, "../../src/facts", folder, "weights.json");
const below = (findings, limit) => findings.filter(({ probability }) => probability < limit);

const MODELS = [
  {
    name: "numbers",
    rows: "rows.csv",
    weights: weightsIn("score"),
    features: Object.keys(FEATURES),
    settings: SETTINGS,
    /**
     * P1 is nine in ten give or take the noise: precision is flat just under 90%, and a strict 90% drops a third of the
     * findings for nothing that can be measured.
     */
    thresholdsOf(scored) {
      const P1 = thresholdFor(asFindings(scored), 0.885);
      return { P1, P2: Math.min(P1, thresholdFor(below(asFindings(scored), P1), 0.5)) };
    },
  },
  {
    name: "history",
    rows: "history-rows.csv",
    weights: weightsIn("history"),
    features: HISTORY_FEATURES,
    settings: { ...SETTINGS, trees: 200, depth: 7, rate: 0.06 },
    /** P0 is the model's own 19 in 20, and P1 what it finds likelier than not. */
    thresholdsOf: (scored) => ({
      P0: 0.95,
      P1: 0.5,
      remaining: thresholdKeeping(scored, 0.98),
    }),
  },
];

export const MODEL_OPTIONS = { model: { type: "string" } };

export function modelsOf({ model }) {
  const models = MODELS.filter(({ name }) => name === (model ?? name));
  if (models.length > 0) return models;
  throw new UserError(`There is no model named ${model}. Give one of: ${MODELS.map(({ name }) => name).join(", ")}.`);
}
