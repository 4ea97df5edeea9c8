import { lazily } from "../collections.ts";
import type { History, Past } from "../facts/history/history.ts";
import { scriptOf } from "../facts/history/lines.ts";
import type { Hearing } from "../judge/judge.ts";
import type { Context, Declarations, Drafted } from "../rules/rule.ts";
import type { Site } from "../site/site.ts";
import { type Outcome, outcomeOf, runRules } from "./findings.ts";
import type { AuditOptions } from "./options.ts";
import type { Score } from "./report.ts";
import { scoreOf } from "./score.ts";
import { formerOf, pastOf, snapshotOf } from "./snapshot.ts";
import type { Snapshot } from "./snapshot-schema.ts";

export interface Baseline {
  target: string;
  snapshot: Snapshot;
  past: Past;
}

/** What the rules are given. */
export interface Case {
  site: Site;
  declared: Declarations;
  baseline?: Baseline | undefined;
  history?: History | undefined;
  /** What the judge said, once it has been asked. */
  hearing?: Hearing | undefined;
}

export interface Assessment extends Case {
  context: Context;
  drafted: Drafted[];
  outcome: Outcome;
  score: Score;
  snapshot: () => Snapshot;
}

/** Runs the rules on a site, and scores it. */
export function assess(given: Case, { config, pullRequest }: AuditOptions): Assessment {
  const { site, declared, baseline, history, hearing } = given;
  const former = baseline && formerOf(baseline.snapshot, baseline.past);
  const context = { site, settings: config, declared, history, former, pullRequest, now: new Date() };
  const results = runRules(context, config.rules);
  const drafted = hearing?.amend(context, results.drafted) ?? results.drafted;
  const outcome = outcomeOf(
    { ...results, drafted },
    {
      ignored: config.ignore.flatMap(({ fingerprint }) => fingerprint ?? []),
      baseline: baseline?.snapshot.findings ?? [],
    },
  );
  const score = scoreOf(site);
  const snapshot = lazily(() => snapshotOf({ site, outcome, score, history, hearing, baseline: baseline?.snapshot }));
  return { ...given, context, drafted, outcome, score, snapshot };
}

/** A baseline that was just read is assessed by the same rules. A saved one was assessed in its day. */
export function baselineOf(earlier: Site | Snapshot, declared: Declarations, options: AuditOptions): Baseline {
  if ("llmoSnapshot" in earlier) return { target: "a snapshot", snapshot: earlier, past: pastOf(earlier) };
  // The copy is plain data, so nothing of the baseline's site outlives this stage.
  const snapshot = { ...assess({ site: earlier, declared }, options).snapshot() };
  return { target: earlier.target, snapshot, past: pastOf(snapshot, scriptOf(earlier)) };
}
