import { hash } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { derived } from "../collections.ts";
import { codeOf, messageOf } from "../errors.ts";
import { decode } from "../surfaces/decode.ts";
import { type Html, metasNamed, parseHtml, type Relation } from "../surfaces/html.ts";
import { parseJsonLd } from "../surfaces/json-ld.ts";
import { parseLinkHeader } from "../surfaces/link-header.ts";
import { parsePolicy } from "../surfaces/llms-policy.ts";
import { parseMarkdown } from "../surfaces/markdown.ts";
import type { Spot } from "../surfaces/position.ts";
import { parseRobots } from "../surfaces/robots.ts";
import { shared } from "../surfaces/sharing.ts";
import { parseSitemap } from "../surfaces/sitemap.ts";
import { clip } from "../wording.ts";
import { mediaType, type Reply } from "./host.ts";
import { LIMITS, TOO_LARGE } from "../limits.ts";
import { extensionOf, pathOf } from "./routes.ts";
import type { SharedParses } from "./shared-parses.ts";
import type { Doc, Page, Served } from "./site.ts";

/** What the link to a file said that it is, for files whose name does not tell. */
export type Expected = "sitemap" | "markdown";

const LLMS_FILE = /\/(?:llms?(?:[-_.][\w.-]+)?|[\w.-]+[-_.]llms)\.txt$/i;
const TEXT_EXTENSION = /^(?:txt|mdx?|markdown|xml|gz|json|jsonld)$/;
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*){0,5}<(?:!doctype\s+html|html|head|body)[\s>]/i;
const FEED_START = /^\s*(?:<\?[^>]*>\s*)*<(?:rss|feed)[\s>]/;
const CHALLENGE_TITLE =
  /^(?:Just a moment\.\.\.|Attention Required! \| Cloudflare|Vercel Security Checkpoint|DDoS-Guard)$/;

export function isLlmsFile(url: string): boolean {
  return LLMS_FILE.test(pathOf(url));
}

export function hasTextExtension(url: string): boolean {
  return TEXT_EXTENSION.test(extensionOf(url));
}

/** Whether the body at an address could be a surface. */
export function isReadable(url: string, type: string, expected?: Expected): boolean {
  if (expected || /html|markdown|ld\+json/.test(type) || isLlmsFile(url)) return true;
  return /\.(?:mdx?|markdown|jsonld)$|\/robots\.txt$|schema[^/]*\.json$/i.test(url) || (!type && !extensionOf(url));
}

export function digestOf(text: string | Uint8Array): string {
  return hash("sha1", text, "base64");
}

export interface ReadOptions {
  keepsText?: boolean;
  parses?: SharedParses | undefined;
}

/** Turns replies into documents. A page that is served at several addresses is parsed once. */
export class DocumentReader {
  readonly #parsed = new Map<string, Html>();
  readonly #keepsText: boolean;
  readonly #parses: SharedParses | undefined;

  constructor({ keepsText = false, parses }: ReadOptions = {}) {
    this.#keepsText = keepsText;
    this.#parses = parses;
  }

  tryRead(url: string, reply: Reply, expected?: Expected): Doc | { failure: string } {
    try {
      return this.#read(url, reply, expected);
    } catch (error) {
      return {
        failure: codeOf(error) === "ERR_BUFFER_TOO_LARGE" ? TOO_LARGE : `could not be read: ${messageOf(error)}`,
      };
    }
  }

