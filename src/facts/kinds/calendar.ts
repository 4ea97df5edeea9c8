import { derived } from "../../collections.ts";
import { anyOf, entries, type Language } from "../languages/language.ts";

export interface WrittenDate {
  start: number;
  end: number;
  /** As YYYY-MM-DD. A form such as 03/04/2026 has two. */
  readings: string[];
}

const patternOf = derived((language: Language) => {
  const months = entries(language.data.months).map((spellings) => spellings.split("/"));
  const month = anyOf(months.flat());
  const forms = [
    "(?<y1>\\d{4})\\s?[-/.年]\\s?(?<m1>\\d\\d?)\\s?[-/.月]\\s?(?<d1>\\d\\d?)日?",
    `(?<d2>\\d\\d?)(?:st|nd|rd|th|er|\\.)? (?:de |of )?(?<m2>${month})\\.?,? (?:de )?(?<y2>\\d{4})`,
    `(?<m3>${month})\\.? (?<d3>\\d\\d?)(?:st|nd|rd|th)?,? (?<y3>\\d{4})`,
    "(?<a>\\d\\d?)[./](?<b>\\d\\d?)[./](?<y4>\\d{4})",
  ];
  return { months, date: new RegExp(`(?<![\\d.])(?:${forms.join("|")})(?!\\d)`, "g") };
});

export function datesIn(folded: string, language: Language): WrittenDate[] {
  const { months, date } = patternOf(language);
  return [...folded.matchAll(date)].flatMap(({ 0: written, index, groups: g = {} }) => {
    const name = g.m2 ?? g.m3;
    const month = name ? months.findIndex((spellings) => spellings.includes(name)) + 1 : Number(g.m1);
    const pairs = g.a
      ? [
          [Number(g.b), Number(g.a)],
          [Number(g.a), Number(g.b)],
        ]
      : [[month, Number(g.d1 ?? g.d2 ?? g.d3)]];
    const readings = pairs
      .filter(([m = 0, d = 0]) => m >= 1 && m <= 12 && d >= 1 && d <= 31)
      .map((parts) => [g.y1 ?? g.y2 ?? g.y3 ?? g.y4, ...parts.map((part) => String(part).padStart(2, "0"))].join("-"));
    return readings.length > 0 ? { start: index, end: index + written.length, readings } : [];
  });
}

export function isoDay(value: string): string | undefined {
  return /^\d{4}-\d\d-\d\d/.exec(value)?.[0];
}

export function daysBetween(a: string, b: string): number {
  return Math.abs(Date.parse(a) - Date.parse(b)) / 86_400_000;
}
