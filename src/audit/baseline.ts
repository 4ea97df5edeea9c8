import { groupBy, sortBy, uniqueBy } from "../collections.ts";
import { whereOf } from "../facts/history/changes.ts";
import type { History } from "../facts/history/history.ts";
import { evidenceOf } from "../rules/conflicts.ts";
import { isOfDeadAddresses, mentionsOf } from "../rules/dead/mentions.ts";
import { pathOf, routeIn } from "../site/routes.ts";
import type { Site } from "../site/site.ts";
import type { Assessment } from "./assess.ts";
import type { Outcome } from "./findings.ts";
import type { Change, Evidence, Finding, Report } from "./report.ts";
import { MOST_ROUTES } from "./snapshot.ts";
import type { Snapshot } from "./snapshot-schema.ts";

/** The rules whose finding is nothing but its places. */
const ABOUT_VALUES = /^coherence\/(?:number|version|contact|date|entity|faq)$/;
const MOST_REMAINING = 500;

export interface Comparison extends Pick<Report, "findings" | "fixed" | "changes"> {
  /** New findings that come only from how the preview is hosted. They are not among `findings`. */
  previewOnly: Finding[];
}

/** Marks each finding new or existing, and lists what was fixed and what changed. */
export function compareWithBaseline({ site, outcome, baseline, history, snapshot }: Assessment): Comparison {
  if (!baseline || !history) return { findings: outcome.findings, previewOnly: [], fixed: [], changes: [] };
  const findings = withStatus(outcome, baseline.snapshot, history);
  const isPreviewOnly = ({ status, fingerprint }: Finding) =>
    site.environment === "preview" && status === "new" && outcome.hosting.has(fingerprint);
  return {
    findings: findings.filter((finding) => !isPreviewOnly(finding)),
    previewOnly: findings.filter(isPreviewOnly),
    fixed: fixedSince(baseline.snapshot, snapshot(), site, history),
    changes: changesOf(history),
  };
}

/** Whether each of a contradiction's values stood in the baseline, in a place that it stands in now. */
function wasAllThere({ rule, evidence }: Finding, { hadAt }: History): boolean {
  const sides = [...groupBy(evidence, ({ value }) => value?.replace(/\D/g, "") || value).values()];
  return (
    ABOUT_VALUES.test(rule) &&
    sides.length > 1 &&
    sides.every((side) => side.some(({ url, line, value }) => line && hadAt(url, line, value ?? "")))
  );
}

/** A site that moves to a new domain brings its dead links along. */
function onlyChangedHost({ rule, evidence }: Finding, { hadOnOtherHost }: History): boolean {
  return rule.endsWith("/broken-link") && evidence.every(({ url, value }) => value && hadOnOtherHost(url, value));
}

/** A finding is inherited when the baseline has every one of its faults, or its very text. Otherwise its new places come first. */
function withStatus(outcome: Outcome, baseline: Snapshot, history: History): Finding[] {
  const { findings, faults, faultsAt, deadAt } = outcome;
  // Another rule may tell of a dead address now, as the places that name it come and go.
  const deadBefore = baseline.findings
    .filter(isOfDeadAddresses)
    .map(({ faults: own, routes }) => ({ own: new Set(own), routes }));
  const wasDead = (place: Evidence) =>
    deadBefore.some(
      ({ own, routes }) =>
        own.has(deadAt.get(place)?.address ?? "") &&
        (routes.length === MOST_ROUTES || routes.includes(routeIn({ url: baseline.siteUrl }, place.url))),
    );
  const before = new Map(baseline.findings.map((finding) => [finding.fingerprint, new Set(finding.faults)]));
  return findings.map((finding) => {
    const known = before.get(finding.fingerprint);
    if (wasAllThere(finding, history) || onlyChangedHost(finding, history)) return { ...finding, status: "existing" };
    const areKnown = (some: string[] = []) => known !== undefined && some.every((fault) => known.has(fault));
    const isInherited = (place: Evidence) => wasDead(place) || areKnown(faultsAt.get(place));
    const isDead = finding.evidence.some((place) => deadAt.has(place));
    if (isDead ? finding.evidence.every(isInherited) : areKnown(faults.get(finding.fingerprint)))
      return { ...finding, status: "existing" };
    // One side of a known contradiction has moved on, and the other lags as it did.
    const own = faults.get(finding.fingerprint) ?? [];
    const lags = known && own.length <= known.size && own.some((fault) => known.has(fault));
    if (/^coherence\/(?:number|version)$/.test(finding.rule) && lags) return { ...finding, status: "existing" };
    for (const place of finding.evidence) if (isInherited(place)) place.inherited = true;
    return { ...finding, evidence: sortBy(finding.evidence, ({ inherited }) => Number(inherited ?? false)) };
  });
}

