import { derived, unique } from "../collections.ts";
import type { Claim, Conflict, Kind } from "../facts/claim.ts";
import { statementsOf } from "../facts/declared.ts";
import { type Answer, type Difference, faqDifferencesOf } from "../facts/kinds/faq.ts";
import { claimsOf, type Drift } from "../facts/history/drifts.ts";
import { replacedBy } from "../facts/history/history.ts";
import { surveyOf } from "../facts/survey.ts";
import { entityConflictsOf } from "./coherence/entity.ts";
import { declaredVersionsOf } from "./declared-versions.ts";
import type { Context } from "./rule.ts";

// One fact is one finding. When several rules see it, the one with the strongest evidence reports it:
// a declaration, then an @id, then history, then a shared question, then the rule for its kind.

const isOn = ({ settings }: Context, name: string) => settings.rules[`coherence/${name}`] !== "off";

export const declaredStatementsOf = derived((context: Context) =>
  context.declared.facts.map((fact) => ({ fact, ...statementsOf(context.site, fact) })),
);

function hasKey(context: Context, { kind, claims }: Pick<Conflict, "kind" | "claims">): boolean {
  const declared = isOn(context, "declared-fact") ? declaredStatementsOf(context) : [];
  if (declared.some(({ wrong }) => wrong.some((claim) => claims.includes(claim)))) return true;
  if (kind === "version") return declaredVersionsOf(context).differ;
  if (kind === "number" || kind === "hours" || !isOn(context, "entity")) return false;
  const places = entityConflictsOf(context.site).flatMap(({ evidence }) => evidence);
  return claims.some(({ doc, line, written }) =>
    places.some((place) => place.url === doc.url && place.line === line && place.value === written),
  );
}

export function ownDrifts(context: Context): Drift[] {
  return (
    context.history?.drifts.filter((drift) => !hasKey(context, { kind: drift.kind, claims: claimsOf(drift) })) ?? []
  );
}

function holds({ doc, passages }: Answer, claim: Claim): boolean {
  return (
    claim.doc === doc &&
    passages.some(({ line, breaks }) => claim.line >= line && claim.line <= line + (breaks?.length ?? 0))
  );
}

/** Whether a claim is one of the two numbers in which two answers differ. */
export function differsIn({ answers, readings }: Difference, claim: Claim): boolean {
  return answers.some((answer, side) => readings?.[side]?.written === claim.written && holds(answer, claim));
}

/** Whether all of a conflict lies in the answers to one question. */
function isInAnswers(context: Context, { claims }: Conflict): boolean {
  const differences = faqDifferencesOf(context.site).filter(({ readings }) => readings);
  const own = differences.filter(({ answers }) =>
    answers.some((answer) => claims.some((claim) => holds(answer, claim))),
  );
  const answers = unique(own.flatMap((difference) => difference.answers));
  return claims.every((claim) => answers.some((answer) => holds(answer, claim)));
}

/** The rule that reports a contradiction of this kind when no history tells more. */
export const plainRuleOf = (kind: Kind) =>
  kind === "number" || kind === "version" || kind === "date" ? kind : "contact";

const replacedWithoutJudge = derived(({ site, history }: Context) =>
  replacedBy(site, history?.drifts.filter(({ judged }) => judged?.without !== null) ?? []),
);

/** What only the judge found is P1 at most, so it cannot stand in for a P0. */
function isDrift(context: Context, conflict: Conflict): boolean {
  if (!isOn(context, "stale-value") || !context.history?.replaced.has(conflict)) return false;
  const isCertain = context.settings.rules[`coherence/${plainRuleOf(conflict.kind)}`] === "P0";
  return !isCertain || replacedWithoutJudge(context).has(conflict);
}

export function ownConflicts(context: Context, kinds: Kind[]): Conflict[] {
  return surveyOf(context.site)
    .conflicts.filter(({ kind }) => kinds.includes(kind))
    .filter((conflict) => !hasKey(context, conflict) && !isDrift(context, conflict))
    .filter((conflict) => conflict.kind !== "number" || !isOn(context, "faq") || !isInAnswers(context, conflict));
}

export function ownFaqDifferences(context: Context): Difference[] {
  const sure = ownConflicts(context, ["number"]).filter(({ weak }) => !weak);
  const wider = [...sure.flatMap(({ claims }) => claims), ...ownDrifts(context).flatMap(claimsOf)];
  const told = [...wider, ...declaredStatementsOf(context).flatMap(({ wrong }) => wrong)];
  return faqDifferencesOf(context.site).filter((difference) => !told.some((claim) => differsIn(difference, claim)));
}
