import { derived, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { statementsOf } from "../pair/statements.ts";
import { headingOf, ownTokens, pageTitleOf, termsOfName, termsOfTokens } from "../pair/terms.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { fold, tokensOf } from "../text/fold.ts";
import { atHand } from "./at-hand.ts";

const LONGEST_PASSAGE = 600;

/** The terms of each ring of text around a claim, from its own clause out to its page. */
export const ringsOf = atHand(derived(ringsAround));

function ringsAround(claim: NumberClaim) {
  const { left, right, owner, subject, sentence, language, start } = claim.reading;
  const { passage } = claim.text;
  const ofText = (text: string) => unique(termsOfTokens(tokensOf(text), language));
  const ofName = (name: string | undefined) => unique(termsOfName(name, language));
  const before = unique(termsOfTokens(ownTokens(left), language));
  const after = unique([...termsOfTokens(ownTokens(right), language), ...ofText(fold(subject.name))]);
  const label = unique([...ofName(owner), ...ofName(passage.column)]);
  const from = Math.max(0, start - LONGEST_PASSAGE / 2);
  const rings = {
    before,
    after,
    label,
    clause: unique([...before, ...after, ...label]),
    sentence: ofText(sentence),
    passage: ofText(fold(passage.text.slice(from, from + LONGEST_PASSAGE))),
    heading: ofName(headingOf(claim)),
    page: claim.topic.standing === "self" ? [] : ofName(pageTitleOf(claim) ?? claim.topic.id),
  };
  const numbers = termsOfName(sentence, language).filter((term) => term < ":");
  const near = new Set(rings.clause.concat(rings.sentence, rings.heading, numbers));
  const all = new Set(near);
  for (const term of rings.passage) all.add(term);
  for (const term of rings.page) all.add(term);
  for (const name of passage.headings.concat(passage.cards?.map(({ title }) => title) ?? []))
    for (const term of termsOfName(name, language)) all.add(term);
  return { ...rings, near, all };
}

const NO_TERMS = new Set<string>();
const statementsAt = atHand(statementsOf);

/** How much some terms tell, but for those that `others` has: about 1 for each that is rare on the site. */
export function weightOf(site: Site, terms: string[], others: ReadonlySet<string> = NO_TERMS): number {
  const statements = statementsAt(site);
  let sum = 0;
  for (const term of terms) if (!others.has(term)) sum += statements.rarity(term);
  return sum;
}

/** The share of the terms' weight that `others` has too. Without terms it is a half, which speaks for neither. */
export function coverage(site: Site, terms: string[], others: ReadonlySet<string>): number {
  return terms.length > 0 ? 1 - weightOf(site, terms, others) / weightOf(site, terms) : 0.5;
}

export function lacking(terms: string[], others: ReadonlySet<string>): string[] {
  return terms.filter((term) => !others.has(term));
}

/** Dice's coefficient, weighted by rarity. */
export function overlap(site: Site, ours: string[], theirs: string[]): number {
  const shared = ours.filter((term) => theirs.includes(term));
  return shared.length > 0 ? (2 * weightOf(site, shared)) / (weightOf(site, ours) + weightOf(site, theirs)) : 0;
}
