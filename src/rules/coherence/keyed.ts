import { derived } from "../../collections.ts";
import type { Claim, Conflict } from "../../facts/claim.ts";
import { claimsOf } from "../../facts/history/drifts.ts";
import { attributeConflictsOf } from "../../facts/kinds/attributes.ts";
import { planConflictsOf } from "../../facts/kinds/plans.ts";
import { ownConflicts, ownDrifts } from "../precedence.ts";
import type { Context } from "../rule.ts";

// One fact is one finding. For a fact in words, history comes first, then its key, then the model.

const isOn = ({ settings }: Context, name: string) => settings.rules[`coherence/${name}`] !== "off";

const overlap = (a: Claim, b: Claim) =>
  a.doc.url === b.doc.url && a.line === b.line && (a.written.includes(b.written) || b.written.includes(a.written));

/** Whether a finding against the baseline already tells of this fact, and says which side is stale. */
function isStale(context: Context, { claims }: Conflict): boolean {
  const moved = isOn(context, "stale-value") ? ownDrifts(context).flatMap(claimsOf) : [];
  return claims.some((claim) => moved.some((other) => overlap(claim, other)));
}

/** Each attribute with two values, and the model's conflicts between the same numbers. */
export const ownAttributes = derived((context: Context) => {
  const conflicts = isOn(context, "attribute") ? attributeConflictsOf(context.site) : [];
  return conflicts
    .filter((conflict) => !isStale(context, conflict))
    .map((conflict) => ({
      conflict,
      replaces: ownConflicts(context, ["number"]).filter(({ claims }) =>
        claims.every((claim) => conflict.claims.some((own) => overlap(claim, own))),
      ),
    }));
});

export function ownPlanConflicts(context: Context): Conflict[] {
  return planConflictsOf(context.site).filter((conflict) => !isStale(context, conflict));
}
