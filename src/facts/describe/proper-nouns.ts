import { derived } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { numberClaimsOf } from "../read/number-claims.ts";
import { fold, wordsOf } from "../text/fold.ts";
import { ownNamesOf } from "../text/names.ts";

const INNER_CAPITAL = /\p{L}+\p{Lu}[\p{L}\d]*/gu;
const KEPT_CAPITAL =
  /\p{Lu}(?<=(?:(?<!\p{L})\p{Ll}+,? |[\u3041-\u9fff] ?).)[\p{Lu}\p{Ll}\d]+|(?<!\p{L})\p{L}+\p{Lu}[\p{L}\d]*/gu;

/**
 * The words near a site's numbers that name something other than the site: those that keep their capital inside a
 * sentence, and those that title one of several like cards or rows.
 */
export const properNounsOf = derived((site: Site): Set<string> => {
  const claims = numberClaimsOf(site);
  const proper = new Set(claims.flatMap(({ siblings }) => siblings?.names.filter((name) => !name.includes(" ")) ?? []));
  const titles = new Set(proper);
  const [capitalised, lower] = [new Set<string>(), new Set<string>()];
  const sentences = new Map(claims.map(({ text, reading }) => [text.passage.text, reading.language]));
  for (const [text, { data }] of sentences) {
    for (const word of text.match(data.head === "capital" ? INNER_CAPITAL : KEPT_CAPITAL) ?? []) capitalised.add(word);
    for (const word of text.match(/(?<= )\p{Ll}+(?=[ ,])/gu) ?? []) lower.add(word);
  }
  for (const word of capitalised) proper.add(fold(word));
  const common = new Set([...lower].map(fold));
  const own = new Set(ownNamesOf(site).flatMap(wordsOf));
  return new Set([...proper].filter((word) => !own.has(word) && (titles.has(word) || !common.has(word))));
});
