import type { Site } from "../../site/site.ts";
import { type Entity, literal } from "../../surfaces/json-ld.ts";
import { lonePassage } from "../../surfaces/passage.ts";
import type { Spot } from "../../surfaces/position.ts";
import { mentionsOf } from "../text/entities.ts";
import { languageOf } from "../languages/language.ts";
import { type Reading, readPassage } from "./readings.ts";
import type { Text } from "../text/texts.ts";
import { topicsOf } from "../text/topics.ts";

const PERIODS: [RegExp, string][] = [
  [/^(?:MON|P1M|month)/i, " per month"],
  [/^(?:ANN|P1Y|P12M|year)/i, " per year"],
];

/** How each numeric property of schema.org reads as a phrase. */
const PHRASES: Record<string, (value: string, entity: Entity) => string | undefined> = {
  reviewCount: (value) => `${value} reviews`,
  ratingCount: (value, entity) => (entity.literals.has("reviewCount") ? undefined : `${value} reviews`),
  ratingValue: (value, entity) =>
    entity.property === "aggregateRating"
      ? `${value.replace(",", ".")}/${literal(entity, "bestRating")?.value ?? 5} stars`
      : undefined,
  numberOfEmployees: (value) => `${value} employees`,
  numberOfRooms: (value) => `${value} rooms`,
  value: (value, { property }) => (property === "numberOfEmployees" ? `${value} employees` : undefined),
  price: (value, entity) => priceOf(value, entity),
  lowPrice: (value, entity) => `from ${priceOf(value, entity)}`,
  minPrice: (value, entity) => `from ${priceOf(value, entity)}`,
  highPrice: (value, entity) => `up to ${priceOf(value, entity)}`,
  maxPrice: (value, entity) => `up to ${priceOf(value, entity)}`,
  numberOfBedrooms: (value) => `${value} bedrooms`,
  numberOfBathroomsTotal: (value) => `${value} bathrooms`,
  numberOfPages: (value) => `${value} pages`,
  merchantReturnDays: (value) => `${value} days for returns`,
};

export function currencyOf(offer: Entity | undefined): string | undefined {
  return [offer, offer?.parent].flatMap((own) => (own && literal(own, "priceCurrency")?.value) ?? [])[0];
}

function priceOf(value: string, entity: Entity): string {
  const currency = currencyOf(entity) ?? "";
  const terms = ["unitCode", "unitText", "billingDuration"].map((property) => literal(entity, property)?.value ?? "");
  return `${currency} ${value}${PERIODS.find(([pattern]) => terms.some((term) => pattern.test(term)))?.[1] ?? ""}`;
}

/** The numbers in JSON-LD's typed fields, read as if they were text, and owned by the nearest named entity. */
export function* typedTexts(site: Site): Iterable<{ text: Text; reading: Reading; spot: Spot }> {
  const language = languageOf("en");
  const phrases = Object.entries(PHRASES);
  for (const { doc, entity } of mentionsOf(site)) {
    for (const [property, phrase] of phrases) {
      const spot = literal(entity, property);
      const words = spot && /^[\d.,]+$/.test(spot.value) && phrase(spot.value, entity);
      if (!spot || !words) continue;
      const owners = [entity, entity.children.get("itemOffered")?.[0], entity.parent, entity.parent?.parent];
      const owner = owners.find((candidate) => candidate?.literals.has("name"));
      const name = owner && literal(owner, "name")?.value;
      const passage = { ...lonePassage(words, spot.line, "cell"), shape: -1, headings: name ? [name] : [] };
      const topic = doc.kind === "page" ? topicsOf(site).ofPage(doc) : topicsOf(site).ofData(doc);
      const standing = topic.standing === "self" && owner?.parent ? "page" : topic.standing;
      const [reading] = readPassage(passage, language) ?? [];
      if (reading)
        yield { text: { doc, passage, topic, standing, hidden: topic.hidden, language, entity }, reading, spot };
    }
  }
}
