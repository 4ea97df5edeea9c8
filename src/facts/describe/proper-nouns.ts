import { derived, lazily } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Language } from "../languages/language.ts";
import { numberClaimsOf } from "../read/number-claims.ts";
import { fold, wordsOf } from "../text/fold.ts";
import { ownNamesOf } from "../text/names.ts";

const INNER_CAPITAL = /\p{L}+\p{Lu}[\p{L}\d]*/gu;
const KEPT_CAPITAL =
  /\p{Lu}(?<=(?:(?<!\p{L})\p{Ll}+,? |[\u3041-\u9fff] ?).)[\p{Lu}\p{Ll}\d]+|(?<!\p{L})\p{L}+\p{Lu}[\p{L}\d]*/gu;
const LOWER_CASE = /(?<= )\p{Ll}+(?=[ ,])/gu;

/**
 * The words near a site's numbers that name something other than the site: those that keep their capital inside a
 * sentence, and those that title one of several like cards or rows.
 */
export const properNounsOf = derived((site: Site): { has: (word: string) => boolean } => {
  const claims = numberClaimsOf(site);
  const titles = new Set<string>();
  for (const { siblings } of claims)
    for (const name of siblings?.names ?? []) if (!name.includes(" ")) titles.add(name);
  const sentences = new Map<string, Language>();
  for (const { text, reading } of claims) sentences.set(text.passage.text, reading.language);
  const wordsBy = (patternOf: (language: Language) => RegExp) =>
    lazily(() => {
      const words = new Set<string>();
      sentences.forEach((language, text) => text.match(patternOf(language))?.forEach((word) => words.add(word)));
      return new Set([...words].map(fold));
    });
  const capitalised = wordsBy(({ data }) => (data.head === "capital" ? INNER_CAPITAL : KEPT_CAPITAL));
  const common = wordsBy(() => LOWER_CASE);
  const own = new Set(ownNamesOf(site).flatMap(wordsOf));
  return { has: (word) => !own.has(word) && (titles.has(word) || (capitalised().has(word) && !common().has(word))) };
});
