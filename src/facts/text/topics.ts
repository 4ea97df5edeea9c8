import { derived, groupBy } from "../../collections.ts";
import { canonicalOf, isLlmsFile, linkBaseOf, relationsOf } from "../../site/documents.ts";
import { isWithheld } from "../../site/policy.ts";
import { routeIn, routeOf, twinRouteOf, withoutBase } from "../../site/routes.ts";
import { type DataFile, found, type MarkdownFile, type Page, type Site } from "../../site/site.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, literal } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { isOrganization } from "./entities.ts";
import { fold, hasCjk, plain, tokensOf } from "./fold.ts";
import { inAnyLanguage } from "../languages/language.ts";

/**
 * `self`: the site describes itself there. `page`: it is about that page's own subject.
 * `past`: it was true when it was written, and is compared only with its own copies.
 */
export type Standing = "self" | "page" | "past";

/** What a page, its twin, its translations and its part of llms-full.txt are all about. */
export interface Topic {
  /** A route without its base path and language. The home page's is "/". */
  id: string;
  standing: Standing;
  /** The page's heading, when there is a page. */
  title: string | undefined;
  /** Its page is noindex, or kept from every crawler. */
  hidden?: boolean;
}

/** The topic of what an llms file says outside its entries and sections for pages. */
export const LLMS_TOPIC = "llms";

const SELF = new RegExp(`^/(?:${inAnyLanguage("selfPages")})?$|^/ai/`);
const PAST = new RegExp(
  `/${inAnyLanguage("pastPages")}(?:[/-]|$)|[/-](?:19|20)\\d\\d[/-]\\d\\d|/v?\\d+\\.[\\dx]+(?:\\.\\d+)?/|/v\\d+/`,
);
const LEGAL = new RegExp(`(?:^|/)${inAnyLanguage("legalPages")}(?:/|$)`);
const LANGUAGE_TAG = "[a-z]{2}(?:[-_](?:[a-z]{2}|han[st]))?";

export class Topics {
  readonly #site: Site;
  readonly #byRoute: Map<string, [Page, ...Page[]]>;
  readonly #byTitle: Map<string, [Page, ...Page[]]>;
  readonly #declaredTwins = new Map<MarkdownFile, Page>();
  readonly #byId = new Map<string, Topic>();

  constructor(site: Site) {
    this.#site = site;
    this.#byRoute = groupBy(site.pages, ({ url }) => routeOf(url));
    this.#byTitle = groupBy(site.pages, (page) => plain(titleOf(page) ?? ""));
    for (const page of site.pages) {
      for (const { value } of relationsOf(page).filter(({ type }) => type === "text/markdown")) {
        const twin = found(site.lookup(value, linkBaseOf(page)), "markdown");
        if (twin && !isLlmsFile(twin.url)) this.#declaredTwins.set(twin, page);
      }
    }
  }

