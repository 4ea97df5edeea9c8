import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { LIMITS, TOO_LARGE } from "../limits.ts";

/** The files under `root`, sorted, with `/` between folders. A symbolic link is followed only inside the root. */
export function listFiles(root: string, skips: (name: string) => boolean, most = Infinity): string[] {
  const files: string[] = [];
  const pending = [{ prefix: "", parents: [realpathSync(root)] }];
  for (const { prefix, parents } of pending) {
    for (const entry of entriesOf(path.join(root, prefix))) {
      if (skips(entry.name)) continue;
      const file = prefix + entry.name;
      const real = entry.isSymbolicLink() ? realPathInside(root, file) : path.join(parents.at(-1) ?? "", entry.name);
      if (!real) continue;
      const kind = entry.isSymbolicLink() ? statSync(real) : entry;
      if (kind.isFile()) files.push(file);
      else if (kind.isDirectory() && !parents.includes(real))
        pending.push({ prefix: `${file}/`, parents: [...parents, real] });
    }
    if (files.length >= most) break;
  }
  return files.sort();
}

/** Where `file` really is, unless it does not exist or leads out of `root`. */
export function realPathInside(root: string, file: string): string | undefined {
  try {
    const real = realpathSync.native(path.resolve(root, file));
    const relative = path.relative(realpathSync.native(root), real);
    return relative.split(path.sep)[0] === ".." || path.isAbsolute(relative) ? undefined : real;
  } catch {
    return undefined;
  }
}

export function readBounded(file: string): Buffer {
  if (statSync(file).size > LIMITS.size) throw new Error(`it ${TOO_LARGE}`);
  return readFileSync(file);
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be opened is one that a host could not serve either.
    return [];
  }
}
