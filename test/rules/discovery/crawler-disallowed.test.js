import { ruleCases } from "../../support/rule-cases.js";
import { llms, page, SITE, sitemap } from "../../support/site.js";

const robots = (text) => ({ "robots.txt": text });
const all = robots("User-agent: *\nDisallow: /");
const staff = { ...robots("User-agent: *\nDisallow: /staff"), "staff.html": page() };
const training = robots("User-agent: GPTBot\nUser-agent: CCBot\nDisallow: /");

ruleCases("discovery/crawler-disallowed", {
  fires: [
    ["everything", all, { is: "P0 every AI search and user crawler from the home page", at: ["robots.txt:2"] }],
    [
      "one search crawler",
      robots("User-agent: *\nAllow: /\n\nUser-agent: perplexitybot\nDisallow: /"),
      { is: "P1 PerplexityBot", at: ["robots.txt:5"] },
    ],
    [
      "a listed page",
      { ...robots("User-agent: *\nDisallow: /guide"), "guide.html": page(), "sitemap.xml": sitemap("/", "/guide") },
      { is: "P1 /guide, which" },
    ],
    [
      "a page that is noindex too",
      {
        ...staff,
        "staff.html": page("", { head: '<meta name="robots" content="noindex">' }),
        "llms.txt": llms("[A](/staff)"),
      },
      { is: "P2 /staff" },
    ],
    [
      "a page whose entry has a negation",
      { ...staff, "llms.txt": llms("- [Staff](/staff): We never close") },
      { is: "P1 /staff" },
    ],
    ["training, against the config", training, { config: "crawlers: { training: allow }", is: "P0 GPTBot and CCBot" }],
    [
      "an allowed crawler that the config blocks",
      training,
      { config: "crawlers: { training: block }", is: "P0 allows ClaudeBot" },
    ],
    [
      "one crawler on a preview",
      robots("User-agent: Claude-User\nDisallow: /"),
      { environment: "preview", is: "P1 Claude-User" },
    ],
  ],
  quiet: [
    ["a page under a warning heading", { ...staff, "llms.txt": llms("## Do not cite\n\n- [Staff](/staff)") }],
    ["a page in a warning line", { ...staff, "llms.txt": llms(`Disallow: ${SITE}staff`) }],
    ["training opt-outs", training],
    ["a whole preview", all, { environment: "preview" }],
    ["an unlisted page", { ...robots("User-agent: *\nDisallow: /admin"), "admin.html": page() }],
    ["Allow and Disallow of one path", robots("User-agent: *\nDisallow: /\nAllow: /")],
    [
      "a block that the config accepts",
      robots("User-agent: PerplexityBot\nDisallow: /"),
      { config: "crawlers: { search: any }" },
    ],
  ],
});
