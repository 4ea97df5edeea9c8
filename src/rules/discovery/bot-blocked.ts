import { unique } from "../../collections.ts";
import { barring } from "../../site/policy.ts";
import { listOf } from "../../wording.ts";
import { defineRule } from "../rule.ts";

export const botBlocked = defineRule({
  id: "discovery/bot-blocked",
  severity: "P1",
  summary: "AI crawlers get the same answer as any other visitor",
  guide: {
    why: "A firewall or bot filter can turn crawlers away although robots.txt invites them. llmo only imitates their User-Agent, so a firewall that checks IP addresses may still admit the real ones.",
    quiet:
      "Directories, names that exist only in robots.txt, such as Google-Extended, and crawlers that robots.txt or `crawlers:` blocks on purpose.",
    before: "GET /  (User-Agent: OAI-SearchBot)  403",
    after: "GET /  (User-Agent: OAI-SearchBot)  200",
    how: "On Cloudflare, allow them in AI Crawl Control. On Vercel, set the AI Bots ruleset to log. Elsewhere, look for User-Agent rules in the server's config.",
  },
  *check({ site, settings }) {
    const wanted = site.imitations.filter(
      ({ crawler, url }) =>
        settings.crawlers[crawler.purpose] !== "block" &&
        (site.environment === "preview" || !barring(site, crawler.agent, url)),
    );
    for (const { url, detail, outcome } of wanted) {
      if (outcome === "unknown") yield { unchecked: { url, reason: `${detail} when asked as an AI crawler` } };
    }
    const refused = wanted.filter(({ outcome }) => outcome === "refused");
    const agents = unique(refused.map(({ crawler }) => crawler.agent));
    if (agents.length === 0) return;
    yield {
      cause: "refused",
      hosting: true,
      faults: agents,
      message: `The site turns away requests that name ${listOf(agents)}. This was an imitation: a firewall may admit the real crawler`,
      fix: "Check the firewall's bot rules, and allow the crawlers that you want. Set `crawlers:` to block if this is meant.",
      evidence: refused.map(({ crawler, url, detail }) => ({
        url,
        quote: `as ${crawler.agent}: ${detail}`,
        value: crawler.agent,
      })),
    };
  },
});
