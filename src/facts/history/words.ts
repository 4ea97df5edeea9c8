// The words around a value: of a moved place as it was, and of a place that kept the value.
import { derived } from "../../collections.ts";
import { termsOfTokens } from "../pair/terms.ts";
import { fold } from "../text/fold.ts";
import { languageOfText } from "../text/texts.ts";
import { likenessOf, tokensIn } from "./alignment.ts";
import { wholeToken } from "./details.ts";
import type { Place } from "./lines.ts";
import type { Move } from "./moves.ts";

const REACH = 5;

/** The tokens on each side of a value, nearest first. */
function sidesOf(text: string, written: string): [string[], string[]] {
  const at = Math.max(0, text.search(wholeToken(written)));
  const [left, right] = [
    text.slice(Math.max(0, at - 90), at),
    text.slice(at + written.length, at + written.length + 90),
  ];
  return [tokensIn(left).reverse().slice(0, REACH), tokensIn(right).slice(0, REACH)];
}

/** Runs of three letters, which a word shares with its forms and often with its translations. */
function trigramsOf(text: string): Set<string> {
  const words = fold(text).match(/\p{L}+/gu) ?? [];
  return new Set(words.flatMap((word) => Array.from(word, (_, at) => ` ${word} `.slice(at, at + 3))));
}

function wordsOf({ line }: Place, text: string, written: string) {
  const sides = sidesOf(text, written);
  const termsOf = (tokens: string[]) => new Set(termsOfTokens(tokens, languageOfText(line.at)));
  const heading = line.context.length > 1 ? line.context : (line.at.passage.headings.at(-1) ?? "");
  const context = tokensIn(heading);
  return {
    sides,
    digits: new Set(text.slice(0, 600).match(/\d+/g)),
    near: termsOf(sides.flat()),
    context: termsOf(context),
    letters: trigramsOf(sides.flat().join(" ")),
    lettersOfContext: trigramsOf(heading),
    all: termsOf([...tokensIn(text.slice(0, 600)), ...context]),
  };
}

export const oldWordsOf = derived((move: Move) => wordsOf(move, move.before, move.from.written));
export const keptWordsOf = derived((place: Place) => wordsOf(place, place.line.text, place.claim.written));

/** How alike a place is to a moved one as it was. */
export function likenessBefore(move: Move, place: Place): number {
  const [ours, theirs] = [oldWordsOf(move), keptWordsOf(place)];
  return likenessOf(ours.near, theirs.near) + likenessOf(ours.all, theirs.all);
}
