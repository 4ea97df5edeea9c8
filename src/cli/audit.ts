import type { Command } from "commander";
import { DEFAULTS, FAIL_ON, oneOf } from "../audit/options.ts";
import type { FailOn } from "../audit/report.ts";
import { serialiseSnapshot } from "../audit/snapshot.ts";
import { verdictOf } from "../report/digest.ts";
import { FORMATS, type Format, render } from "../report/formats.ts";
import { type AuditFlags, auditWith, withAuditFlags } from "./audit-flags.ts";
import { save, wantsColor } from "./terminal.ts";

interface Flags extends AuditFlags {
  saveSnapshot?: string;
  format: Format;
  output?: string;
  failOn: FailOn;
}

export function addAuditCommand(program: Command, onFailure: () => void): void {
  withAuditFlags(program.command("audit"))
    .description("audit a site at a URL, or a built site in a directory")
    .argument("<url|dir>")
    .option("--save-snapshot <file>", "save this audit as a later one's baseline")
    .option("--format <name>", FORMATS.join(", "), (value) => oneOf("--format", value, FORMATS), "text")
    .option("--all-places", "list every place of each finding")
    .option("--output <file>", "write the report to a file")
    .option("--fail-on <priority>", FAIL_ON.join(", "), (value) => oneOf("--fail-on", value, FAIL_ON), DEFAULTS.failOn)
    .action(async (target: string, flags: Flags, command: Command) => {
      if (!(await audit(target, flags, command))) onFailure();
    });
}

async function audit(target: string, flags: Flags, command: Command): Promise<boolean> {
  const { report, snapshot } = await auditWith(target, flags, command);
  if (flags.saveSnapshot) save("--save-snapshot", flags.saveSnapshot, serialiseSnapshot(snapshot()));
  if (flags.output) {
    save("--output", flags.output, render(report, flags.format, false, flags.allPlaces));
    console.error(`${verdictOf(report)}. The report is in ${flags.output}.`);
  } else process.stdout.write(render(report, flags.format, wantsColor(), flags.allPlaces));
  return report.conclusion !== "failure";
}
