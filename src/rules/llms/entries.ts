import type { MarkdownFile, Site } from "../../site/site.ts";
import { llmsOf } from "../offers.ts";

/** llms.txt, unless it is written in the policy dialect. */
export function indexOf(site: Site): MarkdownFile | undefined {
  const file = llmsOf(site);
  return file?.policy ? undefined : file;
}

/** The list items that begin with a link, each with the words after it. */
export function entriesOf({ markdown }: MarkdownFile) {
  return markdown.blocks.flatMap(({ kind, text, line, links: [link] }) => {
    if (kind !== "item" || !link?.title || !text.startsWith(link.title.trim())) return [];
    return {
      href: link.href,
      title: link.title.trim(),
      line,
      text,
      description: text.slice(link.title.trim().length).replace(/^[\s:：–—-]+/, ""),
    };
  });
}
