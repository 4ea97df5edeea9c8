import { derived, groupBy, sortBy, unique } from "../collections.ts";
import { extensionOf, pathOf, routeOf, twinRouteOf } from "../site/routes.ts";
import type { Doc, Site } from "../site/site.ts";
import type { Link } from "../surfaces/html.ts";
import { count, listOf, nearest } from "../wording.ts";
import { at, type Draft } from "./rule.ts";

export interface DeadLink extends Link {
  doc: Doc;
  /** The public address that it leads to. */
  url: string;
}

/** Paths that a host or its functions answer, and that no build folder holds. */
const HOST_PATHS = /^\/(?:cdn-cgi|_vercel|\.netlify|_next\/image|_image|api)(?:[/?]|$)/;
const MOST_HINTS = 4;

export const pageRoutesOf = derived((site: Site) => new Set(site.pages.map(({ url }) => routeOf(url))));

const knownOf = derived((site: Site) => {
  const urls = [...site.pages, ...site.markdown].map(({ url }) => url);
  return {
    urls,
    hasApiPages: urls.some((url) => pathOf(url).startsWith("/api/")),
  };
});

/** Whether a link from outside the base path would have worked inside it. */
function lostItsBase(site: Site, url: string): boolean {
  const inside = site.url + url.slice(site.addresses.site.origin.length + 1);
  if (site.addresses.isInside(url) || inside === site.url || site.lookup(url).state === "found") return false;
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
      !(knownOf(site).hasApiPages && pathOf(url).startsWith("/api"));
    return isMissing && !isHosts ? url : undefined;
  }
  // Outside the base path stands another site, which only production has.
  return (isMissing && site.environment === "production") || (!mayLeave && lostItsBase(site, url)) ? url : undefined;
}

function nearMatch(site: Site, url: string): string | undefined {
  const loose = (address: string) =>
    twinRouteOf(address)
      .toLowerCase()
      .replace(/\/\d+[-_.]/g, "/")
      .replace(/[-_ ]/g, "");
  const sameKind = sortBy(knownOf(site).urls, (known) => Number(known.endsWith(".md") !== url.endsWith(".md")));
  const wanted = loose(url);
  const sameName = sameKind.filter((known) => loose(known).split("/").at(-1) === wanted.split("/").at(-1));
  const close = nearest(wanted, sameKind.map(loose), Math.min(2, Math.floor(wanted.length / 5)));
  const match =
    sameKind.find((known) => loose(known) === close) ??
    (unique(sameName.map(loose)).length === 1 ? sameName[0] : undefined);
  return match && pathOf(match);
}

/** A mistake that makes many links dead at once: what they do, and its cure. */
function sharedCause(site: Site, { url, href, doc }: DeadLink): [string, string] | undefined {
  const base = pathOf(site.url);
  const path = pathOf(url);
  if (lostItsBase(site, url)) return [`leave out the base path ${base}`, `Start them with ${base}.`];
  if (base !== "/" && path.startsWith(base + base.slice(1)))
    return [`repeat the base path ${base}`, "Add the base path only once."];
  if (path.endsWith("/.md")) return ["end in /.md", "Drop the page's final slash before adding .md."];
  if (/\{\{|\$\{|\{%/.test(path))
    return [
      "hold a template expression that was never filled in",
      "Build these pages, or keep templates out of the served folder.",
    ];
  if (
    doc.kind === "markdown" &&
    doc.url.endsWith(".txt") &&
    !doc.url.endsWith("/llms.txt") &&
    !/^(?:\/|https?:)/.test(href)
  ) {
    return [
      "are relative to the page that they were copied from",
      "Make links absolute when pages are joined into one file.",
    ];
  }
  return undefined;
}

/** One finding for each cause. `links` names them in a message, as in "Links in llms files". */
export function* deadLinkDrafts(site: Site, dead: DeadLink[], links: string): Iterable<Draft> {
  const drafts = (same: DeadLink[], draft: Pick<Draft, "cause" | "message" | "fix">) =>
    same.map(({ doc, line, href, url }) => ({
      ...draft,
      faults: [pathOf(url)],
      evidence: [at(doc, { line, quote: href, value: href })],
    }));
  const byCause = groupBy(dead, (link) => sharedCause(site, link)?.[0]);
  for (const [cause, same] of byCause) {
    if (cause)
      yield* drafts(same, {
        cause,
        message: `${links} ${cause}, and are dead`,
        fix: sharedCause(site, same[0])?.[1] ?? "",
      });
  }
  const rest = byCause.get(undefined) ?? [];
  const urls = unique(rest.map(({ url }) => url.replace(/\?.*/, "")));
  const hints = urls.slice(0, MOST_HINTS).flatMap((url) => {
    const match = /^(?:html?|md|)$/.test(extensionOf(url)) ? nearMatch(site, url) : undefined;
    return match ? `${match}${urls.length > 1 ? ` for ${pathOf(url)}` : ""}` : [];
  });
  const where =
    urls.length > 1
      ? `${count(urls.length, "dead address", "dead addresses")}: ${listOf(urls.map(pathOf), 2)}`
      : `${pathOf(urls[0] ?? "")}, which does not exist`;
  const fix =
    hints.length > 0
      ? `Did you mean ${listOf(hints)}?`
      : "Correct or remove them. If another application serves such a path, list it under `exclude:`.";
  yield* drafts(rest, { cause: "dead", message: `${links} lead to ${where}`, fix });
}
