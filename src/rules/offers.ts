import { derived } from "../collections.ts";
import { type Doc, found, type Lookup, type MarkdownFile, type Page, type Site } from "../site/site.ts";

export function llmsOf(site: Site): MarkdownFile | undefined {
  return found(site.lookup("llms.txt"), "markdown");
}

export const sitemapEntriesOf = derived((site: Site) =>
  site.sitemaps
    .filter(({ sitemap }) => sitemap.format !== "sitemapindex")
    .flatMap((file) => file.sitemap.entries.map((entry) => ({ file, ...entry }))),
);

export type Offer = "home" | "llms.txt" | "sitemap";

/** The documents that a site puts forward for crawlers, each with the strongest way in which it does. */
export const offersOf = derived((site: Site): Map<Doc, Offer> => {
  const offers = new Map<Doc, Offer>();
  const offer = (lookup: Lookup, by: Offer) => {
    if (lookup.state === "found" && !offers.has(lookup.doc)) offers.set(lookup.doc, by);
  };
  offer(site.lookup("./"), "home");
  const llms = llmsOf(site);
  for (const { href } of llms?.markdown.links ?? []) offer(site.lookup(href, llms?.url), "llms.txt");
  for (const { loc, file } of sitemapEntriesOf(site)) offer(site.lookup(loc.value, file.url), "sitemap");
  return offers;
});

export function offeredPages(site: Site): [Page, Offer][] {
  const offers = offersOf(site);
  return site.pages.flatMap((page): [Page, Offer][] => {
    const offer = offers.get(page);
    return offer ? [[page, offer]] : [];
  });
}

/** How a dead address answered, to follow "it". */
export function howMissing({ status, fallback }: Extract<Lookup, { state: "missing" }>): string {
  return fallback ? "answers with the page that every unknown path gets" : `answers ${status}`;
}
