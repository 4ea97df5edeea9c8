import { createHash } from "node:crypto";
import { groupBy, sortBy, unique, uniqueBy } from "../collections.ts";
import { messageOf } from "../errors.ts";
import { RULES } from "../rules/index.ts";
import { type Context, type Draft, type Rule, SECOND_PASS } from "../rules/rule.ts";
import type { Config } from "./config-schema.ts";
import type { Evidence, FailOn, Finding, Report, Unchecked } from "./report.ts";

export interface Judgement {
  /** Worst first. */
  findings: Finding[];
  /** By fingerprint: the separate faults under each finding. */
  faults: Map<string, string[]>;
  /** The faults that each place shows. */
  faultsAt: Map<Evidence, string[]>;
  /** The fingerprints of findings that come from where the site is hosted. */
  hosting: Set<string>;
  /** The rules that could not judge everything. */
  partial: Set<string>;
  unchecked: Unchecked[];
}

function hash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

export function judge(context: Context, levels: Config["rules"]): Judgement {
  const judgement: Judgement = {
    findings: [],
    faults: new Map(),
    faultsAt: new Map(),
    hosting: new Set(),
    partial: new Set(),
    unchecked: [],
  };
  for (const rule of RULES) {
    const level = levels[rule.id];
    if (level === "off") continue;
    const results = resultsOf(rule, context);
    judgement.unchecked.push(...results.flatMap((result) => ("unchecked" in result ? result.unchecked : [])));
    if (results.some((result) => "unchecked" in result)) judgement.partial.add(rule.id);
    const drafts = results.filter((result): result is Draft => !("unchecked" in result));
    for (const [cause, same] of sortBy(
      groupBy(drafts, (draft) => draft.cause ?? draft.message),
      ([key]) => key,
    )) {
      const [worst = same[0]] = sortBy(same, ({ severity }) => severity ?? rule.severity);
      const fingerprint = hash(`${rule.id}\n${cause}`);
      const evidence = uniqueBy(
        same.flatMap((draft) => draft.evidence),
        ({ url, line, quote, value }) => [url, line, quote, value].join("\n"),
      );
      const severity = level ?? worst.severity ?? rule.severity;
      judgement.findings.push({
        rule: rule.id,
        severity,
        status: "new",
        fingerprint,
        message: worst.message,
        fact: worst.fact,
        why: worst.why,
        fix: worst.fix,
        evidence,
      });
      for (const draft of same) for (const place of draft.evidence) judgement.faultsAt.set(place, draft.faults ?? []);
      if (worst.hosting) judgement.hosting.add(fingerprint);
      judgement.faults.set(fingerprint, unique(same.flatMap(({ faults }) => faults ?? [])));
    }
  }
  return { ...judgement, findings: sortBy(judgement.findings, ({ severity }) => severity) };
}

function resultsOf(rule: Rule, context: Context) {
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
