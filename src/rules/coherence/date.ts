import { daysBetween, isoDay } from "../../facts/kinds/calendar.ts";
import { routeOf } from "../../site/routes.ts";
import { found, type Page } from "../../site/site.ts";
import { entitiesIn } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { draftOf } from "../conflicts.ts";
import { modifiedDates } from "../dates.ts";
import { sitemapEntriesOf } from "../offers.ts";
import { ownConflicts } from "../precedence.ts";
import { at, defineRule } from "../rule.ts";

export const date = defineRule({
  id: "coherence/date",
  severity: "P1",
  summary: "A founding, publication or event date is the same everywhere",
  guide: {
    why: "Text, JSON-LD, meta tags and twins often take a date from different places. A page that says it changed after its `lastmod` in the sitemap is P2: crawlers take the sitemap's word, and do not come back for the change.",
    quiet:
      "A day's difference that a time zone explains, events that recur, and a later `lastmod`, which a new build or layout explains.",
    before: 'about:   Founded in 2014\nJSON-LD: "foundingDate": "2016"',
    after: 'about:   Founded in 2014\nJSON-LD: "foundingDate": "2014"',
    how: "Take every form of a date from the same front matter or data field.",
  },
  *check(context) {
    const { site } = context;
    const conflicts = ownConflicts(context, ["date"]);
    const published = conflicts.filter(({ key }) => key.startsWith("published"));
    for (const conflict of conflicts) {
      const draft = draftOf(context.site, conflict, "Decide which date is right, and write it in every place.");
      // When many pages have it, the template is the cause.
      const isTemplate = published.length > 2 && published.includes(conflict);
      yield isTemplate
        ? {
            ...draft,
            cause: "published",
            faults: [conflict.key],
            message: `${draft.message}. ${published.length - 1} more pages differ in the same way`,
          }
        : draft;
    }
    for (const { file, loc, lastmod } of sitemapEntriesOf(site)) {
      const page = lastmod && found(site.lookup(loc.value, file.url), "page");
      const listed = lastmod && isoDay(lastmod.value);
      if (!page || !listed) continue;
      const stated = ownModifiedDates(page);
      const [first] = stated;
      if (!first || !stated.every(({ value }) => isWellAfter(isoDay(value) ?? "", listed))) continue;
      yield {
        faults: [routeOf(page.url)],
        severity: "P2",
        message: "A page's modified date is not its lastmod in the sitemap",
        fix: "Take both from the date on which the content last changed.",
        evidence: [at(page, first), at(file, lastmod)],
      };
    }
  },
});

/** Without the dates of what the page only lists or cites. */
function ownModifiedDates(page: Page): Spot[] {
  const others = entitiesIn(page.html.jsonLd)
    .filter(({ parent, property }) => parent && !property?.startsWith("mainEntity"))
    .flatMap(({ literals }) => literals.get("dateModified") ?? []);
  return modifiedDates(page).filter((spot) => !others.includes(spot));
}

/** By more than a time zone explains. */
function isWellAfter(day: string, other: string): boolean {
  return day > other && daysBetween(day, other) > 1;
}
