import { ruleCases } from "../../support/rule-cases.js";
import { jsonLd, page } from "../../support/site.js";

const ORG = { "@type": "Organization", "@id": "#org", name: "Harbour" };

ruleCases("structure/jsonld-missing", {
  fires: [
    ["none", { "index.html": page() }, { is: "P2 names no Organization" }],
    ["no @id", { "index.html": page(jsonLd({ ...ORG, "@id": undefined })) }, { is: "P2 no @id" }],
    [
      "only in schema.json",
      { "index.html": page(), ".well-known/schema.json": JSON.stringify(ORG) },
      { is: "P2 No page carries" },
    ],
  ],
  quiet: [
    ["inside @graph", { "index.html": page(jsonLd({ "@graph": [ORG] })) }],
    ["a kind of business", { "index.html": page(jsonLd({ ...ORG, "@type": "Dentist", telephone: "1" })) }],
    ["a block that does not parse", { "index.html": page('<script type="application/ld+json">{,}</script>') }],
  ],
});
