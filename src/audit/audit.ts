import { sortBy, uniqueBy } from "../collections.ts";
import { loadSite } from "../site/load.ts";
import type { Repo } from "../site/repo.ts";
import type { Environment } from "../site/site.ts";
import type { Config } from "./config-schema.ts";
import { conclusionOf, judge } from "./findings.ts";
import { DEFAULTS } from "./options.ts";
import type { FailOn, Report } from "./report.ts";
import { crawlerTable, scoreOf } from "./score.ts";
import { addSourceLines } from "./source-lines.ts";

export interface AuditOptions {
  /** A URL or a directory. */
  target: string;
  config: Config;
  /** Beats the config's. */
  siteUrl?: string | undefined;
  environment?: Environment | undefined;
  repo?: Repo | undefined;
  failOn?: FailOn | undefined;
  /** Sent only to the target's origin. */
  headers?: Record<string, string> | undefined;
  maxPages?: number | undefined;
  concurrency?: number | undefined;
  /** Seconds for one request. */
  timeout?: number | undefined;
  onProgress?: ((done: number, known: number) => void) | undefined;
}

export async function runAudit(options: AuditOptions): Promise<Report> {
  const { config, repo, failOn = DEFAULTS.failOn } = options;
  const site = await loadSite(options.target, {
    siteUrl: options.siteUrl ?? config["site-url"],
    environment: options.environment,
    headers: options.headers ?? {},
    maxPages: options.maxPages ?? DEFAULTS.maxPages,
    concurrency: options.concurrency ?? DEFAULTS.concurrency,
    timeout: options.timeout ?? DEFAULTS.timeout,
    exclude: config.exclude,
    repo,
    onProgress: options.onProgress,
  });
  const { findings, unchecked } = judge({ site, settings: config, now: new Date() }, config.rules);
  if (repo) await addSourceLines(findings, site, repo);
  return {
    version: 1,
    target: site.target,
    siteUrl: site.url,
    siteUrlFrom: site.urlFrom,
    environment: site.environment,
    pages: site.pages.length,
    complete: site.complete,
    failOn,
    conclusion: conclusionOf(findings, failOn),
    score: scoreOf(site),
    crawlers: crawlerTable(site),
    findings,
    changes: [],
    unchecked: sortBy(
      uniqueBy([...site.unchecked, ...unchecked], ({ url, reason }) => `${url} ${reason}`),
      ({ url }) => url,
    ),
  };
}
