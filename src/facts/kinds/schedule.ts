import { derived } from "../../collections.ts";
import { hasCjk, wordsOf } from "../text/fold.ts";
import { anyOf, entries, LETTER, type Language } from "../languages/language.ts";

/** The hours of some days. No spans means closed, and no days means that it does not say which. */
export interface Schedule {
  /** 0 is Monday. */
  days: number[];
  /** In minutes on a twelve-hour clock, since "9-5" does not say which half of the day it means. */
  spans: [number, number][];
  start: number;
  end: number;
}

const TIME =
  "(\\d{1,2})(?:(?:[:.h]|[時时点點])(\\d\\d)分?|[時时点點](半)?)?\\s?([ap]\\.?m\\b\\.?|uhr\\b|h\\b|hs\\b|horas\\b)?";
export const WEEK = [0, 1, 2, 3, 4, 5, 6];

const patternOf = derived((language: Language) => {
  const names = entries(language.data.days).map((spellings) => spellings.split("/"));
  const day = `${language.data.code === "ja" ? "(?<![\\d祝休業平毎本])" : ""}${anyOf(names.flat())}`;
  const to = `\\.?\\s?(?:[-–—~〜]|${language.source("to")})\\s?`;
  const groups = (["everyDay", "weekdays", "weekend", "closed"] as const).map(
    (list) => `(?<${list}>${language.source(list)})`,
  );
  const source = [
    ...groups,
    `(?<![${LETTER}]-)(?<first>${day})(?:${to}(?<last>${day}))?`,
    `(?<![\\d.,:/+-])(?<span>${TIME}${to}${TIME})(?![\\d%€$]|[.,/-]\\d)`,
  ].join("|");
  return { names, token: new RegExp(source, "g"), time: new RegExp(TIME, "g") };
});

export function clock(hours: number, minutes: number): number {
  // 23:59 is how JSON-LD often writes midnight.
  return (hours * 60 + minutes + (minutes === 59 ? 1 : 0)) % 720;
}

export function dayRange(first: number, last: number): number[] {
  return WEEK.slice(0, ((last - first + 7) % 7) + 1).map((offset) => (first + offset) % 7);
}

/** Reads "Mon-Fri 9am-5pm, Sat 10-14, Sun closed" and its like. */
export function schedulesIn(folded: string, language: Language): Schedule[] {
  const { names, token, time } = patternOf(language);
  const dayOf = (name: string | undefined) => names.findIndex((spellings) => spellings.includes(name ?? ""));
  const schedules: Schedule[] = [];
  let open: (Schedule & { closed: boolean }) | undefined;
  const finish = () => {
    if (open && (open.spans.length > 0 || (open.closed && open.days.length > 0))) schedules.push(open);
    open = undefined;
  };
  for (const { 0: written, index, groups = {} } of folded.matchAll(token)) {
    const { everyDay, weekdays, weekend, closed, first, last, span } = groups;
    const days = everyDay
      ? WEEK
      : weekdays
        ? dayRange(0, 4)
        : weekend
          ? [5, 6]
          : first
            ? dayRange(dayOf(first), dayOf(last ?? first))
            : undefined;
    const times = [...(span ?? "").matchAll(time)];
    if (span && !areTimes(times, folded.slice(index + written.length), open?.days.length ? "dated" : "bare", language))
      continue;
    const isDone = open && (open.spans.length > 0 || open.closed) && open.days.length > 0;
    if (open && (index - open.end > 24 || ((days ?? closed) && isDone) || (closed && open.spans.length > 0))) finish();
    // In "Saturday by appointment, Sunday closed", the first day has had its say.
    if (open && days && open.spans.length === 0 && !open.closed && saysMore(folded.slice(open.end, index), language))
      finish();
    open ??= { days: [], spans: [], start: index, end: index, closed: false };
    open.end = index + written.trimEnd().length;
    if (days) open.days.push(...days);
    else if (closed) open.closed = true;
    else
      open.spans.push(
        times.map(([, hours, minutes, half]) => clock(Number(hours), half ? 30 : Number(minutes ?? 0))) as [
          number,
          number,
        ],
      );
  }
  finish();
  return schedules;
}

function saysMore(gap: string, language: Language): boolean {
  return wordsOf(gap).some((word) => word.length > 5 && !language.stop.has(word));
}

/** "9-17" is a time beside a day or after "dalle", but "3-5 days" never is. */
function areTimes(times: RegExpExecArray[], after: string, setting: "dated" | "bare", language: Language): boolean {
  if (times.length !== 2 || times.some(([, hours, minutes]) => Number(hours) > 29 || Number(minutes ?? 0) > 59))
    return false;
  if (
    times.some(
      ([written, , minutes, , suffix]) => minutes ?? (/^[apu]/.test(suffix ?? "") || /[時时点點]/.test(written)),
    )
  )
    return true;
  const next = /^\s?(\p{L}+)/u.exec(after)?.[1];
  const isCounted =
    next !== undefined &&
    !language.stop.has(next) &&
    !language.has("closed", next) &&
    // Straight after a number, 日 and 月 are days and months, not Sunday and Monday.
    (hasCjk(after.slice(0, 1)) || !entries(language.data.days).some((day) => day.split("/").includes(next)));
  return !isCounted && (setting === "dated" || Number(times[1]?.[1]) - Number(times[0]?.[1]) >= 4);
}
