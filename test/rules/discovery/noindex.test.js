import { ruleCases } from "../../support/rule-cases.js";
import { home, llms, page, site, sitemap } from "../../support/site.js";

const marked = (content, name = "robots") => ({ head: `<meta name="${name}" content="${content}">` });
const hidden = { "a.html": page("", marked("noindex")) };
const header = { headers: { "x-robots-tag": "noindex" } };

ruleCases("discovery/noindex", {
  fires: [
    [
      "the home page",
      { "index.html": home("", marked("NONE", "ROBOTS")) },
      { is: "P0 The home page", at: ["index.html:7"] },
    ],
    [
      "a header on every page",
      { "a.html": page(), "sitemap.xml": sitemap("/", "/a") },
      { host: header, is: "P0 The home page", at: ["/", "/a"] },
    ],
    ["a page in llms.txt", { ...hidden, "llms.txt": llms("[A](/a)") }, { is: "P2 llms.txt offers" }],
    [
      "a page in llms.txt that the baseline let be indexed",
      { ...hidden, "llms.txt": llms("[A](/a)") },
      { baseline: site({ "a.html": page() }), is: "P1 llms.txt offers" },
    ],
    [
      "most pages",
      {
        ...Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}.html`, hidden["a.html"]])),
        "sitemap.xml": sitemap("/", "/a", "/b", "/c", "/d"),
      },
      { is: "P0 Most pages" },
    ],
    [
      "the home page for one crawler",
      { "index.html": home("", marked("noindex", "bingbot")) },
      { is: "P1 The home page" },
    ],
    [
      "a thank-you page in the sitemap",
      { "thank-you.html": hidden["a.html"], "sitemap.xml": sitemap("/", "/thank-you") },
      { is: "P2 the sitemap lists" },
    ],
    ["a page in the sitemap", { ...hidden, "sitemap.xml": sitemap("/", "/a") }, { is: "P1 the sitemap lists" }],
    [
      "one page of a preview",
      { ...hidden, "llms.txt": llms("[A](/a)") },
      { host: header, environment: "preview", is: "P2 llms.txt offers", at: ["/a:7"] },
    ],
    ["nosnippet", { "index.html": home("", marked("index, nosnippet")) }, { is: "P2 nosnippet" }],
    [
      "a legal page",
      { "privacy.html": hidden["a.html"], "llms.txt": llms("[Privacy](/privacy)") },
      { is: "P2 llms.txt offers" },
    ],
    [
      "one crawler only",
      { "a.html": page("", marked("noindex", "bingbot")), "llms.txt": llms("[A](/a)") },
      { is: "P2 llms.txt offers" },
    ],
    [
      "a legal page that the sitemap lists too",
      { "terms.html": hidden["a.html"], "llms.txt": llms("[Terms](/terms)"), "sitemap.xml": sitemap("/", "/terms") },
      { is: "P1 the sitemap lists" },
    ],
  ],
  quiet: [
    ["an unlisted page", hidden],
    ["a search page", { "search.html": hidden["a.html"], "sitemap.xml": sitemap("/", "/search") }],
    ["a property", { "index.html": home("", { head: '<meta property="robots" content="noindex">' }) }],
    ["a page that llms.txt warns of", { ...hidden, "llms.txt": llms("Please do not cite these:\n\n- [A](/a)") }],
    ["a whole preview by header", {}, { host: header, environment: "preview" }],
    ["a whole preview by meta", { "index.html": home("", marked("noindex, nofollow")) }, { environment: "preview" }],
    ["max-image-preview:none", { "index.html": home("", marked("max-image-preview:none")) }],
    ["another crawler's header", {}, { host: { headers: { "x-robots-tag": "otherbot: noindex" } } }],
  ],
});
