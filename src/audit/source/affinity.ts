// How likely each file of the repository is to have had a part in one document.
import { groupBy, memoize, unique } from "../../collections.ts";
import { isLlmsFile } from "../../site/documents.ts";
import { routeIn, twinRouteOf } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import { sourceRouteOf } from "../../site/source-routes.ts";
import { importsAmong } from "./imports.ts";
import type { SourceFile } from "./index-of-repo.ts";

/** A file that makes another document has none, unless this one may quote it. */
export const AFFINITY = { own: 2, imported: 1.5, shared: 1, unknown: 0, quoted: -0.75 };
/** Added for a file in the page's language, and taken off twice for one in another of the site's. */
const LANGUAGE = 0.5;

const CONTENT = /\.(?:mdx?|mdoc|markdown|rst|adoc|html?|txt|njk|liquid)$/i;
/** A page has no part of such a file unless it imports it. Vue's may be registered by their names. */
const COMPONENT = /\.(?:astro|[jt]sx|svelte)$/;
const SHARED =
  /(?:^|\/)(?:_[^/]*$|_data\/|[^/]*(?:partials?|snippets?|includes?|components?|layouts?|templates?|themes?)\/)/i;
const NOTES = /^(?:readme|contributing|license|agents|claude)\./i;
const STATIC = /(?:^|\/)(?:public|static)\/(.+)$/;
const ROUTE_MODULE =
  /(?:^|\/)(?:pages|routes|app)\/(.+\.(?:md|txt|xml|json))(?:\.[cm]?[jt]s|\/(?:route|\+server)\.[jt]sx?)$|(?:^|\/)app\/(sitemap|robots)\.[jt]s$/;

export type Affinity = (path: string) => number | undefined;

export function affinities(site: Site, files: SourceFile[]): (url: string) => Affinity {
  const languages = new Map(site.pages.map(({ url, html }) => [url, html.lang?.value.toLowerCase().split(/[-_]/)[0]]));
  const codes = unique(languages.values()).filter((code) => code && /^[a-z]{2,3}$/.test(code));
  const locale = new RegExp(`[/.](${codes.length > 1 ? codes.join("|") : "(?!)"})(?:[-_][a-z]{2,4})?(?=[/.]|$)`);
  const inAnyLanguage = (route: string) => route.toLowerCase().replace(locale, "") || "/";
  const routes = new Set(site.pages.map(({ url }) => inAnyLanguage(routeIn(site, url))));
  const routeMadeBy = memoize((path: string) => contentRouteOf(inAnyLanguage(`/${path}`), routes));
  const routed = new Map(files.flatMap(({ path }) => [sourceRouteOf(path) ?? []].flat().map((own) => [path, own])));
  const paths = files.map(({ path }) => path);
  const routeModules = paths.filter((path) => ROUTE_MODULE.test(path));
  // Where the folders differ from the route, as `posts/a.md` does from `/blog/a`, the name decides.
  const contentsByRoute = groupBy(
    paths.filter((path) => CONTENT.test(path) && !STATIC.test(path) && !isShared(path)),
    (path) => routeMadeBy(path) ?? `…${lastOf(stemOf(inAnyLanguage(`/${path}`)))}`,
  );
  const reachedFrom = importsAmong(files);

  return memoize((url: string): Affinity => {
    const own = routeIn(site, url).toLowerCase();
    const page = url.endsWith(".md")
      ? routeIn(site, site.addresses.site.origin + twinRouteOf(url))
      : routeIn(site, url);
    const route = inAnyLanguage(page);
    const matching = [...routed].filter(([, { routes: pattern }]) => [page, route].some((it) => pattern.test(it)));
    const pages = matching.flatMap(([path, { layout }]) => (layout ? [] : path));
    const modules = routeModules.filter((path) => servesAt(path, own));
    const makers = modules.length > 0 ? modules : mostSpecific(pages);
    const layouts = modules.length > 0 ? [] : matching.flatMap(([path, { layout }]) => (layout ? path : []));
    const contents = [route, `…${lastOf(route)}`].flatMap((own) => contentsByRoute.get(own) ?? []);
    const reached = reachedFrom([...makers, ...layouts, ...contents]);

    const byUse = (path: string): number | undefined => {
      const served = STATIC.exec(path)?.[1];
      if (served && routeIn(site, site.url + served).toLowerCase() === own) return AFFINITY.own;
      if (makers.includes(path) || contents.includes(path)) return AFFINITY.own;
      if (reached.has(path)) return AFFINITY.imported;
      if (served || ROUTE_MODULE.test(path)) return undefined;
      // A generated bundle joins every page.
      if (routed.has(path)) return isLlmsFile(url) || (url.endsWith(".md") && pages.includes(path)) ? 0 : undefined;
      if (COMPONENT.test(path) && makers.length > 0) return AFFINITY.unknown;
      if (!CONTENT.test(path) || isShared(path)) return AFFINITY.shared;
      if (stemOf(`/${path}`).endsWith(own) || `/${path.toLowerCase()}`.endsWith(own)) return AFFINITY.own;
      if (isLlmsFile(url) && stemOf(`/${path}`).endsWith(stemOf(own))) return AFFINITY.own;
      if (NOTES.test(path) || path.endsWith(".txt")) return undefined;
      if (routeMadeBy(path) === undefined || isLlmsFile(url)) return AFFINITY.unknown;
      // A list of posts quotes them.
      return /\.(?:html?|njk|liquid)$/.test(path) ? undefined : AFFINITY.quoted;
    };
    return memoize((path: string) => {
      const near = byUse(path);
      const [ours, theirs] = [languages.get(url), locale.exec(`/${path.toLowerCase()}`)?.[1]];
      if (near === undefined || !ours || !theirs) return near;
      return near + (ours === theirs ? LANGUAGE : -2 * LANGUAGE);
    });
  });
}

