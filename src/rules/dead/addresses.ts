import { derived } from "../../collections.ts";
import { relationsOf } from "../../site/documents.ts";
import { pathOf, routeOf, twinRouteOf } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import { languageOfPage, primaryLanguage } from "../published.ts";

/** Paths that a host or its functions answer, and that no build folder holds. */
const HOST_PATHS = /^\/(?:cdn-cgi|_vercel|\.netlify|_next\/image|_image|api)(?:[/?]|$)/;

/** Above one version or one language of a site stands the rest of the same site. */
export function isPartOfSite({ url, home }: Site): boolean {
  const folder = /\/([^/]+)\/$/.exec(pathOf(url))?.[1] ?? "";
  return (
    /^(?:\d+\.[\d.x]+|latest|stable)$/.test(folder) ||
    (home !== undefined && primaryLanguage(folder) === languageOfPage(home))
  );
}

export const pageRoutesOf = derived((site: Site) => new Set(site.pages.map(({ url }) => routeOf(url))));

const hasApiPages = derived((site: Site) =>
  [...site.pages, ...site.markdown].some(({ url }) => pathOf(url).startsWith("/api/")),
);

/** Outside the base path, these are the site's own pages in another language. */
const translationsOf = derived(
  (site: Site) =>
    new Set(
      site.pages.flatMap((page) =>
        relationsOf(page).flatMap(({ hreflang, value }) => {
          const url =
            hreflang && primaryLanguage(hreflang) !== languageOfPage(page) && site.addresses.resolve(value, page.url);
          return url ? routeOf(url) : [];
        }),
      ),
    ),
);

/** Whether a link from outside the base path would have worked inside it. */
export function lostItsBase(site: Site, url: string): boolean {
  const inside = site.url + url.slice(site.addresses.site.origin.length + 1);
  if (site.addresses.isInside(url) || inside === site.url || site.lookup(url).state === "found") return false;
  if (isPartOfSite(site) || translationsOf(site).has(routeOf(url))) return false;
  return site.lookup(inside).state === "found" || (url.endsWith(".md") && pageRoutesOf(site).has(twinRouteOf(inside)));
}

/** The address of a link that is known to lead nowhere. */
export function deadAddress(site: Site, href: string, from: string, mayLeave = false): string | undefined {
  const url = href.startsWith("#") ? undefined : site.addresses.resolve(href, from);
  if (!url) return undefined;
  const isMissing = site.lookup(url).state === "missing";
  if (site.addresses.isInside(url)) {
    const isHosts =
      site.kind === "directory" &&
      HOST_PATHS.test(pathOf(url)) &&
      !(hasApiPages(site) && pathOf(url).startsWith("/api"));
    return isMissing && !isHosts ? url : undefined;
  }
  // Outside the base path stands another site, which only production has.
  return (isMissing && site.environment === "production" && site.kind === "url") ||
    (!mayLeave && lostItsBase(site, url))
    ? url
    : undefined;
}

/** A link to `/a/` where the folder has only `a.html`, and nothing says that the host takes one for the other. */
export function slashedAddress(site: Site, href: string, from: string): string | undefined {
  const url = site.deployment?.hasHostConfig === false && href.includes("/") && site.addresses.resolve(href, from);
  if (!url || !url.endsWith("/") || /\.(?:netlify\.app|pages\.dev|onrender\.com)\//.test(site.url)) return undefined;
  const result = site.lookup(url);
  const file = `${pathOf(url).slice(pathOf(site.url).length, -1)}.html`;
  return result.state === "found" &&
    result.doc.file === file &&
    !site.deployment?.served.includes(`/${file.slice(0, -5)}/index.html`)
    ? url
    : undefined;
}
