import { isOrganization } from "../../facts/text/entities.ts";
import { found } from "../../site/site.ts";
import { type Entity, entitiesIn, literal } from "../../surfaces/json-ld.ts";
import { onPage } from "../published.ts";
import { at, defineRule } from "../rule.ts";

function isSiteWide(entity: Entity): boolean {
  return isOrganization(entity) || entity.types.includes("WebSite");
}

export const jsonldMissing = defineRule({
  id: "structure/jsonld-missing",
  severity: "P2",
  summary: "The home page says in JSON-LD whose site it is",
  guide: {
    why: "JSON-LD in the page is how a crawler learns who is behind a site. An `@id` lets it, and llmo, see that two blocks describe one thing.",
    before: '{ "@type": "Organization", "name": "Acme" }',
    after: '{ "@type": "Organization", "@id": "https://example.com/#org", "name": "Acme" }',
    how: "Put an Organization or Person and a WebSite in the layout's `<head>`. Crawlers do not look for /.well-known/schema.json.",
  },
  *check({ site }) {
    const { home } = site;
    if (!home || home.html.jsonLd.some(({ error }) => error?.quote)) return;
    const entities = entitiesIn(home.html.jsonLd);
    const standalone = found(site.lookup(".well-known/schema.json"), "data");
    const carried = new Set(site.pages.flatMap(({ html }) => entitiesIn(html.jsonLd)).flatMap(({ types }) => types));
    const types = standalone?.jsonLd.entities.flatMap((entity) => (entity.parent ? [] : entity.types)) ?? [];
    if (standalone && types.length > 0 && !types.some((type) => carried.has(type))) {
      yield {
        message: "No page carries what /.well-known/schema.json says, and crawlers do not look there",
        fix: "Put the same JSON-LD in the home page's <head>.",
        evidence: [at(standalone, { line: 1, quote: standalone.opening })],
      };
    } else if (
      !entities.some(
        (entity) =>
          isSiteWide(entity) ||
          entity.types.some((type) => /^(?:Person|Product|Service|SoftwareSourceCode|.*Application)$/.test(type)),
      )
    ) {
      yield {
        ...onPage(home),
        message: "The home page's JSON-LD names no Organization, WebSite, Person or product",
        fix: "Add one with an @id. `llmo generate` prints the markup.",
      };
    }
    for (const entity of entities.filter((own) => !own.parent && !own.id && isSiteWide(own))) {
      yield {
        message: "A site-wide entity has no @id",
        fix: `Give it one, such as ${site.url}#organization.`,
        evidence: [at(home, { ...literal(entity, "@type"), value: undefined })],
      };
    }
  },
});
