import { groupBy, sortBy } from "../../collections.ts";
import { topicsOf } from "../../facts/text/topics.ts";
import type { Page } from "../../site/site.ts";
import type { Passage } from "../../surfaces/passage.ts";
import { clip, listOf } from "../../wording.ts";
import { standsForItself } from "../canonicals.ts";
import { languageOfPage, onPage, publishedOf } from "../published.ts";
import { defineRule } from "../rule.ts";

/** A language that has this share of the site's pages is meant to have them all. */
const MOSTLY = 0.5;
const FEWEST_WORDS = 5;

export const translationGap = defineRule({
  id: "structure/translation-gap",
  severity: "P2",
  summary: "Each language has every page, header and footer",
  guide: {
    why: "An assistant that answers in one language reads that language's pages, and misses what they lack.",
    quiet: "Posts and changelogs, languages with only a few pages, and fallback pages that are wholly untranslated.",
    before: "/pricing/  /ja/pricing/\n/security/",
    after: "/pricing/  /ja/pricing/\n/security/ /ja/security/",
    how: "Translate the page, and take the header's and footer's text from the locale's strings.",
  },
  *check({ site }) {
    const topics = topicsOf(site);
    const pages = publishedOf(site).filter(
      (page) => languageOfPage(page) && standsForItself(site, page) && topics.ofPage(page).standing !== "past",
    );
    const families = [...groupBy(pages, (page) => topics.ofPage(page).id).values()];
    const translated = families.filter((family) => new Set(family.map(languageOfPage)).size > 1);
    const has = (family: Page[], code: string | undefined) => family.some((page) => languageOfPage(page) === code);
    const languages = [...groupBy(pages, languageOfPage).keys()].filter(
      (code) => translated.filter((family) => has(family, code)).length >= families.length * MOSTLY,
    );

    for (const family of site.complete && languages.length > 1 ? families : []) {
      const absent = languages.filter((code) => !has(family, code));
      if (absent.length > 0)
        yield {
          ...onPage(family[0]),
          cause: "missing",
          message: `A page is missing in ${listOf(absent.map(String))}`,
          fix: "Translate it, unless it is meant for one audience.",
        };
    }
    for (const family of translated) {
      const [original, ...others] = sortBy(
        family,
        (page) => Number(languageOfPage(page) !== (site.home && languageOfPage(site.home))),
        ({ url }) => url.length,
      );
      for (const page of others.filter((other) => original && languageOfPage(other) !== languageOfPage(original))) {
        const left = original && leftOver(page, original);
        if (left)
          yield {
            ...onPage(page, { value: left.zone, line: left.line, quote: clip(left.text) }),
            message: "A translated page's header or footer was left in another language",
            fix: "Take its text from the locale's strings.",
          };
      }
    }
  },
});

/** The longest passage of a header or footer that is word for word the original's, on a page whose body is translated. */
function leftOver(page: Page, original: Page): Passage | undefined {
  const prose = ({ html }: Page, zones: string[]) =>
    html.passages.filter(
      ({ zone, role, text }) => zones.includes(zone) && role !== "code" && /\p{Ll}{3}|\p{Lo}{2}/u.test(text),
    );
  const copied = (zones: string[]) => {
    const theirs = new Set(prose(original, zones).map(({ text }) => text));
    const own = prose(page, zones);
    const same = own.filter(({ text }) => theirs.has(text));
    return { same, share: same.length / own.length };
  };
  if (!(copied(["main"]).share < 0.5)) return undefined;
  const frames = [copied(["footer"]), copied(["header", "nav"])].filter(({ same, share }) => {
    const words = same.flatMap(({ text }) => (/©|copyright/i.test(text) ? [] : (text.match(/\p{L}+/gu) ?? [])));
    return share >= 0.9 && words.length >= FEWEST_WORDS;
  });
  return sortBy(frames[0]?.same ?? [], ({ text }) => -text.length)[0];
}
