import { createHash } from "node:crypto";
import { derived } from "../../collections.ts";
import type { Claim } from "../claim.ts";
import { isNumber, nounKey } from "../read/number-claims.ts";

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

export const remember = derived((claim: Claim): Remembered => {
  const noun = isNumber(claim) && claim.reading.subject.head ? nounKey(claim) : "";
  const scope = isNumber(claim)
    ? (claim.siblings?.names[0] ?? (claim.reading.left.length === 0 && !noun ? claim.scope[0] : ""))
    : "";
  const slot = createHash("sha1").update(`${claim.kind} ${claim.slot} ${scope}`).digest("base64url").slice(0, 8);
  return { slot, noun, value: claim.value, written: claim.written, was: [] };
});
