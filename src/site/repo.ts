import { execFile } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { lazily, sortBy } from "../collections.ts";
import { decode } from "../surfaces/decode.ts";
import { listFiles, readBounded, realPathInside } from "./folder.ts";

/** The site's source. Paths are relative to its root, with `/` between folders. */
export interface Repo {
  /** Each read is a request, so it is not searched. */
  remote: boolean;
  /** Sorted, and without what the repository ignores. */
  files(): Promise<string[]>;
  read(path: string): Promise<string | undefined>;
  /** Where a folder of this machine is in the repository, if it is in it. */
  locate(folder: string): string | undefined;
  /** The tag of the highest version. */
  latestTag(): Promise<string | undefined>;
}

export interface Checkout extends Repo {
  /** The commit that is checked out, when this is a git repository. */
  commit(): Promise<string | undefined>;
  /** A file at another commit, if git has that commit here. */
  readAt(commit: string, path: string): Promise<string | undefined>;
}

/** Outside git nothing says what is source, and the folder may be someone's whole home. */
const MOST_UNTRACKED_FILES = 20_000;

export function checkoutAround(folder: string): string | undefined {
  if (existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? undefined : checkoutAround(path.dirname(folder));
}

/** Starting git takes as long as a small audit, so it is not asked about a folder that it cannot know. */
function mayBeInGit(root: string): boolean {
  return Boolean(process.env.GIT_DIR || (existsSync(root) && checkoutAround(realpathSync.native(root))));
}

export function checkout(root: string): Checkout {
  const git = (...args: string[]) =>
    promisify(execFile)("git", args, { cwd: root, maxBuffer: 1 << 28 }).then(
      ({ stdout }) => stdout,
      () => "",
    );
  async function list(): Promise<string[]> {
    const known =
      mayBeInGit(root) &&
      (await git("ls-files", "-z", "--cached", "--others", "--exclude-standard", "--exclude=node_modules"));
    if (known) return [...new Set(known.split("\0").filter(Boolean))].sort();
    const skips = (name: string) =>
      name === "node_modules" || /^\.(?!well-known$|github$|vitepress$|readthedocs|vercelignore)/.test(name);
    return listFiles(root, skips, MOST_UNTRACKED_FILES);
  }
  return {
    remote: false,
    commit: async () => (await git("rev-parse", "HEAD")).trim() || undefined,
    readAt: async (commit, file) =>
      (await git("cat-file", "blob", `${commit}:./${file}`)).replace(/^\ufeff/, "").replace(/\r\n?/g, "\n") ||
      undefined,
    files: lazily(list),
    locate(folder) {
      const real = realPathInside(root, path.resolve(folder));
      return real && path.relative(realpathSync.native(root), real).replaceAll(path.sep, "/");
    },
    latestTag: async () => highestTag((await git("tag", "--list")).split("\n")),
    async read(file) {
      const real = realPathInside(root, file);
      if (!real || isLinkToHidden(root, file, real)) return undefined;
      try {
        return decode(readBounded(real), { markup: /\.(?:html?|xml)$/i.test(file) }).text;
      } catch {
        return undefined;
      }
    },
  };
}

/** A pull request can add a link to `.git/config` or `.env`, which hold secrets. */
function isLinkToHidden(root: string, file: string, real: string): boolean {
  const target = path.relative(realpathSync.native(root), real);
  return target !== path.normalize(file) && target.split(path.sep).some((name) => /^\.(?:git$|env)/.test(name));
}

/** Pre-releases and moving tags such as `v1` do not count. */
export function highestTag(tags: string[]): string | undefined {
  const releases = tags.flatMap((tag) => {
    const version = /(?:^|[^\d.])(\d+\.\d+(?:\.\d+)?)$/.exec(tag)?.[1];
    return version ? { tag, rank: version.replace(/\d+/g, (part) => part.padStart(9, "0")) } : [];
  });
  return sortBy(releases, ({ rank }) => rank).at(-1)?.tag;
}
