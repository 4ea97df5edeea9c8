import { existsSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline/promises";
import type { Command } from "commander";
import type { Finding } from "../audit/report.ts";
import { groupBy } from "../collections.ts";
import { UserError } from "../errors.ts";
import { patchOf } from "../fix/patch.ts";
import { type FixPlan, knownMends, type Mend, planFix } from "../fix/plan.ts";
import { bytesOf } from "../fix/source-text.ts";
import { placeOf, printable } from "../report/digest.ts";
import { isFixable } from "../rules/finding.ts";
import { realPathInside } from "../site/folder.ts";
import { count } from "../wording.ts";
import { type AuditFlags, auditWith, fingerprintIn, noSuchFinding, withAuditFlags } from "./audit-flags.ts";
import { replaceFiles } from "./terminal.ts";

interface Flags extends AuditFlags {
  value?: string;
  dryRun?: boolean;
}

export function addFixCommand(program: Command): void {
  withAuditFlags(
    program
      .command("fix")
      .description("write the right value of a fact in every place of the source that has another")
      .argument("<url|dir>")
      .argument("[fingerprint]", "one finding; by default, every P0 and P1 about a fact")
      .option("--value <value>", "the right value, where the audit cannot tell")
      .option("--dry-run", "change nothing, and print a patch for git apply"),
  ).action(fix);
}

async function fix(target: string, written: string | undefined, given: Flags, command: Command): Promise<void> {
  const fingerprint = written && fingerprintIn(written);
  if (given.value?.trim() === "") throw new UserError("--value is empty. Give the right value, such as 14.");
  // A plain site that stands outside this folder is its own source.
  const isElsewhere =
    command.getOptionValueSource("repo") !== "cli" && existsSync(target) && !realPathInside(".", path.resolve(target));
  const flags = { ...given, repo: isElsewhere ? target : given.repo };
  const { report } = await auditWith(target, flags, command);
  const wanted = report.findings.filter((own) =>
    fingerprint ? own.fingerprint === fingerprint : own.severity !== "P2" && own.fact !== undefined,
  );
  if (fingerprint && wanted.length === 0) throw noSuchFinding(fingerprint);
  const findings = wanted.filter(isFixable);
  const byHand = wanted.filter((own) => !isFixable(own));
  if (fingerprint && byHand[0])
    throw new UserError(
      `${fingerprint} is not about a value that llmo can write, so mend it by hand. ${byHand[0].fix}`,
    );
  if (flags.value && findings.length > 1)
    throw new UserError(`--value is for one finding, and there are ${findings.length}. Give its fingerprint too.`);

  const mends: Mend[] = [];
  const open: Finding[] = [];
  for (const finding of findings) {
    const [known] = knownMends([finding], Boolean(fingerprint));
    const right = flags.value?.trim() ?? (known || !process.stdin.isTTY ? undefined : await ask(finding));
    if (right) mends.push({ finding, right, chosen: true });
    else if (known) mends.push(known);
    else open.push(finding);
  }
  const plan = planFix(flags.repo, mends);
  if (flags.dryRun) process.stdout.write(patchOf(plan.files));
  else replaceFiles(plan.files.map((file) => [path.join(flags.repo, file.path), bytesOf(file.after)]));
  const lines = [
    ...byHand.map(({ message }) => `Left "${message}", since llmo cannot write such a value.`),
    ...(wanted.length > 0 ? accountOf(plan, open, target, flags.dryRun) : ["No P0 or P1 finding is about a value."]),
  ];
  (flags.dryRun ? console.error : console.log)(lines.map(printable).join("\n"));
}

async function ask({ message, evidence }: Finding): Promise<string | undefined> {
  const sides = [...groupBy(evidence, ({ value }) => value ?? "")].slice(0, 26);
  const letterOf = (at: number) => String.fromCharCode(97 + at);
  const choices = sides.flatMap(([value, places], at) => [
    `  ${letterOf(at)}) ${value}, in ${count(places.length, "place")}`,
    ...places.slice(0, 2).map((place) => `       ${placeOf(place)}  ${place.quote}`),
  ]);
  console.error(["", message, ...choices].map(printable).join("\n"));
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question("Which is right? A letter, another value, or Enter to skip: ").catch(() => {
    throw new UserError("Stopped, with nothing changed.");
  });
  terminal.close();
  return sides.find((_, at) => letterOf(at) === answer.trim().toLowerCase())?.[0] ?? (answer.trim() || undefined);
}

function accountOf({ changed, files, left }: FixPlan, open: Finding[], target: string, isDry = false): string[] {
  return [
    ...changed.map(({ path: file, line, from, to }) => `${file}:${line}  ${from} → ${to}`),
    ...left.map(({ place, reason }) => `Left ${placeOf(place)}, since ${reason}: ${place.quote}`),
    ...open.flatMap(({ message, fingerprint, right }) => [
      `Left "${message}", since ${right ? "it rests on the judge's word" : "nothing says which value is right"}.`,
      `    llmo fix ${target} ${fingerprint}${right ? "" : " --value VALUE"}`,
    ]),
    changed.length === 0
      ? "Nothing was changed."
      : `${isDry ? "The patch changes" : "Changed"} ${count(changed.length, "value")} in ${count(files.length, "file")}.${isDry ? "" : " Build the site and audit it again."}`,
  ];
}
