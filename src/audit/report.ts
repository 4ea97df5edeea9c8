import type { Surface } from "../facts/surface.ts";
import type { JudgeRecord } from "../judge/record.ts";
import type { ReviewRecord } from "../review/second-pass.ts";
import type { Finding } from "../rules/finding.ts";
import type { Evidence, Severity } from "../rules/rule.ts";
import type { Purpose } from "../site/crawlers.ts";
import type { Environment, Unchecked, UrlFrom } from "../site/site.ts";

export type { Evidence, Finding, Severity, Unchecked };

export type FailOn = Severity | "never";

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
  /** True only when no place is left that may still give the old value. */
  everywhere: boolean;
  where: Evidence[];
  /** The places that may still give the old value, the likeliest first. Those that a finding names are `stale`. */
  remaining: Evidence[];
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
  ignored: {
    /** How many findings `ignore:` hid. */
    count: number;
    /** Its entries that matched nothing. */
    unused: (Partial<Record<"fingerprint" | "rule" | "path" | "reason", string>> & { only?: string[] })[];
    /** What an entry without `only` hid, and the baseline lacked. */
    fresh: Pick<Finding, "fingerprint" | "rule" | "severity" | "message" | "items">[];
  };
  /** The second pass, when one was asked for. */
  review: ReviewRecord | null;
  /** What the judge was asked and what that cost, when one was named. */
  judge: JudgeRecord | null;
  unchecked: Unchecked[];
}
