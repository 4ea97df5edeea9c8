import type { Page } from "../site/site.ts";
import { metasNamed } from "../surfaces/html.ts";
import { entitiesIn } from "../surfaces/json-ld.ts";
import type { Spot } from "../surfaces/position.ts";

function stated({ html }: Page, property: string, ...metas: string[]): Spot[] {
  return [
    ...entitiesIn(html.jsonLd).flatMap((entity) => entity.literals.get(property) ?? []),
    ...metasNamed(html, `itemprop:${property.toLowerCase()}`, ...metas).filter(({ value }) => value),
  ];
}

export function modifiedDates(page: Page): Spot[] {
  return stated(page, "dateModified", "article:modified_time");
}

export function publishedDates(page: Page): Spot[] {
  return stated(page, "datePublished", "article:published_time");
}
