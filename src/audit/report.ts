import type { Evidence, Severity } from "../rules/rule.ts";
import type { Purpose } from "../site/crawlers.ts";
import type { Environment, Site, Unchecked } from "../site/site.ts";

export type { Evidence, Severity, Unchecked };

export type FailOn = Severity | "never";

export interface Finding {
  rule: string;
  severity: Severity;
  /** `existing` when the baseline has it too. */
  status: "new" | "existing";
  /** Survives moved lines and another preview host. */
  fingerprint: string;
  message: string;
  fix: string;
  evidence: Evidence[];
}

export interface Checkpoint {
  id: string;
  /** Null when it could not be judged. */
  points: number | null;
  max: number;
  note: string;
}

export interface Score {
  /** Out of 100, over the checkpoints that could be judged. */
  total: number;
  checkpoints: Checkpoint[];
}

export interface Report {
  version: 1;
  target: string;
  siteUrl: string;
  /** Where `siteUrl` came from. */
  siteUrlFrom: Site["urlFrom"];
  environment: Environment;
  /** HTML pages read. */
  pages: number;
  /** False when a limit cut the crawl. */
  complete: boolean;
  failOn: FailOn;
  /** `neutral` when new P0 or P1 findings stay under `failOn`. */
  conclusion: "success" | "neutral" | "failure";
  score: Score;
  /** `allowed` is null when robots.txt could not be read. */
  crawlers: { agent: string; purpose: Purpose; allowed: boolean | null }[];
  findings: Finding[];
  changes: never[];
  unchecked: Unchecked[];
}
