import { UserError } from "../errors.ts";
import { amountOf, type DeclaredFact, isVersion } from "../facts/declared.ts";
import type { Declarations } from "../rules/rule.ts";
import type { Repo } from "../site/repo.ts";
import { clip } from "../wording.ts";
import { fromRoot } from "./config.ts";
import type { Config } from "./config-schema.ts";
import type { Found } from "./repo-values.ts";
import { writtenJsonLd } from "./source/written-json-ld.ts";

/** Reads what `facts:` and `version:` point to. Files are only ever read as text. */
export async function readDeclarations({ facts, version }: Config, repo: Repo | undefined): Promise<Declarations> {
  const jsonLd = repo ? await writtenJsonLd(repo) : [];
  if (facts.length === 0 && !version) return { facts: [], jsonLd, version: undefined };
  const { byPath, byPattern, versionIn } = await import("./repo-values.ts");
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
