import { createHash } from "node:crypto";
import { unique } from "../collections.ts";
import type { Judged } from "../facts/claim.ts";
import { swapFor } from "../facts/notation.ts";
import type { Cause, Evidence, Severity } from "./rule.ts";

export function fingerprintOf({ rule, cause }: Cause): string {
  return createHash("sha256").update(`${rule}\n${cause}`).digest("hex").slice(0, 12);
}

export interface Finding {
  rule: string;
  severity: Severity;
  /** `existing` when the baseline has it too. */
  status: "new" | "existing";
  /** Survives moved lines and another preview host. */
  fingerprint: string;
  message: string;
  /** For a contradiction: what it is about. */
  fact?: string | undefined;
  /** For a contradiction: the value that its stale places should have, when that is known. */
  right?: string | undefined;
  /** For a contradiction: why its places were taken for one fact. */
  why?: string | undefined;
  /** Where a model decided that its places are one fact: the probability of that, from 0 to 1. */
  confidence?: number | undefined;
  /** Where the judge read it: what it said. */
  judged?: Judged | undefined;
  /** The addresses, values or pages that it is about, as `only` in `ignore:` lists them. */
  items?: string[] | undefined;
  fix: string;
  evidence: Evidence[];
  /** For advice with very many places: how many of them `evidence` leaves out. */
  morePlaces?: number | undefined;
}

const ABOUT_A_VALUE = /^coherence\/(?:number|version|contact|date|entity|attribute|stale-value|declared-fact)$/;
const MOST_VALUES_TRIED = 12;

/** Whether `llmo fix` can write one of its values in place of another. It cannot for opening hours or a licence. */
export function isFixable({ rule, fact, right, evidence }: Finding): boolean {
  if (fact === undefined || !ABOUT_A_VALUE.test(rule)) return false;
  const was = evidence.find((place) => place.was)?.was;
  const values = unique(evidence.flatMap(({ value }) => value ?? [])).slice(0, MOST_VALUES_TRIED);
  return (right ? [right] : values).some((wanted) =>
    values.some((written) => {
      const swap = swapFor(written, wanted, was);
      return swap !== undefined && swap.from !== swap.to;
    }),
  );
}

export const DECIDE = "Decide which value is right, and write it in every place.";

/** Its fix, with the command that carries it out where there is one. */
export function fixWithCommand(finding: Finding): string {
  const { rule, fingerprint, right, fix } = finding;
  if (!isFixable(finding)) return fix;
  const flag = right ? (rule === "coherence/stale-value" ? " --baseline BASELINE" : "") : " --value VALUE";
  const command = `llmo fix <url|dir> ${fingerprint}${flag}`;
  if (fix === DECIDE) return `Decide which value is right, and run: ${command}`;
  return `${fix} To write ${right ? "it" : "one value"} in the source, run: ${command}`;
}
