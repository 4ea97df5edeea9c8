import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { codeOf, messageOf, UserError } from "../errors.ts";
import { printable } from "../report/digest.ts";
import { addAppCommand } from "./app.ts";
import { addAuditCommand } from "./audit.ts";
import { addFixCommand } from "./fix.ts";
import { addGenerateCommand } from "./generate.ts";
import { addIgnoreCommand } from "./ignore.ts";
import { addInitCommand } from "./init.ts";
import { addRulesCommand } from "./rules.ts";

/** Returns the exit code: 0 passed, 1 findings, 2 could not audit. */
export async function run(argv: string[], auditWorker: URL): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") throw error;
  });
  let exitCode = 0;
  const program = new Command("llmo")
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error: /, "llmo: ")) });
  addAuditCommand(program, () => (exitCode = 1));
  addFixCommand(program);
  addIgnoreCommand(program);
  addGenerateCommand(program, () => (exitCode = 1));
  addInitCommand(program);
  addRulesCommand(program);
  addAppCommand(program, auditWorker);
  try {
    await program.parseAsync(argv);
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const hint = error instanceof UserError ? "" : " (this is a fault in llmo; LLMO_DEBUG=1 shows where)";
    console.error(process.env.LLMO_DEBUG ? error : `llmo: ${printable(messageOf(error))}${hint}`);
    return 2;
  }
}