  #read(url: string, reply: Reply, expected?: Expected): Doc {
    const type = mediaType(reply);
    const charset = /charset\s*=\s*"?([\w-]+)/i.exec(reply.headers["content-type"] ?? "")?.[1];
    const raw = reply.body ?? new Uint8Array();
    const bytes = raw[0] === 0x1f && raw[1] === 0x8b ? gunzipSync(raw, { maxOutputLength: LIMITS.size }) : raw;
    const { text, encoding, guessed, verbatim } = decode(bytes, { charset, markup: /html|xml/.test(type) });
    const { "x-robots-tag": robots, link, "last-modified": lastModified } = reply.headers;
    const served: Served = {
      url,
      file: reply.file,
      type,
      charset,
      headers: { robots, link, lastModified },
      size: bytes.length,
      digest: digestOf(verbatim ? bytes : text),
      encoding,
      guessed,
      text: this.#keepsText ? text : undefined,
      opening: shared(clip(/^\s*[<{[]/.test(text) ? text : (/\S.*/.exec(text.slice(0, 2000))?.[0] ?? ""), 80)),
    };
    return reply.body ? this.#parse(served, text, expected) : { ...served, kind: "asset" };
  }

  #parse(served: Served, text: string, expected: Expected | undefined): Doc {
    const { url, type, digest } = served;
    // A static export keeps a feed under the name index.html.
    if (expected !== "sitemap" && FEED_START.test(text.slice(0, 400))) return { ...served, kind: "asset" };
    const namedAsText = expected !== undefined || hasTextExtension(url);
    if (
      HTML_START.test(text.slice(0, 4000)) ||
      (type.includes("html") && (!namedAsText || /^\s*<(?![?!]|urlset|sitemap)/.test(text)))
    ) {
      const html = this.#parsed.get(digest) ?? this.#parses?.html(text, served) ?? parseHtml(text);
      this.#parsed.set(digest, html);
      return { ...served, kind: "page", html };
    }
    if (url.endsWith("/robots.txt")) return { ...served, kind: "robots", robots: parseRobots(text) };
    if (expected === "sitemap") return { ...served, kind: "sitemap", sitemap: parseSitemap(text) };
    if (/\.json(?:ld)?$/i.test(url) || type.includes("json")) {
      const isJsonLd =
        /\.jsonld$|\/\.well-known\/schema\.json$/i.test(url) ||
        /^[\s[]*\{[^]{0,2000}?"@context"\s*:\s*["[{]\s*"?(?:http|@)/.test(text);
      return isJsonLd ? { ...served, kind: "data", jsonLd: parseJsonLd(text) } : { ...served, kind: "asset" };
    }
    if (!namedAsText && type !== "text/markdown") return { ...served, kind: "asset" };
    const policy = url.endsWith("/llms.txt") ? parsePolicy(text) : undefined;
    // Of a policy, only its contact line and notes state anything.
    const prose = policy
      ? text.replace(/^(?!\s*(?:contact|text)\s*:).*$|^\s*text\s*:/gim, "").replace(/^[ \t]*(?=\S)/gm, "- ")
      : text;
    const markdown = this.#parses?.markdown(prose, served) ?? parseMarkdown(prose);
    return { ...served, kind: "markdown", policy, markdown, ascii: !/\P{ASCII}/u.test(text) };
  }
}

export function isChallenge(reply: Reply, doc: Doc): boolean {
  const { "cf-mitigated": cloudflare, "x-vercel-mitigated": vercel, "x-amzn-waf-action": aws } = reply.headers;
  if (cloudflare ?? vercel ?? aws) return true;
  return doc.kind === "page" && CHALLENGE_TITLE.test(doc.html.titles[0]?.value ?? "");
}

export function challengeOf({ status }: Reply, { type, opening }: Doc): string {
  return `answered with a bot challenge (${status}, ${type || "no type"}, starting "${opening}")`;
}

/** The address that a page's relative links start from. */
export function linkBaseOf(doc: Doc): string {
  return (doc.kind === "page" && doc.html.base && URL.parse(doc.html.base, doc.url)?.href) || doc.url;
}

/** A page's `<link>` elements and its `Link` header. */
export const relationsOf = derived((page: Page): Relation[] => [
  ...page.html.relations,
  ...parseLinkHeader(page.headers.link ?? ""),
]);

export function canonicalOf(page: Page): Relation | undefined {
  return relationsOf(page).find(({ rel }) => rel.includes("canonical"));
}

/** The canonical and `og:url` with which a page says where it is. */
export function ownAddressesOf(page: Page): Spot[] {
  return [...relationsOf(page).filter(({ rel }) => rel.includes("canonical")), ...metasNamed(page.html, "og:url")];
}

/** How many characters a reader without JavaScript finds in a page's body. */
export const textLengthOf = derived((html: Html): number =>
  html.passages.reduce(
    (sum, { role, text }) => sum + (role === "title" || role === "description" ? 0 : text.length),
    0,
  ),
);

/** A page that only sends its visitor on. `href` is undefined when a script decides where. */
export function stubOf(page: Page): { href: string | undefined } | undefined {
  const refresh = metasNamed(page.html, "refresh")[0]?.value ?? "";
  const [, delay, href] = /^([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(refresh) ?? [];
  const brief = textLengthOf(page.html) < 400;
  if (href && Number(delay) <= 10 && brief) return { href };
  return page.html.redirectsByScript && brief ? { href: undefined } : undefined;
}
