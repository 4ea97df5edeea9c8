import { derived } from "../../collections.ts";
import { isLegalPage } from "../../facts/topics.ts";
import { routeOf } from "../../site/routes.ts";
import { found, type Page, type Site } from "../../site/site.ts";
import { listOf } from "../../wording.ts";
import { isIndexable, previewNoindex, restrictionsOf } from "../access.ts";
import { entriesOf, indexOf } from "../llms/entries.ts";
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
    why: "`noindex` takes a page out of the search indexes that assistants answer from. It is P1 for a page that only the sitemap lists. For a page in llms.txt it is P2 where it looks meant: on a legal page, for one crawler only, or when the entry says `noindex`, unless the sitemap lists it too. `nofollow`, `nosnippet`, `noai` and `noimageai` are P2.",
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
          const looksMeant = cause === "llms.txt" && (!mark.forAll || isMeant(site, page));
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

/** Sites keep their small print out of search on purpose, and still tell assistants where it is. */
function isMeant(site: Site, page: Page): boolean {
  return isLegalPage(routeOf(page.url)) || toldOf(site).has(page);
}

const toldOf = derived((site: Site) => {
  const index = indexOf(site);
  const entries = index ? entriesOf(index).filter(({ text }) => /noindex/i.test(text)) : [];
  return new Set(entries.map(({ href }) => found(site.lookup(href, index?.url), "page")));
});

const sitemapPagesOf = derived(
  (site: Site) =>
    new Set(sitemapEntriesOf(site).map(({ file, loc }) => found(site.lookup(loc.value, file.url), "page"))),
);
