import { derived } from "../../collections.ts";
import { isLegalPage } from "../../facts/text/topics.ts";
import { routeOf } from "../../site/routes.ts";
import { found, type Site } from "../../site/site.ts";
import { listOf } from "../../wording.ts";
import { isIndexable, previewNoindex, restrictionsOf } from "../access.ts";
import { offeredPages, sitemapEntriesOf } from "../offers.ts";
import { at, defineRule } from "../rule.ts";

const OFFERED = {
  home: { severity: "P0", message: "The home page is marked noindex" },
  "llms.txt": { severity: "P0", message: "A page that llms.txt offers is marked noindex" },
  sitemap: { severity: "P1", message: "A page that the sitemap lists is marked noindex" },
} as const;

export const noindex = defineRule({
  id: "discovery/noindex",
  severity: "P0",
  summary: "Pages that the site offers may be indexed",
  guide: {
    why: "`noindex` takes a page out of the search indexes that assistants answer from. It is P1 for a page that only the sitemap lists. For a page in llms.txt it is P2 where it looks meant: on a legal page or for one crawler only, unless the sitemap lists it too. `nofollow`, `nosnippet`, `noai` and `noimageai` are P2.",
    quiet: "Error pages, redirect stubs, unlisted pages, and a preview that is noindex as a whole.",
    before: '<meta name="robots" content="noindex">',
    after: '<meta name="robots" content="index">',
    how: "Look in the layout and in the host's headers (`_headers`, `vercel.json`). If the page should stay hidden, take it out of llms.txt and the sitemap.",
  },
  *check({ site }) {
    if (previewNoindex(site).length > 0) {
      yield {
        unchecked: {
          url: site.url,
          reason: "is noindex as a whole preview, as previews often are, so that was not judged",
        },
      };
    }
    const pages = offeredPages(site);
    const homeMarks = site.home ? restrictionsOf(site, site.home).filter((mark) => mark.noindex) : [];
    for (const [page, offer] of pages) {
      for (const mark of restrictionsOf(site, page)) {
        if (mark.noindex) {
          // The same tag as the home page's comes from the same layout or header.
          const cause = homeMarks.some(({ quote }) => quote === mark.quote) ? "home" : offer;
          // Sites keep their small print out of search on purpose, and still tell assistants where it is.
          const looksMeant = cause === "llms.txt" && (!mark.forAll || isLegalPage(routeOf(page.url)));
          yield {
            ...(!looksMeant
              ? OFFERED[cause]
              : sitemapPagesOf(site).has(page)
                ? OFFERED.sitemap
                : { ...OFFERED[cause], severity: "P2" }),
            faults: cause === "home" ? [] : [routeOf(page.url)],
            fix:
              cause === "home"
                ? "Remove noindex. If this is a preview, pass --env preview."
                : "Remove noindex, or stop listing the page.",
            evidence: [at(page, mark)],
          };
        } else if (mark.limits.length > 0 && isIndexable(site, page)) {
          yield {
            severity: "P2",
            message: `${listOf(mark.limits)} limits how assistants may use a page that the site offers`,
            fix: "Remove it, unless it is meant.",
            evidence: [at(page, mark)],
          };
        }
      }
    }
  },
});

const sitemapPagesOf = derived(
  (site: Site) =>
    new Set(sitemapEntriesOf(site).map(({ file, loc }) => found(site.lookup(loc.value, file.url), "page"))),
);
