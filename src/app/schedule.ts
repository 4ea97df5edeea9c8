import { nextRun } from "../audit/monitor-settings.ts";
import { AUDIT_BOX, type Outlook, timeText } from "../github/monitor/dashboard.ts";
import { count } from "../wording.ts";
import type { RepoRow } from "./repos.ts";

const MINUTE = 60_000;
/** A run that is queued this late still counts as on time, or an hourly line would lose every other hour. */
const GRACE = 5 * MINUTE;

/** The run after one that was `due`: the schedule's first that is at least `leastMinutes` later. */
export function spacedRun(schedule: string, seed: number, due: Date, now: Date, leastMinutes: number): Date {
  const ran = now.getTime() - due.getTime() > GRACE ? now : due;
  return nextRun(schedule, seed, new Date(Math.max(now.getTime(), ran.getTime() + leastMinutes * MINUTE - 1000)));
}

/** What the dashboard says of audits to come. */
export function outlookOf(row: RepoRow, schedule: string, now: Date, leastMinutes: number): Outlook {
  const due = (row.schedule === schedule && row.nextRunAt) || nextRun(schedule, row.id, now);
  const next = due > now ? due : spacedRun(schedule, row.id, due, now, leastMinutes);
  const isSpaced = spacedRun(schedule, row.id, next, next, leastMinutes) > nextRun(schedule, row.id, next);
  const spacing = isSpaced ? `, with runs kept ${count(leastMinutes, "minute")} apart` : "";
  return {
    next: `${timeText(next.toISOString())} (\`${schedule}\`${spacing}), or after the next release or production deployment`,
    request: AUDIT_BOX,
  };
}
