import { unique } from "../../collections.ts";
import { linkBaseOf, relationsOf } from "../../site/documents.ts";
import { routeOf } from "../../site/routes.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { isIndexable } from "../access.ts";
import { pagesPointingHome } from "../canonicals.ts";
import { deadAddress } from "../dead/addresses.ts";
import { deadDrafts } from "../dead/drafts.ts";
import { onPage, publishedOf } from "../published.ts";
import { defineRule } from "../rule.ts";

export const canonical = defineRule({
  id: "structure/canonical",
  severity: "P1",
  summary: "Each page has one canonical that leads to it",
  guide: {
    why: "The canonical is the address that gets indexed and cited. A wrong one hides the page. A missing one is P2.",
    quiet: "Relative and cross-domain canonicals, and noindex pages.",
    before: '<!-- on /pricing/ --> <link rel="canonical" href="https://example.com/">',
    after: '<!-- on /pricing/ --> <link rel="canonical" href="https://example.com/pricing/">',
    how: "Build it and `og:url` from the page's own path. In Next.js, a canonical in the root layout is inherited by every page: set `alternates.canonical` on each.",
  },
  *check(context) {
    const { site } = context;
    yield* deadDrafts(context, "structure/canonical", {
      fix: "Give the address at which the page is served.",
    });
    for (const page of publishedOf(site).filter((own) => isIndexable(site, own))) {
      const from = linkBaseOf(page);
      const all = relationsOf(page).filter(({ rel }) => rel.includes("canonical"));
      const [first] = all;
      const destination = ({ value }: { value: string }) => {
        const result = site.lookup(value, from);
        const url = result.state === "found" ? result.doc.url : site.addresses.resolve(value, from);
        return url && routeOf(url);
      };
      const [og] = metasNamed(page.html, "og:url");
      if (!first) {
        yield {
          ...onPage(page),
          severity: "P2",
          message: "A page has no canonical",
          fix: 'Add <link rel="canonical"> with its full address.',
        };
      } else if (unique(all.map((link) => destination(link) ?? link.value)).length > 1) {
        yield {
          ...onPage(page, ...all),
          message: "A page has two different canonicals",
          fix: "Keep one. The layout and the page probably each write their own.",
        };
      } else if (!all.some(({ inHead }) => inHead)) {
        yield {
          ...onPage(page, first),
          message: "A canonical stands after the end of <head>, where it is ignored",
          fix: "Move it into <head>, before any element that belongs in the body.",
        };
      } else if (deadAddress(site, first.value, from)) {
        continue;
      } else if (pagesPointingHome(site).has(page)) {
        yield {
          ...onPage(page, first),
          message: "Different pages name the home page as their canonical",
          fix: "Build each canonical from the page's own path.",
        };
      } else if (
        og?.value &&
        destination(og) &&
        destination(first) &&
        destination(og) !== destination(first) &&
        destination(first) === routeOf(page.url)
      ) {
        yield {
          ...onPage(page, first, og),
          message: "A page's og:url is not its canonical",
          fix: "Build both from the page's own path.",
        };
      }
    }
  },
});
