import type { Html } from "../surfaces/html.ts";
import type { JsonLd } from "../surfaces/json-ld.ts";
import type { Policy } from "../surfaces/llms-policy.ts";
import type { Markdown } from "../surfaces/markdown.ts";
import type { Robots } from "../surfaces/robots.ts";
import type { Sitemap } from "../surfaces/sitemap.ts";
import type { Addresses } from "./addresses.ts";
import type { Crawler } from "./crawlers.ts";
import type { Deployment } from "./deployment.ts";

export type Environment = "preview" | "production";

export interface Served {
  /** Its public address. */
  url: string;
  /** The file read, for a directory target. */
  file: string | undefined;
  type: string;
  charset: string | undefined;
  headers: { robots: string | undefined; link: string | undefined; lastModified: string | undefined };
  /** In bytes. */
  size: number;
  /** A hash of its decoded text. */
  digest: string;
  encoding: string;
  /** Its encoding is neither UTF-8 nor declared. */
  guessed: boolean;
  /** Kept only for the second pass. */
  text?: string | undefined;
  /** Its first characters, on one line. */
  opening: string;
}

export type Page = Served & { kind: "page"; html: Html };
export type MarkdownFile = Served & {
  kind: "markdown";
  markdown: Markdown;
  policy: Policy | undefined;
  ascii: boolean;
};
export type DataFile = Served & { kind: "data"; jsonLd: JsonLd };
export type RobotsFile = Served & { kind: "robots"; robots: Robots };
export type SitemapFile = Served & { kind: "sitemap"; sitemap: Sitemap };
export type Doc = Page | MarkdownFile | DataFile | RobotsFile | SitemapFile | (Served & { kind: "asset" });

/** What stands at an address, after redirects. */
export type Lookup =
  | { state: "found"; doc: Doc; redirected: boolean }
  /** `fallback`: it answered 200, but with what the host gives for any unknown path. */
  | { state: "missing"; status: number; fallback: boolean }
  /** It could not be read. A `challenge` is a bot check or firewall page. */
  | { state: "failed"; reason: string; status?: number; challenge?: boolean }
  /** It was not asked for: another host, an excluded path, or past a limit. `leadsTo` is a redirect off the site. */
  | { state: "unknown"; leadsTo?: string };

export type UrlFrom = "given" | "canonical" | "sitemap" | "CNAME" | "target" | "unknown";

/** How an address answered a request that named an AI crawler. */
export interface Imitation {
  crawler: Crawler;
  url: string;
  outcome: "admitted" | "refused" | "unknown";
  detail: string;
}

export interface Unchecked {
  url: string;
  reason: string;
}

export interface Site {
  kind: "url" | "directory";
  /** The URL or directory as it is shown to the user. */
  target: string;
  /** The public address, with its base path and a final slash. */
  url: string;
  urlFrom: UrlFrom;
  environment: Environment;
  addresses: Addresses;
  /** False when a limit cut the crawl. */
  complete: boolean;
  home: Page | undefined;
  /** Sorted by address, as the other lists are. Redirect stubs and error pages are not among them. */
  pages: Page[];
  markdown: MarkdownFile[];
  data: DataFile[];
  sitemaps: SitemapFile[];
  /** What an unknown path is answered with. */
  notFound: { status: number; page: Page | undefined } | undefined;
  /** For a directory: what else may serve the site. */
  deployment: Deployment | undefined;
  imitations: Imitation[];
  unchecked: Unchecked[];
  /** For a baseline: the site that is compared with it. Work on what both have is shared or spared. */
  successor?: Site;
  /** Follows `href` as a link from the document at `from`, or from the home page. */
  lookup(href: string, from?: string): Lookup;
}

/** The document that a lookup found, if it is of this kind. */
export function found<K extends Doc["kind"]>(lookup: Lookup, kind: K): Extract<Doc, { kind: K }> | undefined {
  return lookup.state === "found" && lookup.doc.kind === kind ? (lookup.doc as Extract<Doc, { kind: K }>) : undefined;
}
