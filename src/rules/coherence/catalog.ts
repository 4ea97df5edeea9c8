import { groupBy, unique } from "../../collections.ts";
import { type Catalog, catalogDifferencesOf } from "../../facts/kinds/catalogs.ts";
import { pathOf } from "../../site/routes.ts";
import { clip, listOf } from "../../wording.ts";
import { at, defineRule } from "../rule.ts";

const nameOf = ({ doc, typed }: Catalog) => `${typed ? "the JSON-LD of " : ""}${pathOf(doc.url)}`;

export const catalog = defineRule({
  id: "coherence/catalog",
  severity: "P1",
  summary: "Full lists of services, products or plans have the same members",
  guide: {
    why: "An assistant goes on offering a service that was dropped, and never hears of a new one. A list that only lacks members may be a selection, so that is P2, except for plans.",
    quiet: "Members that are worded differently, and lists that have little in common.",
    before: "page:     Audits, Training, Hosting\nllms.txt: Audits, Training, Print design",
    after: "page:     Audits, Training, Hosting\nllms.txt: Audits, Training, Hosting",
    how: "Build each list from one collection or data file.",
  },
  *check({ site }) {
    for (const [kind, same] of groupBy(
      catalogDifferencesOf(site),
      ({ own, other }) => (own.typed ? other : own).kind,
    )) {
      const { own, other, extra } = same.find(({ gone }) => gone) ?? same[0];
      yield {
        cause: kind,
        faults: unique(same.flatMap((difference) => difference.extra.map(({ value }) => value))),
        // An Offer needs a price, so JSON-LD rightly leaves out a plan that is quoted on request.
        severity: same.some((difference) => difference.gone || (kind === "plans" && !difference.other.typed))
          ? "P1"
          : "P2",
        message: `The ${kind} in ${nameOf(own)} include ${listOf(extra.map(({ value }) => `"${value}"`))}, which ${nameOf(other)} leaves out`,
        fix: "Bring the lists into line.",
        evidence: same.flatMap((difference) => [
          ...difference.extra.map((member) => at(difference.own.doc, member)),
          at(difference.other.doc, {
            line: difference.other.members[0]?.line,
            quote: clip(difference.other.members.map(({ value }) => value).join(", ")),
          }),
        ]),
      };
    }
  },
});
