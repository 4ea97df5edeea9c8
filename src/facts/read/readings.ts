import { LIMITS } from "../../limits.ts";
import { muteAt, type Passage } from "../../surfaces/passage.ts";
import { sharedWord } from "../../surfaces/sharing.ts";
import { amountKey } from "./amount.ts";
import { fold, hasCjk, tokensOf } from "../text/fold.ts";
import type { Language } from "../languages/language.ts";
import { type Quantity, quantitiesIn } from "./quantities.ts";
import { NO_SUBJECT, type Subject, subjectAfter, subjectBefore, subjectOfLabel } from "./subject.ts";
import { isMoney, periodAfter, periodIn } from "./units.ts";

/** A quantity and what its own sentence says about it. Where the sentence stands is not yet known. */
export interface Reading extends Omit<Quantity, "from" | "to"> {
  written: string;
  language: Language;
  subject: Subject;
  /** Equal for numbers of one dimension and noun, and for those that also share its modifiers. */
  nounKey: string;
  subjectKey: string;
  /** The subject is a label, as in "Stores: 12", and not words after the number. */
  labelled: boolean;
  /** A label that says whose number it is, as in "Starter: 5 seats". */
  owner: string | undefined;
  per: string;
  /** The tokens on each side, nearest first, with numbers masked. */
  left: string[];
  right: string[];
  /** The same for every notation. */
  value: string;
  /** Folded: the sentence, and the text since the clause or the previous number began. */
  sentence: string;
  lead: string;
  /** Capitalised words of the sentence, folded, that stand nearer to this number than to another. */
  names: string[];
  /** A part, step or threshold. */
  partial: boolean;
  /** Why its sentence may state nothing about today. */
  aside: "question" | "example" | "not now" | "dated" | undefined;
}

const RATING: Subject = { head: "rating", modifiers: [], name: "rating", length: 0 };
const WINDOW = 8;
const WINDOW_CHARACTERS = 110;
const REACH = 240;
const SENTENCE_END =
  /(?<!\b(?:e\.g|i\.e|vs|ca|approx|[a-z]|max|min|incl|inkl|mio|no|st|dr|руб|тыс))[.!?](?=\s|$)|[。]|[!?](?=[^\w])|\s[|•·]\s|・/g;
