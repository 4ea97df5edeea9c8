import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, isArticle } from "../../surfaces/json-ld.ts";
import { standsForItself } from "../canonicals.ts";
import { modifiedDates, publishedDates } from "../dates.ts";
import { at, defineRule } from "../rule.ts";

/** Today is already tomorrow somewhere. */
const TIME_ZONES = 36 * 3600 * 1000;

export const freshness = defineRule({
  id: "discovery/freshness",
  severity: "P2",
  summary: "The home page and articles say when they last changed",
  guide: {
    why: "When two sources disagree, a date is how an assistant can tell which is current.",
    before: '{ "@type": "BlogPosting", "datePublished": "2026-01-12" }',
    after: '{ "@type": "BlogPosting", "datePublished": "2026-01-12", "dateModified": "2026-03-02" }',
    how: "Set `dateModified` in JSON-LD, or `article:modified_time`, from front matter or the last commit. The time of the build says nothing.",
  },
  *check({ site, now }) {
    const fix = "Add dateModified to its JSON-LD, or an article:modified_time meta tag.";
    for (const page of site.pages) {
      const { html } = page;
      const modified = modifiedDates(page);
      const published = publishedDates(page);
      for (const date of [...modified, ...published]) {
        if (/^\d{4}-/.test(date.value) && Date.parse(date.value) > now.getTime() + TIME_ZONES) {
          yield {
            message: "A page is dated in the future",
            fix: "Use the date on which it was published or changed.",
            evidence: [at(page, date)],
          };
        }
      }
      if (modified.length > 0) continue;
      const article =
        entitiesIn(html.jsonLd).some((entity) => !entity.parent && isArticle(entity)) ||
        metasNamed(html, "article:published_time").length > 0;
      const evidence = [at(page, { ...(published[0] ?? html.titles[0]), value: undefined })];
      if (page === site.home) yield { message: "The home page has no modified date", fix, evidence };
      else if (article && standsForItself(site, page))
        yield { message: "An article has no modified date", fix, evidence };
    }
  },
});
