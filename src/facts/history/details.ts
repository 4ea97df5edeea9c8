import { type Claim, cite, type Kind } from "../claim.ts";
import { datesIn } from "../kinds/calendar.ts";
import { EMAIL, PHONE, phoneDigits } from "../kinds/identity.ts";
import { VERSION } from "../kinds/versions.ts";
import type { Language } from "../languages/language.ts";
import { fold } from "../text/fold.ts";
import { valuePattern } from "../text/whole-token.ts";
import type { Line } from "./lines.ts";

/** A value that is known by its form alone, wherever it stands. */
export interface Detail {
  kind: Kind;
  value: string;
  written: string;
  start: number;
}

const SUBJECTS: Partial<Record<Kind, string>> = {
  version: "the version",
  date: "the date",
  phone: "the phone number",
  email: "the email address",
};

/** The versions, dates, phone numbers and email addresses of a text. */
export function detailsIn(text: string, language: Language): Detail[] {
  if (!/\d\D{0,12}\d|@/.test(text)) return [];
  const folded = fold(text);
  const detail = (kind: Kind, value: string, start: number, length: number): Detail => ({
    kind,
    value,
    written: text.slice(start, start + length),
    start,
  });
  const dates = datesIn(folded, language).map(({ start, end, readings }) =>
    detail("date", readings.join(), start, end - start),
  );
  const matches = (pattern: RegExp) =>
    [...folded.matchAll(pattern)].filter(
      ({ index }) => !dates.some(({ start, written }) => index >= start && index < start + written.length),
    );
  return [
    ...dates,
    ...matches(EMAIL).map(({ 0: email, index }) => detail("email", email, index, email.length)),
    ...matches(VERSION)
      .filter(([written]) => /^v|\..*\./.test(written) && !/^\d{1,3}(?:\.\d{3})+$/.test(written))
      .map(({ 0: written, 1: value = "", index }) =>
        detail("version", value, index + written.length - value.length, value.length),
      ),
    ...matches(PHONE)
      .filter(({ 0: written, index }) => /^[+(0]|\d-\d+-\d/.test(written) || folded.slice(0, index).endsWith("tel:"))
      .map(({ 0: written, index }) => detail("phone", phoneDigits(written), index, written.length)),
  ];
}

export function claimOf({ kind, value, written }: Pick<Detail, "kind" | "value" | "written">, { at }: Line): Claim {
  const { doc, passage, entity } = at;
  const start = Math.max(0, passage.text.search(wholeToken(written)));
  return {
    kind,
    doc,
    ...cite(passage, start, start + written.length),
    written,
    value,
    subject: SUBJECTS[kind] ?? "",
    slot: entity ? "data" : passage.shape === 0 ? "meta" : "text",
  };
}

/** Finds a value, unless it is a later part of a date, a range or a fraction. */
export function wholeToken(written: string): RegExp {
  return new RegExp(valuePattern(written, ".,:/-"));
}
