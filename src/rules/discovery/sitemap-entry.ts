import { isHostingAddress, isLocalAddress } from "../../site/deploy-addresses.ts";
import { canonicalOf, linkBaseOf } from "../../site/documents.ts";
import { pathOf, routeOf } from "../../site/routes.ts";
import { found, type Page, type Site } from "../../site/site.ts";
import type { Relation } from "../../surfaces/html.ts";
import { isIndexable } from "../access.ts";
import { differsBySlash, pagesPointingHome, standsForItself } from "../canonicals.ts";
import { deadDrafts } from "../dead/drafts.ts";
import { sitemapEntriesOf } from "../offers.ts";
import { at, defineRule } from "../rule.ts";

export const sitemapEntry = defineRule({
  id: "discovery/sitemap-entry",
  severity: "P1",
  summary: "The sitemap lists live, canonical pages",
  guide: {
    why: "Crawlers trust a sitemap less once its entries are dead, redirect or name another canonical. An indexable page that it leaves out is P2.",
    quiet: "A difference of only the final slash, which `coherence/trailing-slash` reports.",
    before: "<loc>https://example.com/old-pricing/</loc>",
    after: "<loc>https://example.com/pricing/</loc>",
    how: "Generate the sitemap in the build, from the same routes as the pages.",
  },
  *check(context) {
    const { site } = context;
    yield* deadDrafts(context, "discovery/sitemap-entry", {
      cause: "dead",
      message: "The sitemap lists an address that does not exist",
      fix: "Remove the entry, or restore the page.",
    });
    const entries = sitemapEntriesOf(site);
    for (const { file, loc } of entries) {
      const result = site.lookup(loc.value, file.url);
      const address = site.addresses.resolve(loc.value, file.url) ?? "";
      const place = { faults: [pathOf(address)], evidence: [at(file, loc)] };
      const page = found(result, "page");
      if (!page || result.state !== "found" || differsBySlash(address, page.url)) continue;
      if (result.redirected && address !== site.url) {
        yield {
          ...place,
          message: "The sitemap lists an address that redirects",
          fix: "List the address that it redirects to.",
        };
        continue;
      }
      const canonical = otherCanonical(site, page, address);
      if (canonical && !result.redirected) {
        yield {
          ...place,
          message: "The sitemap lists an address whose page names another as canonical",
          fix: "List the canonical address, or correct the page's canonical.",
          evidence: [at(file, loc), at(page, canonical)],
        };
      }
    }

    const isWhole =
      site.complete &&
      site.sitemaps.every(
        ({ sitemap }) =>
          !sitemap.error &&
          sitemap.entries.every(
            ({ loc }) => sitemap.format !== "sitemapindex" || site.lookup(loc.value).state === "found",
          ),
      );
    if (entries.length === 0 || !isWhole) return;
    const hrefs = entries.flatMap(({ loc, alternates }) => [loc, ...alternates].map(({ value }) => value));
    const listed = new Set(hrefs.map((href) => routeOf(found(site.lookup(href), "page")?.url ?? href)));
    const left = site.pages.filter((page) => !listed.has(routeOf(page.url)) && standsForItself(site, page));
    if (left.length === 0) return;
    yield {
      cause: "left out",
      faults: left.map(({ url }) => routeOf(url)),
      severity: "P2",
      message: "The sitemap leaves out indexable pages",
      fix: "Add them to the sitemap, or mark them noindex.",
      evidence: left.map((page) => at(page, { ...page.html.titles[0], value: undefined })),
    };
  },
});

/** A canonical that leads away from `address`, unless another rule owns the cause. */
function otherCanonical(site: Site, page: Page, address: string): Relation | undefined {
  const canonical = canonicalOf(page);
  const url = canonical && URL.parse(canonical.value, linkBaseOf(page));
  if (!url || !isIndexable(site, page) || pagesPointingHome(site).has(page)) return undefined;
  const own = site.addresses.resolve(url.href, page.url);
  if (!own) return isHostingAddress(url) || isLocalAddress(url) ? undefined : canonical;
  return own !== address && !differsBySlash(own, address) && site.lookup(own).state === "found" ? canonical : undefined;
}
