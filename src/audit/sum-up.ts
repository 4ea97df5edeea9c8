import { sortBy, uniqueBy } from "../collections.ts";
import { agreedFacts } from "../facts/agreed.ts";
import { crowdedDocsOf } from "../facts/read/number-claims.ts";
import { LIMITS } from "../limits.ts";
import type { Assessment } from "./assess.ts";
import type { Comparison } from "./baseline.ts";
import { conclusionOf } from "./findings.ts";
import { type AuditOptions, DEFAULTS } from "./options.ts";
import type { Finding, Report, Unchecked } from "./report.ts";
import type { Review } from "./review.ts";
import { comparableTotal, crawlerTable } from "./score.ts";

/** What the stages of an audit gave. */
interface Results {
  assessment: Assessment;
  comparison: Comparison;
  review: Review | undefined;
  shown: Pick<Report, "findings" | "ignored">;
  /** What any other stage could not check. */
  unchecked: Unchecked[];
}

export function reportOf(results: Results, options: AuditOptions): Report {
  const { assessment, comparison, review, shown } = results;
  const { site, score, baseline } = assessment;
  const { failOn = DEFAULTS.failOn } = options;
  return {
    version: 1,
    target: site.target,
    siteUrl: site.url,
    siteUrlFrom: site.urlFrom,
    environment: site.environment,
    pages: site.pages.length,
    complete: site.complete,
    failOn,
    conclusion: conclusionOf(shown.findings, failOn),
    score,
    baseline: baseline
      ? { target: baseline.target, score: comparableTotal(score, baseline.snapshot.checkpoints) }
      : null,
    crawlers: crawlerTable(site),
    findings: options.allPlaces ? shown.findings : shown.findings.map(withFewPlaces),
    fixed: comparison.fixed,
    changes: comparison.changes,
    agreed: agreedFacts(site),
    ignored: shown.ignored,
    review: review?.record ?? null,
    judge: assessment.hearing?.record ?? null,
    unchecked: uncheckedOf(results, options),
  };
}

/** As many as get a source line. */
const MOST_ADVICE_PLACES = 200;

/**
 * Cuts the places of advice, of which a template can make tens of thousands. Its status and what `ignore:` hides are
 * settled by now, and its new places come first. A contradiction keeps all, since `llmo fix` edits each.
 */
function withFewPlaces(finding: Finding): Finding {
  const { severity, fact, evidence } = finding;
  const morePlaces = evidence.length - MOST_ADVICE_PLACES;
  if (severity !== "P2" || fact !== undefined || morePlaces <= 0) return finding;
  return { ...finding, evidence: evidence.slice(0, MOST_ADVICE_PLACES), morePlaces };
}

function uncheckedOf(results: Results, { config, unreadConfig }: AuditOptions): Unchecked[] {
  const { site, outcome, declared } = results.assessment;
  const ofSite = (reason: string) => ({ url: site.url, reason });
  const all = [
    ...site.unchecked,
    ...outcome.unchecked,
    ...[...crowdedDocsOf(site)].map(({ url }) => ({
      url,
      reason: `has a block that is over the limit of ${LIMITS.claimsInBlock} claims in a block, whose numbers were not compared`,
    })),
    ...(config.version?.tag && !declared.version?.tag
      ? [ofSite("was not compared with a git tag, since the checkout has none: fetch the tags")]
      : []),
    ...(unreadConfig ? [ofSite(`was audited without ${unreadConfig}: to use it, give it as the config`)] : []),
    ...(results.assessment.hearing?.unchecked ?? []),
    ...(results.review?.unchecked ?? []),
    ...results.comparison.previewOnly.map(({ message }) =>
      ofSite(`differs from the baseline only in how the preview is hosted: ${message}`),
    ),
    ...results.unchecked,
  ];
  return sortBy(
    uniqueBy(all, ({ url, reason }) => `${url} ${reason}`),
    ({ url }) => url,
  );
}
