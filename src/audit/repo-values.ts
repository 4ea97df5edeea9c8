import { Script } from "node:vm";
import { isNode, isScalar, parseDocument } from "yaml";
import { codeOf, UserError } from "../errors.ts";
import type { RepoPlace } from "../facts/declared.ts";
import { compareVersions, VERSION } from "../facts/kinds/versions.ts";
import { indexLines } from "../surfaces/position.ts";
import { clip } from "../wording.ts";
import { fromRoot } from "./config.ts";

/** A value, and where a file of the repository states it. */
export type Found = RepoPlace & { value: string };

const PATTERN_MILLISECONDS = 1000;

function placeAt(path: string, text: string, offset: number, value: string): Found {
  const line = indexLines(text)(offset);
  return { path: fromRoot(path), line, quote: clip(text.split("\n", line).at(-1) ?? ""), value };
}

export function byPattern(path: string, text: string, source: string): Found | undefined {
  try {
    // Only our own line runs here. The script is a way to put a time limit on a pattern that backtracks.
    const match: RegExpExecArray | null = new Script("pattern.exec(text)").runInNewContext(
      { pattern: new RegExp(source, "md"), text },
      { timeout: PATTERN_MILLISECONDS },
    );
    return match
      ? placeAt(path, text, match.indices?.[1]?.[0] ?? match.index, (match[1] ?? match[0]).trim())
      : undefined;
  } catch (error) {
    if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new UserError(`The pattern ${source} took over a second on ${path}. Make it simpler.`);
  }
}

/** YAML reads JSON too. A path to a list gives its length. */
export function byPath(path: string, text: string, keys: string): Found | undefined {
  const node = parseDocument(text.replaceAll("\t", " ")).getIn(
    keys
      .replace(/^\$\.?/, "")
      .split(/[.[\]]/)
      .filter(Boolean),
    true,
  );
  if (!isNode(node)) return undefined;
  const value = isScalar(node)
    ? (node.source ?? String(node.value))
    : "items" in node
      ? String(node.items.length)
      : undefined;
  return value === undefined ? undefined : placeAt(path, text, node.range?.[0] ?? 0, value);
}

export function versionIn(path: string, text: string): Found | undefined {
  const declared = /\.(?:json|ya?ml)$/.test(path) ? byPath(path, text, "version") : undefined;
  if (declared) return { ...declared, value: declared.value.replace(/^v/, "") };
  const all = [...text.matchAll(VERSION)]
    .slice(0, 2000)
    .map(({ 1: value = "", index }) => ({ value, index, lead: text.slice(text.lastIndexOf("\n", index) + 1, index) }));
  const releases = /\.(?:mdx?|rst|txt)$|^[^.]*$/i.test(path)
    ? all.filter(({ lead }) => /^#+ \D{0,30}$/.test(lead)).sort((a, b) => compareVersions(b.value, a.value))
    : [];
  const chosen =
    releases[0] ??
    all.find(({ lead }) => /(?<![\w-])\w*version\w*\W*(?:\w+\W+)?$/i.test(lead) && !/^\s*(?:\/\/|#|\*)/.test(lead)) ??
    all[0];
  return chosen && placeAt(path, text, chosen.index, chosen.value);
}
