import { groupBy, lazily, memoize, sortBy, unique } from "../../collections.ts";
import { recent } from "../../surfaces/sharing.ts";
import { escapeRegExp, fold, hasCjk, NOT_ASCII, wordsOf } from "../text/fold.ts";
import type { LanguageData } from "./data.ts";
import { de } from "./de.ts";
import { en } from "./en.ts";
import { es } from "./es.ts";
import { fr } from "./fr.ts";
import { it } from "./it.ts";
import { ja } from "./ja.ts";
import { pt } from "./pt.ts";
import { ru } from "./ru.ts";
import { zh } from "./zh.ts";

const ALL = [en, de, fr, es, pt, it, ru, ja, zh];

type ListName = { [K in keyof LanguageData]: string extends LanguageData[K] ? K : never }[keyof LanguageData];

export function entries(words: string): string[] {
  return fold(words)
    .split(",")
    .map((word) => word.trim())
    .filter(Boolean);
}

/** Letters of the alphabets that have word lists, once folded. */
export const LETTER = "a-z\\u0430-\\u044f";
export const WORD_START = `(?<![${LETTER}])`;
const IS_LETTER = new RegExp(`[${LETTER}]`);

/** The source of a pattern for any of the phrases as whole words, longest first. */
export function anyOf(phrases: string[]): string {
  const sourceOf = (phrase: string) => {
    const stem = phrase.replace(/\*$/, "");
    return (
      escapeRegExp(stem) +
      (stem !== phrase ? `[${LETTER}]*` : IS_LETTER.test(stem.at(-1) ?? "") ? `(?![${LETTER}])` : "")
    );
  };
  const kinds = groupBy(
    sortBy(unique(phrases), (phrase) => -phrase.length),
    (phrase) => IS_LETTER.test(phrase[0] ?? ""),
  );
  const sources = [...kinds].map(([isWord, same]) => `${isWord ? WORD_START : ""}(?:${same.map(sourceOf).join("|")})`);
  return sources.length > 0 ? `(?:${sources.join("|")})` : "(?!)";
}

/** A language's data, ready to match folded text. */
export class Language {
  readonly code: string;
  readonly data: LanguageData;
  /** False for a language without data, which is read with English's but trusted only in aligned wording. */
  readonly known: boolean;
  readonly stop: Set<string>;
  /** The words that give a text's language away. */
  readonly common: Set<string>;
  readonly source = memoize((list: ListName) => anyOf(entries(this.data[list])));
  readonly #anywhere = memoize((list: ListName) => new RegExp(this.source(list)));
  readonly #ending = memoize((list: ListName) => new RegExp(`${this.source(list)}\\s?$`));
  readonly #starting = memoize((list: ListName) => new RegExp(`^\\s?${this.source(list)}`));
  readonly #endings: string[];
  readonly #things: Map<string, string>;

  constructor(code: string) {
    const data = ALL.find((candidate) => candidate.code === code);
    this.code = code;
    this.data = data ?? en;
    this.known = data !== undefined;
    this.stop = new Set(entries(this.data.stop));
    this.common = new Set([...this.stop, ...entries(Object.values(this.data.time).join())]);
    this.#endings = entries(this.data.endings);
    const things = Object.entries(this.data.things);
    this.#things = new Map(things.flatMap(([thing, words]) => entries(words).map((word) => [this.stem(word), thing])));
  }

  has(list: ListName, folded: string): boolean {
    return this.#anywhere(list).test(folded);
  }

  /** The phrase of a list with which the text ends, or "". */
  ending(list: ListName, folded: string): string {
    return this.#ending(list).exec(folded.slice(-24))?.[0] ?? "";
  }

  starting(list: ListName, folded: string): string {
    return this.#starting(list).exec(folded)?.[0] ?? "";
  }

  stem(word: string): string {
    const ending = this.#endings.find((suffix) => word.endsWith(suffix) && word.length - suffix.length >= 3);
    return ending ? word.slice(0, -ending.length) : word;
  }

