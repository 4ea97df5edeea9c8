import { derived } from "../collections.ts";
import { CRAWLERS } from "../site/crawlers.ts";
import { barring } from "../site/policy.ts";
import type { Page, Site } from "../site/site.ts";
import type { Spot } from "../surfaces/position.ts";
import type { RobotsRule } from "../surfaces/robots.ts";
import { clip } from "../wording.ts";

/** Whether robots.txt lets a crawler read the home page, or null when that cannot be known. */
export function isAllowed(site: Site, agent: string): boolean | null {
  const result = site.lookup("/robots.txt");
  if (result.state === "unknown") return null;
  if (result.state !== "failed") return barring(site, agent) === undefined;
  if (result.challenge || !result.status || result.status === 429) return null;
  return result.status < 500;
}

/** The line with which a preview's build shuts out every crawler, as previews do on purpose. */
export function previewBan(site: Site): RobotsRule | undefined {
  if (site.environment !== "preview") return undefined;
  const all = CRAWLERS.map(({ agent }) => barring(site, agent));
  return barring(site, "*") ?? (all.every(Boolean) ? all[0] : undefined);
}

/** A robots meta tag or `X-Robots-Tag` line that speaks to all crawlers, or to one of ours. */
export interface Directive extends Spot {
  via: "meta" | "header";
  forAll: boolean;
  noindex: boolean;
  /** What it forbids besides indexing. */
  limits: string[];
}

const AGENTS = new Set(["robots", "bingbot", ...CRAWLERS.map(({ agent }) => agent.toLowerCase())]);
const LIMITS = ["nofollow", "nosnippet", "noai", "noimageai"];

const directivesOf = derived((page: Page): Directive[] => {
  const metas = page.html.metas
    // `property="robots"` is no directive.
    .filter(({ name, quote }) => AGENTS.has(name) && (/\sname\s*=/i.test(quote) || !/\sproperty\s*=/i.test(quote)))
    .map((meta) => directive(meta, "meta", meta.name));
  const headers = (page.headers.robots?.split("\n") ?? []).flatMap((line) => {
    const agent = /^\s*(?!max-|unavailable_after)([\w-]+)\s*:/i.exec(line)?.[1]?.toLowerCase() ?? "robots";
    return AGENTS.has(agent)
      ? directive({ value: line, line: 0, quote: clip(`X-Robots-Tag: ${line}`) }, "header", agent)
      : [];
  });
  return [...metas, ...headers];
});

function directive(spot: Spot, via: Directive["via"], agent: string): Directive {
  const words = spot.value
    .toLowerCase()
    .replace(/max-snippet\s*:\s*0\b/, "nosnippet")
    .replace(/max-[\w-]+\s*:\s*[\w-]+/g, "")
    .split(/[\s,;:]+/);
  const noindex = words.includes("noindex") || words.includes("none");
  return { ...spot, via, forAll: agent === "robots", noindex, limits: LIMITS.filter((limit) => words.includes(limit)) };
}

/** The ways in which a preview marks all of itself `noindex`, as hosts and builds do on purpose. */
export const previewNoindex = derived((site: Site): Directive["via"][] => {
  const { home, pages } = site;
  if (site.environment !== "preview" || !home) return [];
  return (["header", "meta"] as const).filter((via) => {
    const isMarked = (page: Page) => directivesOf(page).some((own) => own.via === via && own.noindex && own.forAll);
    // A few plain files beside the build's own pages do not undo it.
    return isMarked(home) && pages.filter(isMarked).length >= pages.length * 0.9;
  });
});

/** The directives that a page would also carry in production. */
export function restrictionsOf(site: Site, page: Page): Directive[] {
  const blanket = previewNoindex(site);
  return directivesOf(page).filter(({ via, noindex, forAll }) => !(noindex && forAll && blanket.includes(via)));
}

export function isIndexable(site: Site, page: Page): boolean {
  return !restrictionsOf(site, page).some(({ noindex }) => noindex);
}
