// Writes the right value as a place wrote the wrong one: with its separators, suffix, unit and signs.
import { sortBy } from "../collections.ts";
import { languageOf } from "./languages/language.ts";
import { numeralsIn } from "./read/numerals.ts";
import { quantitiesIn } from "./read/quantities.ts";
import { isMoney } from "./read/units.ts";
import { fold, hasCjk } from "./text/fold.ts";

/** The part of a value that changes, and what it becomes. */
export interface Swap {
  from: string;
  to: string;
}

const LANGUAGES = "en de fr es pt it ru ja zh".split(" ").map((code) => languageOf(code));

/** One way to read the numeral of a value. */
interface Written {
  text: string;
  value: number;
  group: string;
  point: string;
  decimals: number;
  scale: number;
  /** The letters that scale it, such as `K`. */
  suffix: string;
  /** The other letters and currency signs of the value, folded. */
  words: string;
}

/** None unless the value has just one numeral, and two for a form such as 1.248. */
function readingsOf(written: string): Written[] {
  const folded = fold(written).replace(/\s/g, " ");
  // A value's language is not known here. The one that reads furthest knows its scale word.
  const [[numeral, second] = []] = sortBy(
    LANGUAGES.map((language) => numeralsIn(written, folded, language).filter(({ spelled }) => !spelled)),
    ([first]) => -(first?.end ?? 0),
  );
  if (!numeral || second) return [];
  const { start, end } = numeral;
  const digits = /^[\d.,' ]*\d/.exec(folded.slice(start, end))?.[0] ?? "";
  const [text, suffix] = [written.slice(start, start + digits.length), written.slice(start + digits.length, end)];
  const [bare] = numeralsIn(digits, digits, languageOf("und"));
  if (!bare || /\d/.test(fold(suffix))) return [];
  const scale = Math.round(numeral.step / bare.step);
  const words = (folded.slice(0, start) + folded.slice(end)).replace(/[^\p{L}\p{Sc}%]/gu, "");
  const reading = (value: number, decimals: number): Written => ({
    text,
    value: value * scale,
    group: /\P{Nd}/u.exec(decimals ? text.slice(0, -decimals - 1) : text)?.[0] ?? "",
    point: decimals ? digits.charAt(digits.length - decimals - 1) : "",
    decimals,
    scale,
    suffix,
    words,
  });
  const usual = reading(bare.value, Math.round(Math.abs(Math.log10(bare.step))));
  if (bare.other === undefined) return [usual];
  return /\.\d+ ?%/.test(folded) ? [reading(bare.other, 3)] : [usual, reading(bare.other, 3)];
}

/** The unit of a value that is an amount and no more: not "$144/year". */
function unitOf(written: string): { dimension: string; factor: number } | undefined {
  for (const language of LANGUAGES) {
    const [quantity] = quantitiesIn(written, fold(written), language);
    if (quantity?.dimension && !/\p{L}/u.test(written.slice(quantity.end)))
      return { dimension: quantity.dimension, factor: quantity.amount.factor };
  }
  return undefined;
}

/** What the right number is to be multiplied by in this place, when the two are known to be of one kind. */
function factorOf(written: string, right: string, old: Written, now: Written): number | undefined {
  if (old.words === now.words) return 1;
  const [ours, theirs] = [unitOf(written), unitOf(right)];
  if (ours && theirs) return ours.dimension === theirs.dimension ? theirs.factor / ours.factor : undefined;
  // A small m may be metres, minutes or millions.
  if (now.words === "") return (ours && !old.words.endsWith("m")) || hasCjk(old.words) ? 1 : undefined;
  return old.words === "" && theirs && (isMoney(theirs.dimension) || theirs.dimension === "%") ? 1 : undefined;
}

const isShort = (value: number, decimals: number) =>
  Math.abs(value * 10 ** decimals - Math.round(value * 10 ** decimals)) < 1e-6;

function swapOf(old: Written, value: number, right: Written, written: string): Swap | undefined {
  if (value === old.value) return { from: old.text, to: old.text };
  const keepsScale = old.scale === 1 || (value >= old.scale && isShort(value / old.scale, 2));
  const shown = keepsScale ? value / old.scale : value;
  const needed = [0, 1, 2, 3, 4].find((decimals) => isShort(shown, decimals));
  if (needed === undefined) return undefined;
  // Cents are kept, and a lone decimal is not padded.
  const decimals =
    old.scale === 1 && old.decimals === 2
      ? Math.max(2, needed)
      : Math.max(needed, (needed || old.decimals) && right.scale === 1 ? right.decimals : 0);
  const [whole = "", fraction] = shown.toFixed(decimals).split(".");
  // A bare number may be a literal of JSON or of a program, where a comma would break it.
  const point = old.point || { ".": ",", ",": "." }[old.group] || (written !== old.text && right.point) || ".";
  const digits = whole.replace(/\B(?=(?:\d{3})+$)/g, old.group) + (fraction ? point + fraction : "");
  const zero = old.text.charCodeAt(0) - Number(fold(old.text)[0]);
  const to = digits.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
  return keepsScale ? { from: old.text, to } : { from: old.text + old.suffix, to };
}

function amountSwap(written: string, right: string): Swap | undefined {
  const rights = readingsOf(String(countIn(right) ?? right));
  const spelled = countIn(written);
  const [first] = rights;
  if (spelled !== undefined && first)
    return { from: written, to: spelled === first.value ? written : first.text + first.suffix };
  // Of the ways to read the two, the one that is meant brings them nearest.
  const [pair] = sortBy(
    readingsOf(written).flatMap((old) => rights.map((now) => ({ old, now }))),
    ({ old, now }) => Math.round(Math.abs(Math.log10((old.value || 1) / (now.value || 1))) * 1000),
  );
  const factor = pair && factorOf(written, right, pair.old, pair.now);
  if (!pair || factor === undefined) return undefined;
  const value = pair.now.value * factor;
  // Half a day is better said in the owner's own words.
  return factor !== 1 && !isShort(value, 0) ? undefined : swapOf(pair.old, value, pair.now, written);
}

/** The value of a number that is one word. */
function countIn(word: string): number | undefined {
  const numerals = LANGUAGES.flatMap((language) => numeralsIn(word, fold(word), language));
  return numerals.find(({ spelled, start, end }) => spelled && start === 0 && end === word.length)?.value;
}

const VERSION = /^v?(\d+\.\d{1,2}\.\d+\S*)$/;
const PHONE = /^\+?[\d\s().-]{9,}$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
/** Days and hours that have the shape of a phone number. */
const DAY_OR_HOURS = /^(?:\d{4}-\d\d-\d\d|\d\d?[.-]\d\d?[.-](?:19|20)\d\d|\d\d?\.\d\d ?- ?\d\d?\.\d\d)$/;

/**
 * What to change in `written` so that it says `right`, or undefined when that takes more than a value. `was` is what
 * the place that has `right` said before.
 */
export function swapFor(written: string, right: string, was?: string): Swap | undefined {
  const whole = { from: written, to: right };
  const version = VERSION.exec(right)?.[1] ?? (VERSION.test(written) ? /^v?(\d[\d.]*)$/.exec(right)?.[1] : undefined);
  if (version) return /^v?\d[\w.-]*$/.test(written) ? { from: written.replace(/^v/, ""), to: version } : undefined;
  if (written.includes("@") && right.includes("@")) return whole;
  if (ISO_DAY.test(written) && ISO_DAY.test(right)) return whole;
  const isPhone = [written, right].every((own) => PHONE.test(own) && /^[+(0]|\d-/.test(own) && !DAY_OR_HOURS.test(own));
  if (isPhone) {
    const digits = right.match(/\d/g) ?? [];
    const fits = digits.length === written.match(/\d/g)?.length && written.startsWith("+") === right.startsWith("+");
    return fits ? { from: written, to: written.replace(/\d/g, () => digits.shift() ?? "") } : whole;
  }
  return amountSwap(written, right) ?? (written === was ? whole : undefined);
}
