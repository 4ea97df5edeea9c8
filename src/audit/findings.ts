import { groupBy, sortBy, unique, uniqueBy } from "../collections.ts";
import { messageOf } from "../errors.ts";
import { RULES } from "../rules/index.ts";
import { asIntended } from "../rules/intent.ts";
import { type Context, type Draft, type Gap, type Rule, SECOND_PASS } from "../rules/rule.ts";
import { clip } from "../wording.ts";
import type { Config } from "./config-schema.ts";
import { fingerprintsOf, type Held } from "./fingerprints.ts";
import type { Evidence, FailOn, Finding, Report, Unchecked } from "./report.ts";

export interface Judgement {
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
  /** The rules that could not judge everything. */
  partial: Set<string>;
  unchecked: Unchecked[];
}

export function judge(context: Context, levels: Config["rules"], held: Held): Judgement {
  const judgement: Judgement = {
    findings: [],
    faults: new Map(),
    faultsAt: new Map(),
    deadAt: new Map(),
    retellings: new Map(),
    hosting: new Set(),
    partial: new Set(),
    unchecked: [],
  };
  const drafted = RULES.flatMap((rule) => {
    const level = levels[rule.id];
    if (level === "off") return [];
    const results = resultsOf(rule, context);
    judgement.unchecked.push(...results.flatMap((result) => ("unchecked" in result ? result.unchecked : [])));
    if (results.some((result) => "unchecked" in result && !result.lasting)) judgement.partial.add(rule.id);
    const byCause = groupBy(
      results.filter((result): result is Draft => !("unchecked" in result)),
      (draft) => draft.cause ?? draft.message,
    );
    return sortBy(byCause, ([cause]) => cause).map(([cause, all]) => {
      const drafts = asIntended(context.site, rule.id, all);
      const [worst = all[0]] = sortBy(drafts, ({ severity }) => severity ?? rule.severity);
      return { rule: rule.id, cause, drafts, worst, severity: level ?? worst.severity ?? rule.severity };
    });
  });
  for (const [{ rule, drafts, worst, severity }, fingerprint] of fingerprintsOf(drafted, held)) {
    const evidence = uniqueBy(
      drafts.flatMap((draft) => draft.evidence),
      ({ url, line, quote, value }) => [url, line, quote, value].join("\n"),
    );
    const { message, fact, right, why, confidence, fix } = worst;
    const faults = unique(drafts.flatMap((draft) => draft.faults ?? []));
    const listed = unique(drafts.flatMap((draft) => draft.dead?.address ?? draft.faults ?? []));
    const items = fact === undefined ? listed : unique(evidence.flatMap(({ value }) => (value ? clip(value, 80) : [])));
    judgement.findings.push({
      rule,
      severity,
      status: "new",
      fingerprint,
      message,
      fact,
      right,
      why,
      confidence,
      items: items.length > 0 ? items : undefined,
      fix,
      evidence,
    });
    for (const draft of drafts) {
      for (const place of draft.evidence) {
        judgement.faultsAt.set(place, draft.faults ?? []);
        if (draft.dead) judgement.deadAt.set(place, draft.dead);
      }
    }
    if (worst.hosting) judgement.hosting.add(fingerprint);
    judgement.faults.set(fingerprint, faults);
    judgement.retellings.set(fingerprint, worst.retell);
  }
  return { ...judgement, findings: sortBy(judgement.findings, ({ severity }) => severity) };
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
