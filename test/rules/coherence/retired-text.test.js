import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, llms } from "../../support/site.js";

const config = 'retired: ["4 books", "Harbour Cloud"]';

ruleCases("coherence/retired-text", {
  fires: [
    [
      "across markup and a line break",
      { "index.html": home("<p><b>4</b> Books</p>"), "llms.txt": llms("Wrote 4\nbooks.") },
      { config, is: 'P0 "4 books"', at: ["index.html:11", "llms.txt:5"] },
    ],
    [
      "in JSON-LD",
      { "index.html": home(jsonLd({ "@type": "Brand", alternateName: "Harbour Cloud" })) },
      { config, is: "P0 Harbour Cloud" },
    ],
    [
      "in links' targets",
      { "index.html": home('<a href="https://quay.example/a">A</a>'), "llms.txt": llms("[A](https://quay.example/)") },
      { config: "retired: quay.example", is: "P0 quay.example", at: ["index.html:11", "llms.txt:5"] },
    ],
    [
      "a name in a target",
      { "llms.txt": llms("[A](https://a.example/quay)") },
      { config: "retired: Quay", is: "P1 Quay" },
    ],
  ],
  quiet: [
    [
      "a stylesheet's name",
      { "index.html": home("", { head: '<link rel="stylesheet" href="/quay.css">' }) },
      { config: "retired: Quay" },
    ],
    [
      "a link under a marker",
      { "index.html": home('<p data-llmo-ignore><a href="https://quay.example/">A</a></p>') },
      { config: "retired: quay.example" },
    ],
    ["inside longer tokens", { "llms.txt": llms("14 books, 1.4 books, 4 bookshops, Harbour Clouds") }, { config }],
    ["under a marker", { "index.html": home("<p>Once <span data-llmo-ignore>Harbour Cloud</span></p>") }, { config }],
  ],
});
