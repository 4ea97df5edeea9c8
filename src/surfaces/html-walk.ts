import { Parser } from "htmlparser2";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import { recent } from "./sharing.ts";

/** An open element. No tree is built, so it knows only what holds it. */
export interface Element {
  name: string;
  attribs: Record<string, string | undefined>;
  parent: Element | undefined;
  /** Its offset in the source. */
  start: number;
}

export interface Visitor {
  enter(element: Element): void;
  /** A whole run of text, with its entities decoded. */
  text(text: string, start: number, parent: Element | undefined): void;
  leave(element: Element): void;
}

/** One pass over a page, in document order. Every element that is entered is left. */
export function walkHtml(source: string, visitor: Visitor): void {
  let open: Element | undefined;
  let depth = 0;
  let text = "";
  let textStart = 0;
  const endText = () => {
    if (text) visitor.text(text, textStart, open);
    text = "";
  };
  const parser: Parser = new Parser({
    onopentag(name, attribs) {
      endText();
      if (++depth > LIMITS.nesting) throw new Error(TOO_DEEP);
      open = { name, attribs, parent: open, start: parser.startIndex };
      visitor.enter(open);
    },
    onclosetag() {
      endText();
      if (open) visitor.leave(open);
      open = open?.parent;
      depth--;
    },
    ontext(piece) {
      if (!text) textStart = parser.startIndex;
      // `&#10;` is no line of the source.
      text += piece === "\n" && source[parser.startIndex] === "&" ? " " : piece;
    },
    oncomment: endText,
    onprocessinginstruction: endText,
    onend: endText,
  });
  parser.end(source);
}

/** Decodes whole character references only, so that `?a&copy=1` in an address stays as it is. */
export function decodeReferences(text: string): string {
  return text.includes("&") ? text.replace(/&#?\w{1,32};/g, decodeReference) : text;
}

const decodeReference = recent((reference) => {
  let decoded = "";
  new Parser({ ontext: (piece) => (decoded += piece) }).end(reference);
  return decoded;
});
