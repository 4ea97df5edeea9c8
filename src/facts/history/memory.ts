import { createHash } from "node:crypto";
import { derived } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Claim } from "../claim.ts";
import { isNumber, nounKey, numberClaimsOf } from "../read/number-claims.ts";
import { surveyOf } from "../survey.ts";

/** What a snapshot keeps of a claim: enough to find it again and to say how it changed. */
export interface Remembered {
  /** A hash of its kind and wording. */
  slot: string;
  /** What it counts, or "" for a claim that is not a number or has no noun. */
  noun: string;
  value: string;
  written: string;
  /** Earlier values that some other place still has. */
  was: string[];
}

/** Claims by the route of their document, without the base path. A document that was read has an entry, even an empty one. */
export type Memory = Map<string, Remembered[]>;

/** The claims that a snapshot keeps: the current ones, and the numbers of posts, which may be in a finding too. */
export const memorableOf = derived((site: Site): Claim[] => [
  ...surveyOf(site).claims,
  ...numberClaimsOf(site).filter(({ standing, text }) => standing === "past" && !text.hidden),
]);

export const remember = derived((claim: Claim): Remembered => {
  const noun = isNumber(claim) && claim.reading.subject.head ? nounKey(claim) : "";
  const scope = isNumber(claim)
    ? (claim.siblings?.names[0] ?? (claim.reading.left.length === 0 && !noun ? claim.scope[0] : ""))
    : "";
  const slot = createHash("sha1").update(`${claim.kind} ${claim.slot} ${scope}`).digest("base64url").slice(0, 8);
  return { slot, noun, value: claim.value, written: claim.written, was: [] };
});
