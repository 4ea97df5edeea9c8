import { unique } from "../collections.ts";
import { isOrganization } from "../facts/text/entities.ts";
import { offersOf } from "../rules/offers.ts";
import { pagesPointingHome } from "../rules/canonicals.ts";
import type { Settings } from "../rules/rule.ts";
import { CRAWLERS, policyFor } from "../site/crawlers.ts";
import type { Site } from "../site/site.ts";
import { type Entity, entitiesIn, literal } from "../surfaces/json-ld.ts";
import { isScreen } from "./from-site.ts";
import type { Outline } from "./outline.ts";

const SEO_SCRAPERS = ["AhrefsBot", "SemrushBot", "DotBot", "MJ12bot"];

export function robotsFile(
  site: Site,
  crawlers: Settings["crawlers"],
  blocksScrapers: boolean,
  sitemaps: string[],
): string {
  const pathOf = (url: string) => url.slice(site.addresses.site.origin.length);
  const screens = site.pages
    .filter((page) => isScreen(site, page) && !offersOf(site).has(page))
    .map(({ url }) => `Disallow: ${pathOf(url)}$`);
  const named = (policy: string) =>
    CRAWLERS.filter((crawler) => policyFor(crawlers, crawler) === policy).map(({ agent }) => agent);
  const group = (agents: string[], rules: string[]) =>
    agents.length > 0 ? [[...agents.map((agent) => `User-agent: ${agent}`), ...rules].join("\n")] : [];
  const open = [...unique(screens), "Allow: /"];
  return `${[
    ...group(["*"], open),
    // A crawler with a group of its own ignores the one above, so its rules are repeated.
    ...group(named("allow"), open),
    ...group([...named("block"), ...(blocksScrapers ? SEO_SCRAPERS : [])], ["Disallow: /"]),
    sitemaps.map((url) => `Sitemap: ${url}`).join("\n"),
  ].join("\n\n")}\n`;
}

/** A date is given only where the page itself states one. */
export function sitemapFile(site: Site, { entries }: Outline): string {
  const escape = (text: string) => text.replaceAll("&", "&amp;").replaceAll("'", "&apos;");
  const misdirected = new Set([...pagesPointingHome(site)].map(({ url }) => url));
  const urls = entries
    .filter(({ url }) => !misdirected.has(url))
    .map(
      ({ url, modified }) =>
        `  <url><loc>${escape(url)}</loc>${modified ? `<lastmod>${modified}</lastmod>` : ""}</url>\n`,
    );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join("")}</urlset>\n`;
}

/** What the home page already says of an entity is kept, so that the two cannot disagree. */
export function schemaOf(site: Site, { title, summary }: Outline): { "@context": string; "@graph": object[] } {
  const entities = entitiesIn(site.home?.html.jsonLd ?? []);
  const describe = (known: Entity | undefined, type: string, fragment: string) => ({
    "@type": known?.types[0] ?? type,
    "@id": (known?.id && URL.parse(known.id, site.url)?.href) ?? `${site.url}#${fragment}`,
    name: (known && literal(known, "name")?.value) ?? title,
    url: (known && literal(known, "url")?.value) ?? site.url,
  });
  const owner = entities.find(
    (entity) => isOrganization(entity) && /^(?:publisher|author|)$/.test(entity.property ?? ""),
  );
  const application = entities.find(
    ({ types, parent }) => !parent && types.some((type) => type.endsWith("Application")),
  );
  const organization = describe(owner, "Organization", "organization");
  const product = application
    ? describe(application, "", "software")
    : describe(
        entities.find(({ types }) => types.includes("WebSite")),
        "WebSite",
        "website",
      );
  return {
    "@context": "https://schema.org",
    "@graph": [
      organization,
      { ...product, ...(summary && { description: summary }), publisher: { "@id": organization["@id"] } },
    ],
  };
}
