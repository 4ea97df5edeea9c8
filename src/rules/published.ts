import { derived } from "../collections.ts";
import { linkBaseOf, ownAddressesOf, textLengthOf } from "../site/documents.ts";
import { routeOf } from "../site/routes.ts";
import type { Doc, Page, Site } from "../site/site.ts";
import { UNFILLED } from "../surfaces/json-ld.ts";
import type { Spot } from "../surfaces/position.ts";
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

/** The documents that some other page links to. */
const linkedOf = derived((site: Site): Set<Doc> => {
  const linked = new Set<Doc>();
  for (const page of site.pages) {
    for (const { href } of page.html.anchors) {
      const result = site.lookup(href, linkBaseOf(page));
      if (result.state === "found" && result.doc !== page) linked.add(result.doc);
    }
  }
  return linked;
});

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
