// How well the words on one side of a value, as they are served, are written beside a token of the source.
import { type Token, weightOf } from "./tokens.ts";

export interface Side {
  /** Nearest first. Those of neighbouring passages follow the value's own. */
  words: string[];
  /** How many of them are of the value's own passage. */
  own: number;
  /** The passage ends with the last of those, and was not cut there. */
  ends: boolean;
}

export interface Fit {
  /** The weight of the passage's own words that are written there. */
  matched: number;
  /** The weight of its own words that are neither written there nor filled in. */
  missing: number;
  /** The weight of its own words that only a placeholder can have put there. */
  filled: number;
  /** How often other words of the source stand between two of its own. */
  gaps: number;
  /** The weight of the neighbours' words that are written there, in order. */
  beyond: number;
  /** The source's sentence goes on in other words, so it is another sentence. */
  differs: boolean;
}

/** How many keys and attributes may stand between two texts that are shown side by side. */
const MOST_SKIPPED = 7;
/** How many words a placeholder or a component may put in. */
const MOST_FILLED = 6;

/** Walks outward from `tokens[from]`, in the direction of `step`. */
export function fitOf({ words, own, ends }: Side, tokens: Token[], from: number, step: 1 | -1): Fit {
  const fit = { matched: 0, missing: 0, filled: 0, gaps: 0, beyond: 0, differs: false };
  const written = (at: number) => tokens[from + step * (at + 1)];
  const isAtEdge = (at: number) => !written(at) || tokens[from + step * at + (step > 0 ? 1 : 0)]?.edge === true;
  const weigh = (start: number, end: number) => words.slice(start, end).reduce((sum, word) => sum + weightOf(word), 0);
  let [ours, theirs] = [0, 0];
  while (ours < words.length) {
    if (ours === own && ends && !isAtEdge(theirs) && words[ours] !== written(theirs)?.text) break;
    const word = words[ours] as string;
    if (word === written(theirs)?.text) {
      fit[ours < own ? "matched" : "beyond"] += weightOf(word);
      [ours, theirs] = [ours + 1, theirs + 1];
      continue;
    }
    const placeholders = [0, 1, 2, 3].findIndex((at) => at === 3 || written(theirs + at)?.text !== "");
    const isFilled = placeholders > 0;
    const ahead = Array.from({ length: MOST_SKIPPED + 2 }, (_, at) => written(theirs + at));
    // Words that lead up to a placeholder are another sentence, of which it is the value.
    const other = ours < own ? ahead.findIndex((token, at) => at > placeholders && token?.isShown) : -1;
    const texts = (other === -1 ? ahead : ahead.slice(0, other)).map((token) => token?.text);
    const next = resumption(words, ours, texts, isAtEdge(theirs), isFilled);
    const skipped = Math.min(own, ours + (next?.ours ?? own));
    if (ours < own) fit.missing += weigh(ours + placeholders * MOST_FILLED, skipped);
    if (ours < own && isFilled) fit.filled += weigh(ours, Math.min(skipped, ours + placeholders * MOST_FILLED));
    if (!next) return { ...fit, differs: ours < own && !isAtEdge(theirs) };
    if (ours + next.ours < own && next.theirs > placeholders) fit.gaps++;
    [ours, theirs] = [ours + next.ours, theirs + next.theirs];
  }
  return { ...fit, differs: ours === own && ends && !isAtEdge(theirs) };
}

/** The nearest place at which the two agree again. Inside a sentence, only a stray word may be passed. */
function resumption(
  words: string[],
  from: number,
  written: (string | undefined)[],
  isAtEdge: boolean,
  isFilled: boolean,
): { ours: number; theirs: number } | undefined {
  const [mostOurs, mostTheirs] = isAtEdge ? [MOST_FILLED, MOST_SKIPPED] : [1, 1];
  for (let distance = 1; distance <= (isAtEdge ? mostOurs + mostTheirs : 1); distance++) {
    for (let ours = Math.max(0, distance - mostTheirs); ours <= Math.min(distance, mostOurs); ours++) {
      const theirs = distance - ours;
      const [word, next] = [words[from + ours], words[from + ours + 1]];
      if (word === undefined || word !== written[theirs]) continue;
      // One word may agree by chance, unless it comes just where it is expected.
      const isExpected = isAtEdge && (isFilled ? theirs === 1 : ours === 0 && (theirs <= 2 || word.length > 3));
      if (isExpected || (next !== undefined && next === written[theirs + 1])) return { ours, theirs };
    }
  }
  return undefined;
}
