import { ruleCases } from "../../support/rule-cases.js";
import { page, sitemap } from "../../support/site.js";

const listing = (...paths) => ({ "sitemap.xml": sitemap("/", ...paths) });

ruleCases("discovery/sitemap-entry", {
  fires: [
    ["dead entries", listing("/a", "/b"), { is: "P1 does not exist", at: ["sitemap.xml:4", "sitemap.xml:5"] }],
    ["a redirect", { ...listing("/old"), _redirects: "/old / 301" }, { is: "P1 redirects" }],
    [
      "a refresh stub",
      { ...listing("/old/"), "old/index.html": '<meta http-equiv="refresh" content="0; url=/">' },
      { is: "P1 redirects" },
    ],
    [
      "another canonical",
      { ...listing("/a.html"), "a.html": page("", { canonical: "/a" }) },
      { is: "P1 names another as canonical", at: ["sitemap.xml:4", "a.html:6"] },
    ],
    ["a page left out", { "a.html": page() }, { is: "P2 leaves out" }],
  ],
  quiet: [
    [
      "a page that is new in the preview",
      { ...listing("/new/"), "new/index.html": page("", { canonical: "/new/" }) },
      { host: {}, environment: "preview" },
    ],
    ["only the slash", { ...listing("/a"), "a/index.html": page("", { canonical: "/a/" }) }],
    [
      "noindex, error and duplicate pages left out",
      {
        "a.html": page("", { head: '<meta name="robots" content="noindex">' }),
        "404.html": page(),
        "b.html": page("", { canonical: "/" }),
      },
    ],
    ["a non-ASCII path", { ...listing("/café/"), "café/index.html": page() }],
  ],
});
