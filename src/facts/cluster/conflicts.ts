import { groupBy, sortBy, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Conflict } from "../claim.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { type Link, reasonsFor } from "../score/scores.ts";
import { clustered, type Fact, factsOf, isSure } from "./facts.ts";
import { keyOf, withValues } from "./keys.ts";
import { nameOf } from "./naming.ts";

/** The site's numbers that have more than one value, the likeliest first. */
export function numberConflictsOf(site: Site): Conflict[] {
  const conflicts = sortBy(factsOf(site), ({ links }) => -links[0].probability).map((fact) => conflictOf(site, fact));
  // Two facts about one noun are told apart by their values.
  return [...groupBy(conflicts, ({ key }) => key).values()].flatMap((same) =>
    same.length === 1 ? same : same.map((own) => ({ ...own, key: withValues(own.key, own.claims) })),
  );
}

/** The conflict that one pair would be, whatever its score. */
export function conflictOfLink(site: Site, link: Link): Conflict {
  return conflictOf(site, clustered(site, [link])[0] as Fact);
}

function conflictOf(site: Site, fact: Fact): Conflict {
  const [founder] = fact.links;
  const linked = unique(fact.links.flatMap(({ a, b }) => [a.claim, b.claim]));
  const subject = nameOf(site, founder, linked);
  return {
    kind: "number",
    subject,
    key: keyOf(subject, linked),
    why: reasonsFor(founder),
    weak: !isSure(founder),
    confidence: Math.floor(founder.probability * 100) / 100,
    claims: placesOf(fact, linked),
  };
}

/** A template's sentence may stand on the pages of many items, and one item's fact is stated only on its own. */
function placesOf({ statements }: Fact, linked: NumberClaim[]): NumberClaim[] {
  const isSiteWide = linked.some(({ standing }) => standing === "self");
  const topics = new Set(linked.map(({ topic }) => topic.id));
  return [...statements].flatMap(({ claims, topics: own }) =>
    isSiteWide || own.length === 1 ? claims : claims.filter(({ topic }) => topics.has(topic.id)),
  );
}
