import { found, type RobotsFile } from "../../site/site.ts";
import { nearest } from "../../wording.ts";
import { howMissing } from "../offers.ts";
import { at, type Draft, defineRule } from "../rule.ts";

const FIELDS = ["User-agent", "Allow", "Disallow", "Sitemap"];

export const robotsTxt = defineRule({
  id: "discovery/robots-txt",
  severity: "P1",
  summary: "robots.txt is served as crawlers expect it",
  guide: {
    why: "Crawlers skip lines that they do not know, and a server error on robots.txt forbids the whole site (P0). A missing file allows everything (P2). Only the file at the host's root counts.",
    quiet: "Unknown fields such as `Content-Signal:`, and an empty file.",
    before: "User-agent: *\nDissallow: /drafts/\nSitemap: /sitemap.xml",
    after: "User-agent: *\nDisallow: /drafts/\nSitemap: https://example.com/sitemap.xml",
    how: "Put robots.txt in the static folder: `public/` for Astro, Next.js and Vite, `static/` for Docusaurus and Hugo.",
  },
  *check({ site }) {
    const url = new URL("/robots.txt", site.url).href;
    const result = site.lookup(url);
    const nested = site.url === new URL("/", url).href ? undefined : found(site.lookup("robots.txt"), "robots");
    if (nested && result.state !== "found") {
      yield {
        severity: "P2",
        message: "robots.txt is under the base path, where no crawler looks for it",
        fix: `Serve these rules from ${url}.`,
        evidence: [at(nested, { line: 1, quote: nested.opening })],
      };
    }
    if (result.state === "unknown") {
      yield { unchecked: { url, reason: "is outside the target, so crawler rules were not judged" } };
    } else if (result.state === "failed" && (result.status ?? 0) >= 500 && !result.challenge) {
      yield {
        severity: "P0",
        message: "robots.txt answers with a server error, which tells crawlers to keep off the whole site",
        fix: "Make it answer 200, or 404 if there are no rules.",
        evidence: [{ url, quote: result.reason }],
      };
    } else if (result.state === "missing" && !nested) {
      yield {
        severity: "P2",
        message: "There is no robots.txt, so every crawler is allowed and none is told of the sitemap",
        fix: "Add one with a `Sitemap:` line, or run `llmo generate` on the built site.",
        evidence: [{ url, quote: howMissing(result) }],
      };
    } else if (result.state === "found") {
      const { doc } = result;
      if (doc.kind !== "robots" || doc.type !== "text/plain") {
        yield {
          cause: "type",
          message:
            doc.kind === "page" ? "robots.txt is an HTML page" : `robots.txt is served as ${doc.type || "no type"}`,
          fix: "Serve it as a plain file with the type text/plain.",
          evidence: [at(doc, { line: 1, quote: doc.opening })],
        };
      }
      if (doc.kind === "robots") yield* badLines(doc, site.url);
    }
  },
});

function* badLines(file: RobotsFile, siteUrl: string): Iterable<Draft> {
  for (const line of file.robots.sitemaps.filter(({ value }) => !/^https?:\/\/[^/]/i.test(value))) {
    yield {
      message: "A Sitemap: line in robots.txt is not a full URL",
      fix: `Write it as ${URL.parse(line.value || "sitemap.xml", siteUrl)?.href ?? "a full URL"}.`,
      evidence: [at(file, line)],
    };
  }
  for (const line of file.robots.unknown) {
    const hasColon = /^[\w -]+:(?!\/\/)/.test(line.quote);
    const written = hasColon ? line.value : (line.value.split(/\s/)[0] ?? "");
    const meant = nearest(written, FIELDS, written.length > 6 ? 2 : 1);
    if (!meant) continue;
    yield {
      message: `robots.txt says "${written}" where "${meant}:" seems meant, so crawlers may skip the line`,
      fix: `Write "${meant}:".`,
      evidence: [at(file, line)],
    };
  }
}
