import type { Config } from "../../audit/config-schema.ts";
import type { Finding, Report } from "../../audit/report.ts";
import { serialiseSnapshot } from "../../audit/snapshot.ts";
import type { Snapshot } from "../../audit/snapshot-schema.ts";
import { sortBy } from "../../collections.ts";
import { UnreachableError, UserError } from "../../errors.ts";
import { tally } from "../../report/digest.ts";
import type { Repo } from "../../site/repo.ts";
import { clip } from "../../wording.ts";
import { type GitHub, type RepoRef, statusOf } from "../client.ts";
import { keepDashboard, type Outlook } from "./dashboard.ts";
import { advance, earnsIssue, endOf, isDrift, valuesAfter } from "./history.ts";
import { driftIssue, faultIssue, momentText, problemIssue, summaryIssue } from "./issue-text.ts";
import { findSourceLines } from "./source-lines.ts";
import { damageOf, emptyState, loadState, type MonitorState, type StateStore } from "./state.ts";
import { DASHBOARD, Tracker } from "./tracker.ts";

/** `release` and `deployment` look for what is new. A `review`, on the schedule or on request, also sums up the whole site. */
export interface Trigger {
  kind: "release" | "deployment" | "review";
  tag?: string | undefined;
}

export interface Watch {
  github: GitHub;
  repo: RepoRef;
  /** The repository's page. */
  web: string;
  store: StateStore;
  /** With `dashboard` undefined, as when the config cannot be read, one that is open is kept and none is opened. */
  settings: Omit<Config["monitor"], "dashboard"> & { dashboard: boolean | undefined };
  /** Undefined when the config names no site. */
  outlook: Outlook | undefined;
  /** How many audits in a row must fail to reach the site before the repository is told. */
  patience: number;
}

export interface Audited {
  report: Report;
  snapshot: Snapshot;
  /** The commit that the site was held against. */
  source?: { commit: string; repo: Repo };
}

/** `open` has the numbers of the findings' open issues. */
export type Result = { report: Report; filed: boolean; open: number[] } | { problem: UserError };

const MOST_NEW_ISSUES = 5;
const SUMMARY = "summary";
const PROBLEM = "problem";

const keyOf = (finding: Finding) => `${isDrift(finding) ? "drift" : "fault"}-${finding.fingerprint}`;

/**
 * One audit of production against the last, and the issues that follow from it.
 * The state is saved last and issues are found by their markers, so running it again after a crash is safe.
 */
