import { derived, groupBy, type Some, sortBy, unique, uniqueBy } from "../../collections.ts";
import { addressesOf, isOrganization, localityOf, type Mention, mentionsOf } from "../../facts/text/entities.ts";
import { plain } from "../../facts/text/fold.ts";
import { areListedTogether } from "../../facts/kinds/contacts.ts";
import { sameAddress, sameEmail, sameName, samePhone, shareWord } from "../../facts/kinds/identity.ts";
import { pathOf, routeOf } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import { literal } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { clip, listOf } from "../../wording.ts";
import { at, type Draft, defineRule, type Evidence } from "../rule.ts";

interface Statement extends Mention {
  spots: Spot[];
}

type Same = (a: string, b: string, translated: boolean) => boolean;

const FIELDS: Record<string, Same> = {
  name: (a, b, translated) => translated || sameName(a, b),
  url: (a, b, translated) => translated || placeOf(a) === placeOf(b) || !/^https?:/.test(a) || !/^https?:/.test(b),
  address: sameAddress,
  telephone: samePhone,
  email: sameEmail,
  foundingDate: sameFounding,
};

/** Past this many variants of a field, more comparing shows nothing new. */
const MOST_VARIANTS = 40;

export const entity = defineRule({
  id: "coherence/entity",
  severity: "P0",
  summary: "JSON-LD gives each entity one name, address and contact",
  guide: {
    why: "Blocks with one `@id` describe one thing, so a crawler merges them and keeps either value. It is P1 when the blocks have no `@id` but name the same organisation, or when the two names that differ share a word. It is P2 when both values may be right: two titles, two pages about the entity, or two phone lines that the site lists together.",
    quiet:
      "Translations, blocks that only leave a field out, branches, a shorter form of a name, and a `url` that is the home page in one block and another page of the site in the next.",
    before: '{ "@id": "/#org", "telephone": "+44 20 7946 0001" }\n{ "@id": "/#org", "telephone": "+44 20 7946 0958" }',
    after: '{ "@id": "/#org", "telephone": "+44 20 7946 0958" }\n{ "@id": "/#org" }',
    how: "Describe the entity once, in the layout or a data file, and refer to it elsewhere by `@id` alone.",
  },
  check: ({ site }) => entityConflictsOf(site),
});

export const entityConflictsOf = derived((site: Site) => [...entityConflicts(site)]);

function* entityConflicts(site: Site): Iterable<Draft> {
  // A breadcrumb borrows a page's @id to give it a short label.
  const mentions = mentionsOf(site).filter(({ entity: { property } }) => property !== "item");
  const told = new Set<Spot | string>();
  const byId = [...groupBy(mentions, ({ id }) => id)].flatMap(([id, same]) => (id ? [{ id, same }] : []));
  const byName = [
    ...groupBy(mentions.filter(isEvident), ({ entity: own }) => plain(literal(own, "name")?.value ?? "")).values(),
  ];

  for (const { id, same } of [...byId, ...byName.map((named) => ({ id: undefined, same: named }))]) {
    if (same.length < 2) continue;
    for (const [field, isSame] of Object.entries(FIELDS)) {
      if (!id && (field === "name" || field === "url")) continue;
      const sides = conflictIn(site, same, field, isSame, id !== undefined);
      const severity = sides.length > 0 && severityOf(site, field, sides, id !== undefined);
      if (!severity) continue;
      const places = sides.flatMap(({ doc, spots }) =>
        spots.map((spot): Evidence => ({ ...at(doc, spot), surface: "JSON-LD" })),
      );
      const keys = places.map(({ url, line, value }) => `${url} ${line} ${value}`);
      if (keys.some((key) => told.has(key))) continue;
      for (const key of keys) told.add(key);
      const values = unique(sides.map(({ spots }) => spots.map(({ value }) => value).join(" / ")));
      const subject = id ? (id.startsWith(site.url) ? pathOf(id) : id) : (literal(same[0].entity, "name")?.value ?? "");
      yield {
        cause: `${subject} ${field}`,
        faults: values,
        severity,
        message: `JSON-LD gives ${id ? `the entity ${subject}` : subject} more than one ${field}: ${listOf(values.map((value) => `"${clip(value, 60)}"`))}`,
        fact: `${field} of ${subject}`,
        why: `Taken for one entity because they share ${id ? "an @id" : "a name"}.`,
        fix: id
          ? `Keep one ${field}, or give different things different @ids.`
          : `Keep one ${field}. If these are branches, give each its own @id and url.`,
        evidence: places,
      };
    }
  }
}