const isShared = (path: string) => SHARED.test(path.replace(/_(?:index\.|posts\/)/, ""));
const lastOf = (route: string) => route.slice(route.lastIndexOf("/"));

/** `/docs/01-guide/index.md` as `/docs/guide`. */
function stemOf(path: string): string {
  return path
    .toLowerCase()
    .replace(CONTENT, "")
    .replace(/\/(?:index|_index)$/, "")
    .replace(/\/(?:\d{4}-\d\d-\d\d-|\d+[-_.])/g, "/");
}

/** The route that a content file makes: the longest of the site's that its path ends in. */
function contentRouteOf(path: string, routes: Set<string>): string | undefined {
  if (path.endsWith(".txt")) return undefined;
  const stems = unique([stemOf(path), stemOf(path).replace(/\/readme$/, "")]);
  const endings = stems.flatMap((stem) => [...stem.matchAll(/\//g)].map(({ index }) => stem.slice(index)));
  // An index that lies deeper is a post's.
  const isHome = /^(?:\/[^/]+){0,3}\/_?index\.\w+$/.test(path) && !/\/(?:posts?|blog)\/[^/]+\//.test(path);
  return endings.find((ending) => routes.has(ending)) ?? (isHome ? "/" : undefined);
}

/** Whether a module answers at this route, as `pages/llms.txt.ts` and `app/sitemap.ts` do. */
function servesAt(path: string, route: string): boolean {
  const [, module, convention] = ROUTE_MODULE.exec(path) ?? [];
  if (convention) return route.startsWith(`/${convention}.`);
  if (!module) return false;
  const fixed = module.toLowerCase().split(/\[.*\]/);
  return fixed.length === 1
    ? route === `/${fixed[0]}`
    : route.startsWith(`/${fixed[0]}`) && route.endsWith(fixed[1] ?? "");
}

/** A route with a name beats one with a parameter, which beats one that takes every path. */
function mostSpecific(pages: string[]): string[] {
  const vagueness = (path: string) => (path.match(/\[(?!\[|l(?:ocale|ang)\])|\.\.\./g) ?? []).length;
  const least = Math.min(...pages.map(vagueness));
  return pages.filter((path) => vagueness(path) === least);
}
