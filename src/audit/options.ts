import { UserError } from "../errors.ts";
import type { JudgeSettings } from "../judge/settings.ts";
import type { ReviewOptions } from "../review/second-pass.ts";
import type { PullRequest } from "../rules/rule.ts";
import type { Repo } from "../site/repo.ts";
import type { Environment } from "../site/site.ts";
import { listOf } from "../wording.ts";
import type { Config } from "./config-schema.ts";
import type { FailOn } from "./report.ts";
import type { Snapshot } from "./snapshot-schema.ts";

export interface AuditOptions {
  /** A URL or a directory. */
  target: string;
  config: Config;
  /** A file that looks like the site's config, and is not the one given. */
  unreadConfig?: string | undefined;
  /** Beats the config's. */
  siteUrl?: string | undefined;
  environment?: Environment | undefined;
  /** A URL, a directory, a snapshot's file, or a snapshot. */
  baseline?: string | Snapshot | undefined;
  repo?: Repo | undefined;
  pullRequest?: PullRequest | undefined;
  review?: ReviewOptions | undefined;
  judge?: JudgeSettings | undefined;
  /** Lists every place of advice too. */
  allPlaces?: boolean | undefined;
  failOn?: FailOn | undefined;
  /** Sent only to the target's origin. */
  headers?: Record<string, string> | undefined;
  /** Refuses loopback, private and link-local addresses. */
  publicOnly?: boolean | undefined;
  maxPages?: number | undefined;
  concurrency?: number | undefined;
  /** Seconds for one request. */
  timeout?: number | undefined;
  onProgress?: ((done: number, known: number) => void) | undefined;
}

// The CLI's flags and the Action's inputs are read by the same functions. `name` is what the user called the option.

export const DEFAULTS = {
  failOn: "P0",
  maxPages: 5000,
  concurrency: 16,
  timeout: 15,
  reviewSeconds: 600,
  judgeTokens: 20_000,
  judgeSeconds: 300,
} as const;
export const FAIL_ON = ["P0", "P1", "P2", "never"] as const;
export const ENVIRONMENTS = ["preview", "production"] as const;

export function oneOf<T extends string>(name: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate.toLowerCase() === value.trim().toLowerCase());
  if (choice) return choice;
  throw new UserError(`${name} cannot be "${value}". It takes ${listOf(choices, 9).replace(" and ", " or ")}.`);
}

export function wholeNumber(name: string, value: string): number {
  if (/^\s*[1-9]\d{0,8}\s*$/.test(value)) return Number(value);
  throw new UserError(`${name} cannot be "${value}". It takes a whole number of 1 or more.`);
}

export function seconds(name: string, value: string): number {
  if (Number(value) >= 0.001 && Number(value) <= 86_400) return Number(value);
  throw new UserError(`${name} cannot be "${value}". It takes a number of seconds, up to 86400.`);
}

export function fullUrl(name: string, value: string): string {
  if (/^https?:\/\//i.test(value) && URL.canParse(value)) return value;
  throw new UserError(`${name} cannot be "${value}". It takes a full URL, such as https://example.com/.`);
}

/** A bad line is never repeated in the message, since it may be all secret. */
export function headersOf(name: string, lines: string[]): Record<string, string> {
  const entries = lines.map((line, index) => {
    const [, field, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:\s*([\t -~]*?)\s*$/.exec(line) ?? [];
    if (field && value) return [field.toLowerCase(), value] as const;
    const problem = field
      ? `(${field}) has no value. Check that its secret is set`
      : 'is not written as "Name: value" in ASCII';
    throw new UserError(`${name}: header ${index + 1} ${problem}.`);
  });
  return Object.fromEntries(entries);
}
