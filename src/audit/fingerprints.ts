import { sortBy } from "../collections.ts";
import { fingerprintOf } from "../rules/finding.ts";
import type { Drafted } from "../rules/rule.ts";

/** The fingerprints that something outside this audit holds. */
export interface Held {
  ignored: string[];
  /** The baseline's, each with its faults. Drift issues are filed under these. */
  baseline: { fingerprint: string; faults: string[] }[];
}

/**
 * A fact's cause depends on which of its places were linked, and that may differ from one audit or release to the next.
 * So a finding takes a fingerprint that it may have had before, when an ignore or the baseline holds that one.
 */
export function fingerprintsOf<T extends Drafted>(findings: T[], { ignored, baseline }: Held): Map<T, string> {
  const given = new Map(findings.map((finding) => [finding, fingerprintOf(finding)]));
  const faultsOf = new Map(baseline.map(({ fingerprint, faults }) => [fingerprint, faults]));
  const surestFirst = sortBy(findings, ({ drafts }) => -(drafts[0]?.confidence ?? 1));
  for (const [held, isIgnore] of [
    [new Set(ignored), true],
    [new Set(faultsOf.keys()), false],
  ] as const) {
    const taken = new Set(given.values());
    const free = new Set([...held].filter((fingerprint) => !taken.has(fingerprint)));
    for (const finding of surestFirst) {
      const own = given.get(finding) ?? "";
      if (free.size === 0 || held.has(own) || ignored.includes(own)) continue;
      const faults = finding.drafts.flatMap((draft) => draft.faults ?? []);
      const fits = (before: string[] = []) =>
        before.length === 0 || faults.length === 0 || before.some((fault) => faults.includes(fault));
      const former = finding.drafts
        .flatMap(({ formerly }) => formerly?.() ?? [])
        .filter(({ onlyIgnored }) => isIgnore || !onlyIgnored)
        .map(fingerprintOf)
        .find((fingerprint) => free.has(fingerprint) && fits(faultsOf.get(fingerprint)));
      if (former && free.delete(former)) given.set(finding, former);
    }
  }
  return given;
}
