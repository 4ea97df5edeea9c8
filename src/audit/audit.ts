import { statSync } from "node:fs";
import { lazily, sortBy, uniqueBy } from "../collections.ts";
import { UserError } from "../errors.ts";
import { agreedFacts } from "../facts/agreed.ts";
import { historyOf, type Past } from "../facts/history/history.ts";
import { scriptOf } from "../facts/history/lines.ts";
import { crowdedDocsOf } from "../facts/read/number-claims.ts";
import { LIMITS } from "../limits.ts";
import type { ReviewOptions } from "../review/second-pass.ts";
import { type Declarations, type PullRequest, SECOND_PASS } from "../rules/rule.ts";
import { readBounded } from "../site/folder.ts";
import { isUrl, type LoadOptions, loadSite } from "../site/load.ts";
import type { Repo } from "../site/repo.ts";
import type { Environment, Site, Unchecked } from "../site/site.ts";
import { decode } from "../surfaces/decode.ts";
import { changesOf, fixedSince, withStatus } from "./baseline.ts";
import type { Config } from "./config-schema.ts";
import { readDeclarations } from "./declarations.ts";
import { conclusionOf, judge } from "./findings.ts";
import { applyIgnores } from "./ignores.ts";
import { DEFAULTS } from "./options.ts";
import { redact, secretsOf } from "./redact.ts";
import type { FailOn, Finding, Report } from "./report.ts";
import { comparableTotal, crawlerTable, scoreOf } from "./score.ts";
import { formerOf, pastOf, snapshotOf, withText } from "./snapshot.ts";
import type { Snapshot } from "./snapshot-schema.ts";
import { addSourceLines } from "./source/lines.ts";

export interface AuditOptions {
  /** A URL or a directory. */
  target: string;
  config: Config;
  /** A file that looks like the site's config, and is not the one given. */
  unreadConfig?: string | undefined;
  /** Beats the config's. */
  siteUrl?: string | undefined;
  environment?: Environment | undefined;
  /** A URL, a directory, a snapshot's file, or a snapshot. */
  baseline?: string | Snapshot | undefined;
  repo?: Repo | undefined;
  pullRequest?: PullRequest | undefined;
  review?: ReviewOptions | undefined;
  failOn?: FailOn | undefined;
  /** Sent only to the target's origin. */
  headers?: Record<string, string> | undefined;
  /** Refuses loopback, private and link-local addresses. */
  publicOnly?: boolean | undefined;
  maxPages?: number | undefined;
  concurrency?: number | undefined;
  /** Seconds for one request. */
  timeout?: number | undefined;
  onProgress?: ((done: number, known: number) => void) | undefined;
}

export interface Audit {
  report: Report;
  snapshot: () => Snapshot;
}

export async function runAudit(options: AuditOptions): Promise<Audit> {
  const { config, repo, headers = {}, failOn = DEFAULTS.failOn } = options;
  const declared = await readDeclarations(config, repo);
  const saved = await savedBaseline(options.baseline);
  const loading = loadSite(options.target, loadOptions(options)).catch((error: unknown) => {
    if (error instanceof Error) error.message = redact(error.message, headers);
    throw error;
  });
  const [site, other] = await Promise.all([loading, saved ? undefined : loadBaseline(options, loading)]);
  const baseline = saved ?? (other?.site && assess(other.site, options, declared).snapshot());
  const past = baseline && pastOf(baseline, other?.site && scriptOf(other.site));

  const { judgement, score, history, snapshot } = assess(site, options, declared, baseline, past);
  const compared = baseline && history ? withStatus(judgement, baseline, history) : judgement.findings;
  const previewOnly =
    baseline && site.environment === "preview"
      ? compared.filter(({ status, fingerprint }) => status === "new" && judgement.hosting.has(fingerprint))
      : [];
  const first = compared.filter((finding) => !previewOnly.includes(finding));
  const changes = history ? changesOf(history) : [];
  const place = async (some: Finding[]) => repo && addSourceLines(some, site, repo, options.pullRequest?.files ?? []);
  await place(first);
  const review = await reviewOf(site, { findings: first, changes }, options);
  await place(review?.findings ?? []);
  const { findings, ignored } = applyIgnores([...first, ...(review?.findings ?? [])], config.ignore, {
    siteUrl: site.url,
    hasBaseline: baseline !== undefined,
    judgement,
  });

  const untagged =
    config.version?.tag && !declared.version?.tag
      ? [{ url: site.url, reason: "was not compared with a git tag, since the checkout has none: fetch the tags" }]
      : [];
  const unchecked = [
    ...site.unchecked,
    ...judgement.unchecked,
    ...[...crowdedDocsOf(site)].map(({ url }) => ({
      url,
      reason: `has a block that is over the limit of ${LIMITS.claimsInBlock} claims in a block, whose numbers were not compared`,
    })),
    ...untagged,
    ...(options.unreadConfig
      ? [{ url: site.url, reason: `was audited without ${options.unreadConfig}: to use it, give it as the config` }]
      : []),
    ...(review?.unchecked ?? []),
    ...previewOnly.map(({ message }) => ({
      url: site.url,
      reason: `differs from the baseline only in how the preview is hosted: ${message}`,
    })),
    ...(other?.unchecked ?? []),
  ];
  const report: Report = {
    version: 1,
    target: site.target,
    siteUrl: site.url,
    siteUrlFrom: site.urlFrom,
    environment: site.environment,
    pages: site.pages.length,
    complete: site.complete,
    failOn,
    conclusion: conclusionOf(findings, failOn),
    score,
    baseline: baseline
      ? { target: other?.site?.target ?? "a snapshot", score: comparableTotal(score, baseline.checkpoints) }
      : null,
    crawlers: crawlerTable(site),
    findings,
    fixed: baseline && history ? fixedSince(baseline, snapshot(), site, history) : [],
    changes,
    agreed: agreedFacts(site),
    ignored,
    review: review?.record ?? null,
    unchecked: sortBy(
      uniqueBy(unchecked, ({ url, reason }) => `${url} ${reason}`),
      ({ url }) => url,
    ),
  };
  return {
    report: redact(report, headers),
    snapshot: () => withText(snapshot(), site, past, (data) => redact(data, headers)),
  };
}

