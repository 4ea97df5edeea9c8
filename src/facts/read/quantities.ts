import { derived } from "../../collections.ts";
import type { Amount } from "./amount.ts";
import { hasCjk } from "../text/fold.ts";
import { anyOf, entries, LETTER, type Language } from "../languages/language.ts";
import { type Numeral, numeralsIn } from "./numerals.ts";
import { isMoney, unitAfter, unitBefore } from "./units.ts";

/** A number with its unit and bound. */
export interface Quantity {
  /** The value as written, with its currency or unit. */
  start: number;
  end: number;
  /** The same with the words of its bound. */
  from: number;
  to: number;
  amount: Amount;
  dimension: string;
  spelled: boolean;
}

/** Digits that name or date something: addresses, dates, times, versions, phone numbers and 24/7. */
const NOT_QUANTITIES = new RegExp(
  [
    "(?:https?://|www\\.)\\S+|(?<![\\w.+-])[\\w.+-]{1,64}@[\\w.-]+",
    "\\d{4}\\s?年\\s?\\d{1,2}\\s?月(?:\\s?\\d{1,2}\\s?日)?|\\d{1,2}月(?:\\d{1,2}日)?|(?:19|20)\\d\\d\\s?年|\\d{1,2}[時时点點](?![間间])(?:\\d+分)?",
    "(?<![\\d.,])(?:\\d{1,4}[-/]\\d{1,2}[-/]\\d{1,4}|\\d{1,4}\\.\\d{1,2}(?:\\.\\d{1,4})+)(?!\\d)",
    "(?<!\\d)\\d{1,2}(?::\\d\\d)+(?:\\s?[ap]\\.?m\\b)?|(?<!\\d)\\d{1,2}(?:\\.\\d\\d)?\\s?(?:[ap]\\.?m\\b|uhr\\b)|(?<!\\d)\\d{1,2}h(?:\\d\\d|\\s?(?:[-–]|as?)\\s?\\d{1,2}h)",
    "\\+\\d{1,3}(?:[ .()-]{1,2}\\d{1,5}){3,6}|(?<![\\d,.])\\(?\\d{2,4}\\)?[ -]\\d{2,4}-\\d{3,4}|(?<![\\d,. ] ?\\d?)0\\d+(?:[ ./-]\\d{2,8}){1,5}",
    "24\\s?[/x]\\s?7|24h?/24|7j?/7",
    // Several settings or sizes in a row, of which the noun after them counts none.
    "(?<![\\d.,])\\d+(?: / \\d+){2,}",
    "第\\s?\\d+|\\d+\\s?[条條項号號]",
  ].join("|"),
  "g",
);
const GLUED_BEFORE = new RegExp(`(?:[${LETTER}\\d_#§№^=]|[${LETTER}][-./]|[#§№] |\\d[.:]|[ €$£]/)$`);
const GLUED_AFTER = new RegExp(`^(?:[${LETTER}]{1,3}(?![${LETTER}])|[${LETTER}]+\\d|[_ºª]|[.:]\\d|\\([a-z\\d]\\))`);
const DASH = /^\s?[-–—~〜]\s?$/;

/** A day beside its month's name, with or without a year. Without its capital, "may" is a verb. */
const dayPatternOf = derived(({ data, known }: Language) => {
  const month = anyOf(entries(data.months).flatMap((spellings) => spellings.split("/")));
  // In a language without data, a word between a day and a year is a month.
  const unknown = known ? "" : "|\\p{L}{3,12}\\.? (?:19|20)\\d\\d";
  const day = "(?<![\\d.,$€£])(?:[12]\\d|3[01]|0?[1-9])(?:st|nd|rd|th|er)?";
  const days = `${day}(?:\\.?\\s?[-–]\\s?${day})?`;
  return new RegExp(`${days}\\.? (?:de |of )?(?:${month}${unknown})|${month}\\.? ${days}(?![\\d%+]|[.,]\\d)`, "gu");
});

const blank = (found: string) => "\0".repeat(found.length);

export function quantitiesIn(text: string, folded: string, language: Language): Quantity[] {
  const masked = folded
    .replace(NOT_QUANTITIES, blank)
    .replace(dayPatternOf(language), (found: string, at: number) =>
      /\bmay\b/.test(text.slice(at, at + found.length)) ? found : blank(found),
    );
  const numerals = numeralsIn(text, masked, language);
  const quantities: Quantity[] = [];
  for (let index = 0; index < numerals.length; index++) {
    const first = numerals[index] as Numeral;
    const next = numerals[index + 1];
    const join =
      next && next.start - first.end < 12
        ? joinOf(masked.slice(first.end, next.start), first, next, language)
        : undefined;
    if (join) index++;
    const quantity = read(text, masked, first, join ? next : undefined, join, language);
    if (quantity) quantities.push(quantity);
  }
  return quantities;
}

