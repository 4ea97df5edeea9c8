import { groupBy } from "../collections.ts";
import { plain } from "../facts/text/fold.ts";
import { titleParts } from "../facts/text/names.ts";
import type { Page } from "../site/site.ts";

/** Words that more pages than this have in one place are the layout's. */
const MOST_USES = 2;

/** Names a page by the part of its `<title>` that is neither the site's name nor a section's, or else by its H1. */
export function titlesOf(pages: Page[], siteName: string): (page: Page) => string {
  const titleOf = ({ html }: Page) => html.titles[0]?.value ?? "";
  const headingOf = ({ html }: Page) => html.headings.find(({ level }) => level === 1)?.value ?? "";
  const partsOf = (page: Page) =>
    titleParts(titleOf(page)).filter((part) => !` ${plain(siteName)} `.includes(` ${plain(part)} `));
  /** What its heading says after its name, such as a badge or a date. */
  const tailOf = (page: Page) => {
    const name = partsOf(page).find((part) => headingOf(page).startsWith(part));
    return name ? headingOf(page).slice(name.length) : "";
  };
  const partUses = groupBy(pages.flatMap(partsOf), (part) => part);
  const tailUses = groupBy(pages, tailOf);

  return (page) => {
    const [parts, heading, tail] = [partsOf(page), headingOf(page), tailOf(page)];
    const own = parts.find((part) => (partUses.get(part)?.length ?? 0) <= MOST_USES);
    if (tail && (tailUses.get(tail)?.length ?? 0) > MOST_USES) return own ?? heading.slice(0, -tail.length);
    // A dash in the page's own name is not one between parts.
    const isWhole =
      own && tail && heading.startsWith(own) && titleOf(page).includes(heading) && !heading.includes(siteName);
    return (isWhole ? heading : own) || heading || (parts[0] ?? "");
  };
}
