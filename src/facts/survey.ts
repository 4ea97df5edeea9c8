import { derived, groupBy } from "../collections.ts";
import type { Site } from "../site/site.ts";
import type { Survey } from "./claim.ts";
import { numberConflictsOf } from "./cluster/conflicts.ts";
import { contactsOf } from "./kinds/contacts.ts";
import { datesOf } from "./kinds/dates.ts";
import { hoursOf } from "./kinds/hours.ts";
import { numberClaimsOf } from "./read/number-claims.ts";
import { versionsOf } from "./kinds/versions.ts";

/** Every current claim of a site, and the facts among them that have more than one value. */
export const surveyOf = derived((site: Site): Survey => {
  const numbers = {
    claims: numberClaimsOf(site).filter(({ standing }) => standing !== "past"),
    conflicts: numberConflictsOf(site),
  };
  const surveys = [numbers, contactsOf(site), hoursOf(site), datesOf(site), versionsOf(site)];
  const conflicts = groupBy(
    surveys.flatMap((survey) => survey.conflicts),
    ({ kind, key }) => `${kind} ${key}`,
  );
  return {
    claims: surveys.flatMap(({ claims }) => claims),
    conflicts: [...conflicts.values()].map((same) => ({ ...same[0], claims: same.flatMap(({ claims }) => claims) })),
  };
});
