import { derived, groupBy, type Some, unique, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { literal } from "../../surfaces/json-ld.ts";
import type { Passage } from "../../surfaces/passage.ts";
import type { Spot } from "../../surfaces/position.ts";
import type { Claim, Kind } from "../claim.ts";
import { isOrganization, type Mention, mentionsOf } from "../text/entities.ts";
import { fold } from "../text/fold.ts";
import { namesSite } from "../text/names.ts";
import { ownTextsOf, type Text } from "../text/texts.ts";
import { topicsOf } from "../text/topics.ts";

export const SUBJECTS = { phone: "the phone number", email: "the email address", address: "the address" };

/** A claim of a kind that a site may rightly have several of, such as its phone numbers. */
export interface Listed extends Claim {
  /** The part of its document that states it. */
  part: "data" | "footer" | "body";
  /** The site speaks of itself there. Other places only show which values belong together. */
  own: boolean;
}

/** A passage, folded, with whatever is muted blanked out. */
export interface Prose extends Text {
  folded: string;
}

/** Whether a passage can hold a contact detail, a date or a version. */
export function hasDetail({ role, text }: Passage): boolean {
  return role !== "code" && /[\d@０-９]/.test(text);
}

export function asProse({ doc, passage, topic, standing, language, usual, entity }: Text): Prose {
  const folded = passage.muted ? blanked(fold(passage.text), passage.muted) : fold(passage.text);
  return { doc, passage, topic, standing, language, usual, entity, folded };
}

export const ownProseOf = derived((site: Site): Prose[] =>
  ownTextsOf(site)
    .filter(({ passage }) => hasDetail(passage))
    .map(asProse),
);

function blanked(text: string, ranges: { start: number; end: number }[]): string {
  const parts = ranges.map(
    ({ start, end }, index) => text.slice(ranges[index - 1]?.end ?? 0, start) + " ".repeat(end - start),
  );
  return [...parts, text.slice(ranges.at(-1)?.end ?? 0)].join("");
}

export function settingOf({ passage, standing, entity }: Text): Pick<Listed, "part" | "own"> {
  return { part: entity ? "data" : passage.zone === "footer" ? "footer" : "body", own: standing === "self" };
}

/** The JSON-LD entities that are the site's own organisation. */
export const ownEntitiesOf = derived((site: Site): Mention[] =>
  mentionsOf(site).filter(({ doc, entity }) => {
    if (!isOrganization(entity) || (doc.kind === "page" && topicsOf(site).ofPage(doc).standing !== "self"))
      return false;
    const url = literal(entity, "url")?.value;
    const isSite = namesSite(site, literal(entity, "name")?.value ?? "");
    return entity.parent
      ? isSite && /^(?:publisher|provider|mainEntity|about)$/.test(entity.property ?? "")
      : isSite || !url || site.addresses.resolve(url, doc.url) !== undefined;
  }),
);

export function typedClaim(
  kind: Kind,
  subject: string,
  doc: Claim["doc"],
  { value, line, quote }: Spot,
  normal = value,
): Listed {
  return {
    kind,
    doc,
    line,
    quote,
    written: value,
    value: normal,
    subject,
    slot: `${kind} data`,
    part: "data",
    own: true,
  };
}

export function listingsOf<T extends Listed>(claims: T[]): Some<T>[] {
  return [...groupBy(claims, ({ doc, part }) => `${doc.url} ${part}`).values()];
}

/** A site with more values of one kind than this is a directory of other people's. */
const MOST_VALUES = 200;

/**
 * The claims of listings that have no value in common, unless some other listing gives both values together.
 * Equal values get one `value`. Two JSON-LD blocks are left to `coherence/entity`.
 */
export function disputed<T extends Listed>(
  claims: T[],
  same: (a: T, b: T) => boolean,
  comparable = (_a: T, _b: T) => true,
): T[] {
  const variants = uniqueBy(
    claims.filter(({ own }) => own),
    ({ value }) => value,
  );
  if (variants.length < 2 || variants.length > MOST_VALUES) return [];
  const matches = new Map(
    uniqueBy(claims, ({ value }) => value).map((claim) => [
      claim.value,
      variants.filter((variant) => same(variant, claim)).map(({ value }) => value),
    ]),
  );
  const valuesOf = (listing: T[]) => unique(listing.flatMap(({ value }) => matches.get(value) ?? []));
  const together = uniqueBy(listingsOf(claims).map(valuesOf), (values) => values.join());
  const own = listingsOf(claims.filter((claim) => claim.own));
  const kinds = [...groupBy(own, (listing) => `${listing[0].part === "data"} ${valuesOf(listing).join()}`).values()];
  const clash = (a: Some<T>, b: Some<T>) =>
    !(a[0].part === "data" && b[0].part === "data") &&
    a.some((left) => b.some((right) => comparable(left, right))) &&
    !together.some(
      (values) => a.some(({ value }) => values.includes(value)) && b.some(({ value }) => values.includes(value)),
    );
  const found = kinds.filter(([a]) => kinds.some(([b]) => a !== b && clash(a, b))).flat(2);
  const relevant = found.filter((claim) => found.some((other) => !same(claim, other) && comparable(claim, other)));
  return relevant.map((claim) => ({ ...claim, value: matches.get(claim.value)?.[0] ?? claim.value }));
}
