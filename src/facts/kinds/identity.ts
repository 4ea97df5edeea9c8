import { plain } from "../text/fold.ts";

function scriptOf(text: string): string {
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return "Han";
  return /[^\p{sc=Latin}\P{L}]/u.test(text) ? "other" : "Latin";
}

/** A name with or without its legal form or tagline is one name, and one in another script cannot be compared. */
export function sameName(a: string, b: string): boolean {
  const [left = "", right = ""] = [a, b].map((name) =>
    plain(name.replace(/&amp;|&/g, " ")).replace(/\b(?:and|the)\b| /g, ""),
  );
  return left.includes(right) || right.includes(left) || scriptOf(a) !== scriptOf(b);
}

/** The last nine digits, which every notation of a number shares. */
export function phoneDigits(phone: string): string {
  const number = phone.normalize("NFKC").replace(/\(0\)|\s*(?:ext\.?|x|;|#)\s*\S*$/gi, "");
  return number.replace(/\D/g, "").replace(/^0+/, "").slice(-9);
}

/** Equal but for spacing, the country code and the trunk prefix. */
export function samePhone(a: string, b: string): boolean {
  const left = phoneDigits(a);
  const right = phoneDigits(b);
  const length = Math.min(left.length, right.length);
  return length === 0 || left.slice(-length) === right.slice(-length);
}

export function sameEmail(a: string, b: string): boolean {
  const bare = (email: string) =>
    email
      .toLowerCase()
      .replace(/^mailto:|\?.*/g, "")
      .trim();
  return bare(a) === bare(b);
}

/** One address may leave out or abbreviate what the other has. A translated one is compared by its numbers alone. */
export function sameAddress(a: string, b: string, translated = false): boolean {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  const covers = (all: string[], some: string[]) => some.every((number) => all.includes(number));
  const either = (x: string[], y: string[]) => covers(x, y) || covers(y, x);
  // After the house number, one may give a floor and the other a suite.
  const sameHouse = either(left.short, right.short) || (scriptOf(a) !== "Han" && left.short[0] === right.short[0]);
  if (!sameHouse || !either(left.long, right.long)) return false;
  if (translated || scriptOf(a) !== scriptOf(b)) return true;
  const [fewer = [], more = []] = [a, b].map(addressWords).sort((left, right) => left.length - right.length);
  const known = fewer.filter((word) => more.some((other) => abbreviates(word, other) || abbreviates(other, word)));
  return known.length >= fewer.length * 0.7;
}

/** Long numbers are postcodes; short ones are houses, blocks and floors. */
function numbersOf(address: string): { long: string[]; short: string[] } {
  const text = address
    .normalize("NFKC")
    .replace(/(?<!\d)(\d{3})-(\d{4})(?!\d)|(?<!\d)(\d{4,5})-\d{3,4}(?!\d)/g, "$1$2$3");
  const numbers = text.replace(/\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b/g, "").match(/\d+/g) ?? [];
  return {
    long: numbers.filter(({ length }) => length > 3).map((code) => code.slice(0, 7)),
    short: numbers.filter(({ length }) => length <= 3),
  };
}

function addressWords(address: string): string[] {
  return (
    plain(address).match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+/gu) ??
    []
  );
}

/** "Rd" for "Road", "Hauptstr" for "Hauptstrasse", "Muenchen" for "Munchen". */
function abbreviates(short: string, long: string): boolean {
  if (short[0] !== long[0]) return long.length > 6 && short.length > 2 && long.endsWith(short);
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return at === short.length;
}
