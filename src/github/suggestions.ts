import type { FileEdit } from "../fix/plan.ts";
import { fenced } from "../report/escape.ts";
import type { GitHub } from "./client.ts";
import type { Commit } from "./preview/signals.ts";
import type { Changes } from "./pull-request.ts";
import { NO_BLIND_RETRY } from "./write-once.ts";

const MARKER = "<!-- llmo:suggestion:v1 -->";
const MOST_SUGGESTIONS = 20;
const LONGEST_LINE = 2000;

const bare = (line = "") => line.replace(/\r?\n?$/, "");

/** One review that suggests the mended form of each stale line in the diff. None is made twice. */
export async function postSuggestions(
  github: GitHub,
  { repo, sha, pullRequest }: Commit,
  edits: FileEdit[],
  { shown }: Changes,
): Promise<void> {
  const wanted = edits.flatMap(({ path, before, after }) =>
    before.lines.flatMap((old, at) => {
      if (old === after.lines[at] || before.form !== "utf8" || old.length > LONGEST_LINE) return [];
      // The checkout may be the merge, whose line numbers are not the head's, so the text must stand just once.
      const own =
        before.lines.filter((line) => line === old).length === 1 &&
        shown.find((it) => it.path === path && bare(it.text) === bare(old));
      const body = `${MARKER}\nThis line still has the old value.\n\n${fenced("suggestion", bare(after.lines[at]))}`;
      return own ? { path, line: own.line, side: "RIGHT", body } : [];
    }),
  );
  if (wanted.length === 0 || pullRequest === undefined) return;
  const pull = { ...repo, pull_number: pullRequest };
  const made = await github.paginate(github.rest.pulls.listReviewComments, { ...pull, per_page: 100 });
  const comments = wanted.filter(({ path, body }) => !made.some((old) => old.path === path && old.body === body));
  if (comments.length > 0)
    await github.rest.pulls.createReview({
      ...pull,
      commit_id: sha,
      event: "COMMENT",
      body: "llmo can mend these lines.",
      comments: comments.slice(0, MOST_SUGGESTIONS),
      request: NO_BLIND_RETRY,
    });
}
