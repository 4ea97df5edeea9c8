import { SaxesParser } from "saxes";
import { messageOf } from "../errors.ts";
import { clip } from "../wording.ts";
import type { Spot } from "./position.ts";

export interface Alternate extends Spot {
  hreflang: string;
}

export interface SitemapEntry {
  loc: Spot;
  lastmod: Spot | undefined;
  alternates: Alternate[];
}

export interface Sitemap {
  /** The protocol also accepts a text file of URLs, and an RSS or Atom feed. */
  format: "urlset" | "sitemapindex" | "text" | "feed";
  entries: SitemapEntry[];
  /** Why it is no sitemap. Entries before the fault are still read. */
  error?: Spot;
}

export function parseSitemap(text: string): Sitemap {
  return text.trimStart().startsWith("<") ? parseXml(text) : parseText(text);
}

function parseText(text: string): Sitemap {
  const lines = text.split("\n").map((raw, index) => ({ value: raw.trim(), line: index + 1, quote: clip(raw) }));
  const locs = lines.filter(({ value }) => value);
  const stray = locs.find(({ value }) => !/^https?:\/\/\S+$/i.test(value));
  if (locs.length === 0) return { format: "text", entries: [], error: { value: "it is empty", line: 1, quote: "" } };
  if (stray) return { format: "text", entries: [], error: { ...stray, value: "it is neither XML nor a list of URLs" } };
  return { format: "text", entries: locs.map((loc) => ({ loc, lastmod: undefined, alternates: [] })) };
}

function parseXml(source: string): Sitemap {
  const sitemap: Sitemap = { format: "urlset", entries: [] };
  // Search engines forgive blank lines before the declaration, which templates often leave.
  const text = source.trimStart();
  const skipped = source.slice(0, source.length - text.length).split("\n").length - 1;
  const parser = new SaxesParser();
  const line = () => parser.line + skipped;
  let depth = 0;
  let prefix = "";
  let content = "";
  let contentLine = 0;
  let fields = new Map<string, Spot>();
  let alternates: Alternate[] = [];

  parser.on("opentag", ({ name, attributes: { hreflang, href } }) => {
    if (++depth === 1) {
      prefix = name.slice(0, name.indexOf(":") + 1);
      sitemap.format = formatOf(name.slice(prefix.length).toLowerCase());
    }
    if (depth === 3 && hreflang && href) {
      alternates.push({ value: href, hreflang, line: line(), quote: clip(`hreflang="${hreflang}" href="${href}"`) });
    }
    content = "";
    contentLine = line();
  });
  parser.on("text", (piece) => (content += piece));
  parser.on("cdata", (piece) => (content += piece));
  parser.on("closetag", ({ name }) => {
    const value = content.trim();
    if (depth === 3)
      fields.set(name.toLowerCase(), { value, line: contentLine, quote: clip(`<${name}>${value}</${name}>`) });
    if (depth-- !== 2) return;
    const loc = fields.get(`${prefix}loc`);
    if (loc) sitemap.entries.push({ loc, lastmod: fields.get(`${prefix}lastmod`), alternates });
    fields = new Map();
    alternates = [];
  });

  try {
    parser.write(text).close();
  } catch (error) {
    const value = messageOf(error).replace(/^\d+:\d+: |\.$/g, "");
    sitemap.error = { value, line: line(), quote: clip(source.split("\n")[line() - 1] ?? "") };
  }
  return sitemap;
}

function formatOf(root: string): Sitemap["format"] {
  if (root === "urlset" || root === "sitemapindex") return root;
  if (root === "rss" || root === "feed") return "feed";
  throw new Error(`its root element is <${root}>, not <urlset> or <sitemapindex>`);
}
