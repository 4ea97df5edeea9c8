import { copiesOf, pagesByTitleOf } from "../../copies/copies.ts";
import { plain } from "../../facts/text/fold.ts";
import { topicsOf } from "../../facts/text/topics.ts";
import { isLlmsFile, linkBaseOf, relationsOf } from "../../site/documents.ts";
import { pathOf, routeOf, twinAddresses, twinRouteOf } from "../../site/routes.ts";
import { found, type Site } from "../../site/site.ts";
import { deadAddress } from "../dead/addresses.ts";
import { doubtOf } from "../dead/doubts.ts";
import { offersOf } from "../offers.ts";
import { onPage } from "../published.ts";
import { at, type Draft, defineRule } from "../rule.ts";

export const markdownTwin = defineRule({
  id: "llms/markdown-twin",
  severity: "P1",
  summary: "A page's declared Markdown twin exists",
  guide: {
    why: "A twin is a Markdown copy of a page. An agent that sees `rel=alternate` for Markdown fetches that instead of the page. With no such link it adds `.md` to the address, so it is P2 when the twin is somewhere else.",
    quiet: "Pages that declare no twin, and a twin at the page's own address, which is chosen by `Accept`.",
    before: '<link rel="alternate" type="text/markdown" href="/learn/index.md">',
    after: '<link rel="alternate" type="text/markdown" href="/learn.md">',
    how: "Build the link with the function that names the twin, and leave it off pages that have none.",
  },
  *check(context) {
    const { site } = context;
    yield* misplaced(site);
    for (const page of site.pages) {
      for (const twin of relationsOf(page).filter(
        ({ rel, type }) => rel.includes("alternate") && type?.startsWith("text/markdown"),
      )) {
        const html = found(site.lookup(twin.value, linkBaseOf(page)), "page");
        const dead = deadAddress(site, twin.value, linkBaseOf(page));
        if (dead && !doubtOf(context, dead)) {
          const [real] = twinAddresses(page.url, site.url).flatMap(
            (href) => found(site.lookup(href), "markdown") ?? [],
          );
          yield {
            ...onPage(page, twin),
            message: "A page declares a Markdown twin that does not exist",
            fix: real
              ? `Point it at the twin that exists, such as ${pathOf(real.url)}.`
              : "Publish the twin, as `llmo generate --twins` does, or remove the link.",
          };
        } else if (html && (html !== page || twin.value.endsWith(".md"))) {
          yield {
            ...onPage(page, twin),
            message: "A page's declared Markdown twin is an HTML page",
            fix: "Serve Markdown at that address.",
          };
        }
      }
    }
  },
});

/** A file that llms.txt offers, with the title and the file name of a page that has no twin. */
function* misplaced(site: Site): Iterable<Draft> {
  const twinned = new Set(copiesOf(site).flatMap(({ by, page }) => (by === "twin" ? page : [])));
  const nameOf = (route: string) => route.slice(route.lastIndexOf("/") + 1);
  for (const file of site.markdown) {
    if (isLlmsFile(file.url) || !offersOf(site).has(file) || topicsOf(site).pageOf(file)) continue;
    const titled = pagesByTitleOf(site).get(plain(file.markdown.title ?? "")) ?? [];
    const page = titled.find((own) => !twinned.has(own) && nameOf(routeOf(own.url)) === nameOf(twinRouteOf(file.url)));
    if (!page) continue;
    yield {
      cause: "misplaced",
      faults: [routeOf(page.url)],
      severity: "P2",
      message: "A page's Markdown twin is not beside it, and the page does not declare it",
      fix: `Serve it at the page's address with .md added, such as ${routeOf(page.url)}.md, or link it with rel="alternate".`,
      evidence: [at(file, { line: 1, quote: file.opening }), ...onPage(page).evidence],
    };
  }
}
