import { countWhile, derived } from "../collections.ts";
import { fold } from "../facts/text/fold.ts";
import { type Doc, found, type Lookup, type MarkdownFile, type Page, type Site } from "../site/site.ts";
import type { MarkdownLink } from "../surfaces/markdown.ts";
import type { Passage } from "../surfaces/passage.ts";

export function llmsOf(site: Site): MarkdownFile | undefined {
  return found(site.lookup("llms.txt"), "markdown");
}

export const sitemapEntriesOf = derived((site: Site) =>
  site.sitemaps
    .filter(({ sitemap }) => sitemap.format !== "sitemapindex")
    .flatMap((file) => file.sitemap.entries.map((entry) => ({ file, ...entry }))),
);

const KEEP_OUT =
  /\b(?:(?:do|must|should|shall|may) ?n[o']t|not (?:to|for|be)|never|avoid|exclu|disallow|blocked|off.limits|private|internal|no-?index|nicht|ne pas|no (?:usar|indexar|citar)|nao|non (?:usare|indicizzare))|не |禁止|不要|請勿|请勿|非公開|しないで/;

/** Without the pages that it names as ones not to use: under such a heading or lead-in, or as a bare address in such a line. */
function offeredLinksOf({ markdown: { links, passages } }: MarkdownFile): MarkdownLink[] {
  const warns = (text = "") => KEEP_OUT.test(fold(text).replace(/\S*\/\S*/g, ""));
  return links.filter(({ line, title }) => {
    const at = countWhile(passages, (passage) => passage.line <= line) - 1;
    const own = passages[at];
    const leadIn = own?.role === "item" ? leadInsOf(passages)[at] : undefined;
    return !warns(own?.headings.slice(1).at(-1)) && !warns(leadIn) && !(title === undefined && warns(own?.text));
  });
}

/** For each item of a list, the sentence that ends in a colon before the list. */
const leadInsOf = derived((passages: Passage[]) => {
  let leadIn: string | undefined;
  return passages.map(({ role, text }) =>
    role === "item" ? leadIn : (leadIn = /[^.。]*[:：]$/.exec(text.slice(-200))?.[0]),
  );
});

export type Offer = "home" | "llms.txt" | "sitemap";

/** The documents that a site puts forward for crawlers, each with the strongest way in which it does. */
export const offersOf = derived((site: Site): Map<Doc, Offer> => {
  const offers = new Map<Doc, Offer>();
  const offer = (lookup: Lookup, by: Offer) => {
    if (lookup.state === "found" && !offers.has(lookup.doc)) offers.set(lookup.doc, by);
  };
  offer(site.lookup("./"), "home");
  const llms = llmsOf(site);
  for (const { href } of llms ? offeredLinksOf(llms) : []) offer(site.lookup(href, llms?.url), "llms.txt");
  for (const { loc, file } of sitemapEntriesOf(site)) offer(site.lookup(loc.value, file.url), "sitemap");
  return offers;
});

export const listedInSitemap = derived(
  (site: Site): Set<Doc> =>
    new Set(
      sitemapEntriesOf(site).flatMap(({ file, loc }) => {
        const result = site.lookup(loc.value, file.url);
        return result.state === "found" ? result.doc : [];
      }),
    ),
);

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
