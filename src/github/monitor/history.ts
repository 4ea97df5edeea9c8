import type { Change, Finding } from "../../audit/report.ts";
import { changeLine, freshOf, tally } from "../../report/digest.ts";
import { clip, count } from "../../wording.ts";
import { driftLine } from "./issue-text.ts";
import type { Audited, Watch } from "./monitor.ts";
import { KEPT, type Moment, type MonitorState } from "./state.ts";

const MOST_VALUES = { ofOneAudit: 30, inAll: 60 };

/** A declaration or an @id reports in history's place, so what they newly show is drift too. */
export function isDrift({ rule, fact }: Finding): boolean {
  return rule === "coherence/stale-value" || fact !== undefined;
}

/** A stale value does, and any P0 that the last audit lacked, or rated lower. A first audit has only its summary. */
export function earnsIssue(finding: Finding, { snapshot, facts }: MonitorState): boolean {
  const { rule, severity, status, fingerprint } = finding;
  if (!snapshot) return false;
  if (rule === "coherence/stale-value") return severity !== "P2";
  const hasWorsened = snapshot.findings.some((was) => was.fingerprint === fingerprint && was.severity !== "P0");
  return severity === "P0" && (status === "new" || hasWorsened || fingerprint in facts);
}

/** Why a finding's issue can be closed, if it can. */
export function endOf(fingerprint: string, { report, snapshot }: Audited, before: MonitorState): string | undefined {
  const kept = snapshot.findings.find((finding) => finding.fingerprint === fingerprint);
  const shown = report.findings.find((finding) => finding.fingerprint === fingerprint);
  if (shown) return isDrift(shown) || shown.severity === "P0" ? undefined : `Down to ${shown.severity}`;
  if (kept) return kept.carried ? undefined : "Ignored by the config";
  // The values may still differ, with nothing left to say which is the stale one.
  const subject = before.facts[fingerprint]?.subject;
  return subject !== undefined && report.findings.some(({ fact, severity }) => fact === subject && severity !== "P2")
    ? undefined
    : "Fixed";
}

export function advance(
  before: MonitorState,
  audited: Audited,
  tracked: Finding[],
  now: Moment,
  settings: Watch["settings"],
): MonitorState {
  const { report } = audited;
  const facts = { ...before.facts };
  const note = (log: MonitorState["changes"], text: string) =>
    log.at(-1)?.text === text ? log : [...log, { ...now, text }].slice(-KEPT);
  for (const [fingerprint, fact] of report.complete ? Object.entries(facts) : []) {
    const reason = endOf(fingerprint, audited, before);
    if (reason) facts[fingerprint] = { ...fact, log: note(fact.log, reason) };
  }
  for (const finding of tracked) {
    const known = before.facts[finding.fingerprint];
    const lasts = known && before.snapshot?.findings.some(({ fingerprint }) => fingerprint === finding.fingerprint);
    const span = lasts ? known : { before: before.last, since: now };
    facts[finding.fingerprint] = {
      ...span,
      subject: finding.fact ?? "",
      log: note(known?.log ?? [], clip(driftLine(finding), 200)),
    };
  }
  const listed = report.changes.filter(({ everywhere }) => !everywhere || settings.report === "changes");
  const fresh = before.snapshot ? freshOf(report).filter(({ severity }) => severity !== "P2") : [];
  const news = [
    ...listed.map(changeLine),
    ...fresh.map(({ message }) => `New: ${message}`),
    ...report.fixed.map(({ message }) => `Fixed: ${message}`),
  ];
  return {
    ...before,
    snapshot: audited.snapshot,
    last: now,
    audit: {
      at: new Date().toISOString(),
      commit: audited.source?.commit,
      pages: report.pages,
      complete: report.complete,
    },
    facts,
    trend: [
      ...before.trend.filter(({ day, release }) => day !== now.day || release !== now.release),
      { ...now, score: report.score.total, ...tally(report.findings) },
    ].slice(-KEPT),
    changes: [...before.changes, ...news.slice(0, KEPT).map((text) => ({ ...now, text: clip(text, 200) }))].slice(
      -KEPT,
    ),
    failures: 0,
    told: undefined,
    failed: undefined,
  };
}

function reachOf({ everywhere, remaining, from }: Change, isComplete: boolean): string {
  if (everywhere) return isComplete ? "Everywhere" : "Everywhere that was read";
  return `${count(remaining.length, "place")} may still say ${clip(from, 40)}`;
}

/** `tag` is this audit's own release, and not one that production is merely known to have reached. */
export function valuesAfter(
  { values }: MonitorState,
  { report, source }: Audited,
  day: string,
  tag: string | undefined,
): MonitorState["values"] {
  const commit = source?.commit;
  // A release's deployment is often audited before the release is.
  const earlier = values.map((row) =>
    commit && row.commit === commit ? { ...row, release: row.release ?? tag } : row,
  );
  const rows = report.changes.slice(0, MOST_VALUES.ofOneAudit).map((change) => ({
    subject: clip(change.subject, 60),
    from: clip(change.from, 60),
    to: clip(change.to, 60),
    reach: reachOf(change, report.complete),
  }));
  const rest = report.changes.length - rows.length;
  if (rest > 0) rows.unshift({ subject: count(rest, "more fact"), from: "", to: "", reach: "" });
  return [...earlier, ...rows.map((row) => ({ day, release: tag, commit, ...row }))].slice(-MOST_VALUES.inAll);
}
