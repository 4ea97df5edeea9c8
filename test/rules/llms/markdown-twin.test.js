import { ruleCases } from "../../support/rule-cases.js";
import { llms, page } from "../../support/site.js";

const declaring = (href) => ({
  "learn/index.html": page("", { head: `<link rel="alternate" type="text/markdown" href="${href}">` }),
});

const strayed = { "llms.txt": llms("[Fares](/fares.md)"), "fares.md": "# Fares" };

ruleCases("llms/markdown-twin", {
  fires: [
    [
      "an undeclared twin in another folder",
      { ...strayed, "docs/fares.html": page("", { title: "Fares" }) },
      { is: "P2 such as /docs/fares.md", at: ["docs/fares.html:4", "fares.md:1"] },
    ],

    [
      "at another address",
      { ...declaring("/learn/index.md"), "learn.md": "# Learn" },
      { is: "P1 such as /learn.md", at: ["learn/index.html:7"] },
    ],
    ["HTML", { ...declaring("/learn.md"), "learn.md": page("Wrapped") }, { is: "P1 is an HTML page" }],
    [
      "in a Link header",
      { _headers: '/\n  Link: </index.md>; rel="alternate"; type="text/markdown"' },
      { is: "P1 does not exist" },
    ],
  ],
  quiet: [
    ["a file that only shares a title", { ...strayed, "docs/prices.html": page("", { title: "Fares" }) }],

    [
      "served through a rewrite",
      { ...declaring("/learn.md"), "learn.md.gen": "# Learn", _redirects: "/learn.md /learn.md.gen 200" },
    ],
    ["chosen by Accept", declaring("/learn/")],
    ["undeclared", { "learn.html": page() }],
  ],
});
