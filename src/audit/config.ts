import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { codeOf, messageOf, UserError } from "../errors.ts";
import { readBounded } from "../site/folder.ts";
import type { Repo } from "../site/repo.ts";
import { decode } from "../surfaces/decode.ts";
import type { Config } from "./config-schema.ts";

export const CONFIG_FILES = [".github/llmo.yml", ".github/llmo.yaml"] as const;
/** Where else people put it. */
const STRAY_FILES = ["llmo.yml", "llmo.yaml", ".llmo.yml"];

/** What the schema makes of an empty file. YAML and the schema are slow to load, and most sites have no config. */
export const NO_CONFIG: Config = {
  exclude: [],
  rules: {},
  ignore: [],
  facts: [],
  retired: [],
  expect: [],
  paid: false,
  monitor: { schedule: "quarterly", report: "drift", labels: ["llmo-drift"], assignees: [], dashboard: true },
  crawlers: {},
};

export function configFileOf(file: string | undefined, repoRoot: string): string | undefined {
  return file ?? CONFIG_FILES.map((name) => path.join(repoRoot, name)).find((name) => existsSync(name));
}

/** A config in the audited folder, or in a project above it, that is not the one that was read. */
export function unreadConfigOf(target: string, file: string | undefined, repoRoot: string): string | undefined {
  if (file !== undefined || !existsSync(target)) return undefined;
  const read = configFileOf(file, repoRoot);
  for (let folder = path.resolve(target); ; folder = path.dirname(folder)) {
    const found = [...CONFIG_FILES, ...STRAY_FILES].map((name) => path.join(folder, name)).find(existsSync);
    if (found) return read && realpathSync(found) === realpathSync(read) ? undefined : path.relative(".", found);
    const isTop = folder === path.resolve(repoRoot) || folder === path.dirname(folder);
    if (isTop || existsSync(path.join(folder, ".git"))) return undefined;
  }
}

/** Reads `file`, or the repository's own config when there is one. */
export async function readConfig(file: string | undefined, repoRoot: string): Promise<Config> {
  const chosen = configFileOf(file, repoRoot);
  if (!chosen) return NO_CONFIG;
  let bytes: Buffer;
  try {
    bytes = readBounded(chosen);
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? "does not exist" : `could not be read (${messageOf(error)})`;
    throw new UserError(
      `The config file ${chosen} ${cause}. Correct the path, or leave it out to use ${CONFIG_FILES[0]}.`,
    );
  }
  const { text, guessed } = decode(bytes);
  const stray = guessed ? text.split("\n").findIndex((line) => /\P{ASCII}/u.test(line.replace(/(?:^|\s)#.*/, ""))) : -1;
  if (stray !== -1)
    throw new UserError(
      `${chosen}:${stray + 1}: this line is not UTF-8, so its text cannot be read for sure. Save the file as UTF-8.`,
    );
  return parse(text, chosen);
}

/** The same, from a repository that is not on this machine. */
export async function readRepoConfig(repo: Repo, file?: string): Promise<Config> {
  for (const name of file ? [file] : CONFIG_FILES) {
    const text = await repo.read(name);
    if (text !== undefined) return parse(text, name);
  }
  if (file) throw new UserError(`The config file ${file} is not in the repository. Correct the path.`);
  return NO_CONFIG;
}

async function parse(text: string, name: string): Promise<Config> {
  return (await import("./config-parse.ts")).parseConfig(text, name);
}

/** The files of the repository that `facts:` and `version:` read. */
export function filesNamedBy({ facts, version }: Config): string[] {
  return [...facts.flatMap(({ from }) => from?.file ?? []), ...(version?.files ?? [])].map(fromRoot);
}

/** A path in the config may start with `/` or `./`. */
export function fromRoot(path: string): string {
  return path.replace(/^\.?\//, "");
}
