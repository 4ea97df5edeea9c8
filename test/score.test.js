import { expect, test } from "vitest";
import { serve } from "./support/server.js";
import { audit, home, page, SITE, site } from "./support/site.js";

const robots = (text) => ({ "robots.txt": text });
const marked = (content) => ({ "index.html": home("", { head: `<meta name="robots" content="${content}">` }) });
const refusing = {
  intercept: (request, response) => request.headers["user-agent"].includes("GPTBot") && response.writeHead(403).end(),
};

test.for([
  ["bot-access", 15, {}, { host: {} }],
  ["bot-access", 0, {}, { host: refusing }],
  ["bot-access", null, {}],
  ["robots-txt", 15, robots("")],
  ["robots-txt", 0, robots(null)],
  ["robots-txt", null, {}, { siteUrl: `${SITE}help/` }],
  ["ai-crawlers", 15, robots("User-agent: GPTBot\nDisallow: /private")],
  ["ai-crawlers", 10, robots("User-agent: *\nDisallow: /private")],
  ["ai-crawlers", 7, robots("User-agent: CCBot\nDisallow: /")],
  ["ai-crawlers", 0, robots("User-agent: *\nDisallow: /")],
  ["ai-crawlers", null, robots("User-agent: *\nDisallow: /"), { environment: "preview" }],
  ["sitemap", 0, { "sitemap.xml": SITE }],
  ["llms-txt", 0, { "llms.txt": "# No links" }],
  ["llms-txt", 0, { "llms.txt": "Hello\n\n# Late\n\n[a](./)" }],
  ["llms-txt", 15, { "llms.txt": `\ufeff# Shop\n${SITE}` }],
  ["meta-robots", 8, marked("noai")],
  ["meta-robots", 0, marked("noindex")],
  ["meta-robots", null, marked("noindex"), { environment: "preview" }],
  ["freshness", 7, { "index.html": page('<time datetime="2026-01-01">Then</time>') }],
  [
    "freshness",
    5,
    { "index.html": page() },
    { host: { headers: { "last-modified": "Thu, 01 Jan 2026 00:00:00 GMT" } } },
  ],
  ["freshness", 0, { "index.html": page() }],
])("%s gives %s", async ([id, points, changes, { host, ...options } = {}]) => {
  const { score } = await audit(host ? (await serve(site(changes), host)).url : site(changes), options);
  expect(score.checkpoints.find((checkpoint) => checkpoint.id === id).points).toBe(points);
});

test("the total is scaled over what could be judged", async () => {
  const { score, crawlers } = await audit(site(robots("User-agent: CCBot\nDisallow: /")));
  expect(score.total).toBe(Math.round((77 / 85) * 100));
  expect(crawlers.filter(({ allowed }) => !allowed)).toEqual([{ agent: "CCBot", purpose: "training", allowed: false }]);
});
