import { derived, groupBy, type Some, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { child, literal } from "../../surfaces/json-ld.ts";
import { lonePassage, type Passage } from "../../surfaces/passage.ts";
import { termsOfTokens } from "../pair/terms.ts";
import { agree, ratio } from "../read/amount.ts";
import { mentionsOf } from "../text/entities.ts";
import { fold, plain, tokensOf } from "../text/fold.ts";
import { detectLanguage, type Language } from "../languages/language.ts";
import { type Reading, readPassage } from "../read/readings.ts";
import { languageOfDoc, type TextDoc, textsIn, textsOf, withoutTags } from "../text/texts.ts";
import { type Topic, topicsOf } from "../text/topics.ts";

export interface Answer {
  question: string;
  doc: TextDoc;
  topic: Topic;
  passages: Some<Passage>;
  language: Language;
  typed: boolean;
}

/** Two answers to one question that differ in substance. */
export interface Difference {
  answers: [Answer, Answer];
  /** The numbers that differ, if that is how. */
  readings?: [Reading, Reading] | undefined;
  how: string;
  weak: boolean;
}

const LONGEST_ANSWER = 8;
const MOST_ANSWERS = 12;

export const faqDifferencesOf = derived((site: Site): Difference[] => {
  const typed = mentionsOf(site).flatMap(({ doc, entity }): Answer[] => {
    const question = entity.types.includes("Question") && literal(entity, "name")?.value;
    const accepted = child(entity, "acceptedAnswer");
    const spot = accepted && literal(accepted, "text");
    const language = languageOfDoc(site, doc);
    if (!question || !spot || !language || doc.kind !== "page") return [];
    const passage = lonePassage(withoutTags(spot.value), spot.line, "text");
    return [{ question, doc, topic: topicsOf(site).ofPage(doc), passages: [passage], language, typed: true }];
  });
  const asked = new Set(typed.map(({ question }) => keyOf(question)));
  const isQuestion = ({ text, role, zone }: Passage) =>
    zone === "main" &&
    text.length < 200 &&
    role !== "title" &&
    (/[?？]\W{0,3}$/.test(text) || (asked.size > 0 && role === "heading" && asked.has(keyOf(text))));
  const asking = unique(textsOf(site, (passage, { entity }) => !entity && isQuestion(passage)).map(({ doc }) => doc));
  const texts = asking.flatMap((doc) => textsIn(site, doc, (_, { entity }) => !entity));
  const written = texts.flatMap((text, index): Answer[] => {
    if (!isQuestion(text.passage) || text.passage.link) return [];
    const following = texts.slice(index + 1, index + 1 + LONGEST_ANSWER);
    const end = following.findIndex(
      (next) =>
        next.doc !== text.doc ||
        next.passage.role === "heading" ||
        next.passage.zone !== "main" ||
        isQuestion(next.passage),
    );
    const [first, ...rest] = following
      .slice(0, end === -1 ? undefined : end)
      .map(({ passage }) => passage)
      .filter(({ text: words }) => /\p{L}/u.test(words));
    const isIgnored = [text.passage, first, ...rest].some((passage) =>
      passage?.muted?.some(({ why }) => why === "ignored"),
    );
    return first && !isIgnored
      ? [
          {
            question: text.passage.text,
            doc: text.doc,
            topic: text.topic,
            passages: [first, ...rest],
            language: text.language,
            typed: false,
          },
        ]
      : [];
  });

  return [
    ...groupBy(
      [...typed, ...written],
      ({ question, topic }) => `${topic.standing === "self" ? "" : topic.id} ${keyOf(question)}`,
    ).values(),
  ].flatMap((all) => {
    const answers = all.slice(0, MOST_ANSWERS);
    // A page that asks one question several times asks it of several things.
    if (unique(answers.map(({ doc, typed: isTyped }) => `${doc.url} ${isTyped}`)).length < answers.length) return [];
    return answers.flatMap((a, index) => answers.slice(index + 1).flatMap((b) => differenceOf(a, b) ?? []));
  });
});

export function keyOf(question: string): string {
  return plain(question.replace(/^\W*(?:Q\d*|\d+)[.:：)]\s*/u, ""));
}

const textOf = derived(({ passages }: Answer) => fold(passages.map(({ text }) => text).join(" ")));

