import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, llms, page, SITE, sitemap } from "../../support/site.js";

const founded = (text, lang) => ({
  "index.html": home(
    `${jsonLd({ "@type": "Organization", name: "Harbour", foundingDate: "2016-03-01" })}<p>${text}</p>`,
    { lang },
  ),
});
const post = (body, head = "") => ({
  "blog/a.html": page(body, { head: jsonLd({ "@type": "BlogPosting", datePublished: "2026-03-02T23:00:00Z" }) + head }),
});
const event = (startDate) => jsonLd({ "@type": "Event", name: "Spring Regatta", startDate });
const modified = (entity) => ({
  "log.html": page(jsonLd(entity)),
  "sitemap.xml": sitemap(`<loc>${SITE}log.html</loc><lastmod>2025-06-01</lastmod>`),
});

ruleCases("coherence/date", {
  fires: [
    ["the founding year", founded("Harbour was founded in 2014."), { is: "P1 founding year" }],
    ["the founding year in Japanese", founded("2014年に設立しました。", "ja"), { is: "P1 founding year" }],
    [
      "a meta tag",
      post("", '<meta property="article:published_time" content="2026-04-10">'),
      { is: "P1 publication date" },
    ],
    ["the byline", post("<p>Published on March 9, 2026</p>"), { is: "P1 publication date" }],
    ["the twin", { ...post(""), "blog/a.md": "---\ndate: 2026-02-01\n---\n# A" }, { is: "P1 publication date" }],
    [
      "an event",
      { "index.html": home(event("2027-05-08")), "llms.txt": llms("Spring Regatta: 15 May 2027") },
      { is: "P1 Spring Regatta" },
    ],
    ["lastmod", { "sitemap.xml": sitemap(`<loc>${SITE}</loc><lastmod>2025-06-01</lastmod>`) }, { is: "P2 lastmod" }],
  ],
  quiet: [
    ["a lastmod from a later build", modified({ "@type": "Article", dateModified: "2025-02-01" })],
    [
      "the modified date of a post that a page lists",
      modified({ "@type": "Blog", blogPost: { "@type": "BlogPosting", dateModified: "2025-09-01" } }),
    ],
    ["the same year", founded("Founded in 2016 by two sailors.")],
    ["someone else's founding", founded("The mill at Tregony, founded in 1890, grinds the flour.")],
    ["a time zone", post("<p>Published 3 March 2026</p>")],
    ["a day and month in either order", post("<p>Posted 03/02/2026</p>")],
    ["a recurring event", { "index.html": home(event("2027-05-08") + event("2027-06-12")) }],
  ],
});
