import { countWhile } from "../collections.ts";

/** A value, the line that it stands on, and how it is written there. */
export interface Spot {
  value: string;
  line: number;
  quote: string;
}

/** Turns an offset into a 1-based line. */
export type LineIndex = (offset: number) => number;

export function indexLines(text: string, firstLine = 1): LineIndex {
  const breaks: number[] = [];
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) breaks.push(at);
  let line = 0;
  return (offset) => {
    // A parser asks in order, so the last answer or the one after it usually holds.
    if (offset > (breaks[line] ?? Infinity)) line++;
    if (offset > (breaks[line] ?? Infinity) || (line > 0 && offset <= (breaks[line - 1] ?? -1)))
      line = countWhile(breaks, (at) => at < offset);
    return firstLine + line;
  };
}
