import { groupBy, sortBy, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { clip } from "../../wording.ts";
import { coverage, ringsOf } from "../describe/overlap.ts";
import type { Pair } from "../pair/candidates.ts";
import { headingOf, termsOfName } from "../pair/terms.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { isMoney } from "../read/units.ts";
import { namesSite } from "../text/names.ts";

const LONGEST_NAME = 60;
const WELL_COVERED = 0.7;

/** What may name a claim's item, the nearest first. */
export function itemNamesOf(claim: NumberClaim): string[] {
  const { reading, text, topic } = claim;
  const { column, cards } = text.passage;
  const cell = [reading.owner, column].filter(Boolean).join(" / ");
  return unique([
    cell,
    reading.owner,
    cards?.[0]?.title,
    headingOf(claim),
    text.passage.headings.at(-1),
    topic.title,
  ]).filter((name): name is string => name !== undefined && /\p{L}/u.test(name));
}

/** The row, card, heading or page of one claim that the other also stands under, or speaks of. */
function sharedItem(site: Site, { a, b }: Pair, namesOf: (claim: NumberClaim) => string[]): string | undefined {
  const shared = (own: NumberClaim, other: NumberClaim) =>
    namesOf(own).flatMap((name, rank) => {
      const terms = termsOfName(name, own.reading.language);
      const isName = name.length <= LONGEST_NAME && terms.length > 0 && !name.includes(own.written);
      return isName && coverage(site, terms, ringsOf(other).all) >= WELL_COVERED ? { name, rank } : [];
    });
  const names = [...shared(a.claim, b.claim), ...shared(b.claim, a.claim)];
  return sortBy(
    names,
    ({ name }) => Number(namesSite(site, name)),
    ({ rank }) => rank,
    ({ name }) => name.length,
    ({ name }) => name,
  )[0]?.name;
}

export function commonest(words: string[]): string | undefined {
  const groups = groupBy(words.filter(Boolean), (word) => word.toLowerCase());
  return sortBy(
    groups,
    ([, same]) => -same.length,
    ([word]) => word.length,
    ([word]) => word,
  )[0]?.[1]
    .toSorted()
    .at(-1);
}

/** A fact as its owner would name it: "books", "Team: seats", "the price of Team". */
export function nameOf(site: Site, founder: Pair, linked: NumberClaim[]): string {
  const { claim } = founder.a;
  const item = sharedItem(site, founder, itemNamesOf);
  if (item && isMoney(claim.reading.dimension)) return `the price of ${item}`;
  const noun = commonest(linked.map(({ subject }) => subject));
  const sibling = sharedItem(site, founder, (own) => (own.siblings ? itemNamesOf(own).slice(0, -1) : []));
  if (noun) return sibling && sibling !== noun ? `${sibling}: ${noun}` : noun;
  const label = commonest(linked.map(({ reading }) => reading.owner ?? ""));
  const shorter = claim.quote.length <= founder.b.claim.quote.length ? claim : founder.b.claim;
  return label ?? `"${clip(shorter.quote.replace(shorter.written, "N"), LONGEST_NAME)}"`;
}
