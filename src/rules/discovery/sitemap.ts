import { SITEMAP_NAMES } from "../../site/leads.ts";
import { robotsOf } from "../../site/policy.ts";
import { pathOf } from "../../site/routes.ts";
import type { SitemapFile } from "../../site/site.ts";
import { count } from "../../wording.ts";
import { previewBan } from "../access.ts";
import { doubtedFile } from "../dead/drafts.ts";
import { howMissing } from "../offers.ts";
import { at, type Draft, defineRule } from "../rule.ts";

const MOST_ENTRIES = 50_000;
const MOST_BYTES = 52_428_800;
// W3C Datetime. Search engines also take a time without a zone.
const DATETIME =
  /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01])(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?)?)?$/;

export const sitemap = defineRule({
  id: "discovery/sitemap",
  severity: "P1",
  summary: "The site has a valid sitemap",
  guide: {
    why: "Search crawlers find new and changed pages through the sitemap. They refuse one that is malformed or has over 50,000 entries or 50 MiB.",
    quiet: "Gzip, extensions, feeds and text sitemaps.",
    before: "<lastmod>03/04/2026</lastmod>",
    after: "<lastmod>2026-04-03</lastmod>",
    how: "Astro: add `@astrojs/sitemap`. Next.js: add `app/sitemap.ts`. VitePress: set `sitemap.hostname`. Then name it in robots.txt.",
  },
  *check(context) {
    const { site } = context;
    const robots = robotsOf(site);
    const named = [
      ...(robots?.robots.sitemaps.map((loc) => ({ file: robots, loc })) ?? []),
      ...site.sitemaps.flatMap((file) =>
        file.sitemap.format === "sitemapindex" ? file.sitemap.entries.map(({ loc }) => ({ file, loc })) : [],
      ),
    ].map((place) => ({ ...place, result: site.lookup(place.loc.value, place.file.url) }));

    for (const { file, loc, result } of named) {
      const isPage = result.state === "found" && result.doc.kind === "page";
      if (result.state !== "missing" && !isPage) continue;
      const url = site.addresses.resolve(loc.value, file.url) ?? loc.value;
      // Outside the base path stands another site, which a directory does not show.
      if (site.kind === "directory" && !site.addresses.isInside(url)) continue;
      yield (isPage ? undefined : doubtedFile(context, url)) ?? {
        cause: `dead in ${pathOf(file.url)}`,
        faults: [pathOf(loc.value)],
        message: `${pathOf(file.url)} names a sitemap that ${result.state === "missing" ? howMissing(result) : "is an HTML page"}`,
        fix: "Name the sitemap that the build writes.",
        evidence: [at(file, loc)],
      };
    }
    for (const file of site.sitemaps) yield* faultsOf(file);

    const usual = SITEMAP_NAMES.map((name) => site.lookup(name));
    if (site.sitemaps.length > 0 || named.length > 0 || usual[0]?.state === "failed") return;
    if (previewBan(site)) {
      yield {
        unchecked: {
          url: `${site.url}sitemap.xml`,
          reason: "is absent from a preview that blocks all crawlers, so it was not judged",
        },
      };
      return;
    }
    const page = usual.find((result) => result.state === "found");
    yield (page ? undefined : doubtedFile(context, `${site.url}sitemap.xml`)) ?? {
      cause: "none",
      message: page ? `${pathOf(page.doc.url)} is an HTML page, not a sitemap` : "The site has no sitemap",
      fix: "Have the build write sitemap.xml, or run `llmo generate` on the built site.",
      evidence: [
        page ? at(page.doc, { line: 1, quote: page.doc.opening }) : { url: `${site.url}sitemap.xml`, quote: "" },
      ],
    };
  },
});

function* faultsOf(file: SitemapFile): Iterable<Draft> {
  const { entries, error } = file.sitemap;
  const path = pathOf(file.url);
  if (error) {
    yield {
      cause: `invalid ${path}`,
      message: `${path} is not a valid sitemap: ${error.value}`,
      fix: "Write well-formed XML with a <urlset> root, and escape & as &amp;.",
      evidence: [at(file, { ...error, value: undefined })],
    };
  }
  if (entries.length > MOST_ENTRIES || file.size > MOST_BYTES) {
    yield {
      cause: `large ${path}`,
      message: `${path} is over the protocol's limits, with ${count(entries.length, "entry", "entries")} in ${count(file.size, "byte")}`,
      fix: "Split it into files of at most 50,000 entries and 50 MiB, under a sitemap index.",
      evidence: [at(file, { line: 1, quote: file.opening })],
    };
  }
  for (const { loc, lastmod } of entries) {
    if (!/^https?:\/\//i.test(loc.value)) {
      yield {
        message: "A sitemap's <loc> is not a full URL",
        fix: "Start each one with the site's address.",
        evidence: [at(file, loc)],
      };
    }
    if (lastmod && !DATETIME.test(lastmod.value)) {
      yield {
        message: "A sitemap's <lastmod> is not a W3C date",
        fix: "Write it as YYYY-MM-DD, or leave it out.",
        evidence: [at(file, lastmod)],
      };
    }
  }
}
