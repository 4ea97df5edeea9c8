// What a place looks like in its document: the words around its value, of which its quote has only the nearest.
import { sortBy, unique } from "../../collections.ts";
import { cite } from "../../facts/claim.ts";
import { stretchesOf } from "../../facts/text/texts.ts";
import type { Doc, Site } from "../../site/site.ts";
import { entitiesIn } from "../../surfaces/json-ld.ts";
import type { Passage } from "../../surfaces/passage.ts";
import type { Evidence } from "../report.ts";
import type { Side } from "./alignment.ts";
import { normalise } from "./index-of-repo.ts";
import { isNumeral, wordsOf } from "./tokens.ts";

export interface Sought {
  /** The value's first number, or else its longest word. */
  anchor: string;
  /** The value's words before and after the anchor that must be written with it, nearest first. */
  needed: [string[], string[]];
  before: Side;
  after: Side;
  /** The words of its label, its heading and the texts beside it, which a data file may have in any order. */
  around: string[];
  /** The words of what names a bare value, such as the caption of its tile. */
  label: string[];
  /** What its tag or field is called. */
  names: string[];
  /** For a field of JSON-LD: its name. */
  field?: string | undefined;
  isJsonLd: boolean;
  /** The document has its passage this many times, and this is which of them, from 0. */
  repeats: { total: number; nth: number };
}

const REACH = 14;
const NEIGHBOURS = 4;
const FIELD = /^(?:<[a-z]|"[@\w]+": |[a-z]{3}[a-z:_, ]*: ")/i;
/** A row of small numbers, such as a listing's line numbers or a pager, is counted out by the build. */
const COUNTING = /^\s*\d\d?(?:\s+\d\d?)+\s*$/;
const TAG_WORD = /^(?:meta|name|content|property|link|rel|href|class|value)$/;

const textsOf = (text: string) => wordsOf(normalise(text)).map((word) => word.text);

export function soughtOf(site: Site, place: Evidence): Sought | undefined {
  const { quote, value = "" } = place;
  const lookup = site.lookup(place.url);
  const doc = lookup.state === "found" ? lookup.doc : undefined;
  const isField = FIELD.test(quote);
  const written = isField ? /^[^<][^:]*(?::\w+)*: "([^"]+)"/.exec(quote)?.[1] : undefined;
  // A postal address or a licence is quoted whole, and its value is in another form.
  const wanted = written && (!quote.includes(value) || written.includes("://")) ? written : value;
  const spot = doc && spotOf(site, doc, { ...place, value: wanted }, isField);
  const text = spot?.start === undefined ? (isField ? wanted : quote.replace(/^…\S* |\S*…$|…/g, " ")) : spot.text;
  const start = spot?.start ?? startOf(text, wanted);
  const own = textsOf(wanted);
  const anchor = own.find(isNumeral) ?? sortBy(own, ({ length }) => -length)[0];
  if (start === undefined || anchor === undefined || COUNTING.test(text)) return undefined;

  const at = own.indexOf(anchor);
  // A title is often written without the site's name that ends it, so a long value is only aligned.
  const isLong = own.filter((word) => /^\p{L}/u.test(word)).length > 4;
  const isName = !isNumeral(anchor) && !isLong;
  const lastNeeded = isLong ? at : isName ? own.length - 1 : own.findLastIndex(isNumeral);
  const ends = spot?.start !== undefined || isField;
  const sideOf = (near: string[], far: string[] = []): Side => ({
    words: near.length > REACH ? near.slice(0, REACH) : [...near, ...far.slice(0, REACH)],
    own: Math.min(near.length, REACH),
    ends: ends && near.length <= REACH,
  });
  const ownWords = new Set(textsOf(text.slice(Math.max(0, start - 80), start + wanted.length + 80)));
  const field = /^"([@\w]+)": /.exec(quote)?.[1];
  const [above, below] = [spot?.above ?? [], spot?.below ?? []];
  return {
    anchor,
    needed: [isName ? own.slice(0, at).reverse() : [], own.slice(at + 1, lastNeeded + 1)],
    before: sideOf([...textsOf(text.slice(0, start)), ...own.slice(0, at)].reverse(), ends ? above : []),
    after: sideOf([...own.slice(at + 1), ...textsOf(text.slice(start + wanted.length))], ends ? below : []),
    around: unique([
      ...above.slice(0, REACH),
      ...below.slice(0, REACH),
      ...(spot?.labels ?? []).flatMap(textsOf),
      ...(field && doc ? siblingsOf(doc, place, field).flatMap((own) => textsOf(own).slice(0, 6)) : []),
    ]).filter((word) => !ownWords.has(word) && (word.length > 2 || !/[a-z]/.test(word))),
    label: textsOf(spot?.label ?? ""),
    names: isField ? namesIn(quote.replaceAll(wanted, " ")) : (spot?.names ?? []),
    field: field?.replace("@", "").toLowerCase(),
    isJsonLd: field !== undefined || place.surface === "JSON-LD",
    repeats: spot?.repeats ?? { total: 1, nth: 0 },
  };
}

