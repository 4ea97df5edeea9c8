import { groupBy, sortBy, unique, uniqueBy } from "../collections.ts";
import type { Site } from "../site/site.ts";
import type { Claim } from "./claim.ts";
import { isNumber, nounKey, type NumberClaim } from "./read/number-claims.ts";
import { type Surface, surfaceOf } from "./surface.ts";
import { fold, wordsOf } from "./text/fold.ts";
import { surveyOf } from "./survey.ts";

const MOST_FACTS = 40;
const VAGUE = /^(?:things?|ways?|items?|times?|more|others?|reasons?|steps?)$/;

/** "30 days of purchase" and "three things" name no fact. */
function isNamed({ reading: { subject, language, spelled } }: NumberClaim): boolean {
  const [first = ""] = wordsOf(fold(subject.name));
  return subject.head !== "" && !spelled && !language.stop.has(first) && !VAGUE.test(fold(subject.name));
}

/** What the site says of itself on several surfaces, with one value on all. */
export function agreedFacts(site: Site): { subject: string; value: string; surfaces: Surface[] }[] {
  const { claims, conflicts } = surveyOf(site);
  const nameOf = (claim: Claim) => (isNumber(claim) ? nounKey(claim) : claim.subject);
  const disputed = new Set(conflicts.flatMap((conflict) => conflict.claims).map(nameOf));
  const own = claims.filter(
    (claim) =>
      !disputed.has(nameOf(claim)) &&
      (!isNumber(claim) || (claim.standing === "self" && isNamed(claim) && !claim.siblings)),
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
