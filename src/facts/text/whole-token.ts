// Patterns that find a text only where it is no part of a longer number or word.
import { CJK, escapeRegExp } from "./fold.ts";

/** A script without spaces has no word edges to go by. */
const IN_WORD = `(?![${CJK}])[\\p{L}\\d]`;

/** For a value: finds 14 in "$14" and "v14", but not in 140, 3.14 or 12:14. `leads` may join it to digits before it. */
export function valuePattern(written: string, leads = ".,:"): string {
  return `(?<!\\d[${leads}]?)${escapeRegExp(written)}(?![.,:]?\\d)`;
}

/** For words, however they are spaced: "4 books" is in neither "14 books" nor "1.4 books". It needs the flag `u`. */
export function phrasePattern(phrase: string, inWord = IN_WORD): string {
  const has = (edge: string) => new RegExp(edge, "u").test(phrase);
  const before = has(`^${inWord}`) ? `(?<!${inWord}${has("^\\d") ? "|\\d[.,]" : ""})` : "";
  const after = has(`${inWord}$`) ? `(?!${inWord}${has("\\d$") ? "|[.,]\\d" : ""})` : "";
  return before + escapeRegExp(phrase).replace(/\s+/g, "\\s+") + after;
}
