// What a verdict does to a finding. A drift keeps its verdict from audit to audit, so this is needed without the judge too.
import type { Judged } from "../facts/claim.ts";
import type { Draft, Severity } from "./rule.ts";

export function withVerdict(draft: Draft, judged: Judged | undefined): Draft {
  if (!judged) return draft;
  const { model, verdict, fact, why } = judged;
  const isConflict = verdict === "conflict";
  const taken = isConflict ? `one fact${fact && ` (${fact})`}` : "no contradiction";
  const reason = why ? `: ${/[.!?。]$/.test(why) ? why : `${why}.`}` : ".";
  return {
    ...draft,
    judged,
    severity: isConflict ? "P1" : "P2",
    why: `A model, ${model}, judged this ${taken}${reason}`,
  };
}

/** The config's level beats the rule's own, but it cannot make a P0 of what only the judge found. */
export function severityOf({ severity, judged }: Draft, level: Severity | undefined, usual: Severity): Severity {
  return level === "P0" && judged?.without === null ? "P1" : (level ?? severity ?? usual);
}

/** Whether a verdict gave it its priority, or one of its places. */
export const restsOnJudge = ({ judged }: Pick<Draft, "judged">) =>
  judged !== undefined &&
  (judged.addedPlaces === true || (judged.verdict === "conflict") !== (judged.without === "P1"));