function namesIn(tag: string): string[] {
  const words = textsOf(tag.replace(/(?<=[a-z])[A-Z]/g, " $&"));
  return unique(words.filter((word) => word.length > 2 && !TAG_WORD.test(word)));
}

/** Where the value stands in the text, and is no part of a longer number. */
function* startsOf(text: string, value: string): Iterable<number> {
  for (let at = text.indexOf(value); at !== -1 && value; at = text.indexOf(value, at + 1)) {
    const [before, after] = [text.slice(Math.max(0, at - 2), at), text.slice(at + value.length, at + value.length + 2)];
    if (!(/^\d/.test(value) && /\d[.,]?$/.test(before)) && !(/\d$/.test(value) && /^[.,]?\d/.test(after))) yield at;
  }
}

/** The last, since a label comes first. */
const startOf = (text: string, value: string) => [...startsOf(text, value)].at(-1);

/** The place's passage. It has no `start` when the quote joins several, as a tile does its number and its caption. */
function spotOf(site: Site, doc: Doc, { line = 0, quote, value = "", surface }: Evidence, isField: boolean) {
  const stretches = (stretchesOf(site).get(doc) ?? []).filter(({ entity }) =>
    quote.startsWith('"') && isField ? entity : surface === undefined || (surface === "JSON-LD") === Boolean(entity),
  );
  const passages = stretches.flatMap((stretch) => stretch.passages);
  const onLine = passages.filter((own) => own.line <= line && line <= own.line + (own.breaks?.length ?? 0));
  const startIn = (passage: Passage) =>
    isField
      ? passage.text === value
        ? 0
        : undefined
      : [...startsOf(passage.text, value)].find((at) => cite(passage, at, at + value.length).quote === quote);
  const number = /\d+/.exec(value)?.[0] ?? value;
  const passage =
    onLine.find((own) => startIn(own) !== undefined) ??
    onLine.find(({ text }) => !isField && text.includes(number) && quote.includes(text));
  if (!passage) return undefined;
  const at = passages.indexOf(passage);
  const { text, label, column, cards = [], headings, role } = passage;
  const isMeta = role === "title" || role === "description";
  const same = passages.filter((own) => own.text === text);
  const beside = (from: number, to: number) =>
    isMeta && surface !== "JSON-LD" ? [] : passages.slice(Math.max(0, from), to).flatMap((own) => textsOf(own.text));
  return {
    text,
    start: startIn(passage),
    above: beside(at - NEIGHBOURS, at).reverse(),
    below: beside(at + 1, at + 1 + NEIGHBOURS),
    label,
    labels: [label, column, cards[0]?.title, headings.at(-1)].flatMap((own) => own?.slice(0, 80) ?? []),
    names: isMeta ? [role] : [],
    repeats: { total: same.length, nth: same.indexOf(passage) },
  };
}

/** The other values of the JSON-LD entity that has this field, and the name of what it belongs to. */
function siblingsOf(doc: Doc, { line, quote }: Evidence, field: string): string[] {
  const blocks = doc.kind === "page" ? doc.html.jsonLd : doc.kind === "data" ? [doc.jsonLd] : [];
  const entity = entitiesIn(blocks).find(({ literals }) =>
    literals.get(field)?.some((own) => own.line === line && own.quote === quote),
  );
  const others = [...(entity?.literals ?? [])].flatMap(([name, spots]) => (name === field ? [] : spots));
  return [...others, ...(entity?.parent?.literals.get("name") ?? [])].flatMap(({ value }) =>
    value.includes("://") ? [] : value,
  );
}
