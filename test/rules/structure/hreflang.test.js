import { ruleCases } from "../../support/rule-cases.js";
import { page, SITE, sitemap } from "../../support/site.js";

const links = (map) =>
  Object.entries(map)
    .map(([code, href]) => `<link rel="alternate" hreflang="${code}" href="${href}">`)
    .join("");
const BOTH = { en: "/a", ja: "/ja/a" };
const pair = (english, japanese = english, lang = "ja") => ({
  "a.html": page("", { head: links(english) }),
  "ja/a.html": page("", { lang, head: links(japanese) }),
});
const listed = (href) => ({
  "sitemap.xml": sitemap("/", `<loc>${SITE}a</loc><xhtml:link rel="alternate" hreflang="ja" href="${SITE}${href}"/>`),
});

ruleCases("structure/hreflang", {
  fires: [
    ["dead", pair({ ...BOTH, de: "/de/a" }), { is: "P1 does not exist" }],
    ["no return link", pair(BOTH, {}), { is: "P1 does not link back", at: ["a.html:7"] }],
    ["a country for a language", pair({ en: "/a", jp: "/ja/a" }), { is: 'P1 "jp" is not a language code' }],
    ["en-UK", pair({ "en-UK": "/a", ja: "/ja/a" }), { is: "P1 en-UK" }],
    ["a target in another language", pair(BOTH, { en: "/a" }, "de"), { is: "P1 in another language" }],
    [
      "the sitemap disagrees",
      { ...pair(BOTH), ...listed("ja/b"), "ja/b.html": page("", { lang: "ja" }) },
      { is: "P1 different addresses" },
    ],
  ],
  quiet: [
    [
      "x-default, scripts and regions",
      pair({ ...BOTH, "x-default": "/", "zh-Hant-TW": "https://other.example/", "es-419": "https://other.example/es" }),
    ],
    ["the return link is in the sitemap", { ...pair({}, BOTH), ...listed("ja/a") }],
  ],
});
