import { derived, unique } from "../collections.ts";
import { linkBaseOf, ownAddressesOf, textLengthOf } from "../site/documents.ts";
import { isWithheld } from "../site/policy.ts";
import { routeIn, routeOf } from "../site/routes.ts";
import type { Doc, Page, Site } from "../site/site.ts";
import { UNFILLED } from "../surfaces/json-ld.ts";
import type { Spot } from "../surfaces/position.ts";
import { isIndexable } from "./access.ts";
import { offersOf } from "./offers.ts";
import { at, type Draft } from "./rule.ts";

const BLANK = /\{[{%$]|<%/;

/**
 * The pages that are meant for readers. One that nothing offers is a partial if it has no title, and a template if its
 * head has blanks, or if it has blanks elsewhere and no page links to it.
 */
export const publishedOf = derived((site: Site): Page[] =>
  site.pages.filter((page) => {
    const { titles, lang, anchors, jsonLd } = page.html;
    if (offersOf(site).has(page)) return true;
    const isTemplate =
      [...titles, ...ownAddressesOf(page)].some(({ value }) => BLANK.test(value) || value.includes("<!--")) ||
      ((anchors.some(({ href }) => BLANK.test(href)) || jsonLd.some(({ error }) => error?.value === UNFILLED)) &&
        !linkedOf(site).has(page));
    return (titles.length > 0 || lang !== undefined) && !isTemplate;
  }),
);

/** As the first part of a path, or the second after a language or a base path. */
const UTILITY =
  /^(?:\/(?!docs?\/|blog\/|guides?\/|help\/)[^/]+)?\/(?:admin[\w-]*|app|dashboard|log-?in|sign-?(?:in|up)|auth|account|(?:forgot|reset)-password|cart|checkout|search|thanks|thank-you|success)(?:\/|$)/i;

/** A page that does something, and has nothing to say to a reader who comes from a search. */
export function isUtility({ url, html }: Page): boolean {
  return html.asksForPassword || (UTILITY.test(routeOf(url)) && textLengthOf(html) < 2500);
}

const SCRATCH =
  /(?:^|[/_. -])(?:archives?|backups?|bak|copy|demos?|drafts?|examples?|mock(?:-?ups?)?|old|preview|prototypes?|samples?|templates?|tests?|te?mp|vendor|wip)(?:[/_. \d-]|$)/i;
const FEWEST_REACHED = 4;

/** The documents that a document's links lead to. */
const targetsOf = derived((site: Site) =>
  derived((doc: Doc): Doc[] => {
    const links = doc.kind === "page" ? doc.html.anchors : doc.kind === "markdown" ? doc.markdown.links : [];
    const from = linkBaseOf(doc);
    const results = links.map(({ href }) => site.lookup(href, from));
    return unique(results.filter((result) => result.state === "found").map((result) => result.doc));
  }),
);

/** The documents that a reader gets to from what the site offers. */
const reachedOf = derived((site: Site): Set<Doc> => {
  const reached = new Set(offersOf(site).keys());
  for (const doc of reached) for (const target of targetsOf(site)(doc)) reached.add(target);
  return reached;
});

/** A page that nothing offers and that is not for readers: a sign-in page, a hidden one, a mock-up or a stray copy. */
export function isSidelined(site: Site, doc: Doc): boolean {
  return doc.kind === "page" && !offersOf(site).has(doc) && sidelinedOf(site)(doc);
}

/** Where links and the sitemap lead to most pages, the others are not meant. Elsewhere a script may draw the menu. */
const reachesMost = derived(
  (site: Site) =>
    site.pages.filter((page) => reachedOf(site).has(page)).length >= Math.max(FEWEST_REACHED, site.pages.length / 2),
);

const sidelinedOf = derived((site: Site) =>
  derived((page: Page) => {
    if (isUtility(page) || isWithheld(site, page.url)) return true;
    if (reachedOf(site).has(page)) return false;
    return reachesMost(site) || !isIndexable(site, page) || SCRATCH.test(routeIn(site, page.url));
  }),
);

/** The documents that some other page links to. */
const linkedOf = derived(
  (site: Site) => new Set(site.pages.flatMap((page) => targetsOf(site)(page).filter((target) => target !== page))),
);

/** The part of a draft that says that one page has the fault, at these spots or else at its title. */
export function onPage(page: Page, ...spots: Spot[]): Pick<Draft, "faults" | "evidence"> {
  const evidence =
    spots.length > 0 ? spots.map((spot) => at(page, spot)) : [at(page, { ...page.html.titles[0], value: undefined })];
  return { faults: [routeOf(page.url)], evidence };
}

/** Room for a spinner's caption and a request to turn JavaScript on. */
const SHELL_TEXT = 200;

/** A page that has nothing to say until its scripts have run. */
export function isShell({ html }: Page): boolean {
  const length = textLengthOf(html);
  if (!html.hasScripts || length >= SHELL_TEXT || html.headings.some(({ value }) => value)) return false;
  const waits = html.passages.some(({ role, text }) => role === "text" && /javascript|^loading\b/i.test(text));
  return html.emptyMount !== undefined || waits || (length === 0 && html.images.length === 0);
}

const ALIASES: Record<string, string> = { nb: "no", nn: "no", iw: "he", in: "id", tl: "fil" };

/** A language tag without its region or script. */
export function primaryLanguage(tag: string): string {
  const code = tag.trim().toLowerCase().split(/[-_]/)[0] ?? "";
  return ALIASES[code] ?? code;
}

export function languageOfPage({ html }: Page): string | undefined {
  return html.lang && primaryLanguage(html.lang.value);
}
