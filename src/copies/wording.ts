// Text as two renderings of it share it: letters alone, so that typography, Markdown syntax and spacing do not count.
import { lazily } from "../collections.ts";
import { fold, NOT_ASCII, tokensOf } from "../facts/text/fold.ts";
import type { Passage } from "../surfaces/passage.ts";

/** About three words. */
const PIECE = 16;

export function lettersOf(text: string): string {
  const folded = fold(text);
  return folded.replace(NOT_ASCII.test(folded) ? /\P{L}+/gu : /[^a-z]+/g, "");
}

export const lengthOf = (passages: Passage[]) => passages.reduce((sum, { text }) => sum + text.length, 0);

/** The text of one side, to look the other's passages up in. Most are equal as they stand, so the rest is lazy. */
export class Wording {
  readonly #texts: Set<string>;
  readonly #letters: () => string;
  readonly words: () => Set<string>;

  constructor(passages: Passage[]) {
    this.#texts = new Set(passages.map(({ text }) => text));
    const whole = lazily(() => passages.map(({ text }) => text).join("\n"));
    this.#letters = lazily(() => lettersOf(whole()));
    this.words = lazily(() => new Set(tokensOf(fold(whole()))));
  }

  /** The share of a text that this side has, from 0 to 1. */
  shareOf(text: string): number {
    if (this.#texts.has(text)) return 1;
    const letters = lettersOf(text);
    if (this.#letters().includes(letters)) return 1;
    const pieces = Math.min(40, Math.ceil(letters.length / PIECE));
    const step = Math.max(0, letters.length - PIECE) / Math.max(1, pieces - 1);
    let had = 0;
    for (let at = 0; at < pieces; at++) {
      const start = Math.round(at * step);
      if (this.#letters().includes(letters.slice(start, start + PIECE))) had++;
    }
    return Math.min(0.99, had / pieces);
  }
}
