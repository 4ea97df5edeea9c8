import { draftOf } from "../conflicts.ts";
import { DECIDE } from "../finding.ts";
import { formerCausesOfFact } from "../former-causes.ts";
import { defineRule } from "../rule.ts";
import { ownAttributes } from "./keyed.ts";

export const attribute = defineRule({
  id: "coherence/attribute",
  severity: "P1",
  summary: "The licence, the stock state and the lowest version of a runtime or system have one value",
  guide: {
    why: "An assistant tells people whether they may use a product, can buy it and can run it from whichever surface it read. Text, llms files, translations and JSON-LD's `license`, `availability` and `operatingSystem` are compared.",
    quiet:
      'Other people\'s products, dependencies, dual licences, a licence for docs beside one for code, variants, what one feature or part needs, "recommended", "tested on" and changelogs.',
    before: "index.html: Released under the Apache-2.0 license\nllms.txt:   License: MIT",
    after: "index.html: Released under the Apache-2.0 license\nllms.txt:   License: Apache-2.0",
    how: "Build every surface from one value, such as `license` and `engines` in package.json. If the values are about different things, name the thing in the sentence.",
  },
  check: (context) =>
    ownAttributes(context).map(({ conflict, replaces }) => ({
      ...draftOf(context.site, conflict, DECIDE),
      formerly: () => replaces.flatMap(({ claims }) => formerCausesOfFact(context.site, claims)),
    })),
});
