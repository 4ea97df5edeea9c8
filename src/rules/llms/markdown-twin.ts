import { linkBaseOf, relationsOf } from "../../site/documents.ts";
import { pathOf, twinAddresses } from "../../site/routes.ts";
import { found } from "../../site/site.ts";
import { deadAddress } from "../dead/addresses.ts";
import { doubtOf } from "../dead/doubts.ts";
import { onPage } from "../published.ts";
import { defineRule } from "../rule.ts";

export const markdownTwin = defineRule({
  id: "llms/markdown-twin",
  severity: "P1",
  summary: "A page's declared Markdown twin exists",
  guide: {
    why: "An agent that sees `rel=alternate` for Markdown fetches that instead of the page.",
    quiet: "Pages that declare no twin, and a twin at the page's own address, which is chosen by `Accept`.",
    before: '<link rel="alternate" type="text/markdown" href="/learn/index.md">',
    after: '<link rel="alternate" type="text/markdown" href="/learn.md">',
    how: "Build the link with the function that names the twin, and leave it off pages that have none.",
  },
  *check(context) {
    const { site } = context;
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
