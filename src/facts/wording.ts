import { unique } from "../collections.ts";
import type { Reading } from "./read/readings.ts";

/**
 * How alike the words around two numbers are. `same`: the whole sentence. `aligned`: nearly, and enough of it to be
 * no accident. `parallel`: alike but for one word, as sentences about two different things are.
 */
export type Alignment = "same" | "aligned" | "parallel" | "none";

export interface Likeness {
  alignment: Alignment;
  /** How much the shared words say: about one for each content word. */
  weight: number;
}

const ENOUGH = 3;
const OVERLAP = 0.8;
const NEAR = 5;

export function likeness(a: Reading, b: Reading): Likeness {
  const weigh = (tokens: readonly string[]) =>
    tokens.reduce(
      (sum, token) => sum + (token === "#" || a.language.stop.has(token) ? 0.25 : token >= "\u3005" ? 0.6 : 1),
      0,
    );
  const left = commonStart(a.left, b.left);
  const right = commonStart(a.right, b.right);
  const weight = weigh([...left, ...right]) + (a.dimension ? 1 : 0);
  const isWhole = (run: string[], x: string[], y: string[]) => run.length === x.length && run.length === y.length;
  if (isWhole(left, a.left, b.left) && isWhole(right, a.right, b.right)) return { alignment: "same", weight };
  const swaps = swapsOneWord(a, a.left, b.left, left.length) || swapsOneWord(a, a.right, b.right, right.length);
  if (swaps && weight > 2) return { alignment: "parallel", weight };

  const near = [
    [...a.left.slice(0, NEAR), ...a.right.slice(0, NEAR)],
    [...b.left.slice(0, NEAR), ...b.right.slice(0, NEAR)],
  ] as const;
  const shared = weigh(near[0].filter((token) => near[1].includes(token)));
  const overlap = (2 * shared) / (weigh(near[0]) + weigh(near[1]));
  const isAligned = (shared >= ENOUGH && overlap >= OVERLAP) || (weight >= ENOUGH + 1 && right.length > 0);
  return { alignment: isAligned ? "aligned" : "none", weight: Math.max(weight, shared) };
}

function commonStart(a: string[], b: string[]): string[] {
  const differs = a.findIndex((token, index) => token !== b[index]);
  return differs === -1 ? a : a.slice(0, differs);
}

function swapsOneWord({ language }: Reading, a: string[], b: string[], at: number): boolean {
  const isContent = (token: string | undefined) => token !== undefined && token !== "#" && !language.stop.has(token);
  const isSameWord = language.stem(a[at] ?? "") === language.stem(b[at] ?? "");
  return isContent(a[at]) && isContent(b[at]) && !isSameWord && a.slice(at + 1).join() === b.slice(at + 1).join();
}

export type Overlap = "same" | "within" | "apart";

export function compareSets(a: string[], b: string[]): Overlap {
  const shared = a.filter((word) => b.includes(word)).length;
  if (shared === a.length && shared === b.length) return "same";
  return shared === Math.min(a.length, b.length) ? "within" : "apart";
}

/** Each has words before its number that the other lacks, so each may have a subject of its own. */
export function leadsDiverge(a: Reading, b: Reading): boolean {
  const content = ({ left, language }: Reading) =>
    unique(left.filter((token) => token !== "#" && !language.stop.has(token)).map((token) => language.stem(token)));
  return a.language === b.language && compareSets(content(a), content(b)) === "apart";
}
