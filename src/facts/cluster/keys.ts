import { type Some, unique, uniqueBy } from "../../collections.ts";
import type { Claim } from "../claim.ts";
import { isNumber, type NumberClaim, nounKey } from "../read/number-claims.ts";
import { isMoney } from "../read/units.ts";
import { plain } from "../text/fold.ts";
import { commonest, itemNamesOf } from "./naming.ts";

const PRICE = "the price of ";
const MOST_WORDINGS = 60;
const MOST_VALUES = 5;

/** Names a fact without its values or places. Its fingerprint is made from this. */
export function keyOf(subject: string, linked: NumberClaim[]): string {
  if (subject.startsWith(PRICE)) return subject;
  const noun = commonest(linked.map((claim) => (claim.reading.subject.head ? nounKey(claim) : "")));
  const modifiers = linked[0]?.reading.subject.modifiers.filter((word) =>
    linked.every(({ reading }) => reading.subject.modifiers.includes(word)),
  );
  return noun ? `${noun}|${modifiers?.join()}` : (linked.map(({ slot }) => slot).sort()[0] ?? "");
}

export function withValues(key: string, claims: Pick<Claim, "value">[]): string {
  return `${key} ${unique(claims.map(({ value }) => value))
    .sort()
    .join()}`;
}

/**
 * The keys that the fact has when other places of it are the linked ones: in a baseline, or under another release's
 * model. An ignore or an issue that holds one of them is about this fact.
 */
export function formerKeysOf(places: Claim[]): string[] {
  const claims = places.filter(isNumber);
  const keys = unique(
    uniqueBy(claims, ({ reading }) => reading)
      .slice(0, MOST_WORDINGS)
      .flatMap(keysOfClaim),
  );
  const values = uniqueBy(claims, ({ value }) => value).slice(0, MOST_VALUES);
  const valueSets = subsetsOf(values).filter(({ length }) => length > 1);
  return [...keys.flatMap((key) => valueSets.map((some) => withValues(key, some))), ...keys];
}

function keysOfClaim(claim: NumberClaim): string[] {
  const { subject, dimension, lead } = claim.reading;
  const nouns = subject.head
    ? subsetsOf(subject.modifiers.slice(0, 4)).map((some) => `${nounKey(claim)}|${some.join()}`)
    : [];
  const words = plain(lead).split(" ").slice(-4);
  const spans = words.flatMap((_, from) =>
    words.slice(from).map((_, more) => words.slice(from, from + more + 1).join(" ")),
  );
  const items = isMoney(dimension)
    ? [...itemNamesOf(claim).flatMap((name) => [name, plain(name)]), ...spans, claim.topic.id]
    : [];
  return [...nouns, ...items.map((item) => PRICE + item), claim.slot];
}

function subsetsOf<T>(items: T[]): Some<T[]> {
  const subsets: Some<T[]> = [[]];
  for (const item of items) subsets.push(...subsets.map((some) => [...some, item]));
  return subsets;
}
