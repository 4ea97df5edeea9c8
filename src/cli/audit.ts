import { homedir } from "node:os";
import path from "node:path";
import type { Command } from "commander";
import { runAudit } from "../audit/audit.ts";
import { readConfig } from "../audit/config.ts";
import { DEFAULTS, ENVIRONMENTS, FAIL_ON, fullUrl, headersOf, oneOf, seconds, wholeNumber } from "../audit/options.ts";
import type { FailOn } from "../audit/report.ts";
import { serialiseSnapshot } from "../audit/snapshot.ts";
import { verdictOf } from "../report/digest.ts";
import { FORMATS, type Format, render } from "../report/formats.ts";
import type { ReviewOptions } from "../review/second-pass.ts";
import type { Environment } from "../site/site.ts";
import { progressLine, repoAt, save, wantsColor } from "./terminal.ts";

interface Flags {
  siteUrl?: string;
  env?: Environment;
  repo: string;
  config?: string;
  baseline?: string;
  saveSnapshot?: string;
  format: Format;
  output?: string;
  failOn: FailOn;
  header?: string[];
  maxPages: number;
  concurrency: number;
  timeout: number;
  reviewer?: string;
  reviewerTimeout: number;
}

export function addAuditCommand(program: Command, onFailure: () => void): void {
  program
    .command("audit")
    .description("audit a site at a URL, or a built site in a directory")
    .argument("<url|dir>")
    .option("--site-url <url>", "the site's public address, with its base path", (value) =>
      fullUrl("--site-url", value),
    )
    .option("--env <name>", "preview or production", (value) => oneOf("--env", value, ENVIRONMENTS))
    .option("--repo <dir>", "the site's source", ".")
    .option("--config <file>", "the config file (default: .github/llmo.yml in the repo)")
    .option("--baseline <url|dir|snapshot>", "an earlier state of the site to compare with")
    .option("--save-snapshot <file>", "save this audit as a later one's baseline")
    .option("--format <name>", FORMATS.join(", "), (value) => oneOf("--format", value, FORMATS), "text")
    .option("--output <file>", "write the report to a file")
    .option("--fail-on <priority>", FAIL_ON.join(", "), (value) => oneOf("--fail-on", value, FAIL_ON), DEFAULTS.failOn)
    .option("--header <header>", '"Name: value" to send to the target; repeatable', (line, lines?: string[]) => [
      ...(lines ?? []),
      line,
    ])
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
    .action(async (target: string, flags: Flags, command: Command) => {
      if (!(await audit(target, flags, command.getOptionValueSource("repo") === "cli"))) onFailure();
    });
}

async function audit(target: string, flags: Flags, isRepoNamed: boolean): Promise<boolean> {
  const repo = repoAt(flags.repo);
  const progress = progressLine();
  const { report, snapshot } = await runAudit({
    ...flags,
    target,
    config: await readConfig(flags.config, flags.repo),
    environment: flags.env,
    repo,
    headers: headersOf("--header", flags.header ?? []),
    review: flags.reviewer
      ? reviewOf(flags.reviewer, flags.reviewerTimeout, isRepoNamed || (await repo.commit()) !== undefined)
      : undefined,
    onProgress: (done, known) => progress.update(done, known),
  }).finally(() => progress.clear());

  if (flags.saveSnapshot) save("--save-snapshot", flags.saveSnapshot, serialiseSnapshot(snapshot()));
  if (flags.output) {
    save("--output", flags.output, render(report, flags.format));
    console.error(`${verdictOf(report)}. The report is in ${flags.output}.`);
  } else process.stdout.write(render(report, flags.format, wantsColor()));
  return report.conclusion !== "failure";
}

function reviewOf(reviewer: string, timeLimit: number, withSource: boolean): ReviewOptions {
  const { env } = process;
  const answers = path.join(env.XDG_STATE_HOME ?? path.join(homedir(), ".local", "state"), "llmo", "reviews");
  const secrets = [env.GITHUB_TOKEN, env.GH_TOKEN].flatMap((token) => token || []);
  return { reviewer, seconds: timeLimit, env, secrets, withSource, answers };
}
