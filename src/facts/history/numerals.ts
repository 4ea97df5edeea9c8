// Digits that are no amount, version, date or contact: a postcode, an hour, an end of a range, a part of a name.
import { groupBy, uniqueBy } from "../../collections.ts";
import { CJK, fold } from "../text/fold.ts";

export interface Numeral {
  /** Its digits alone. */
  value: string;
  /** A lone digit is written with the letters that it is joined to, as in "6pm" and "v2". */
  written: string;
  start: number;
  /** The words and signs on each side, nearest first, with digits masked. */
  left: string[];
  right: string[];
}

const TOKEN = new RegExp(`\\d+(?:[.,:]\\d+)*|[${CJK}]|(?:(?![${CJK}])\\p{L})+|[\\p{Sc}%+]`, "gu");
const YEAR = /^(?:19|20)\d\d$/;
const REACH = 3;
const MOST_A_LINE = 60;

const isDigits = (token: string) => /^\d/.test(token);

export function numeralsIn(text: string): Numeral[] {
  const folded = fold(text).replace(/\S*(?:\/\/|\.[a-z]{2,4}\/)\S*/g, (address) => " ".repeat(address.length));
  const tokens = [...folded.matchAll(TOKEN)];
  const masked = tokens.map(([token]) => (isDigits(token) ? "#" : token));
  const numerals = tokens.flatMap(({ 0: digits, index }, at): Numeral[] => {
    if (!isDigits(digits) || YEAR.test(digits)) return [];
    const joined = (pattern: RegExp, side: string) => (digits.length === 1 && pattern.exec(side)?.[0].length) || 0;
    const start = index - joined(/(?<![a-z])[a-z]$/, folded.slice(Math.max(0, index - 2), index));
    const end = index + digits.length + joined(/^[a-z]{1,2}\b/, folded.slice(index + 1, index + 4));
    return [
      {
        value: digits.replace(/[.,:]00?$|\D/g, "").replace(/^0+(?=\d)/, ""),
        written: text.slice(start, end),
        start,
        left: masked.slice(Math.max(0, at - REACH), at).reverse(),
        right: masked.slice(at + 1, at + 1 + REACH),
      },
    ];
  });
  return numerals.length > MOST_A_LINE ? [] : numerals;
}

/** The items of `own` whose value `others` has fewer of. */
export function surplus<T extends { value: string }>(own: T[], others: T[]): T[] {
  const theirs = groupBy(others, ({ value }) => value);
  return [...groupBy(own, ({ value }) => value)].flatMap(([value, same]) =>
    same.length > (theirs.get(value)?.length ?? 0) ? same : [],
  );
}

/** How many tokens two things have alike on one side. The end of a line is as good as a token. */
export function runOf(ours: string[], theirs: string[], most: number): number {
  const differs = Array.from({ length: most }, (_, at) => ours[at] === theirs[at]).indexOf(false);
  return differs === -1 ? most : differs;
}

type Setting = Pick<Numeral, "value" | "left" | "right">;

function wordsAroundBoth(a: Setting, b: Setting): number {
  const wordsOn = (side: "left" | "right") => a[side].slice(0, runOf(a[side], b[side], REACH));
  return [...wordsOn("left"), ...wordsOn("right")].filter((token) => token !== "#").length;
}

/** The items that the other state lacks, and those whose words it gives to another value while it has theirs elsewhere. */
export function displaced<T extends Setting>(own: T[], others: T[]): T[] {
  const lacking = new Set(surplus(own, others));
  const fitOf = (item: T, isEqual: boolean) =>
    Math.max(
      1,
      ...others.map((other) => ((other.value === item.value) === isEqual ? wordsAroundBoth(item, other) : 0)),
    );
  return own.filter((item) => lacking.has(item) || fitOf(item, false) > fitOf(item, true));
}

/** Each numeral that is gone with the one that has come between the same words. */
export function replacedNumerals(gone: Numeral[], come: Numeral[]): [Numeral, Numeral][] {
  const pairs = gone.flatMap((old) =>
    come.flatMap((now) => {
      const [left, right] = [runOf(old.left, now.left, REACH), runOf(old.right, now.right, REACH)];
      const isNamed = /^\p{L}/u.test(old.written) && old.written[0] === now.written[0];
      const fits = (right > 0 && left + right > 1) || isNamed;
      return fits && old.value !== now.value ? { old, now, fit: left + right } : [];
    }),
  );
  pairs.sort((a, b) => b.fit - a.fit);
  return uniqueBy(
    uniqueBy(pairs, ({ old }) => old),
    ({ now }) => now,
  ).map(({ old, now }) => [old, now]);
}
