import { derived, groupBy, memoize, sortBy } from "../collections.ts";
import type { Addresses } from "./addresses.ts";
import type { Visit } from "./crawl.ts";
import { canonicalOf, hasTextExtension, linkBaseOf, stubOf, textLengthOf } from "./documents.ts";
import type { Hop } from "./fetcher.ts";
import { LIMITS } from "../limits.ts";
import { looksLikePage, pathOf, routeOf } from "./routes.ts";
import type { Doc, Lookup, Page, Site, Unchecked } from "./site.ts";

type Contents = Pick<Site, "home" | "pages" | "markdown" | "data" | "sitemaps" | "notFound" | "unchecked" | "lookup">;

const ERROR_PAGE = /\/(?:40[34]|50[0x]|_?not-found|_error)$/;
const OWNERSHIP_PROOF =
  /\/(?:google[\da-f]{16}|yandex_[\da-f]+|baidu_verify_[\w-]+|naver[\da-f]{32,}|pinterest-[\da-f]+)$/;

/** A page's words without its own address, which an error page often repeats. */
const wordsOf = derived((page: Page) => {
  const words = page.html.passages.map(({ text }) => text).join("\n");
  const path = pathOf(page.url);
  return words ? (path.length > 1 ? words.replaceAll(path, "") : words) : page.digest;
});

/** Sorts a finished crawl into the site's documents, each once however many addresses it has. */
export function catalogue(visits: Map<string, Visit>, addresses: Addresses, probe: Hop): Contents {
  const siteUrl = addresses.site.href;
  const arrive = (start: Hop | undefined): { hop: Hop | undefined; hops: number } => {
    let hop = start;
    let hops = 0;
    for (; hop?.state === "redirect" && hop.to && hops < LIMITS.redirects; hops++) hop = visits.get(hop.to)?.hop;
    return { hop, hops };
  };
  const pageOf = (hop: Hop | undefined) => (hop && "doc" in hop && hop.doc.kind === "page" ? hop.doc : undefined);
  const unknown = arrive(probe).hop;
  const fallback = unknown?.state === "found" ? pageOf(unknown) : undefined;
  // Some storage hosts answer 403 for whatever they do not have.
  const missingStatus = unknown?.state === "failed" && unknown.status === 403 && !unknown.challenge ? 403 : undefined;
  const ownRoutes = new Set(
    [siteUrl, pageOf(arrive(visits.get(siteUrl)?.hop).hop)?.url, fallback?.url].flatMap((url) =>
      url ? routeOf(url) : [],
    ),
  );

  const isFallback = (doc: Doc, askedAs: string) =>
    fallback !== undefined &&
    doc.kind === "page" &&
    !ownRoutes.has(routeOf(askedAs)) &&
    doc.file === fallback.file &&
    doc.html.passages.length === fallback.html.passages.length &&
    (doc.digest === fallback.digest || wordsOf(doc) === wordsOf(fallback));

  const found = [...visits.values()].flatMap(({ url, hop }) =>
    hop?.state === "found" && !isFallback(hop.doc, url) ? hop.doc : [],
  );
  const chosen = chooseAddresses(found, addresses);

  const lookupAt = memoize((url: string): Lookup => {
    const { hop, hops } = arrive(visits.get(url)?.hop);
    if (!hop) return hops < LIMITS.redirects ? { state: "unknown" } : TOO_MANY_REDIRECTS;
    if (hop.state === "redirect") return hop.to ? TOO_MANY_REDIRECTS : { state: "unknown", leadsTo: hop.leadsTo };
    if (hop.state === "missing") return { state: "missing", status: hop.status, fallback: false };
    if (hop.state === "failed")
      return hop.status && hop.status === missingStatus ? { state: "missing", status: 403, fallback: false } : hop;
    if (!isFallback(hop.doc, url)) return { state: "found", doc: chosen.get(hop.doc) ?? hop.doc, redirected: hops > 0 };
    // Behind an empty shell, only a script knows which pages exist.
    const isShell = fallback !== undefined && fallback.html.hasScripts && textLengthOf(fallback.html) < 200;
    return isShell && looksLikePage(url) ? { state: "unknown" } : { state: "missing", status: 200, fallback: true };
  });

  const docs = sortBy(new Set(chosen.values()), (doc) => doc.url);
  const inside = docs.filter((doc) => addresses.isInside(doc.url));
  const pages = inside
    .filter((doc) => doc.kind === "page")
    .filter((page) => !hasTextExtension(page.url) && !stubOf(page))
    .filter(({ url }) => ![ERROR_PAGE, OWNERSHIP_PROOF].some((name) => name.test(routeOf(url))));
  const home = lookupAt(siteUrl);
  const unchecked = [...visits.values()].flatMap(({ url, guess }): Unchecked[] => {
    const result = lookupAt(url);
    return result.state === "failed" && !guess ? [{ url, reason: result.reason }] : [];
  });
  return {
    home: home.state === "found" ? pages.find((page) => page === home.doc) : undefined,
    pages,
    markdown: inside.filter((doc) => doc.kind === "markdown"),
    data: inside.filter((doc) => doc.kind === "data"),
    sitemaps: docs.filter((doc) => doc.kind === "sitemap"),
    notFound:
      unknown && "doc" in unknown
        ? { status: unknown.state === "missing" ? unknown.status : 200, page: pageOf(unknown) }
        : undefined,
    unchecked,
    lookup(href, from = siteUrl) {
      const url = addresses.resolve(href, from);
      return url ? lookupAt(url) : { state: "unknown" };
    },
  };
}

const TOO_MANY_REDIRECTS: Lookup = { state: "failed", reason: `is over the limit of ${LIMITS.redirects} redirects` };

/** Maps each copy of a document to the one at its own address: the canonical, else the first that was linked. */
function chooseAddresses(docs: Doc[], addresses: Addresses): Map<Doc, Doc> {
  const chosen = new Map<Doc, Doc>();
  const isCanonical = (doc: Doc) => {
    const canonical = doc.kind === "page" && canonicalOf(doc);
    return canonical && addresses.resolve(canonical.value, linkBaseOf(doc)) === doc.url;
  };
  for (const alike of groupBy(docs, (doc) => doc.file ?? routeOf(doc.url)).values()) {
    const contentOf = (doc: Doc) => (alike.length > 1 && doc.kind === "page" ? wordsOf(doc) : doc.digest);
    for (const copies of groupBy(alike, contentOf).values()) {
      const own = copies.find(isCanonical) ?? copies.find(({ url }) => !url.includes("?")) ?? copies[0];
      for (const copy of copies) chosen.set(copy, own);
    }
  }
  return chosen;
}
