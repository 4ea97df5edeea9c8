// Versions, phone numbers and email addresses in words that no rule takes for the site's own.
import { groupBy, type Some, sortBy, unique, uniqueBy } from "../collections.ts";
import type { Conflict } from "../facts/claim.ts";
import { claimOf } from "../facts/history/details.ts";
import { detailsByValueOf } from "../facts/history/leftovers.ts";
import { isLink, type Place } from "../facts/history/lines.ts";
import { surveyOf } from "../facts/survey.ts";
import type { Site } from "../site/site.ts";

/** Two values that may be one fact's, each with its places. A conflict with no subject takes the judge's name for it. */
export interface Rivalry {
  rule: string;
  conflict: Conflict;
  sides: [Some<Place>, Some<Place>];
}

const MOST_RIVALS = 4;
/** A date or two years in brackets have the form of a phone number. */
const DATED = /^\((?:1[6-9]|20)\d\d[-./](?:\d\d[-./]\d\d|(?:1[6-9]|20)\d\d)$/;

/** For each kind: its rule, and whether another value could be a stale form of the usual one. */
const KINDS = [
  {
    kind: "version",
    rule: "coherence/version",
    mayRival: (a: string, b: string) =>
      Math.abs(Number.parseInt(a, 10) - Number.parseInt(b, 10)) <= 1 &&
      !`${a}.`.startsWith(`${b}.`) &&
      !`${b}.`.startsWith(`${a}.`),
  },
  { kind: "phone", rule: "coherence/contact", mayRival: (a: string, b: string) => a.slice(-7) !== b.slice(-7) },
  { kind: "email", rule: "coherence/contact", mayRival: (_: string, b: string) => !/@(?:.*\.)?example\./.test(b) },
] as const;

const isCurrent = ({ line }: Place) =>
  !line.at.hidden && line.at.standing !== "past" && line.at.passage.role !== "code";
const docsOf = (places: Place[]) => unique(places.map(({ claim }) => claim.doc)).length;

/** The likeliest of each kind first. A kind that a rule already disputes is left to that finding. */
export function rivalriesOf(site: Site): Rivalry[][] {
  const { claims, conflicts } = surveyOf(site);
  return KINDS.filter(({ kind }) => !conflicts.some((conflict) => conflict.kind === kind)).map(
    ({ kind, rule, mayRival }) => {
      const places = [...detailsByValueOf(site).values()]
        .filter(([{ detail }]) => detail.kind === kind && !(kind === "phone" && DATED.test(detail.written)))
        .flatMap((same) =>
          same.flatMap(({ detail, lines }) => lines.map((line) => ({ claim: claimOf(detail, line), line }))),
        )
        .filter((place) => isCurrent(place) && !(kind === "version" && isLink(place.line)));
      const inOrder = sortBy(
        uniqueBy(places, ({ claim }) => `${claim.doc.url} ${claim.line} ${claim.value}`),
        ({ line }) => Number(line.at.standing !== "self"),
        ({ line }) => Number(isLink(line)),
      );
      const own = new Set(claims.filter((claim) => claim.kind === kind).map(({ value }) => value));
      const [usual, ...others] = sortBy(
        groupBy(inOrder, ({ claim }) => claim.value).values(),
        ([{ claim }]) => Number(!own.has(claim.value)),
        ([{ line }]) => Number(line.at.standing !== "self"),
        (same) => -docsOf(same),
      );
      if (!usual) return [];
      const [{ claim: first }] = usual;
      // A line that gives both means both.
      const lines = new Set(usual.map(({ line }) => line.text));
      return others
        .filter(
          (other) => mayRival(first.value, other[0].claim.value) && !other.some(({ line }) => lines.has(line.text)),
        )
        .slice(0, MOST_RIVALS)
        .map((other) => ({
          rule,
          sides: [usual, other],
          conflict: {
            kind,
            subject: first.subject,
            key: kind,
            why: "",
            weak: false,
            claims: [...usual, ...other].map(({ claim }) => claim),
          },
        }));
    },
  );
}
