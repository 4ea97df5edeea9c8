import type { Site } from "../site/site.ts";
import { type Amount, agree, isRoundingOf } from "./read/amount.ts";
import type { Claim } from "./claim.ts";
import { fold, hasCjk, wordsOf } from "./text/fold.ts";
import { languageOf } from "./languages/language.ts";
import { isNumber, type NumberClaim } from "./read/number-claims.ts";
import { quantitiesIn } from "./read/quantities.ts";
import { surveyOf } from "./survey.ts";
import { sameVersion, VERSION } from "./kinds/versions.ts";

/** One source of truth for a fact, from the config or from a file that it names. */
export interface DeclaredFact {
  name: string;
  match: string[];
  value: string;
  /** Where the value is written, when it comes from a file. */
  origin?: RepoPlace | undefined;
}

export interface RepoPlace {
  path: string;
  line: number;
  quote: string;
}

const OF_A_PLAN = /\b(?:plans?|tiers?|trial|packs?|tarif|plano|piano|forfait)\b|プラン|套餐|тариф/;

export function amountOf(value: string): { amount: Amount; dimension: string } | undefined {
  // The sign keeps a bare number from being taken for a year or a step.
  const text = /^[\d.,_ ]+$/.test(value) ? `${value.replaceAll("_", "")}+` : value;
  const [quantity] = quantitiesIn(text, fold(text), languageOf("en"));
  if (/^0+$/.test(value)) return { amount: { bound: "exact", value: 0, step: 1, factor: 1 }, dimension: "" };
  return (
    quantity && {
      amount: text === value ? quantity.amount : { ...quantity.amount, bound: "exact" },
      dimension: quantity.dimension,
    }
  );
}

export function isVersion(value: string): boolean {
  return /^v\d+\.\d|^\d+\.\d{1,2}\.\d/.test(value);
}

/** The claims that state a declared fact, split by whether they agree with it. `sure` are the wrong ones that surely do. */
export function statementsOf(site: Site, fact: DeclaredFact): Record<"right" | "wrong" | "sure", Claim[]> {
  const { claims } = surveyOf(site);
  const version = isVersion(fact.value) ? [...fact.value.matchAll(VERSION)][0]?.[1] : undefined;
  const declared = amountOf(fact.value);
  const about = version
    ? claims.filter(({ kind }) => kind === "version")
    : claims
        .filter(isNumber)
        .filter(
          (claim) =>
            fact.match.some((phrase) => isAbout(claim, fold(phrase))) &&
            [claim.reading.dimension, ""].includes(declared?.dimension ?? ""),
        );
  const holds = (claim: Claim) => {
    if (!isNumber(claim) || !declared) return sameVersion(claim.value, version ?? "");
    const { amount, dimension } = claim.reading;
    // A bare declared number is in whatever unit the claim uses.
    const factor = dimension && !declared.dimension ? amount.factor : 1;
    const truth = {
      ...declared.amount,
      value: declared.amount.value * factor,
      factor: declared.amount.factor * factor,
      step: declared.amount.step * factor,
    };
    return agree(amount, truth) || (amount.bound === "about" && isRoundingOf(amount, truth));
  };
  // A number that is about one row, card or page of several is a part, unless the phrase names it.
  const isWhole = (claim: Claim) =>
    !isNumber(claim) ||
    (!claim.reading.partial &&
      (!claim.siblings ||
        fact.match.some((phrase) => claim.scope.some((name) => fold(phrase).includes(name))) ||
        claim.siblings.names.length === 0));
  const right = about.filter(holds);
  const differing = about.filter((claim) => !holds(claim) && isWhole(claim));
  const wrong = differing.filter((claim) => !isNumber(claim) || !isPart(claim, about, declared?.amount.value ?? 0));
  return { right, wrong, sure: wrong.filter((claim) => !isNumber(claim) || isSure(claim, fact, right)) };
}

/** A lesser number beside a greater one of the same thing: "23 agents: 5 utility and 18 in departments". */
function isPart({ text, reading }: NumberClaim, about: Claim[], declared: number): boolean {
  return (
    reading.amount.value < declared &&
    about.some(
      (other) =>
        isNumber(other) &&
        other.text.passage === text.passage &&
        other.reading.start < reading.start &&
        !/[.!?]\s|。/.test(text.passage.text.slice(other.reading.end, reading.start)) &&
        other.reading.amount.value > reading.amount.value,
    )
  );
}

/**
 * It names the fact in the declaration's own words, where the site speaks of itself, or else in the words of a place
 * that has the right value. It may count something less when it has a further word, is about a plan, stands on a page
 * with a subject of its own, or is the lesser number in a document that has the total too.
 */
function isSure(claim: NumberClaim, { match }: DeclaredFact, right: Claim[]): boolean {
  const { subject, subjectKey, language } = claim.reading;
  const declared = new Set(match.flatMap((phrase) => wordsOf(fold(phrase))).map((word) => language.stem(word)));
  const isNamed = (word: string) =>
    declared.has(language.stem(word)) || match.some((phrase) => fold(phrase).includes(word));
  const alike = right.filter(isNumber).filter(({ reading }) => reading.subjectKey === subjectKey);
  if (alike.some(({ slot }) => slot === claim.slot)) return true;
  const isLesser = right.some(
    (other) => other.doc === claim.doc && isNumber(other) && other.reading.amount.value > claim.reading.amount.value,
  );
  if (
    isLesser ||
    (OF_A_PLAN.test(claim.reading.sentence) &&
      !match.some((phrase) => OF_A_PLAN.test(fold(phrase))) &&
      !claim.reading.dimension)
  )
    return false;
  return claim.standing === "self"
    ? subject.modifiers.every(isNamed) || alike.length > 0
    : claim.text.passage.zone !== "main";
}

function isAbout(
  { reading: { subject, language, right, left, labelled, dimension }, scope }: NumberClaim,
  phrase: string,
): boolean {
  if (hasCjk(phrase)) return fold(subject.name).includes(phrase) || right.slice(0, 2).join("").startsWith(phrase);
  const stems = wordsOf(phrase)
    .filter((word) => !language.stop.has(word))
    .map((word) => language.stem(word));
  const named = wordsOf(fold(subject.name)).map((word) => language.stem(word));
  if (stems.length === 0) return false;
  // "3 book clubs" does not count books.
  if (stems.every((stem) => named.includes(stem)))
    return labelled || stems.some((stem) => language.noun(stem) === subject.head || stem === subject.head);
  if (subject.head)
    return (
      stems.includes(subject.head) &&
      stems.every((stem) => [...named, ...left, ...scope].some((word) => language.stem(word) === stem))
    );
  const near = dimension ? [...left.slice(0, 4), ...scope.slice(0, 2).flatMap(wordsOf)] : right.slice(0, stems.length);
  return stems.every((stem) => near.some((word) => language.stem(word) === stem));
}
