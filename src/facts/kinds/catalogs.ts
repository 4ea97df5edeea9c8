import { derived, groupBy, memoize, sortBy, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { child, type Entity, literal } from "../../surfaces/json-ld.ts";
import type { Passage } from "../../surfaces/passage.ts";
import type { Spot } from "../../surfaces/position.ts";
import { clip } from "../../wording.ts";
import { mentionsOf } from "../text/entities.ts";
import { fold, tokensOf } from "../text/fold.ts";
import { catalogKindOf, type Language } from "../languages/language.ts";
import { type Stretch, stretchesOf, type TextDoc, textsIn, textsOf } from "../text/texts.ts";

/** A list that presents itself as all of a site's services, products or plans. */
export interface Catalog {
  doc: TextDoc;
  kind: string;
  typed: boolean;
  language: Language;
  members: Spot[];
}

export interface CatalogDifference {
  /** Has `extra`, which `other` never mentions. */
  own: Catalog;
  other: Catalog;
  extra: Spot[];
  /** No page of the site mentions them. */
  gone: boolean;
}

const MOST_MEMBERS = 40;
const MOST_CATALOGS = 30;

const isWritten = ({ role }: Passage, { entity }: Stretch) => !entity && role !== "code";

export const catalogDifferencesOf = derived((site: Site): CatalogDifference[] => {
  const found = [...writtenCatalogs(site), ...typedCatalogs(site)].filter(
    ({ members }) => members.length >= 2 && members.length <= MOST_MEMBERS,
  );
  const catalogs = uniqueBy(
    found,
    ({ typed, doc, members }) => `${typed} ${doc.kind} ${members.map(({ value }) => value).join()}`,
  ).slice(0, MOST_CATALOGS);
  if (catalogs.length < 2) return [];
  const wordsOf = memoize((doc: TextDoc) =>
    fold(
      textsIn(site, doc, isWritten)
        .map(({ passage }) => passage.text)
        .join(" "),
    ),
  );
  const describedIn = memoize((doc: TextDoc) =>
    fold(
      textsIn(site, doc, (_, { entity }) => Boolean(entity))
        .map(({ passage }) => passage.text)
        .join(" "),
    ),
  );

  return catalogs.flatMap((own) =>
    catalogs.flatMap((other): CatalogDifference[] => {
      const isSameSurface = own.typed === other.typed && own.doc.kind === other.doc.kind;
      if (isSameSurface || own.language !== other.language) return [];
      const stemsOf = (name: string) =>
        tokensOf(fold(name))
          .filter((token) => !own.language.stop.has(token))
          .map((token) => own.language.stem(token));
      const matches = (a: Spot, b: Spot) => {
        const [fewer = [], more = []] = sortBy([stemsOf(a.value), stemsOf(b.value)], ({ length }) => length);
        return fewer.length > 0 && fewer.filter((stem) => more.includes(stem)).length >= fewer.length * 0.75;
      };
      const unmatched = own.members.filter((member) => !other.members.some((candidate) => matches(member, candidate)));
      const shared = own.members.length - unmatched.length;
      if (shared < 2 || shared < Math.max(own.members.length, other.members.length) * 0.65) return [];
      // A member may only be worded differently, so it must be absent altogether.
      const isIn = (words: string, member: Spot) =>
        stemsOf(member.value).filter((stem) => words.includes(stem)).length > stemsOf(member.value).length / 2;
      const otherWords = other.typed ? fold(other.members.map(({ value }) => value).join(" ")) : wordsOf(other.doc);
      const extra = unmatched.filter((member) => !isIn(otherWords, member));
      // What a page's JSON-LD still describes has not been dropped, unless that is the list in question.
      const isOffered = (member: Spot) =>
        site.pages.some((page) => isIn(wordsOf(page), member) || (!own.typed && isIn(describedIn(page), member)));
      const gone = (own.typed || own.doc.kind !== "page") && !extra.every(isOffered);
      return extra.length > 0 ? [{ own, other, extra, gone }] : [];
    }),
  );
});

/** The subheadings, or else the list items or rows, straight under a heading such as "Services". */
function writtenCatalogs(site: Site): Catalog[] {
  const kindOf = memoize((heading: string) => (heading.length < 40 ? catalogKindOf(fold(heading)) : undefined));
  const listed = textsOf(
    site,
    (passage, stretch) =>
      passage.zone === "main" && isWritten(passage, stretch) && kindOf(passage.headings.at(-1) ?? "") !== undefined,
  ).filter(({ standing, topic }) => standing === "self" || (standing === "page" && kindOf(topic.id.slice(1))));
  return [...groupBy(listed, ({ doc, passage }) => `${doc.url} ${passage.headings.join()}`).values()].flatMap(
    (section) => {
      const [{ doc, passage: first, language }] = section;
      const ofRole = (role: string) =>
        section.filter(
          ({ passage }) =>
            passage.role === role && !passage.label && !passage.muted?.some(({ why }) => why === "ignored"),
        );
      const candidates = ["heading", "item", "cell"].map(ofRole).find(({ length }) => length >= 2) ?? [];
      const members = candidates
        .filter(({ passage }) => passage.shape === candidates[0]?.passage.shape)
        .map(({ passage: { text, line } }) => ({
          value: text.split(/\s[-–—]\s|[:：(（\n]|\s[$€£¥]?\d/)[0]?.trim() ?? "",
          line,
          quote: clip(text, 100),
        }));
      const areNames = members.every(({ value }) => value !== "" && value.length <= 60);
      return areNames ? { doc, kind: kindOf(first.headings.at(-1) ?? "") ?? "", typed: false, language, members } : [];
    },
  );
}

function typedCatalogs(site: Site): Catalog[] {
  const nameOf = (offer: Entity) =>
    [offer, child(offer, "itemOffered"), child(offer, "item")].flatMap(
      (entity) => (entity && literal(entity, "name")) ?? [],
    )[0];
  return mentionsOf(site).flatMap(({ doc, entity }) => {
    const [body] = stretchesOf(site).get(doc) ?? [];
    const language = body?.topic.standing === "self" && body.language;
    const offers =
      entity.children.get(entity.types.includes("OfferCatalog") ? "itemListElement" : "makesOffer") ??
      entity.children.get("offers") ??
      [];
    return language
      ? {
          doc,
          kind: entity.children.has("offers") ? "plans" : "services",
          typed: true,
          language,
          members: offers.flatMap((offer) => nameOf(offer) ?? []),
        }
      : [];
  });
}