function assess(
  site: Site,
  { config, pullRequest }: AuditOptions,
  declared: Declarations,
  baseline?: Snapshot,
  past?: Past,
) {
  const history = past && historyOf(site, past);
  const judgement = judge(
    {
      site,
      settings: config,
      declared,
      history,
      former: baseline && formerOf(baseline, past),
      pullRequest,
      now: new Date(),
    },
    config.rules,
    { ignored: config.ignore.flatMap(({ fingerprint }) => fingerprint ?? []), baseline: baseline?.findings ?? [] },
  );
  const score = scoreOf(site);
  return {
    judgement,
    score,
    history,
    snapshot: lazily(() => snapshotOf({ site, judgement, score, history, baseline })),
  };
}

async function reviewOf(
  site: Site,
  first: Pick<Report, "findings" | "changes">,
  { review, repo, config, headers = {} }: AuditOptions,
) {
  if (!review || config.rules[SECOND_PASS] === "off") return undefined;
  const { secondPass } = await import("../review/second-pass.ts");
  return secondPass(site, repo, first, { ...review, secrets: [...review.secrets, ...secretsOf(headers)] });
}

function loadOptions({ config, ...options }: AuditOptions): LoadOptions {
  return {
    siteUrl: options.siteUrl ?? config["site-url"],
    environment: options.environment,
    headers: options.headers ?? {},
    maxPages: options.maxPages ?? DEFAULTS.maxPages,
    concurrency: options.concurrency ?? DEFAULTS.concurrency,
    timeout: options.timeout ?? DEFAULTS.timeout,
    publicOnly: options.publicOnly,
    keepsText: options.review !== undefined,
    exclude: config.exclude,
    extraPaths: config.version?.pages ?? [],
    repo: options.repo,
    onProgress: options.onProgress,
  };
}

async function savedBaseline(baseline: AuditOptions["baseline"]): Promise<Snapshot | undefined> {
  if (typeof baseline !== "string") return baseline;
  const found = isUrl(baseline) ? undefined : statSync(baseline, { throwIfNoEntry: false });
  if (!found && !isUrl(baseline))
    throw new UserError(`The baseline ${baseline} does not exist. Give a URL, a directory, or a saved snapshot.`);
  if (!found?.isFile()) return undefined;
  const { parseSnapshot } = await import("./snapshot-schema.ts");
  return parseSnapshot(decode(readBounded(baseline)).text, baseline);
}

/** Loads a baseline beside the target. One that cannot be reached is told, and the audit goes on without it. */
async function loadBaseline(
  options: AuditOptions,
  target: Promise<Site>,
): Promise<{ site?: Site; unchecked?: Unchecked[] } | undefined> {
  const { baseline } = options;
  if (typeof baseline !== "string") return undefined;
  const own = loadOptions(options);
  const siteUrl = own.siteUrl ?? (await target).url;
  // A directory shows files that no link leads to. Their faults are new only if the baseline lacks them too.
  const alsoRead = () =>
    target.then(
      ({ pages, markdown, data }) => [...pages, ...markdown, ...data].map(({ url }) => url),
      () => [],
    );
  const sharesOrigin = isUrl(baseline) && URL.parse(baseline)?.origin === URL.parse(options.target)?.origin;
  try {
    return {
      site: await loadSite(baseline, {
        ...own,
        siteUrl,
        environment: undefined,
        headers: sharesOrigin ? own.headers : {},
        onProgress: undefined,
        keepsText: false,
        alsoRead,
      }),
    };
  } catch (error) {
    if (!(error instanceof UserError) || !isUrl(baseline)) throw error;
    return {
      unchecked: [
        { url: siteUrl, reason: `was judged without its baseline, so every finding counts as new. ${error.message}` },
      ],
    };
  }
}
