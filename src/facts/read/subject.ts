import { CJK, fold, hasCjk, wordsOf } from "../text/fold.ts";
import { entries, type Language, languageOf } from "../languages/language.ts";
import { periodIn } from "./units.ts";

/** What a number counts or measures. */
export interface Subject {
  /** The noun's stem, or "" when there is none. */
  head: string;
  /** The stems of the other words, sorted. */
  modifiers: string[];
  /** As it is written. */
  name: string;
  /** How much of the text it took. */
  length: number;
}

export const NO_SUBJECT: Subject = { head: "", modifiers: [], name: "", length: 0 };

const LONGEST_PHRASE = 6;
const PHRASE_WORD = new RegExp(
  `[\\s-]?((?:(?![${CJK}])[\\p{L}\\p{M}\\d])+(?:(?:[-&]|\\.(?=\\w))(?:(?![${CJK}])[\\p{L}\\d])+)*)'?`,
  "uy",
);
const IRREGULAR_PLURAL = /^(?:people|children|staff|men|women|feet|criteria|media|personnel)$/;
const RUSSIAN_ADJECTIVE = /(?:ых|их|ые|ие|ыи|ое|ая|ыми|ими|ого)$/;

interface Word {
  folded: string;
  written: string;
  end: number;
}

/** Reads the noun phrase with which `text` starts. After a unit, its noun need not be plural. */
export function subjectAfter(text: string, folded: string, language: Language, measured: boolean): Subject {
  if (hasCjk(folded.slice(0, 2))) return counted(text, folded, language, measured);
  const grammar = alphabetic(language);
  const of = measured || grammar.data.head === "first" ? grammar.starting("of", folded).length : 0;
  const words = phrase(text, folded, of, grammar);
  if (!grammar.known) return build(words.slice(0, 1), 0, grammar, text);
  switch (grammar.data.head) {
    case "first":
      return build(words.slice(0, 3), 0, grammar, text);
    case "capital": {
      const noun = words.findIndex(({ written }) => /^\p{Lu}/u.test(written));
      return build(words.slice(0, noun + 1), noun, grammar, text);
    }
    case "after-adjectives": {
      const noun = words.findIndex((word) => !RUSSIAN_ADJECTIVE.test(word.folded));
      return build(words.slice(0, noun + 1), noun, grammar, text);
    }
    default: {
      let noun = words.findIndex(isPlural);
      // A capital after a noun in lower case begins a caption of its own.
      const goesOn = (next: Word | undefined) =>
        isPlural(next) && !(/^\p{Ll}/u.test(words[noun]?.written ?? "") && /^\p{Lu}\p{Ll}/u.test(next?.written ?? ""));
      while (noun !== -1 && goesOn(words[noun + 1])) noun++;
      const isAcronym = words.length > 0 && /^\p{Lu}{2,5}$/u.test(words[0]?.written ?? "");
      if (noun === -1 && (measured || folded.startsWith("-"))) noun = Math.min(words.length, 3) - 1;
      if (noun === -1 && isAcronym) noun = 0;
      return withPartner(build(words.slice(0, noun + 1), noun, grammar, text), text, folded, grammar);
    }
  }
}

/** "190 sources and destinations" counts neither alone. */
function withPartner(subject: Subject, text: string, folded: string, language: Language): Subject {
  const joint = subject.head && language.starting("and", folded.slice(subject.length));
  const [partner] = joint ? phrase(text, folded, subject.length + joint.length, language) : [];
  if (!partner || !isPlural(partner)) return subject;
  const name = subject.name + text.slice(subject.length, partner.end);
  return { ...subject, head: `${subject.head} ${language.noun(partner.folded)}`, name, length: partner.end };
}

/** Reads a caption or a row's heading, all of which is about the value. */
export function subjectOfLabel(label: string, own: Language): Subject {
  const text = label.replace(/\([^)]*\)/g, " ").replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, "");
  const folded = fold(text);
  if (hasCjk(folded)) return { ...cjkSubject(wordsOf(folded), own), name: text };
  const language = alphabetic(own);
  const all = wordsOf(folded).filter((word) => !language.stop.has(word) && !language.has("total", word));
  if (!all.some((word) => word >= ":") || all.length > LONGEST_PHRASE) return NO_SUBJECT;
  const leading = subjectAfter(text, folded, language, true);
  const head =
    leading.head && all.some((word) => language.noun(word) === leading.head)
      ? leading.head
      : language.noun(all.at(-1) ?? "");
  // "Tests passing" counts what "tests" does, while "Requests per day" does not count what "requests" does.
  const words = /^ ?[a-z]+(?:ed|ing)$/.test(folded.slice(leading.length)) ? all.slice(0, -1) : all;
  return { head, modifiers: modifiersOf(words, head, language), name: text, length: 0 };
}

