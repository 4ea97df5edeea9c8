import { derived } from "../../collections.ts";
import type { DataFile, Page, Site } from "../../site/site.ts";
import { child, type Entity, entitiesIn, literal } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { clip } from "../../wording.ts";

/** One description of an entity, in a page or a standalone file. */
export interface Mention {
  doc: Page | DataFile;
  entity: Entity;
  /** Its `@id` as a public address, so that every spelling of it is equal. */
  id: string | undefined;
  language: string | undefined;
}

export const mentionsOf = derived((site: Site): Mention[] =>
  [...site.pages, ...site.data].flatMap((doc) => {
    const language = doc.kind === "page" ? doc.html.lang?.value.toLowerCase() : undefined;
    return entitiesIn(doc.kind === "page" ? doc.html.jsonLd : [doc.jsonLd]).map((entity) => ({
      doc,
      entity,
      language,
      id: idOf(site, doc.url, entity.id),
    }));
  }),
);

function idOf(site: Site, from: string, id: string | undefined): string | undefined {
  if (!id || id.startsWith("_:")) return undefined;
  const address = site.addresses.resolve(id, from);
  return address ? address + (/#.*/.exec(id)?.[0] ?? "") : id;
}

const NOT_A_BUSINESS =
  /^(?:Person|Place|PostalAddress|ContactPoint|Offer|Product|Service|Country|City|State|AdministrativeArea|Brand|.*(?:Event|Page|Article|Posting|Site|Application|Object|Attraction|Residence))$/;

/** schema.org has hundreds of kinds of business, so one is also known by what it is given. */
export function isOrganization({ types, literals, children }: Entity): boolean {
  if (types.some((type) => /Organization$|Business$|^(?:Corporation|NGO)$|Store$/.test(type))) return true;
  const has = (property: string) => literals.has(property) || children.has(property);
  return (
    types.length > 0 &&
    !types.some((type) => NOT_A_BUSINESS.test(type)) &&
    ["address", "telephone", "openingHours", "logo"].some(has)
  );
}

const ADDRESS_PARTS = ["streetAddress", "addressLocality", "postalCode"];

/** Each address of an entity on one line, whether it is given as text or in parts. */
export function addressesOf(entity: Entity): Spot[] {
  const structured = (entity.children.get("address") ?? []).flatMap((address) => {
    const parts = ADDRESS_PARTS.flatMap((part) => literal(address, part) ?? []);
    const value = parts.map((part) => part.value).join(", ");
    return parts[0] ? [{ value, line: parts[0].line, quote: clip(parts.map(({ quote }) => quote).join(", ")) }] : [];
  });
  return [...(entity.literals.get("address") ?? []), ...structured];
}

export function localityOf(entity: Entity): string | undefined {
  const address = child(entity, "address");
  return address && literal(address, "addressLocality")?.value;
}
