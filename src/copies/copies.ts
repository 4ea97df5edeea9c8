// Which Markdown stands for which page: its twin, and its section of a file such as llms-full.txt.
import { derived, groupBy } from "../collections.ts";
import { plain } from "../facts/text/fold.ts";
import { sourceIn } from "../facts/text/texts.ts";
import { titleOf, topicsOf } from "../facts/text/topics.ts";
import { isLlmsFile, relationsOf } from "../site/documents.ts";
import { routeOf, twinRouteOf } from "../site/routes.ts";
import type { MarkdownFile, Page, Site } from "../site/site.ts";
import type { Passage } from "../surfaces/passage.ts";

export interface Copy {
  page: Page;
  doc: MarkdownFile;
  passages: Passage[];
  /** A `section` has both its page's address and its title. With one of them it is a `guess`, and may only cite the page. */
  by: "twin" | "section" | "guess";
}

export const isBundle = ({ url }: MarkdownFile) => isLlmsFile(url) && /(?:full|all|ctx|complete)[^/]*$/i.test(url);

export const pagesByTitleOf = derived((site: Site) => groupBy(site.pages, (page) => plain(titleOf(page) ?? "")));

const levelOf = ({ role, shape }: Passage) => (role === "heading" ? Math.floor(shape / 100) : Infinity);

function pageAt(site: Site, href: string, from: string): Page | undefined {
  const result = href.includes("#") ? undefined : site.lookup(href, from);
  if (result?.state !== "found") return undefined;
  const { doc } = result;
  return doc.kind === "page" ? doc : doc.kind === "markdown" ? topicsOf(site).pageOf(doc) : undefined;
}

/** A section begins at a source line that stands under a heading, or in front matter above one. */
function sectionsBySource(site: Site, doc: MarkdownFile): Copy[] {
  const { passages } = doc.markdown;
  const starts = passages.flatMap((passage, at) => {
    const href = passage.role === "code" || passage.role === "item" ? undefined : sourceIn(passage);
    const isLabelled = href && /(?:^|\s)(?:url|source|page)(?: url)?:/i.test(passage.text.slice(0, 400));
    const isUnderHeading = passages[at - 1]?.role === "heading";
    if (!href || !(isLabelled || (isUnderHeading && passage.text === href))) return [];
    const from = isUnderHeading && passage.role !== "heading" ? at - 1 : at;
    return { at, from, page: pageAt(site, href, doc.url) };
  });
  return starts.flatMap(({ at, page }, index): Copy[] => {
    if (!page) return [];
    const title = plain(titleOf(page) ?? "");
    const isTitled = passages
      .slice(Math.max(0, at - 1), at + 2)
      .some((own) => own.role === "heading" && plain(own.text) === title);
    // Any file about a site gives the site's name and address.
    const by = isTitled && page !== site.home ? "section" : "guess";
    return [{ page, doc, by, passages: passages.slice(at + 1, starts[index + 1]?.from) }];
  });
}

function sectionsByTitle(site: Site, doc: MarkdownFile): Copy[] {
  const { passages } = doc.markdown;
  const starts = passages.flatMap((passage, at) => (at > 0 && levelOf(passage) === 1 ? at : []));
  return starts.flatMap((at, index): Copy[] => {
    const [page, other] = pagesByTitleOf(site).get(plain(passages[at]?.text ?? "")) ?? [];
    return page && !other ? [{ page, doc, by: "guess", passages: passages.slice(at + 1, starts[index + 1]) }] : [];
  });
}

export const copiesOf = derived((site: Site): Copy[] =>
  site.markdown.flatMap((doc): Copy[] => {
    if (isBundle(doc)) {
      const sourced = sectionsBySource(site, doc);
      return sourced.length > 0 ? sourced : sectionsByTitle(site, doc);
    }
    const page = isLlmsFile(doc.url) ? undefined : topicsOf(site).pageOf(doc);
    if (!page) return [];
    // A page may declare several files about its parts.
    const isOneOfSeveral =
      twinRouteOf(doc.url) !== routeOf(page.url) &&
      relationsOf(page).filter(({ type }) => type === "text/markdown").length > 1;
    return [{ page, doc, by: isOneOfSeveral ? "guess" : "twin", passages: doc.markdown.passages }];
  }),
);
