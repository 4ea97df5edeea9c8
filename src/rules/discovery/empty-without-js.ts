import { routeOf } from "../../site/routes.ts";
import { offeredPages } from "../offers.ts";
import { isShell, isUtility } from "../published.ts";
import { at, defineRule } from "../rule.ts";

export const emptyWithoutJs = defineRule({
  id: "discovery/empty-without-js",
  severity: "P1",
  summary: "Offered pages have their text in the HTML",
  guide: {
    why: "Most AI crawlers do not run JavaScript. To them, a page that is drawn in the browser is blank. It is P2 for an application's own page, such as a sign-in form.",
    quiet: "Pages that neither llms.txt nor the sitemap lists.",
    before: '<body><div id="root"></div><script src="/app.js"></script></body>',
    after: '<body><div id="root"><h1>Pricing</h1>…</div><script src="/app.js"></script></body>',
    how: "Prerender the routes at build time: a static export in Next.js, `nuxt generate`, or a prerender plugin for Vite.",
  },
  *check({ site }) {
    for (const [page] of offeredPages(site)) {
      if (!isShell(page)) continue;
      yield {
        faults: [routeOf(page.url)],
        severity: page !== site.home && isUtility(page) ? "P2" : "P1",
        message: "A page is empty without JavaScript, which most AI crawlers do not run",
        fix: "Render its content on the server or at build time.",
        evidence: [at(page, { ...(page.html.emptyMount ?? { line: 1, quote: page.opening }), value: undefined })],
      };
    }
  },
});
