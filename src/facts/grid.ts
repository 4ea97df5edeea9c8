import { groupBy, sortBy, unique, uniqueBy } from "../collections.ts";
import { isLlmsFile } from "../site/documents.ts";
import { extensionOf } from "../site/routes.ts";
import type { Site } from "../site/site.ts";
import type { Claim } from "./claim.ts";
import { isNumber } from "./history/memory.ts";
import { nounKey } from "./read/number-claims.ts";
import { surveyOf } from "./survey.ts";

export const SURFACES = [
  "Pages",
  "Meta tags",
  "JSON-LD",
  "llms.txt",
  "llms-full.txt",
  "Markdown",
  "Repository",
] as const;
export type Surface = (typeof SURFACES)[number];

const MOST_FACTS = 40;

export function surfaceOf(claim: Claim): Surface {
  const { url } = claim.doc;
  if (!url.startsWith("http")) return "Repository";
  if (isLlmsFile(url)) return url.includes("full") ? "llms-full.txt" : "llms.txt";
  if (/^(?:md|txt)/.test(extensionOf(url))) return "Markdown";
  if (!isNumber(claim)) return claim.slot.includes("data") ? "JSON-LD" : claim.slot === "meta" ? "Meta tags" : "Pages";
  return claim.text.entity ? "JSON-LD" : claim.text.passage.shape === 0 ? "Meta tags" : "Pages";
}

/** What the site says of itself on several surfaces, with one value on all. */
export function agreedFacts(site: Site): { subject: string; value: string; surfaces: Surface[] }[] {
  const { claims, conflicts } = surveyOf(site);
  const nameOf = (claim: Claim) => (isNumber(claim) ? nounKey(claim) : claim.subject);
  const disputed = new Set(conflicts.flatMap((conflict) => conflict.claims).map(nameOf));
  const own = claims.filter(
    (claim) =>
      !disputed.has(nameOf(claim)) &&
      (!isNumber(claim) || (claim.standing === "self" && claim.reading.subject.head && !claim.apart)),
  );
  const facts = [...groupBy(own, (claim) => `${nameOf(claim)} ${claim.value}`).values()].map((same) => ({
    subject: same[0].subject,
    value: same[0].written,
    surfaces: unique(same.map(surfaceOf)),
  }));
  const shared = uniqueBy(
    facts.filter(({ surfaces }) => surfaces.length > 1),
    ({ subject, value }) => `${subject} ${value}`,
  );
  return sortBy(
    shared,
    ({ surfaces }) => -surfaces.length,
    ({ subject }) => subject,
  ).slice(0, MOST_FACTS);
}