/** Whether a place of an earlier finding still names one of its addresses, and that address is still not there. */
function stillDead(site: Site, { rule, faults, routes }: Snapshot["findings"][number]): boolean {
  return mentionsOf(site).some(
    (mention) =>
      (faults.includes(pathOf(mention.url)) || (mention.rule === rule && /canonical|hreflang/.test(rule))) &&
      routes.includes(routeIn(site, mention.doc.url)),
  );
}

/** The baseline's findings that are gone. One whose pages could not be read, that became a drift, or whose score alone has moved, is not fixed. */
function fixedSince(baseline: Snapshot, now: Snapshot, site: Site, history: History): Report["fixed"] {
  const remaining = new Set(now.findings.map(({ fingerprint }) => fingerprint));
  const drifting = history.drifts.flatMap(({ stale }) =>
    stale.map(({ claim }) => ({ route: routeIn(site, claim.doc.url), value: claim.value })),
  );
  const hasLost = (route: string, fault: string) => {
    const [then, later] = [baseline, now].map(
      ({ claims }) => claims[route]?.filter(([, , value]) => value === fault) ?? [],
    );
    // A value that was only reworded still counts the same thing.
    return then?.some(([slot, noun]) => !later?.some((row) => row[0] === slot || (noun !== "" && row[1] === noun)));
  };
  const stillDisputed = now.findings.filter(({ rule }) => rule.startsWith("coherence/"));
  return (
    baseline.findings
      .filter(({ fingerprint }) => !remaining.has(fingerprint))
      .filter((finding) => !isOfDeadAddresses(finding) || !stillDead(site, finding))
      // A copy is known to be stale only at the change, so the next audit cannot tell whether it was mended.
      .filter(({ rule }) => rule !== "coherence/stale-copy")
      .filter(
        ({ rule, routes, faults, judged }) =>
          !(rule === "coherence/number" || (judged && ABOUT_VALUES.test(rule))) ||
          routes.some((route) => faults.some((fault) => hasLost(route, fault))),
      )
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
      .map(({ fingerprint, rule, severity, message }) => ({ fingerprint, rule, severity, message }))
  );
}

function changesOf(history: History): Change[] {
  const stale = new Set(history.drifts.flatMap((drift) => drift.stale.map(({ claim }) => whereOf(claim))));
  const placesOf = (places: Evidence[]) => uniqueBy(places, ({ url, line, quote }) => `${url} ${line} ${quote}`);
  const changes = history.changes
    .filter(({ moves }) => moves.some(({ fresh }) => fresh))
    .map(({ subject, moves, leftovers }) => ({
      subject,
      from: moves[0].from.written,
      to: moves[0].claim.written,
      everywhere: leftovers.length === 0,
      where: placesOf(moves.map(({ claim }) => evidenceOf(claim))),
      remaining: placesOf(
        leftovers
          .slice(0, MOST_REMAINING)
          .map(({ claim }) => ({ ...evidenceOf(claim), stale: stale.has(whereOf(claim)) || undefined })),
      ),
    }));
  return sortBy(
    changes,
    ({ subject }) => subject.toLowerCase(),
    ({ from }) => from,
    ({ to }) => to,
  );
}
