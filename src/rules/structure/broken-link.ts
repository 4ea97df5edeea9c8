import { linkBaseOf } from "../../site/documents.ts";
import { decodePath, routeOf } from "../../site/routes.ts";
import { found, type Page, type Site } from "../../site/site.ts";
import { deadLinkDrafts, doubtedAddresses, slashDrafts } from "../dead/drafts.ts";
import { publishedOf } from "../published.ts";
import { at, defineRule } from "../rule.ts";

export const brokenLink = defineRule({
  id: "structure/broken-link",
  severity: "P1",
  summary: "Internal links work",
  guide: {
    why: "A crawler finds pages by their links, and an assistant repeats the links that it read. A dead address is reported once, with every place that names it, including llms files, the sitemap and canonicals. A dead `#fragment` is P2, and so is a link to `/a/` where a directory has only `a.html`.",
    quiet:
      "Hints such as `preconnect`, other hosts, paths that the host itself answers, such as /cdn-cgi/, and what a server or a deploy step may add to a directory.",
    before: '<a href="/docs/instal/">',
    after: '<a href="/docs/install/">',
    how: "Correct the link, or add a redirect for a page that has moved.",
  },
  *check(context) {
    const { site } = context;
    for (const page of publishedOf(site)) {
      yield* slashDrafts(site, page, linkBaseOf(page), page.html.anchors);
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
    yield* deadLinkDrafts(context, "structure/broken-link", "Links");
    yield* doubtedAddresses(context);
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