/** P0 only where the values cannot both be right, and nothing where they plainly can. */
function severityOf(site: Site, field: string, sides: Statement[], sharesId: boolean): Draft["severity"] {
  if (field === "url") return urlSeverity(site, sides);
  const values = unique(sides.flatMap(({ spots }) => spots.map(({ value }) => value))).slice(0, MOST_VARIANTS);
  const rivals = values.flatMap((a, index) =>
    values.slice(index + 1).flatMap((b) => (FIELDS[field]?.(a, b, false) ? [] : [[a, b] as const])),
  );
  if (field === "name") {
    const areAlike = rivals.every(([a, b]) => shareWord(a, b));
    // A page, service or product has a title, which is freely reworded.
    if (!sides.some(hasProperName)) return areAlike ? "P2" : "P1";
    return areAlike ? "P1" : "P0";
  }
  const kind = field === "telephone" ? "phones" : field === "email" ? "emails" : undefined;
  if (kind && rivals.every(([a, b]) => areListedTogether(site, kind, a, b))) return sharesId ? "P2" : undefined;
  // A town has a name in each language.
  const streetOf = (address: string) => /^[^,]*\d[^,]*/.exec(address)?.[0];
  const hasPostcode = (address: string) => /\d{3}/.test(address.replace(/^[^,]*/, ""));
  if (
    field === "address" &&
    rivals.every(([a, b]) => streetOf(a) && streetOf(a) === streetOf(b) && !hasPostcode(a + b.replace(/^[^,]*/, "")))
  )
    return sharesId ? "P1" : "P2";
  // With one house number and postcode, the rest may be two names for one place.
  const isOnePlace =
    field === "address" && rivals.every(([a, b]) => /\d{4}/.test(a) && /\d{4}/.test(b) && sameAddress(a, b, true));
  return sharesId && !isOnePlace ? "P0" : "P1";
}

function urlSeverity(site: Site, sides: Statement[]): Draft["severity"] {
  const urls = sides.flatMap(({ doc, spots }) => spots.map(({ value }) => ({ doc, value, place: placeOf(value) })));
  const home = placeOf(site.url);
  const away = urls.filter(({ value }) => !site.addresses.resolve(value, site.url));
  if (away.length === 0) {
    // The home page stands for any page, and a layout that gives each page's own address names nothing false.
    const named = urls.filter(({ doc, place }) => place !== home && place !== placeOf(doc.url));
    return unique(named.map(({ place }) => place)).length > 1 ? "P2" : undefined;
  }
  // A profile or a shop's listing elsewhere is also the entity's, but only one domain is its home.
  const isHome = ({ value, place }: (typeof urls)[number]) => place === home || routeOf(value) === "/";
  const isMoved = away.some((a) =>
    urls.some((b) => !areKin(a.value, b.value) && ((isHome(a) && isHome(b)) || routeOf(a.value) === routeOf(b.value))),
  );
  return isMoved ? "P0" : sides.some(({ entity: own }) => isOrganization(own)) ? "P1" : "P2";
}

/** On one host, or on a host and its subdomain. */
function areKin(a: string, b: string): boolean {
  const [left, right] = [`.${hostOf(a)}`, `.${hostOf(b)}`];
  return left.endsWith(right) || right.endsWith(left);
}

function hasProperName({ entity: own }: Statement): boolean {
  return isOrganization(own) || own.types.some((type) => /^(?:Person|WebSite)$/.test(type));
}