  readonly ofPage = derived((page: Page): Topic => {
    const id = this.#idOf(this.#original(page));
    const isDated = entitiesIn(page.html.jsonLd).some(
      ({ types, parent }) => !parent && types.some((type) => /^(?:BlogPosting|NewsArticle)$/.test(type)),
    );
    const isHidden = page !== this.#site.home && isNoindex(page) && !(this.#site.home && isNoindex(this.#site.home));
    if (isHidden || isWithheld(this.#site, page.url))
      return { id, standing: "past", title: titleOf(page), hidden: true };
    const topic = this.#byId.get(id) ?? {
      id,
      standing: isDated && id !== "/" ? "past" : standingOf(id),
      title: titleOf(page),
    };
    this.#byId.set(id, topic);
    return topic;
  });

  /** The page that a Markdown file is the twin of. */
  pageOf(file: MarkdownFile): Page | undefined {
    return this.#byRoute.get(twinRouteOf(file.url))?.[0] ?? this.#declaredTwins.get(file);
  }

  ofFile(file: MarkdownFile): Topic {
    const page = this.pageOf(file);
    if (page) return this.ofPage(page);
    const id = fold(withoutBase(this.#site, twinRouteOf(file.url)));
    if (isLlmsFile(file.url) && /^(?:\/\.well-known|\/[a-z-]{2,7})?\/[^/]+$/.test(id))
      return { id: LLMS_TOPIC, standing: "self", title: undefined };
    const isDated = file.markdown.frontMatter.has("date") || isWithheld(this.#site, file.url);
    return {
      id,
      standing: isDated ? "past" : standingOf(id.replace(new RegExp(`^/(?!ai/)${LANGUAGE_TAG}(?=/)`), "")),
      title: file.markdown.title,
    };
  }

  /** A standalone JSON-LD file is about the site when it describes the site or its owner, and else about its own subject. */
  ofData({ url, jsonLd }: DataFile): Topic {
    const [main] = jsonLd.entities;
    const isSite =
      !main || isOrganization(main) || main.types.some((type) => /^(?:WebSite|Person|.*Application)$/.test(type));
    const page = main && literal(main, "url")?.value;
    return (
      (page && this.ofLink(page, url)) || {
        id: isSite ? "/" : routeOf(url),
        standing: isSite ? "self" : "page",
        title: undefined,
      }
    );
  }

  /** The topic that a link leads to, when it leads to one of the site's. */
  ofLink(href: string, from: string): Topic | undefined {
    const result = href.startsWith("#") ? undefined : this.#site.lookup(href, from);
    if (result?.state !== "found") return undefined;
    const { doc } = result;
    return doc.kind === "page" ? this.ofPage(doc) : doc.kind === "markdown" ? this.ofFile(doc) : undefined;
  }

  /** Whether a name has a word of the title or address of the page that a link leads to. */
  isNamedBy(name: string, href: string, from: string): boolean {
    const result = this.#site.lookup(href, from);
    if (result.state !== "found") return false;
    const { doc } = result;
    const own = tokensOf(fold(`${routeIn(this.#site, doc.url)} ${(doc.kind === "page" && titleOf(doc)) || ""}`));
    return tokensOf(fold(name)).some((word) => (word.length > 2 || hasCjk(word)) && own.includes(word));
  }

  ofTitle(title: string): Topic | undefined {
    const topics = new Set(this.#byTitle.get(plain(title))?.map(this.ofPage));
    return topics.size === 1 ? [...topics][0] : undefined;
  }

  #pagesAt(links: Spot[], from: Page): Page[] {
    return links.flatMap(({ value }) => found(this.#site.lookup(value, linkBaseOf(from)), "page") ?? []);
  }

  readonly #alternatesOf = derived((page: Page) =>
    this.#pagesAt(
      relationsOf(page).filter(({ hreflang }) => hreflang && hreflang !== "x-default"),
      page,
    ),
  );

  /** Of a page and its translations, the one with the shortest address. */
  #original(page: Page): Page {
    const canonical = canonicalOf(page);
    // A page with no translation may name its section's, which then names another page back.
    const translations = this.#alternatesOf(page).filter(
      (other) => this.#alternatesOf(other).length === 0 || this.#alternatesOf(other).includes(page),
    );
    const pages = [...translations, ...this.#pagesAt(canonical ? [canonical] : [], page)];
    // A layout that points every page at the home page does not make them all one.
    const isHome = (candidate: Page) => this.#idOf(candidate) === "/";
    const family = [page, ...pages.filter((other) => isHome(other) === isHome(page))];
    return (
      family.find((member) => standingOf(this.#idOf(member)) === "self") ??
      family.reduce((a, b) => ((a.url.length - b.url.length || (a.url < b.url ? -1 : 1)) < 0 ? a : b))
    );
  }

  #idOf(page: Page): string {
    const route = fold(routeIn(this.#site, page.url));
    const language = /^[a-z]{2,3}(?![a-z])|^[a-z]{2}/i.exec(page.html.lang?.value ?? "")?.[0].toLowerCase() ?? "en";
    const own = `${language}(?:[-_][a-z]{2,4})?`;
    return route.replace(new RegExp(`^/${own}(?=/|$)|(?:/index)?[-_.]${own}$`), "") || "/";
  }
}

export const topicsOf = derived((site: Site) => new Topics(site));

/** A changelog, a migration guide or an old version's docs. Other pages of the past are posts, which may still hold. */
export function isRecordOfChanges(id: string): boolean {
  return /\/(?:change|release|whats-new|migrat|upgrad|v?\d+\.[\dx]|v\d+\/)/.test(id);
}

export function isLegalPage(route: string): boolean {
  return LEGAL.test(fold(route));
}

function standingOf(id: string): Standing {
  return SELF.test(id) ? "self" : PAST.test(id) ? "past" : "page";
}

export function titleOf({ html }: Page): string | undefined {
  return html.headings.find(({ level }) => level === 1)?.value ?? html.titles[0]?.value;
}

function isNoindex({ html }: Page): boolean {
  return metasNamed(html, "robots").some(({ value }) => /noindex/i.test(value));
}
