// What there is to ask: a rule's doubtful findings, pairs that no rule raised, and the places that a change may have left.
import { derived, groupBy, sortBy, uniqueBy } from "../collections.ts";
import type { Claim, Conflict, Judged } from "../facts/claim.ts";
import type { Change, Leftover } from "../facts/history/changes.ts";
import { wholeToken } from "../facts/history/details.ts";
import { driftOf } from "../facts/history/drifts.ts";
import { keyOf, linesAt, type Place } from "../facts/history/lines.ts";
import { STALE_FROM } from "../facts/history/scores.ts";
import { isNumber } from "../facts/read/number-claims.ts";
import type { Link } from "../facts/score/scores.ts";
import { surveyOf } from "../facts/survey.ts";
import type { Context, Drafted, Evidence } from "../rules/rule.ts";
import type { Site } from "../site/site.ts";
import { rivalDatesOf } from "./dates.ts";
import { type Rivalry, rivalriesOf } from "./details.ts";
import { rivalListingsOf } from "./listings.ts";
import { pairsOf } from "./pairs.ts";
import { lineOf, quoteOf } from "./quotes.ts";

/** A value, and where it stands. */
export type Spot = Pick<Claim, "doc" | "line" | "written">;

export type Topic =
  | { kind: "finding"; finding: Drafted }
  | { kind: "pair"; link: Link }
  | { kind: "detail"; rivalry: Rivalry }
  | { kind: "leftover"; change: Change; leftovers: Leftover[] };

export interface Question {
  topic: Topic;
  /** What a rule took the places to be about. */
  about?: string | undefined;
  quotes: string[];
  /** Every place that the answer speaks for, by value. */
  sides: Spot[][];
  /** Roughly, the chance that the answer changes the report. */
  worth: number;
}

/** The others rest on a key or a declaration, which leaves nothing to read. */
const OPEN_TO_DOUBT = /^coherence\/(?:number|version|contact|date|attribute|faq)$/;
const MOST_VALUES = 4;
const MOST_WORDINGS = 2;
/** Of one change. Each further wording is worth less, so that every change gets its likeliest asked. */
const MOST_LEFTOVERS = 25;
const FURTHER = 0.85;
const DETAIL_WORTH = 0.15;

export const whereOf = ({ doc, line, written }: Spot) => `${doc.url} ${line} ${written}`;

const isPartOf = (part: Spot | undefined, whole: Spot) =>
  part?.doc.url === whole.doc.url && part.line === whole.line && wholeToken(part.written).test(whole.written);

const spotOf = ({ url, file, line = 0, value = "" }: Evidence): Spot => ({
  doc: { url, file },
  line,
  written: value,
});

export const spotsOf = ({ drafts }: Drafted) => drafts.flatMap(({ evidence }) => evidence.map(spotOf));

const numberConflictsOf = derived(
  (site: Site) => new Map(surveyOf(site).conflicts.flatMap((own) => (own.kind === "number" ? [[own.key, own]] : []))),
);

/** The conflict behind a finding of the model for numbers. */
export const conflictOf = (site: Site, { rule, cause }: Drafted): Conflict | undefined =>
  rule === "coherence/number" ? numberConflictsOf(site).get(cause) : undefined;

/** The most worthwhile first. */
export function questionsOf(context: Context, findings: Drafted[]): Question[] {
  const { site, history, settings } = context;
  const isOn = (name: string) => settings.rules[`coherence/${name}`] !== "off";
  const left = isOn("stale-value") ? (history?.changes ?? []).flatMap((change) => aboutChange(context, change)) : [];
  // A priority that the config sets is not the judge's to move.
  const doubtful = findings.filter(
    ({ rule, severity }) => OPEN_TO_DOUBT.test(rule) && severity !== "P0" && !settings.rules[rule],
  );
  const told = [
    ...findings.filter(({ rule }) => rule.startsWith("coherence/")).map(spotsOf),
    ...left.map(({ sides }) => sides.flat()),
  ].map((spots) => spots.map(whereOf));
  const pairs = isOn("number") ? pairsOf(site, told) : [];
  const isTold = ({ sides }: Question) => {
    const known = sides.map((side) => new Set(side.map(whereOf)));
    return told.some((places) => known.every((side) => places.some((place) => side.has(place))));
  };
  const details = [...rivalriesOf(site), ...rivalListingsOf(site), rivalDatesOf(site)]
    .flatMap((ofKind) => ofKind.filter(({ rule }) => settings.rules[rule] !== "off").map(aboutRivalry))
    .filter((question) => !isTold(question));
  // A house number is no fact beside its address.
  const addresses = details.filter(({ topic }) => topic.kind === "detail" && topic.rivalry.conflict.kind === "address");
  const isInAddress = ({ sides }: Question) =>
    addresses.some((detail) =>
      sides.every(([spot]) => detail.sides.some((side) => side.some((whole) => isPartOf(spot, whole)))),
    );
  // A declaration has already said what is wrong with these.
  const declared = new Set(
    findings
      .filter(({ rule }) => rule === "coherence/declared-fact")
      .flatMap((finding) => spotsOf(finding).map(whereOf)),
  );
  return sortBy(
    [
      ...left,
      ...doubtful.flatMap((finding) => aboutFinding(site, finding) ?? []),
      ...details,
      ...pairs
        .map(({ link, worth }) => aboutPair(link, worth))
        .filter((question) => !isInAddress(question))
        .filter(({ sides }) => !sides.some((side) => side.some((spot) => declared.has(whereOf(spot))))),
    ],
    ({ worth }) => -worth,
  );
}

