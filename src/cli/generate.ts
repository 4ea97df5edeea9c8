import { existsSync } from "node:fs";
import path from "node:path";
import { type Command, Option } from "commander";
import { readConfig } from "../audit/config.ts";
import { fullUrl } from "../audit/options.ts";
import { codeOf, messageOf, UserError } from "../errors.ts";
import type { Planned, State } from "../generate/generate.ts";
import { printable } from "../report/digest.ts";
import { listOf } from "../wording.ts";
import { repoAt } from "./terminal.ts";

type Flags = { siteUrl?: string; config?: string } & Partial<
  Record<"fromMarkdown" | "twins" | "paid" | "blockSeo" | "update" | "check", boolean>
>;

const CHECKED: Record<State, string> = {
  current: "OK",
  theirs: "OK",
  edited: "OK",
  "edited and stale": "STALE",
  missing: "MISS",
  stale: "STALE",
  "left over": "STALE",
};

export function addGenerateCommand(program: Command, onFailure: () => void): void {
  program
    .command("generate")
    .description("write the discovery files that a site lacks, from its own content")
    .argument("<dir>", "a built site, a project that has been built, or a docs folder")
    .option("--site-url <url>", "the site's public address, with its base path", (value) =>
      fullUrl("--site-url", value),
    )
    .option("--config <file>", "the config file (default: .github/llmo.yml in <dir> or here)")
    .option("--from-markdown", "read a folder of Markdown, and write llms.txt and llms-full.txt")
    .option("--twins", "also write a Markdown copy of each page")
    .option("--paid", "also write pricing.md")
    .option("--block-seo", "have robots.txt block SEO scrapers")
    .option("--update", "refresh the files that llmo wrote before")
    .addOption(new Option("--check", "write nothing, and exit 1 unless every file is current").conflicts("update"))
    .action(async (directory: string, flags: Flags) => {
      if (!(await generate(directory, flags))) onFailure();
    });
}

async function generate(directory: string, flags: Flags): Promise<boolean> {
  // An audit does not pay for loading the Markdown converter.
  const [{ planFiles }, { headSnippet }] = await Promise.all([
    import("../generate/generate.ts"),
    import("../generate/snippet.ts"),
  ]);
  const root = existsSync(path.join(directory, ".github")) ? directory : ".";
  const config = await readConfig(flags.config, root);
  const { fromMarkdown = false, twins = false, paid = config.paid, blockSeo = false } = flags;
  const { files, notes, warnings, folders, schema } = await planFiles({
    ...config,
    directory,
    repo: repoAt(root),
    siteUrl: flags.siteUrl ?? config["site-url"],
    fromMarkdown,
    twins,
    paid,
    blockSeo,
  });

  console.log(printable(`${flags.check ? "Checking" : "Writing to"} ${listOf(folders.write)}`));
  for (const file of files)
    console.log(
      printable(
        flags.check
          ? `${CHECKED[file.state].padEnd(8)}${file.name}${editNote(file)}`
          : write(file, flags.update ?? false),
      ),
    );
  for (const note of notes) console.log(printable(note));
  for (const warning of warnings) console.error(printable(warning));
  const isNew = files.some(({ name, state }) => name.endsWith("schema.json") && state === "missing");
  if (schema && isNew && !flags.check) console.log(`\n${headSnippet(schema, folders.framework)}`);
  return !flags.check || files.every(({ state }) => CHECKED[state] === "OK");
}

function editNote({ state, hash }: Planned): string {
  if (state === "edited") return " (edited, and current)";
  if (state !== "edited and stale") return "";
  return hash
    ? ` (edited, and the site has changed since: delete it to start again, or update it by hand and set its stamp's hash to ${hash})`
    : " (edited, and its page is no longer listed: delete it, or remove its stamp to keep it)";
}

function write(file: Planned, updates: boolean): string {
  const { name, state } = file;
  if (state === "current") return `OK      ${name}`;
  if (state === "theirs") return `KEPT    ${name} (not written by llmo)`;
  if (state === "edited") return `KEPT    ${name}${editNote(file)}`;
  if (state === "edited and stale") return `STALE   ${name}${editNote(file)}`;
  if (state !== "missing" && !updates) return `STALE   ${name} (--update refreshes it)`;
  try {
    file.apply();
  } catch (error) {
    throw codeOf(error)
      ? new UserError(`${name} could not be written (${messageOf(error)}). Check the folder's permissions.`)
      : error;
  }
  return `${{ missing: "WROTE  ", stale: "UPDATED", "left over": "REMOVED" }[state]} ${name}`;
}
