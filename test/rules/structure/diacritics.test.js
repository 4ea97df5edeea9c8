import { ruleCases } from "../../support/rule-cases.js";
import { page } from "../../support/site.js";

const SPANISH = "Pida más información sobre los días de atención en el teléfono de la oficina del puerto.";
const spanish = (body) => ({ "es.html": page(body, { lang: "es" }) });
const stripped = SPANISH.normalize("NFD").replace(/\p{M}/gu, "");

ruleCases("structure/diacritics", {
  fires: [["lost accents", spanish(`<p>${stripped}</p>`), { is: "P2 lost the accents", at: ["es.html:11"] }]],
  quiet: [
    ["accents", spanish(`<p>${SPANISH}</p>`)],
    ["code and short text", spanish(`<pre>${stripped}</pre><p>Mas informacion</p>`)],
    [
      "an English fallback",
      spanish("<p>This page has not been translated yet, so it is shown in the first language.</p>".repeat(12)),
    ],
    [
      "filler text",
      {
        "fr.html": page(
          "<p>Lorem ipsum dolor sit amet, consectetur adipiscing elit, pellentesque elementum dignissim.</p>".repeat(
            12,
          ),
          { lang: "fr" },
        ),
      },
    ],
  ],
});
