import type { Evidence, Finding } from "../../audit/report.ts";
import { isWritten, runsOf } from "../../audit/source/index-of-repo.ts";
import { groupBy, sortBy } from "../../collections.ts";
import { UserError } from "../../errors.ts";
import type { Repo } from "../../site/repo.ts";
import { pathOf } from "../../site/routes.ts";

/** Each file costs a request. */
const MOST_DOCUMENTS = 12;
const MOST_CANDIDATES = 3;
const LONGEST_LINE = 5000;
/** How many of a quote's words on each side must stand around its value. */
const CONTEXT = 2;

const TEMPLATE = /\.(?:html?|mdx?|markdown|rst|astro|[cm]?[jt]sx?|vue|svelte|njk|liquid|erb|php)$/;

/** `src/pages/a.astro`, `content/a/_index.md`, `app/a/page.tsx` and the served `/a/` all end in `/a`. */
function stemOf(path: string): string {
  return path.replace(TEMPLATE, "").replace(/\/(?:_?index|\+?page|route)?$/, "");
}

/**
 * Gives places their source lines in a repository that is read through GitHub, and so cannot be searched.
 * It looks only in the files that are named after a place's address.
 */
export async function findSourceLines(findings: Finding[], siteUrl: string, repo: Repo): Promise<void> {
  const places = findings.flatMap(({ evidence }) =>
    evidence.filter(({ url, line, source }) => line && !source && url.startsWith(siteUrl)),
  );
  if (places.length === 0) return;
  const files = (await repo.files()).filter(isWritten);
  const byUrl = groupBy(
    sortBy(places, ({ stale }) => Number(!stale)),
    ({ url }) => url,
  );
  for (const [url, own] of [...byUrl].slice(0, MOST_DOCUMENTS)) {
    const served = `/${pathOf(url).slice(pathOf(siteUrl).length).replace(/\?.*/, "")}`;
    const texts: { path: string; lines: string[] }[] = [];
    for (const path of candidatesFor(served, files)) {
      const text = await repo
        .read(path)
        .catch((error: unknown) => (error instanceof UserError ? undefined : Promise.reject(error)));
      texts.push({ path, lines: text?.split("\n") ?? [] });
    }
    for (const place of own) {
      const found = texts.flatMap(({ path, lines }) => linesOf(place, lines).map((line) => ({ path, line })));
      const asServed = found.filter(({ path, line }) => line === place.line && `/${path}`.endsWith(served));
      // A link to the wrong line is worse than none.
      place.source = [asServed, found].find(({ length }) => length === 1)?.[0];
    }
  }
}

function candidatesFor(served: string, files: string[]): string[] {
  const stem = stemOf(served);
  const verbatim = files.filter((file) => `/${file}`.endsWith(served));
  const built = files.filter((file) => {
    if (!TEMPLATE.test(file)) return false;
    const own = stemOf(`/${file}`);
    // Every stem ends in the home page's, which is empty.
    return stem ? own.endsWith(stem) || own.endsWith(served) : /(?:^|\/)(?:_?index|\+?page)\.\w+$/.test(file);
  });
  const depth = (file: string) => file.split("/").length;
  return sortBy(verbatim.length > 0 ? verbatim : built, depth).slice(0, MOST_CANDIDATES);
}

const wordsOf = (text: string) => runsOf(text.toLowerCase());
const phraseOf = (words: string[]) => ` ${words.join(" ")} `;

/** The lines that hold a place's value among the words of its quote, or the whole quote when it has no value. */
function linesOf({ quote, value }: Evidence, lines: string[]): number[] {
  const wanted = phraseOf(wordsOf(value ?? ""));
  const [before, ...rest] = phraseOf(wordsOf(quote)).split(wanted);
  const left = wordsOf(before ?? "").slice(-CONTEXT);
  const right = wordsOf(rest.join(wanted)).slice(0, CONTEXT);
  const phrase = phraseOf([...left, wanted.trim(), ...right]);
  const hasContext = rest.length > 0 && left.length + right.length > 0;
  const holds = (line: string) =>
    line.trim() === quote.trim() ||
    (hasContext && [line, line.replace(/<[^<>]*>/g, " ")].some((text) => phraseOf(wordsOf(text)).includes(phrase)));
  return lines.flatMap((line, at) => (line && line.length <= LONGEST_LINE && holds(line) ? at + 1 : []));
}
