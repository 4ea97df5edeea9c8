import type { PullRequest } from "../rules/rule.ts";
import { type GitHub, isSameRepo, type RepoRef } from "./client.ts";

export interface Changes extends PullRequest {
  /** The head's lines that the diff shows, which are the ones that can take a comment. */
  shown: { path: string; line: number; text: string }[];
}

function shownIn(path: string, patch: string): Changes["shown"] {
  let line = 0;
  return patch.split("\n").flatMap((text) => {
    const start = /^@@ \S+ \+(\d+)/.exec(text)?.[1];
    if (start) line = Number(start);
    return /^[ +]/.test(text) ? { path, line: line++, text: text.slice(1) } : [];
  });
}

const GENERATED = /(?:^|\/)(?:[^/]*\.lock|package-lock\.json|pnpm-lock\.yaml|[^/]*\.svg)$/;

/** The open pull request whose head is this commit. */
export async function pullRequestOf(github: GitHub, repo: RepoRef, sha: string): Promise<number | undefined> {
  const { data } = await github.rest.repos.listPullRequestsAssociatedWithCommit({ ...repo, commit_sha: sha });
  const open = data.filter(({ state, base }) => state !== "closed" && isSameRepo(repo, base?.repo));
  return (open.find(({ head }) => head?.sha === sha) ?? open[0])?.number;
}

export async function changesOf(github: GitHub, repo: RepoRef, pull_number: number): Promise<Changes> {
  const files = await github.paginate(github.rest.pulls.listFiles, { ...repo, pull_number, per_page: 100 });
  const written = files.filter(({ filename, status }) => status !== "removed" && !GENERATED.test(filename));
  return {
    files: written.map(({ filename }) => filename),
    shown: written.flatMap(({ filename, patch = "" }) => shownIn(filename, patch)),
    added: written.flatMap(({ patch = "" }) =>
      patch.split("\n").flatMap((line) => (line.startsWith("+") ? line.slice(1) : [])),
    ),
  };
}
