import type { Command } from "commander";
import picocolors from "picocolors";
import { UserError } from "../errors.ts";
import { RULES } from "../rules/index.ts";
import type { Rule } from "../rules/rule.ts";
import { nearest } from "../wording.ts";
import { wantsColor } from "./terminal.ts";

export function addRulesCommand(program: Command): void {
  program
    .command("rules")
    .description("list the rules, or explain one")
    .argument("[id]")
    .action((id: string | undefined) => console.log(id ? explain(ruleNamed(id)) : list()));
}

function ruleNamed(id: string): Rule {
  const rule = RULES.find((candidate) => candidate.id === id || candidate.id.endsWith(`/${id}`));
  if (rule) return rule;
  const meant = nearest(
    id,
    RULES.map((candidate) => candidate.id),
  );
  throw new UserError(`There is no rule "${id}". Did you mean ${meant}? "llmo rules" lists them all.`);
}

function list(): string {
  const width = Math.max(...RULES.map(({ id }) => id.length));
  return RULES.map(({ id, severity, summary }) => `${id.padEnd(width)}  ${severity}  ${summary}`).join("\n");
}

function explain({ id, severity, summary, guide }: Rule): string {
  const { bold } = picocolors.createColors(wantsColor());
  const wrap = (text: string) => text.replace(/(.{1,92})(?: |$)/g, "$1\n").trimEnd();
  const section = (title: string, body: string) => `${bold(title)}\n${body.replace(/^(?=.)/gm, "    ")}`;
  return [
    `${bold(id)} (${severity}): ${summary}`,
    section("Why it matters", wrap(guide.why)),
    ...(guide.quiet ? [section("Stays quiet for", wrap(guide.quiet))] : []),
    section("Before", guide.before),
    section("After", guide.after),
    section("How to fix it", wrap(guide.how)),
  ].join("\n\n");
}
