import { getInput, setSecret } from "@actions/core";
import { ENVIRONMENTS, FAIL_ON, fullUrl, headersOf, oneOf, wholeNumber } from "../audit/options.ts";
import { UserError } from "../errors.ts";

/** action.yml passes inputs with `_` for `-`, since not every shell hands on a variable with a hyphen in its name. */
export function input(name: string): string | undefined {
  return getInput(name.replaceAll("-", "_")) || undefined;
}

function parsed<T>(name: string, parse: (label: string, value: string) => T): T | undefined {
  const value = input(name);
  return value === undefined ? undefined : parse(`The input ${name}`, value);
}

export function readInputs() {
  const headers = headersOf(
    "The input headers",
    input("headers")
      ?.split("\n")
      .filter((line) => line.trim()) ?? [],
  );
  for (const value of Object.values(headers)) setSecret(value);
  const url = parsed("url", fullUrl);
  const directory = input("directory");
  if (url && directory) throw new UserError("The inputs url and directory are both set. Keep one.");
  return {
    url,
    directory,
    headers,
    siteUrl: parsed("site-url", fullUrl),
    environment: parsed("env", (name, value) => oneOf(name, value, ENVIRONMENTS)),
    config: input("config"),
    failOn: parsed("fail-on", (name, value) => oneOf(name, value, FAIL_ON)),
    maxPages: parsed("max-pages", wholeNumber),
  };
}
