// Which modules of the repository a module imports. Aliases are guessed from the paths, since reading them takes a config's code.
import path from "node:path";
import { groupBy, memoize } from "../../collections.ts";

const IMPORT = /(?:\bfrom|\bimport\s?\(?|\brequire\(|^layout:)\s?["']([^"'\n]+)["']|^layout: (\S+\.astro)/gm;
const MODULE = /\.(?:astro|[cm]?[jt]sx?|vue|svelte|mdx?)$/;

export function specifiersIn(file: string, source: string): string[] {
  return MODULE.test(file) ? Array.from(source.matchAll(IMPORT), (match) => match[1] ?? match[2] ?? "") : [];
}

const stemOf = (file: string) => file.replace(/\?.*/, "").replace(/(?:\/index)?\.(?:[cm]?[jt]sx?|json)$|\/index$/, "");

/** Gives the files that these import, at any depth, and themselves. */
export function importsAmong(files: { path: string; specifiers: string[] }[]): (roots: string[]) => Set<string> {
  const specifiers = new Map(files.map((file) => [file.path, file.specifiers]));
  const byName = groupBy(specifiers.keys(), (file) => path.posix.basename(stemOf(file)));
  const resolve = (specifier: string, from: string): string[] => {
    const isRelative = specifier.startsWith(".");
    const stem = stemOf(
      isRelative ? path.posix.join(from, "..", specifier) : specifier.replace(/^(?:[@~#$]{1,2}\/?|\/)/, ""),
    );
    // A bare name is a package's.
    if (!isRelative && /^[\w-]+$/.test(specifier)) return [];
    const named: string[] = byName.get(path.posix.basename(stem)) ?? [];
    return named.filter((file) => (isRelative ? stemOf(file) === stem : `/${stemOf(file)}`.endsWith(`/${stem}`)));
  };
  const importsOf = memoize((file: string) => specifiers.get(file)?.flatMap((own) => resolve(own, file)) ?? []);
  return (roots) => {
    const reached = new Set(roots);
    for (const file of reached) for (const next of importsOf(file)) reached.add(next);
    return reached;
  };
}
