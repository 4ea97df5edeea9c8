import { groupBy } from "../collections.ts";
import { listOf } from "../wording.ts";
import type { Entry } from "./outline.ts";

/** What was not converted, with the pages that have it. Things that the same pages have share a warning. */
export function warningsOf(entries: Entry[]): string[] {
  const losses = entries.flatMap(({ content, file }) => content().lost.map((what) => ({ what, file })));
  const kinds = [...groupBy(losses, ({ what }) => what)].map(([what, places]) => ({
    what,
    where: listOf(places.map(({ file }) => file)),
  }));
  return [...groupBy(kinds, ({ where }) => where)].map(
    ([where, own]) =>
      `Warning: could not convert ${listOf(
        own.map(({ what }) => what),
        10,
      )}, in ${where}.`,
  );
}
