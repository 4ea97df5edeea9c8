import { parseArgs } from "node:util";
import { UserError } from "../../src/errors.ts";

export const SITE_OPTIONS = { set: { type: "string", default: "train" }, site: { type: "string", multiple: true } };

/** Runs a script with its flags. A mistake in them or in its input ends it with one line and exit code 2. */
export async function command(options, run) {
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    await run(values, positionals);
  } catch (error) {
    if (!(error instanceof UserError) && !error.code?.startsWith("ERR_PARSE_ARGS")) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
