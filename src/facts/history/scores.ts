import { lazily } from "../../collections.ts";
import { Forest, type Model } from "../score/trees.ts";
import { describeSuspect, HISTORY_FEATURES } from "./features.ts";
import type { Suspect } from "./suspects.ts";
import weights from "./weights.json" with { type: "json" };

const MODEL: Model<"P0" | "P1" | "remaining"> = weights;
export const STALE_FROM = MODEL.thresholds;

const forest = lazily(() => new Forest(MODEL));
const columns = lazily(() => MODEL.features.map((name) => HISTORY_FEATURES.indexOf(name)));

/** The probability that a place should have changed with the move. */
export function stalenessOf(suspect: Suspect): number {
  const values = describeSuspect(suspect);
  return forest().probabilityOf(columns().map((column) => values[column] ?? 0));
}
