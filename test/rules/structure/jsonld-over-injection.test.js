import { ruleCases } from "../../support/rule-cases.js";
import { jsonLd, page } from "../../support/site.js";

const onEach = (dataOf) =>
  Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.html`, page(jsonLd(dataOf(name)))]));

ruleCases("structure/jsonld-over-injection", {
  fires: [
    [
      "one FAQ on most pages",
      onEach(() => ({ "@type": "FAQPage", mainEntity: [{ "@type": "Question", name: "Why?" }] })),
      { is: "P2 FAQPage is on 3 of 4 pages" },
    ],
  ],
  quiet: [
    ["an Organization", onEach(() => ({ "@type": "Organization", name: "Harbour" }))],
    ["an article of its own on each", onEach((name) => ({ "@type": "Article", headline: name }))],
  ],
});
