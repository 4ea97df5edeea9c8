import { ruleCases } from "../../support/rule-cases.js";
import { home } from "../../support/site.js";

const tags = (name, ...values) => ({
  "index.html": home("", { head: values.map((value) => `<meta property="${name}" content="${value}">`).join("\n") }),
});

ruleCases("structure/duplicate-meta", {
  fires: [
    [
      "two og:type values",
      tags("og:type", "website", "article"),
      { is: "P1 two values for og:type", at: ["index.html:7", "index.html:8"] },
    ],
    ["equal values", tags("og:type", "website", "website"), { is: "P2 repeats og:type" }],
  ],
  quiet: [
    ["several images", tags("og:image", "https://cdn.example/a.png", "https://cdn.example/b.png")],
    ["a title in SVG", { "index.html": home("<svg><title>Logo</title></svg>") }],
  ],
});
