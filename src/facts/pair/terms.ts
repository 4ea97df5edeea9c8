import { derived, memoize } from "../../collections.ts";
import { recent } from "../../surfaces/sharing.ts";
import { entries, type Language } from "../languages/language.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { fold, tokensOf, wordsOf } from "../text/fold.ts";
import { titleOf } from "../text/topics.ts";

/** Marks a term that stands for several words, such as "reply", "answer" and "Antwort". */
const CONCEPT = ":";

/** A word's opening does for its stem in a language without data, and joins "experience" to "experiencia". */
function stemOf(word: string, language: Language): string {
  return language.noun(word).slice(0, /^[\uac00-\ud7a3]/.test(word) ? 2 : 6);
}

/** The terms that a folded token stands for: none for a function word, else its stem and perhaps a concept. */
const termsIn = derived((language: Language) => {
  const concepts = new Map(
    Object.entries(language.data.concepts).flatMap(([concept, words]) =>
      entries(words).map((word) => [stemOf(word, language), CONCEPT + concept]),
    ),
  );
  return memoize((token: string): string[] => {
    if (token === "#" || language.stop.has(token) || /^[a-z\u3041-\u309f]$/.test(token)) return [];
    const stem = stemOf(token, language);
    const concept = concepts.get(stem);
    return concept ? [stem, concept] : [stem];
  });
});

export const isConcept = (term: string) => term.startsWith(CONCEPT);

export function termsOfTokens(tokens: readonly string[], language: Language): string[] {
  const termsOf = termsIn(language);
  const terms: string[] = [];
  for (const token of tokens) for (const term of termsOf(token)) terms.push(term);
  return terms;
}

/** A name keeps its numbers, which may be all that tells "2-boat fleet" from "6-boat fleet". */
export function termsOfName(name: string | undefined, language: Language): string[] {
  return name ? termsOfNameIn(language)(name.slice(0, 100)) : [];
}

/** A heading or a title stands over many numbers. */
const termsOfNameIn = derived((language: Language) =>
  recent((name) => {
    const folded = fold(name);
    return termsOfTokens(tokensOf(folded), language).concat(wordsOf(folded).filter((word) => word < ":"));
  }),
);

/** The words between a number and its neighbours, nearest first. */
export function ownTokens(tokens: string[]): string[] {
  const end = tokens.indexOf("#");
  return end === -1 ? tokens : tokens.slice(0, end);
}

/** The title of the card, or else the heading, that a claim stands under. */
export function headingOf({ text: { passage } }: NumberClaim): string | undefined {
  return passage.cards?.find(({ title }) => title !== passage.text)?.title ?? passage.headings.at(-1);
}

/** The title of the page that a claim is about, in the claim's own language where it stands on that page. */
export function pageTitleOf({ doc, text, topic }: NumberClaim): string | undefined {
  return doc.kind === "page" && topic === text.topic ? titleOf(doc) : topic.title;
}

/** The terms around a claim, each weighted by how closely it is bound to the number. */
export function contextOf(claim: NumberClaim, pageTitle: string | undefined): Map<string, number> {
  const { left, right, subject, owner, per, dimension, language } = claim.reading;
  const weights = new Map<string, number>();
  const add = (terms: string[], weight: number) => {
    for (const term of terms) weights.set(term, Math.max(weight, weights.get(term) ?? 0));
  };
  const termsOf = termsIn(language);
  for (const side of [left, right]) {
    let weight = 1;
    for (const token of side) {
      add(termsOf(token), weight);
      weight *= token === "#" ? 0.45 : 0.87;
    }
  }
  const isBare = weights.size < 3;
  add(termsOfTokens(tokensOf(fold(subject.name)), language), 1.3);
  add(termsOfName(owner, language), 1.1);
  add(termsOfName(claim.text.passage.column, language), 1);
  add(termsOfName(headingOf(claim), language), isBare ? 0.9 : 0.4);
  add(termsOfName(pageTitle, language), isBare ? 0.45 : 0.25);
  if (dimension) add([`#${dimension}`], 0.6);
  if (per) add([`/${per}`], 0.6);
  return weights;
}
