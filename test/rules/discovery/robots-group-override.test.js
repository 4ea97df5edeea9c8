import { ruleCases } from "../../support/rule-cases.js";

ruleCases("discovery/robots-group-override", {
  fires: [
    [
      "a named Allow",
      { "robots.txt": "User-agent: *\nDisallow: /admin/\n\nUser-agent: GPTBot\nAllow: /" },
      { is: "P2 GPTBot may read /admin/", at: ["robots.txt:2", "robots.txt:4"] },
    ],
  ],
  quiet: [
    [
      "the disallows repeated",
      { "robots.txt": "User-agent: *\nDisallow: /admin/\n\nUser-agent: GPTBot\nAllow: /\nDisallow: /admin/" },
    ],
    ["an allow list", { "robots.txt": "User-agent: *\nDisallow: /\n\nUser-agent: GPTBot\nAllow: /" }],
    ["nothing to drop", { "robots.txt": "User-agent: *\nDisallow:\n\nUser-agent: GPTBot\nAllow: /" }],
  ],
});
