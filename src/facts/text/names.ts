import { derived } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, literal } from "../../surfaces/json-ld.ts";
import { squash } from "../../wording.ts";
import { isOrganization } from "./entities.ts";
import { plain } from "./fold.ts";

/** A title's parts, such as a page's name, its section and the site's name. */
export function titleParts(title: string): string[] {
  return squash(title).split(/ [-–—|·•] | ?[|｜] ?/);
}

/** The same for a site's name, which a colon also parts from its tagline. */
export function nameParts(title: string): string[] {
  return titleParts(title).flatMap((part) => part.split(/ ?: /));
}

/** What a site calls itself, in plain form. */
export const ownNamesOf = derived((site: Site): string[] => {
  const llms = site.markdown.find(({ url }) => url === `${site.url}llms.txt`);
  const html = site.home?.html;
  const entities = entitiesIn(html?.jsonLd ?? []).filter((entity) => !entity.parent);
  const names = [
    llms?.markdown.title,
    html && metasNamed(html, "og:site_name")[0]?.value,
    ...entities
      .filter(
        (entity) =>
          isOrganization(entity) || entity.types.some((type) => /^(?:WebSite|Person|.*Application)$/.test(type)),
      )
      .map((entity) => literal(entity, "name")?.value),
    site.addresses.site.hostname.replace(/^www\./, "").split(".")[0],
    html?.titles[0]?.value,
  ];
  return [...new Set(names.map((name) => plain(nameParts(name ?? "")[0] ?? "")))].filter(
    (name) => name.length > 1 && name.split(" ").length <= 5,
  );
});

export function namesSite(site: Site, text: string): boolean {
  const words = ` ${plain(text)} `;
  return ownNamesOf(site).some((name) => words.includes(name >= "\u3005" ? name : ` ${name} `));
}
