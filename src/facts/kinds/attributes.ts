import { derived, groupBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Conflict } from "../claim.ts";
import { licenceConflictsOf } from "./licences.ts";
import { requirementConflictsOf } from "./requirements.ts";
import { stockConflictsOf } from "./stock.ts";

/** The facts in words that have more than one value. A page's translations share a key, and are one conflict. */
export const attributeConflictsOf = derived((site: Site): Conflict[] => {
  const all = [...licenceConflictsOf(site), ...requirementConflictsOf(site), ...stockConflictsOf(site)];
  return [...groupBy(all, ({ key }) => key).values()].map((same) => ({
    ...same[0],
    claims: same.flatMap(({ claims }) => claims),
  }));
});
