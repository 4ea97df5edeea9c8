import path from "node:path";
import { groupBy, unique, uniqueBy } from "../collections.ts";
import { isoDay } from "../facts/kinds/calendar.ts";
import { isOrganization } from "../facts/text/entities.ts";
import { nameParts } from "../facts/text/names.ts";
import { pagesPointingHome, standsForItself } from "../rules/canonicals.ts";
import { modifiedDates } from "../rules/dates.ts";
import { deadAddress, pageRoutesOf } from "../rules/dead/addresses.ts";
import { isShell, languageOfPage, publishedOf } from "../rules/published.ts";
import { linkBaseOf, relationsOf } from "../site/documents.ts";
import { readBounded } from "../site/folder.ts";
import { barring } from "../site/policy.ts";
import { looksLikePage, routeIn, routeOf, twinAddresses } from "../site/routes.ts";
import { found, type Page, type Site } from "../site/site.ts";
import { decode } from "../surfaces/decode.ts";
import { metasNamed } from "../surfaces/html.ts";
import { entitiesIn, literal } from "../surfaces/json-ld.ts";
import { PLACEHOLDER } from "./descriptions.ts";
import { mainContent } from "./html/main-content.ts";
import type { Entry, Outline } from "./outline.ts";
import { stampOf } from "./stamp.ts";
import { hasPlaceholder, straysOf } from "./strays.ts";
import { titlesOf } from "./titles.ts";

const SCREEN =
  /^\/(?:[a-z]{2}\/)?(?:(?:auth|app|account)\/)?(log-?in|log-?out|sign-?(?:in|up|out)|register|(?:forgot|reset)-password|admin|wp-admin|dashboard|account|checkout|cart)(\/|$)/;
const DRAFT = /\/(?:_?drafts?(?:\/|$)|_)/;

/** A login or admin screen or a server's endpoint, and not a page that documents one. */
export function isScreen(site: Site, page: Page): boolean {
  const route = routeIn(site, page.url).toLowerCase();
  const prose = page.html.passages.filter(
    ({ role, zone, text }) => zone === "main" && role === "text" && text.length > 80,
  ).length;
  if (route.startsWith("/api/")) return page.html.headings.length === 0;
  const [, name, deeper] = SCREEN.exec(route) ?? [];
  return name !== undefined
    ? !deeper || page.html.asksForPassword || prose < 2
    : page !== site.home && page.html.asksForPassword && prose === 0;
}

function isDraft(site: Site, page: Page): boolean {
  return DRAFT.test(routeIn(site, page.url)) || metasNamed(page.html, "draft").some(({ value }) => value !== "false");
}

/** The pages that belong in a sitemap. */
function listedPages(site: Site): Page[] {
  return publishedOf(site).filter((page) => {
    const isOwn = standsForItself(site, page) || pagesPointingHome(site).has(page);
    return page === site.home
      ? isOwn
      : isOwn && !isScreen(site, page) && !isDraft(site, page) && !isShell(page) && !barring(site, "*", page.url);
  });
}

function siteNameOf({ home, addresses }: Site): string {
  const entities = entitiesIn(home?.html.jsonLd ?? []).filter(({ parent }) => !parent);
  const named = entities.filter(
    (entity) => isOrganization(entity) || entity.types.some((type) => /^(?:WebSite|.*Application)$/.test(type)),
  );
  const stated = [
    home && metasNamed(home.html, "og:site_name")[0],
    ...named.map((entity) => literal(entity, "name")),
  ].find((spot) => spot?.value)?.value;
  const parts = nameParts(home?.html.titles[0]?.value ?? "").filter((part) => !/^(?:home|welcome|index)$/i.test(part));
  return stated ?? (parts[0] || home?.html.headings[0]?.value || addresses.site.hostname);
}

