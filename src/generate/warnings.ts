import { groupBy } from "../collections.ts";
import { listOf } from "../wording.ts";
import type { Entry } from "./outline.ts";

/** One warning for each kind of thing that was not converted, with the pages that have it. */
export function warningsOf(entries: Entry[]): string[] {
  const losses = entries.flatMap(({ content, file }) => content().lost.map((what) => ({ what, file })));
  return [...groupBy(losses, ({ what }) => what)].map(
    ([what, places]) => `Warning: could not convert ${what}, in ${listOf(places.map(({ file }) => file))}.`,
  );
}
