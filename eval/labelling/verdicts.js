import { sortBy } from "../../src/collections.ts";
import { UserError } from "../../src/errors.ts";
import { hashOf } from "../measure/matching.js";

/** The same order each time, and one that tells nothing of the scores. */
export const shuffled = (items, keyOf) => sortBy(items, (item) => hashOf(keyOf(item)));

/** An answer lists a sheet's row numbers under each verdict. */
export function withVerdicts(site, places, [answer = {}], verdicts) {
  return places.map((place, row) => {
    const [verdict, ...others] = verdicts.filter((name) => answer[name]?.includes(row));
    if (verdict && others.length === 0) return { site, ...place, verdict };
    throw new UserError(`Row ${row} of ${site} needs just one verdict. List it under one of: ${verdicts.join(", ")}.`);
  });
}
