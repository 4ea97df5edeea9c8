import { derived } from "../collections.ts";
import { canonicalOf, linkBaseOf } from "../site/documents.ts";
import { found, type Page, type Site } from "../site/site.ts";
import { isIndexable } from "./access.ts";

/** Pages that differ from the home page and yet name it as their canonical, when there are enough to blame the layout. */
export const pagesPointingHome = derived((site: Site): Set<Page> => {
  const { home } = site;
  const pointing = site.pages.filter((page) => {
    const canonical = canonicalOf(page);
    if (!home || page === home || !canonical || !isIndexable(site, page) || page.url.includes("?")) return false;
    const isCopy =
      page.html.titles[0]?.value === home.html.titles[0]?.value &&
      page.html.headings[0]?.value === home.html.headings[0]?.value;
    return !isCopy && found(site.lookup(canonical.value, linkBaseOf(page)), "page") === home;
  });
  return new Set(pointing.length >= 2 ? pointing : []);
});

/** A page that asks to be indexed at its own address. */
export function standsForItself(site: Site, page: Page): boolean {
  const canonical = canonicalOf(page);
  const isOwn = !canonical || found(site.lookup(canonical.value, linkBaseOf(page)), "page") === page;
  return isOwn && isIndexable(site, page) && !page.url.includes("?");
}

export function differsBySlash(a: string, b: string): boolean {
  return `${a}/` === b || `${b}/` === a;
}
