import { groupBy, sortBy, unique } from "../collections.ts";
import type { Claim, Conflict } from "../facts/claim.ts";
import { surfaceOf } from "../facts/surface.ts";
import { policyOf, priorityOf } from "../site/policy.ts";
import { pathOf } from "../site/routes.ts";
import type { Site } from "../site/site.ts";
import { clip, listOf } from "../wording.ts";
import { at, type Draft, type Evidence, inRepo } from "./rule.ts";

export function evidenceOf(claim: Claim): Evidence {
  const { doc, line, quote, written } = claim;
  const place = doc.url.startsWith("repo:")
    ? inRepo({ path: pathOf(doc.url), line, quote }, written)
    : at(doc, { line, quote, value: written });
  return { ...place, surface: surfaceOf(claim) };
}

/** Each value with its claims. The home page and llms.txt come first, since they are what a reader knows. */
export function sidesOf(claims: Claim[]): Claim[][] {
  const rank = ({ doc: { url } }: Claim) =>
    url.split("/").length * 3 + (url.endsWith("/") ? 0 : url.endsWith("/llms.txt") ? 1 : 2);
  return [
    ...groupBy(
      sortBy(
        claims,
        rank,
        ({ doc }) => doc.url,
        ({ line }) => line,
        ({ quote }) => quote,
      ),
      ({ value }) => value,
    ).values(),
  ];
}

export function placesOf(claims: Claim[]): string {
  return listOf(unique(claims.map(({ doc }) => pathOf(doc.url))), 2);
}

/** One finding that lists every value and place, and says why they were taken for one fact. */
export function draftOf(site: Site, conflict: Conflict, fix: string): Draft {
  const { subject, key, why, weak, confidence, claims } = conflict;
  const sides = sidesOf(claims);
  const right = trusted(site, claims);
  const places = unique(sides.map(placesOf));
  const values = sides.map(
    (side) => clip(side[0]?.written ?? "", 60) + (places.length > 1 ? ` in ${placesOf(side)}` : ""),
  );
  const last = places.length > 1 ? values.at(-1) : `also ${values.at(-1)}, in ${places.join()}`;
  const told =
    values.length > 3
      ? ` has ${values.length} values: ${listOf(
          sides.map((side) => clip(side[0]?.written ?? "", 30)),
          5,
        )}`
      : `: ${values.slice(0, -1).join("; ")}, but ${last}`;
  return {
    cause: key,
    confidence,
    faults: unique(claims.map(({ value }) => value)),
    severity: weak ? "P2" : "P1",
    message: capital(clip(subject, 80)) + told,
    fact: subject,
    right: right?.written,
    why: whyOf({ why, weak }),
    fix: right ? `Write ${right.written}, since llms.txt gives ${pathOf(right.doc.url)} the higher priority.` : fix,
    evidence: sides.flat().map((claim) => ({ ...evidenceOf(claim), stale: right && claim.value !== right.value })),
  };
}

/** The claim that the site's stated priorities put above every claim with another value. */
function trusted(site: Site, claims: Claim[]): Claim | undefined {
  if (!policyOf(site)) return undefined;
  const rank = ({ doc }: Claim) => priorityOf(site, doc.url);
  const [best, ...rest] = sortBy(claims, (claim) => -rank(claim));
  return best && rest.every((claim) => claim.value === best.value || rank(claim) < rank(best)) ? best : undefined;
}

export function whyOf({ why, weak }: Pick<Conflict, "why" | "weak">): string {
  return `${weak ? "They may be" : "Taken for"} one fact because ${why}.`;
}

function capital(text: string): string {
  return /^\p{Ll}+\b/u.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
