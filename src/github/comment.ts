import type { GitHub, RepoRef } from "./client.ts";
import { NO_BLIND_RETRY, writeOnce } from "./write-once.ts";

export const COMMENT_MARKER = "<!-- llmo:comment:v1";

/** Keeps one comment for each check name up to date. */
export async function keepComment(
  github: GitHub,
  repo: RepoRef,
  issue_number: number,
  name: string,
  text: string,
): Promise<void> {
  const { issues, users } = github.rest;
  const marker = `${COMMENT_MARKER} ${encodeURIComponent(name).slice(0, 300)} -->`;
  const body = `${marker}\n${text}`;
  const find = async () => {
    const marked = (await github.paginate(issues.listComments, { ...repo, issue_number, per_page: 100 })).filter(
      (comment) => comment.body?.startsWith(marker),
    );
    const byBot = marked.find(({ user }) => user?.type === "Bot");
    if (byBot ?? marked.length === 0) return byBot;
    // Anyone can paste the marker. A person's comment is ours only when the token is that person's.
    const self = await users.getAuthenticated().catch(() => undefined);
    return marked.find(({ user }) => user?.login === self?.data.login);
  };
  const own = await find();
  if (!own)
    await writeOnce<unknown>(
      () => issues.createComment({ ...repo, issue_number, body, request: NO_BLIND_RETRY }),
      find,
    );
  else if (own.body !== body) await issues.updateComment({ ...repo, comment_id: Number(own.id), body });
}
