import { createHash } from "node:crypto";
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
  /** For a contradiction: why its places were taken for one fact. */
  why?: string | undefined;
  /** Where a model decided that its places are one fact: the probability of that, from 0 to 1. */
  confidence?: number | undefined;
  /** The addresses, values or pages that it is about, as `only` in `ignore:` lists them. */
  items?: string[] | undefined;
  fix: string;
  evidence: Evidence[];
}