  /** A noun's stem, or its name in every language when it has one. */
  noun(word: string): string {
    const stem = this.stem(word);
    return this.#things.get(stem) ?? stem;
  }
}

const byCode = memoize((code: string) => new Language(code));

export const languageOf = recent((tag: string): Language => byCode(tag.toLowerCase().split(/[-_]/)[0] ?? ""));

/** Every language's phrases in one list, for text whose language says little, such as a path. */
export function inAnyLanguage(list: ListName): string {
  return anyOf(ALL.flatMap((data) => entries(data[list])));
}

const LATIN = ["en", "de", "fr", "es", "pt", "it"];
/** For each common word, a bit for each language of `LATIN` that has it. */
const ballots = lazily(() => {
  const bits = new Map<string, number>();
  for (const [place, code] of LATIN.entries())
    for (const word of languageOf(code).common) bits.set(word, (bits.get(word) ?? 0) | (1 << place));
  return bits;
});

/** How many of the words are common in each language of `LATIN`. */
function tallyOf(words: string[]): number[] {
  const tally = LATIN.map(() => 0);
  const known = ballots();
  for (const word of words)
    for (let bits = known.get(word) ?? 0, place = 0; bits > 0; bits >>= 1, place++)
      tally[place] = (tally[place] ?? 0) + (bits & 1);
  return tally;
}

/**
 * The language of a text. `expected` is its document's, and `usual` the site's, since a file such as llms.txt often
 * mixes the two. Its script and its function words overrule them only when they are clear.
 */
export function detectLanguage(text: string, expected: Language, usual = expected): Language {
  // 1万 in an English sentence is a notation, not a language.
  const isAscii = !NOT_ASCII.test(text);
  const folded = isAscii ? text.toLowerCase() : fold(text).replace(/(?<=\d)[万萬億亿千]/g, "");
  const likely = [expected, usual];
  if (/[\u3041-\u309f]/.test(folded)) return languageOf("ja");
  if (hasCjk(folded))
    return (
      likely.find(({ data }) => data.head === "counter") ?? languageOf(/[\u30a1-\u30fb]/.test(folded) ? "ja" : "zh")
    );
  if (/[\u0430-\u044f]{3}/.test(folded)) return likely.find(({ known }) => !known) ?? languageOf("ru");
  const words = wordsOf(folded);
  const tally = tallyOf(words);
  const votes = (language: Language) =>
    language.known
      ? (tally[LATIN.indexOf(language.code)] ?? words.filter((word) => language.common.has(word)).length)
      : words.length / 6;
  const latin = (language: Language) =>
    language.known && !LATIN.includes(language.code) && /[a-z]{3}\W+[a-z]{3}|\d [a-z]{4}/.test(folded)
      ? languageOf("en")
      : language;
  const hasAccents = !isAscii && /[^\P{L}\p{ASCII}]/u.test(text);
  const best = latin(
    votes(usual) + (hasAccents && expected.code === "en" ? 0.5 : 0) > votes(expected) ? usual : expected,
  );
  const most = votes(best) + (best.known ? 1 : 2);
  const top = Math.max(...tally);
  return top > most ? languageOf(LATIN[tally.indexOf(top)] ?? "") : best;
}

const CATALOG_HEADINGS = (["services", "products", "plans"] as const).map((kind) => {
  const words = anyOf(ALL.flatMap(({ catalog }) => entries(catalog[kind])));
  return [
    kind,
    new RegExp(
      `^\\W*(?:(?:${inAnyLanguage("we")}|all) ?)?${words}(?:一覧|内容| ?(?:&|and) ${words}| (?:&|and) \\w+)?\\W*$`,
    ),
  ] as const;
});

/** Whether a folded heading announces a site's services, products or plans, in any language. */
export function catalogKindOf(heading: string): string | undefined {
  return CATALOG_HEADINGS.find(([, pattern]) => pattern.test(heading))?.[0];
}
