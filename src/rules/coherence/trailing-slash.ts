import { linkBaseOf, relationsOf } from "../../site/documents.ts";
import { routeOf } from "../../site/routes.ts";
import type { Doc } from "../../site/site.ts";
import type { Spot } from "../../surfaces/position.ts";
import { differsBySlash } from "../canonicals.ts";
import { sitemapEntriesOf } from "../offers.ts";
import { at, type Draft, defineRule } from "../rule.ts";

export const trailingSlash = defineRule({
  id: "coherence/trailing-slash",
  severity: "P2",
  summary: "Addresses end as the site serves them, with or without a slash",
  guide: {
    why: "Each address in the other form costs a redirect, and crawlers see two addresses for one page.",
    quiet: "A host that serves both forms.",
    before: '<a href="/pricing">  (redirects to /pricing/)',
    after: '<a href="/pricing/">',
    how: "Set `trailingSlash` in the framework (Astro, Next.js, Docusaurus) to match the host, and in `vercel.json` if you use Vercel.",
  },
  check({ site }) {
    const drafts: Draft[] = [];
    function judge(doc: Doc, href: string, spot: Partial<Spot>): void {
      const result = href.startsWith("#") ? undefined : site.lookup(href, linkBaseOf(doc));
      if (
        result?.state !== "found" ||
        !result.redirected ||
        !differsBySlash(site.addresses.resolve(href, linkBaseOf(doc)) ?? "", result.doc.url)
      )
        return;
      const [has, fix] = result.doc.url.endsWith("/")
        ? ["lack the final slash that the site uses", "Add the slash."]
        : ["have a final slash that the site does not use", "Remove the slash."];
      drafts.push({
        faults: [routeOf(result.doc.url)],
        message: `Addresses ${has}, and each costs a redirect`,
        fix,
        evidence: [at(doc, { quote: href, value: href, ...spot })],
      });
    }
    for (const page of site.pages) {
      for (const relation of relationsOf(page))
        if (relation.hreflang || relation.rel.includes("canonical")) judge(page, relation.value, relation);
      for (const { href, line } of page.html.anchors) judge(page, href, { line });
    }
    for (const { file, loc } of sitemapEntriesOf(site)) judge(file, loc.value, loc);
    return drafts;
  },
});
