import { ownAddressesOf } from "../../site/documents.ts";
import { routeOf } from "../../site/routes.ts";
import { at, defineRule } from "../rule.ts";

export const notFoundPage = defineRule({
  id: "structure/not-found-page",
  severity: "P2",
  summary: "Unknown paths answer 404, with a page that claims no other address",
  guide: {
    why: "When every path answers 200, a crawler cannot tell a page from a typo, and gets HTML when it asks for llms.txt. llmo counts such answers as missing.",
    before: '<!-- 404.html --> <link rel="canonical" href="https://example.com/">',
    after: '<!-- 404.html --> <meta name="robots" content="noindex">',
    how: "Add a 404.html. Without one, Cloudflare Pages serves the home page for every path. Narrow a catch-all rewrite to the application's own routes.",
  },
  *check({ site }) {
    const { status, page } = site.notFound ?? {};
    if (status === 200) {
      yield {
        message: "Unknown paths answer 200, not 404",
        fix: "Add a 404 page, and remove or narrow the catch-all rewrite.",
        evidence: [{ url: page?.url ?? site.url, quote: page?.html.titles[0]?.quote ?? "" }],
      };
    } else if (page) {
      const claimed = ownAddressesOf(page).filter(({ value }) => {
        const result = site.lookup(value);
        // A page that names whichever path was asked for claims nothing else.
        if (result.state === "unknown" || routeOf(value) === routeOf(page.url)) return false;
        return (
          result.state === "missing" ||
          (result.state === "found" && (result.redirected || result.doc.digest !== page.digest))
        );
      });
      const evidence = claimed.map((spot) => at({ url: `${site.url}404.html`, file: page.file }, spot));
      if (claimed.length > 0)
        yield {
          message: "The 404 page gives an address of its own at which it is not served",
          fix: "Leave the canonical and og:url off it.",
          evidence,
        };
    }
  },
});
