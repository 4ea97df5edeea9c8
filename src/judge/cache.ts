// Verdicts on disk, in one file for each model and prompt.
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import * as z from "zod";
import { checkoutAround } from "../site/repo.ts";
import { jsonIn, keyOf, verdictSchema } from "./prompt.ts";
import type { Verdict } from "./record.ts";
import type { CacheSettings } from "./settings.ts";

const MOST_VERDICTS = 20_000;

/** Where a path leads, though its last parts may not exist yet. */
function real(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    const parent = path.dirname(path.resolve(file));
    return parent === file ? file : path.join(real(parent), path.basename(file));
  }
}

const isIn = (root: string, inner: string) => path.join(inner, path.sep).startsWith(path.join(root, path.sep));

/** Undefined when it would lie in an audited folder or its checkout, where a pull request could plant verdicts. */
export function cacheFileOf({ folder, audited }: CacheSettings, judge: string): string | undefined {
  const file = path.join(folder, `${keyOf(judge, "")}.json`);
  const roots = audited
    .filter((given) => existsSync(given))
    .map(real)
    // Outside git, a folder that holds the user's whole home is only where the command was typed.
    .flatMap((root) => checkoutAround(root) ?? (isIn(root, real(homedir())) ? [] : root));
  return roots.some((root) => isIn(root, real(file)) || isIn(root, path.resolve(file))) ? undefined : file;
}

/** A file that is missing or damaged holds nothing, and is written anew. */
export function readCache(file: string): Map<string, Verdict> {
  try {
    return new Map(Object.entries(z.record(z.string(), verdictSchema).parse(jsonIn(readFileSync(file, "utf8")))));
  } catch {
    return new Map();
  }
}

/** Reads the file again first, since another audit may have added to it. */
export function addToCache(file: string, verdicts: Map<string, Verdict>): void {
  const all = [...new Map([...readCache(file), ...verdicts])].slice(-MOST_VERDICTS);
  const partial = `${file}.${process.pid}`;
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(partial, JSON.stringify(Object.fromEntries(all)), { mode: 0o600 });
  renameSync(partial, file);
}
