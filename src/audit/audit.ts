import { historyOf } from "../facts/history/history.ts";
import type { Logged } from "../judge/record.ts";
import { assess, baselineOf } from "./assess.ts";
import { compareWithBaseline } from "./baseline.ts";
import { readDeclarations } from "./declarations.ts";
import { applyIgnores } from "./ignores.ts";
import { withJudge } from "./judging.ts";
import type { AuditOptions } from "./options.ts";
import { readSites } from "./read.ts";
import { credentialsOf, redact } from "./redact.ts";
import type { Report } from "./report.ts";
import { reviewOf } from "./review.ts";
import { withText } from "./snapshot.ts";
import type { Snapshot } from "./snapshot-schema.ts";
import { addSourceLines } from "./source/lines.ts";
import { reportOf } from "./sum-up.ts";

export interface Audit {
  report: Report;
  snapshot: () => Snapshot;
  /** Each question that there was for the judge, and what became of it. */
  questions: () => Logged[];
}

export async function runAudit(options: AuditOptions): Promise<Audit> {
  const { config, repo, pullRequest } = options;
  const hide = <T>(data: T) => redact(data, credentialsOf(options));

  const declared = await readDeclarations(config, repo);
  const { site, baseline, unchecked } = await readSites(options, (earlier) => baselineOf(earlier, declared, options));
  const history = baseline && historyOf(site, baseline.past);
  const assessment = await withJudge(assess({ site, declared, baseline, history }, options), options);
  const comparison = compareWithBaseline(assessment);
  if (repo) await addSourceLines(comparison.findings, site, repo, pullRequest?.files ?? []);
  const review = await reviewOf(site, comparison, options);
  const shown = applyIgnores([...comparison.findings, ...(review?.findings ?? [])], config.ignore, assessment);
  const report = reportOf({ assessment, comparison, review, shown, unchecked }, options);

  return {
    report: hide(report),
    snapshot: () => withText(assessment.snapshot(), site, baseline?.past, hide),
    questions: () => hide(assessment.hearing?.log() ?? []),
  };
}
