import { derived } from "../../collections.ts";
import { pathMatcher } from "../../site/globs.ts";
import { routeIn } from "../../site/routes.ts";
import type { Page } from "../../site/site.ts";
import { entitiesIn } from "../../surfaces/json-ld.ts";
import { onPage } from "../published.ts";
import { defineRule, inRepo, type WrittenJsonLd } from "../rule.ts";

const typesOf = derived(({ html }: Page) => new Set(entitiesIn(html.jsonLd).flatMap(({ types }) => types)));

/** A block that does not parse may be the missing one, and is `structure/jsonld-invalid`'s to report. */
const isReadable = ({ html }: Page) => !html.jsonLd.some(({ error }) => error?.quote);

export const jsonldNotEmitted = defineRule({
  id: "structure/jsonld-not-emitted",
  severity: "P1",
  summary: "JSON-LD that the source writes reaches the page",
  guide: {
    why: "A page can hand its JSON-LD to a slot that the layout never renders, and nothing fails. It is P0 when a page lacks a type that `expect:` in the config asks for, or has lost a type since the baseline though its source still writes it.",
    quiet: "Tests, documentation, components, conditional blocks, and a crawl that a limit cut.",
    before:
      '<!-- page -->   <script slot="head" type="application/ld+json" … />\n<!-- layout --> <head><title>…</title></head>',
    after: '<!-- layout --> <head><title>…</title><slot name="head" /></head>',
    how: "In Astro, give every layout in the chain the named slot. In Next.js, use a plain `<script>`: `next/script` and the app router's `<Head>` leave it out of the HTML.",
  },
  *check({ site, settings, declared, former }) {
    const expected = new Set<string>();
    for (const { path, types } of settings.expect) {
      const covers = pathMatcher([path], site.url);
      const matching = site.pages.filter(({ url }) => covers(url));
      if (matching.length === 0)
        yield { unchecked: { url: site.url, reason: `has no page at ${path}, which expect names` } };
      for (const page of matching.filter(isReadable)) {
        for (const type of types.filter((name) => !typesOf(page).has(name))) {
          expected.add(`${page.url} ${type}`);
          yield {
            ...onPage(page),
            cause: `expect ${path} ${type}`,
            severity: "P0",
            message: `A page at ${path} has no ${type}, which the config expects`,
            fix: "Check that the layout renders the page's JSON-LD.",
          };
        }
      }
    }

    for (const written of site.complete ? declared.jsonLd : []) {
      const { type, path, by } = written;
      const own = ownPages(written, site.pages, (page) => routeIn(site, page.url));
      const lacking = own.filter(
        (page) =>
          isReadable(page) && !typesOf(page).has(type) && !expected.has(`${page.url} ${type}`) && !showsIt(page, type),
      );
      const lost = lacking.filter((page) => former?.types[routeIn(site, page.url)]?.includes(type));
      // A layout that emits one of its types has a live slot, and chooses among them.
      const chooses =
        by === "layout" &&
        declared.jsonLd.some((other) => other.path === path && own.some((page) => typesOf(page).has(other.type)));
      const isDead = lacking.length === own.length && !written.conditional && !chooses;
      for (const page of isDead ? lacking : written.conditional ? [] : lost) {
        const { faults, evidence } = onPage(page);
        yield {
          cause: lost.length > 0 ? "lost" : "dead",
          faults: faults?.map((route) => `${route} ${type}`),
          severity: lost.length > 0 ? "P0" : "P1",
          message: `${path} writes ${type} JSON-LD that the built page ${lost.length > 0 ? "had in the baseline and now lacks" : "lacks"}`,
          fix: "Check that the layout renders the slot or head that it is handed to.",
          evidence: [inRepo(written, type), ...evidence],
        };
      }
    }
  },
});

function ownPages({ routes, proof }: WrittenJsonLd, pages: Page[], routeOf: (page: Page) => string): Page[] {
  const own = pages.filter((page) => routes.some((pattern) => pattern.test(routeOf(page))));
  const isThisSite =
    proof === undefined ||
    own.some(({ html }) => html.passages.some(({ text }) => text.length >= 12 && proof.includes(text)));
  return isThisSite ? own : [];
}

/** The page prints the JSON-LD as an example. */
function showsIt({ html }: Page, type: string): boolean {
  return html.passages.some(({ text }) => text.includes("@type") && text.includes(type));
}
