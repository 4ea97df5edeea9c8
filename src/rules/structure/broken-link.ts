import { linkBaseOf, relationsOf } from "../../site/documents.ts";
import { isDocumentRelation } from "../../site/leads.ts";
import { decodePath, routeOf } from "../../site/routes.ts";
import { found, type Page, type Site } from "../../site/site.ts";
import { type DeadLink, deadAddress, deadLinkDrafts } from "../dead-links.ts";
import { publishedOf } from "../published.ts";
import { at, defineRule } from "../rule.ts";

export const brokenLink = defineRule({
  id: "structure/broken-link",
  severity: "P1",
  summary: "Internal links work",
  guide: {
    why: "A crawler finds pages by their links, and an assistant repeats the links that it read. A dead fragment is P2.",
    quiet: "Connection hints, other hosts, and paths that the host itself answers, such as /cdn-cgi/.",
    before: '<a href="/docs/instal/">',
    after: '<a href="/docs/install/">',
    how: "Correct the link, or add a redirect for a page that has moved.",
  },
  *check({ site }) {
    const dead: DeadLink[] = [];
    for (const page of publishedOf(site)) {
      const from = linkBaseOf(page);
      // Canonicals, translations and twins have rules of their own.
      const resources = relationsOf(page).filter(
        (link) =>
          isDocumentRelation(link) &&
          !link.hreflang &&
          !link.rel.includes("canonical") &&
          !link.type?.startsWith("text/markdown"),
      );
      for (const { href, line } of [
        ...page.html.anchors,
        ...page.html.images,
        ...resources.map(({ value, line: own }) => ({ href: value, line: own })),
      ]) {
        const url = deadAddress(site, href, from, href.startsWith("http"));
        if (url) dead.push({ doc: page, href, line, url });
      }
      for (const { href, line } of page.html.anchors) {
        const fault = deadFragment(site, page, href);
        if (fault)
          yield {
            faults: [fault],
            severity: "P2",
            message: "A link's fragment names nothing on its page",
            fix: "Correct it, or give the target that id.",
            evidence: [at(page, { line, quote: href, value: href })],
          };
      }
    }
    yield* deadLinkDrafts(site, dead, "Links");
  },
});

function deadFragment(site: Site, page: Page, href: string): string | undefined {
  const fragment = href.includes("#") ? href.slice(href.indexOf("#") + 1) : "";
  // Routes, parameters and text fragments are for scripts and browsers.
  if (!fragment || /^(?:top$|!)|[/=]/i.test(fragment)) return undefined;
  const target = href.startsWith("#") ? page : found(site.lookup(href, linkBaseOf(page)), "page");
  if (!target || target.html.emptyMount || target.html.ids.has(fragment) || target.html.ids.has(decodePath(fragment)))
    return undefined;
  return `#${fragment}${target === page ? "" : ` on ${routeOf(target.url)}`}`;
}
