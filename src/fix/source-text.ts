import { isUtf8 } from "node:buffer";
import { decode } from "../surfaces/decode.ts";

/** A file as lines that give its very bytes back: with their own ends, its mark and its encoding. */
export interface SourceText {
  lines: string[];
  /** Of any other encoding only the ASCII is known, so only that may be written. */
  form: "utf8" | "utf16le" | "utf16be" | "latin1";
}

export function sourceTextOf(bytes: Buffer): SourceText {
  const wide = /^utf-16(le|be)$/.exec(decode(bytes).encoding)?.[1];
  const form =
    wide && bytes.length % 2 === 0 ? (wide === "le" ? "utf16le" : "utf16be") : isUtf8(bytes) ? "utf8" : "latin1";
  const text = form === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(form);
  return { form, lines: text.split(/(?<=\n|\r(?!\n))/) };
}

export function bytesOf({ lines, form }: SourceText): Buffer {
  const text = lines.join("");
  return form === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, form);
}

/** Decoded text with the encoding, mark and line ends of its file. One in a code page becomes UTF-8. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const {
    form,
    lines: [first = ""],
  } = sourceTextOf(original);
  const mark = first.startsWith("\ufeff") ? "\ufeff" : "";
  const ending = /\r\n?|\n/.exec(first)?.[0] ?? "\n";
  return bytesOf({ form: form === "latin1" ? "utf8" : form, lines: [mark, text.replaceAll("\n", ending)] });
}
