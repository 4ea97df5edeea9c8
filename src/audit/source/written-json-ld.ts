import { unique, uniqueBy } from "../../collections.ts";
import type { WrittenJsonLd } from "../../rules/rule.ts";
import type { Repo } from "../../site/repo.ts";
import { isSiteSource, sourceRouteOf } from "../../site/source-routes.ts";
import { indexLines } from "../../surfaces/position.ts";
import { clip } from "../../wording.ts";

const LAYOUT = /(?:^|\/)layouts?\/.*?([\w-]+)\.(?:astro|[jt]sx|vue|svelte)$/i;
const COMMENT = /<!--[^]*?-->|(?<![\w"'*/])\/\*[^]*?\*\/|^\s*\/\/.*|```[^]*?```/gm;
const TOP_TYPE =
  /["']@context["'][^]{0,400}?["']@type["']\s*:\s*\[?\s*["'](\w+)["']|["']@type["']\s*:\s*["'](\w+)["']\s*,\s*["']@context/dg;
const CONDITION = /(?:&&|\?|\{#if [^}]*\})\s*\(?\s*(?:<(?:Fragment[^>]*)?>\s*)?<script[^>]*ld\+json|<script[^>]*v-if/i;
const MOST_FILES = 2000;

/** The JSON-LD types that the repository's pages, and the layouts that they use, write out. */
export async function writtenJsonLd(repo: Repo): Promise<WrittenJsonLd[]> {
  const files = repo.remote ? [] : await repo.files();
  const routed = files.flatMap((path) => {
    const route = sourceRouteOf(path);
    return route ? { path, ...route } : [];
  });
  const read = async <T extends { path: string }>(file: T) => ({
    ...file,
    text: ((await repo.read(file.path)) ?? "").replace(COMMENT, (comment) => comment.replace(/[^\n]+/g, "")),
  });
  const pages = await Promise.all(routed.slice(0, MOST_FILES).map(read));
  const layouts = await Promise.all(
    files
      .filter((path) => LAYOUT.test(path) && isSiteSource(path))
      .slice(0, MOST_FILES)
      .map((path) => read({ path })),
  );
  const isShared = unique(routed.map(({ root }) => root)).length > 1;

  const used = layouts.map(({ path, text }) => {
    const imports = new RegExp(`["'][^"'\\n]*layouts?/(?:[^"'\\n]*/)?${LAYOUT.exec(path)?.[1]}(?:\\.\\w+)?["']`, "i");
    return {
      path,
      text,
      layout: true,
      routes: pages.filter((page) => path.startsWith(page.root) && imports.test(page.text)).map(({ routes }) => routes),
    };
  });
  return [...pages.map((page) => ({ ...page, routes: [page.routes] })), ...used].flatMap(
    ({ path, text, layout, routes }) => {
      const lineOf = indexLines(text);
      const written = [...text.matchAll(TOP_TYPE)].map((match): WrittenJsonLd => {
        const type = match[1] ?? match[2] ?? "";
        const offset = (match.indices?.[1] ?? match.indices?.[2])?.[0] ?? 0;
        const conditional =
          CONDITION.test(text) ||
          /(?:&&|\?|\bif\s*\(.*)\s*[({]+\s*$/.test(text.slice(Math.max(0, match.index - 80), match.index));
        return {
          path,
          line: lineOf(offset),
          quote: clip(`"@type": "${type}"`),
          type,
          by: layout ? "layout" : "page",
          routes,
          conditional,
          proof: isShared ? text : undefined,
        };
      });
      return uniqueBy(written, ({ type }) => type);
    },
  );
}