/** "Oslo, Bergen + 9 cities". */
const REMAINDER = /, ?\p{Lu}[\p{L} ]+ \+ ?$/u;
const INLINE_LABEL = /(?:^|[\n,;(])\s*([^\n,;:()"{]{2,48}?)\s?(:|\(|\s[-–—=])\s?$/;

/** Undefined for a block with too many numbers to be statements. */
export function readPassage(passage: Passage, language: Language): Reading[] | undefined {
  const { text } = passage;
  const folded = fold(text);
  const quantities = quantitiesIn(text, folded, language).filter(({ start, end }) => !muteAt(passage, start, end));
  if (quantities.length > LIMITS.claimsInBlock) return undefined;
  // What was read as a quantity, such as "2000 seats", is not also a year.
  const unquantified = quantities.reduce(
    (rest, { start, end }) => rest.slice(0, start) + "#".repeat(end - start) + rest.slice(end),
    folded,
  );
  const readings = quantities.map((quantity, index): Reading => {
    const [opens, closes] = sentenceAround(folded, quantity);
    const previous = quantities[index - 1];
    const next = quantities[index + 1];
    const leadStart = Math.max(opens, previous?.to ?? 0);
    const lead = folded.slice(leadStart, Math.max(leadStart, quantity.from));
    const before = folded.slice(opens, Math.max(opens, quantity.from));
    const sentence = folded.slice(opens, closes);
    const { dimension } = quantity;

    // No comma parts it from the number before, so the words between them may be that one's.
    const runsOn = previous !== undefined && leadStart > opens && !/[,;]/.test(lead);
    const early = periodAfter(folded.slice(quantity.to, closes), language);
    const rest = quantity.to + early.length;
    const phrase = subjectAfter(
      text.slice(rest, closes),
      folded.slice(rest, closes),
      language,
      dimension !== "" || quantity.amount.whole !== undefined,
    );
    const [, named, mark] =
      INLINE_LABEL.exec(text.slice(leadStart, leadStart + lead.length).replace(/[：（]/g, fold)) ?? [];
    // In "Rooms: 12 Beds: 30", the words after a value label the next one.
    const following =
      mark === ":" && next && /^:\s?$/.test(folded.slice(rest + phrase.length, next.from)) ? NO_SUBJECT : phrase;
    const late = periodAfter(folded.slice(rest + following.length, closes), language);
    // A bracket holds its label's value only when it holds little else, and never after another number's noun.
    const inline =
      mark !== "(" || (/^[^,;()]{0,24}\)/.test(folded.slice(quantity.to, closes)) && !runsOn) ? named : undefined;
    const label = inline ?? (lead.trim().length <= 3 || index === 0 ? passage.label : undefined);
    const isBare = !following.head && (inline !== undefined || lead.trim().length <= 3);
    const labelSubject = label && isBare && !isMoney(dimension) ? subjectOfLabel(label, language) : NO_SUBJECT;
    const preceding =
      !following.head && hasCjk(lead)
        ? subjectBefore(text.slice(leadStart, leadStart + lead.length), lead, language)
        : NO_SUBJECT;
    // "5 stars" may be a hotel's class or one guest's verdict, but 4.7 is an average.
    const isAverage = dimension.startsWith("rating") && quantity.amount.step < 1;
    const subject = isAverage ? RATING : ([following, labelSubject, preceding].find(({ head }) => head) ?? following);
    const caption = label === passage.label && isBare ? fold(label ?? "") : "";
    const owner = (subject === labelSubject && subject.head) || isAverage ? undefined : label;
    const left = tokensOf(before.slice(-WINDOW_CHARACTERS)).slice(-WINDOW).reverse().map(sharedWord);
    const right = tokensOf(`${folded.slice(quantity.to, Math.min(closes, quantity.to + WINDOW_CHARACTERS))} ${caption}`)
      .slice(0, WINDOW)
      .map(sharedWord);
    const trail = folded.slice(quantity.to, Math.min(closes, next?.from ?? closes));

    return {
      start: quantity.start,
      end: quantity.end,
      amount: quantity.amount,
      dimension,
      spelled: quantity.spelled,
      written: text.slice(quantity.start, quantity.end),
      language,
      subject,
      nounKey: sharedWord(`${dimension}|${subject.head}`),
      subjectKey: sharedWord(`${dimension}|${subject.head}|${subject.modifiers.join()}`),
      labelled: subject === labelSubject && subject.head !== "",
      owner,
      per:
        [early.per, late.per].filter(Boolean).join(" ") ||
        periodIn(`${lead.slice(-12)} ${trail.slice(0, 20)}`, language),
      left,
      right,
      value: sharedWord(`${amountKey(quantity.amount)} ${dimension}`.trim()),
      sentence,
      lead,
      names: namesIn(
        `${text.slice(leadStart, leadStart + lead.length)} , ${text.slice(rest + following.length, Math.max(rest, quantity.to + trail.length)).split(/[,;.]| and /)[0]}`,
        language,
      ),
      partial:
        language.ending("partial", before) !== "" ||
        REMAINDER.test(text.slice(Math.max(0, quantity.start - 48), quantity.start)) ||
        language.has("more", folded.slice(quantity.to, rest + following.length + 5)),
      aside: asideOf(unquantified.slice(opens, closes), before, language),
    };
  });
  return readings.some(isReadingTime) ? readings.filter((reading) => !isReadingTime(reading)) : readings;
}

/** "5 min read" is a guess that a template makes, and no fact of the site's. */
function isReadingTime({ dimension, amount, subject, left, owner = "", language }: Reading): boolean {
  const beside = [subject.head, ...[...left.slice(0, 2), fold(owner)].map((word) => language.noun(word))];
  return dimension === "time" && amount.factor === 60 && beside.includes("reading");
}

function sentenceAround(folded: string, { start, end }: Quantity): [number, number] {
  const from = Math.max(0, start - REACH);
  let opens = from;
  for (const match of folded.slice(from, end + REACH).matchAll(SENTENCE_END)) {
    const at = from + match.index;
    if (at >= end) return [opens, match[0] === "?" ? at + 1 : at];
    if (at + match[0].length <= start) opens = at + match[0].length;
  }
  return [opens, Math.min(folded.length, end + REACH)];
}

function namesIn(text: string, language: Language): string[] {
  const capitalised = text.match(/(?<![\p{sc=Latin}\p{sc=Cyrillic}\d])\p{Lu}[\p{Lu}\p{Ll}\d]+/gu) ?? [];
  // A slice of a list has no spare room.
  return capitalised
    .map(fold)
    .filter((word) => !language.stop.has(word))
    .slice();
}

const DATED =
  /(?<![\d.,$€£]|(?:since|seit|depuis|desde|dal|с|©|\(c\)|copyright) ?)(?:19[5-9]|20[0-4])\d(?![\d+%]|[.,]\d| ?[€$円元]|年(?:から|以来|創業))/;

/** "Hi [Name]" marks a message for the reader to fill in. */
const PLACEHOLDER = /[[{][a-z _]{0,16}(?:name|company|address)[\]}]/;

function asideOf(sentence: string, before: string, language: Language): Reading["aside"] {
  if (sentence.endsWith("?")) return "question";
  if (language.has("example", before) || PLACEHOLDER.test(sentence)) return "example";
  if (language.has("notNow", sentence)) return "not now";
  return DATED.test(sentence) ? "dated" : undefined;
}