/** `root` is the folder that the site was read from. */
export function outlineOfSite(site: Site, root: string, { twins, paid }: { twins: boolean; paid: boolean }): Outline {
  const title = siteNameOf(site);
  const textOf = (file: string, charset?: string) => decode(readBounded(path.join(root, file)), { charset }).text;
  const strays = straysOf(site, (file) => file !== undefined && stampOf(textOf(file)) !== undefined);
  const listed = listedPages(site);
  const pages = listed.filter((page) => !strays.has(page));
  const first = site.home && languageOfPage(site.home);
  const linked = site.pages.flatMap((page) =>
    unique(page.html.anchors.map(({ href }) => found(site.lookup(href, linkBaseOf(page)), "page"))).filter(
      (other) => other !== page,
    ),
  );
  const inbound = groupBy(linked, (page) => page);
  const titleOf = titlesOf(pages, title);
  const described = groupBy(pages, descriptionOf);

  // A link to a file that is about to be written is not dead.
  const names = [
    "llms.txt",
    "llms-full.txt",
    "robots.txt",
    "sitemap.xml",
    ".well-known/schema.json",
    ...(paid ? ["pricing.md"] : []),
  ];
  const coming = new Set([
    ...names.map((name) => site.url + name),
    ...(twins ? pages.map((page) => twinUrlOf(site, page)) : []),
  ]);

  const entries = pages.map((page): Entry => {
    const language = languageOfPage(page);
    const own = descriptionOf(page);
    const route = routeIn(site, page.url).slice(1);
    // A description that the layout gives every page says nothing of this one.
    const isDefault =
      page !== site.home && ((described.get(own)?.length ?? 0) > 2 || (site.home && own === descriptionOf(site.home)));
    return {
      url: page.url,
      file: page.file ?? route,
      twin: twinUrlOf(site, page),
      route: route.replace(new RegExp(`^${language?.replace(/\W/g, "") ?? "(?!)"}(?:-\\w+)?(?:/|$)`, "i"), ""),
      title: page === site.home ? title : titleOf(page) || route,
      description: (isDefault ? "" : own) || firstParagraph(page),
      language: language === first ? undefined : language,
      rank: page === site.home ? -Infinity : -(inbound.get(page)?.length ?? 0),
      modified: modifiedDates(page)
        .map(({ value }) => isoDay(value))
        .find(Boolean),
      content() {
        const { markdown, lost } = mainContent(textOf(page.file ?? "", page.encoding), (href) =>
          addressOf(site, page, href, coming),
        );
        return { markdown, lost: hasPlaceholder(page) ? [...lost, "a template's unfilled placeholder"] : lost };
      },
    };
  });
  const summary = site.home ? descriptionOf(site.home) || firstParagraph(site.home) : "";
  return {
    siteUrl: site.url,
    title,
    summary,
    entries: uniqueBy(entries, ({ url }) => url),
    strays: listed.filter((page) => strays.has(page)).map(({ file, url }) => file ?? url),
  };
}

function descriptionOf({ html }: Page): string {
  const stated = ["description", "og:description"].map((name) => metasNamed(html, name)[0]?.value ?? "");
  return stated.find((text) => text && !PLACEHOLDER.test(text)) ?? "";
}

function firstParagraph({ html }: Page): string {
  const prose = html.passages.filter(
    ({ role, zone, link, headings, muted, text }) =>
      !PLACEHOLDER.test(text) &&
      role === "text" &&
      zone === "main" &&
      !link &&
      headings.length > 0 &&
      !muted?.some(({ why }) => why !== "code"),
  );
  return (prose.find(({ text }) => text.length >= 30 && !text.endsWith(":")) ?? prose[0])?.text ?? "";
}

/** The address that the page gives its Markdown copy, or the usual one. */
function twinUrlOf(site: Site, page: Page): string {
  const href = relationsOf(page).find(({ rel, type }) => rel.includes("alternate") && type === "text/markdown")?.value;
  const declared = href && site.addresses.resolve(href, linkBaseOf(page));
  const usual = twinAddresses(page.url, site.url);
  return usual.find((address) => address === declared) ?? usual[0] ?? page.url;
}

function addressOf(site: Site, page: Page, href: string, coming: Set<string>): string | undefined {
  const url = URL.parse(href.trim(), linkBaseOf(page));
  if (!href.trim() || href === "#" || !url || !/^(?:https?|mailto|tel):$/.test(url.protocol)) return undefined;
  const own = site.addresses.resolve(href, linkBaseOf(page));
  // The crawl has read every page in the folder, so one that it did not meet is not there.
  const isUnknown =
    own &&
    site.addresses.isInside(own) &&
    !url.search &&
    looksLikePage(own) &&
    site.lookup(own).state === "unknown" &&
    !pageRoutesOf(site).has(routeOf(own));
  if ((isUnknown || deadAddress(site, href, linkBaseOf(page))) && !coming.has(own ?? "")) return undefined;
  return own ? own + url.hash : url.href;
}
