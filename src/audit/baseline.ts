import { groupBy, sortBy, unique, uniqueBy } from "../collections.ts";
import { changeOf, type History } from "../facts/history/history.ts";
import { evidenceOf } from "../rules/conflicts.ts";
import { routeIn } from "../site/routes.ts";
import type { Site } from "../site/site.ts";
import type { Judgement } from "./findings.ts";
import type { Change, Finding, Report } from "./report.ts";
import type { Snapshot } from "./snapshot-schema.ts";

/** A finding is inherited when the baseline has every one of its faults. Otherwise its new places come first. */
export function withStatus({ findings, faults, faultsAt }: Judgement, baseline: Snapshot): Finding[] {
  const before = new Map(baseline.findings.map((finding) => [finding.fingerprint, new Set(finding.faults)]));
  return findings.map((finding) => {
    const known = before.get(finding.fingerprint);
    if (!known) return finding;
    const areKnown = (own: string[] = []) => own.every((fault) => known.has(fault));
    if (areKnown(faults.get(finding.fingerprint))) return { ...finding, status: "existing" };
    const evidence = finding.evidence.map((place) =>
      areKnown(faultsAt.get(place)) ? { ...place, inherited: true } : place,
    );
    return { ...finding, evidence: sortBy(evidence, ({ inherited }) => Number(inherited ?? false)) };
  });
}

/** The baseline's findings that are gone. One whose pages could not be read, or that became a drift, is not fixed. */
export function fixedSince(baseline: Snapshot, now: Snapshot, site: Site, history: History): Report["fixed"] {
  const remaining = new Set(now.findings.map(({ fingerprint }) => fingerprint));
  const drifting = history.drifts.flatMap(({ stale }) =>
    stale.map(({ doc, value }) => ({ route: routeIn(site, doc.url), value })),
  );
  const stillDisputed = now.findings.filter(({ rule }) => rule.startsWith("coherence/"));
  return baseline.findings
    .filter(({ fingerprint }) => !remaining.has(fingerprint))
    .filter(
      ({ routes, faults }) => !drifting.some(({ route, value }) => routes.includes(route) && faults.includes(value)),
    )
    .filter(
      ({ rule, routes, faults }) =>
        rule !== "coherence/stale-value" ||
        !stillDisputed.some(
          (other) =>
            other.faults.some((fault) => faults.includes(fault)) &&
            other.routes.some((route) => routes.includes(route)),
        ),
    )
    .map(({ fingerprint, rule, severity, message }) => ({ fingerprint, rule, severity, message }));
}

export function changesOf({ moves, drifts }: History): Change[] {
  const drifting = new Set(drifts.flatMap((drift) => drift.moves.map(changeOf)));
  const changes = [
    ...groupBy(
      moves.filter(({ fresh }) => fresh),
      changeOf,
    ),
  ].map(([key, same]) => ({
    subject: unique(same.map(({ claim }) => claim.subject)).find(Boolean) ?? same[0].claim.quote,
    from: same[0].from.written,
    to: same[0].claim.written,
    everywhere: !drifting.has(key),
    where: uniqueBy(
      same.map(({ claim }) => evidenceOf(claim)),
      ({ url, line }) => `${url} ${line}`,
    ),
  }));
  return sortBy(
    changes,
    ({ subject }) => subject.toLowerCase(),
    ({ from }) => from,
    ({ to }) => to,
  );
}
