import { derived } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { clip } from "../../wording.ts";
import { commonest, itemNamesOf } from "../cluster/naming.ts";
import { catalogKindOf } from "../languages/language.ts";
import { isNumber, type NumberClaim } from "../read/number-claims.ts";
import { isMoney } from "../read/units.ts";
import { surveyOf } from "../survey.ts";
import { fold } from "../text/fold.ts";
import type { Move } from "./moves.ts";

const LONGEST_NAME = 40;
const MEASURES: Record<string, string> = { "": "a count", "%": "a percentage", time: "a duration", times: "a factor" };

const typedAt = derived(
  (site: Site) =>
    new Map(
      surveyOf(site)
        .claims.filter(({ kind }) => kind === "address" || kind === "hours")
        .map(({ doc, line, subject }) => [`${doc.url} ${line}`, subject]),
    ),
);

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

/** Digits are named after the address or hours that they are a part of, or else after where they stand. */
function nameOfDigits(site: Site, { claim: { doc, line }, line: { at } }: Move): string {
  const whole = typedAt(site).get(`${doc.url} ${line}`);
  const place = at.passage.label ?? at.passage.cards?.[0]?.title ?? at.passage.headings.at(-1);
  return whole ?? (place && place.length <= LONGEST_NAME && !/\d/.test(place) ? `${place}: a number` : "a number");
}

/** A change as its owner would name it: "books", "Team: seats", "the price of Team". */
export function nameOfChange(site: Site, moves: Move[]): string {
  const telling = moves.filter(({ claim }) => isNumber(claim) && (claim.subject || claim.text.passage.cards));
  const names = (telling.length > 0 ? telling : moves).map((move) =>
    isNumber(move.claim) ? nameOfNumber(move.claim) : move.claim.subject || nameOfDigits(site, move),
  );
  return commonest(names) ?? "a value";
}
