import { groupBy, uniqueBy } from "../collections.ts";
import { plain } from "../facts/text/fold.ts";
import type { Entry } from "./outline.ts";

const namesakesIn = (entries: Entry[]) =>
  [...groupBy(entries, ({ title, language }) => `${language} ${title}`).values()].filter(({ length }) => length > 1);

/** Without the pages that repeat an earlier one's title and text. */
export function withoutCopies(entries: Entry[]): Entry[] {
  const wordsOf = (entry: Entry) => entry.description + entry.content().markdown.replaceAll(entry.url, "");
  const copies = new Set(
    namesakesIn(entries).flatMap((group) => {
      const originals = new Set(uniqueBy(group, wordsOf));
      return group.filter((entry) => !originals.has(entry));
    }),
  );
  return entries.filter((entry) => !copies.has(entry));
}

/** For pages that share a title, the title with the part of each one's path that tells it apart. */
export function distinctTitles(entries: Entry[]): Map<Entry, string> {
  return new Map(
    namesakesIn(entries).flatMap((group) => {
      const uses = groupBy(
        group.flatMap(({ route }) => [...new Set(route.split("/"))]),
        (segment) => segment,
      );
      const own = ({ route, title }: Entry) =>
        route
          .split("/")
          .filter((segment) => uses.get(segment)?.length !== group.length && plain(segment) !== plain(title))
          .join("/");
      const [qualifierOf = ({ url }: Entry) => new URL(url).pathname] = [own, ({ route }: Entry) => route].filter(
        (candidate) => new Set(group.map(candidate)).size === group.length,
      );
      return group.map(
        (entry) => [entry, qualifierOf(entry) ? `${entry.title} (${qualifierOf(entry)})` : entry.title] as const,
      );
    }),
  );
}

const UNRELEASED = /^((?:.*?\/)??)(?:next|unreleased|canary|nightly|dev|main|master|beta)(?=\/|$)/;

/**
 * The pages of a folder such as `docs/next`, when most of them have a namesake among the released docs.
 * A folder about Next.js has none.
 */
export function unreleasedIn(entries: Entry[]): Set<Entry> {
  const titles = new Set(entries.map(({ route, title }) => `${route} ${title}`));
  const isReleasedToo = ({ route, title }: Entry) =>
    ["$1", "$1stable", "$1latest"].some((released) =>
      titles.has(`${route.replace(UNRELEASED, released).split("/").filter(Boolean).join("/")} ${title}`),
    );
  const folders = groupBy(entries, ({ route }) => UNRELEASED.exec(route)?.[0]);
  folders.delete(undefined);
  return new Set(
    [...folders.values()].filter((pages) => pages.filter(isReleasedToo).length * 2 >= pages.length).flat(),
  );
}
