import { statSync } from "node:fs";
import { UserError } from "../errors.ts";
import { readBounded } from "../site/folder.ts";
import { isUrl, type LoadOptions, loadSite } from "../site/load.ts";
import { SharedParses } from "../site/shared-parses.ts";
import type { Site, Unchecked } from "../site/site.ts";
import { decode } from "../surfaces/decode.ts";
import { forgetShared } from "../surfaces/sharing.ts";
import { type AuditOptions, DEFAULTS } from "./options.ts";
import { redact } from "./redact.ts";
import type { Snapshot } from "./snapshot-schema.ts";

interface Sites<T> {
  site: Site;
  baseline: T | undefined;
  /** Tells of a baseline that could not be reached. */
  unchecked: Unchecked[];
}

/** Reads the target and its baseline. Of the baseline, as it was read or saved, only what `keep` gives is held. */
export async function readSites<T>(options: AuditOptions, keep: (earlier: Site | Snapshot) => T): Promise<Sites<T>> {
  const saved = await savedBaseline(options.baseline);
  const parses = options.baseline !== undefined && !saved ? new SharedParses() : undefined;
  const own = { ...loadOptions(options), parses };
  const loading = loadSite(options.target, own).catch((error: unknown) => {
    if (error instanceof Error) error.message = redact(error.message, options.headers ?? {});
    throw error;
  });
  if (saved) return { site: await loading.finally(forgetShared), baseline: keep(saved), unchecked: [] };
  const [site, { earlier, unchecked }] = await Promise.all([loading, loadBaseline(options, own, loading)]).finally(
    forgetShared,
  );
  return { site, baseline: earlier && keep({ ...earlier, successor: site }), unchecked };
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
  own: LoadOptions,
  target: Promise<Site>,
): Promise<{ earlier: Site | undefined; unchecked: Unchecked[] }> {
  const { baseline } = options;
  if (typeof baseline !== "string") return { earlier: undefined, unchecked: [] };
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
      unchecked: [],
      earlier: await loadSite(baseline, {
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
      earlier: undefined,
      unchecked: [
        { url: siteUrl, reason: `was judged without its baseline, so every finding counts as new. ${error.message}` },
      ],
    };
  }
}
