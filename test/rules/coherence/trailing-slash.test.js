import { ruleCases } from "../../support/rule-cases.js";
import { home, page, sitemap } from "../../support/site.js";

const linking = (href) => ({ "index.html": home(`<a href="${href}">A</a>`), "a/index.html": page() });

ruleCases("coherence/trailing-slash", {
  fires: [
    [
      "a link and a sitemap entry",
      { ...linking("/a"), "sitemap.xml": sitemap("/", "/a") },
      { is: "P2 lack the final slash", at: ["index.html:11", "sitemap.xml:4"] },
    ],
    [
      "a slash too many",
      { ...linking("/a/"), "vercel.json": '{ "trailingSlash": false }' },
      { is: "P2 have a final slash" },
    ],
  ],
  quiet: [
    ["the served form", linking("/a/")],
    ["a host that serves both", { ...linking("/a"), "vercel.json": "{}" }],
  ],
});
