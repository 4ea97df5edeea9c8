import { unique } from "../collections.ts";
import type { Claim } from "../facts/claim.ts";
import { formerKeysOf } from "../facts/cluster/keys.ts";
import { claimsOf, type Drift } from "../facts/history/drifts.ts";
import { remember } from "../facts/history/memory.ts";
import { type Difference, faqDifferencesOf, keyOf } from "../facts/kinds/faq.ts";
import { numberClaimsOf } from "../facts/read/number-claims.ts";
import type { Site } from "../site/site.ts";
import { differsIn, plainRuleOf } from "./precedence.ts";
import type { Cause } from "./rule.ts";

// What a finding about numbers may have been called before. Two numbers in the answers to one question are a fact when
// more places join them, and else an FAQ's difference, so a finding can pass from one of those rules to the other.

const under = (rule: string, causes: string[]) => causes.map((cause) => ({ rule: `coherence/${rule}`, cause }));

export function formerCausesOfFact(site: Site, claims: Claim[]): Cause[] {
  const questions = faqDifferencesOf(site)
    .filter((difference) => claims.some((claim) => differsIn(difference, claim)))
    .map(({ answers }) => keyOf(answers[0].question));
  return [...under("number", formerKeysOf(claims)), ...under("faq", questions)];
}

export function formerCausesOfAnswers(site: Site, difference: Difference): Cause[] {
  return under("number", formerKeysOf(numberClaimsOf(site).filter((claim) => differsIn(difference, claim))));
}

/** A drift is named after its conflict, or without one after the number that moved and the value that it left. */
export function formerCausesOfDrift(site: Site, drift: Drift): Cause[] {
  const moved = unique(drift.moved.map(({ claim }) => `${remember(claim).noun || claim.slot} ${drift.from.value}`));
  const keys = [...moved, ...formerKeysOf(claimsOf(drift))].map((key) => `${drift.kind} ${key}`);
  const plain = [...under(plainRuleOf(drift.kind), [drift.key]), ...formerCausesOfFact(site, claimsOf(drift))].map(
    (cause) => ({ ...cause, onlyIgnored: true }),
  );
  return [...under("stale-value", keys), ...plain];
}
