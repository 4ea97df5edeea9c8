import { clip, squash } from "../wording.ts";
import { HEAD_CONTENT, nestingFault } from "./html-nesting.ts";
import { HtmlText, INLINE } from "./html-text.ts";
import { type Element, type Visitor, walkHtml } from "./html-walk.ts";
import { type JsonLd, parseJsonLd } from "./json-ld.ts";
import { lonePassage, type Passage, sharedPassage, type Zone } from "./passage.ts";
import { indexLines, type LineIndex, type Spot } from "./position.ts";
import { copyOf, shared, sharing } from "./sharing.ts";

export interface Meta extends Spot {
  /** Its `name`, `property`, `http-equiv` or `itemprop`, in lower case. */
  name: string;
}

/** A `<link>` element, or an entry of the `Link` header. */
export interface Relation extends Spot {
  rel: string[];
  hreflang: string | undefined;
  type: string | undefined;
  /** Browsers end `<head>` at the first element that does not belong there. */
  inHead: boolean;
}

export interface Link {
  href: string;
  line: number;
  /** It stands under an ignore marker. */
  exempt?: boolean;
}

/** A `tel:` or `mailto:` link. */
export interface ContactLink extends Spot {
  text: string;
  zone: Zone;
}

export interface Heading extends Omit<Spot, "quote"> {
  level: number;
  zone: Zone;
}

/** What rules need of a page. */
export interface Html {
  lang: Spot | undefined;
  base: string | undefined;
  titles: Spot[];
  metas: Meta[];
  relations: Relation[];
  anchors: Link[];
  images: Link[];
  contacts: ContactLink[];
  ids: Set<string>;
  headings: Heading[];
  times: Spot[];
  jsonLd: JsonLd[];
  passages: Passage[];
  /** Those that a Markdown copy may leave out. */
  uncopied: Set<Passage>;
  /** Markup that a browser rearranges; the value says how. */
  misnested: Spot[];
  hasScripts: boolean;
  asksForPassword: boolean;
  redirectsByScript: boolean;
  /** An empty element of the kind that scripts render an application into. */
  emptyMount: Spot | undefined;
}

