import { derived, groupBy, memoize, unique } from "../../collections.ts";
import { isTwinOrigin } from "../../site/addresses.ts";
import { isDeployAddress, isHostingAddress, isLocalAddress } from "../../site/deploy-addresses.ts";
import { isLlmsFile, relationsOf } from "../../site/documents.ts";
import { robotsOf } from "../../site/policy.ts";
import { pathOf, routeIn, routeOf } from "../../site/routes.ts";
import type { Doc, Site } from "../../site/site.ts";
import { type Link, metasNamed } from "../../surfaces/html.ts";
import type { JsonLd } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { llmsOf, offersOf } from "../offers.ts";
import { at, type Draft, defineRule } from "../rule.ts";

/** How firmly a place gives an address as the site's own: a canonical does, an image probably, a link not at all. */
type Claim = "own" | "likely" | "link";

/** A site served from its repository also serves these. */
const FOR_DEVELOPERS = /\/(?:README|CONTRIBUTING|CHANGELOG|AGENTS|CLAUDE)\.md$/;

export const host = defineRule({
  id: "coherence/host",
  severity: "P1",
  summary: "Every surface uses the site's one address",
  guide: {
    why: "Assistants repeat the address that they read. A mix of `www` and apex, or `http`, splits the site in two, and a preview or localhost address sends readers nowhere. So does an llms.txt or a sitemap that lists the site's pages under a former domain. It is P2 when only ordinary links on pages use the other form of the address.",
    quiet: "A preview that names itself, and links to localhost in documentation.",
    before: '<link rel="canonical" href="http://localhost:3000/pricing/">',
    after: '<link rel="canonical" href="https://example.com/pricing/">',
    how: "Set the address once and build every URL from it: `site` in Astro, `metadataBase` in Next.js, `url` in Docusaurus.",
  },
  *check({ site }) {
    yield* elsewhere(site);
    const own = site.addresses.site;
    const parse = memoize((origin: string) => URL.parse(origin));
    const robots = robotsOf(site);
    const markdown = site.markdown.filter((file) => !FOR_DEVELOPERS.test(file.url) || offersOf(site).has(file));
    for (const doc of [...site.pages, ...markdown, ...site.data, ...site.sitemaps, ...(robots ? [robots] : [])]) {
      for (const [spots, claim] of addressesIn(doc, site)) {
        for (const spot of spots) {
          const url = spot.value.startsWith("http") && parse(/^https?:\/\/[^/?#]*/.exec(spot.value)?.[0] ?? "");
          if (!url || url.origin === own.origin) continue;
          const evidence = [at(doc, { ...spot, value: url.origin })];
          if (isTwinOrigin(url, own)) {
            if (url.host === own.host && url.protocol === "https:") continue;
            yield {
              // A host sends a reader on from a plain link.
              severity: claim === "link" && !isLlmsFile(doc.url) ? "P2" : "P1",
              message: `${url.origin} is used where the site's address is ${own.origin}`,
              fix: `Write ${own.origin} everywhere.`,
              evidence,
            };
          } else if (site.environment === "production" && isTemporary(url, claim) && !isLocalAddress(own)) {
            yield {
              hosting: true,
              cause: isLocalAddress(url) ? "localhost" : "preview host",
              message: `The site gives ${url.origin} as its own address, not ${own.origin}`,
              fix: "Set the site's address in the production build.",
              evidence,
            };
          }
        }
      }
    }
  },
});

/** An llms.txt or a sitemap that was built for another address: none of it is on the site, which has its paths. */
function* elsewhere(site: Site): Iterable<Draft> {
  const llms = llmsOf(site);
  const lists: [Doc, Spot[]][] = [
    ...(llms ? [[llms, asSpots(llms.markdown.links)] satisfies [Doc, Spot[]]] : []),
    ...site.sitemaps.map((file): [Doc, Spot[]] => [file, file.sitemap.entries.map(({ loc }) => loc)]),
  ];
  if (site.urlFrom === "unknown") return;
  for (const [doc, spots] of lists) {
    const hrefs =
      doc.kind === "markdown" ? doc.markdown.links.map(({ href }) => href) : spots.map(({ value }) => value);
    if (hrefs.some((href) => site.addresses.resolve(href, doc.url))) continue;
    for (const [origin, same] of groupBy(spots, ({ value }) => URL.parse(value)?.origin)) {
      const url = origin && URL.parse(origin);
      // A preview may name itself, and an address that is plainly temporary is told as that.
      if (!url || isTemporary(url, doc.kind === "sitemap" || site.environment === "preview" ? "own" : "likely"))
        continue;
      const routes = unique(same.map(({ value }) => routeOf(value.replace(/#.*/, ""))));
      const had = routes.filter((route) => hasPath(site, route));
      // Every site has a home page, so that alone tells only of a sitemap.
      const isTelling = doc.kind === "sitemap" || had.some((route) => route !== "/");
      if (!isTelling || had.length <= routes.length / 2 || same.length < spots.length / 2) continue;
      yield {
        cause: `elsewhere ${url.host}`,
        message: `${pathOf(doc.url)} lists this site's pages under ${url.origin}, not ${site.addresses.site.origin}`,
        fix: "Build it with the site's present address, or correct site-url.",
        evidence: same.map((spot) => at(doc, { ...spot, value: url.origin })),
      };
    }
  }
}

const routesOf = derived(
  (site: Site) => new Set([...site.pages, ...site.markdown].map(({ url }) => routeIn(site, url))),
);

/** Also when the other address had a base path. */
const hasPath = (site: Site, route: string) =>
  routesOf(site).has(route) || (/.\//.test(route) && routesOf(site).has(route.replace(/^\/[^/]+/, "")));

const asSpots = (links: Link[]) =>
  links.filter(({ href }) => href.startsWith("http")).map(({ href, line }) => ({ value: href, line, quote: href }));

function isTemporary(url: URL, claim: Claim): boolean {
  if (claim === "link") return false;
  return isLocalAddress(url) || (claim === "own" ? isHostingAddress(url) : isDeployAddress(url));
}

function addressesIn(doc: Doc, site: Site): [Spot[], Claim][] {
  switch (doc.kind) {
    case "page": {
      const names = ({ rel, hreflang }: { rel: string[]; hreflang: string | undefined }) =>
        rel.includes("canonical") || hreflang;
      return [
        [[...relationsOf(doc).filter(names), ...metasNamed(doc.html, "og:url")], "own"],
        [metasNamed(doc.html, "og:image", "twitter:image", "twitter:url"), "likely"],
        [
          [
            ...asSpots(doc.html.anchors),
            ...asSpots(doc.html.images),
            ...relationsOf(doc).filter((relation) => !names(relation) && relation.rel.includes("alternate")),
          ],
          "link",
        ],
        ...addressesInJsonLd(doc.html.jsonLd),
      ];
    }
    case "markdown": {
      const links = asSpots(doc.markdown.links);
      // An index with no link to the site at all was built for another address.
      const isAstray =
        doc === llmsOf(site) && !doc.markdown.links.some(({ href }) => site.addresses.resolve(href, doc.url));
      const entries = isAstray ? asSpots(doc.markdown.links.filter(({ title }) => title)) : [];
      return [
        [entries, "likely"],
        [links, "link"],
      ];
    }
    case "data":
      return addressesInJsonLd([doc.jsonLd]);
    case "sitemap":
      return [[doc.sitemap.entries.flatMap(({ loc, alternates }) => [loc, ...alternates]), "own"]];
    case "robots":
      return [[doc.robots.sitemaps, "own"]];
    default:
      return [];
  }
}

function addressesInJsonLd(blocks: JsonLd[]): [Spot[], Claim][] {
  return blocks.flatMap(({ entities }) =>
    entities.flatMap(({ literals, types }) =>
      [...literals].flatMap(([property, spots]): [Spot[], Claim][] => {
        if (property === "sameAs") return [];
        const isOwn =
          /^(?:url|@id|item)$/.test(property) &&
          types.some((type) => /^(?:WebSite|WebPage|Organization|ListItem)$/.test(type));
        return [[spots, isOwn ? "likely" : "link"]];
      }),
    ),
  );
}
