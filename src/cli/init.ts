import { existsSync } from "node:fs";
import path from "node:path";
import { type Command, Option } from "commander";
import { fullUrl } from "../audit/options.ts";
import { UserError } from "../errors.ts";
import { HOSTS } from "../init/hosts.ts";
import type { Choices } from "../init/plan.ts";
import { printable } from "../report/digest.ts";
import { BUILT_IN_PROMPT, PROMPT_FILE } from "../review/prompt.ts";
import { listOf } from "../wording.ts";
import { repoAt, save } from "./terminal.ts";

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .description("write a workflow and config that suit this repository")
    .option("--repo <dir>", "the repository's root", ".")
    .option("--site-url <url>", "the site's public address", (value) => fullUrl("--site-url", value))
    .addOption(
      new Option("--host <name>", "the host whose previews to audit, or none to build on the runner")
        .choices([...HOSTS.map(({ id }) => id), "none"])
        .conflicts("directory"),
    )
    .option("--directory <dir>", "the built site's folder, from the repository's root")
    .option("--build <command>", "the command that builds the site into --directory")
    .option("--review", `also write the second pass's prompt, ${PROMPT_FILE}`)
    .action(async (flags: Choices & { repo: string; review?: boolean }) => {
      if (flags.build && !flags.directory) throw new UserError("--build needs --directory, the folder that it writes.");
      const { planOf } = await import("../init/plan.ts");
      const { found, files, siteUrl, notes, auditsPullRequests } = await planOf(repoAt(flags.repo), flags);
      console.log(found.length > 0 ? printable(`Found ${listOf(found)}.`) : "Found no known framework or host.");
      for (const [name, content] of Object.entries({
        ...files,
        ...(flags.review && { [PROMPT_FILE]: BUILT_IN_PROMPT }),
      })) {
        const file = path.join(flags.repo, name);
        const exists = existsSync(file) || existsSync(file.replace(/\.yml$/, ".yaml"));
        if (!exists) save("The file", file, content);
        console.log(exists ? `Kept ${name}, which already exists.` : `Wrote ${name}.`);
      }
      for (const note of notes) console.log(printable(note));
      if (auditsPullRequests)
        console.log(
          `${siteUrl ? "Commit" : "Set site-url in .github/llmo.yml, commit"} these, and open a pull request.`,
        );
    });
}
