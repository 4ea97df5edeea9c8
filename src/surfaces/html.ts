import { load } from "cheerio/slim";
import { type AnyNode, type Element, isTag, isText } from "domhandler";
import { clip, squash } from "../wording.ts";
import { HEAD_CONTENT, nestingFault } from "./html-nesting.ts";
import { HtmlText } from "./html-text.ts";
import { type JsonLd, parseJsonLd } from "./json-ld.ts";
import { lonePassage, type Passage, type Zone } from "./passage.ts";
import { indexLines, type LineIndex, type Spot } from "./position.ts";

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
}

/** A `tel:` or `mailto:` link. */
export interface ContactLink extends Spot {
  text: string;
  zone: Zone;
}

export interface Heading extends Spot {
  level: number;
  zone?: Zone;
}

/** What rules need of a page. The DOM is dropped once this is made. */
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
const MOUNT = /^(?:root|app|__next|__nuxt|___gatsby|svelte|q-app|app-root)$/;
const DESCRIBING = /^(?:(?:og|twitter):(?:title|description|image:alt)|description)$/;
const REDIRECTING = /\blocation(?:\.href)?\s*=(?!=)|\blocation\.(?:replace|assign)\(/;
const DEEPEST = 1000;

export function parseHtml(source: string): Html {
  const $ = load(source, { xml: { xmlMode: false, withStartIndices: true } });
  return new HtmlReader(source).read($.root()[0]?.children ?? []);
}

export function metasNamed(html: Html, ...names: string[]): Meta[] {
  return html.metas.filter((meta) => names.includes(meta.name));
}

class HtmlReader {
  readonly #source: string;
  readonly #lineOf: LineIndex;
  readonly #text = new HtmlText();
  readonly #headEnd: number;
  #inHead = true;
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
    misnested: [],
    hasScripts: false,
    asksForPassword: false,
    redirectsByScript: false,
    emptyMount: undefined,
  };

  constructor(source: string) {
    this.#source = source;
    this.#lineOf = indexLines(source);
    this.#headEnd = source.search(/<\/head\s*>/i);
  }

  read(nodes: AnyNode[]): Html {
    this.#walk(nodes, 0);
    const { titles, metas } = this.#html;
    const describing = metas.filter(({ name, value }) => value && DESCRIBING.test(name));
    const passages = [
      ...titles.map(({ value, line }) => lonePassage(value, line, "title")),
      ...describing.map(({ name, value, line }) =>
        lonePassage(value, line, name.endsWith("title") ? "title" : "description"),
      ),
      ...this.#text.finish(),
    ];
    return { ...this.#html, passages };
  }

  #walk(nodes: AnyNode[], depth: number): void {
    if (depth > DEEPEST) throw new Error(`its elements are nested more than ${DEEPEST} deep`);
    for (const node of nodes) {
      if (isText(node)) {
        if (this.#inHead && /[^\t\n\f ]/.test(node.data) && !isInNoscript(node)) this.#inHead = false;
        this.#text.add(node.data, this.#line(node));
      } else if (isTag(node)) {
        this.#note(node);
        if (OPAQUE.has(node.name)) continue;
        this.#text.enter(node);
        this.#walk(node.children, depth + 1);
        this.#text.leave(node);
      }
    }
  }

  #note(element: Element): void {
    const { name, attribs } = element;
    const html = this.#html;
    if (this.#inHead && !HEAD_CONTENT.has(name) && !isInNoscript(element)) this.#inHead = false;
    const fault = nestingFault(element, this.#headEnd);
    if (fault) html.misnested.push(this.#spot(element, fault));
    if (attribs.id) html.ids.add(attribs.id);
    if (MOUNT.test(attribs.id ?? name) && !textOf(element)) html.emptyMount ??= this.#spot(element, name);
    switch (name) {
      case "a":
      case "area":
        if (attribs.name) html.ids.add(attribs.name);
        if (attribs.href) html.anchors.push({ href: attribs.href.trim(), line: this.#line(element) });
        if (/^\s*(?:tel|mailto):/i.test(attribs.href ?? "")) this.#contact(element);
        break;
      case "img":
        if (attribs.src) html.images.push({ href: attribs.src.trim(), line: this.#line(element) });
        break;
      case "html":
        if (attribs.lang?.trim()) html.lang ??= this.#spot(element, attribs.lang);
        break;
      case "input":
        html.asksForPassword ||= attribs.type?.toLowerCase() === "password";
        break;
      case "base":
        html.base ??= attribs.href;
        break;
      case "title":
        html.titles.push(this.#content(element));
        break;
      case "meta":
        return this.#meta(element);
      case "link":
        return this.#relation(element);
      case "time":
        if (attribs.datetime) html.times.push(this.#spot(element, attribs.datetime));
        break;
      case "script":
        return this.#script(element);
      default:
        if (/^h[1-6]$/.test(name))
          html.headings.push({ ...this.#content(element), level: Number(name[1]), zone: this.#text.setting.zone });
    }
  }

  #contact(element: Element): void {
    const { zone, exempt } = this.#text.setting;
    if (exempt || "data-llmo-ignore" in element.attribs) return;
    this.#html.contacts.push({ ...this.#spot(element, element.attribs.href ?? ""), text: textOf(element), zone });
  }

  #meta(element: Element): void {
    const { name, property, itemprop, "http-equiv": header, content } = element.attribs;
    if (content === undefined) return;
    const names = new Set(
      [name, property, header, itemprop && `itemprop:${itemprop}`].map((key) => key?.trim().toLowerCase()),
    );
    for (const key of names) if (key) this.#html.metas.push({ ...this.#spot(element, content), name: key });
  }

  #relation(element: Element): void {
    const { rel, href, hreflang, type } = element.attribs;
    if (!rel || href === undefined) return;
    this.#html.relations.push({
      ...this.#spot(element, href),
      rel: squash(rel).toLowerCase().split(" "),
      hreflang: hreflang?.trim(),
      type: type?.trim().toLowerCase(),
      inHead: this.#inHead,
    });
  }

  #script(element: Element): void {
    const [content] = element.children;
    const text = content && isText(content) ? content.data : "";
    if (/^\s*application\/ld\+json/i.test(element.attribs.type ?? "")) {
      this.#html.jsonLd.push(parseJsonLd(text, this.#line(content ?? element)));
      return;
    }
    this.#html.hasScripts = true;
    this.#html.redirectsByScript ||=
      text.length < 1000 && REDIRECTING.test(text) && !/function|=>/.test(text.replace(/^\s*\(function/, ""));
  }

  #line(node: AnyNode): number {
    return this.#lineOf(node.startIndex ?? 0);
  }

  /** Quotes the opening tag as it is written. */
  #spot(element: Element, value: string): Spot {
    const start = element.startIndex ?? 0;
    const rest = this.#source.slice(start, start + 400);
    const tag = /^(?:"[^"]*"|'[^']*'|[^"'>])*>/.exec(rest)?.[0] ?? rest;
    return { value: squash(value), line: this.#line(element), quote: clip(tag) };
  }

  #content(element: Element): Spot {
    const value = textOf(element);
    return { value, line: this.#line(element), quote: clip(`<${element.name}>${value}</${element.name}>`) };
  }
}

function isInNoscript({ parent }: AnyNode): boolean {
  return parent !== null && ((isTag(parent) && parent.name === "noscript") || isInNoscript(parent));
}

function textOf(element: Element): string {
  let text = "";
  const pending = element.children.toReversed();
  for (let node = pending.pop(); node && text.length < 1000; node = pending.pop()) {
    if (isText(node)) text += node.data;
    else if (isTag(node) && !OPAQUE.has(node.name)) for (const inner of node.children.toReversed()) pending.push(inner);
  }
  return squash(text);
}
