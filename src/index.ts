import { statSync } from "node:fs";
import { judgeCacheOf, judgeSettingsOf } from "./audit/judge-settings.ts";
import { ENVIRONMENTS, FAIL_ON, fullUrl, headersOf, oneOf, seconds, wholeNumber } from "./audit/options.ts";
import type { FailOn, Report } from "./audit/report.ts";
import { UserError } from "./errors.ts";
import { nearest } from "./wording.ts";

export type {
  Change,
  Checkpoint,
  Evidence,
  FailOn,
  Finding,
  Report,
  Score,
  Severity,
  Unchecked,
} from "./audit/report.ts";
export { UserError };

/** The flags of `llmo audit`, with the same defaults. Paths are relative to the working directory. */
export interface AuditOptions {
  /** A URL, or the directory of a built site. */
  target: string;
  /** The site's public address, with its base path. By default it is the config's, or else inferred. */
  siteUrl?: string | undefined;
  /** Whether site-wide blocking is meant. By default it is inferred. */
  environment?: "preview" | "production" | undefined;
  /** The directory of the site's source. The default is the working directory. */
  repo?: string | undefined;
  /** The config file. The default is `.github/llmo.yml` in `repo`, if there is one. */
  config?: string | undefined;
  /** An earlier state to compare with: a URL, a directory, or a file that `--save-snapshot` wrote. */
  baseline?: string | undefined;
  /** The lowest priority that makes the conclusion `failure`. The default is `P0`. */
  failOn?: FailOn | undefined;
  /** Sent only to the target's origin. */
  headers?: Record<string, string> | undefined;
  /** Pages to read at most. The default is 5000. */
  maxPages?: number | undefined;
  /** Requests at once. The default is 16. */
  concurrency?: number | undefined;
  /** Seconds for one request. The default is 15. */
  timeout?: number | undefined;
  /** Lists every place of a piece of advice, and not only the first 200. */
  allPlaces?: boolean | undefined;
  /** `openai:MODEL` or `anthropic:MODEL`, which is sent quotes of the close calls. Its key is read from the environment. */
  judge?: string | undefined;
  /** Another server that speaks the judge's protocol. */
  judgeUrl?: string | undefined;
  /** Input tokens for the judge, roughly. The default is 20000. */
  judgeTokens?: number | undefined;
  /** Seconds for the judge. The default is 300. */
  judgeTimeout?: number | undefined;
}

/**
 * Audits a site, and resolves to the report that `llmo audit --format json` prints, whatever it finds.
 * Rejects with a {@link UserError} for a bad option, a bad config or a site that cannot be read.
 */
export async function audit(options: AuditOptions): Promise<Report> {
  const { repo = ".", config, judgeUrl, judgeTokens, judgeTimeout, ...rest } = checked(options);
  const judge = judgeSettingsOf(
    {
      names: ["judge", "judgeUrl"],
      judge: rest.judge,
      url: judgeUrl,
      tokens: judgeTokens,
      seconds: judgeTimeout,
      cache: judgeCacheOf(process.env, [repo, rest.target]),
    },
    process.env,
  );
  if (!statSync(repo, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`repo ${repo} is not a directory. Give the root of the site's source.`);
  // The engine is loaded on first use, since zod sets globals as it loads.
  const [{ runAudit }, { readConfig }, { checkout }] = await Promise.all([
    import("./audit/audit.ts"),
    import("./audit/config.ts"),
    import("./site/repo.ts"),
  ]);
  const { report } = await runAudit({ ...rest, judge, repo: checkout(repo), config: await readConfig(config, repo) });
  return report;
}

/** A caller in JavaScript may pass anything, and the engine's own options must stay out of reach. */
function checked(given: unknown): AuditOptions {
  if (!isRecord(given)) throw new UserError('audit takes one object, such as { target: "dist" }.');
  const optional = <T>(name: keyof AuditOptions, read: (name: string, value: unknown) => T) =>
    given[name] === undefined ? undefined : read(name, given[name]);
  const options = {
    target: optional("target", text),
    siteUrl: optional("siteUrl", (name, value) => fullUrl(name, text(name, value))),
    environment: optional("environment", (name, value) => oneOf(name, text(name, value), ENVIRONMENTS)),
    repo: optional("repo", text),
    config: optional("config", text),
    baseline: optional("baseline", text),
    failOn: optional("failOn", (name, value) => oneOf(name, text(name, value), FAIL_ON)),
    headers: optional("headers", headers),
    allPlaces: optional("allPlaces", (name, value) => {
      if (typeof value === "boolean") return value;
      throw new UserError(`${name} takes true or false.`);
    }),
    maxPages: optional("maxPages", (name, value) => wholeNumber(name, numeral(name, value))),
    concurrency: optional("concurrency", (name, value) => wholeNumber(name, numeral(name, value))),
    timeout: optional("timeout", (name, value) => seconds(name, numeral(name, value))),
    judge: optional("judge", text),
    judgeUrl: optional("judgeUrl", text),
    judgeTokens: optional("judgeTokens", (name, value) => wholeNumber(name, numeral(name, value))),
    judgeTimeout: optional("judgeTimeout", (name, value) => seconds(name, numeral(name, value))),
  } satisfies Record<keyof AuditOptions, unknown>;

  const known = Object.keys(options);
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UserError(`audit has no option "${unknown}". Did you mean "${nearest(unknown, known)}"?`);
  if (options.target === undefined) throw new UserError("target is missing. Give a URL or a built site's directory.");
  return { ...options, target: options.target };
}

/** A Map or a Headers does not count, since its entries would be lost without a word. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function text(name: string, value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  throw new UserError(`${name} must be a string that is not empty.`);
}

function numeral(name: string, value: unknown): string {
  if (typeof value === "number") return String(value);
  throw new UserError(`${name} must be a number.`);
}

function headers(name: string, given: unknown): Record<string, string> {
  if (!isRecord(given)) throw new UserError(`${name} must be a plain object of names and values.`);
  const lines = Object.entries(given).map(([field, value = ""], index) => {
    if (typeof value === "string" && !field.includes(":")) return `${field}: ${value}`;
    throw new UserError(`${name}: header ${index + 1} must have a name without a colon, and a string as its value.`);
  });
  return headersOf(name, lines);
}
