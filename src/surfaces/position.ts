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
  return (offset) => {
    let low = 0;
    let high = breaks.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((breaks[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
