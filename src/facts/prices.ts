import { derived, groupBy, type Some, sortBy, unique } from "../collections.ts";
import type { Site } from "../site/site.ts";
import { agree, ratio } from "./read/amount.ts";
import { fold, plain, wordsOf } from "./text/fold.ts";
import type { Link } from "./links.ts";
import { namesSite } from "./text/names.ts";
import { type NumberClaim, numberClaimsOf } from "./read/number-claims.ts";
import { isMoney, periodIn } from "./read/units.ts";

/** All that one place says an item costs: a document's text, or its JSON-LD. */
type Listing = Some<NumberClaim>;

const LONGEST_NAME = 8;
const MOST_LISTINGS = 40;
/** Words that are added to a name or left off it freely. */
const GENERIC =
  /\b(?:the|from|plans?|tiers?|packages?|price|prices|pricing|cost|tarif|paket|preis|prix|precio|preco|prezzo|plano|piano)\b|プラン|コース|料金|方案|套餐/g;

function nameOf(text: string | undefined): string | undefined {
  const name = plain(text?.replace(/[$€£¥₽]\s?[\d.,]+.*|[\d.,]+\s?[€円元₽].*/, "") ?? "")
    .replace(GENERIC, "")
    .replace(/\s+/g, " ")
    .trim();
  return /\p{L}{2}/u.test(name) && !text?.includes("?") && name.split(" ").length <= LONGEST_NAME ? name : undefined;
}

function isRegular({ reading: { language, lead, sentence, amount, subject, unreal }, text }: NumberClaim): boolean {
  const around = `${sentence.length < 80 ? sentence : lead} ${fold(text.passage.column ?? "")}`;
  return !unreal && amount.bound !== "max" && !language.has("priceTerms", around) && subject.modifiers.length < 2;
}

/** The item that a price's own row, card, heading or offer names. */
function ownName({ reading: { owner, lead, sentence, language }, text: { passage } }: NumberClaim): string | undefined {
  const row = nameOf(owner);
  const column = nameOf(passage.column);
  if (row ?? column) return [row, column].filter(Boolean).join(" / ");
  if (passage.role === "heading" && nameOf(lead)) return nameOf(lead);
  // Further into a sentence, a price is as likely to be some other thing's.
  const standsAlone = lead.trim().length <= 16 && sentence.length <= 60;
  const saysMore = wordsOf(lead).some(
    (word) => !language.stop.has(word) && !language.has("costs", word) && !periodIn(word, language) && nameOf(word),
  );
  if (saysMore) return standsAlone && sentence.length - lead.length < 24 ? nameOf(lead) : undefined;
  const [card] = passage.cards ?? [];
  const heading = passage.headings.at(-1);
  return standsAlone ? nameOf(card && card.title !== passage.text ? card.title : heading) : undefined;
}

/** Each price that is known to be some named item's regular price, with that name. */
const pricedItemsOf = derived((site: Site): Map<NumberClaim, string> => {
  const prices = numberClaimsOf(site).filter(
    (claim) => isMoney(claim.reading.dimension) && claim.standing !== "past" && isRegular(claim),
  );
  const items = new Map<NumberClaim, string>();
  for (const claim of prices) {
    const name = ownName(claim);
    if (name) items.set(claim, name);
  }
  const known = new Set(items.values());
  for (const claim of prices.filter((price) => !items.has(price) && !price.reading.runsOn)) {
    // In prose, a known item named just before the price owns it.
    const words = (
      nameOf(
        plain(claim.reading.lead.split(/[,;]/).at(-1) ?? "")
          .split(" ")
          .slice(-LONGEST_NAME)
          .join(" "),
      ) ?? ""
    ).split(" ");
    const { language } = claim.reading;
    const ends = words
      .map((_, at) => at + 1)
      .filter((end) => words.slice(end).every((word) => language.stop.has(word) || language.has("costs", word)));
    const spans = words.flatMap((_, start) => ends.map((end) => words.slice(start, end).join(" ")));
    const name = spans.find((span) => known.has(span) && !namesSite(site, span));
    if (name && (name.includes(" ") || claim.reading.names.includes(name))) items.set(claim, name);
  }
  return items;
});

const sourceOf = derived(
  ({ doc, text, topic }: NumberClaim) => `${doc.url} ${text.entity ? "data" : "text"} ${topic.id}`,
);

