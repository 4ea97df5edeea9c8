import { clip } from "../../wording.ts";
import { commonest, itemNamesOf } from "../cluster/naming.ts";
import { catalogKindOf } from "../languages/language.ts";
import { isNumber, type NumberClaim } from "../read/number-claims.ts";
import { isMoney } from "../read/units.ts";
import { fold } from "../text/fold.ts";
import type { Move } from "./moves.ts";

const LONGEST_NAME = 40;
const MEASURES: Record<string, string> = { "": "a count", "%": "a percentage", time: "a duration", times: "a factor" };

/** A row, card, heading or page whose name is short, and is not a figure. */
function itemOf(claim: NumberClaim): string | undefined {
  return itemNamesOf(claim).find(
    (name) => name.length <= LONGEST_NAME && !/^\W*\d/.test(name) && !name.includes(claim.reading.written),
  );
}

function nameOfNumber(claim: NumberClaim): string {
  const { dimension, subject } = claim.reading;
  const item = itemOf(claim);
  if (isMoney(dimension)) return item && !catalogKindOf(fold(item)) ? `the price of ${item}` : "a price";
  const isOneOfSeveral = claim.siblings !== undefined || claim.text.passage.cards !== undefined;
  const measure = subject.name ? clip(subject.name, LONGEST_NAME) : (MEASURES[dimension] ?? `a ${dimension}`);
  return item && item !== measure && (isOneOfSeveral || !subject.name) ? `${item}: ${measure}` : measure;
}

/** A change as its owner would name it: "books", "Team: seats", "the price of Team". */
export function nameOfChange(moves: Move[]): string {
  const telling = moves.filter(({ claim }) => isNumber(claim) && (claim.subject || claim.text.passage.cards));
  const names = (telling.length > 0 ? telling : moves).map(({ claim }) =>
    isNumber(claim) ? nameOfNumber(claim) : claim.subject,
  );
  return commonest(names) ?? "a value";
}