/** In Japanese and Chinese the noun often stands before its number. */
export function subjectBefore(text: string, folded: string, language: Language): Subject {
  let rest = folded.trimEnd();
  for (let cut = "x"; cut; rest = rest.slice(0, rest.length - cut.length)) {
    cut = language.ending("total", rest) || language.ending("stop", rest) || (/[:\s]$/.exec(rest)?.[0] ?? "");
  }
  const [run = ""] = /[\u3005\u30a1-\u30fa\u30fc\u3400-\u9fff]{2,8}$/.exec(rest) ?? [];
  // 月額 says how often, not of what.
  const noun = periodIn(run.slice(-2), language) ? run.slice(0, -2) : run;
  return noun
    ? { ...cjkSubject(wordsOf(noun), language), name: text.slice(rest.length - run.length, rest.length) }
    : NO_SUBJECT;
}

/** Latin words in Japanese or Chinese text are taken for English. */
function alphabetic(language: Language): Language {
  return language.data.head === "counter" ? languageOf("en") : language;
}

function phrase(text: string, folded: string, start: number, language: Language): Word[] {
  const words: Word[] = [];
  PHRASE_WORD.lastIndex = start;
  for (let match = PHRASE_WORD.exec(folded); match && words.length < LONGEST_PHRASE; match = PHRASE_WORD.exec(folded)) {
    const [whole, word = ""] = match;
    const end = match.index + whole.length;
    const isComplement =
      language.data.head === "first" &&
      words.length > 0 &&
      entries(language.data.of).some((of) => of.replace("'", "") === word);
    if (isComplement || (language.has("total", word) && words.length === 0)) continue;
    if (language.stop.has(word) || /^[\d.]+$/.test(word)) break;
    words.push({ folded: word, written: text.slice(end - whole.trimStart().length, end).replace(/^-/, ""), end });
  }
  return words;
}

function isPlural(word: Word | undefined): boolean {
  if (!word) return false;
  return (
    IRREGULAR_PLURAL.test(word.folded) ||
    /\p{Lu}{2}s$/u.test(word.written) ||
    (/[a-z]{2}(?<![siu])s$/.test(word.folded) && !/\p{Ll}\p{Lu}+S$|^\p{Lu}{2,4}$/u.test(word.written))
  );
}

function build(words: Word[], noun: number, language: Language, text: string): Subject {
  const parts = wordsOf(words[noun]?.folded ?? "");
  const length = words.at(-1)?.end ?? 0;
  if (parts.length === 0) return NO_SUBJECT;
  const head = language.noun(parts.at(-1) ?? "");
  const modifiers = modifiersOf(
    words.flatMap(({ folded }) => wordsOf(folded)),
    head,
    language,
  );
  return { head, modifiers, name: text.slice(0, length).replace(/^[\s-]+/, ""), length };
}

function modifiersOf(words: string[], head: string, language: Language): string[] {
  const stems = words
    .filter((word) => !language.stop.has(word) && !language.has("total", word))
    .map((word) => language.noun(word));
  return [...new Set(stems)].filter((stem) => stem !== head).toSorted();
}

/** A counter, then perhaps its noun: 冊, 件のレビュー, 门课程. */
function counted(text: string, folded: string, language: Language, measured: boolean): Subject {
  let at = measured ? 0 : language.starting("counters", folded).length;
  const counter = folded.slice(0, at).trim();
  const skipBound = () => {
    for (const list of ["atLeastAfter", "atMostAfter", "aboutAfter", "of"] as const)
      at += language.starting(list, folded.slice(at)).length;
  };
  skipBound();
  const [run = ""] = /^\s?[\u3005\u30a1-\u30fa\u30fc\u3400-\u9fffa-z ]{1,14}/.exec(folded.slice(at)) ?? [];
  const cut = run.search(
    new RegExp(
      ["stop", "atLeastAfter", "atMostAfter", "aboutAfter"].map((list) => language.source(list as "stop")).join("|"),
    ),
  );
  const noun = (cut === -1 ? run : run.slice(0, cut)).trimEnd();
  if (!noun.trim()) return counter ? { head: "", modifiers: [], name: counter, length: at } : NO_SUBJECT;
  return {
    ...cjkSubject(wordsOf(noun), language),
    name: text.slice(0, at + noun.length).trim(),
    length: at + noun.length,
  };
}

/** The head is a known noun in the phrase, else its last word, or the last two characters of a run. */
function cjkSubject(all: string[], language: Language): Subject {
  const words = all
    .filter((word) => !language.stop.has(word))
    .map((word) => word.slice(0, word.length - (word.length > 2 ? language.ending("total", word).length : 0)));
  const things = Object.values(language.data.things).flatMap(entries);
  const [last = ""] = words.slice(-1);
  const known = things.find((thing) => thing === words[0] || (thing.length > 1 && last.endsWith(thing)));
  const noun = known ?? (last >= "\u3400" ? last.slice(-2) : last);
  const modifiers = words.map((word) => word.replace(noun, "")).filter(Boolean);
  return { head: language.noun(noun), modifiers: [...new Set(modifiers)].sort(), name: "", length: 0 };
}