/** Prices of one item that have nothing in common from one place to another. */
export function* priceLinks(site: Site): Iterable<Link> {
  const items = pricedItemsOf(site);
  const namesIn = new Map(
    [...groupBy(items, ([claim]) => sourceOf(claim))].map(([source, own]) => [
      source,
      new Set(own.map(([, name]) => name)),
    ]),
  );

  for (const claims of groupBy(items.keys(), (claim) => `${claim.reading.dimension} ${items.get(claim)}`).values()) {
    const listings = [...groupBy(claims, sourceOf).values()].filter(
      (listing) => unique(listing.map(({ value }) => value)).length <= 2,
    );
    const name = items.get(claims[0]) ?? "";
    const pages = claims.filter(({ standing }) => standing === "page");
    // "Basic" and "Adult" are priced anew on each page that has them.
    const isGeneric =
      unique(pages.map(({ topic }) => topic.id)).length > 1 && unique(pages.map(({ value }) => value)).length > 1;
    // With this many prices, the name is a row that many items share, such as a route for each boat.
    const isProperty = unique(claims.map(({ value }) => value)).length > 3;
    const subject = listings.length > 1 ? `the price of ${written(name, claims.slice(0, MOST_LISTINGS))}` : "";
    for (const [index, a] of listings.slice(0, MOST_LISTINGS).entries()) {
      for (const b of listings.slice(index + 1, MOST_LISTINGS)) {
        const selves = Number(a[0].standing === "self") + Number(b[0].standing === "self");
        const sameTopic = isProperty ? a[0].text.topic.id === b[0].text.topic.id : a[0].topic.id === b[0].topic.id;
        // Entries of one list that lead to different pages are different items.
        if (
          a[0].doc === b[0].doc &&
          a[0].topic.id !== b[0].topic.id &&
          a[0].text.passage.shape === b[0].text.passage.shape
        )
          continue;
        if (!sameTopic && (selves === 0 || isGeneric || isProperty)) continue;
        const theirs = namesIn.get(sourceOf(b[0]));
        const shared = [...(namesIn.get(sourceOf(a[0])) ?? [])].filter((other) => theirs?.has(other)).length;
        const weak = !sameTopic && selves < 2 && shared < 2 && !name.includes(" ");
        yield* linksBetween(a, b, {
          weak,
          why: "both name the same item",
          subject,
        });
      }
    }
  }
  yield* teaserLinks(site);
}

/** An item's name as the site writes it, where one of its prices shows that. */
function written(name: string, claims: NumberClaim[]): string {
  const names = claims.flatMap(({ reading, text: { passage } }) => [
    [reading.owner, passage.column].filter(Boolean).join(" / "),
    passage.cards?.[0]?.title,
    passage.headings.at(-1),
  ]);
  return (
    sortBy(
      names.filter((text): text is string => text?.split(" / ").map(nameOf).join(" / ") === name),
      ({ length }) => length,
      (text) => text,
    )[0] ?? name
  );
}

/** A card or llms.txt entry gives one price for the page that it links to, and that page gives another. */
function* teaserLinks(site: Site): Iterable<Link> {
  const prices = numberClaimsOf(site).filter(
    (claim) => isMoney(claim.reading.dimension) && claim.topic.standing === "page",
  );
  for (const same of groupBy(prices, ({ topic, reading }) => `${topic.id} ${reading.dimension}`).values()) {
    const own = same.filter(({ text, topic }) => text.topic.id === topic.id && text.passage.zone !== "footer");
    const [main] = own.filter(isRegular);
    if (!main || unique(own.map(({ value }) => value)).length > 2) continue;
    const teasers = groupBy(
      same.filter(({ text, topic, standing }) => text.topic.id !== topic.id && standing !== "past"),
      sourceOf,
    );
    if (unique([...teasers.values()].flat().map(({ value }) => value)).length > 2) continue;
    for (const teaser of teasers.values()) {
      if (teaser.length > 1 || !isRegular(teaser[0])) continue;
      const subject = `the price of ${main.topic.title ?? main.topic.id}`;
      yield* linksBetween(teaser, [main, ...own], {
        weak: false,
        why: "one links to the page that gives the other",
        subject,
      });
    }
  }
}

function* linksBetween(a: Listing, b: Listing, match: Pick<Link, "weak" | "why" | "subject">): Iterable<Link> {
  const pairs = a.flatMap((left) =>
    b.filter((right) => areComparable(left, right)).map((right) => [left, right] as const),
  );
  const equal = pairs.filter(([left, right]) => agree(left.reading.amount, right.reading.amount));
  for (const [left, right] of equal.length > 0 ? equal : pairs) yield { a: left, b: right, ...match };
}

function areComparable({ reading: a }: NumberClaim, { reading: b }: NumberClaim): boolean {
  if (a.per && b.per) return a.per === b.per;
  // A year costs eight to twelve months, and a unit's price is not a whole one's.
  return ratio(a.amount, b.amount) < 4;
}
