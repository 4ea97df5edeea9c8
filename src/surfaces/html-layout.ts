import { groupBy } from "../collections.ts";
import type { Element } from "./html-walk.ts";
import { labelTable, type Passage } from "./passage.ts";

/** An element, and the passages from `from` up to `to` that came out of it. */
export interface Block {
  element: Element | undefined;
  from: number;
  to: number;
  parts: Block[];
  hasTime: boolean;
}

const LARGEST_CARD = 40;
const LONGEST_CAPTION = 60;
const SHORTEST_TIMELINE = 3;
/** A year with at most a day and a word, such as a month or a season. */
const BARE_DATE = /^(?:\d\d?\.? )?(?:(?:\p{L}\p{Ll}{2,9}|Q[1-4])\.? )?(?:\d\d?, )?(?:19|20)\d\d(?:年(?:\d\d?月)?)?$/u;
/** A number with at most a sign, a currency or a short unit around it. */
const BARE_VALUE = /^[^\p{L}\p{N}]{0,3}(?:\p{L}{1,3}[\s$]{0,2})?\p{N}[^\p{L}]{0,20}(?:\p{L}{1,3}[^\p{L}]{0,3})?$/u;

/** Reads what the layout of a finished block says about its text: tables, tiles and cards. */
export function readLayout(block: Block, passages: Passage[]): void {
  const inside = ({ from, to }: Block) => passages.slice(from, to);
  const name = block.element?.name;
  if (name === "table") readTable(block, inside);
  else if (name === "tr" || name === "tbody" || name === "thead") return;
  else if (block.parts.length > 1) {
    readDefinitions(block, inside);
    if (block.to - block.from <= 12 && name !== "ul" && name !== "ol") readTiles(inside(block), block.parts);
    readCards(block, inside);
  }
}

type Inside = (block: Block) => Passage[];

function readTable(table: Block, inside: Inside): void {
  const rows = table.parts.flatMap((part) => (part.element?.name === "tr" ? [part] : part.parts));
  const isHeader = (cell: Block) => cell.element?.name === "th" || cell.from === cell.to;
  const hasHeader = table.parts.some((part) => part.element?.name === "thead") || !!rows[0]?.parts.every(isHeader);
  const spread = (cell: Block) => {
    const span = Math.min(Number.parseInt(cell.element?.attribs.colspan ?? "", 10) || 1, 50);
    return span === 1 ? [inside(cell)] : Array.from({ length: span }, () => inside(cell));
  };
  labelTable(
    rows.map((row) => row.parts.flatMap(spread)),
    hasHeader,
  );
}

function readDefinitions({ parts }: Block, inside: Inside): void {
  let term: Passage | undefined;
  for (const part of parts) {
    if (part.element?.name === "dt") [term] = inside(part);
    if (part.element?.name !== "dd" || !term) continue;
    for (const passage of inside(part)) {
      if (BARE_VALUE.test(term.text) && !BARE_VALUE.test(passage.text)) term.label ??= passage.text;
      else passage.label ??= term.text;
    }
  }
}

/** Pairs a bare number with the caption beside it, in one tile or in a flat grid of them. */
function readTiles(passages: Passage[], parts: Block[]): void {
  if (parts.some((part) => part.to - part.from > 2)) return;
  const worded = passages.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const isValue = worded.map(({ text }) => BARE_VALUE.test(text));
  const values = isValue.filter(Boolean).length;
  const alternates = worded.length === values * 2 && isValue.every((is, index) => is !== isValue[index + 1]);
  if (!alternates && (values !== 1 || worded.length > 3)) return;
  worded.forEach((passage, index) => {
    const caption = worded[isValue[0] ? index + 1 : index - 1];
    if (isValue[index] && caption && caption.text.length <= LONGEST_CAPTION) passage.label ??= caption.text;
  });
}

function readCards(block: Block, inside: Inside): void {
  const sized = block.parts.filter(({ from, to }) => to - from > 1 && to - from <= LARGEST_CARD);
  for (const [name, alike] of groupBy(sized, (part) => part.element?.name)) {
    if (alike.length < 2 || name === "ul" || name === "ol" || name === "table") continue;
    const dated = new Set(alike.filter((part) => opensWithDate(inside(part))));
    for (const part of alike) {
      const passages = inside(part);
      const title = passages.find(({ role }) => role === "heading") ?? passages.find(isCaption);
      const links = new Set(passages.flatMap(({ link }) => link ?? []));
      const card = title && {
        title: title.text,
        group: block.from,
        link: links.size === 1 ? [...links][0] : undefined,
      };
      for (const passage of passages) {
        if (card) (passage.cards ??= []).push(card);
        if ((part.hasTime || (dated.size >= SHORTEST_TIMELINE && dated.has(part))) && name !== "section")
          passage.dated = true;
      }
    }
  }
}

function opensWithDate(passages: Passage[]): boolean {
  return passages.slice(0, 2).some(({ text }) => BARE_DATE.test(text));
}

function isCaption({ text }: Passage): boolean {
  return text.length <= LONGEST_CAPTION && /\p{L}{2}/u.test(text) && !BARE_VALUE.test(text);
}
