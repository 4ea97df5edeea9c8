import type { Repo } from "../site/repo.ts";

/** One step of a workflow. */
export interface Step {
  uses?: string;
  run?: string;
  shell?: string;
  "working-directory"?: string;
  with?: Record<string, string | number | boolean>;
  env?: Record<string, string>;
}

/** How a runner gets a site to audit. Its paths start at the repository's root. */
export interface Build {
  /** The framework or generator, for the user to check. */
  name: string | undefined;
  steps: Step[];
  /** The Action's input that names the result. */
  target: { directory: string } | { url: string };
  siteUrl?: string | undefined;
  /** It dates its pages from git, so a shallow checkout would give them all one date. */
  needsHistory?: boolean;
  /** Applications are made this way too, so it may not be the public site. */
  mayBeApp?: boolean;
  /** What else the token must read. */
  reads?: string[];
  notes?: string[];
}

/** A folder that may hold a site. Its `files` and `read` start there. */
export interface Folder extends Repo {
  root: Repo;
  /** Empty for the root, and else with a final slash. */
  prefix: string;
}

export function folderOf(root: Repo, prefix: string): Folder {
  return {
    ...root,
    root,
    prefix,
    files: async () =>
      (await root.files()).flatMap((file) => (file.startsWith(prefix) ? file.slice(prefix.length) : [])),
    read: (file) => root.read(prefix + file),
  };
}

/** The first of these files that exists. */
export async function firstOf(repo: Repo, ...names: string[]): Promise<{ name: string; text: string } | undefined> {
  for (const name of names) {
    const text = await repo.read(name);
    if (text !== undefined) return { name, text };
  }
  return undefined;
}

export function workingIn(prefix: string): { "working-directory"?: string } {
  return prefix ? { "working-directory": prefix.slice(0, -1) } : {};
}

/** The text of all the repository's workflows. */
export async function workflowsOf(root: Repo): Promise<string> {
  const files = (await root.files()).filter((file) => file.startsWith(".github/workflows/"));
  return (await Promise.all(files.map((file) => root.read(file)))).join("\n");
}
