import { ruleCases } from "../../support/rule-cases.js";
import { llms, page } from "../../support/site.js";

const pages = (folder, count, lang) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}/p${index}.html`, page("", { lang })]));
const listing = (folder) => ({
  "llms.txt": llms([0, 1, 2, 3, 4].map((index) => `- [A](/${folder}/p${index}): a`).join("\n")),
});

ruleCases("llms/coverage", {
  fires: [
    [
      "few entries on a larger site",
      { ...pages("docs", 12), "llms.txt": "# Harbour\n\n- [Home](./)" },
      { is: "P2 1 link for a site of 13 pages" },
    ],
    [
      "a main section",
      { ...pages("docs", 5), ...pages("api", 5), ...listing("docs") },
      { is: "P2 no entry for /api/" },
    ],
    [
      "a language",
      { ...pages("docs", 5), ...pages("fr/docs", 5, "fr"), ...listing("docs") },
      { is: "P2 no entry for the fr pages" },
    ],
    ["no pricing.md", {}, { config: "paid: true", is: "P2 /pricing.md" }],
  ],
  quiet: [
    ["a selection", { ...pages("docs", 30), ...pages("blog", 9), ...listing("docs") }],
    [
      "translations of a listed page",
      {
        "a.html": page(),
        "fr/a.html": page("", { lang: "fr" }),
        "pl/a.html": page("", { lang: "pl" }),
        "llms.txt": llms("[A](/a)"),
      },
    ],
    ["an index of bundles", pages("docs", 12)],
    ["pricing.md", { "pricing.md": "# Prices" }, { config: "paid: true" }],
  ],
});