/** Elements whose content is not the page's text or markup. */
const OPAQUE = new Set("script style template svg math iframe select textarea title canvas object".split(" "));
const MOUNTS = new Set("root app __next __nuxt ___gatsby svelte q-app app-root".split(" "));
const DESCRIBING = /^(?:(?:og|twitter):(?:title|description|image:alt)|description)$/;
const REDIRECTING = /\blocation(?:\.href)?\s*=(?!=)|\blocation\.(?:replace|assign)\(/;
const HEADING = /^h[1-6]$/;
const LONGEST_CONTENT = 1000;

const sharedLink = sharing<Link>((a, b) => a.line === b.line);

type Watcher = (element: Element, inHead: boolean) => unknown;

/** `onNoted` is told of each element that is part of the page's markup, but for most spans. */
export function parseHtml(source: string, onNoted?: Watcher): Html {
  const reader = new HtmlReader(source, onNoted);
  walkHtml(source, reader);
  return reader.finish();
}

export function metasNamed(html: Html, ...names: string[]): Meta[] {
  return html.metas.filter((meta) => names.includes(meta.name));
}

class HtmlReader implements Visitor {
  readonly #source: string;
  readonly #onNoted: Watcher | undefined;
  readonly #lineOf: LineIndex;
  readonly #text = new HtmlText();
  readonly #headEnd: number;
  #inHead = true;
  /** The outermost opaque element that is open. */
  #opaque: Element | undefined;
  #scriptText: { text: string; start: number } | undefined;
  /** Open elements whose text is wanted when they end. */
  readonly #awaited: { element: Element; text: string; use: (text: string) => void }[] = [];
  readonly #html: Html = {
    lang: undefined,
    base: undefined,
    titles: [],
    metas: [],
    relations: [],
    anchors: [],
    images: [],
    contacts: [],
    ids: new Set(),
    headings: [],
    times: [],
    jsonLd: [],
    passages: [],
    uncopied: this.#text.uncopied,
    misnested: [],
    hasScripts: false,
    asksForPassword: false,
    redirectsByScript: false,
    emptyMount: undefined,
  };

  constructor(source: string, onNoted: Watcher | undefined) {
    this.#onNoted = onNoted;
    this.#source = source;
    this.#lineOf = indexLines(source);
    this.#headEnd = source.search(/<\/head\s*>/i);
  }

  finish(): Html {
    const { titles, metas } = this.#html;
    const describing = metas.filter(({ name, value }) => value && DESCRIBING.test(name));
    const passages = [
      ...titles.map(({ value, line }) => lonePassage(value, line, "title")),
      ...describing.map(({ name, value, line }) =>
        lonePassage(value, line, name.endsWith("title") ? "title" : "description"),
      ),
    ].concat(this.#text.finish().map(sharedPassage));
    return { ...this.#html, passages };
  }

  enter(element: Element): void {
    if (this.#opaque) return;
    // Most elements are spans in a span or a link, with nothing to note.
    if (element.name === "span" && !this.#inHead && element.attribs.id === undefined && isInline(element.parent))
      return this.#text.enter(element);
    this.#part(element);
    this.#note(element);
    this.#onNoted?.(element, this.#inHead);
    if (OPAQUE.has(element.name)) this.#opaque = element;
    else this.#text.enter(element);
  }

  text(text: string, start: number, parent: Element | undefined): void {
    for (const awaited of this.#awaited) {
      if ((!this.#opaque || this.#opaque === awaited.element) && awaited.text.length < LONGEST_CONTENT)
        awaited.text += text;
    }
    if (this.#opaque) {
      if (parent === this.#opaque && parent.name === "script") this.#scriptText = { text, start };
      return;
    }
    if (this.#inHead && /[^\t\n\f ]/.test(text) && !isInNoscript(parent)) this.#inHead = false;
    this.#text.add(text, this.#lineOf(start));
  }

  leave(element: Element): void {
    while (this.#awaited.at(-1)?.element === element) {
      const awaited = this.#awaited.pop();
      awaited?.use(shared(squash(awaited.text)));
    }
    if (!this.#opaque) {
      this.#part(element);
      this.#text.leave(element);
    } else if (this.#opaque === element) {
      this.#opaque = undefined;
      if (element.name === "script") this.#script(element);
    }
  }

  /** The texts of two blocks do not run together. */
  #part({ name }: Element): void {
    for (const awaited of this.#awaited) if (name === "br" || !INLINE.has(name)) awaited.text += " ";
  }

  #withText(element: Element, use: (text: string) => void): void {
    this.#awaited.push({ element, text: "", use });
  }

  #note(element: Element): void {
    const { name, attribs } = element;
    const html = this.#html;
    if (this.#inHead && !HEAD_CONTENT.has(name) && !isInNoscript(element.parent)) this.#inHead = false;
    const fault = nestingFault(element, this.#headEnd);
    if (fault) html.misnested.push(this.#spot(element, fault));
    if (attribs.id) html.ids.add(shared(attribs.id));
    if (MOUNTS.has(attribs.id ?? name))
      this.#withText(element, (text) => text || (html.emptyMount ??= this.#spot(element, name)));
    switch (name) {
      case "a":
      case "area":
        if (attribs.name) html.ids.add(shared(attribs.name));
        // Its passages keep the address too.
        attribs.href &&= shared(attribs.href);
        if (attribs.href) html.anchors.push(this.#link(element, attribs.href));
        if (/^\s*(?:tel|mailto):/i.test(attribs.href ?? "")) this.#contact(element);
        break;
      case "img":
        // A page that handles the error expects the file to be absent.
        if (attribs.src && !attribs.onerror) html.images.push(this.#link(element, shared(attribs.src)));
        break;
      case "html":
        if (attribs.lang?.trim()) html.lang ??= this.#spot(element, attribs.lang);
        break;
      case "input":
        html.asksForPassword ||= attribs.type?.toLowerCase() === "password";
        break;
      case "base":
        html.base ??= attribs.href && shared(attribs.href);
        break;
      case "title":
        this.#withText(element, (value) =>
          html.titles.push({ value, line: this.#line(element), quote: shared(clip(`<title>${value}</title>`)) }),
        );
        break;
      case "meta":
        return this.#meta(element);
      case "link":
        return this.#relation(element);
      case "time":
        if (attribs.datetime) html.times.push(this.#spot(element, attribs.datetime));
        break;

      default:
        if (name.length === 2 && HEADING.test(name)) this.#heading(element);
    }
  }

  #link(element: Element, written: string): Link {
    const href = written.trim();
    const link = { href, line: this.#line(element) };
    return this.#isExempt(element) ? { ...link, exempt: true } : sharedLink(href, link);
  }

  #isExempt({ attribs }: Element): boolean {
    return Boolean(this.#text.setting.exempt) || "data-llmo-ignore" in attribs;
  }

  #heading(element: Element): void {
    const { zone } = this.#text.setting;
    this.#withText(element, (value) =>
      this.#html.headings.push({ value, line: this.#line(element), level: Number(element.name[1]), zone }),
    );
  }

  #contact(element: Element): void {
    const { zone } = this.#text.setting;
    if (this.#isExempt(element)) return;
    this.#withText(element, (text) =>
      this.#html.contacts.push({ ...this.#spot(element, element.attribs.href ?? ""), text, zone }),
    );
  }

  #meta(element: Element): void {
    const { name, property, itemprop, "http-equiv": header, content } = element.attribs;
    if (content === undefined) return;
    const names = new Set(
      [name, property, header, itemprop && `itemprop:${itemprop}`].map((key) => key?.trim().toLowerCase()),
    );
    for (const key of names) if (key) this.#html.metas.push({ ...this.#spot(element, content), name: shared(key) });
  }

  #relation(element: Element): void {
    const { rel, href, hreflang, type } = element.attribs;
    if (!rel || href === undefined) return;
    this.#html.relations.push({
      ...this.#spot(element, href),
      rel: shared(squash(rel).toLowerCase()).split(" "),
      hreflang: hreflang && shared(hreflang.trim()),
      type: type && shared(type.trim().toLowerCase()),
      inHead: this.#inHead,
    });
  }

  #script(element: Element): void {
    const { text, start } = this.#scriptText ?? { text: "", start: element.start };
    this.#scriptText = undefined;
    if (/^\s*application\/ld\+json/i.test(element.attribs.type ?? "")) {
      this.#html.jsonLd.push(parseJsonLd(copyOf(text), this.#lineOf(start)));
      return;
    }
    this.#html.hasScripts = true;
    this.#html.redirectsByScript ||=
      text.length < 1000 && REDIRECTING.test(text) && !/function|=>/.test(text.replace(/^\s*\(function/, ""));
  }

  #line({ start }: Element): number {
    return this.#lineOf(start);
  }

  /** Quotes the opening tag as it is written. */
  #spot(element: Element, value: string): Spot {
    const { start } = element;
    const rest = this.#source.slice(start, start + 400);
    const tag = /^(?:"[^"]*"|'[^']*'|[^"'>])*>/.exec(rest)?.[0] ?? rest;
    return { value: shared(squash(value)), line: this.#line(element), quote: shared(clip(tag)) };
  }
}

function isInline(element: Element | undefined): boolean {
  return element?.name === "span" || element?.name === "a" || element?.name === "code";
}

function isInNoscript(parent: Element | undefined): boolean {
  return parent !== undefined && (parent.name === "noscript" || isInNoscript(parent.parent));
}
