import { daysBetween, isoDay } from "../../facts/kinds/calendar.ts";
import { routeOf } from "../../site/routes.ts";
import { found } from "../../site/site.ts";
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
    why: "Text, JSON-LD, meta tags and twins often take a date from different places. A modified date that differs from the sitemap's `lastmod` is P2.",
    quiet: "A day's difference that a time zone explains, and events that recur.",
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
      const [first, ...others] = page ? modifiedDates(page) : [];
      if (
        !page ||
        !listed ||
        !first ||
        ![first, ...others].every(({ value }) => daysBetween(isoDay(value) ?? "", listed) > 1)
      )
        continue;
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
