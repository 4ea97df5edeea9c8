// The numbers and words of the lines around a place, as they were in the baseline. A translation or a second price list
// shares few words with its original, but its numbers stand in the same order.
import { derived, memoize } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import { termsOfTokens } from "../pair/terms.ts";
import { languageOfText } from "../text/texts.ts";
import { type Revision, tokensIn } from "./alignment.ts";
import { wholeToken } from "./details.ts";
import { keyOf, type Place, scriptOf, wordingOf } from "./lines.ts";

const LINES_OF_NUMBERS = 12;
const LINES_OF_WORDS = 3;
const MOST_NUMBERS = 6;
const LONGEST_LINE = 300;

export interface Surroundings {
  /** Nearest first. */
  before: string[];
  after: string[];
  numbers: Set<string>;
  terms: Set<string>;
}

/** `1.200`, `1,200` and `1200.00` are one number in any language. */
export const bareNumbersIn = (text: string) =>
  (text.match(/\d+(?:[.,]\d+)*/g) ?? []).map((number) => number.replace(/[.,]00$|\D/g, ""));

const ranksOf = derived((site: Site) =>
  memoize((route: string) => {
    const keys = scriptOf(site).get(route) ?? [];
    return { keys, ranks: new Map(keys.map((key, rank) => [key, rank] as const).reverse()) };
  }),
);

/** `text` is the place's own line as it was, and `written` its value there. */
export function surroundingsOf(
  site: Site,
  revision: Revision | undefined,
  { line }: Place,
  text: string,
  written: string,
): Surroundings {
  const { keys, ranks } = ranksOf(site)(routeIn(site, line.at.doc.url));
  const rank = ranks.get(keyOf(line)) ?? Number.POSITIVE_INFINITY;
  const asTheyWere = (from: number, to: number) =>
    keys
      .slice(Math.max(0, from), to)
      .map(wordingOf)
      .map((wording) => (revision?.beforeOf(wording) ?? wording).text.slice(0, LONGEST_LINE));
  const [above, below] = [asTheyWere(rank - LINES_OF_NUMBERS, rank), asTheyWere(rank + 1, rank + 1 + LINES_OF_NUMBERS)];
  const at = Math.max(0, text.search(wholeToken(written)));
  const [left, right] = [
    text.slice(Math.max(0, at - LONGEST_LINE), at),
    text.slice(at + written.length, at + LONGEST_LINE),
  ];
  const before = [...above, left].flatMap(bareNumbersIn).reverse().slice(0, MOST_NUMBERS);
  const after = [right, ...below].flatMap(bareNumbersIn).slice(0, MOST_NUMBERS);
  const near = [...above.slice(-LINES_OF_WORDS), left, right, ...below.slice(0, LINES_OF_WORDS)];
  return {
    before,
    after,
    numbers: new Set([...before, ...after]),
    terms: new Set(termsOfTokens(near.flatMap(tokensIn), languageOfText(line.at))),
  };
}
