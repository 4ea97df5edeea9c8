import { derived, unique } from "../../collections.ts";
import { linkBaseOf } from "../../site/documents.ts";
import type { Site } from "../../site/site.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, isArticle } from "../../surfaces/json-ld.ts";
import type { Pair } from "../pair/candidates.ts";
import { claimsByDocOf } from "../pair/counterparts.ts";
import { termsOfName } from "../pair/terms.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import type { Text, TextDoc } from "../text/texts.ts";
import { LLMS_TOPIC, topicsOf } from "../text/topics.ts";
import { type Features, howMany, least, most } from "./feature.ts";
import { overlap, ringsOf, weightOf } from "./overlap.ts";

/** Enough of a long document to show what it is like. */
const SAMPLE = 150;

const addressOf = derived(({ topic, reading }: NumberClaim) =>
  topic.standing === "self" ? [] : unique(termsOfName(topic.id.replace(/.*\//, ""), reading.language)),
);

const isAnArticle = derived(
  (doc: TextDoc) =>
    doc.kind === "page" &&
    (entitiesIn(doc.html.jsonLd).some((entity) => !entity.parent && isArticle(entity)) ||
      metasNamed(doc.html, "og:type")[0]?.value === "article"),
);

const linkedFromHome = derived((site: Site) => {
  const { home } = site;
  const linked = home?.html.anchors.flatMap(({ href }) => topicsOf(site).ofLink(href, linkBaseOf(home))?.id ?? []);
  return new Set(["/", LLMS_TOPIC, ...(linked ?? [])]);
});

const inSitemaps = derived(
  (site: Site) =>
    new Set(
      site.sitemaps.flatMap(({ url, sitemap }) =>
        sitemap.entries.flatMap(({ loc }) => topicsOf(site).ofLink(loc.value, url)?.id ?? []),
      ),
    ),
);

/** A draft, a mock-up or a note that was published by accident is seldom listed or linked. */
export function isUnlisted({ topic }: Text, site: Site): boolean {
  return inSitemaps(site).size > 1 && !inSitemaps(site).has(topic.id) && !linkedFromHome(site).has(topic.id);
}

export const isInLooseMarkdown = ({ doc, standing }: Text, site: Site) =>
  doc.kind === "markdown" && standing !== "self" && !topicsOf(site).pageOf(doc) && !doc.url.endsWith(".txt");

const valuesInOf = derived((site: Site) =>
  derived(
    (doc: TextDoc) =>
      new Set(
        claimsByDocOf(site)
          .get(doc)
          ?.slice(0, SAMPLE)
          .map(({ value }) => value),
      ),
  ),
);

/** The share of the smaller document's values that the other has too. */
function sharedValues({ site, a, b }: Pair): number {
  const [ours, theirs] = [valuesInOf(site)(a.claim.doc), valuesInOf(site)(b.claim.doc)];
  let shared = 0;
  for (const value of ours) if (theirs.has(value)) shared++;
  return shared / Math.max(1, Math.min(ours.size, theirs.size));
}

const lengthOf = (doc: TextDoc) =>
  doc.kind === "data" ? 1 : (doc.kind === "page" ? doc.html : doc.markdown).passages.length + 1;

/** What the two documents are, and how they stand to each other. */
export const pageFeatures: Features = {
  similarTitles: { of: ({ site, a, b }) => overlap(site, ringsOf(a.claim).page, ringsOf(b.claim).page) },
  similarAddresses: { of: ({ site, a, b }) => overlap(site, addressOf(a.claim), addressOf(b.claim)) },
  eachHasOwnAddressWords: {
    of: least(
      (own, other, site) =>
        own.claim.topic.id !== other.claim.topic.id && weightOf(site, addressOf(own.claim), ringsOf(other.claim).all),
    ),
  },
  addressIsInSentence: {
    of: most(({ claim }, other, site) => {
      const spoken = addressOf(claim).filter((term) => ringsOf(claim).near.has(term));
      return weightOf(site, spoken, ringsOf(other.claim).all);
    }),
  },
  inArticles: { of: howMany(({ doc }) => isAnArticle(doc)) },
  inLooseMarkdown: { of: howMany(({ text }, site) => isInLooseMarkdown(text, site)) },
  linkedFromHome: { of: howMany(({ topic }, site) => linkedFromHome(site).has(topic.id)) },
  unlisted: { of: howMany(({ text }, site) => isUnlisted(text, site)) },
  documentsShareValues: { of: sharedValues },
  documentsAreAsLong: { of: least((own, other) => lengthOf(own.claim.doc) / lengthOf(other.claim.doc)) },
  mostValuesInDocument: { of: most(({ claim }, _, site) => valuesInOf(site)(claim.doc).size) },
};
