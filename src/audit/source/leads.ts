// The lines that may write a value, each with the evidence for it.
import { derived, memoize, sortBy, unique } from "../../collections.ts";
import { AFFINITY, type Affinity } from "./affinity.ts";
import { type Fit, fitOf, type Side } from "./alignment.ts";
import { type Occurrence, type SourceIndex, tokensIn } from "./index-of-repo.ts";
import type { Sought } from "./sought.ts";
import { bareName, bareNumeral, isNumeral, type Token, weightOf, wordsOf } from "./tokens.ts";

export interface Lead {
  path: string;
  line: number;
  /** In words of agreement. It orders the leads of one place. */
  score: number;
  /** Its file's affinity to the document. */
  near: number;
  /** Taken off the score when leads are ranked: what it takes to read the line as the passage. */
  flaws: number;
  /** It has a long passage word for word. */
  isVerbatim: boolean;
  /** Its own words prove it, whatever else the repository holds. */
  proven: boolean;
}

/** Words of a passage past which more prove nothing further. */
const PLENTY = 12;
/** The evidence that a line needs to be given at all, and to be proven. A file of unknown use needs more. */
const ENOUGH = { lead: 2.5, proof: 4, unknownFile: 2 };
const LONG_PASSAGE = 6;
const NEARBY_TOKENS = 45;
const LONGEST_ENTRY = 300;
const JSON_LD_LINES = 8;
const KEY = /([a-z_$][\w$-]*)["']?\s?(?::\s?\w+\s?)?[:=]\s?[{(]?["'`]?[^\w\s"'`]{0,2}$/;

const candidatesIn = derived((_index: SourceIndex) => new Map<string, Occurrence[]>());

/** The tokens that the passage's own words allow. They are found once for a passage that many pages have. */
function candidatesFor(sought: Sought, index: SourceIndex): Occurrence[] {
  const ownOf = (side: Side) => ({ ...side, words: side.words.slice(0, side.own) });
  const [before, after] = [ownOf(sought.before), ownOf(sought.after)];
  const key = JSON.stringify([sought.anchor, sought.needed, before, after]);
  const fits = (own: Occurrence) =>
    evidenceOf(fitAround(before, after, tokensIn(own.file), own.at)) !== undefined || quotedLiteralAt(sought, own);
  const candidates =
    candidatesIn(index).get(key) ??
    index.occurrences(sought.anchor).filter((own) => hasWholeValue(sought, own) && fits(own));
  candidatesIn(index).set(key, candidates);
  return candidates;
}

export function leadsTo(sought: Sought, index: SourceIndex, affinity: Affinity): Lead[] {
  const usesOf = memoize((key: string) => index.uses(key).filter(({ file }) => affinity(file.path) !== undefined));
  return candidatesFor(sought, index).flatMap((occurrence): Lead | [] => {
    const near = affinity(occurrence.file.path);
    if (near === undefined) return [];
    const readings = [asWritten(sought, occurrence, near), asFilledIn(sought, occurrence, near, usesOf, affinity)];
    const enough = readings.flatMap((own) => (own && own.evidence >= ENOUGH.lead + handicap(own.near) ? own : []));
    const [best] = sortBy(enough, (own) => -(own.evidence + own.near));
    if (!best) return [];
    const line = index.lineOf(occurrence);
    // The same sentence often stands in a page's text and again in its JSON-LD.
    const surface = isInJsonLd(occurrence, line) ? (sought.isJsonLd ? 2 : -2) : 0;
    if (surface > 0 && sought.field && !isOwnField(sought.field, occurrence)) return [];
    return {
      path: occurrence.file.path,
      line,
      score: best.evidence + best.near * 2 + surface,
      near,
      flaws: best.flaws,
      isVerbatim: best.flaws === 0 && best.matched >= LONG_PASSAGE && near >= AFFINITY.shared,
      proven: enough.some((own) => own.isWhole && own.evidence >= ENOUGH.proof + handicap(own.near)),
    };
  });
}

interface Reading {
  evidence: number;
  near: number;
  /** Nothing of the passage is unexplained. */
  isWhole: boolean;
  flaws: number;
  matched: number;
}

const handicap = (near: number) => (near < AFFINITY.shared ? ENOUGH.unknownFile : 0);

function hasWholeValue({ needed: [before, after] }: Sought, { file, at }: Occurrence): boolean {
  const tokens = tokensIn(file);
  return (
    before.every((word, step) => tokens[at - 1 - step]?.text === word) &&
    after.every((word, step) => tokens[at + 1 + step]?.text === word)
  );
}

function fitAround(before: Side, after: Side, tokens: Token[], at: number): Fit {
  const [left, right] = [fitOf(before, tokens, at, -1), fitOf(after, tokens, at, 1)];
  return {
    matched: left.matched + right.matched,
    missing: left.missing + right.missing,
    filled: left.filled + right.filled,
    gaps: left.gaps + right.gaps,
    beyond: left.beyond + right.beyond,
    differs: left.differs || right.differs,
  };
}

/** Undefined when too much of the passage is not there. */
function evidenceOf({ matched, missing, beyond, differs }: Fit): number | undefined {
  if (differs ? matched < PLENTY * 0.75 || missing > matched : missing > matched * 1.5 + 1) return undefined;
  return Math.min(matched, PLENTY) - Math.min(missing, PLENTY) / 3 + beyond / 4 - (differs ? 4 : 0);
}

const wholenessOf = ({ matched, missing, filled, gaps, differs }: Fit) => ({
  isWhole: !differs && missing <= matched / 4,
  matched,
  flaws: Math.min(missing * 3 + filled, 4) + Math.min(gaps, 2),
});

/** The value stands in its sentence. */
function asWritten(sought: Sought, occurrence: Occurrence, near: number): Reading | undefined {
  const tokens = tokensIn(occurrence.file);
  if (tokens[occurrence.at]?.text !== sought.anchor) return undefined;
  const fit = fitAround(sought.before, sought.after, tokens, occurrence.at);
  const evidence = evidenceOf(fit);
  if (evidence === undefined) return undefined;
  return {
    evidence: evidence + rarityOf(sought.anchor) + companyOf(sought, occurrence) + namingOf(sought.names, occurrence),
    near,
    ...wholenessOf(fit),
  };
}

/** The value, or a phrase with it, is given to a name, and a template shows that name. */
function asFilledIn(
  sought: Sought,
  occurrence: Occurrence,
  near: number,
  usesOf: (key: string) => Occurrence[],
  affinity: Affinity,
): Reading | undefined {
  const literal = quotedLiteralAt(sought, occurrence);
  if (!literal) return undefined;
  const { key, before, after } = literal;
  const rest = (side: Side, { length }: string[]) => ({
    ...side,
    words: side.words.slice(length),
    own: side.own - length,
  });
  const [left, right] = [rest(sought.before, before), rest(sought.after, after)];
  const closest = [...left.words.slice(0, Math.min(left.own, 2)), ...right.words.slice(0, Math.min(right.own, 3))];
  const own =
    [...before, ...after].reduce((sum, word) => sum + weightOf(word), 0) +
    rarityOf(sought.anchor) +
    companyOf(sought, occurrence) +
    Math.max(namingOf(sought.names, occurrence), closest.some((word) => namesWord(key, word)) ? 1.5 : 0);
  const shown = usesOf(key).flatMap(({ file, at }): Reading | [] => {
    const tokens = tokensIn(file);
    const fit = fitAround(left, right, tokens, at);
    const evidence = evidenceOf(fit);
    if (evidence === undefined) return [];
    const isSameName = tokens[at]?.names?.includes(key) === true;
    return {
      evidence: own + evidence + (isSameName ? 1 : 0.5),
      near: Math.min(((affinity(file.path) ?? 0) + near) / 2, near + 0.5),
      ...wholenessOf(fit),
    };
  });
  // With no placeholder to go by, the rest of its passage must be in the same entry, as a tile's caption is.
  const entry = entryAt(occurrence);
  const others = [left, right]
    .flatMap(({ words, own: count }) => words.slice(0, count))
    .filter((word) => /[\p{L}\d]/u.test(word));
  const absent = others.filter((word) => !entry.has(word)).length;
  const present = others.length + (sought.label.every((word) => entry.has(word)) ? sought.label.length : 0);
  const caption = absent === 0 ? Math.min(present * 1.25, 4) : -Math.min(absent, PLENTY) / 3;
  const alone = {
    evidence: own + caption,
    near,
    isWhole: absent === 0,
    flaws: Math.min(absent * 3 + others.length / 2, 4),
    matched: 0,
  };
  return sortBy([...shown, alone], ({ evidence, near }) => -(evidence + near))[0];
}

/** A short string or number that is given to a name, and stands whole in the passage. */
function quotedLiteralAt(sought: Sought, occurrence: Occurrence) {
  const { key, before, after } = literalAt(occurrence);
  const isQuoted = (words: string[], side: Side) =>
    words.length <= side.own && words.every((word, at) => word === side.words[at]);
  const fits =
    before.length + after.length < PLENTY && isQuoted(before, sought.before) && isQuoted(after, sought.after);
  return key && fits ? { key, before, after } : undefined;
}

/** The words that stand in one string with the value, nearest first, and the name that the string is given to. */
function literalAt({ file, at }: Occurrence): { key: string | undefined; before: string[]; after: string[] } {
  const tokens = tokensIn(file);
  let [first, last] = [at, at];
  while (at - first < PLENTY && tokens[first]?.edge === false) first--;
  while (last - at < PLENTY && tokens[last + 1]?.edge === false && !startsField(file.text, tokens[last + 1])) last++;
  const offset = tokens[first]?.offset ?? 0;
  const key = KEY.exec(file.text.slice(Math.max(0, offset - 60), offset))?.[1];
  const texts = (from: number, to: number) => tokens.slice(from, to).map(({ text }) => text);
  return { key: key && bareName(key), before: texts(first, at).reverse(), after: texts(at + 1, last + 1) };
}

/** The words of the object or the YAML item that holds a token. */
function entryAt({ file, at }: Occurrence): Set<string> {
  const offset = tokensIn(file)[at]?.offset ?? 0;
  const above = file.text
    .slice(Math.max(0, offset - LONGEST_ENTRY), offset)
    .split(/[{}]|\n ?- |\n\n/)
    .at(-1);
  const [below] = file.text.slice(offset, offset + LONGEST_ENTRY).split(/[{}<]|\n ?- |\n\n/, 1);
  return new Set(wordsOf(`${above}${below}`).map(({ text }) => text));
}

/** As `seats` does in `{ price: 9, seats: 5 }`. */
const startsField = (source: string, token: Token | undefined) =>
  token !== undefined && /^, [\w$]+: /.test(source.slice(token.offset - 2, token.offset + 40));

const namesWord = (key: string, word: string) =>
  word.length > 3 && key.includes(word.slice(0, Math.max(4, word.length - 2)));

/** A number with many digits, or a long word, is seldom there by chance. */
function rarityOf(anchor: string): number {
  if (!isNumeral(anchor)) return anchor.length >= 8 ? 1 : 0;
  return Math.min(2.5, Math.max(0, bareNumeral(anchor).replace(/\D|0+$/g, "").length - 1) * 0.75);
}

/** How much of what stands around the place stands around this token, in any order. */
function companyOf({ around }: Sought, { file, at }: Occurrence): number {
  const tokens = tokensIn(file);
  const distances = new Map<string, number>();
  for (let distance = NEARBY_TOKENS; distance > 0; distance--)
    for (const token of [tokens[at - distance], tokens[at + distance]]) if (token) distances.set(token.text, distance);
  // Of two entries in one list, the words are nearer to their own.
  const nearness = (word: string) => 1 / (1 + (distances.get(word) ?? Infinity) / 15);
  return (7 * around.reduce((sum, word) => sum + nearness(word), 0)) / (around.length + 3);
}

/** Whether the words just before the value name its tag or field. */
function namingOf(names: string[], { file, at }: Occurrence): number {
  if (names.length === 0) return 0;
  const tokens = tokensIn(file);
  let first = at;
  while (tokens[first]?.edge === false) first--;
  const offset = tokens[first]?.offset ?? 0;
  const lead = /[^,;]*$/.exec(file.text.slice(Math.max(0, offset - 50), offset))?.[0] ?? "";
  const named = unique(names).filter((name) => lead.includes(name) || (name === "telephone" && /phone|tel/.test(lead)));
  return named.length === 0 ? 0 : 1.5 + named.length / names.length;
}

function isInJsonLd({ file }: Occurrence, line: number): boolean {
  const above = file.lines.slice(Math.max(0, line - JSON_LD_LINES), line).join("\n");
  return /["']@type["'](?![^]*<\/script>[^]*\n)/.test(above);
}

/** In JSON-LD that is written out, `bestRating` is not `ratingValue`. */
function isOwnField(field: string, occurrence: Occurrence): boolean {
  const { key } = literalAt(occurrence);
  return key === undefined || key === field;
}
