// The flags of every command that audits a site first.
import { homedir } from "node:os";
import path from "node:path";
import type { Command } from "commander";
import { runAudit } from "../audit/audit.ts";
import { readConfig, unreadConfigOf } from "../audit/config.ts";
import { judgeCacheOf, judgeSettingsOf } from "../audit/judge-settings.ts";
import { DEFAULTS, ENVIRONMENTS, fullUrl, headersOf, oneOf, seconds, wholeNumber } from "../audit/options.ts";
import { UserError } from "../errors.ts";
import type { ReviewOptions } from "../review/second-pass.ts";
import type { Environment } from "../site/site.ts";
import { progressLine, repoAt, save } from "./terminal.ts";

export interface AuditFlags {
  siteUrl?: string;
  env?: Environment;
  repo: string;
  config?: string;
  baseline?: string;
  allPlaces?: boolean;
  header?: string[];
  maxPages: number;
  concurrency: number;
  timeout: number;
  reviewer?: string;
  reviewerTimeout: number;
  judge?: string;
  judgeUrl?: string;
  judgeTokens: number;
  judgeTimeout: number;
  judgeLog?: string;
}

export const repeatable = (value: string, earlier: string[] = []) => [...earlier, value];

export function fingerprintIn(written: string): string {
  if (/^[\da-f]{12}$/i.test(written)) return written.toLowerCase();
  throw new UserError(`${written} is not a fingerprint. Give the 12 characters that follow the rule in the report.`);
}

export const noSuchFinding = (fingerprint: string) =>
  new UserError(
    `This audit has no finding ${fingerprint}. Give the flags of the audit that showed it, such as --baseline and --site-url.`,
  );

export function withAuditFlags(command: Command): Command {
  return command
    .option("--site-url <url>", "the site's public address, with its base path", (value) =>
      fullUrl("--site-url", value),
    )
    .option("--env <name>", "preview or production", (value) => oneOf("--env", value, ENVIRONMENTS))
    .option("--repo <dir>", "the site's source", ".")
    .option("--config <file>", "the config file (default: .github/llmo.yml in the repo)")
    .option("--baseline <url|dir|snapshot>", "an earlier state of the site to compare with")
    .option("--header <header>", '"Name: value" to send to the target; repeatable', repeatable)
    .option("--max-pages <n>", "pages to read at most", (value) => wholeNumber("--max-pages", value), DEFAULTS.maxPages)
    .option(
      "--concurrency <n>",
      "requests at once",
      (value) => wholeNumber("--concurrency", value),
      DEFAULTS.concurrency,
    )
    .option("--timeout <seconds>", "time for one request", (value) => seconds("--timeout", value), DEFAULTS.timeout)
    .option(
      "--reviewer <name|command>",
      "a second pass by codex, claude or a command, which is given the site and its source",
    )
    .option(
      "--reviewer-timeout <seconds>",
      "time for the second pass",
      (value) => seconds("--reviewer-timeout", value),
      DEFAULTS.reviewSeconds,
    )
    .option("--judge <vendor:model>", "openai:MODEL or anthropic:MODEL, which is sent quotes of the close calls")
    .option("--judge-url <url>", "another server that speaks the vendor's protocol, such as Ollama")
    .option(
      "--judge-tokens <n>",
      "input tokens for the judge, roughly",
      (value) => wholeNumber("--judge-tokens", value),
      DEFAULTS.judgeTokens,
    )
    .option(
      "--judge-timeout <seconds>",
      "time for the judge",
      (value) => seconds("--judge-timeout", value),
      DEFAULTS.judgeSeconds,
    )
    .option("--judge-log <file>", "write each question for the judge, and its answer, as a line of JSON");
}

export async function auditWith(target: string, flags: AuditFlags, command: Command) {
  const repo = repoAt(flags.repo);
  const config = await readConfig(flags.config, flags.repo);
  const isRepoNamed = command.getOptionValueSource("repo") === "cli";
  const judge = judgeSettingsOf(
    {
      names: ["--judge", "--judge-url"],
      judge: flags.judge,
      url: flags.judgeUrl,
      tokens: flags.judgeTokens,
      seconds: flags.judgeTimeout,
      cache: judgeCacheOf(process.env, [flags.repo, target]),
    },
    process.env,
  );
  if (flags.judgeLog && !judge) throw new UserError("--judge-log needs --judge too, such as openai:MODEL.");
  const progress = progressLine();
  const audit = await runAudit({
    ...flags,
    target,
    config,
    unreadConfig: unreadConfigOf(target, flags.config, flags.repo),
    environment: flags.env,
    repo,
    judge,
    headers: headersOf("--header", flags.header ?? []),
    review: flags.reviewer
      ? reviewOf(flags.reviewer, flags.reviewerTimeout, isRepoNamed || (await repo.commit()) !== undefined)
      : undefined,
    onProgress: (done, known) => progress.update(done, known),
  }).finally(() => progress.clear());
  if (flags.judgeLog)
    save(
      "--judge-log",
      flags.judgeLog,
      audit
        .questions()
        .map((question) => `${JSON.stringify(question)}\n`)
        .join(""),
    );
  return { ...audit, config };
}

function reviewOf(reviewer: string, timeLimit: number, withSource: boolean): ReviewOptions {
  const { env } = process;
  const answers = path.join(env.XDG_STATE_HOME ?? path.join(homedir(), ".local", "state"), "llmo", "reviews");
  const secrets = [env.GITHUB_TOKEN, env.GH_TOKEN].flatMap((token) => token || []);
  return { reviewer, seconds: timeLimit, env, secrets, withSource, answers };
}
