import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { UserError } from "../errors.ts";
import { type Framework, projectOf } from "../init/project.ts";
import { checkout } from "../site/repo.ts";

export interface Folders {
  /** The built pages. */
  read: string;
  /** Where the files go: the static folder for later builds, and the output for this one. */
  write: [string, ...string[]];
  framework: Framework | undefined;
  siteUrl: string | undefined;
}

/** Next.js keeps its prerendered pages here when it does not export them. */
const NEXT_PAGES = [".next/server/app", ".next/server/pages"];

export async function foldersOf(root: string, fromMarkdown: boolean): Promise<Folders> {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(
      `${root} is not a directory. Give a built site, a project, or with --from-markdown a docs folder.`,
    );
  const has = (...names: string[]) => existsSync(path.join(root, ...names));
  const { framework, siteUrl } = has("package.json")
    ? await projectOf(checkout(root))
    : { framework: undefined, siteUrl: undefined };
  const own = (folder: string): Folders => ({
    read: path.join(root, folder),
    write: [path.join(root, folder)],
    framework,
    siteUrl,
  });
  if (fromMarkdown) return own("");
  if (!framework)
    return own(
      ["", "public", "docs", "site", "dist", "build", "out", "_site"].find((folder) => has(folder, "index.html")) ?? "",
    );

  const statics = path.join(root, framework.statics);
  if (has(framework.output)) return { ...own(framework.output), write: [statics, path.join(root, framework.output)] };
  const prerendered = NEXT_PAGES.find((folder) => has(folder, "index.html"));
  if (prerendered) return { ...own(prerendered), write: [statics] };
  throw new UserError(
    `This ${framework.name} project has no build in ${framework.output}. Build it first, since the files are made from its pages.`,
  );
}
