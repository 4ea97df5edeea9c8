import { CronExpressionParser } from "cron-parser";
import * as z from "zod";
import { anyCase } from "./any-case.ts";

/** The days on which each named schedule falls, as the last three fields of a cron line. */
const NAMED: Record<string, string> = { quarterly: "1 1,4,7,10 *", monthly: "1 * *", weekly: "* * 1" };
const UNITS = { s: 1, m: 60, h: 3600, d: 86_400 };

export const DEFAULT_DELAY = "10m";

/** When a schedule is next due, in UTC. A named one is spread over the day by `seed`. */
export function nextRun(schedule: string, seed: number, after: Date): Date {
  const minute = (Math.imul(seed, 2_654_435_761) >>> 0) % 1440;
  const line = Object.hasOwn(NAMED, schedule)
    ? `${minute % 60} ${Math.floor(minute / 60)} ${NAMED[schedule]}`
    : schedule;
  return CronExpressionParser.parse(line, { currentDate: after, tz: "UTC" }).next().toDate();
}

export function secondsOf(duration: string): number {
  return Number.parseFloat(duration) * UNITS[(/[smhd]$/.exec(duration)?.[0] ?? "s") as keyof typeof UNITS];
}

function isSchedule(schedule: string): boolean {
  try {
    return (
      (Object.hasOwn(NAMED, schedule) || schedule.split(/\s+/).length === 5) &&
      nextRun(schedule, 0, new Date()) !== undefined
    );
  } catch {
    return false;
  }
}

const names = z.array(z.string().trim().min(1));

export const monitorSchema = z.strictObject({
  schedule: z
    .string()
    .trim()
    .overwrite((schedule) => (Object.hasOwn(NAMED, schedule.toLowerCase()) ? schedule.toLowerCase() : schedule))
    .refine(isSchedule, "must be quarterly, monthly, weekly or a cron line of five fields")
    .default("quarterly"),
  "release-delay": z
    .string()
    .toLowerCase()
    .regex(/^\d{1,5}(?:\.\d+)? ?[smhd]?$/, "must be a time such as 30s, 10m or 2h")
    .optional(),
  report: anyCase(["drift", "changes"]).default("drift"),
  labels: names.default(["llmo-drift"]),
  assignees: names.default([]),
  dashboard: z.boolean().default(true),
});
