import type { Conflict } from "../../facts/claim.ts";
import type { Site } from "../../site/site.ts";
import { draftOf } from "../conflicts.ts";
import { DECIDE } from "../finding.ts";
import { formerCausesOfFact } from "../former-causes.ts";
import { ownConflicts } from "../precedence.ts";
import { type Draft, defineRule } from "../rule.ts";
import { ownAttributes, ownPlanConflicts } from "./keyed.ts";

export function numberDraftOf(site: Site, conflict: Conflict): Draft {
  return { ...draftOf(site, conflict, DECIDE), formerly: () => formerCausesOfFact(site, conflict.claims) };
}

export const number = defineRule({
  id: "coherence/number",
  severity: "P1",
  summary: "A count, price, limit, size or rating has one value",
  guide: {
    why: 'An assistant quotes whichever value it read, and goes on doing so for months. A model decides whether two numbers are one fact, and it is P2 when the model is less sure. "Free" and "unlimited" are compared with the price and the limits of the same named plan.',
    quiet:
      "Other notations, bounds that hold, subsets, sibling plans and products, other people's numbers, the past, examples, and free trials or shipping.",
    before: "index.html: Author of 14 books\nllms.txt:   Author of 4 books",
    after: "index.html: Author of 14 books\nllms.txt:   Author of 14 books",
    how: "Keep the value in one data file and build every surface from it. If the numbers are about different things, say so in their wording, or ignore the finding by its fingerprint.",
  },
  *check(context) {
    const replaced = ownAttributes(context).flatMap(({ replaces }) => replaces);
    for (const conflict of ownConflicts(context, ["number"]).filter((own) => !replaced.includes(own)))
      yield numberDraftOf(context.site, conflict);
    for (const conflict of ownPlanConflicts(context)) yield draftOf(context.site, conflict, DECIDE);
  },
});
