import type { Cheerio, CheerioAPI } from "cheerio/slim";
import type { AnyNode } from "domhandler";

/** A page on its way to Markdown. Each step rewrites `main` into simpler HTML. */
export interface Conversion {
  $: CheerioAPI;
  main: Cheerio<AnyNode>;
  /** What Markdown cannot carry, in words for a warning. */
  lost: Set<string>;
}

export const BLOCKS = "h1, h2, h3, h4, h5, h6, p, div, ul, ol, table, pre";
