// A finding may take in a place that only looks like its fact. These are the signs of that which its own quotes give.
import { normalise } from "../audit/source/index-of-repo.ts";
import { wordsOf } from "../audit/source/tokens.ts";
import type { Evidence, Finding } from "../audit/report.ts";
import { type Swap, swapFor } from "../facts/notation.ts";

const MOST_READ = 50;

/** The word that follows each mention of a number in a quote, however that is written. */
function wordsAfter(quote: string, number: string): string[] {
  const words = wordsOf(normalise(quote)).map(({ text }) => text);
  return words.flatMap((word, at) => {
    const swap = swapFor(word, number);
    return swap && swap.from === swap.to ? (words[at + 1] ?? []) : [];
  });
}

/** Why this place's value may be right as it stands, to follow "since". */
export function doubtAbout(place: Evidence, { from, to }: Swap, { evidence }: Finding): string | undefined {
  const [own] = wordsAfter(place.quote, from);
  if (own === undefined || !/\p{L}/u.test(own)) return undefined;
  // "6 vectors: 5 positive and 1 negative" says that "5 positive vectors" are a part.
  const isPart = (other: Evidence) =>
    other.value !== place.value &&
    wordsAfter(other.quote, from).includes(own) &&
    wordsAfter(other.quote, to).some((word) => word !== own);
  const whole = evidence.slice(0, MOST_READ).find(isPart);
  return whole && `it may be a part of the whole, as in "${whole.quote}"`;
}
