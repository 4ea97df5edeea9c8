import { derived, groupBy, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { lonePassage } from "../../surfaces/passage.ts";
import type { Claim } from "../claim.ts";
import { inAnyLanguage } from "../languages/language.ts";
import { isNumber, type NumberClaim, numberClaimsOf } from "../read/number-claims.ts";
import { type Reading, readPassage } from "../read/readings.ts";
import { isMoney } from "../read/units.ts";
import { fold } from "../text/fold.ts";
import { languageOfText } from "../text/texts.ts";
import { isRecordOfChanges } from "../text/topics.ts";
import { type Edit, tokensIn } from "./alignment.ts";
import { claimOf, detailsIn } from "./details.ts";
import { isLink, type Line, type Place } from "./lines.ts";
import { displaced, type Numeral, numeralsIn, replacedNumerals, runOf, surplus } from "./numerals.ts";

export type Value = Pick<Claim, "value" | "written">;

/** A place whose value is not what it was. */
export interface Move extends Place {
  from: Value;
  /** Its line's text in the baseline. */
  before: string;
  /** It changed since this baseline, and not before it. */
  fresh: boolean;
}

const LONGEST_STAMP = 8;
const STAMPED = new RegExp(`${inAnyLanguage("updated")}|${inAnyLanguage("published")}`);

export const saysWhenWritten = (line: Line) => STAMPED.test(fold(`${line.text} ${line.context}`));

/** A date among a few words, or beside "updated", says when something was written. Each page has its own. */
const isStamp = (line: Line) => tokensIn(line.text).length <= LONGEST_STAMP || saysWhenWritten(line);

const claimsByPassageOf = derived((site: Site) =>
  groupBy(numberClaimsOf(site), ({ text }) => text.source ?? text.passage),
);

/** How far two readings stand in the same words. At 2 or more, one has replaced the other. */
function fitOf(old: Reading, now: Reading, isOnlyPair: boolean): number {
  if (old.dimension !== now.dimension && !(isMoney(old.dimension) && isMoney(now.dimension))) return 0;
  const [left, right] = [runOf(old.left, now.left, 4), runOf(old.right, now.right, 4)];
  const [ours, theirs] = [old.subject.head, now.subject.head];
  const noun = ours && theirs ? (ours === theirs ? 1 : -1) : 0;
  const sides = Math.sign(left) + Math.sign(right) + (left + right) / 10;
  return (
    sides +
    noun +
    (isOnlyPair && (noun > 0 || (noun === 0 && now.dimension !== "")) ? 1 : 0) -
    Number(old.per !== now.per)
  );
}

function amountsMoved(site: Site, { before, after }: Edit): [Reading, NumberClaim][] {
  const source = after.at.source ?? after.at.passage;
  const claims =
    claimsByPassageOf(site)
      .get(source)
      ?.filter(({ doc }) => doc === after.at.doc) ?? [];
  const [first] = claims;
  if (!first) return [];
  // A tile is read together with its caption.
  const text = before.text + first.text.passage.text.slice(source.text.length);
  const olds = readPassage({ ...first.text.passage, text, muted: undefined }, first.reading.language) ?? [];
  const readings = claims.map(({ reading }) => reading);
  const [gone, come] = [displaced(olds, readings), displaced(readings, olds)];
  const pairs = gone.flatMap((old) =>
    claims
      .filter(({ reading }) => come.includes(reading) && reading.value !== old.value)
      .map((claim) => {
        const isInStep = olds.length === claims.length && olds.indexOf(old) === claims.indexOf(claim);
        return {
          old,
          claim,
          fit: fitOf(old, claim.reading, gone.length === 1 && come.length === 1) + Number(isInStep) / 4,
        };
      }),
  );
  const best = pairs.filter(({ fit }) => fit >= 2).sort((a, b) => b.fit - a.fit);
  return uniqueBy(
    uniqueBy(best, ({ old }) => old),
    ({ claim }) => claim,
  ).map(({ old, claim }) => [old, claim]);
}

function detailsMoved({ before, after, likeness }: Edit): [Value, Claim][] {
  const language = languageOfText(after.at);
  const [olds, nows] = [detailsIn(before.text, language), detailsIn(after.text, language)];
  const come = groupBy(surplus(nows, olds), ({ kind }) => kind);
  return [...groupBy(surplus(olds, nows), ({ kind }) => kind)].flatMap(([kind, gone]) => {
    const same = come.get(kind);
    const isStamped = kind === "date" && (isStamp(after) || isLink(after));
    return same?.length === gone.length && !isStamped && likeness >= 0.5
      ? same.map((now, at): [Value, Claim] => [gone[at] ?? now, claimOf(now, after)])
      : [];
  });
}

/** The digits that were replaced outside every value that is known: one that moved, or one in another notation. */
function numeralsMoved({ before, after }: Edit, known: [Value, Claim][]): [Value, Claim][] {
  if (isLink(after)) return [];
  const language = languageOfText(after.at);
  const stateOf = (text: string, moved: Value[]) => ({
    numerals: numeralsIn(text),
    readings: readPassage(lonePassage(text, 0, "text"), language) ?? [],
    details: detailsIn(text, language),
    moved,
  });
  const old = stateOf(
    before.text,
    known.map(([from]) => from),
  );
  const now = stateOf(
    after.text,
    known.map(([, claim]) => claim),
  );
  const [gone = [], come = []] = [[old, now] as const, [now, old] as const].map(([own, other]) => {
    const settled = own.readings.filter(
      ({ value, written }) =>
        other.readings.some((reading) => reading.value === value) ||
        own.moved.some((moved) => moved.written === written),
    );
    const taken = [...own.details, ...settled];
    return displaced(own.numerals, other.numerals).filter(
      ({ start, written }) =>
        !taken.some((it) => start + written.length > it.start && start < it.start + it.written.length),
    );
  });
  const amountAt = ({ start }: Numeral) =>
    old.readings.find((it) => it.amount.high === undefined && start >= it.start && start < it.end);
  return replacedNumerals(gone, come).map(([from, to]) => [
    amountAt(from) ?? from,
    claimOf({ kind: "number", ...to }, after),
  ]);
}

/** The values that an edit replaced. Another notation of a value is the same value. */
export function movesIn(site: Site, edit: Edit): Move[] {
  const { before, after } = edit;
  // A changelog gains an entry like the last, which has not changed.
  if (isRecordOfChanges(after.at.topic.id)) return [];
  const known: [Value, Claim][] = [...amountsMoved(site, edit), ...detailsMoved(edit)];
  return [...known, ...numeralsMoved(edit, known)].map(([{ value, written }, claim]) => ({
    claim,
    line: after,
    from: { value, written },
    before: before.text,
    fresh: true,
  }));
}

/** Digits that changed and are no amount. */
export const isNumeral = ({ claim }: Place) => claim.kind === "number" && !isNumber(claim);
