import { derived } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, literal } from "../../surfaces/json-ld.ts";
import { squash } from "../../wording.ts";
import { isOrganization } from "./entities.ts";
import { fold, plain, wordsOf } from "./fold.ts";
import { numberClaimsOf } from "../read/number-claims.ts";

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

const INNER_CAPITAL = /\p{L}+\p{Lu}[\p{L}\d]*/gu;
const KEPT_CAPITAL =
  /\p{Lu}(?<=(?:(?<!\p{L})\p{Ll}+,? |[\u3041-\u9fff] ?).)[\p{Lu}\p{Ll}\d]+|(?<!\p{L})\p{L}+\p{Lu}[\p{L}\d]*/gu;

/**
 * The words near a site's numbers that name something other than the site: those that keep their capital inside a
 * sentence, and those that title one of several like cards or rows.
 */
export const properNounsOf = derived((site: Site): Set<string> => {
  const claims = numberClaimsOf(site);
  const proper = new Set(claims.flatMap(({ apart }) => apart?.names.filter((name) => !name.includes(" ")) ?? []));
  const titles = new Set(proper);
  const [capitalised, lower] = [new Set<string>(), new Set<string>()];
  const sentences = new Map(claims.map(({ text, reading }) => [text.passage.text, reading.language]));
  for (const [text, { data }] of sentences) {
    for (const word of text.match(data.head === "capital" ? INNER_CAPITAL : KEPT_CAPITAL) ?? []) capitalised.add(word);
    for (const word of text.match(/(?<= )\p{Ll}+(?=[ ,])/gu) ?? []) lower.add(word);
  }
  for (const word of capitalised) proper.add(fold(word));
  const common = new Set([...lower].map(fold));
  const own = new Set(ownNamesOf(site).flatMap(wordsOf));
  return new Set([...proper].filter((word) => !own.has(word) && (titles.has(word) || !common.has(word))));
});