export async function monitorSite(
  watch: Watch,
  trigger: Trigger,
  audit: (baseline: Snapshot | undefined) => Promise<Audited>,
): Promise<Result> {
  const before = await loadState(watch.store);
  if (!before) return { problem: await tellDamage(watch) };
  let audited: Audited;
  try {
    audited = await audit(before.snapshot);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await tellProblem(watch, error);
    return { problem: error };
  }
  const { report, snapshot, source } = audited;
  const now = { day: new Date().toISOString().slice(0, 10), release: trigger.tag ?? before.last?.release };
  // A barred crawler must not wait behind stale numbers for an issue.
  const tracked = sortBy(
    report.findings.filter((finding) => earnsIssue(finding, before)),
    (finding) => Number(isDrift(finding)),
  );
  if (source?.repo.remote) await findSourceLines(tracked, snapshot.siteUrl, source.repo);
  const state = {
    ...advance(before, audited, tracked, now, watch.settings),
    values: valuesAfter(before, audited, now.day, trigger.tag),
  };

  const tracker = await withTracker(watch, state, async (issues) => {
    const blobs = source && `${watch.web}/blob/${encodeURIComponent(source.commit)}`;
    const unfiled = tracked.filter((finding) => !issues.has(keyOf(finding))).slice(MOST_NEW_ISSUES);
    for (const finding of tracked.filter((each) => !unfiled.includes(each))) {
      const story = state.facts[finding.fingerprint];
      if (story) await issues.keep(keyOf(finding), (isDrift(finding) ? driftIssue : faultIssue)(finding, story, blobs));
    }
    for (const key of report.complete ? issues.openKeys : []) {
      const fingerprint = /^(?:drift|fault)-(.+)/.exec(key)?.[1];
      const reason = fingerprint && endOf(fingerprint, audited, before);
      if (reason) await issues.close(key, `${reason} at ${momentText(now)}.`);
    }
    const { P0, P1 } = tally(report.findings);
    const hasFaults = P0 + P1 > 0;
    const hasNews = watch.settings.report === "changes" && report.changes.some(({ everywhere }) => everywhere);
    const isDue =
      trigger.kind === "review" ||
      !before.snapshot ||
      before.snapshot.siteUrl !== snapshot.siteUrl ||
      issues.openKeys.includes(SUMMARY);
    if ((hasFaults && isDue) || hasNews || unfiled.length > 0)
      await issues.keep(SUMMARY, summaryIssue(report, state, unfiled));
    else if (report.complete && !snapshot.findings.some(({ carried, severity }) => carried && severity !== "P2"))
      await issues.close(SUMMARY, `No P0 or P1 finding is left at ${momentText(now)}.`);
    await issues.close(PROBLEM, `An audit worked at ${momentText(now)}.`);
  });
  await watch.store.save(
    JSON.stringify(state),
    trigger.tag ? { tag: trigger.tag, snapshot: serialiseSnapshot(snapshot) } : undefined,
  );
  return { report, filed: tracker !== undefined, open: tracker?.findings.map(({ number }) => number) ?? [] };
}

const failureOf = ({ message }: UserError) => ({ at: new Date().toISOString(), problem: clip(message, 500) });

/** A bad config is told at once, and a site only when it stays unreachable. Neither touches a finding's issue. */
export async function tellProblem(watch: Watch, problem: UserError): Promise<void> {
  const state = await loadState(watch.store);
  if (!state) {
    await tellDamage(watch);
    return;
  }
  const isOutage = problem instanceof UnreachableError;
  if (isOutage) state.failures++;
  const told = isOutage ? "unreachable" : problem.message;
  const isNews = state.told !== told && (!isOutage || state.failures >= watch.patience);
  state.failed = failureOf(problem);
  await withTracker(watch, state, async (issues) => {
    if (isNews) await issues.keep(PROBLEM, problemIssue(problem.message));
  });
  if (isNews) state.told = told;
  await watch.store.save(JSON.stringify(state));
}

/** Saves nothing, since a newer llmo or a person may still make sense of what is stored. */
async function tellDamage(watch: Watch): Promise<UserError> {
  const problem = damageOf(watch.store);
  await withTracker(watch, { ...emptyState(), failed: failureOf(problem) }, (issues) =>
    issues.keep(PROBLEM, problemIssue(problem.message)),
  );
  return problem;
}

/** Brings the dashboard up to date without an audit. */
export async function refreshDashboard(watch: Watch): Promise<void> {
  const state = await loadState(watch.store);
  // Most of an organisation's repositories have no site, and must cost no request.
  if (!state || !(watch.settings.dashboard || DASHBOARD in state.issues)) return;
  await withTracker(watch, state, async () => undefined);
  await watch.store.save(JSON.stringify(state));
}

/** The dashboard comes last, since it lists the rest. Undefined when the repository has its issues turned off. */
async function withTracker(
  watch: Watch,
  state: MonitorState,
  work: (tracker: Tracker) => Promise<void>,
): Promise<Tracker | undefined> {
  try {
    const tracker = await Tracker.open(watch.github, watch.repo, watch.settings, state.issues);
    await work(tracker);
    await keepDashboard(tracker, watch, state);
    state.issues = tracker.numbers;
    return tracker;
  } catch (error) {
    if (statusOf(error) === 410) return undefined;
    throw error;
  }
}
