import { ruleCases } from "../../support/rule-cases.js";
import { page } from "../../support/site.js";

const ENGLISH = "<footer><p>Write to us at any time</p></footer>";
const german = (footer) => page(`<p>Willkommen an Bord</p>${footer}`, { lang: "de", title: "Hafen" });
const both = (footer) => ({ "index.html": page(`<p>Welcome aboard</p>${ENGLISH}`), "de/index.html": german(footer) });

ruleCases("structure/translation-gap", {
  fires: [
    ["a missing page", { ...both(""), "a.html": page() }, { is: "P2 missing in de", at: ["a.html:4"] }],
    ["a footer left in English", both(ENGLISH), { is: "P2 left in another language" }],
  ],
  quiet: [
    ["translated whole", both("<footer><p>Schreiben Sie uns jederzeit</p></footer>")],
    [
      "a code of three letters",
      { ...both(""), "fil/index.html": page("<p>Maligayang pagdating</p>", { lang: "fil" }) },
    ],
    ["posts", { ...both(""), "blog/a.html": page() }],
    ["a language with only a landing page", { ...both(""), "a.html": page(), "b.html": page(), "c.html": page() }],
  ],
});
