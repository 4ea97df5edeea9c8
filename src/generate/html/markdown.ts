import { tables } from "@joplin/turndown-plugin-gfm";
import { isTag } from "domhandler";
import TurndownService from "turndown";
import { STRUCK_CLASS } from "../../surfaces/html-text.ts";
import { outsideCode } from "../code-spans.ts";
import type { Conversion } from "./conversion.ts";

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

export function toMarkdown({ $, main }: Conversion): string {
  main
    .find("[class]")
    .not("pre, code")
    .each((_, element) => {
      if (STRUCK_CLASS.test(element.attribs.class ?? "")) element.name = "del";
    });
  main.find("details, summary").each((_, element) => void (element.name = "div"));
  // A Markdown heading is one line.
  main
    .find("h2, h3, h4, h5, h6")
    .find("div, p, br")
    .after(" ")
    .each((_, block) => void (block.name = "span"));
  // A formula holds its symbols and then its source, and only the source keeps its structure.
  main.find("math:has(annotation)").each((_, formula) => {
    $(formula).replaceWith($("<code></code>").text($(formula).find("annotation").first().text()));
  });
  // Touching elements are usually laid out apart, as a number and its caption are.
  main.find("span, a, b, strong, small, em, label, button").each((_, element) => {
    const next = element.next;
    if (next && isTag(next) && /^[^\s.,%+]/.test($(next).text()) && $(element).closest("code, .sig").length === 0)
      $(element).after(" ");
  });
  return outsideCode(converter.turndown(main.html() ?? ""), (text) =>
    text.replace(/[ \t]+$/gm, (spaces) => (spaces.length === 2 ? spaces : "")).replace(/\n{3,}/g, "\n\n"),
  ).trim();
}
