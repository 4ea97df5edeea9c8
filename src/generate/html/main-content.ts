import { type CheerioAPI, load } from "cheerio/slim";
import { parse, serialize } from "parse5";
import type { Content } from "../outline.ts";
import { removeChrome, removeEmbeds } from "./chrome.ts";
import { simplifyCode } from "./code.ts";
import type { Conversion } from "./conversion.ts";
import { spellIcons } from "./icons.ts";
import { type AddressOf, resolveLinks } from "./links.ts";
import { toMarkdown } from "./markdown.ts";
import { flattenTables } from "./tables.ts";
import { labelTabs } from "./tabs.ts";

const UNSEEN = "head, title:not(svg title), script, style, template, noscript, dialog, [role=dialog]";
const IGNORED = "[data-llmo-ignore], [data-markdown-ignore]";

/** A page's main content as Markdown, without its H1. */
export function mainContent(html: string, addressOf: AddressOf): Content {
  // Minifiers leave out end tags, which only a browser's parser puts back in the right places.
  const $ = load(serialize(parse(html)), { xml: { xmlMode: false } });
  $(UNSEEN).remove();
  // Emptied first, so that an ignored tab or cell keeps its place among the others.
  $(IGNORED).empty().attr("data-markdown-ignore", "").filter("img, svg, i, iframe, video, audio, canvas, pre").remove();
  const page: Conversion = { $, main: mainOf($), lost: new Set() };
  // Tabs and icons are named by controls and hidden text, which go with the chrome.
  labelTabs(page);
  spellIcons(page);
  removeChrome(page);
  removeEmbeds(page);
  page.main.find("h1").first().remove();
  page.main.find("h1").each((_, heading) => void (heading.name = "h2"));
  simplifyCode(page);
  resolveLinks(page, addressOf);
  flattenTables(page);
  return { markdown: toMarkdown(page), lost: [...page.lost] };
}

function mainOf($: CheerioAPI): Conversion["main"] {
  const only = (selector: string) => ($(selector).length === 1 ? $(selector) : undefined);
  return only("article:has(h1)") ?? only("main") ?? only("[role=main]") ?? $("body");
}
