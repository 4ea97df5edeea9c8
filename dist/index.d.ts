type Purpose = "search" | "user" | "training";
type Environment = "preview" | "production";
type UrlFrom = "given" | "canonical" | "sitemap" | "CNAME" | "target" | "unknown";
interface Unchecked {
  url: string;
  reason: string;
}
/** What the judge, a language model, said of a contradiction. */
interface Judged {
  /** As it was named, such as `openai:MODEL`. */
  model: string;
  verdict: "conflict" | "different";
  /** The model's name for the fact. */
  fact: string;
  /** The model's sentence. */
  why: string;
  /** The priority without the judge, or null when there would be no finding. */
  without: "P1" | "P2" | null;
  /** Some of its places are there on the model's word alone. */
  addedPlaces?: boolean | undefined;
}
declare const SURFACES: readonly ["Pages", "Meta tags", "JSON-LD", "llms.txt", "llms-full.txt", "Markdown", "Repository"];
type Surface = (typeof SURFACES)[number];
interface JudgeRecord {
  /** As it was named, such as `openai:MODEL`. */
  model: string;
  /** How many questions it answered in this audit. */
  answered: number;
  /** How many had their answer in the cache or the baseline's snapshot. */
  remembered: number;
  /** How many were within the budget and got no answer. `unchecked` says why. */
  unanswered: number;
  overBudget: number;
  requests: number;
  inputTokens: number;
  outputTokens: number;
  /** The server gave no count for some request, so an estimate stands in. */
  estimated: boolean;
}
declare const SEVERITIES: readonly ["P0", "P1", "P2"];
type Severity = (typeof SEVERITIES)[number];
/** A line of the repository. */
interface Source {
  path: string;
  line: number;
  /** It is only the likeliest line, so `llmo fix` does not edit it. */
  unsure?: boolean | undefined;
}
/** One place that proves a finding. */
interface Evidence {
  url: string;
  /** For a directory target: the file read, relative to the directory. */
  file?: string | undefined;
  /** Left out for what has no line, such as a header or a missing file. */
  line?: number | undefined;
  quote: string;
  /** As it is written. */
  value?: string | undefined;
  /** For a place that changed since the baseline: its earlier value. */
  was?: string | undefined;
  /** For a fact: the kind of surface that states it. */
  surface?: Surface | undefined;
  /** The finding is new, but the baseline had this place of it. */
  inherited?: boolean | undefined;
  /** Set when the right value is known: whether this place has a wrong one. */
  stale?: boolean | undefined;
  /** Where it is written in the repository, when that was found. */
  source?: Source | undefined;
}
interface Finding {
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
interface ReviewRecord {
  prompt: string;
  promptHash: string;
  answerFile: string | null;
  /** Remarks that repeated another finding. */
  merged: number;
  /** Remarks that could not be verified. */
  dropped: number;
  /** Set when no review took place. `unchecked` says why. */
  failed?: true;
}
type FailOn = Severity | "never";
interface Checkpoint {
  id: string;
  /** Null when it could not be judged. */
  points: number | null;
  max: number;
  note: string;
}
interface Score {
  /** Out of 100, over the checkpoints that could be judged. */
  total: number;
  checkpoints: Checkpoint[];
}
/** A fact whose value is not the baseline's. */
interface Change {
  subject: string;
  from: string;
  to: string;
  /** True only when no place is left that may still give the old value. */
  everywhere: boolean;
  where: Evidence[];
  /** The places that may still give the old value, the likeliest first. Those that a finding names are `stale`. */
  remaining: Evidence[];
}
interface Report {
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
  baseline: {
    target: string;
    score: number;
  } | null;
  /** `allowed` is null when robots.txt could not be read. */
  crawlers: {
    agent: string;
    purpose: Purpose;
    allowed: boolean | null;
  }[];
  findings: Finding[];
  /** The baseline's findings that are gone. */
  fixed: Pick<Finding, "fingerprint" | "rule" | "severity" | "message">[];
  changes: Change[];
  /** What the site says of itself on several surfaces, with one value on all. */
  agreed: {
    subject: string;
    value: string;
    surfaces: Surface[];
  }[];
  ignored: {
    /** How many findings `ignore:` hid. */
    count: number;
    /** Its entries that matched nothing. */
    unused: (Partial<Record<"fingerprint" | "rule" | "path" | "reason", string>> & {
      only?: string[];
    })[];
    /** What an entry without `only` hid, and the baseline lacked. */
    fresh: Pick<Finding, "fingerprint" | "rule" | "severity" | "message" | "items">[];
  };
  /** The second pass, when one was asked for. */
  review: ReviewRecord | null;
  /** What the judge was asked and what that cost, when one was named. */
  judge: JudgeRecord | null;
  unchecked: Unchecked[];
}
/** A fault that the user can cure. Its message names the cause and the cure, and is shown without a stack. */
export declare class UserError extends Error {
  name: string;
}
/** The flags of `llmo audit`, with the same defaults. Paths are relative to the working directory. */
export interface AuditOptions {
  /** A URL, or the directory of a built site. */
  target: string;
  /** The site's public address, with its base path. By default it is the config's, or else inferred. */
  siteUrl?: string | undefined;
  /** Whether site-wide blocking is meant. By default it is inferred. */
  environment?: "preview" | "production" | undefined;
  /** The directory of the site's source. The default is the working directory. */
  repo?: string | undefined;
  /** The config file. The default is `.github/llmo.yml` in `repo`, if there is one. */
  config?: string | undefined;
  /** An earlier state to compare with: a URL, a directory, or a file that `--save-snapshot` wrote. */
  baseline?: string | undefined;
  /** The lowest priority that makes the conclusion `failure`. The default is `P0`. */
  failOn?: FailOn | undefined;
  /** Sent only to the target's origin. */
  headers?: Record<string, string> | undefined;
  /** Pages to read at most. The default is 5000. */
  maxPages?: number | undefined;
  /** Requests at once. The default is 16. */
  concurrency?: number | undefined;
  /** Seconds for one request. The default is 15. */
  timeout?: number | undefined;
  /** Lists every place of a piece of advice, and not only the first 200. */
  allPlaces?: boolean | undefined;
  /** `openai:MODEL` or `anthropic:MODEL`, which is sent quotes of the close calls. Its key is read from the environment. */
  judge?: string | undefined;
  /** Another server that speaks the judge's protocol. */
  judgeUrl?: string | undefined;
  /** Input tokens for the judge, roughly. The default is 20000. */
  judgeTokens?: number | undefined;
  /** Seconds for the judge. The default is 300. */
  judgeTimeout?: number | undefined;
}
/**
 * Audits a site, and resolves to the report that `llmo audit --format json` prints, whatever it finds.
 * Rejects with a {@link UserError} for a bad option, a bad config or a site that cannot be read.
 */
export declare function audit(options: AuditOptions): Promise<Report>;
export type { Change, Checkpoint, Evidence, FailOn, Finding, Report, Score, Severity, Unchecked };