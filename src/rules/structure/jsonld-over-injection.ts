import { groupBy, unique } from "../../collections.ts";
import { topicsOf } from "../../facts/text/topics.ts";
import { type Entity, entitiesIn, isArticle, literal } from "../../surfaces/json-ld.ts";
import { publishedOf } from "../published.ts";
import { at, defineRule } from "../rule.ts";

const FEWEST_PAGES = 3;

function isPageSpecific(entity: Entity): boolean {
  return (
    !entity.parent &&
    (isArticle(entity) || entity.types.some((type) => /^(?:FAQPage|Product|HowTo|Recipe|JobPosting|Event)$/.test(type)))
  );
}

function contentOf(entity: Entity): string {
  const names = [entity, ...(entity.children.get("mainEntity") ?? [])].map(
    (own) => (literal(own, "headline") ?? literal(own, "name"))?.value,
  );
  return names.some(Boolean) ? `${entity.types.join()} ${names.join()}` : "";
}

export const jsonldOverInjection = defineRule({
  id: "structure/jsonld-over-injection",
  severity: "P2",
  summary: "JSON-LD about one page is not on every page",
  guide: {
    why: "An FAQ, article or product in the layout claims that every page is about it, and search engines distrust markup for content that a page does not show.",
    quiet: "Organization, WebSite and Person.",
    before: "layout:   Organization, FAQPage",
    after: "layout:   Organization\nfaq page: FAQPage",
    how: "Move the block from the layout to the page that shows its content.",
  },
  *check({ site }) {
    const pages = publishedOf(site);
    const mentions = pages.flatMap((page) =>
      entitiesIn(page.html.jsonLd)
        .filter(isPageSpecific)
        .map((entity) => ({ page, entity })),
    );
    for (const [content, same] of groupBy(mentions, ({ entity }) => contentOf(entity))) {
      const carriers = unique(same.map(({ page }) => page));
      if (
        !content ||
        carriers.length <= pages.length / 2 ||
        unique(carriers.map((page) => topicsOf(site).ofPage(page).id)).length < FEWEST_PAGES
      )
        continue;
      const type = same[0].entity.types.join(", ");
      yield {
        cause: type,
        message: `The same ${type} is on ${carriers.length} of ${pages.length} pages`,
        fix: "Emit it only on the page that shows it.",
        evidence: same.map(({ page, entity }) => at(page, literal(entity, "@type"))),
      };
    }
  },
});
