import type { Surface } from "../facts/grid.ts";
import type { Evidence, Severity } from "../rules/rule.ts";
import type { Purpose } from "../site/crawlers.ts";
import type { Environment, Unchecked, UrlFrom } from "../site/site.ts";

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
  /** For a contradiction: what it is about. */
  fact?: string | undefined;
  /** For a contradiction: why its places were taken for one fact. */
  why?: string | undefined;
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

/** A fact whose value is not the baseline's. */
export interface Change {
  subject: string;
  from: string;
  to: string;
  /** False when some place still has the old value. */
  everywhere: boolean;
  where: Evidence[];
}

export interface Report {
  version: 1;
  target: string;
  siteUrl: string;
  /** Where `siteUrl` came from. */
  siteUrlFrom: UrlFrom;
  environment: Environment;
  /** HTML pages read. */
  pages: number;
  /** False when a limit cut the crawl. */
  complete: boolean;
  failOn: FailOn;
  /** `neutral` when new P0 or P1 findings stay under `failOn`. */
  conclusion: "success" | "neutral" | "failure";
  score: Score;
  baseline: { target: string; score: number } | null;
  /** `allowed` is null when robots.txt could not be read. */
  crawlers: { agent: string; purpose: Purpose; allowed: boolean | null }[];
  findings: Finding[];
  /** The baseline's findings that are gone. */
  fixed: Pick<Finding, "fingerprint" | "rule" | "severity" | "message">[];
  changes: Change[];
  /** What the site says of itself on several surfaces, with one value on all. */
  agreed: { subject: string; value: string; surfaces: Surface[] }[];
  /** How many findings `ignore:` hid, and its entries that matched nothing. */
  ignored: { count: number; unused: Partial<Record<"fingerprint" | "rule" | "path" | "reason", string>>[] };
  /** The second pass, when one was asked for. `merged` repeated another finding, and `dropped` could not be verified. */
  review: { prompt: string; promptHash: string; answerFile: string | null; merged: number; dropped: number } | null;
  unchecked: Unchecked[];
}
