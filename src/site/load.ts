import { memoize } from "../collections.ts";
import { UserError } from "../errors.ts";
import { Addresses, baseOf, isTwinOrigin } from "./addresses.ts";
import { catalogue } from "./catalogue.ts";
import { Crawl } from "./crawl.ts";
import { isDeployAddress } from "./deploy-addresses.ts";
import { DocumentReader, ownAddressesOf, type ReadOptions } from "./documents.ts";
import { Fetcher } from "./fetcher.ts";
import { pathMatcher } from "./globs.ts";
import type { Host } from "./host.ts";
import type { HttpOptions } from "./http-host.ts";
import { imitateCrawlers } from "./imitate.ts";
import { languageLeads, leadsInDirectory, leadsInRepo, PROBE, ROOT_LEADS } from "./leads.ts";
import { Locator } from "./locate.ts";
import type { Repo } from "./repo.ts";
import { twinAddresses } from "./routes.ts";
import type { Environment, Site } from "./site.ts";

export interface LoadOptions extends HttpOptions, ReadOptions {
  siteUrl: string | undefined;
  environment: Environment | undefined;
  maxPages: number;
  exclude: string[];
  /** Paths that the config names, to be read even if nothing links to them. */
  extraPaths: string[];
  repo: Repo | undefined;
  /** No rule will judge the site, so what else may serve it is not looked for. */
  contentOnly?: boolean;
  /** More addresses to try, once the crawl has nothing else to do. */
  alsoRead?: () => Promise<string[]>;
  onProgress?: ((done: number, known: number) => void) | undefined;
}

/** The address that a directory is served at, and its public address when nothing names one. It cannot resolve. */
const DIRECTORY = new URL("https://site.invalid/");
const TWIN_PROBES = 4;

export function isUrl(target: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(target);
}

export async function loadSite(target: string, options: LoadOptions): Promise<Site> {
  // An audit loads only the kind of host that it reads.
  const { host, start } = isUrl(target)
    ? await openUrl(target, options)
    : {
        host: await (await import("./directory-host.ts")).directoryHost(target, options.repo, options.siteUrl),
        start: DIRECTORY,
      };
  try {
    const site = await read(host, start, options);
    if (site.pages.length + site.markdown.length > 0) return site.kind === "url" ? site : { ...site, target };
    const cause = site.unchecked[0]
      ? `${site.unchecked[0].url} ${site.unchecked[0].reason}`
      : "it has no HTML page and no llms.txt";
    throw new UserError(
      `Nothing to audit in ${host.paths ? target : site.target}: ${cause}. Give the built site's folder or address.`,
    );
  } finally {
    await host.close();
  }
}

async function openUrl(target: string, options: HttpOptions): Promise<{ host: Host; start: URL }> {
  const url = URL.parse(target);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UserError(`${target} is not an http or https URL. Write it like https://example.com/.`);
  const login = url.username && Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
  const headers = { ...(login && { authorization: `Basic ${login}` }), ...options.headers };
  const { httpHost } = await import("./http-host.ts");
  return { host: httpHost({ ...options, headers }), start: new URL(url.origin + url.pathname) };
}

async function read(host: Host, start: URL, options: LoadOptions): Promise<Site> {
  const reader = new DocumentReader(options);
  const locator = new Locator(host, reader);
  const location = await locator.locate(start, options.siteUrl ? baseOf(new URL(options.siteUrl)) : undefined);
  const { site, target } = location;
  const isAway = !isTwinOrigin(target, site) || target.pathname !== site.pathname || isDeployAddress(target);
  const environment = options.environment ?? (!host.paths && isAway ? "preview" : "production");
  const addresses = new Addresses(site, target, environment === "preview" ? location.aliases : []);
  const fetcher = new Fetcher(host, addresses, reader, locator.answers);
  const crawl = new Crawl(fetcher, { ...options, excludes: pathMatcher(options.exclude, site.href) });

  const named = options.extraPaths.map((path) => ({
    href: path.startsWith(site.pathname) ? path : `./${path.replace(/^\//, "")}`,
    guess: true,
  }));
  const [probe] = await Promise.all([fetcher.fetch(site.href + PROBE, {}), crawl.follow([...ROOT_LEADS, ...named])]);
  const catalogueAfter = memoize((_fetched: number) => catalogue(crawl.visits, addresses, probe));
  const contents = () => catalogueAfter(crawl.done);
  if (probe.state === "redirect" && probe.to) await crawl.follow([{ href: probe.to, guess: true }]);
  if (probe.state === "missing" && probe.doc.kind === "page")
    await crawl.follow(ownAddressesOf(probe.doc).map(({ value }) => ({ href: value, guess: true })));
  if (host.paths) {
    const inTarget = host.paths.filter((path) => path.startsWith(target.pathname));
    const alreadyRead = new Set(
      [...crawl.visits.values()].flatMap(({ hop }) => (hop?.state === "found" ? `./${hop.doc.file}` : [])),
    );
    await crawl.follow(
      leadsInDirectory(inTarget.map((path) => path.slice(target.pathname.length - 1))).filter(
        ({ href }) => !alreadyRead.has(href),
      ),
    );
  } else {
    await crawl.follow([...languageLeads(contents().home), ...leadsInRepo((await options.repo?.files()) ?? [])]);
    await crawl.follow(((await options.alsoRead?.()) ?? []).map((href) => ({ href, guess: true })));
    await followTwins(crawl, contents, site.href);
  }

  const found = contents();
  const readable = ["./", "llms.txt"].flatMap((href) => {
    const result = found.lookup(href);
    return result.state === "found" && !host.paths ? result.doc.url : [];
  });
  const cuts = [...crawl.cuts].map((limit) => ({
    url: site.href,
    reason: `was not read to the end: the crawl stopped at ${limit}`,
  }));
  return {
    ...found,
    kind: host.paths ? "directory" : "url",
    target: target.href,
    url: site.href,
    urlFrom: location.urlFrom,
    environment,
    addresses,
    deployment: options.contentOnly ? undefined : await host.deployment?.(),
    complete: cuts.length === 0,
    imitations: await imitateCrawlers(fetcher, readable, options.concurrency),
    unchecked: [...cuts, ...(host.problems ?? []).map((reason) => ({ url: site.href, reason })), ...found.unchecked],
  };
}

/** Tries a few pages for undeclared twins, then every page in the forms that the site turns out to use. */
async function followTwins(
  crawl: Crawl,
  contents: () => Pick<Site, "pages" | "lookup">,
  siteUrl: string,
): Promise<void> {
  const guesses = (hrefs: string[]) => crawl.follow(hrefs.map((href) => ({ href, guess: true })));
  const candidates = contents().pages.map(({ url }) => twinAddresses(url, siteUrl));
  const step = Math.ceil(candidates.length / TWIN_PROBES);
  await guesses(candidates.filter((_, index) => index % step === 0).flat());
  const { lookup } = contents();
  const isTwin = (href: string | undefined) => {
    const result = href ? lookup(href) : undefined;
    return result?.state === "found" && result.doc.kind === "markdown";
  };
  const used = (form: number) => candidates.some((forms) => isTwin(forms[form]));
  const forms = [0, 1, 2, 3].filter(used);
  await guesses(
    candidates.filter((own) => !own.some(isTwin)).flatMap((own) => own.filter((_, form) => forms.includes(form))),
  );
}
