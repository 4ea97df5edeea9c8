import type { Served } from "../site/site.ts";
import { lineAt, type Passage } from "../surfaces/passage.ts";

export type Kind = "number" | "version" | "phone" | "email" | "address" | "hours" | "date" | "attribute";

/** One value, stated in one place. */
export interface Claim {
  kind: Kind;
  doc: Pick<Served, "url" | "file">;
  line: number;
  quote: string;
  written: string;
  /** The same for every notation of the value. */
  value: string;
  /** What it is about, for people to read. */
  subject: string;
  /** Its wording without the value. With its document, this finds the claim again in another audit. */
  slot: string;
}

/** One fact with more than one value. */
export interface Conflict {
  kind: Kind;
  subject: string;
  /** Names the fact without its values or places. */
  key: string;
  /** Where the model decided: the probability that the claims are one fact. */
  confidence?: number | undefined;
  /** Why these claims were taken for one fact, to follow "because". */
  why: string;
  /** The evidence is weaker, so it is only advice. */
  weak: boolean;
  claims: Claim[];
}

/** What the judge, a language model, said of a contradiction. */
export interface Judged {
  /** As it was named, such as `openai:MODEL`. */
  model: string;
  verdict: "conflict" | "different";
  /** The model's name for the fact. */
  fact: string;
  /** The model's sentence. */
  why: string;
  /** The priority without the judge, or null when there would be no finding. */
  without: "P1" | "P2" | null;
  /** Some of its places are there on the model's word alone. */
  addedPlaces?: boolean | undefined;
}

const QUOTE_REACH = 60;

/** The line of a value in a passage, and the words around it. */
export function cite(passage: Passage, start: number, end: number): Pick<Claim, "line" | "quote" | "written"> {
  const { text, label } = passage;
  const before = text.slice(Math.max(0, start - QUOTE_REACH), start);
  const after = text.slice(end, end + QUOTE_REACH);
  const opening = start > QUOTE_REACH ? `…${before.replace(/^\S{0,15}\s|^[\udc00-\udfff]/, "")}` : before;
  const closing = end + QUOTE_REACH < text.length ? `${after.replace(/\s\S{0,15}$|[\ud800-\udbff]$/, "")}…` : after;
  const written = text.slice(start, end);
  const quote = (
    opening.replace(/^.*(?:[\p{Ll})]{2}[.!?]\s|。)/su, "") +
    written +
    closing.replace(/(?<=\p{Ll}{2}[.!?])\s.*|(?<=。).*/su, "")
  ).replaceAll("\n", " ");
  return {
    line: lineAt(passage, start),
    quote: label && text.length < 40 ? `${label.slice(0, 60).replaceAll("\n", " ")}: ${quote}` : quote,
    written,
  };
}

/** What one reader of a site's facts found. */
export interface Survey {
  claims: Claim[];
  conflicts: Conflict[];
}
