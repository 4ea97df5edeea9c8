import { createHash } from "node:crypto";
import type { Judged } from "../facts/claim.ts";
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
}

/** Whether each of its places gives one value, so that `llmo fix` can write another. */
export const isFixable = ({ rule, fact }: Finding) =>
  fact !== undefined &&
  /^coherence\/(?:number|version|contact|date|entity|attribute|stale-value|declared-fact)$/.test(rule);
