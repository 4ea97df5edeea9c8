import { ruleCases } from "../../support/rule-cases.js";
import { jsonLd, page } from "../../support/site.js";

const japanese = (head) => ({ "ja/a.html": page("", { lang: "ja", head }) });
const og = (locale) => `<meta property="og:locale" content="${locale}">`;

ruleCases("structure/locale", {
  fires: [
    ["a stuck og:locale", japanese(og("en_US")), { is: "P1 og:locale is en_US, but its lang is ja" }],
    ["inLanguage", japanese(jsonLd({ "@type": "WebPage", inLanguage: "en" })), { is: "P1 inLanguage" }],
    [
      "a stuck lang, seen in two ways",
      {
        "de/a.html": page("", { head: og("de_DE") }),
        "de/b.html": page("", { head: '<link rel="alternate" hreflang="de" href="/de/b">' }),
      },
      { is: "P1 its lang is en" },
    ],
  ],
  quiet: [
    [
      "regions and aliases",
      {
        "a.html": page("", { lang: "en-GB", head: og("en_US") }),
        "b.html": page("", { lang: "no", head: og("nb_NO") }),
      },
    ],
    ["the WebSite's language", japanese(jsonLd({ "@type": "WebSite", inLanguage: "en" }))],
  ],
});
