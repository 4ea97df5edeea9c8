import type { Pair, Side } from "../pair/candidates.ts";
import { neighboursOf } from "../pair/neighbours.ts";
import { termsOf, weightsOf } from "../pair/statements.ts";
import { atHand } from "./at-hand.ts";
import type { Features } from "./feature.ts";

/** A word of one side, with how often the site uses it beside that value, the other value, and any value. */
interface Word {
  weight: number;
  isShared: boolean;
  own: number;
  other: number;
  all: number;
}

const wordsOf = atHand(({ site, a, b }: Pair) => {
  const index = neighboursOf(site);
  const of = ({ statement, claim }: Side, other: Side) => {
    const [weights, theirs] = [weightsOf(statement), termsOf(other.statement)];
    const words: Word[] = [];
    termsOf(statement).forEach((term, at) =>
      words.push({
        weight: weights[at] ?? 0,
        isShared: theirs.includes(term),
        own: index.tally(statement, at, claim.value),
        other: index.tally(statement, at, other.claim.value),
        all: index.tally(statement, at),
      }),
    );
    return words;
  };
  return [of(a, b), of(b, a)] as const;
});

const sumOf = (words: Word[], of: (word: Word) => number) =>
  words.reduce((sum, word) => sum + word.weight ** 2 * of(word), 0);
const best = (words: Word[], of: (word: Word) => number) => words.reduce((most, word) => Math.max(most, of(word)), 0);

/** A shared word that stands beside these two values and no other names the fact. */
const keepsToBoth = ({ isShared, own, other, all }: Word) => (isShared ? (own + other) / (all + 1) : 0);
/** A word that keeps to one value, and never meets the other, names a sibling: "Team" beside 20, and never beside 5. */
const keepsToOwn = ({ other, own, all }: Word) => (other === 0 ? (own - 1) / (all + 1) : 0);
const meetsOther = ({ other }: Word) => Number(other > 0);

const bySide = (pick: (...values: number[]) => number, measure: (words: Word[]) => number) => (pair: Pair) =>
  pick(measure(wordsOf(pair)[0]), measure(wordsOf(pair)[1]));

/** Which words go with which values, as the site itself shows. */
export const tellingWordFeatures: Features = {
  aWordKeepsToBoth: {
    because: "their words go with no other value",
    saidIf: (value) => value >= 0.65,
    of: bySide(Math.max, (words) => best(words, keepsToBoth)),
  },
  wordsKeepToBoth: { of: bySide(Math.min, (words) => sumOf(words, keepsToBoth)) },
  oneHasASiblingsWord: { of: bySide(Math.max, (words) => best(words, (word) => word.weight * keepsToOwn(word))) },
  eachHasASiblingsWord: { of: bySide(Math.min, (words) => best(words, (word) => word.weight * keepsToOwn(word))) },
  wordsOfBothMeetTheOtherValue: { of: bySide(Math.min, (words) => sumOf(words, meetsOther)) },
  wordsOfOneMeetTheOtherValue: { of: bySide(Math.max, (words) => sumOf(words, meetsOther)) },
  wordsGoWithManyValues: {
    of: bySide(Math.min, (words) => sumOf(words, ({ own, other, all }) => 1 - (own + other) / all)),
  },
};
