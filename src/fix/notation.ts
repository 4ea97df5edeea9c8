// Writes the right value as a place wrote the wrong one: with its separators, suffix, unit and signs.
import { languageOf } from "../facts/languages/language.ts";
import { quantitiesIn } from "../facts/read/quantities.ts";
import { fold } from "../facts/text/fold.ts";

/** The part of a value that changes, and what it becomes. */
export interface Swap {
  from: string;
  to: string;
}

const NUMERAL = /\d{1,3}(?:([,.' \u00a0\u202f])\d{3})(?:\1\d{3})*(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)?/g;
const SCALES: [RegExp, number][] = [
  [/^k(?![a-z])|^ ?thousand|^千/, 1e3],
  [/^[万萬]/, 1e4],
  [/^m(?![a-z])|^ ?(?:million|mio\b)/, 1e6],
  [/^[億亿]/, 1e8],
  [/^ ?billion/, 1e9],
];
const LANGUAGES = "en de fr es pt it ru ja zh".split(" ");

interface Written {
  text: string;
  value: number;
  group: string;
  point: string;
  decimals: number;
  scale: number;
  /** The letters that scale it, such as `K`. */
  suffix: string;
}

function numeralsOf(written: string): Written[] {
  const folded = fold(written);
  return [...folded.matchAll(NUMERAL)].map(({ 0: digits, 1: separator = "", index }) => {
    const group = digits.startsWith("0") ? "" : separator;
    const [whole = "", point = "", fraction = ""] = (group ? digits.replaceAll(group, "") : digits).split(/([.,])/);
    const end = index + digits.length;
    // A small m is a metre or a minute.
    const [pattern, scale = 1] =
      written[end] === "m" && !/^mi[lo]/.test(folded.slice(end))
        ? []
        : (SCALES.find(([own]) => own.test(folded.slice(end))) ?? []);
    const suffix = written.slice(end, end + (pattern?.exec(folded.slice(end))?.[0].length ?? 0));
    const value = Number(`${whole}.${fraction || 0}`) * scale;
    return { text: written.slice(index, end), value, group, point, decimals: fraction.length, scale, suffix };
  });
}

function unitOf(written: string): { dimension: string; factor: number } | undefined {
  for (const code of LANGUAGES) {
    const [quantity] = quantitiesIn(written, fold(written), languageOf(code));
    if (quantity?.dimension) return { dimension: quantity.dimension, factor: quantity.amount.factor };
  }
  return undefined;
}

const isShort = (value: number, decimals: number) =>
  Math.abs(value * 10 ** decimals - Math.round(value * 10 ** decimals)) < 1e-6;

function swapOf(old: Written, value: number, right: Written): Swap | undefined {
  const keepsScale = old.scale === 1 || (value >= old.scale && isShort(value / old.scale, 2));
  const shown = keepsScale ? value / old.scale : value;
  const needed = [0, 1, 2, 3, 4].find((decimals) => isShort(shown, decimals));
  if (needed === undefined) return undefined;
  // Cents are kept, and a lone decimal is not padded.
  const decimals =
    old.scale === 1 && old.decimals === 2
      ? Math.max(2, needed)
      : Math.max(needed, needed && right.scale === 1 ? right.decimals : 0);
  const [whole = "", fraction] = shown.toFixed(decimals).split(".");
  const point = old.point || { ".": ",", ",": "." }[old.group] || right.point || ".";
  const digits = whole.replace(/\B(?=(?:\d{3})+$)/g, old.group) + (fraction ? point + fraction : "");
  const zero = old.text.charCodeAt(0) - Number(fold(old.text)[0]);
  const to = digits.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
  return keepsScale ? { from: old.text, to } : { from: old.text + old.suffix, to };
}

function amountSwap(written: string, right: string): Swap | undefined {
  const [[old, ...others], [now, ...more]] = [numeralsOf(written), numeralsOf(String(countIn(right) ?? right))];
  if (!now || more.length + others.length > 0) return undefined;
  if (!old) {
    const spelled = countIn(written);
    return spelled === undefined
      ? undefined
      : { from: written, to: spelled === now.value ? written : now.text + now.suffix };
  }
  const [ours, theirs] = [unitOf(written), unitOf(right)];
  if (ours && theirs && ours.dimension !== theirs.dimension) return undefined;
  const value = ours && theirs ? (now.value * theirs.factor) / ours.factor : now.value;
  // Half a day is better said in the owner's own words.
  return ours && theirs && ours.factor !== theirs.factor && !isShort(value, 0) ? undefined : swapOf(old, value, now);
}

/** The value of a number that is one word. It is read as an amount only before a noun. */
function countIn(word: string): number | undefined {
  const phrase = `${word} books`;
  const readings = /^\p{L}+$/u.test(word)
    ? LANGUAGES.flatMap((code) => quantitiesIn(phrase, fold(phrase), languageOf(code)))
    : [];
  return readings.find(({ end }) => end === word.length)?.amount.value;
}

const VERSION = /^v?(\d+\.\d{1,2}\.\d+\S*)$/;
const PHONE = /^\+?[\d\s().-]{9,}$/;

/**
 * What to change in `written` so that it says `right`, or undefined when that takes more than a value. `was` is what
 * the place that has `right` said before.
 */
export function swapFor(written: string, right: string, was?: string): Swap | undefined {
  const whole = { from: written, to: right };
  const version = VERSION.exec(right)?.[1] ?? (VERSION.test(written) ? /^v?(\d[\d.]*)$/.exec(right)?.[1] : undefined);
  if (version) return /^v?\d[\w.-]*$/.test(written) ? { from: written.replace(/^v/, ""), to: version } : undefined;
  if (written.includes("@") && right.includes("@")) return whole;
  const isPhone = [written, right].every((own) => PHONE.test(own) && /^[+(0]|\d-/.test(own));
  if (isPhone) {
    const digits = right.match(/\d/g) ?? [];
    const fits = digits.length === written.match(/\d/g)?.length && written.startsWith("+") === right.startsWith("+");
    return fits ? { from: written, to: written.replace(/\d/g, () => digits.shift() ?? "") } : whole;
  }
  const isAmount = [written, right].every(
    (own) => (own.match(/\p{L}{2,}/gu)?.length ?? 0) <= 2 && numeralsOf(own).length <= 1,
  );
  const amount = isAmount ? amountSwap(written, right) : undefined;
  return amount ?? (written === was ? whole : undefined);
}
