import { llmsOf, sitemapEntriesOf } from "../rules/offers.ts";
import { linkBaseOf } from "../site/documents.ts";
import { routeIn } from "../site/routes.ts";
import { found, type Page, type Site } from "../site/site.ts";
import { muteAt } from "../surfaces/passage.ts";
import { PLACEHOLDER } from "./descriptions.ts";

const MATERIAL =
  /\/(?:assets|_?static|vendor|demos?|examples?|samples?|templates?|fixtures?|mock-?ups?|prototypes?|tests?|te?mp)(?:\/|$)/i;

export function hasPlaceholder({ html }: Page): boolean {
  return html.passages.some((passage) => {
    const blank = passage.role !== "code" && PLACEHOLDER.exec(passage.text);
    return blank && !muteAt(passage, blank.index, blank.index + blank[0].length);
  });
}

/**
 * Demos and templates that lie in the folder but are no part of the site: nothing leads to them, and they lead nowhere
 * in it. What llmo wrote does not count as a lead, or one run would decide the next.
 */
export function straysOf(site: Site, isGenerated: (file: string | undefined) => boolean): Set<Page> {
  const pagesAt = (hrefs: string[], base: string) =>
    hrefs.flatMap((href) => found(site.lookup(href, base), "page") ?? []);
  const linksOf = (page: Page) =>
    pagesAt(
      page.html.anchors.map(({ href }) => href),
      linkBaseOf(page),
    );
  const llms = llmsOf(site);
  const ownSitemaps = new Set(site.sitemaps.filter(({ file }) => !isGenerated(file)));
  const reached = new Set([
    ...(site.home ? [site.home] : []),
    ...(llms && !isGenerated(llms.file)
      ? pagesAt(
          llms.markdown.links.map(({ href }) => href),
          llms.url,
        )
      : []),
    ...sitemapEntriesOf(site).flatMap(({ file, loc }) => (ownSitemaps.has(file) ? pagesAt([loc.value], file.url) : [])),
  ]);
  for (const page of reached) for (const other of linksOf(page)) reached.add(other);
  return new Set(
    site.pages.filter(
      (page) =>
        !reached.has(page) &&
        (MATERIAL.test(routeIn(site, page.url)) || hasPlaceholder(page)) &&
        !linksOf(page).some((other) => reached.has(other)),
    ),
  );
}
