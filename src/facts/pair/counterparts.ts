import { append, derived, groupBy, type Some, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { agree } from "../read/amount.ts";
import { type NumberClaim, numberClaimsOf } from "../read/number-claims.ts";
import type { TextDoc } from "../text/texts.ts";

// Two claims in different languages share no words, but they may share a place.

const MOST_COUNTERPARTS = 24;

export const claimsByDocOf = derived((site: Site) => groupBy(numberClaimsOf(site), ({ doc }) => doc));

const ranksOf = derived((claims: NumberClaim[]) => new Map(claims.map((claim, at) => [claim, at])));

/** The values that stand before and after a claim in its document, nearest first. */
export function flanksOf(site: Site, claim: NumberClaim, reach: number): Record<"before" | "after", string[]> {
  const claims = claimsByDocOf(site).get(claim.doc) ?? [];
  const at = ranksOf(claims).get(claim) ?? 0;
  const values = (from: number, to: number) => claims.slice(Math.max(0, from), to).map(({ value }) => value);
  return { before: values(at - reach, at).reverse(), after: values(at + 1, at + 1 + reach) };
}

/** Claims in different documents that stand between the same two values. */
export function* betweenSameValues(site: Site): Iterable<[NumberClaim, NumberClaim]> {
  const groups = new Map<string, Some<NumberClaim>>();
  for (const claims of claimsByDocOf(site).values()) {
    for (const [at, claim] of claims.entries()) {
      const [before, after] = [claims[at - 1]?.value, claims[at + 1]?.value];
      const subject = claim.standing === "self" ? "" : claim.topic.id;
      if (before && after) append(groups, `${subject}|${before}|${claim.reading.dimension}|${after}`, claim);
    }
  }
  for (const group of groups.values()) {
    if (group.length < 2 || group.length > MOST_COUNTERPARTS) continue;
    const kinds = uniqueBy(group, ({ value }) => value);
    for (const [at, a] of kinds.entries()) for (const b of kinds.slice(at + 1)) if (a.doc !== b.doc) yield [a, b];
  }
}

/**
 * Translations of a page share its markup, so the passage in the same position says the same thing, in any language.
 * For each number that its counterpart passage lacks, this gives the numbers that only that passage has.
 */
export const translatedAsOf = derived((site: Site): Map<NumberClaim, Some<NumberClaim>> => {
  const counterparts = new Map<NumberClaim, Some<NumberClaim>>();
  const pages = [...claimsByDocOf(site).values()].filter(([{ doc }]) => doc.kind === "page");
  // What one language writes as 1, another says with "a" or "one", which are not read.
  const unmatched = (own: NumberClaim[], others: NumberClaim[]) =>
    own.filter(
      (claim) => claim.value !== "1" && !others.some(({ reading }) => agree(reading.amount, claim.reading.amount)),
    );
  for (const [first, ...others] of groupBy(pages, ([claim]) => claim.text.topic.id).values()) {
    for (const other of others.filter(([{ doc }]) => languageTag(doc) !== languageTag(first[0].doc))) {
      const theirs = positionsOf(other);
      for (const [position, here] of positionsOf(first)) {
        const there = (position && theirs.get(position)) || [];
        const [ours, strays] = [unmatched(here, there), unmatched(there, here)];
        if (ours.length > 2 || strays.length > 2) continue;
        for (const claim of ours) for (const stray of strays) append(counterparts, claim, stray);
      }
    }
  }
  return counterparts;
});

function languageTag(doc: TextDoc): string | undefined {
  return doc.kind === "page" ? doc.html.lang?.value.toLowerCase().split("-")[0] : undefined;
}

/** A position is a kind of markup and a rank in it. It holds only when both pages have as many of that kind. */
const positionsOf = derived((claims: Some<NumberClaim>): Map<string | undefined, Some<NumberClaim>> => {
  const { doc } = claims[0];
  const byShape = groupBy(doc.kind === "page" ? doc.html.passages : [], ({ shape, role }) => `${shape} ${role}`);
  const positions = new Map(
    [...byShape].flatMap(([shape, same]) =>
      same.map((passage, rank) => [passage, `${shape} ${rank}/${same.length}`] as const),
    ),
  );
  return groupBy(claims, ({ text }) => positions.get(text.source ?? text.passage));
});
