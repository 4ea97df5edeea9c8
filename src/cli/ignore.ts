import { existsSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { CONFIG_FILES, configFileOf } from "../audit/config.ts";
import { entryOf } from "../audit/ignore-entry.ts";
import { looseOf } from "../audit/ignores.ts";
import type { Finding } from "../audit/report.ts";
import { UserError } from "../errors.ts";
import { encodeLike } from "../fix/source-text.ts";
import { printable } from "../report/digest.ts";
import { readBounded } from "../site/folder.ts";
import { decode } from "../surfaces/decode.ts";
import { listOf } from "../wording.ts";
import { type AuditFlags, auditWith, fingerprintIn, noSuchFinding, repeatable, withAuditFlags } from "./audit-flags.ts";
import { replaceFiles } from "./terminal.ts";

interface Flags extends AuditFlags {
  reason: string;
  only?: string[];
}

export function addIgnoreCommand(program: Command): void {
  withAuditFlags(
    program
      .command("ignore")
      .description("hide a finding that is no fault, as far as it goes today, by an entry in the config")
      .argument("<url|dir>")
      .argument("<fingerprint>", "the 12 characters that the report shows")
      .requiredOption("--reason <text>", "why it is no fault")
      .option("--only <item>", "one of its addresses or values, to leave the others in view; repeatable", repeatable),
  ).action(ignore);
}

async function ignore(target: string, written: string, flags: Flags, command: Command): Promise<void> {
  const fingerprint = fingerprintIn(written);
  if (!flags.reason.trim()) throw new UserError("--reason is empty. Say why the finding is no fault.");
  const file = configFileOf(flags.config, flags.repo) ?? path.join(flags.repo, CONFIG_FILES[0]);
  const { report, config } = await auditWith(target, flags, command);
  const finding = report.findings.find((own) => own.fingerprint === fingerprint);
  if (!finding) {
    const isHidden = config.ignore.some(
      (own) => own.fingerprint === fingerprint && !report.ignored.unused.includes(own),
    );
    if (isHidden) return console.log(`${file} hides ${fingerprint} already.`);
    throw noSuchFinding(fingerprint);
  }
  const entry = entryOf({ fingerprint, items: chosenOf(finding, flags.only) }, flags.reason.trim());
  const original = existsSync(file) ? readBounded(file) : Buffer.alloc(0);
  const { withIgnore } = await import("../audit/config-edit.ts");
  const text = withIgnore(decode(original).text, entry, file);
  replaceFiles([[file, encodeLike(original, text)]]);
  console.log(`Added to ignore: in ${file}\n\n${entry.map((line) => `  ${printable(line)}`).join("\n")}`);
}

function chosenOf({ items = [], fact }: Finding, only: string[] | undefined): string[] {
  if (!only) return items;
  if (fact !== undefined) throw new UserError("A contradiction is ignored with all its values. Leave out --only.");
  return only.map((wanted) => {
    const item = items.find((own) => looseOf(own) === looseOf(wanted));
    if (item !== undefined) return item;
    throw new UserError(
      `--only ${wanted} is not a part of this finding. ${items.length > 0 ? `It has ${listOf(items, 10)}` : "Leave it out"}.`,
    );
  });
}