type Join = "range" | "fraction" | "other";

function joinOf(gap: string, first: Numeral, second: Numeral, language: Language): Join | undefined {
  const bare = gap.slice(unitAfter(gap, language)?.length ?? 0, gap.length - (unitBefore(gap, language)?.length ?? 0));
  if (/^\s?[x×]\s?$/.test(gap) || /^\s?(?:→|->|=>)\s?$/.test(bare)) return "other";
  const isWord = (list: "to" | "and" | "outOf") =>
    bare.trim() !== "" && language.starting(list, bare).length === bare.trimEnd().length;
  if (DASH.test(bare) || isWord("to"))
    return first.value < second.value || first.step < second.step ? "range" : "other";
  if (bare === gap && isWord("and") && first.value < second.value) return "range";
  if (bare === gap && (/^\s?\/\s?$/.test(gap) || isWord("outOf")))
    return first.value <= second.value ? "fraction" : "other";
  return undefined;
}

function read(
  text: string,
  folded: string,
  first: Numeral,
  second: Numeral | undefined,
  join: Join | undefined,
  language: Language,
): Quantity | undefined {
  const last = second ?? first;
  const leading = unitBefore(folded.slice(Math.max(0, first.start - 6), first.start), language);
  const start = first.start - (leading?.length ?? 0);
  const ahead = (offset: number) => folded.slice(offset, offset + 32);
  const signOf = (offset: number) =>
    /^(?:\+|\s\+(?![\s\w$]*\d))(?![+\d])|^[多余餘]/.exec(ahead(offset))?.[0].length ?? 0;
  let end = last.end + signOf(last.end);
  let isFloor = end > last.end;
  const trailing = trailingUnit(text.slice(end, end + 32), ahead(end), language);
  const unit = leading ?? trailing;
  if (trailing && (!leading || trailing.dimension === leading.dimension)) end += trailing.length;
  if (unit && signOf(end) === 1) [end, isFloor] = [end + 1, true];

  const before = folded.slice(Math.max(0, start - 32), start);
  if (
    join === "other" ||
    first.value === 0 ||
    first.value > 1e15 ||
    GLUED_BEFORE.test(before) ||
    /(?:^|\s)-$|\0\s?[-–]\s?$/.test(before)
  )
    return undefined;
  if (!unit && !isFloor && isName(text, folded, first, last, language)) return undefined;
  if (
    first.spelled &&
    hasCjk(text.slice(first.start, first.end)) &&
    !unit &&
    !language.starting("counters", ahead(end))
  )
    return undefined;

  const { bound, lead, trail } = boundOf(before, ahead(end), language);
  const isRating =
    join === "fraction" && [5, 10].includes(last.value) && (first.step < 1 || unit?.dimension === "rating");
  const factor = unit?.factor ?? 1;
  // In "1-2 million" the scale belongs to both ends.
  const scale =
    join === "range" && last.step >= 100 && first.step <= 1 && first.value * 1000 <= last.value * 10
      ? 1000 ** Math.floor(Math.log10(last.value) / 3)
      : 1;
  const amount: Amount = {
    bound: join === "range" ? "range" : isFloor ? "min" : bound,
    value: first.value * factor * scale,
    high: join === "range" ? last.value * factor : undefined,
    whole: join === "fraction" && !isRating ? last.value : undefined,
    other: first.other && first.other * factor,
    step: first.step * factor,
    factor,
  };
  const starred = isRating || unit?.dimension === "rating";
  const dimension = starred
    ? amount.value <= 10
      ? `rating of ${isRating ? last.value : 5}`
      : ""
    : (unit?.dimension ?? "");
  // A count of stars is a count, and keeps its noun.
  if (starred && !dimension && trailing) end -= trailing.length;
  if (isMoney(dimension) && bound === "exact" && /\bfrom\s$/.test(before)) amount.bound = "min";
  return { start, end, from: start - lead, to: end + trail, amount, dimension, spelled: first.spelled };
}

