import { derived, lazily } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { muteAt, type Passage } from "../../surfaces/passage.ts";
import { type Claim, cite } from "../claim.ts";
import { anyOf, inAnyLanguage, languageOf } from "../languages/language.ts";
import { fold, wordsOf } from "../text/fold.ts";
import { ownNamesOf } from "../text/names.ts";
import { languageOfText, type Text, textsOf } from "../text/texts.ts";

/** A value in words, with its folded sentence on each side. */
export interface Said {
  text: Text;
  start: number;
  end: number;
  before: string;
  after: string;
}

const REACH = 200;
const MOST_FIELDS = 100;
const BREAK = /(?<!\b(?:e\.g|i\.e|vs|min))[.!?](?=\s|$)|[。\n|•·]/g;

/** The passages about the present that a cheap pattern lets through. */
export function currentTextsOf(site: Site, hint: RegExp): Text[] {
  return textsOf(
    site,
    ({ role, text, zone }, { standing }) =>
      role !== "code" && (standing !== "past" || zone === "footer") && hint.test(text),
  ).filter(({ standing, hidden }) => standing !== "past" && !hidden);
}

/** Markdown joins lines such as "License: MIT" into one paragraph, though each stands alone. */
const fieldStartsIn = derived(({ breaks = [], text }: Passage) =>
  breaks.slice(0, MOST_FIELDS).filter((at) => /^\p{Lu}[\p{L} ]{1,24}: /u.test(text.slice(at, at + 28))),
);

/** Undefined where the sentence asserts nothing of today: struck or ignored text, a question, an example or the past. */
export function saidAt(text: Text, folded: string, start: number, end: number): Said | undefined {
  if ((muteAt(text.passage, start, end) ?? "code") !== "code") return undefined;
  const fields = fieldStartsIn(text.passage);
  const opens = Math.max(0, start - REACH, ...fields.filter((at) => at <= start));
  const closes = Math.min(end + REACH, ...fields.filter((at) => at >= end));
  const before = folded.slice(opens, start).split(BREAK).at(-1) ?? "";
  const [after = ""] = folded.slice(end, closes).split(BREAK);
  const language = languageOfText(text);
  const isAside =
    folded[end + after.length] === "?" || language.has("example", before) || language.has("notNow", before + after);
  return isAside ? undefined : { text, start, end, before, after };
}

export function claimOf({ text, start, end }: Said, subject: string, value: string): Claim {
  const slot = text.entity ? "data" : text.passage.shape === 0 ? "meta" : "text";
  return { kind: "attribute", doc: text.doc, ...cite(text.passage, start, end), value, subject, slot };
}

/** The source of a pattern for plain names as folded text has them, but not as part of another, such as a plugin's. */
export function namePattern(names: string[]): string {
  return `(?<![a-z\\d][-/])${anyOf(names).replaceAll(" ", "\\W?")}(?![-/][a-z])`;
}

export const ownNameOf = derived((site: Site) => new RegExp(namePattern(ownNamesOf(site)), "g"));

type List = Parameters<typeof inAnyLanguage>[0];

/** Finds the phrases of some lists, in any language. It is global, so it is for `replace` and `search`. */
export function phrasesOf(...lists: List[]): () => RegExp {
  return lazily(() => new RegExp(lists.map(inAnyLanguage).join("|"), "g"));
}

export const holds = (folded: string, phrases: RegExp) => folded.search(phrases) >= 0;

/** Whether words hold nothing but the allowed phrases, numbers and function words, and so name no other subject. */
export function saysOnly(words: string, text: Text, ...allowed: RegExp[]): boolean {
  const rest = allowed.reduce((left, phrases) => left.replace(phrases, " "), fold(words));
  const languages = [languageOfText(text), text.language, languageOf("en")];
  return wordsOf(rest).every(
    (word) => /^(?:v?\d.*|[a-z]|[\u3041-\u309f]+)$/.test(word) || languages.some(({ stop }) => stop.has(word)),
  );
}

/** What a value stands under, when its own sentence has no subject: its row and column, its card, its heading. */
export function captionsOf({ passage }: Text): string[] {
  const { label, column, cards, headings, zone, text } = passage;
  const heading = zone === "main" && headings.length > 1 ? headings.at(-1) : undefined;
  return [label, column, cards?.[0]?.title, heading].flatMap((name) => (name && name !== text ? name : []));
}
