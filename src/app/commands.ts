import { type GitHub, type RepoRef, retryAfterOf, statusOf } from "../github/client.ts";
import type { Result } from "../github/monitor/monitor.ts";
import { unlessMissing } from "../github/repo.ts";
import { NO_BLIND_RETRY, writeOnce } from "../github/write-once.ts";
import { tally } from "../report/digest.ts";
import { escapeProse } from "../report/escape.ts";
import { clip, count, listOf } from "../wording.ts";

interface Place {
  github: GitHub;
  repo: RepoRef;
}

export const ANSWERS = {
  usage:
    "llmo knows one command. Write `/llmo audit` on a line of its own to audit the production site now. Everything else is set in `.github/llmo.yml`.",
  noSite:
    "There is no site to audit. Put `site-url: https://example.com` in `.github/llmo.yml` on the default branch, and that push starts the first audit.",
  fault: "The audit met an error that is not this repository's. It will be tried again, and this comment updated.",
};

/** What follows `/llmo` at the start of a line, outside code blocks. `audit` wins among several. */
export function commandIn(body: string): string | undefined {
  const commands: string[] = [];
  let isCode = false;
  for (const line of body.split("\n").map((text) => text.trim().toLowerCase())) {
    if (/^(?:```|~~~)[^`]*$/.test(line.replace(/^`{4,}/, "```"))) isCode = !isCode;
    else if (!isCode && /^\/llmo(?:\s|$)/.test(line)) commands.push(clip(line.slice("/llmo".length), 40));
  }
  return commands.includes("audit") ? "audit" : commands[0];
}

export async function mayCommand({ github, repo }: Place, username: string): Promise<boolean> {
  const access = await unlessMissing(github.rest.repos.getCollaboratorPermissionLevel({ ...repo, username }));
  return /^(?:admin|maintain|write)$/.test(access?.data.permission ?? "");
}

export function answerTo(result: Result): string {
  if ("problem" in result) return `The site could not be audited. ${escapeProse(clip(result.problem.message, 2000))}`;
  const { report, open } = result;
  const { P0, P1, P2 } = tally(report.findings);
  const issues = open.map((number) => `#${number}`);
  return [
    `Audited ${count(report.pages, "page")}${report.complete ? "" : " (incomplete)"} of ${escapeProse(clip(report.siteUrl, 200))}:`,
    `${P0} P0, ${P1} P1 and ${P2} P2 findings, and a score of ${report.score.total}/100.`,
    issues.length > 0 ? `See ${listOf(issues, 10)}.` : "No issue is open.",
  ].join(" ");
}

/** One answer for each comment, however often its job runs. False when the thread is gone or may not be written to. */
export async function answer(
  { github, repo }: Place,
  issue: number,
  commentId: number,
  text: string,
): Promise<boolean> {
  const { issues } = github.rest;
  const marker = `<!-- llmo:answer:v1 ${commentId} -->`;
  const body = `${marker}\n${text}`;
  const thread = { ...repo, issue_number: issue };
  const find = async () =>
    (await github.paginate(issues.listComments, { ...thread, per_page: 100 })).find(
      (comment) => comment.user?.type === "Bot" && comment.body?.startsWith(marker),
    );
  try {
    const earlier = await find();
    if (!earlier)
      await writeOnce<unknown>(() => issues.createComment({ ...thread, body, request: NO_BLIND_RETRY }), find);
    else if (earlier.body !== body) await issues.updateComment({ ...repo, comment_id: Number(earlier.id), body });
    return true;
  } catch (error) {
    if (retryAfterOf(error) || ![403, 404, 410].includes(statusOf(error) ?? 0)) throw error;
    return false;
  }
}
