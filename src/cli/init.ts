import { existsSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { fullUrl } from "../audit/options.ts";
import { planOf } from "../init/plan.ts";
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
    .option("--review", `also write the second pass's prompt, ${PROMPT_FILE}`)
    .action(async (flags: { repo: string; siteUrl?: string; review?: boolean }) => {
      const { found, files, siteUrl } = await planOf(repoAt(flags.repo), flags.siteUrl);
      console.log(
        found.length > 0
          ? printable(`Found ${listOf(found)}.`)
          : "Found no known framework or host, so the Action will look for any host's preview.",
      );
      for (const [name, content] of Object.entries({
        ...files,
        ...(flags.review && { [PROMPT_FILE]: BUILT_IN_PROMPT }),
      })) {
        const file = path.join(flags.repo, name);
        const exists = existsSync(file) || existsSync(file.replace(/\.yml$/, ".yaml"));
        if (!exists) save("The file", file, content);
        console.log(exists ? `Kept ${name}, which already exists.` : `Wrote ${name}.`);
      }
      console.log(`${siteUrl ? "Commit" : "Set site-url in .github/llmo.yml, commit"} these, and open a pull request.`);
    });
}
