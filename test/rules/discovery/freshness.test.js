import { ruleCases } from "../../support/rule-cases.js";
import { jsonLd, page } from "../../support/site.js";

const post = (fields) => ({
  "post.html": page("", { head: jsonLd({ "@type": "BlogPosting", datePublished: "2026-01-02", ...fields }) }),
});

ruleCases("discovery/freshness", {
  fires: [
    ["an undated home page", { "index.html": page() }, { is: "P2 The home page" }],
    ["an article", post(), { is: "P2 An article" }],
    ["the future", post({ dateModified: "2999-01-01" }), { is: "P2 future" }],
  ],
  quiet: [
    [
      "a meta tag",
      { "index.html": page("", { head: '<meta property="article:modified_time" content="2026-01-02">' }) },
    ],
    ["a dated article", post({ dateModified: "2026-01-03" })],
    ["an ordinary page", { "a.html": page() }],
  ],
});
