import { textLengthOf } from "../../site/documents.ts";
import { routeOf } from "../../site/routes.ts";
import { offeredPages } from "../offers.ts";
import { at, defineRule } from "../rule.ts";

/** Room for a spinner's caption and a request to turn JavaScript on. */
const SHELL_TEXT = 200;

export const emptyWithoutJs = defineRule({
  id: "discovery/empty-without-js",
  severity: "P1",
  summary: "Offered pages have their text in the HTML",
  guide: {
    why: "Most AI crawlers do not run JavaScript. To them, a page that is drawn in the browser is blank.",
    quiet: "Pages that neither llms.txt nor the sitemap offers.",
    before: '<body><div id="root"></div><script src="/app.js"></script></body>',
    after: '<body><div id="root"><h1>Pricing</h1>…</div><script src="/app.js"></script></body>',
    how: "Prerender the routes at build time: a static export in Next.js, `nuxt generate`, or a prerender plugin for Vite.",
  },
  *check({ site }) {
    for (const [page] of offeredPages(site)) {
      const { html } = page;
      const length = textLengthOf(html);
      const waits = html.passages.some(({ role, text }) => role === "text" && /javascript|^loading\b/i.test(text));
      const isShell = html.emptyMount !== undefined || waits || (length === 0 && html.images.length === 0);
      if (!html.hasScripts || length >= SHELL_TEXT || html.headings.some(({ value }) => value) || !isShell) continue;
      yield {
        faults: [routeOf(page.url)],
        message: "A page is empty without JavaScript, which most AI crawlers do not run",
        fix: "Render its content on the server or at build time.",
        evidence: [at(page, { ...(html.emptyMount ?? { line: 1, quote: page.opening }), value: undefined })],
      };
    }
  },
});
