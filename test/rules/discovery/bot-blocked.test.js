import { ruleCases } from "../../support/rule-cases.js";

const refusing = (agent, status, headers = {}) => ({
  host: {
    intercept: (request, response) =>
      request.headers["user-agent"].includes(agent) && response.writeHead(status, headers).end(),
  },
});

ruleCases("discovery/bot-blocked", {
  fires: [
    [
      "403 for one crawler",
      {},
      { ...refusing("OAI-SearchBot", 403), is: "P1 OAI-SearchBot. This was an imitation", at: ["/", "/llms.txt"] },
    ],
    [
      "a challenge",
      {},
      { ...refusing("PerplexityBot", 429, { "x-vercel-mitigated": "challenge" }), is: "P1 PerplexityBot" },
    ],
    ["a login", {}, { ...refusing("Claude-User", 302, { location: "/login?next=/" }), is: "P1 Claude-User" }],
  ],
  quiet: [
    ["an open site", {}, { host: {} }],
    ["a directory", {}],
    ["a token that never fetches", {}, refusing("Google-Extended", 403)],
    [
      "a crawler that robots.txt also blocks",
      { "robots.txt": "User-agent: GPTBot\nDisallow: /" },
      refusing("GPTBot", 403),
    ],
    ["a purpose that the config blocks", {}, { ...refusing("CCBot", 403), config: "crawlers: { training: block }" }],
    ["a passing server error", {}, refusing("GPTBot", 500)],
  ],
});
