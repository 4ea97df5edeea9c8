import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as core from "@actions/core";
import type { Report } from "../audit/report.ts";
import { groupBy } from "../collections.ts";
import { messageOf } from "../errors.ts";
import type { FileEdit } from "../fix/plan.ts";
import type { Changes } from "../github/pull-request.ts";
import { postSuggestions } from "../github/suggestions.ts";
import type { Annotation } from "../github/annotations.ts";
import { type CheckRun, postCheckRun } from "../github/check-run.ts";
import { type GitHub, isRateLimit, statusOf } from "../github/client.ts";
import { keepComment } from "../github/comment.ts";
import type { Commit } from "../github/preview/signals.ts";
import { freshOf, tally } from "../report/digest.ts";
import { render } from "../report/formats.ts";
import { input, isOn } from "./inputs.ts";

/** A step shows this many workflow annotations of each level. */
const MOST_OF_A_LEVEL = 10;

export function setOutputs(report: Report, patch: Buffer): void {
  const folder = mkdtempSync(path.join(process.env.RUNNER_TEMP ?? tmpdir(), "llmo-"));
  for (const format of ["json", "html", "sarif"] as const) {
    const file = path.join(folder, `report.${format}`);
    writeFileSync(file, render(report, format));
    core.setOutput(`report-${format}`, file);
  }
  const patchFile = patch.length > 0 ? path.join(folder, "fix.patch") : "";
  if (patchFile) writeFileSync(patchFile, patch);
  core.setOutput("fix-patch", patchFile);
  core.setOutput("review-answer", report.review?.answerFile ?? "");
  const { P0, P1, P2 } = tally(freshOf(report));
  for (const [name, value] of Object.entries({ score: report.score.total, p0: P0, p1: P1, p2: P2, url: report.target }))
    core.setOutput(name, value);
}

async function writeSummary(markdown: string): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(markdown).write();
}

const refusal = (what: string, permission: string, error: unknown) =>
  statusOf(error) === 403 && !isRateLimit(error)
    ? `The token may not post ${what}. That is usual for a fork or Dependabot; otherwise give the job ${permission}: write.`
    : `GitHub did not take ${what}: ${messageOf(error)}.`;

/** What GitHub refuses is told, and never changes the result. */
export async function publish(github: GitHub, { repo, sha, pullRequest }: Commit, check: CheckRun): Promise<void> {
  const name = input("check-name") ?? "llmo";
  core.setOutput("conclusion", check.conclusion);
  const titled = `## ${check.title}\n\n${check.summary}`;
  await writeSummary(titled);
  // Monitoring speaks through issues.
  if (isOn("monitor")) return;
  try {
    await postCheckRun(github, repo, sha, name, check);
  } catch (error) {
    core.info(`${refusal("a check run", "checks", error)} The job summary has the report.`);
    annotate(check.annotations);
  }
  if (!isOn("comment") || pullRequest === undefined) return;
  await keepComment(github, repo, pullRequest, name, titled).catch((error: unknown) =>
    core.info(refusal("a comment", "pull-requests", error)),
  );
}

export async function suggest(
  github: GitHub,
  commit: Commit,
  edits: FileEdit[],
  changes: Changes | undefined,
): Promise<void> {
  if (!isOn("comment") || !changes) return;
  await postSuggestions(github, commit, edits, changes).catch((error: unknown) =>
    core.info(refusal("suggested changes", "pull-requests", error)),
  );
}

function annotate(annotations: Annotation[]): void {
  const commands = { failure: core.error, warning: core.warning, notice: core.notice };
  for (const [level, same] of groupBy(annotations, ({ annotation_level }) => annotation_level)) {
    for (const { message, title, path: file, start_line: startLine } of same.slice(0, MOST_OF_A_LEVEL))
      commands[level](message, { title, file, startLine });
  }
}
