import { groupBy, unique, uniqueBy } from "../../collections.ts";
import { type Crawler, CRAWLERS, policyFor } from "../../site/crawlers.ts";
import { barring, robotsOf } from "../../site/policy.ts";
import { pathOf } from "../../site/routes.ts";
import { found, type Site } from "../../site/site.ts";
import { groupsNaming, type Robots } from "../../surfaces/robots.ts";
import { listOf } from "../../wording.ts";
import { isAllowed, isIndexable, previewBan } from "../access.ts";
import { listedInSitemap, offersOf } from "../offers.ts";
import { isUtility } from "../published.ts";
import { at, defineRule } from "../rule.ts";

const namesOf = (crawlers: Crawler[]) => unique(crawlers.map(({ agent }) => agent));

export const crawlerDisallowed = defineRule({
  id: "discovery/crawler-disallowed",
  severity: "P1",
  summary: "robots.txt lets search and user crawlers read what the site offers",
  guide: {
    why: "Assistants cite what their search and user crawlers can fetch. It is P0 when all of them are barred from the home page, or when robots.txt goes against `crawlers:`. It is P2 for a page that looks barred on purpose: a sign-in page, or a noindex page that is not in the sitemap.",
    quiet:
      "Opting out of training, unless `crawlers:` says allow, a page that llms.txt names as one not to use, and a preview that blocks everything.",
    before: "User-agent: GPTBot\nUser-agent: OAI-SearchBot\nDisallow: /",
    after: "User-agent: GPTBot\nDisallow: /",
    how: "Edit the cited line. Cloudflare's managed robots.txt adds lines at the edge: change those in its dashboard.",
  },
  *check({ site, settings }) {
    const file = robotsOf(site);
    const ban = previewBan(site);
    if (file && ban)
      yield {
        unchecked: {
          url: file.url,
          reason: "blocks the whole preview, as previews often do, so that block was not judged",
        },
      };

    const unblocked = CRAWLERS.filter(
      ({ agent, purpose, scored }) => scored && settings.crawlers[purpose] === "block" && isAllowed(site, agent),
    );
    if (unblocked.length > 0) {
      yield {
        cause: "not blocked",
        faults: namesOf(unblocked),
        severity: "P0",
        message: `robots.txt allows ${listOf(namesOf(unblocked))}, which the config says to block`,
        fix: "Add a group for each with `Disallow: /`, or change `crawlers:`.",
        evidence: [
          file ? at(file, { line: 1, quote: file.opening }) : { url: new URL("/robots.txt", site.url).href, quote: "" },
        ],
      };
    }
    if (!file) return;

    const policyOf = (crawler: Crawler) => policyFor(settings.crawlers, crawler);
    const wanted = CRAWLERS.filter((crawler) => policyOf(crawler) === "allow");
    const barsAll = wanted.every(({ agent }) => barring(site, agent));
    const bars = barsOf(site, file.robots, wanted).filter(({ rule }) => !ban || (rule !== ban && !barsAll));
    for (const [pattern, same] of groupBy(bars, ({ rule }) => rule.value)) {
      const crawlers = unique(same.flatMap((bar) => bar.crawlers));
      const paths = unique(same.map(({ url }) => pathOf(url)));
      const barsHome = same.some(({ url }) => url === site.url);
      const againstConfig = crawlers.some(({ purpose }) => settings.crawlers[purpose] === "allow");
      const isMeant = same.every((bar) => bar.isMeant);
      const who = crawlers.length === wanted.length ? "every AI search and user crawler" : listOf(namesOf(crawlers));
      yield {
        cause: pattern,
        faults: [...namesOf(crawlers), ...(barsHome ? [] : paths)],
        severity: isMeant ? "P2" : againstConfig || (barsHome && barsAll) ? "P0" : "P1",
        message: `robots.txt bars ${who} from ${barsHome ? "the home page" : `${listOf(paths)}, which llms.txt or the sitemap offers`}`,
        fix: barsHome
          ? "Remove the line. If it is meant, set `crawlers:` to block, or pass --env preview for a preview."
          : "Narrow the rule, or stop listing those pages.",
        evidence: uniqueBy(same, ({ rule }) => rule).map(({ rule }) => at(file, rule)),
      };
    }
  },
});

function barsOf(site: Site, robots: Robots, wanted: Crawler[]) {
  const urls = unique([site.url, ...[...offersOf(site).keys()].map(({ url }) => url)]);
  // A page that is noindex too, or of no use to a reader, was put out of search on purpose.
  const isMeant = (url: string) => {
    const page = found(site.lookup(url), "page");
    return (
      page && page !== site.home && (isUtility(page) || (!isIndexable(site, page) && !listedInSitemap(site).has(page)))
    );
  };
  const alike = groupBy(wanted, ({ agent }) =>
    groupsNaming(robots, agent)
      .map(({ agents }) => agents[0]?.line)
      .join(),
  );
  return [...alike.values()].flatMap((crawlers) =>
    urls.flatMap((url) => {
      const rule = barring(site, crawlers[0].agent, url);
      return rule ? [{ rule, url, crawlers, isMeant: isMeant(url) }] : [];
    }),
  );
}
