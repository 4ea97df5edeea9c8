import { decodePath } from "../../site/routes.ts";
import { plain } from "../text/fold.ts";

export const PHONE = /(?<![\w.,/-])(?:\+ ?|\()?\d(?:[ ()./-]{0,3}\d){6,14}(?![\w-])/g;
export const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,}/g;

export function bareEmail(written: string): string {
  return decodePath(written)
    .toLowerCase()
    .replace(/^mailto:|\?.*/gs, "")
    .trim();
}

function scriptOf(text: string): string {
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return "Han";
  return /[^\p{sc=Latin}\P{L}]/u.test(text) ? "other" : "Latin";
}

function nameWords(name: string): string[] {
  return plain(name.replace(/&amp;|&/g, " "))
    .split(" ")
    .filter((word) => !/^(?:and|the|)$/.test(word));
}

/** A name and a fuller form of it, in any order or as initials, are one name. One in another script cannot be compared. */
export function sameName(a: string, b: string): boolean {
  const shortens = (short: string[], long: string[]) =>
    long.join("").includes(short.join("")) ||
    short.every((word) => long.includes(word)) ||
    short.join("") === long.map(([initial]) => initial).join("");
  const [left, right] = [nameWords(a), nameWords(b)];
  return shortens(left, right) || shortens(right, left) || scriptOf(a) !== scriptOf(b);
}

export function shareWord(a: string, b: string): boolean {
  return nameWords(a).some((word) => word.length > 2 && nameWords(b).includes(word));
}

/** The last nine digits, which every notation of a number shares. */
export function phoneDigits(phone: string): string {
  const number = phone.normalize("NFKC").replace(/\(0\)|\s*(?:ext\.?|x|;|#)\s*\S*$/gi, "");
  return number.replace(/\D/g, "").replace(/^0+/, "").slice(-9);
}

const KEYPAD = "22233344455566677778889999";

/** The digits of a number that is spelled in letters, such as 1-800-HARBOUR. */
function dialled(phone: string): string {
  return phone.replace(/(?<=\d[-.])[A-Z][A-Z-]{2,}$/, (word) =>
    word.replace(/[A-Z]/g, (letter) => KEYPAD.charAt(letter.charCodeAt(0) - 65)),
  );
}

/** Whether a text gives a number and runs on, as into "(24/7)", or gives it as the second line in "0127 / 8". */
function givesLine(text: string, digits: string): boolean {
  if (digits.length < 7) return false;
  let read = "";
  for (const [, slash, group = ""] of text.matchAll(/(\/ ?)?(\d+)/g)) {
    if (slash && read.length >= 8 && (read.slice(0, -group.length) + group).endsWith(digits)) return true;
    read += group;
    if (read.endsWith(digits)) return true;
  }
  return false;
}

/** Equal but for spacing, the country code, the trunk prefix and what follows the number. */
export function samePhone(a: string, b: string): boolean {
  const left = phoneDigits(dialled(a));
  const right = phoneDigits(dialled(b));
  const length = Math.min(left.length, right.length);
  return length === 0 || left.slice(-length) === right.slice(-length) || givesLine(a, right) || givesLine(b, left);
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
  // Block and lot numbers such as 3-2-10 name a building, whichever of its districts are written out.
  const isByLot = scriptOf(a) === "Han" && Math.min(left.short.length, right.short.length) > 1;
  if (translated || isByLot || scriptOf(a) !== scriptOf(b)) return true;
  const [fewer = [], more = []] = [a, b].map(addressWords).sort((left, right) => left.length - right.length);
  const known = fewer.filter((word) => more.some((other) => abbreviates(word, other) || abbreviates(other, word)));
  return known.length >= fewer.length * 0.7;
}

/** Whether two addresses have postcodes of different regions, as a branch and a head office do. */
export function areFarApart(a: string, b: string): boolean {
  const [left, right] = [a, b].map((address) => numbersOf(address).long.at(-1)?.slice(0, 2));
  return left !== undefined && right !== undefined && left !== right;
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