function trailingUnit(text: string, folded: string, language: Language): ReturnType<typeof unitAfter> {
  const unit = unitAfter(folded, language);
  if (!unit) return undefined;
  // A sign between two numbers belongs to the second, and "ML" is not millilitres.
  if (isMoney(unit.dimension)) return /^ \S{0,2}[$£¥] ?\d|^ €\d/.test(folded) ? undefined : unit;
  return /^[\s-]?[A-Z]{1,2}$/.test(text.slice(0, unit.length)) && !["size", "times", "power"].includes(unit.dimension)
    ? undefined
    : unit;
}

/** A year, a step, or part of a name such as "Windows 11" or "3D". */
function isName(text: string, folded: string, first: Numeral, last: Numeral, language: Language): boolean {
  const written = folded.slice(first.start, first.end);
  const after = folded.slice(last.end, last.end + 16);
  if (GLUED_AFTER.test(after) || /^0\d|^(?:19[5-9]|20[1-4])\d$|^200[1-9]$/.test(written)) return true;
  if (/^[.)]\s/.test(after) && isListed(first, folded)) return true;
  if (isIdentifier(text, folded, first, language)) return true;
  // A section's number, as in "3.1 Corners".
  if (
    /^\d\d?\.\d\d?$/.test(written) &&
    first === last &&
    (language.data.decimal === "," || /^\.? ?[\p{Lu}\u3041-\u9fff]/u.test(text.slice(last.end, last.end + 3)))
  )
    return true;
  if (first.spelled || hasCjk(after.slice(0, 2)) || /\D/.test(written.replace(/^\d+\.\d\d?$/, "0"))) return false;
  const [, opening, word] =
    /(^|[^\s]\s+|[(\n-])(\p{Lu}[\p{L}\d]*) $/u.exec(text.slice(Math.max(0, first.start - 32), first.start)) ?? [];
  if (!word || language.stop.has(word.toLowerCase())) return false;
  const startsSentence = !/[\p{L}\d,]/u.test(opening ?? "");
  const isTitleCase = /^ \p{Lu}\p{Ll}/u.test(text.slice(last.end, last.end + 3));
  return /^.+\p{Lu}/u.test(word)
    ? !/^ \p{Lu}{3}/u.test(text.slice(last.end, last.end + 4))
    : !startsSentence && !isTitleCase && language.data.head !== "capital";
}

/** "(2) Pack" and "3. Sail" number a list, but "Rooms (12) and suites" gives a count. */
function isListed({ start, end }: Numeral, folded: string): boolean {
  const before = folded.slice(Math.max(0, start - 3), start);
  return /^\(?$|\n\(?$/.test(before) || (/[:;] $/.test(before) && folded[end] === ")") || /[:;.] \($/.test(before);
}

/** The number of a clause, a licence or a postal district. */
function isIdentifier(text: string, folded: string, { start, end, spelled }: Numeral, language: Language): boolean {
  if (spelled) return false;
  const from = Math.max(0, start - 24);
  const [before, after] = [text.slice(from, start), text.slice(end, end + 4)];
  const countsSomething = /^ \p{Ll}{3}/u.test(after) && !language.starting("stop", folded.slice(end, end + 12));
  return (
    (!countsSomething && language.ending("identifiers", folded.slice(from, start)) !== "") ||
    /\p{Lu}{2}[-/]\p{Lu}{2,4}:? $/u.test(before) ||
    (/^\d{5}$/.test(folded.slice(start, end)) &&
      !folded.slice(start, end).endsWith("000") &&
      /^ \p{Lu}\p{Ll}/u.test(after) &&
      /(?:^|[,\n·|] ?|\d )$/.test(before))
  );
}

const SIGNS = [
  ["min", "atLeast", "atLeastAfter", /(?:[>≥]=?\s?|(?<![\w)]\s?)\+)$/],
  ["max", "atMost", "atMostAfter", /[<≤]=?\s?$/],
  ["about", "about", "aboutAfter", /[~≈]\s?$/],
] as const;

function boundOf(before: string, after: string, language: Language) {
  const counter = language.starting("counters", after);
  let best = { bound: "exact" as Amount["bound"], lead: 0, trail: 0 };
  for (const [bound, leading, trailing, sign] of SIGNS) {
    const lead = (language.ending(leading, before) || (sign.exec(before)?.[0] ?? "")).length;
    const afterCounter =
      language.data.head === "counter" && language.starting(trailing, after.slice(counter.length || 1));
    const trail = language.starting(trailing, after).length;
    // The longest phrase decides: "no more than" is not "more than".
    if (lead + trail > best.lead + best.trail || (afterCounter && best.bound === "exact"))
      best = { bound, lead, trail };
  }
  return best;
}
