import { countWhile } from "../collections.ts";
import { shared, sharing } from "./sharing.ts";

export type Role = "title" | "description" | "heading" | "text" | "item" | "cell" | "code";
export type Zone = "main" | "header" | "nav" | "footer" | "aside";

/** Text that is shown but asserts nothing: inline code, a struck-out price, or what an ignore marker covers. */
export type Mute = "code" | "struck" | "ignored";

/** One of several like blocks, such as a plan among plans. */
export interface Card {
  title: string;
  /** Shared by the cards that stand side by side in one document. */
  group: number;
  link?: string | undefined;
}

/** A run of text as a reader sees it, with the structure around it. */
export interface Passage {
  /** White space is collapsed; `\n` is a forced line break. */
  text: string;
  line: number;
  /** For each later line of the source, the offset in the text at which it begins. */
  breaks?: number[] | undefined;
  muted?: { start: number; end: number; why: Mute }[] | undefined;
  role: Role;
  zone: Zone;
  /** Equal for passages that sit at the same depth of the same kind of markup. */
  shape: number;
  /** The headings above it, outermost first. */
  headings: readonly string[];
  lang?: string | undefined;
  /** The link that it starts with or stands in. */
  link?: string | undefined;
  /** What names a bare value: its table row, its `<dt>`, or the caption of its tile. */
  label?: string | undefined;
  column?: string | undefined;
  /** Innermost first. */
  cards?: Card[] | undefined;
  /** Someone else speaks, as in a testimonial. */
  quoted?: boolean | undefined;
  /** It sits in a block that carries its own date, such as a news teaser. */
  dated?: boolean | undefined;
}

export function lineAt(passage: Passage, offset: number): number {
  const { breaks = [], line } = passage;
  return line + countWhile(breaks, (start) => start <= offset);
}

/** Why the first muted part of a range is muted, if any part is. */
export function muteAt({ muted = [] }: Passage, start: number, end: number): Mute | undefined {
  const next = muted[countWhile(muted, (range) => range.end <= start)];
  return next && next.start < end ? next.why : undefined;
}

const NO_HEADINGS: readonly string[] = [];

/** A passage for text that stands outside the body, such as a meta description. */
export function lonePassage(text: string, line: number, role: Role): Passage {
  return { text, line, role, zone: "main", shape: 0, headings: NO_HEADINGS };
}

const sharedByText = sharing<Passage>(
  (a, b) =>
    a.line === b.line &&
    a.role === b.role &&
    a.zone === b.zone &&
    a.shape === b.shape &&
    a.lang === b.lang &&
    a.link === b.link &&
    a.quoted === b.quoted &&
    a.headings.length === b.headings.length &&
    a.headings.every((heading, index) => heading === b.headings[index]),
);

/** One object for a menu entry or footer line, however many pages have it in the same place. */
export function sharedPassage(passage: Passage): Passage {
  const { zone, breaks, muted, label, column, cards, dated } = passage;
  return zone === "main" || (breaks ?? muted ?? label ?? column ?? cards ?? dated) !== undefined
    ? passage
    : sharedByText(passage.text, passage);
}

/** Labels the cells of a table from its first column and, when it has one, its header row. */
export function labelTable(rows: Passage[][][], hasHeader: boolean): void {
  const textOf = (cell: Passage[] | undefined) => cell?.map((passage) => passage.text).join(" ") || undefined;
  // With one column of values, its header does not tell one value from another.
  const columns = hasHeader && rows.some((row) => row.length > 2) ? (rows[0]?.map(textOf) ?? []) : [];
  for (const row of hasHeader ? rows.slice(1) : rows) {
    const label = textOf(row[0]);
    row.forEach((cell, index) => {
      for (const passage of cell) {
        passage.column ??= columns[index];
        if (index > 0) passage.label ??= label;
      }
    });
  }
}

/** The open headings of a document, as each new one closes those at its level and below. */
export class Outline {
  readonly texts: readonly string[];
  readonly #parent: Outline | undefined;
  readonly #level: number;

  constructor(parent?: Outline, level = 0, text = "") {
    this.texts = parent ? parent.texts.concat(text) : NO_HEADINGS;
    this.#parent = parent;
    this.#level = level;
  }

  above(level: number): Outline {
    return this.#parent && this.#level >= level ? this.#parent.above(level) : this;
  }

  with(level: number, text: string): Outline {
    return new Outline(this.above(level), level, text);
  }
}

const UNTIDY = /\s\s|[^\S ]|[\u0300-\u036f]|\u3099|\u309a|[\u00ad\u200b\u2060]/;

/** Single spaces, no invisible breaks, and accents joined to their letters. */
function tidy(text: string): string {
  return text
    .replace(/[\u00ad\u200b\u2060]/g, "")
    .replace(/\s+/g, " ")
    .normalize();
}

type Words = Pick<Passage, "text" | "line" | "breaks" | "muted">;

/** Collects the pieces of one passage and remembers the line that each came from. */
export class Run {
  #words: Words | undefined;
  #gap = "";
  #last = "";

  get isEmpty(): boolean {
    return this.#words === undefined;
  }

  get endsInDigit(): boolean {
    return !this.isEmpty && /\d/.test(this.#last.at(-1) ?? "");
  }

  add(raw: string, firstLine: number, mute?: Mute): void {
    if (!raw.includes("\n")) return this.#addLine(raw, firstLine, mute);
    if (raw === "\n") return this.gap(" ");
    raw.split("\n").forEach((piece, index) => {
      if (index > 0) this.gap(" ");
      this.#addLine(piece, firstLine + index, mute);
    });
  }

  #addLine(piece: string, line: number, mute: Mute | undefined): void {
    const text = piece.trim();
    const isPadded = text.length < piece.length;
    if (isPadded && piece[0] !== text[0]) this.gap(" ");
    if (text) this.#append(UNTIDY.test(text) ? tidy(text) : text, line, mute);
    if (isPadded && piece.at(-1) !== text.at(-1)) this.gap(" ");
  }

  gap(kind: " " | "\n"): void {
    if (this.#gap !== "\n") this.#gap = kind;
  }

  take(): Words | undefined {
    const words = this.#words;
    this.#words = undefined;
    if (!words) return undefined;
    // A slice of a list has no spare room, which one that was pushed to has.
    return { text: shared(words.text), line: words.line, breaks: words.breaks?.slice(), muted: words.muted?.slice() };
  }

  #append(text: string, line: number, why: Mute | undefined): void {
    if (this.#words) this.#words.text += this.#gap;
    const words = (this.#words ??= { text: "", line, breaks: undefined, muted: undefined });
    const start = words.text.length;
    while (words.line + (words.breaks?.length ?? 0) < line) (words.breaks ??= []).push(start);
    const last = words.muted?.at(-1);
    // A highlighter cuts code into many pieces, which are one range.
    if (why && last?.why === why && last.end === start - this.#gap.length) last.end = start + text.length;
    else if (why) (words.muted ??= []).push({ start, end: start + text.length, why });
    words.text += text;
    this.#last = text;
    this.#gap = "";
  }
}
