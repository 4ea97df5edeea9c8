import { tmpdir } from "node:os";
import path from "node:path";
import { getInput, setSecret } from "@actions/core";
import { judgeSettingsOf } from "../audit/judge-settings.ts";
import { DEFAULTS, ENVIRONMENTS, FAIL_ON, fullUrl, headersOf, oneOf, seconds, wholeNumber } from "../audit/options.ts";
import { secretsOf } from "../audit/redact.ts";
import { UserError } from "../errors.ts";
import type { ReviewOptions } from "../review/second-pass.ts";

/** action.yml passes inputs with `_` for `-`, since not every shell hands on a variable with a hyphen in its name. */
export function input(name: string): string | undefined {
  return getInput(name.replaceAll("-", "_")) || undefined;
}

export function isOn(name: string): boolean {
  return input(name)?.toLowerCase() === "true";
}

function parsed<T>(name: string, parse: (label: string, value: string) => T): T | undefined {
  const value = input(name);
  return value === undefined ? undefined : parse(`The input ${name}`, value);
}

const EMPTY_HEADER = /^\s*([\w-]+)\s*:\s*(?:(?:Basic|Bearer)\s*)?$/i;

function reviewOf(reviewer: string | undefined): ReviewOptions | undefined {
  const { env } = process;
  const answers = path.join(env.RUNNER_TEMP ?? tmpdir(), "llmo-reviews");
  const secrets = [input("token"), env.GITHUB_TOKEN].flatMap((token) => token || []);
  return reviewer
    ? {
        reviewer,
        seconds: DEFAULTS.reviewSeconds,
        withSource: true,
        env,
        secrets,
        answers,
      }
    : undefined;
}

/** The runner empties its temporary folder for each job, and no pull request has a file in it. */
function judgeOf() {
  const { env } = process;
  return judgeSettingsOf(
    {
      names: ["The input judge", "The input judge-url"],
      judge: input("judge"),
      url: input("judge-url"),
      tokens: parsed("judge-tokens", wholeNumber),
      cache: env.RUNNER_TEMP ? { folder: path.join(env.RUNNER_TEMP, "llmo-judge"), audited: ["."] } : undefined,
    },
    env,
  );
}

export type Inputs = ReturnType<typeof readInputs>;

export function readInputs() {
  const given = input("headers")?.split("\n") ?? [];
  // A secret is empty when it is not set, and always for a fork or Dependabot.
  const emptyHeaders = given.flatMap((line) => EMPTY_HEADER.exec(line)?.[1] ?? []);
  const lines = given.filter((line) => line.trim() && !EMPTY_HEADER.test(line));
  // Masked before they are parsed, so that not even an error can show one.
  for (const secret of secretsOf(
    Object.fromEntries(lines.map((line, index) => [index, line.replace(/^[^:]*:/, "").trim()])),
  ))
    setSecret(secret);
  const headers = headersOf("The input headers", lines);

  for (const name of ["comment", "monitor"]) parsed(name, (label, value) => oneOf(label, value, ["true", "false"]));
  const url = parsed("url", fullUrl);
  const directory = input("directory");
  if (url && directory) throw new UserError("The inputs url and directory are both set. Keep one.");
  return {
    url,
    directory,
    headers,
    emptyHeaders,
    siteUrl: parsed("site-url", fullUrl),
    environment: parsed("env", (name, value) => oneOf(name, value, ENVIRONMENTS)),
    config: input("config"),
    failOn: parsed("fail-on", (name, value) => oneOf(name, value, FAIL_ON)),
    review: reviewOf(input("reviewer")),
    judge: judgeOf(),
    baseline: input("baseline"),
    deployment: input("deployment"),
    waitTimeout: parsed("wait-timeout", (name, value) => (value === "0" ? 0 : seconds(name, value))),
    maxPages: parsed("max-pages", wholeNumber),
  };
}
