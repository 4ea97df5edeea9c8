import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, llms, page } from "../../support/site.js";

const shown = (heading, names) =>
  `<h2>${heading}</h2>${names.map((name) => `<div><h3>${name}</h3><p>Ask us.</p></div>`).join("")}`;
const lists = (heading, onPage, inLlms) => ({
  "index.html": home(shown(heading, onPage)),
  "llms.txt": llms(`## ${heading}\n\n${inLlms.map((name) => `- ${name}: ask us`).join("\n")}`),
});
const THREE = ["Hull cleaning", "Sail repair", "Winter storage"];

ruleCases("coherence/catalog", {
  fires: [
    [
      "a service that was dropped",
      lists("Our services", [...THREE, "Engine checks"], [...THREE, "Boat hire"]),
      { is: 'P1 "Boat hire"' },
    ],
    [
      "a plan that is left out",
      lists("Plans", ["Starter", "Team", "Fleet"], ["Starter", "Team"]),
      { is: 'P1 "Fleet"' },
    ],
    [
      "an OfferCatalog",
      {
        "index.html": home(
          shown("Services", THREE) +
            jsonLd({
              "@type": "OfferCatalog",
              itemListElement: [...THREE, "Boat hire"].map((name) => ({ "@type": "Offer", itemOffered: { name } })),
            }),
        ),
      },
      { is: 'P1 "Boat hire"' },
    ],
    [
      "a list that may be a selection",
      lists("Services", [...THREE, "Engine checks"], THREE),
      { is: 'P2 "Engine checks"' },
    ],
    [
      "a service that only JSON-LD still describes",
      {
        ...lists("Services", THREE, [...THREE, "Boat hire"]),
        "about.html": page(
          jsonLd({ "@type": "Organization", name: "Harbour", description: "A yard with boat hire by the day." }),
        ),
      },
      { is: 'P2 "Boat hire"' },
    ],
    [
      "a plan with no Offer, which may have no price",
      {
        "index.html": home(
          shown("Plans", ["Starter", "Team", "Fleet"]) +
            jsonLd({ "@type": "Product", offers: ["Starter", "Team"].map((name) => ({ "@type": "Offer", name })) }),
        ),
      },
      { is: 'P2 "Fleet"' },
    ],
  ],
  quiet: [
    ["another order and wording", lists("Services", THREE, ["Storage in winter", "Sail repairs", "Hull cleaning"])],
    ["lists of different things", lists("Services", THREE, ["Lessons", "Charter", "Regattas"])],
  ],
});
