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

/** Writes each file beside itself first, so that a failure changes none. A link stays a link, and a file keeps its mode. */
export function replaceFiles(files: [file: string, content: Uint8Array][]): void {
  const written: [partial: string, real: string][] = [];
  try {
    for (const [file, content] of files) {
      const real = existsSync(file) ? realpathSync(file) : file;
      const partial = `${real}.${process.pid}.llmo`;
      mkdirSync(path.dirname(real), { recursive: true });
      written.push([partial, real]);
      writeFileSync(partial, content, { mode: statSync(real, { throwIfNoEntry: false })?.mode });
    }
    for (const [partial, real] of written) renameSync(partial, real);
  } catch (error) {
    for (const [partial] of written) if (statSync(partial, { throwIfNoEntry: false })?.isFile()) rmSync(partial);
    throw new UserError(
      `A file could not be written (${messageOf(error)}), and none is half written. Check its folder's permissions.`,
    );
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
