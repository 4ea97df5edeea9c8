import { unique } from "../collections.ts";
import { fold } from "../facts/text/fold.ts";
import { isOfDeadAddresses } from "../rules/dead/mentions.ts";
import { fingerprintOf } from "../rules/finding.ts";
import { names } from "../rules/ignore-entries.ts";
import { pathMatcher } from "../site/globs.ts";
import type { Assessment } from "./assess.ts";
import type { Config } from "./config-schema.ts";
import type { Evidence, Finding, Report } from "./report.ts";

type Ignore = Config["ignore"][number];

/** An item as a person may type it: in any letter case, and with or without spaces, `.html` and a final slash. */
export const looseOf = (item: string) => fold(item).replace(/\s|(?<=.)(?:\/|(?:\/index)?\.html?)$/g, "");

/**
 * Drops what `ignore:` covers. `path` and `only` take places out of a finding, and it goes when it no longer holds. A
 * contradiction with a value that `only` lacks is another one, and is shown whole.
 */
export function applyIgnores(
  findings: Finding[],
  ignores: Ignore[],
  { site, baseline, outcome }: Assessment,
): { findings: Finding[]; ignored: Report["ignored"] } {
  const used = new Set<Ignore>();
  const fresh: Report["ignored"]["fresh"] = [];
  const coversOf = new Map(
    ignores.map((ignore) => [ignore, ignore.path ? pathMatcher([ignore.path], site.url) : undefined]),
  );
  const listed = new Map(ignores.map((ignore) => [ignore, new Set(ignore.only?.map(looseOf))]));
  const faultsAt = (place: Evidence) => {
    const dead = outcome.deadAt.get(place);
    return dead ? [dead.address] : (outcome.faultsAt.get(place) ?? []);
  };
  /** A dead address's place answers to its own rule's entries, and to any rule's that lists the address. */
  const reaches = (ignore: Ignore, finding: Finding, place: Evidence) => {
    const dead = outcome.deadAt.get(place);
    if (dead && ignore.only && (names(ignore, finding) || isOfDeadAddresses({ fingerprint: ignore.fingerprint ?? "" })))
      return true;
    return names(ignore, dead?.origin ? { rule: dead.origin.rule, fingerprint: fingerprintOf(dead.origin) } : finding);
  };

  const kept = findings.flatMap((finding): Finding[] => {
    const hidersOf = (place: Evidence) => {
      const near = ignores.filter(
        (ignore) => reaches(ignore, finding, place) && (coversOf.get(ignore)?.(place.url) ?? true),
      );
      const items = (finding.fact === undefined ? faultsAt(place) : (finding.items ?? [])).map(looseOf);
      const listing = items.map((item) => near.filter((ignore) => listed.get(ignore)?.has(item)));
      return [
        ...near.filter(({ only }) => !only),
        ...(listing.every(({ length }) => length > 0) ? listing.flat() : []),
      ];
    };
    const hiders = new Map(ignores.length > 0 ? finding.evidence.map((place) => [place, hidersOf(place)]) : []);
    const hidden = finding.evidence.filter((place) => hiders.get(place)?.length);
    if (hidden.length === 0) return [finding];
    for (const place of hidden) for (const ignore of hiders.get(place) ?? []) used.add(ignore);

    const unjudged = hidden.filter((place) => !place.inherited && !hiders.get(place)?.some(({ only }) => only));
    if (baseline && finding.status === "new" && unjudged.length > 0) {
      const items = finding.fact === undefined ? unjudged.flatMap(faultsAt) : finding.items;
      const { fingerprint, rule, severity, message } = finding;
      fresh.push({ fingerprint, rule, severity, message, items: unique(items ?? []) });
    }

    const evidence = finding.evidence.filter((place) => !hiders.get(place)?.length);
    if (evidence.length === 0 || !stillHolds(finding, evidence)) return [];
    const faults = unique(evidence.flatMap(faultsAt));
    return [
      {
        ...finding,
        ...outcome.retellings.get(finding.fingerprint)?.(faults),
        status: evidence.every(({ inherited }) => inherited) ? "existing" : finding.status,
        items: finding.fact === undefined ? finding.items && faults : finding.items,
        evidence,
      },
    ];
  });
  return {
    findings: kept,
    ignored: { count: findings.length - kept.length, unused: ignores.filter((ignore) => !used.has(ignore)), fresh },
  };
}

const CONTRADICTIONS = /^coherence\/(?:number|entity|contact|date|faq|version|catalog|attribute)$/;

function stillHolds({ rule, evidence: before }: Finding, evidence: Evidence[]): boolean {
  if (before.some(({ stale }) => stale)) return evidence.some(({ stale }) => stale);
  return !CONTRADICTIONS.test(rule) || new Set(evidence.map(({ value }) => value)).size > 1;
}
