import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../errors.ts";
import { checkout, type Checkout } from "../site/repo.ts";

export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";
}

/** One line on stderr that is redrawn as the crawl goes. It stays away from logs and pipes. */
export function progressLine(): { update(done: number, known: number): void; clear(): void } {
  const { stderr } = process;
  const shows = stderr.isTTY && process.env.TERM !== "dumb";
  let drawnAt = 0;
  let width = 0;
  return {
    update: (done, known) => {
      if (!shows || Date.now() - drawnAt < 80) return;
      const line = `Reading ${done} of ${known} addresses`;
      stderr.write(`\r${line.padEnd(width)}`);
      drawnAt = Date.now();
      width = line.length;
    },
    clear: () => {
      if (width > 0) stderr.write(`\r${" ".repeat(width)}\r`);
    },
  };
}

export function repoAt(root: string): Checkout {
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory()) return checkout(root);
  throw new UserError(`--repo ${root} is not a directory. Give the root of the site's source.`);
}

/** Writes a user's file whole or not at all. A link stays a link, and the file keeps its mode. */
export function replaceFile(file: string, content: Uint8Array): void {
  const real = existsSync(file) ? realpathSync(file) : file;
  const partial = `${real}.${process.pid}.llmo`;
  try {
    mkdirSync(path.dirname(real), { recursive: true });
    writeFileSync(partial, content, { mode: statSync(real, { throwIfNoEntry: false })?.mode });
    renameSync(partial, real);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new UserError(`${file} could not be written (${messageOf(error)}), and is as it was.`);
  }
}

export function save(flag: string, file: string, content: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    throw new UserError(`${flag} ${file} could not be written (${messageOf(error)}). Give a path where a file can go.`);
  }
}
