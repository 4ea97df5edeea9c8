import { derived, groupBy, lazily, sortBy, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { fold, tokensOf } from "../text/fold.ts";
import type { TextDoc } from "../text/texts.ts";
import {
  docsByRouteOf,
  isLink,
  isTitle,
  markOf,
  keyOf,
  type Line,
  linesIn,
  type Script,
  scriptOf,
  type Wording,
  wordingOf,
} from "./lines.ts";

/** A line, and what stood in its place in the baseline. */
export interface Edit {
  before: Wording;
  after: Line;
  /** From 0 to 1, with numbers masked. */
  likeness: number;
}

/** How one document differs from the baseline's. */
export interface Revision {
  doc: TextDoc;
  edits: Edit[];
  /** The keys of the lines that the baseline's lacks, edited or added. */
  fresh: Set<string>;
  deleted: Wording[];
  /** For an edited line, what stood in its place. */
  beforeOf: (line: Wording) => Wording | undefined;
}

/** A line that only one state of a document has, between the nearest lines that both have. */
interface Stray<T extends Wording> {
  wording: T;
  rank: number;
  above: string | undefined;
  below: string | undefined;
}

const maskOf = (text: string) => text.replace(/\d+(?:[.,]\d+)*/g, "#");

/** The wordings that a document has with just one set of numbers. */
function loneMasksOf(keys: string[]): Set<string> {
  const masks = groupBy(unique(keys.map((key) => wordingOf(key).text)), maskOf);
  return new Set([...masks].flatMap(([mask, { length }]) => (length === 1 && /#/.test(mask) ? mask : [])));
}

/** Past this many pairs a document was written anew, and only lines that differ in numbers alone are aligned. */
const MOST_PAIRS = 40_000;
const NEARBY = 8;
const FEW_WORDS = 8;

export const tokensIn = (text: string) => tokensOf(fold(text));
const tokenSetOf = derived((wording: Wording) => new Set(tokensIn(wording.text)));
const contextSetOf = derived((wording: Wording) => new Set(tokensIn(wording.context)));

/** Dice's coefficient. Two texts without words are alike. */
export function likenessOf(ours: ReadonlySet<string>, theirs: ReadonlySet<string>): number {
  let shared = 0;
  for (const token of ours) if (theirs.has(token)) shared++;
  return ours.size + theirs.size === 0 ? 1 : (2 * shared) / (ours.size + theirs.size);
}

function straysOf<T extends Wording>(keys: string[], others: string[], wordingAt: (at: number) => T): Stray<T>[] {
  const left = new Map([...groupBy(others, (key) => key)].map(([key, { length }]) => [key, length]));
  const strays: Stray<T>[] = [];
  let [above, open]: [string | undefined, number] = [undefined, 0];
  for (const [at, key] of keys.entries()) {
    const spare = left.get(key) ?? 0;
    if (spare === 0) {
      strays.push({ wording: wordingAt(at), rank: strays.length - open, above, below: undefined });
      continue;
    }
    left.set(key, spare - 1);
    for (const stray of strays.slice(open)) stray.below = key;
    [above, open] = [key, strays.length];
  }
  return strays;
}

function isOtherField(before: Wording, { context, at: { entity, passage } }: Line): boolean {
  const field = entity && passage.label;
  return field ? context.endsWith(field) && !before.context.endsWith(field) : false;
}

/** How well a new line would do for an old one, or 0 when it is another line. */
function fitOf(old: Stray<Wording>, now: Stray<Line>, isLone: (text: string) => boolean): number {
  const [before, after] = [old.wording, now.wording];
  const likeness = likenessOf(tokenSetOf(before), tokenSetOf(after));
  const place = Number(old.above === now.above) + Number(old.below === now.below);
  const setting = before.context && after.context ? likenessOf(contextSetOf(before), contextSetOf(after)) : 0.5;
  // A few words, or an address, say what they are about only by where they stand.
  const isBare = tokenSetOf(after).size < FEW_WORDS || isLink(after);
  // No sibling shares its words, so it is itself under any heading.
  const isOneOfAKind = likeness === 1 && tokenSetOf(after).size > 1 && isLone(after.text);
  const isPlaced = isOneOfAKind || (before.context && after.context ? setting >= 0.6 : place > 0);
  const isSame = before.text === after.text;
  const isAlike =
    likeness >= 0.5 || isTitle(after) || (place === 2 && old.rank === now.rank && (likeness >= 0.25 || isBare));
  if (
    markOf(before) !== markOf(after) ||
    isOtherField(before, after) ||
    isLink(before) !== isLink(after) ||
    (!isSame && (!isAlike || (isBare && !isPlaced)))
  )
    return 0;
  return likeness + setting + Number(isSame) / 4 + place / 10 + 0.1 / (1 + Math.abs(old.rank - now.rank));
}

function revisionOf(site: Site, doc: TextDoc, before: string[], now: string[]): Revision {
  const lines = linesIn(site, doc);
  const gone = straysOf(before, now, (at) => wordingOf(before[at] ?? ""));
  const come = straysOf(now, before, (at) => lines[at] as Line);
  const lone = lazily(() => [before, now].map(loneMasksOf));
  const isLone = (text: string) => lone().every((masks) => masks.has(maskOf(text)));
  const byMask =
    gone.length * come.length > MOST_PAIRS ? groupBy(gone, ({ wording }) => maskOf(keyOf(wording))) : undefined;
  const met = new Map<string, number>();
  /** The old lines of its mask that have about its rank among them. */
  const nearby = (stray: Stray<Line>) => {
    const mask = maskOf(keyOf(stray.wording));
    const rank = met.get(mask) ?? 0;
    met.set(mask, rank + 1);
    return byMask?.get(mask)?.slice(Math.max(0, rank - NEARBY), rank + NEARBY) ?? [];
  };
  const pairs = come.flatMap((stray) =>
    (byMask ? nearby(stray) : gone).flatMap((old) => {
      const fit = fitOf(old, stray, isLone);
      return fit > 0 ? { old, stray, fit } : [];
    }),
  );
  const taken = new Set<Stray<Wording>>();
  const edits = sortBy(pairs, ({ fit }) => -fit).flatMap(({ old, stray }): Edit[] => {
    if (taken.has(old) || taken.has(stray)) return [];
    taken.add(old).add(stray);
    const likeness = likenessOf(tokenSetOf(old.wording), tokenSetOf(stray.wording));
    return [{ before: old.wording, after: stray.wording, likeness }];
  });
  const befores = new Map(edits.map((edit) => [keyOf(edit.after), edit.before]));
  return {
    doc,
    beforeOf: (line) => befores.get(keyOf(line)),
    edits: sortBy(edits, ({ after }) => after.at.passage.line),
    fresh: new Set(come.map(({ wording }) => keyOf(wording))),
    deleted: gone.filter((old) => !taken.has(old)).map(({ wording }) => wording),
  };
}

/** By address, the documents that both states have and that differ. Lines that only moved are no difference. */
export function revisionsOf(site: Site, baseline: Script): Map<string, Revision> {
  return new Map(
    [...docsByRouteOf(site)].flatMap(([route, doc]) => {
      const [before, now = []] = [baseline.get(route), scriptOf(site).get(route)];
      const isSame = !before || (before.length === now.length && before.every((key, at) => key === now[at]));
      return isSame ? [] : [[doc.url, revisionOf(site, doc, before, now)] as const];
    }),
  );
}
