import { sortBy, uniqueBy } from "../../src/collections.ts";
import { linksOf } from "../../src/facts/score/scores.ts";

export const valuesOf = ({ a, b }) => sortBy([a.claim.value, b.claim.value], String).join(" | ");

/** A site's likeliest pair for each two values, the likeliest first. */
export const bestCandidates = (site) => uniqueBy(linksOf(site), valuesOf);

export const placesOf = ({ a, b }) =>
  [...a.statement.claims, ...b.statement.claims].map(({ doc, line, written }) => ({
    file: doc.file,
    line,
    value: written,
  }));
