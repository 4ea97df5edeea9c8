import { groupBy, unique, uniqueBy } from "../../collections.ts";
import type { Claim } from "../claim.ts";

export type Same = (a: string, b: string) => boolean;

/** The values that each document gives, in its text and in its JSON-LD. */
export function valuesByPlace(claims: Claim[]): string[][] {
  const places = groupBy(claims, ({ doc, slot }) => `${doc.url} ${slot === "text" || slot}`);
  return [...places.values()].map((same) => unique(same.map(({ value }) => value)));
}

/**
 * The claims that another contradicts. Two values that are given `together` somewhere are those of two things, or a
 * choice. Equal values get one `value`.
 */
export function contradicted(claims: Claim[], same: Same, together: string[][]): Claim[] {
  const values = unique(claims.map(({ value }) => value));
  const lists = uniqueBy(together, (list) => list.join());
  const clash = (a: string, b: string) =>
    !same(a, b) && !lists.some((list) => [a, b].every((value) => list.some((other) => same(other, value))));
  const disputed = values.filter((a) => values.some((b) => clash(a, b)));
  const evenly = (value: string) =>
    disputed.find((other) => disputed.every((third) => same(other, third) === same(value, third))) ?? value;
  return uniqueBy(
    claims.filter(({ value }) => disputed.includes(value)),
    ({ doc, line, value }) => `${doc.url} ${line} ${value}`,
  ).map((claim) => ({ ...claim, value: evenly(claim.value) }));
}
