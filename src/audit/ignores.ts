import { pathMatcher } from "../site/globs.ts";
import type { Config } from "./config-schema.ts";
import type { Finding, Report } from "./report.ts";

/** Drops what `ignore:` covers. A `path` takes those places out of a finding, and the finding goes when it no longer holds. */
export function applyIgnores(
  findings: Finding[],
  ignores: Config["ignore"],
  siteUrl: string,
): { findings: Finding[]; ignored: Report["ignored"] } {
  const entries = ignores.map((ignore) => ({
    ignore,
    used: false,
    covers: ignore.path ? pathMatcher([ignore.path], siteUrl) : () => true,
  }));
  const kept = findings.flatMap((finding) => {
    const own = entries.filter(
      ({ ignore: { fingerprint = finding.fingerprint, rule = finding.rule } }) =>
        fingerprint === finding.fingerprint && rule === finding.rule,
    );
    const evidence = finding.evidence.filter(({ url }) => {
      const covering = own.filter(({ covers }) => covers(url));
      for (const entry of covering) entry.used = true;
      return covering.length === 0;
    });
    if (evidence.length === finding.evidence.length) return finding;
    return evidence.length > 0 && stillHolds(finding, evidence) ? { ...finding, evidence } : [];
  });
  return {
    findings: kept,
    ignored: {
      count: findings.length - kept.length,
      unused: entries.filter(({ used }) => !used).map(({ ignore }) => ignore),
    },
  };
}

const CONTRADICTIONS = /^coherence\/(?:number|entity|contact|date|faq|version|catalog)$/;

function stillHolds({ rule, evidence: before }: Finding, evidence: Finding["evidence"]): boolean {
  if (before.some(({ stale }) => stale)) return evidence.some(({ stale }) => stale);
  return !CONTRADICTIONS.test(rule) || new Set(evidence.map(({ value }) => value)).size > 1;
}
