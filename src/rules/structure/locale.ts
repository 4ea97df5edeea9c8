import { linkBaseOf, relationsOf } from "../../site/documents.ts";
import { found } from "../../site/site.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, isArticle } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { onPage, primaryLanguage, publishedOf } from "../published.ts";
import { defineRule } from "../rule.ts";

export const locale = defineRule({
  id: "structure/locale",
  severity: "P1",
  summary: "A page's language tags agree",
  guide: {
    why: "A layout often fixes `og:locale` or `lang` to the first language, so every translation claims to be in it.",
    quiet: "Differences of region, and a WebSite's `inLanguage`.",
    before: '<html lang="ja"> <meta property="og:locale" content="en_US">',
    after: '<html lang="ja"> <meta property="og:locale" content="ja_JP">',
    how: "Set `lang`, `og:locale` and `inLanguage` from the page's one locale.",
  },
  *check({ site }) {
    for (const page of publishedOf(site)) {
      const { lang, jsonLd } = page.html;
      const own = relationsOf(page).flatMap((link) =>
        link.hreflang &&
        link.hreflang !== "x-default" &&
        found(site.lookup(link.value, linkBaseOf(page)), "page") === page
          ? { ...link, value: link.hreflang }
          : [],
      );
      const described = entitiesIn(jsonLd).filter(
        (entity) => !entity.parent && (isArticle(entity) || entity.types.some((type) => type.endsWith("Page"))),
      );
      const tags: [string, Spot[]][] = [
        ["lang", lang ? [lang] : []],
        ["own hreflang", own],
        ["og:locale", metasNamed(page.html, "og:locale")],
        ["inLanguage", described.flatMap(({ literals }) => literals.get("inLanguage") ?? [])],
      ];
      const [first, ...others] = tags
        .map(([name, spots]) => ({ name, spots: spots.filter(({ value }) => /^[a-z]{2,3}(?:[-_]|$)/i.test(value)) }))
        .filter(({ spots }) => spots.length > 0);
      const languages = first?.spots.map(({ value }) => primaryLanguage(value)) ?? [];
      const odd = others.find(({ spots }) => !spots.some(({ value }) => languages.includes(primaryLanguage(value))));
      if (!first || !odd) continue;
      // The page's own address shows which tag is the stuck one.
      const isFirstWrong =
        odd.name === "own hreflang" || odd.spots.some(({ value }) => page.url.includes(`/${primaryLanguage(value)}/`));
      yield {
        ...onPage(page, ...odd.spots, ...first.spots),
        cause: isFirstWrong ? first.name : odd.name,
        message: `A page's ${odd.name} is ${odd.spots[0]?.value}, but its ${first.name} is ${first.spots[0]?.value}`,
        fix: "Set both from the page's own language.",
      };
    }
  },
});
