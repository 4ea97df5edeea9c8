import { ruleCases } from "../../support/rule-cases.js";
import { answer } from "../../support/server.js";
import { page, SITE } from "../../support/site.js";

ruleCases("discovery/robots-txt", {
  fires: [
    ["missing", { "robots.txt": null }, { is: "P2 There is no robots.txt" }],
    ["HTML", { "robots.txt": page("Oops") }, { is: "P1 is an HTML page" }],
    [
      "a wrong type",
      {},
      {
        host: { intercept: answer("/robots.txt", 200, { "content-type": "application/json" }, "User-agent: *") },
        is: "P1 application/json",
      },
    ],
    ["a server error", {}, { host: { intercept: answer("/robots.txt", 503) }, is: "P0 server error" }],
    [
      "a relative sitemap",
      { "robots.txt": "User-agent: *\nSitemap: /sitemap.xml" },
      { is: "P1 not a full URL", at: ["robots.txt:2"] },
    ],
    [
      "a typo",
      { "robots.txt": "User-agent: *\nDissallow: /x" },
      { is: 'P1 "Disallow:" seems meant', at: ["robots.txt:2"] },
    ],
    ["a missing colon", { "robots.txt": "User-agent: *\nDisallow /x" }, { is: 'P1 "Disallow:" seems meant' }],
    ["under a base path", {}, { siteUrl: `${SITE}help/`, is: "P2 under the base path" }],
  ],
  quiet: [
    ["empty", { "robots.txt": "" }],
    [
      "unknown fields",
      {
        "robots.txt":
          "User-agent: *\nContent-Signal: ai-train=no\nLicense: https://x.example/l.xml\nCrawl-delay: 2\nHost: a",
      },
    ],
    ["upper case and CR line ends", { "robots.txt": "USER-AGENT: *\rDISALLOW: /x\r" }],
    [
      "unreachable",
      {},
      { host: { intercept: (request) => request.url === "/robots.txt" && request.socket.destroy() } },
    ],
  ],
});