function aboutPair(link: Link, worth: number): Question {
  const ends = [link.a, link.b];
  return {
    topic: { kind: "pair", link },
    // In an order that no score decides, so that the same two places are the same question.
    quotes: ends.map(({ claim }) => quoteOf(claim.text, claim)).sort(),
    sides: ends.map(({ statement }) => statement.claims),
    worth,
  };
}

function aboutRivalry(rivalry: Rivalry, rank: number): Question {
  const wordingsOf = (side: Place[]) => uniqueBy(side, ({ line }) => line.text).slice(0, MOST_WORDINGS);
  return {
    topic: { kind: "detail", rivalry },
    about: rivalry.conflict.subject || undefined,
    quotes: rivalry.sides
      .flatMap(wordingsOf)
      .map(({ line, claim }) => quoteOf(line.at, claim))
      .sort(),
    sides: rivalry.sides.map((side) => side.map(({ claim }) => claim)),
    worth: DETAIL_WORTH / (rank + 1),
  };
}

function aboutFinding(site: Site, finding: Drafted): Question | undefined {
  const { drafts, worst } = finding;
  const isContradiction = finding.rule === "coherence/faq" ? !worst.faults : worst.fact !== undefined;
  if (!isContradiction || drafts.length > 1) return undefined;
  const conflict = conflictOf(site, finding);
  // A conflict's claims begin with those that founded it.
  const places: (Spot & Pick<Claim, "quote" | "value">)[] =
    conflict?.claims ??
    worst.evidence.map((place) => ({ ...spotOf(place), quote: place.quote, value: digitsOrText(place.value) }));
  const sides = [...groupBy(places, ({ value }) => value).values()];
  const quotes = sides.slice(0, MOST_VALUES).map((side) =>
    uniqueBy(side, ({ quote }) => quote)
      .slice(0, MOST_WORDINGS)
      .flatMap((place) => {
        const claim = place as Claim;
        const at = isNumber(claim) ? claim.text : linesAt(site, place.doc.url, place.line, place.written)[0]?.at;
        return at ? quoteOf(at, place) : [];
      }),
  );
  if (quotes.length < 2 || quotes.some(({ length }) => length === 0)) return undefined;
  return {
    topic: { kind: "finding", finding },
    about: conflict ? undefined : lineOf(worst.fact ?? worst.message, 140),
    quotes: quotes.flat().sort(),
    sides,
    worth: 1 + (worst.confidence ?? 0.7),
  };
}

export const digitsOrText = (value = "") => value.replace(/\D/g, "") || value;

/** The drift that a change would be, if these places were likely to be stale. */
export function driftWith(change: Change, leftovers: Leftover[]) {
  return driftOf({ ...change, leftovers: leftovers.map((place) => ({ ...place, probability: STALE_FROM.P1 })) });
}

/** One question for each wording that keeps the old value, but for those that a near-certain drift names. */
function aboutChange({ history, settings }: Context, change: Change): Question[] {
  if (!driftWith(change, change.leftovers)) return [];
  const isSettled = ({ weak, judged }: { weak: boolean; judged?: unknown }) =>
    !weak || judged !== undefined || settings.rules["coherence/stale-value"] !== undefined;
  const settled = new Set(
    history?.drifts.filter(isSettled).flatMap(({ stale }) => stale.map(({ claim }) => whereOf(claim))),
  );
  const open = change.leftovers.filter(({ claim }) => !settled.has(whereOf(claim)));
  // The longest wordings say most about what changed.
  const moves = sortBy(
    uniqueBy(change.moves, ({ line }) => keyOf(line)),
    ({ line }) => -Math.min(line.text.length, 80),
  );
  const changed = moves.slice(0, MOST_WORDINGS).map(({ line, claim, from }) => quoteOf(line.at, claim, from.written));
  const wordingOf = ({ line, claim }: Leftover) =>
    `${keyOf(line)} ${claim.quote} ${line.at.passage.zone === "main" && line.text.length < 80 ? line.at.topic.id : ""}`;
  return [...groupBy(open, wordingOf).values()].slice(0, MOST_LEFTOVERS).map((leftovers, rank) => {
    const [{ line, claim, probability }] = leftovers;
    return {
      topic: { kind: "leftover", change, leftovers },
      quotes: [...changed, quoteOf(line.at, claim)],
      sides: [change.moves, leftovers].map((side) => side.map((place) => place.claim)),
      worth: (2 + probability) * FURTHER ** rank,
    };
  });
}

/** A question with a yes or a no. */
export interface Ruling extends Question {
  said: Omit<Judged, "without">;
}
