import { append, derived, groupBy, type Some, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { muteAt } from "../../surfaces/passage.ts";
import type { Claim } from "../claim.ts";
import { isNumber, numberClaimsOf } from "../read/number-claims.ts";
import { surveyOf } from "../survey.ts";
import { languageOfText } from "../text/texts.ts";
import { claimOf, detailsIn, wholeToken } from "./details.ts";
import { docsOf, isLink, type Line, linesIn, type Place, placeOf } from "./lines.ts";
import type { Value } from "./moves.ts";
import { numeralsIn, surplus } from "./numerals.ts";

/** `successor` is what replaced it, as written. */
type Sought = Value & Pick<Claim, "kind"> & { successor?: string };

const numbersByValueOf = derived((site: Site) => groupBy(numberClaimsOf(site), ({ value }) => value));

const hasFigure = ({ text }: { text: string }) => /[\p{Nd}@]/u.test(text);

/** Every line that has a digit or an @, by its text: a footer is looked through once. */
const linesByTextOf = derived((site: Site) => {
  const lines = new Map<string, Some<Line>>();
  for (const doc of docsOf(site))
    for (const line of linesIn(site, doc, hasFigure)) if (hasFigure(line)) append(lines, line.text, line);
  return lines;
});

export const detailsByValueOf = derived((site: Site) =>
  groupBy(
    [...linesByTextOf(site)].flatMap(([text, lines]) =>
      detailsIn(text, languageOfText(lines[0].at)).map((detail) => ({ detail, lines })),
    ),
    ({ detail }) => `${detail.kind} ${detail.value}`,
  ),
);

/** What grep would find of a number: in code, in a name, or in a unit or notation that was read as another. */
function* numeralsOf(site: Site, { value, written, successor = "" }: Sought): Iterable<Place> {
  // Of a range, it is the end that changed.
  const end = /\d-\d/.test(value) && successor && surplus(numeralsIn(written), numeralsIn(successor));
  const digits =
    (end && end.length === 1 ? end[0]?.written : /^[a-z]\d$|^\d[a-z]{1,2}$|\d(?:.*\d)?/i.exec(written)?.[0]) ?? "";
  if (digits.length < 2) return;
  const pattern = wholeToken(digits);
  for (const [text, lines] of linesByTextOf(site)) {
    if (!text.includes(digits) || isLink(lines[0]) || !pattern.test(text)) continue;
    for (const line of lines) yield { claim: claimOf({ kind: "number", value, written: digits }, line), line };
  }
}

function isIgnored({ claim, line: { at } }: Place): boolean {
  const start = isNumber(claim) ? -1 : at.passage.text.indexOf(claim.written);
  return start >= 0 && muteAt(at.passage, start, start + 1) === "ignored";
}

/** Every place that gives a value, whatever it says it of, and wherever it stands. */
export function placesWith(site: Site, sought: Sought): Place[] {
  const { kind, value } = sought;
  const claims =
    kind === "number"
      ? (numbersByValueOf(site).get(value) ?? [])
      : surveyOf(site).claims.filter((claim) => claim.kind === kind && claim.value === value);
  const details = () =>
    (detailsByValueOf(site).get(`${kind} ${value}`) ?? []).flatMap(({ detail, lines }) =>
      lines.map((line) => ({ claim: claimOf(detail, line), line })),
    );
  const read = claims.flatMap((claim) => placeOf(site, claim));
  const whereOf = ({ claim, line }: Place) => `${claim.doc.url} ${line.at.passage.line} ${line.text}`;
  const known = new Set(read.map(whereOf));
  const found = uniqueBy([...(kind === "number" ? numeralsOf(site, sought) : details())], whereOf);
  return [...read, ...found.filter((place) => !known.has(whereOf(place)) && !isIgnored(place))];
}
