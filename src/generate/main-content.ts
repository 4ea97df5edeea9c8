import { tables } from "@joplin/turndown-plugin-gfm";
import { load } from "cheerio/slim";
import { isTag, isText } from "domhandler";
import TurndownService from "turndown";
import { SAMPLE_CLASS, STRUCK_CLASS } from "../surfaces/html-text.ts";

const NOT_CONTENT = [
  "script, style, template, noscript, svg, canvas, iframe, video, audio, dialog",
  "nav, [role=navigation], [role=search], [role=dialog], [role=contentinfo], body > header:not(:has(h1)), footer",
  "form, input, select, textarea, button:not(:has(h2, h3, h4)):not([aria-expanded]):not([aria-controls])",
  "[aria-hidden=true], [data-llmo-ignore], [data-pagefind-ignore], .sr-only, .visually-hidden, .skip-link, .headerlink, .header-anchor, .hash-link",
].join(", ");
const BLOCKS = "h1, h2, h3, h4, h5, h6, p, div, ul, ol, table, pre";

const converter = new TurndownService({
  headingStyle: "atx",
  codeBlockStyle: "fenced",
  bulletListMarker: "-",
  emDelimiter: "*",
  hr: "---",
})
  .use(tables)
  .addRule("struck", { filter: ["s", "del"], replacement: (content) => `~~${content}~~` });
// Text such as "<name>" must not come out as a tag.
const escape = converter.escape.bind(converter);
converter.escape = (text) => escape(text).replace(/<(?=[a-z/!])/gi, "\\<");

/** A page's main content as Markdown, without its H1. `addressOf` makes a link absolute, or drops one that is dead. */
export function mainContent(html: string, addressOf: (href: string) => string | undefined): string {
  const $ = load(html, { xml: { xmlMode: false } });
  $("head, title").remove();
  $(NOT_CONTENT).remove();
  const only = (selector: string) => ($(selector).length === 1 ? $(selector) : undefined);
  const article = only("article:has(h1)");
  const main = article ?? only("main") ?? only("[role=main]") ?? only("body") ?? $.root().children();
  if (!article && !main.is("main, [role=main]")) main.find("aside, header:not(:has(h1, h2))").remove();
  main.find("h1").first().remove();
  main.find("h1").each((_, heading) => void (heading.name = "h2"));

  main.find("[class]").each((_, element) => {
    const own = $(element);
    if (STRUCK_CLASS.test(own.attr("class") ?? "")) element.name = "del";
    // What is drawn as a terminal is a sample, and must stay one.
    else if (
      element.name === "div" &&
      SAMPLE_CLASS.test(own.attr("class") ?? "") &&
      own.find("pre, h2, h3").length === 0
    )
      element.name = "pre";
  });
  main.find("pre").each((_, element) => {
    const block = $(element);
    const language =
      /language-([\w+-]+)/.exec(
        `${block.attr("class")} ${block.find("code").attr("class")} ${block.parent().attr("class")}`,
      )?.[1] ?? block.attr("data-language");
    block.find("br").replaceWith("\n");
    block.find("div, p").append("\n");
    const code = $("<code></code>").text(
      block
        .text()
        .replace(/\n\s*\n/g, "\n")
        .trim(),
    );
    block.empty().append(language ? code.addClass(`language-${language}`) : code);
  });
  main.find("img").each((_, element) => {
    const source = element.attribs.alt?.trim() && addressOf(element.attribs.src ?? "");
    if (source) element.attribs = { src: source, alt: element.attribs.alt ?? "" };
    else $(element).remove();
  });
  main.find("a").each((_, element) => {
    const link = $(element);
    const href = link.text().trim() ? addressOf(element.attribs.href ?? "") : undefined;
    // Markdown has no link around blocks, so a card's link moves to its heading.
    if (href && link.find(BLOCKS).length > 0)
      link.find("h2, h3, h4").first().wrapInner($("<a></a>").attr("href", href));
    if (href && link.find(BLOCKS).length === 0) element.attribs = { href };
    else element.name = "span";
  });
  // A Markdown reader makes a link of an address in text, so a dead one is written as code.
  for (const node of main.find("*").addBack().not("pre, code, pre *, code *").contents().toArray()) {
    const parts = isText(node) ? node.data.split(/(https?:\/\/[^\s<>"]*[\w/])/) : [];
    const isDead = (part: string, index: number) => index % 2 === 1 && !addressOf(part);
    if (parts.some(isDead))
      $(node).replaceWith(
        parts
          .map((part, index) => $.html($(isDead(part, index) ? "<code></code>" : "<span></span>").text(part)))
          .join("<!---->"),
      );
  }
  // Touching elements are usually laid out apart, as a number and its caption are.
  main.find("span, a, b, strong, small, em").each((_, element) => {
    const next = element.next;
    if (next && isTag(next) && /^[^\s.,%+]/.test($(next).text()) && $(element).closest("code").length === 0)
      $(element).after(" ");
  });
  // A Markdown cell holds one line.
  main
    .find("td, th")
    .find(`${BLOCKS}, li, br`)
    .after(" ")
    .each((_, block) => void (block.name = "span"));
  return converter
    .turndown(main.html() ?? "")
    .replace(/[ \t]+$/gm, (spaces) => (spaces.length === 2 ? spaces : ""))
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
