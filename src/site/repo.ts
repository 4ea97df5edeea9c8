import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { decode } from "../surfaces/decode.ts";
import { listFiles, readBounded, realPathInside } from "./folder.ts";

/** The site's source. Paths are relative to its root, with `/` between folders. */
export interface Repo {
  /** Sorted, and without what the repository ignores. */
  files(): Promise<string[]>;
  read(path: string): Promise<string | undefined>;
}

/** Outside git nothing says what is source, and the folder may be someone's whole home. */
const MOST_UNTRACKED_FILES = 20_000;

export function checkout(root: string): Repo {
  const git = (...args: string[]) =>
    promisify(execFile)("git", args, { cwd: root, maxBuffer: 1 << 28 }).then(
      ({ stdout }) => stdout,
      () => "",
    );
  async function list(): Promise<string[]> {
    const known = await git("ls-files", "-z", "--cached", "--others", "--exclude-standard", "--exclude=node_modules");
    if (known) return [...new Set(known.split("\0").filter(Boolean))].sort();
    const skips = (name: string) => name === "node_modules" || /^\.(?!well-known$|github$|vitepress$)/.test(name);
    return listFiles(root, skips, MOST_UNTRACKED_FILES);
  }
  let files: Promise<string[]> | undefined;
  return {
    files: () => (files ??= list()),
    async read(file) {
      const real = realPathInside(root, file);
      try {
        return real && decode(readBounded(real), { markup: /\.(?:html?|xml)$/i.test(file) }).text;
      } catch {
        return undefined;
      }
    },
  };
}
