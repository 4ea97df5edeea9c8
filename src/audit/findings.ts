import { groupBy, sortBy, unique, uniqueBy } from "../collections.ts";
import { messageOf } from "../errors.ts";
import { fixWithCommand } from "../rules/finding.ts";
import { RULES } from "../rules/index.ts";
import { asIntended } from "../rules/intent.ts";
import { severityOf } from "../rules/judged.ts";
import { type Context, type Draft, type Drafted, type Gap, type Rule, SECOND_PASS } from "../rules/rule.ts";
import { clip } from "../wording.ts";
import type { Config } from "./config-schema.ts";
import { fingerprintsOf, type Held } from "./fingerprints.ts";
import type { Evidence, FailOn, Finding, Report, Unchecked } from "./report.ts";

export interface Outcome {
  /** Worst first. */
  findings: Finding[];
  /** By fingerprint: the separate faults under each finding. */
  faults: Map<string, string[]>;
  /** The faults that each place shows. */
  faultsAt: Map<Evidence, string[]>;
  /** For each place whose fault is a dead address. */
  deadAt: Map<Evidence, NonNullable<Draft["dead"]>>;
  retellings: Map<string, Draft["retell"]>;
  /** The fingerprints of findings that come from where the site is hosted. */
  hosting: Set<string>;
  /** The rules that could not check everything. */
  partial: Set<string>;
  unchecked: Unchecked[];
}

/** What the rules gave, before anything has a fingerprint. */
export interface Results extends Pick<Outcome, "partial" | "unchecked"> {
  drafted: Drafted[];
}

export function runRules(context: Context, levels: Config["rules"]): Results {
  const partial = new Set<string>();
  const unchecked: Unchecked[] = [];
  const drafted = RULES.flatMap((rule) => {
    const level = levels[rule.id];
    if (level === "off") return [];
    const results = resultsOf(rule, context);
    unchecked.push(...results.flatMap((result) => ("unchecked" in result ? result.unchecked : [])));
    if (results.some((result) => "unchecked" in result && !result.lasting)) partial.add(rule.id);
    const byCause = groupBy(
      results.filter((result): result is Draft => !("unchecked" in result)),
      (draft) => draft.cause ?? draft.message,
    );
    return sortBy(byCause, ([cause]) => cause).map(([cause, all]) => {
      const drafts = asIntended(context.site, rule.id, all);
      const [worst = all[0]] = sortBy(drafts, ({ severity }) => severity ?? rule.severity);
      return { rule: rule.id, cause, drafts, worst, severity: severityOf(worst, level, rule.severity) };
    });
  });
  return { drafted, partial, unchecked };
}

export function outcomeOf({ drafted, partial, unchecked }: Results, held: Held): Outcome {
  const outcome: Outcome = {
    findings: [],
    faults: new Map(),
    faultsAt: new Map(),
    deadAt: new Map(),
    retellings: new Map(),
    hosting: new Set(),
    partial,
    unchecked,
  };
  for (const [{ rule, drafts, worst, severity }, fingerprint] of fingerprintsOf(drafted, held)) {
    const evidence = uniqueBy(
      drafts.flatMap((draft) => draft.evidence),
      ({ url, line, quote, value }) => [url, line, quote, value].join("\n"),
    );
    const { message, fact, right, why, confidence, judged, fix } = worst;
    const faults = unique(drafts.flatMap((draft) => draft.faults ?? []));
    const listed = unique(drafts.flatMap((draft) => draft.dead?.address ?? draft.faults ?? []));
    const items = fact === undefined ? listed : unique(evidence.flatMap(({ value }) => (value ? clip(value, 80) : [])));
    const finding: Finding = {
      rule,
      severity,
      status: worst.inherited ? "existing" : "new",
      fingerprint,
      message,
      fact,
      right,
      why,
      confidence,
      judged,
      items: items.length > 0 ? items : undefined,
      fix,
      evidence,
    };
    outcome.findings.push({ ...finding, fix: fixWithCommand(finding) });
    for (const draft of drafts) {
      for (const place of draft.evidence) {
        outcome.faultsAt.set(place, draft.faults ?? []);
        if (draft.dead) outcome.deadAt.set(place, draft.dead);
      }
    }
    if (worst.hosting) outcome.hosting.add(fingerprint);
    outcome.faults.set(fingerprint, faults);
    outcome.retellings.set(fingerprint, worst.retell);
  }
  return { ...outcome, findings: sortBy(outcome.findings, ({ severity }) => severity) };
}

function resultsOf(rule: Rule, context: Context): (Draft | Gap)[] {
  try {
    return [...rule.check(context)];
  } catch (error) {
    return [
      {
        unchecked: {
          url: context.site.url,
          reason: `was not checked by ${rule.id}, which failed: ${messageOf(error)}`,
        },
      },
    ];
  }
}

export function conclusionOf(findings: Finding[], failOn: FailOn): Report["conclusion"] {
  const fresh = findings.filter(isFresh);
  if (failOn !== "never" && fresh.some(({ severity }) => severity <= failOn)) return "failure";
  return fresh.some(({ severity }) => severity !== "P2") ? "neutral" : "success";
}

/** Whether a finding counts towards the conclusion. */
export function isFresh({ status, rule }: Finding): boolean {
  return status === "new" && rule !== SECOND_PASS;
}
