import { ruleCases } from "../../support/rule-cases.js";
import { gzipSync } from "node:zlib";
import { page, SITE, sitemap } from "../../support/site.js";

const none = { "sitemap.xml": null, "robots.txt": "" };
const index = (name) => `<sitemapindex><sitemap><loc>${SITE}${name}</loc></sitemap></sitemapindex>`;
const dated = (date) => ({ "sitemap.xml": sitemap(`<loc>${SITE}</loc><lastmod>${date}</lastmod>`) });

ruleCases("discovery/sitemap", {
  fires: [
    ["none", none, { is: "P1 no sitemap" }],
    ["HTML", { ...none, "sitemap.xml": page() }, { is: "P1 is an HTML page" }],
    ["robots.txt names a dead one", { "sitemap.xml": null }, { is: "P1 answers 404", at: ["robots.txt:4"] }],
    ["a dead member of an index", { "sitemap.xml": index("gone.xml") }, { is: "P1 /sitemap.xml names a sitemap" }],
    [
      "a bare ampersand",
      { "sitemap.xml": sitemap("/", `<loc>${SITE}?a=1&b=2</loc>`) },
      { is: "P1 not a valid sitemap" },
    ],
    ["another root element", { "sitemap.xml": "<pages/>" }, { is: "P1 root element is <pages>" }],
    ["a bad lastmod", dated("03/04/2026"), { is: "P1 lastmod", at: ["sitemap.xml:3"] }],
    [
      "too many entries",
      { "sitemap.xml": sitemap(...Array(50_001).fill(`<loc>${SITE}</loc>`)) },
      { is: "P1 50,001 entries" },
    ],
  ],
  quiet: [
    ["gzip", { ...none, "sitemap.xml.gz": gzipSync(sitemap("/")) }],
    ["text", { ...none, "robots.txt": `Sitemap: ${SITE}urls.txt`, "urls.txt": `${SITE}\n` }],
    [
      "an index under a base path",
      { ...none, "robots.txt": null, "sitemap-index.xml": index("docs/s0.xml"), "s0.xml": sitemap("/docs/") },
      { siteUrl: `${SITE}docs/` },
    ],
    [
      "extensions",
      { "sitemap.xml": sitemap(`<loc>${SITE}</loc><image:image><image:loc>x.png</image:loc></image:image>`) },
    ],
    ["a blank line first", { "sitemap.xml": `\n${sitemap("/")}` }],
    ["a full timestamp", dated("2026-01-05T10:00:00.000+01:00")],
    ["one on another host", { ...none, "robots.txt": "Sitemap: https://cdn.example/s.xml" }],
  ],
});
