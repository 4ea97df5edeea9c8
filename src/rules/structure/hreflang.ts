import { append, memoize, type Some } from "../../collections.ts";
import { linkBaseOf, relationsOf } from "../../site/documents.ts";
import { routeOf } from "../../site/routes.ts";
import { type Doc, found, type Page, type Site } from "../../site/site.ts";
import type { Alternate } from "../../surfaces/sitemap.ts";
import { standsForItself } from "../canonicals.ts";
import { deadDrafts } from "../dead/drafts.ts";
import { sitemapEntriesOf } from "../offers.ts";
import { languageOfPage, primaryLanguage } from "../published.ts";
import { at, defineRule } from "../rule.ts";

/** An hreflang link of a page, and the document that holds it: the page or a sitemap. */
type Declared = Alternate & { doc: Doc; target: Page | undefined };

const isLanguageTag = memoize((tag: string): boolean => {
  const [, language, region] = /^([a-z]{2,3})(?:-[a-z]{4})?(?:-([a-z]{2}|\d{3}))?$/i.exec(tag) ?? [];
  const isKnown = (type: "language" | "region", code: string) =>
    new Intl.DisplayNames("en", { type, fallback: "none" }).of(code) !== undefined;
  // "UK" and "EU" have names, but are not country codes.
  return (
    language !== undefined &&
    isKnown("language", language) &&
    (!region || (isKnown("region", region.toUpperCase()) && !/^(?:uk|eu)$/i.test(region)))
  );
});

export const hreflang = defineRule({
  id: "structure/hreflang",
  severity: "P1",
  summary: "hreflang links lead to the right translation, and back",
  guide: {
    why: "Search engines ignore an hreflang link whose target is dead, in another language or does not link back, and then show the wrong language.",
    quiet: "`x-default`, and targets on other hosts.",
    before: '<link rel="alternate" hreflang="jp" href="/ja/not-translated/">',
    after: '<link rel="alternate" hreflang="ja" href="/ja/pricing/">',
    how: "List only the translations that exist, and the same list on each of them and in the sitemap.",
  },
  *check(context) {
    const { site } = context;
    yield* deadDrafts(context, "structure/hreflang", {
      fix: "List only the translations that exist.",
    });
    const declared = alternatesOf(site);
    for (const [page, links] of declared) {
      if (!standsForItself(site, page)) continue;
      for (const link of links) {
        const { doc, target, hreflang: code } = link;
        const place = { faults: [`${routeOf(page.url)} ${code}`], evidence: [at(doc, link)] };
        const isDefault = code.toLowerCase() === "x-default";
        const back = target && declared.get(target);
        const listed = links.find(
          (other) =>
            other.doc !== doc &&
            other.hreflang.toLowerCase() === code.toLowerCase() &&
            other.target &&
            other.target !== target,
        );
        if (!isDefault && !isLanguageTag(code)) {
          yield {
            ...place,
            faults: [code],
            cause: "code",
            message: `hreflang="${code}" is not a language code`,
            fix: "Use a language, and a country after a hyphen if needed: ja, en-GB.",
          };
        } else if (!target || isDefault || target === page) {
          continue;
        } else if (listed) {
          yield {
            ...place,
            message: "A page and the sitemap give different addresses for one translation",
            fix: "Build both from the same list.",
            evidence: [at(doc, link), at(listed.doc, listed)],
          };
        } else if (![undefined, primaryLanguage(code)].includes(languageOfPage(target))) {
          // A target that calls itself by this code has a wrong `lang`, which `structure/locale` reports.
          if (back?.some((own) => own.target === target && own.hreflang === code)) continue;
          yield {
            ...place,
            message: "An hreflang link leads to a page in another language",
            fix: "Point it at the translation, or correct the target's lang.",
            evidence: [at(doc, link), at(target, target.html.lang)],
          };
        } else if (standsForItself(site, target) && !back?.some((own) => own.target === page || !own.target)) {
          yield {
            ...place,
            message: "An hreflang link's target does not link back",
            fix: "Give each translation the same list of hreflang links.",
          };
        }
      }
    }
  },
});

function alternatesOf(site: Site): Map<Page, Some<Declared>> {
  const declared = new Map<Page, Some<Declared>>();
  const add = (page: Page, doc: Doc, link: Alternate) =>
    append(declared, page, { ...link, doc, target: found(site.lookup(link.value, linkBaseOf(doc)), "page") });
  for (const page of site.pages) {
    for (const { hreflang: code, ...link } of relationsOf(page))
      if (code && link.rel.includes("alternate") && !link.type) add(page, page, { ...link, hreflang: code });
  }
  for (const { file, loc, alternates } of sitemapEntriesOf(site)) {
    const page = alternates.length > 0 && found(site.lookup(loc.value, file.url), "page");
    if (page) for (const link of alternates) add(page, file, link);
  }
  return declared;
}
