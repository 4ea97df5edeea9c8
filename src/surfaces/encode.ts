import { decode } from "./decode.ts";

/** Text as the bytes of the file that it was decoded from would have it: with that encoding, mark and line ends. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const { encoding } = decode(original);
  const raw = new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const ending = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
  const written = (raw.startsWith("\ufeff") ? "\ufeff" : "") + text.replaceAll("\n", ending);
  if (!encoding.startsWith("utf-16")) return Buffer.from(written);
  const bytes = Buffer.from(written, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
