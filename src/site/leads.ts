import { metasNamed } from "../surfaces/html.ts";
import { type Expected, isLlmsFile, isReadable, relationsOf } from "./documents.ts";
import { encodePath, extensionOf, routeOf, twinRouteOf } from "./routes.ts";
import type { Doc, Page } from "./site.ts";

/** An address worth asking for. */
export interface Lead {
  href: string;
  expected?: Expected | undefined;
  /** Nothing says that it exists, so a failure there is not worth telling. */
  guess?: boolean;
}

/** A path that no site has, to learn how the host answers for unknown ones. */
export const PROBE = "llmo-probe-for-a-missing-page";
export const SITEMAP_NAMES = ["sitemap.xml", "sitemap_index.xml", "sitemap-index.xml", "sitemap.xml.gz", "sitemap.txt"];
export const LLMS_NEAR_MISSES = ["llm.txt", ".well-known/llms.txt", "static/llms.txt", "public/llms.txt", "LLMS.txt"];

export const ROOT_LEADS: Lead[] = [
  { href: "./" },
  { href: "/robots.txt" },
  { href: "llms.txt" },
  { href: "sitemap.xml", expected: "sitemap" },
  ...["robots.txt", "llms-full.txt", "pricing.md", ".well-known/schema.json", ...LLMS_NEAR_MISSES].map((href) => ({
    href,
    guess: true,
  })),
  ...SITEMAP_NAMES.map((href): Lead => ({ href, expected: "sitemap", guess: true })),
];

/** Relations that name no document: connection hints and endpoints for other methods. */
const NOT_A_DOCUMENT = new Set([
  "preconnect",
  "dns-prefetch",
  "pingback",
  "webmention",
  "profile",
  "micropub",
  "edituri",
  "wlwmanifest",
  "https://api.w.org/",
]);

export function isDocumentRelation({ rel, type }: { rel: string[]; type?: string | undefined }): boolean {
  return !type?.endsWith("+oembed") && !rel.some((name) => NOT_A_DOCUMENT.has(name));
}

export function leadsOf(doc: Doc): Lead[] {
  switch (doc.kind) {
    case "page":
      return [
        ...doc.html.anchors,
        ...doc.html.images,
        ...metasNamed(doc.html, "og:image", "twitter:image", "og:url").map(({ value }) => ({ href: value })),
        ...relationsOf(doc)
          .filter(isDocumentRelation)
          .map(({ value, rel, type }): Lead => {
            const expected = rel.includes("sitemap") ? "sitemap" : type === "text/markdown" ? "markdown" : undefined;
            return {
              href: value,
              expected: expected === "sitemap" && !/\.(?:xml|gz)$/.test(value) ? undefined : expected,
            };
          }),
      ];
    case "markdown":
      if (doc.policy) {
        const pages = [...doc.policy.priorities, ...doc.policy.includes].filter(({ value }) => !value.includes("*"));
        return [
          ...doc.policy.sitemaps.map(({ value }): Lead => ({ href: value, expected: "sitemap" })),
          ...pages.map(({ value }) => ({ href: value })),
        ];
      }
      return doc.markdown.links.map(({ href }) => {
        const isBundle =
          isLlmsFile(doc.url) &&
          href.endsWith(".txt") &&
          !/(?:robots|security|sitemap|ads|licen[sc]e)\.txt$/i.test(href);
        return { href, expected: isBundle ? "markdown" : /sitemap[^/]*\.xml$/.test(href) ? "sitemap" : undefined };
      });
    case "robots":
      return doc.robots.sitemaps.map(({ value }) => ({ href: value, expected: "sitemap" }));
    case "sitemap":
      return doc.sitemap.entries.flatMap(({ loc, alternates }): Lead[] => [
        { href: loc.value, expected: doc.sitemap.format === "sitemapindex" ? "sitemap" : undefined },
        ...alternates.map(({ value }) => ({ href: value })),
      ]);
    default:
      return [];
  }
}

/** Each language of a site may have llms files of its own, beside its home page. */
export function languageLeads(home: Page | undefined): Lead[] {
  const homes = home ? relationsOf(home).filter(({ hreflang }) => hreflang) : [];
  return homes.flatMap(({ value }) =>
    ["llms.txt", "llms-full.txt"].map((name) => ({ href: `${value.replace(/\/$|\.html$/, "")}/${name}`, guess: true })),
  );
}

/** Drafts, backups, templates and working notes, as they are commonly named. */
const LEFTOVER =
  /\/_|\/(?:drafts|backups?)\/|[-_.](?:old|backup|bak|copy|draft|template)[-_.\d]*\.html?$|\/[A-Z]+(?:[-_][A-Z\d]+)+\.md$/;

/** The surfaces among a directory's paths, whether or not anything links to them. A leftover is read only if something does. */
export function leadsInDirectory(paths: string[]): Lead[] {
  const isSurface = (path: string) =>
    path.endsWith("/") || /\.html?$/i.test(path) || (extensionOf(`//${path}`) !== "" && isReadable(`//${path}`, ""));
  const pages = new Set(paths.filter((path) => /\.html?$/i.test(path)).map((path) => routeOf(`//${path}`)));
  const isTwin = (path: string) => path.endsWith(".md") && pages.has(twinRouteOf(`//${path}`));
  return paths
    .filter((path) => isSurface(path) && (!LEFTOVER.test(path) || isTwin(path)))
    .map((path) => ({ href: `.${path}` }));
}

const STATIC_FILE = /(?:^|\/)(?:public|static)\/(.+)$/;
const ROUTE_MODULE =
  /(?:^|\/)(?:pages|routes|app)\/(.+\.(?:md|txt|jsonld|json))(?:\.[cm]?[jt]s|\/(?:route|\+server)\.[jt]sx?)$/;

/** Where the repository's static files and Markdown routes would be served. The stalest are linked from nowhere. */
export function leadsInRepo(files: string[]): Lead[] {
  const homes = files
    .filter((file) => /(?:^|\/)(?:llms\.txt|index\.html)$/.test(file))
    .map((file) => file.replace(/[^/]+$/, ""));
  // A plain HTML site is served from the folder that holds both its home page and its llms.txt.
  const plainRoots = homes.filter((folder, index) => homes.indexOf(folder) !== index);
  return files.flatMap((file) => {
    const root = plainRoots.find((folder) => file.startsWith(folder));
    const route = ROUTE_MODULE.exec(file)?.[1]?.replace(/\([^/]*\)\//g, "");
    const path =
      STATIC_FILE.exec(file)?.[1] ??
      (route?.includes("[") ? undefined : route) ??
      (root === undefined ? undefined : file.slice(root.length));
    return path ? leadsInDirectory([`/${encodePath(path)}`]).map((lead) => ({ ...lead, guess: true })) : [];
  });
}
