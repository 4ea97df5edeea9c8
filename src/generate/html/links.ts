import { isText } from "domhandler";
import { BLOCKS, type Conversion } from "./conversion.ts";

/** Makes a link absolute, or gives nothing for one that is dead. */
export type AddressOf = (href: string) => string | undefined;

export function resolveLinks({ $, main }: Conversion, addressOf: AddressOf): void {
  main.find("img").each((_, element) => {
    const alt = element.attribs.alt?.trim() ?? "";
    const source = alt && addressOf(element.attribs.src ?? "");
    if (source) element.attribs = { src: source, alt };
    else $(element).replaceWith($("<span></span>").text(alt));
  });
  main.find("a").each((_, element) => {
    const link = $(element);
    const written = element.attribs.href ?? "";
    const isPermalink = written.startsWith("#") && link.closest("h2, h3, h4, h5, h6").length > 0;
    if (isPermalink && /^[#¶§\s\u200b]*$/.test(link.text())) link.empty();
    const href = link.text().trim() && !isPermalink ? addressOf(written) : undefined;
    // Markdown has no link around blocks, so a card's link moves to its heading or first line.
    if (href && link.find(BLOCKS).length > 0) {
      const lines = link
        .find("h2, h3, h4, h5, h6, p, div, span")
        .not(`pre *, :has(${BLOCKS})`)
        .filter((_, line) => $(line).text().trim() !== "");
      if (lines.length === 0) link.find("div").each((_, box) => void (box.name = "span"));
      (lines.is("h2, h3, h4") ? lines.filter("h2, h3, h4") : lines).first().wrapInner($("<a></a>").attr("href", href));
    }
    if (href && link.find(BLOCKS).length === 0 && link.closest("code").length === 0) element.attribs = { href };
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
}
