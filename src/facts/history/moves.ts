import { derived, groupBy, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Claim } from "../claim.ts";
import { inAnyLanguage } from "../languages/language.ts";
import { type NumberClaim, numberClaimsOf } from "../read/number-claims.ts";
import { type Reading, readPassage } from "../read/readings.ts";
import { isMoney } from "../read/units.ts";
import { fold } from "../text/fold.ts";
import { languageOfText } from "../text/texts.ts";
import { isRecordOfChanges } from "../text/topics.ts";
import { type Edit, tokensIn } from "./alignment.ts";
import { claimOf, detailsIn } from "./details.ts";
import { isLink, type Line, type Place } from "./lines.ts";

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

/** A date among a few words, or beside "updated", says when something was written. Each page has its own. */
const isStamp = (line: Line) =>
  tokensIn(line.text).length <= LONGEST_STAMP || STAMPED.test(fold(`${line.text} ${line.context}`));

const claimsByPassageOf = derived((site: Site) =>
  groupBy(numberClaimsOf(site), ({ text }) => text.source ?? text.passage),
);

/** The items of `own` whose value `others` has fewer of. */
function surplus<T>(own: T[], others: T[], valueOf: (item: T) => string): T[] {
  const theirs = groupBy(others, valueOf);
  return [...groupBy(own, valueOf)].flatMap(([value, same]) =>
    same.length > (theirs.get(value)?.length ?? 0) ? same : [],
  );
}

/** How far two readings stand in the same words. At 2 or more, one has replaced the other. */
function fitOf(old: Reading, now: Reading, isOnlyPair: boolean): number {
  if (old.dimension !== now.dimension && !(isMoney(old.dimension) && isMoney(now.dimension))) return 0;
  const run = (side: "left" | "right") => {
    const differs = [0, 1, 2, 3].findIndex((at) => old[side][at] !== now[side][at]);
    return differs === -1 ? 4 : differs;
  };
  const [left, right] = [run("left"), run("right")];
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
  const [gone, come] = [surplus(olds, readings, ({ value }) => value), surplus(readings, olds, ({ value }) => value)];
  const pairs = gone.flatMap((old) =>
    claims
      .filter(({ reading }) => come.includes(reading))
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

/** The values that an edit replaced. Another notation of a value is the same value. */
export function movesIn(site: Site, edit: Edit): Move[] {
  const { before, after } = edit;
  const moveOf = ({ value, written }: Value, claim: Claim): Move => ({
    claim,
    line: after,
    from: { value, written },
    before: before.text,
    fresh: true,
  });
  // A changelog gains an entry like the last, which has not changed.
  if (isRecordOfChanges(after.at.topic.id)) return [];
  const language = languageOfText(after.at);
  const [olds, nows] = [detailsIn(before.text, language), detailsIn(after.text, language)];
  const come = groupBy(
    surplus(nows, olds, ({ value }) => value),
    ({ kind }) => kind,
  );
  const details = [
    ...groupBy(
      surplus(olds, nows, ({ value }) => value),
      ({ kind }) => kind,
    ),
  ].flatMap(([kind, gone]) => {
    const same = come.get(kind);
    return same?.length === gone.length &&
      !(kind === "date" && (isStamp(after) || isLink(after))) &&
      edit.likeness >= 0.5
      ? same.map((now, at) => moveOf(gone[at] ?? now, claimOf(now, after)))
      : [];
  });
  return [...amountsMoved(site, edit).map(([old, claim]) => moveOf(old, claim)), ...details];
}