/** A year holds any of its days, and a date in words is compared by its year. */
function sameFounding(a: string, b: string): boolean {
  const [left = "", right = ""] = [a, b].map((date) => /\d{4}(?:-\d\d(?!\d)){0,2}/.exec(date)?.[0]);
  return left.startsWith(right) || right.startsWith(left);
}

/** An organisation that is described for its own sake, and not as a place or part of something else. */
function isEvident({ entity: own }: Mention): boolean {
  const isPart = own.children.has("parentOrganization") || own.children.has("branchOf");
  const role = own.property ?? "publisher";
  return (
    isOrganization(own) &&
    own.literals.has("name") &&
    !isPart &&
    /^(?:publisher|provider|author|mainEntity|about|worksFor|seller)$/.test(role)
  );
}

function conflictIn(site: Site, mentions: Some<Mention>, field: string, isSame: Same, sharesId: boolean): Statement[] {
  const statements = mentions
    .map((mention) => ({
      ...mention,
      spots: field === "address" ? addressesOf(mention.entity) : (mention.entity.literals.get(field) ?? []),
    }))
    .filter((statement) => statement.spots.length > 0 && (field !== "name" || !isCitation(statement)));
  const variantOf = ({ spots, language, id, entity: own }: Statement) =>
    [language, id, own.types, ...spots.map(({ value }) => value)].join("\n");
  const variants = sortBy(uniqueBy(statements, variantOf), variantOf).slice(0, MOST_VARIANTS);
  const otherNames = mentions.flatMap(({ entity: own }) =>
    ["alternateName", "legalName"].flatMap((name) => own.literals.get(name) ?? []),
  );
  const isAlias = ({ spots }: Statement) =>
    field === "name" && otherNames.some(({ value }) => spots.some((spot) => plain(spot.value) === plain(value)));
  const differ = (a: Statement, b: Statement) => {
    // A standalone file has no language, so on a site in several it may match any one of them.
    const translated =
      a.language !== b.language &&
      (Boolean(a.language && b.language) || unique(variants.map(({ language }) => language)).length > 2);
    const agrees = a.spots.some((left) => b.spots.some((right) => isSame(left.value, right.value, translated)));
    return !agrees && !isAlias(a) && !isAlias(b) && (sharesId || !areBranches(site, a, b));
  };
  const conflicting = new Set(variants.filter((a) => variants.some((b) => differ(a, b))).map(variantOf));
  return statements.filter((statement) => conflicting.has(variantOf(statement)));
}

/** A page or article that is only referred to, often under a shortened title. */
function isCitation({ entity: own }: Statement): boolean {
  return own.parent !== undefined && !isOrganization(own) && !own.types.includes("Person");
}

function areBranches(site: Site, a: Statement, b: Statement): boolean {
  const urls = [a, b].map(({ entity: own }) => placeOf(literal(own, "url")?.value ?? site.url));
  const hasOwnId = ({ id, entity: own }: Statement) => id !== undefined && !own.id?.startsWith("#");
  if (urls[0] !== urls[1] || (hasOwnId(a) && hasOwnId(b) && a.id !== b.id)) return true;
  const isLocal = ({ entity: own }: Statement) =>
    !own.types.some((type) => /Organization$|^(?:Corporation|NGO)$/.test(type));
  if (!isLocal(a) && !isLocal(b)) return false;
  const towns = [a, b].map(({ entity: own }) => plain(localityOf(own) ?? ""));
  return (a.doc === b.doc && isLocal(a) && isLocal(b)) || (towns.every(Boolean) && towns[0] !== towns[1]);
}

/** An address without what `coherence/host` and `coherence/trailing-slash` judge. */
function placeOf(url: string): string {
  return hostOf(url) + routeOf(url.replace(/#.*/, ""));
}

function hostOf(url: string): string {
  return URL.parse(url)?.host.replace(/^www\./, "") ?? "";
}
