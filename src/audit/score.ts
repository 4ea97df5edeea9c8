import { isAllowed, previewBan, previewNoindex, restrictionsOf } from "../rules/access.ts";
import { modifiedDates, publishedDates } from "../rules/dates.ts";
import { CRAWLERS } from "../site/crawlers.ts";
import { robotsOf } from "../site/policy.ts";
import { found, type Site } from "../site/site.ts";
import { groupsNaming } from "../surfaces/robots.ts";
import type { Report, Score } from "./report.ts";

type Mark = [points: number | null, note: string];

/** The points are those that IsAgentReady publishes for AI content discovery, so that scores can be compared. */
const CHECKPOINTS: [id: string, max: number, mark: (site: Site) => Mark][] = [
  ["bot-access", 15, botAccess],
  ["robots-txt", 15, robotsTxt],
  ["ai-crawlers", 15, aiCrawlers],
  ["sitemap", 15, sitemap],
  ["llms-txt", 15, llmsTxt],
  ["meta-robots", 15, metaRobots],
  ["freshness", 10, freshness],
];

export function scoreOf(site: Site): Score {
  const checkpoints = CHECKPOINTS.map(([id, max, mark]) => {
    const [points, note] = mark(site);
    return { id, points, max, note };
  });
  return { total: totalOf(checkpoints), checkpoints };
}

/** What the baseline scored on the checkpoints that were judged now, so that a preview's gaps are no change. */
export function comparableTotal({ checkpoints }: Score, before: Record<string, number | null>): number {
  return totalOf(
    checkpoints.map((own) => ({ ...own, points: own.points === null ? null : (before[own.id] ?? own.points) })),
  );
}

function totalOf(checkpoints: Score["checkpoints"]): number {
  const earned = checkpoints.reduce((sum, { points }) => sum + (points ?? 0), 0);
  const possible = checkpoints.reduce((sum, { points, max }) => sum + (points === null ? 0 : max), 0);
  return possible === 0 ? 0 : Math.round((earned / possible) * 100);
}

export function crawlerTable(site: Site): Report["crawlers"] {
  return CRAWLERS.map(({ agent, purpose }) => ({ agent, purpose, allowed: isAllowed(site, agent) }));
}

function botAccess({ imitations, kind }: Site): Mark {
  if (imitations.some(({ outcome }) => outcome === "refused")) return [0, "a crawler's User-Agent is turned away"];
  if (kind === "directory") return [null, "needs a URL"];
  const answered = imitations.length > 0 && imitations.every(({ outcome }) => outcome === "admitted");
  return answered ? [15, "crawlers' User-Agents are admitted"] : [null, "no clear answer"];
}

function robotsTxt(site: Site): Mark {
  if (isAllowed(site, "*") === null) return [null, "could not be read"];
  return robotsOf(site)?.type === "text/plain" ? [15, "served as text"] : [0, "missing or not plain text"];
}

function aiCrawlers(site: Site): Mark {
  const agents = CRAWLERS.filter(({ scored }) => scored).map(({ agent }) => agent);
  if (isAllowed(site, "*") === null) return [null, "robots.txt could not be read"];
  if (previewBan(site)) return [null, "the whole preview is blocked"];
  const blocked = agents.filter((agent) => !isAllowed(site, agent)).length;
  if (blocked > 0) return [blocked === agents.length ? 0 : 7, `${blocked} of ${agents.length} blocked`];
  const robots = robotsOf(site)?.robots;
  const invited =
    robots &&
    (agents.some((agent) => groupsNaming(robots, agent).length > 0) ||
      groupsNaming(robots, "*").some(({ rules }) => rules.some(({ allow, value }) => allow && value === "/")));
  return invited ? [15, "all allowed"] : [10, "allowed only by default"];
}

function sitemap(site: Site): Mark {
  if (
    site.sitemaps.some(({ sitemap: { error, format } }) => !error && (format === "urlset" || format === "sitemapindex"))
  )
    return [15, "valid"];
  const hrefs = ["sitemap.xml", ...(robotsOf(site)?.robots.sitemaps.map(({ value }) => value) ?? [])];
  const unread = hrefs.some((href) => ["failed", "unknown"].includes(site.lookup(href).state));
  return unread || previewBan(site) ? [null, "could not be read"] : [0, "no valid XML sitemap"];
}

function llmsTxt(site: Site): Mark {
  const result = site.lookup("llms.txt");
  if (result.state === "failed" || result.state === "unknown") return [null, "could not be read"];
  const file = found(result, "markdown");
  if (!file || !/^text\/(?:plain|(?:x-)?markdown)$/.test(file.type)) return [0, "missing or not text"];
  const [first] = file.markdown.blocks;
  if (first?.kind !== "heading" || first.level !== 1 || file.markdown.links.length === 0)
    return [0, "needs an H1 first and a link"];
  return [
    15,
    found(site.lookup("llms-full.txt"), "markdown") ? "valid, with llms-full.txt" : "valid, without llms-full.txt",
  ];
}

function metaRobots(site: Site): Mark {
  if (!site.home) return [null, "no home page"];
  const restrictions = restrictionsOf(site, site.home);
  if (restrictions.some(({ noindex }) => noindex)) return [0, "noindex"];
  if (previewNoindex(site).length > 0) return [null, "the whole preview is noindex"];
  return restrictions.some(({ limits }) => limits.length > 0) ? [8, "restricted"] : [15, "no restriction"];
}

function freshness({ home }: Site): Mark {
  if (!home) return [null, "no home page"];
  if (modifiedDates(home).length > 0) return [10, "has a modified date"];
  if (publishedDates(home).length + home.html.times.length > 0) return [7, "has a date, but no modified date"];
  return home.headers.lastModified ? [5, "only Last-Modified"] : [0, "no date"];
}
