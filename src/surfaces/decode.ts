import { isUtf8 } from "node:buffer";
import { ResultType, Sniffer } from "encoding-sniffer/sniffer";

export interface Decoded {
  /** Without a byte-order mark, and with `\n` line ends. */
  text: string;
  encoding: string;
  /** The bytes are not UTF-8 and nothing said what they are. */
  guessed: boolean;
  /** The bytes are just the text in UTF-8. */
  verbatim: boolean;
}

interface Declared {
  charset?: string | undefined;
  /** HTML and XML may name their own encoding. */
  markup?: boolean;
}

export function decode(bytes: Uint8Array, { charset, markup }: Declared = {}): Decoded {
  const declared = wideEncoding(bytes) ?? (hasUtf8Mark(bytes) ? "utf-8" : known(charset));
  const named = declared ?? (markup ? declaredInMarkup(bytes) : undefined);
  const isValid = isUtf8(bytes);
  const guessed = !named && !isValid;
  const encoding = named ?? (guessed && !mostlyUtf8(bytes) ? "windows-1252" : "utf-8");
  const text = textOf(bytes, encoding);
  const hasReturns = text.includes("\r");
  const verbatim = encoding === "utf-8" && isValid && !hasReturns && !hasUtf8Mark(bytes);
  return { text: hasReturns ? text.replace(/\r\n?/g, "\n") : text, encoding, guessed, verbatim };
}

function textOf(bytes: Uint8Array, encoding: string): string {
  if (encoding === "utf-8")
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("utf8", hasUtf8Mark(bytes) ? 3 : 0);
  // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" });
}

function declaredInMarkup(bytes: Uint8Array): string | undefined {
  // Browsers also obey a declaration that comes later than the 1,024 bytes that the standard asks for.
  const sniffer = new Sniffer({ maxBytes: 4096 });
  sniffer.write(bytes);
  return sniffer.resultType === ResultType.DEFAULT ? undefined : known(sniffer.encoding);
}

function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** UTF-16, by its mark or by the zero bytes beside two ASCII characters. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

/** One cut character must not turn a whole UTF-8 file into another code page. */
function mostlyUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  return wide.replaceAll("\ufffd", "").length > wide.length * 0.8;
}

function known(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}
