import { derived } from "../../collections.ts";
import { isLlmsFile } from "../../site/documents.ts";
import { routeIn, twinRouteOf } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import { sourceRouteOf } from "../../site/source-routes.ts";

const CONTENT = /\.(?:mdx?|mdoc|markdown|rst|adoc|html?|txt)$/i;
const SHARED = /(?:^|\/)(?:_[^/]*|[^/]*(?:partials?|snippets?|includes?|components?|layouts?|templates?|themes?)\/)/i;
const STATIC = /(?:^|\/)(?:public|static)\/(.+)$/;
const ROUTE_MODULE =
  /(?:^|\/)(?:pages|routes|app)\/(.+\.(?:md|txt|xml|json))(?:\.[cm]?[jt]s|\/(?:route|\+server)\.[jt]sx?)$|(?:^|\/)app\/(sitemap|robots)\.[jt]s$/;

/** `docs/01-guide/index.md` as `/docs/guide`. */
function stemOf(path: string): string {
  return `/${path.toLowerCase()}`
    .replace(CONTENT, "")
    .replace(/\/(?:index|_index|readme)$/, "")
    .replace(/\/(?:\d{4}-\d\d-\d\d-|\d+[-_.])/g, "/");
}

const routesOf = derived((site: Site) => new Set(site.pages.map(({ url }) => routeIn(site, url).toLowerCase())));

/** The route on the site that a content file makes: the longest that its path ends in. */
function routeMadeBy(site: Site, path: string): string | undefined {
  const stem = stemOf(path);
  const endings = [...stem.matchAll(/\//g)].map(({ index }) => stem.slice(index));
  const isIndex = /(?:^|\/)_?index\.\w+$/.test(path);
  return endings.find((ending) => routesOf(site).has(ending)) ?? (isIndex ? "/" : undefined);
}

/**
 * How likely a file is to be the source of the document at `url`: 2 when it makes that document, 1 when it is shared,
 * as layouts and data are, 0 when it is content of unknown use, and undefined when it makes another document.
 */
export function affinity(site: Site, path: string, url: string): number | undefined {
  const own = routeIn(site, url).toLowerCase();
  const page = url.endsWith(".md") ? routeIn(site, site.addresses.site.origin + twinRouteOf(url)).toLowerCase() : own;
  const isBundle = isLlmsFile(url);
  const served = STATIC.exec(path)?.[1];
  if (served !== undefined) return routeIn(site, site.url + served).toLowerCase() === own ? 2 : undefined;
  const [, module, convention] = ROUTE_MODULE.exec(path) ?? [];
  if (convention) return own.startsWith(`/${convention}.`) ? 2 : undefined;
  if (module)
    return own === `/${module.toLowerCase()}`
      ? 2
      : module.includes("[") && own.endsWith(module.replace(/.*\./, "."))
        ? 1
        : undefined;

  const routed = sourceRouteOf(path);
  if (routed)
    return routed.layout
      ? routed.routes.test(page)
        ? 1
        : undefined
      : routed.routes.test(page)
        ? path.includes("[")
          ? 1.5
          : 2
        : isBundle
          ? 0
          : undefined;
  if (!CONTENT.test(path) || SHARED.test(path.replace(/_(?:index\.|posts\/)/, ""))) return 1;
  if (`/${path.toLowerCase()}`.endsWith(own) && CONTENT.test(own)) return 2;
  const made = path.endsWith(".txt") ? "" : routeMadeBy(site, path);
  if (made === page) return 2;
  if (made === undefined) return /^(?:readme|contributing|license|agents|claude)\./i.test(path) ? undefined : 0;
  // A generated bundle joins every page, and a list of posts quotes them.
  return made && (isBundle || made.startsWith(`${page}/`)) ? 0 : undefined;
}
