import { Script } from "node:vm";
import { isNode, isScalar, parseDocument } from "yaml";
import { codeOf, UserError } from "../errors.ts";
import { amountOf, type DeclaredFact, isVersion, type RepoPlace } from "../facts/declared.ts";
import { compareVersions, VERSION } from "../facts/versions.ts";
import type { Declarations } from "../rules/rule.ts";
import type { Repo } from "../site/repo.ts";
import { indexLines } from "../surfaces/position.ts";
import { clip } from "../wording.ts";
import { type Config, fromRoot } from "./config-schema.ts";
import { writtenJsonLd } from "./source/written-json-ld.ts";

type Found = RepoPlace & { value: string };

const PATTERN_MILLISECONDS = 1000;

/** Reads what `facts:` and `version:` point to. Files are only ever read as text. */
export async function readDeclarations({ facts, version }: Config, repo: Repo | undefined): Promise<Declarations> {
  const read = async (path: string, key: string) => {
    const text = await repo?.read(fromRoot(path));
    if (text !== undefined) return text;
    throw new UserError(
      `${key} in the config names ${path}, which is not a file in the repository. Correct the path, and check the repository out first.`,
    );
  };
  const declared: DeclaredFact[] = [];
  for (const { name, match, value, from } of facts) {
    const key = `The fact "${name}"`;
    const text = from ? await read(from.file, key) : "";
    const origin =
      from && (from.pattern ? byPattern(from.file, text, from.pattern) : byPath(from.file, text, from.path ?? ""));
    const truth = origin?.value ?? value;
    if (truth === undefined)
      throw new UserError(
        `${key}: ${from?.pattern ?? from?.path} finds nothing in ${from?.file}. Correct its pattern or path.`,
      );
    if (!amountOf(truth) && !isVersion(truth))
      throw new UserError(
        `${key} has the value "${clip(truth, 40)}", which is neither a number nor a version. For text, list the old wording under retired.`,
      );
    declared.push({ name, match: match.length > 0 ? match : [name], value: truth, origin });
  }
  const jsonLd = repo ? await writtenJsonLd(repo) : [];
  if (!version) return { facts: declared, jsonLd, version: undefined };

  const files: Found[] = [];
  for (const path of version.files) {
    const found = versionIn(path, await read(path, "version.files"));
    if (!found)
      throw new UserError(`version.files in the config names ${path}, which states no version. Take it off the list.`);
    files.push(found);
  }
  return {
    facts: declared,
    jsonLd,
    version: { files, pages: version.pages, tag: version.tag ? await repo?.latestTag() : undefined },
  };
}

function placeAt(path: string, text: string, offset: number, value: string): Found {
  const line = indexLines(text)(offset);
  return { path: fromRoot(path), line, quote: clip(text.split("\n", line).at(-1) ?? ""), value };
}

function byPattern(path: string, text: string, source: string): Found | undefined {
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
function byPath(path: string, text: string, keys: string): Found | undefined {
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

function versionIn(path: string, text: string): Found | undefined {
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
