import { derived } from "../../collections.ts";
import { fold } from "../text/fold.ts";
import { anyOf, entries, type Language } from "../languages/language.ts";

/** A number as it is written, before its unit and bound are read. */
export interface Numeral {
  start: number;
  end: number;
  value: number;
  /** The other reading of a form such as 1.248. */
  other: number | undefined;
  step: number;
  spelled: boolean;
}

const DIGITS =
  "\\d{1,3}(?:([,.' ])\\d{3})(?:\\1\\d{3}){0,4}(?:[.,]\\d{1,2})?(?!\\d)|\\d{1,2}(?:,\\d\\d){1,4},\\d{3}(?!\\d)|\\d+(?:[.,]\\d+)?";
const HAN_DIGITS = "〇一二三四五六七八九";
const HAN_SCALES: Record<string, number> = { 十: 10, 百: 100, 千: 1e3, 万: 1e4, 萬: 1e4, 億: 1e8, 亿: 1e8 };
const HAN_NUMERAL =
  "[二三四五六七八九十两兩][〇零一二三四五六七八九十百千万萬]{0,8}|一[百千万萬][〇零一二三四五六七八九十百千]{0,8}";
const SUFFIXES: Record<string, number> = { k: 1e3, K: 1e3, M: 1e6, B: 1e9 };

const tablesOf = derived(({ data, known }: Language) => {
  const numbered = (words: string, first: number, step: number) =>
    entries(known ? words : "").flatMap((spellings, index) =>
      spellings.split("/").map((word) => [word, first + index * step] as const),
    );
  const words = new Map([...numbered(data.numbers, 2, 1), ...numbered(data.tens, 30, 10)]);
  const scales = new Map(Object.entries(data.scales).map(([word, scale]) => [fold(word), scale]));
  const spelled =
    data.head === "counter"
      ? HAN_NUMERAL
      : `\\b(?:${[...words.keys()].sort((a, b) => b.length - a.length).join("|") || "(?!)"})\\b`;
  const word = data.code === "ru" ? anyOf([...words.keys()]) : spelled;
  return {
    words,
    scales,
    numeral: new RegExp(`${DIGITS}|${word}`, "g"),
    hint: new RegExp(`\\p{Nd}|${word}`, "iu"),
    scale: new RegExp(`^\\s?(${anyOf([...scales.keys()])})`),
  };
});

/** A quick test that spares most text from being read. */
export function mayHaveNumeral(text: string, language: Language): boolean {
  return tablesOf(language).hint.test(language.data.head === "last-plural" ? text : fold(text));
}

export function numeralsIn(text: string, folded: string, language: Language): Numeral[] {
  const { words, scales, numeral, scale } = tablesOf(language);
  const numerals: Numeral[] = [];
  numeral.lastIndex = 0;
  for (let match = numeral.exec(folded); match; match = numeral.exec(folded)) {
    const [written] = match;
    const spelled = written >= ":";
    const read = spelled
      ? { value: words.get(written) ?? hanValue(written), other: undefined, step: 1 }
      : digitsValue(written, language);
    const found: Numeral = { ...read, start: match.index, end: match.index + written.length, spelled };
    const rest = folded.slice(found.end, found.end + 24);
    const [compound, ones = ""] =
      (spelled && found.value >= 20 && /^(?:-| | y | e )([a-z\u0430-\u044f]+)/.exec(rest)) || [];
    const unit = ones === "one" ? 1 : (words.get(ones) ?? 10);
    const han = spelled ? undefined : /^\s?([千万萬億亿]+)(?:(\d{1,4})(千)?(?![\d,]))?/.exec(rest);
    const word = scale.exec(rest);
    const suffix = /^(?:[kKMB]| [kK])(?![A-Za-z\d²³])/.exec(text.slice(found.end, found.end + 3))?.[0];
    if (compound && unit < 10) Object.assign(found, { value: found.value + unit, end: found.end + compound.length });
    else if (han) {
      multiply(
        found,
        Array.from(han[1] ?? "").reduce((product, sign) => product * (HAN_SCALES[sign] ?? 1), 1),
        han[0],
      );
      if (han[2]) Object.assign(found, { value: found.value + Number(han[2]) * (han[3] ? 1000 : 1), step: 1 });
    } else if (word) multiply(found, scales.get(word[1] ?? "") ?? 1, word[0]);
    else if (suffix) multiply(found, SUFFIXES[suffix.trim()] ?? 1, suffix);
    numeral.lastIndex = found.end;
    numerals.push(found);
  }
  return numerals;
}

function multiply(numeral: Numeral, scale: number, written: string): void {
  numeral.value *= scale;
  numeral.step *= scale;
  numeral.other &&= numeral.other * scale;
  numeral.end += written.length;
}

function digitsValue(written: string, { data, known }: Language): Pick<Numeral, "value" | "other" | "step"> {
  const [, mark, last = ""] = /([.,])(\d+)$/.exec(written) ?? [];
  const all = Number(written.replace(/\D/g, ""));
  const decimal = { value: all / 10 ** last.length, other: undefined, step: 10 ** -last.length };
  if (!mark) return { value: all, other: undefined, step: 1 };
  if (last.length !== 3 || written.startsWith("0") || /^\d{4}/.test(written)) return decimal;
  // One mark before three digits groups thousands, unless it is the language's decimal mark: then it may be either.
  const isAmbiguous = /^\d+[.,]\d+$/.test(written) && (mark === data.decimal || !known);
  return { value: all, other: isAmbiguous ? decimal.value : undefined, step: 1 };
}

function hanValue(written: string): number {
  let total = 0;
  let section = 0;
  let digit = 0;
  for (const sign of written) {
    const scale = HAN_SCALES[sign];
    if (!scale) digit = digit * 10 + ("两兩".includes(sign) ? 2 : Math.max(0, HAN_DIGITS.indexOf(sign)));
    else if (scale < 1e4) [section, digit] = [section + (digit || 1) * scale, 0];
    else [total, section, digit] = [total + (section + digit) * scale, 0, 0];
  }
  return total + section + digit;
}
