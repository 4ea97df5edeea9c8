import type { Config } from "../../audit/config-schema.ts";
import type { Finding, Report } from "../../audit/report.ts";
import { serialiseSnapshot } from "../../audit/snapshot.ts";
import type { Snapshot } from "../../audit/snapshot-schema.ts";
import { UnreachableError, UserError } from "../../errors.ts";
import { changeLine, freshOf, tally } from "../../report/digest.ts";
import { clip } from "../../wording.ts";
import { type GitHub, type RepoRef, statusOf } from "../client.ts";
import { driftIssue, driftLine, momentText, problemIssue, summaryIssue } from "./issue-text.ts";
import { KEPT, type Moment, type MonitorState, parseState, type StateStore } from "./state.ts";
import { Tracker } from "./tracker.ts";

/** `release` and `deployment` look for drift. A `review`, on the schedule or on request, also sums up the whole site. */
export interface Trigger {
  kind: "release" | "deployment" | "review";
  tag?: string | undefined;
}

export interface Watch {
  github: GitHub;
  repo: RepoRef;
  store: StateStore;
  settings: Config["monitor"];
  /** How many audits in a row must fail to reach the site before the repository is told. */
  patience: number;
}

export interface Audited {
  report: Report;
  snapshot: Snapshot;
}

export type Result = { report: Report; filed: boolean } | { problem: UserError };

const MOST_NEW_ISSUES = 5;
const SUMMARY = "summary";
const PROBLEM = "problem";

/**
 * One audit of production against the last, and the issues that follow from it.
 * The state is saved last and issues are found by their markers, so running it again after a crash is safe.
 */
export async function monitorSite(
  watch: Watch,
  trigger: Trigger,
  audit: (baseline: Snapshot | undefined) => Promise<Audited>,
): Promise<Result> {
  const before = parseState(await watch.store.load());
  let audited: Audited;
  try {
    audited = await audit(before.snapshot);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await tellProblem(watch, error);
    return { problem: error };
  }
  const { report, snapshot } = audited;
  const now = { day: new Date().toISOString().slice(0, 10), release: trigger.tag ?? before.last?.release };
  const drifts = before.snapshot ? report.findings.filter((finding) => isDrift(finding, before)) : [];
  const state = { ...advance(before, audited, drifts, now, watch.settings), snapshot };

  const filed = await withTracker(watch, state, async (tracker) => {
    const unfiled = drifts.filter(({ fingerprint }) => !tracker.has(keyOf(fingerprint))).slice(MOST_NEW_ISSUES);
    for (const finding of drifts.filter((drift) => !unfiled.includes(drift))) {
      const fact = state.facts[finding.fingerprint];
      if (fact) await tracker.keep(keyOf(finding.fingerprint), driftIssue(finding, fact));
    }
    for (const key of report.complete ? tracker.openKeys : []) {
      const fingerprint = /^drift-(.+)/.exec(key)?.[1];
      const reason = fingerprint && endOf(fingerprint, audited, before);
      if (reason) await tracker.close(key, `${reason} at ${momentText(now)}.`);
    }
    const { P0, P1 } = tally(report.findings);
    const hasFaults = P0 + P1 > 0;
    const hasNews = watch.settings.report === "changes" && report.changes.some(({ everywhere }) => everywhere);
    const isDue =
      trigger.kind === "review" ||
      !before.snapshot ||
      before.snapshot.siteUrl !== snapshot.siteUrl ||
      tracker.openKeys.includes(SUMMARY);
    if ((hasFaults && isDue) || hasNews || unfiled.length > 0)
      await tracker.keep(SUMMARY, summaryIssue(report, state, unfiled));
    else if (report.complete && !snapshot.findings.some(({ carried, severity }) => carried && severity !== "P2"))
      await tracker.close(SUMMARY, `No P0 or P1 finding is left at ${momentText(now)}.`);
    await tracker.close(PROBLEM, `An audit worked at ${momentText(now)}.`);
  });
  await watch.store.save(
    JSON.stringify(state),
    trigger.tag ? { tag: trigger.tag, snapshot: serialiseSnapshot(snapshot) } : undefined,
  );
  return { report, filed };
}

/** A bad config is told at once, and a site only when it stays unreachable. Neither touches a drift issue. */
export async function tellProblem(watch: Watch, problem: UserError): Promise<void> {
  const state = parseState(await watch.store.load());
  const isOutage = problem instanceof UnreachableError;
  if (isOutage) state.failures++;
  const told = isOutage ? "unreachable" : problem.message;
  if (state.told !== told && (!isOutage || state.failures >= watch.patience)) {
    await withTracker(watch, state, (tracker) => tracker.keep(PROBLEM, problemIssue(problem.message)));
    state.told = told;
  }
  await watch.store.save(JSON.stringify(state));
}

/** False when the repository has its issues turned off. */
async function withTracker(
  { github, repo, settings }: Watch,
  state: MonitorState,
  work: (tracker: Tracker) => Promise<void>,
): Promise<boolean> {
  try {
    const tracker = await Tracker.open(github, repo, settings, state.issues);
    await work(tracker);
    state.issues = tracker.numbers;
    return true;
  } catch (error) {
    if (statusOf(error) === 410) return false;
    throw error;
  }
}

const keyOf = (fingerprint: string) => `drift-${fingerprint}`;

/** A declaration or an @id reports in history's place, so what they newly show is drift too. */
function isDrift({ rule, fact, severity, status, fingerprint }: Finding, before: MonitorState): boolean {
  if (rule === "coherence/stale-value") return severity !== "P2";
  return fact !== undefined && severity === "P0" && (status === "new" || fingerprint in before.facts);
}

/** Why a drift issue can be closed, if it can. */
function endOf(fingerprint: string, { report, snapshot }: Audited, before: MonitorState): string | undefined {
  const kept = snapshot.findings.find((finding) => finding.fingerprint === fingerprint);
  if (kept)
    return kept.carried || report.findings.some((finding) => finding.fingerprint === fingerprint)
      ? undefined
      : "Ignored by the config";
  // The values may still differ, with nothing left to say which is the stale one.
  const subject = before.facts[fingerprint]?.subject;
  return subject !== undefined && report.findings.some(({ fact, severity }) => fact === subject && severity !== "P2")
    ? undefined
    : "Fixed";
}

function advance(
  before: MonitorState,
  audited: Audited,
  drifts: Finding[],
  now: Moment,
  settings: Config["monitor"],
): MonitorState {
  const { report } = audited;
  const facts = { ...before.facts };
  const note = (log: MonitorState["changes"], text: string) =>
    log.at(-1)?.text === text ? log : [...log, { ...now, text }].slice(-KEPT);
  for (const [fingerprint, fact] of report.complete ? Object.entries(facts) : []) {
    const reason = endOf(fingerprint, audited, before);
    if (reason) facts[fingerprint] = { ...fact, log: note(fact.log, reason) };
  }
  for (const finding of drifts) {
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
    last: now,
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
  };
}
