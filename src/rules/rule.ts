import type { Judged } from "../facts/claim.ts";
import type { DeclaredFact, RepoPlace } from "../facts/declared.ts";
import type { Surface } from "../facts/surface.ts";
import type { History } from "../facts/history/history.ts";
import type { Purpose } from "../site/crawlers.ts";
import type { Served, Site, Unchecked } from "../site/site.ts";
import type { Spot } from "../surfaces/position.ts";

export const SEVERITIES = ["P0", "P1", "P2"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What a reviewer reports under. Its findings are candidates: they fail nothing and open no issue. */
export const SECOND_PASS = "review/second-pass";

/** A line of the repository. */
export interface Source {
  path: string;
  line: number;
  /** It is only the likeliest line, so `llmo fix` does not edit it. */
  unsure?: boolean | undefined;
}

/** One place that proves a finding. */
export interface Evidence {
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

/** What a fingerprint is made from. */
export interface Cause {
  rule: string;
  cause: string;
  /** An ignore that holds it still applies, but a baseline's finding under it was another, lesser one. */
  onlyIgnored?: boolean;
}

/** What a rule found. Drafts of one rule with the same cause become one finding with all their places. */
export interface Draft {
  /** Names the cause without lines, counts or hosts, since the fingerprint is made from it. Defaults to the message. */
  cause?: string;
  /** Other causes that an earlier audit may have given it. It keeps the fingerprint of one that is known. */
  formerly?: () => Cause[];
  /** Where the model decided: the probability that its places are one fact. */
  confidence?: number | undefined;
  /** The separate faults under that cause. A baseline that lacks one of them does not excuse the finding. */
  faults?: string[];
  /** For a dead address: its path, and the finding that this place would be in if no other rule told of the address. */
  dead?: { address: string; origin: Cause | undefined };
  /** For a message that lists its faults: the same for just some of them. */
  retell?: (faults: string[]) => Pick<Draft, "message" | "fix">;
  severity?: Severity;
  message: string;
  /** It comes from where the site is hosted, so a preview and production differ in it whatever a change does. */
  hosting?: boolean;
  /** For a contradiction: what it is about. */
  fact?: string;
  /** For a contradiction: the value that its stale places should have, when that is known. */
  right?: string | undefined;
  /** For a contradiction: why its places were taken for one fact. */
  why?: string;
  judged?: Judged | undefined;
  /** The baseline had this contradiction, though it may have had no finding for it. */
  inherited?: boolean;
  fix: string;
  evidence: Evidence[];
}

/** The drafts of one finding. */
export interface Drafted extends Cause {
  drafts: Draft[];
  /** The one that words it. */
  worst: Draft;
  severity: Severity;
}

/** What a rule could not check. Unless it is `lasting`, the baseline's findings of that rule may still hold unseen. */
export interface Gap {
  unchecked: Unchecked;
  lasting?: boolean;
}

/** What the config says that rules need. */
export interface Settings {
  crawlers: Partial<Record<Purpose, "allow" | "block" | "any">>;
  retired: string[];
  expect: { path: string; types: string[] }[];
  paid: boolean;
  /** Rules that are off report nothing in place of others. */
  rules: Record<string, string | undefined>;
  ignore: Partial<Record<"fingerprint" | "rule" | "path" | "only", unknown>>[];
}

/** A JSON-LD type that a page or layout in the repository writes. */
export interface WrittenJsonLd extends RepoPlace {
  type: string;
  by: "page" | "layout";
  /** The routes that the file makes or wraps, without the base path. */
  routes: RegExp[];
  /** It is written under a condition, so a page may rightly lack it. */
  conditional: boolean;
  /** The file's text, when the repository holds several sites and it may belong to another. */
  proof: string | undefined;
}

/** What the config points to in the repository, read before the rules run. */
export interface Declarations {
  facts: DeclaredFact[];
  jsonLd: WrittenJsonLd[];
  version: { files: (RepoPlace & { value: string })[]; pages: string[]; tag: string | undefined } | undefined;
}

/** The change that is being audited, before it is merged. */
export interface PullRequest {
  files: string[];
  /** The lines that it adds. */
  added: string[];
}

/** What the baseline had, by route. */
export interface Former {
  /** Unknown for a version 1 snapshot. */
  kind: Site["kind"] | undefined;
  routes: Set<string>;
  indexable: Set<string>;
  types: Record<string, string[]>;
}

export interface Context {
  site: Site;
  settings: Settings;
  declared: Declarations;
  /** What changed since the baseline, when there is one. */
  history: History | undefined;
  former: Former | undefined;
  pullRequest: PullRequest | undefined;
  now: Date;
}

export interface Rule {
  id: string;
  severity: Severity;
  /** What holds when the rule is quiet. */
  summary: string;
  /** The reference entry, for `llmo rules ID` and the docs. */
  guide: { why: string; quiet?: string; before: string; after: string; how: string };
  check(context: Context): Iterable<Draft | Gap>;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}

export function at(doc: Pick<Served, "url" | "file">, spot: Partial<Spot> = {}): Evidence {
  return { url: doc.url, file: doc.file, line: spot.line || undefined, quote: spot.quote ?? "", value: spot.value };
}

/** A place in the repository that is not served. */
export function inRepo({ path, line, quote }: RepoPlace, value: string): Evidence {
  return { url: `repo:${path}`, line, quote, value, source: { path, line } };
}