function differenceOf(a: Answer, b: Answer): Difference | undefined {
  const [left, right] = [textOf(a), textOf(b)];
  const areCopies = a.doc === b.doc || a.doc.kind !== b.doc.kind;
  if (left === right || !areCopies) return undefined;
  const language = detectLanguage(left, a.language);
  if (language !== detectLanguage(right, b.language)) return undefined;
  const answers: [Answer, Answer] = [a, b];

  const [yes, other] = [left, right].map((text) => stanceOf(text, language));
  if (yes && other && yes !== other) return { answers, how: "one says yes and the other no", weak: false };

  const [ours = [], theirs = []] = answers.map(({ passages }) =>
    passages.flatMap((passage) => (passage.role === "code" ? [] : (readPassage(passage, language) ?? []))),
  );
  const lacking = (own: Reading[], others: Reading[]) =>
    own.filter((reading) => !others.some(({ amount }) => agree(amount, reading.amount)));
  for (const x of lacking(ours, theirs)) {
    const y = lacking(theirs, ours).find((reading) =>
      isCounterpart(x, reading, ours.length === 1 && theirs.length === 1),
    );
    if (y) return { answers, readings: [x, y], how: "their numbers differ", weak: false };
  }

  const [first = [], second = []] = answers.map(({ passages }) =>
    unique(
      tokensOf(fold(passages[0].text))
        .filter((token) => !language.stop.has(token))
        .map((token) => language.stem(token)),
    ),
  );
  const shared = first.filter((token) => second.includes(token)).length;
  if (
    (denies(a, b, language) || denies(b, a, language)) &&
    shared >= 2 &&
    first.length + second.length - 2 * shared <= 1 &&
    language.known
  ) {
    return { answers, how: "one denies what the other says", weak: false };
  }
  const isUnrelated =
    Math.min(first.length, second.length) >= 4 &&
    first.filter((token) => right.includes(token)).length < first.length * 0.15 &&
    second.filter((token) => left.includes(token)).length < second.length * 0.15;
  return isUnrelated && (a.typed || b.typed)
    ? { answers, how: "they have almost no words in common", weak: true }
    : undefined;
}

/** Only `a` is negated. An aside or a contrast ("…, not cats") denies nothing, and "no way to" is "cannot". */
function denies(a: Answer, b: Answer, language: Language): boolean {
  const [own = "", other = ""] = [a, b].map(({ passages }) => fold(passages[0].text).replace(/\([^()]*\)/g, ""));
  const clauses = own.split(/[,—–]| -/).filter((clause, index) => index === 0 || !language.starting("not", clause));
  return language.has("not", clauses.join()) && !language.has("not", other) && !language.has("no", other);
}

function stanceOf(folded: string, language: Language): "yes" | "no" | undefined {
  const opening = folded.replace(/^\W*(?:a[.:]\s*)?/, "");
  return (["yes", "no"] as const).find((word) => {
    const said = language.starting(word, opening);
    return said !== "" && /^\s?(?:[,.!、。—–-]|$)/.test(opening.slice(said.length));
  });
}

function isCounterpart(a: Reading, b: Reading, alone: boolean): boolean {
  if (a.dimension !== b.dimension || ratio(a.amount, b.amount) > 10 || a.per !== b.per || a.partial !== b.partial)
    return false;
  const sameNoun = a.subject.head !== "" && a.subject.head === b.subject.head;
  const sameWords = a.left.length > 0 && a.left.slice(0, 2).join() === b.left.slice(0, 2).join();
  return a.dimension
    ? (alone &&
        !(
          ["time", "%"].includes(a.dimension) &&
          leadsDiverge(a, b) &&
          [a, b].flatMap(({ left, right }) => [...left, ...right]).length > 12
        )) ||
        sameNoun ||
        sameWords
    : sameNoun && (!a.spelled || !b.spelled || sameWords);
}

/** Each has words before its number that the other lacks, so each may have a subject of its own. */
function leadsDiverge(a: Reading, b: Reading): boolean {
  const [ours = [], theirs = []] = [a, b].map(({ left, language }) => termsOfTokens(left, language));
  return ours.some((term) => !theirs.includes(term)) && theirs.some((term) => !ours.includes(term));
}
