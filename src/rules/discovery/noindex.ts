import { isLegalPage } from "../../facts/text/topics.ts";
import { routeIn, routeOf } from "../../site/routes.ts";
import type { Page } from "../../site/site.ts";
import { listOf } from "../../wording.ts";
import { type Directive, isIndexable, previewNoindex, restrictionsOf } from "../access.ts";
import { listedInSitemap, offeredPages, offersOf } from "../offers.ts";
import { isUtility } from "../published.ts";
import { at, type Context, type Draft, defineRule } from "../rule.ts";

const FEWEST_FOR_MOST = 4;
const ON_SITE = "Remove noindex. If this is a preview, pass --env preview.";
const ON_PAGE = "Remove noindex, or stop listing the page.";
const IN_LLMS = "A page that llms.txt offers is marked noindex";
const IN_SITEMAP = "A page that the sitemap lists is marked noindex";

export const noindex = defineRule({
  id: "discovery/noindex",
  severity: "P0",
  summary: "Pages that the site offers may be indexed",
  guide: {
    why: "`noindex` takes a page out of the search indexes that assistants answer from. It is P0 on the home page or on most pages. It is P1 for a page in the sitemap, and for one in llms.txt that could be indexed in the baseline. It is P2 for any other page in llms.txt, for a sign-in or thank-you page, and for `nofollow`, `nosnippet`, `noai` and `noimageai`.",
    quiet: "Error pages, redirect stubs, unlisted pages, a search page, and a preview that is noindex as a whole.",
    before: '<meta name="robots" content="noindex">',
    after: '<meta name="robots" content="index">',
    how: "Look in the layout and in the host's headers (`_headers`, `vercel.json`). If the page should stay hidden, take it out of llms.txt and the sitemap.",
  },
  *check(context) {
    const { site } = context;
    if (previewNoindex(site).length > 0) {
      yield {
        unchecked: {
          url: site.url,
          reason: "is noindex as a whole preview, as previews often are, so that was not judged",
        },
      };
    }
    const pages = offeredPages(site).flatMap(([page]) => (routeOf(page.url).endsWith("/search") ? [] : page));
    const hidden = pages.filter((page) => restrictionsOf(site, page).some((mark) => mark.noindex && mark.forAll));
    const isMost = hidden.length >= FEWEST_FOR_MOST && hidden.length > Math.max(pages.length, site.pages.length) / 2;
    for (const page of pages) {
      for (const mark of restrictionsOf(site, page)) {
        if (mark.noindex) yield { ...verdictOn(context, page, mark, isMost), evidence: [at(page, mark)] };
        else if (mark.limits.length > 0 && isIndexable(site, page)) {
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

function verdictOn({ site, former }: Context, page: Page, mark: Directive, isMost: boolean): Omit<Draft, "evidence"> {
  const severity = mark.forAll ? "P0" : "P1";
  // The same tag as the home page's comes from the same layout or header.
  if (site.home && restrictionsOf(site, site.home).some(({ quote }) => quote === mark.quote))
    return { severity, message: "The home page is marked noindex", fix: ON_SITE };
  const isListed = listedInSitemap(site).has(page);
  const faults = [routeOf(page.url)];
  const formerly = () => [IN_LLMS, IN_SITEMAP].map(causeOf);
  if (isMost && mark.forAll)
    return { faults, formerly, severity, message: "Most pages are marked noindex", fix: ON_SITE };
  const wasIndexable = former?.indexable.has(routeIn(site, page.url));
  // Small print that both list is the sitemap's fault: assistants may still be told where it is.
  const isSmallPrint = isListed && (!mark.forAll || isLegalPage(routeOf(page.url)));
  return {
    faults,
    severity: (isListed || wasIndexable) && !isUtility(page) ? "P1" : "P2",
    message: offersOf(site).get(page) === "llms.txt" && !isSmallPrint ? IN_LLMS : IN_SITEMAP,
    fix: ON_PAGE,
  };
}

const causeOf = (cause: string) => ({ rule: "discovery/noindex", cause });
