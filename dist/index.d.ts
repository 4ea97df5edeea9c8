/** A value, the line that it stands on, and how it is written there. */
interface Spot {
  value: string;
  line: number;
  quote: string;
}
/** An object in a JSON-LD block, wherever it stands: at the top, in an array, in `@graph` or nested. */
interface Entity {
  types: string[];
  id: string | undefined;
  line: number;
  /** The entity that holds it, and under which property. */
  parent: Entity | undefined;
  property: string | undefined;
  literals: Map<string, Spot[]>;
  children: Map<string, Entity[]>;
}
interface JsonLd {
  line: number;
  entities: Entity[];
  hasContext: boolean;
  error?: Spot;
}
type Role = "title" | "description" | "heading" | "text" | "item" | "cell" | "code";
type Zone = "main" | "header" | "nav" | "footer" | "aside";
/** Text that is shown but asserts nothing: inline code, a struck-out price, or what an ignore marker covers. */
type Mute = "code" | "struck" | "ignored";
/** One of several like blocks, such as a plan among plans. */
interface Card {
  title: string;
  /** Shared by the cards that stand side by side in one document. */
  group: number;
  link?: string | undefined;
}
/** A run of text as a reader sees it, with the structure around it. */
interface Passage {
  /** White space is collapsed; `\n` is a forced line break. */
  text: string;
  line: number;
  /** Where the source moves on to a later line. */
  breaks?: {
    offset: number;
    line: number;
  }[] | undefined;
  muted?: {
    start: number;
    end: number;
    why: Mute;
  }[] | undefined;
  role: Role;
  zone: Zone;
  /** Equal for passages that sit at the same depth of the same kind of markup. */
  shape: number;
  /** The headings above it, outermost first. */
  headings: readonly string[];
  lang?: string | undefined;
  /** The link that it starts with or stands in. */
  link?: string | undefined;
  /** What names a bare value: its table row, its `<dt>`, or the caption of its tile. */
  label?: string | undefined;
  column?: string | undefined;
  /** Innermost first. */
  cards?: Card[] | undefined;
  /** Someone else speaks, as in a testimonial. */
  quoted?: boolean | undefined;
  /** It sits in a block that carries its own date, such as a news teaser. */
  dated?: boolean | undefined;
}
interface Meta extends Spot {
  /** Its `name`, `property`, `http-equiv` or `itemprop`, in lower case. */
  name: string;
}
/** A `<link>` element, or an entry of the `Link` header. */
interface Relation extends Spot {
  rel: string[];
  hreflang: string | undefined;
  type: string | undefined;
  /** Browsers end `<head>` at the first element that does not belong there. */
  inHead: boolean;
}
interface Link {
  href: string;
  line: number;
}
/** A `tel:` or `mailto:` link. */
interface ContactLink extends Spot {
  text: string;
  zone: Zone;
}
interface Heading extends Spot {
  level: number;
  zone?: Zone;
}
/** What rules need of a page. */
interface Html {
  lang: Spot | undefined;
  base: string | undefined;
  titles: Spot[];
  metas: Meta[];
  relations: Relation[];
  anchors: Link[];
  images: Link[];
  contacts: ContactLink[];
  ids: Set<string>;
  headings: Heading[];
  times: Spot[];
  jsonLd: JsonLd[];
  passages: Passage[];
  /** Markup that a browser rearranges; the value says how. */
  misnested: Spot[];
  hasScripts: boolean;
  asksForPassword: boolean;
  redirectsByScript: boolean;
  /** An empty element of the kind that scripts render an application into. */
  emptyMount: Spot | undefined;
}
/** The key-value llms.txt that some agencies ship. Each value is a URL, a path or a glob. */
interface Policy {
  sitemaps: Spot[];
  /** Higher is trusted first. */
  priorities: (Spot & {
    rank: number;
  })[];
  includes: Spot[];
  excludes: Spot[];
  validity: (Spot & {
    dated: boolean;
  })[];
}
interface MarkdownLink extends Link {
  /** Undefined for a bare URL. */
  title: string | undefined;
}
/** A top-level block, or a list item at any depth. */
interface MarkdownBlock {
  kind: "heading" | "quote" | "item" | "other";
  line: number;
  text: string;
  level: number;
  links: MarkdownLink[];
}
interface Markdown {
  frontMatter: Map<string, Spot>;
  headings: Heading[];
  blocks: MarkdownBlock[];
  /** Links in code are left out. */
  links: MarkdownLink[];
  passages: Passage[];
}
interface RobotsRule extends Spot {
  allow: boolean;
}
interface RobotsGroup {
  /** Product tokens in lower case, or `*`. */
  agents: Spot[];
  rules: RobotsRule[];
}
interface Robots {
  groups: RobotsGroup[];
  sitemaps: Spot[];
  /** Lines that no crawler acts on; the value is the field's name as written. */
  unknown: Spot[];
}
interface Alternate extends Spot {
  hreflang: string;
}
interface SitemapEntry {
  loc: Spot;
  lastmod: Spot | undefined;
  alternates: Alternate[];
}
interface Sitemap {
  /** The protocol also accepts a text file of URLs, and an RSS or Atom feed. */
  format: "urlset" | "sitemapindex" | "text" | "feed";
  entries: SitemapEntry[];
  /** Why it is no sitemap. Entries before the fault are still read. */
  error?: Spot;
}
/**
 * Translates between a site's public addresses and the target that serves it now.
 * Everything outside this class speaks of public addresses, each in one spelling and without a fragment.
 */
declare class Addresses {
  #private;
  readonly site: URL;
  readonly target: URL;
  constructor(site: URL, target: URL, aliases?: URL[]);
  /** Where `href` leads from the document at `from`, or undefined when that is not on the site's host. */
  resolve(href: string, from: string): string | undefined;
  /** Where the target serves a public address, if it does. */
  toTarget(url: string): URL | undefined;
  isInside(url: string): boolean;
}
type Purpose = "search" | "user" | "training";
interface Crawler {
  /** Its product token in robots.txt. */
  agent: string;
  purpose: Purpose;
  /** One of the 13 that the discovery score counts. */
  scored: boolean;
  /** What to send to imitate it. Tokens that never fetch have none, nor do those outside the score. */
  userAgent?: string;
}
type Environment = "preview" | "production";
interface Served {
  /** Its public address. */
  url: string;
  /** The file read, for a directory target. */
  file: string | undefined;
  type: string;
  charset: string | undefined;
  headers: {
    robots: string | undefined;
    link: string | undefined;
    lastModified: string | undefined;
  };
  /** In bytes. */
  size: number;
  /** A hash of its decoded text. */
  digest: string;
  encoding: string;
  /** Its encoding is neither UTF-8 nor declared. */
  guessed: boolean;
  /** Kept only for the second pass. */
  text?: string | undefined;
  /** Its first characters, on one line. */
  opening: string;
}
type Page = Served & {
  kind: "page";
  html: Html;
};
type MarkdownFile = Served & {
  kind: "markdown";
  markdown: Markdown;
  policy: Policy | undefined;
  ascii: boolean;
};
type DataFile = Served & {
  kind: "data";
  jsonLd: JsonLd;
};
type RobotsFile = Served & {
  kind: "robots";
  robots: Robots;
};
type SitemapFile = Served & {
  kind: "sitemap";
  sitemap: Sitemap;
};
type Doc = Page | MarkdownFile | DataFile | RobotsFile | SitemapFile | (Served & {
  kind: "asset";
});
/** What stands at an address, after redirects. */
type Lookup = {
  state: "found";
  doc: Doc;
  redirected: boolean;
} |
/** `fallback`: it answered 200, but with what the host gives for any unknown path. */
{
  state: "missing";
  status: number;
  fallback: boolean;
} |
/** It could not be read. A `challenge` is a bot check or firewall page. */
{
  state: "failed";
  reason: string;
  status?: number;
  challenge?: boolean;
} |
/** It was not asked for: another host, an excluded path, or past a limit. `leadsTo` is a redirect off the site. */
{
  state: "unknown";
  leadsTo?: string;
};
/** How an address answered a request that named an AI crawler. */
interface Imitation {
  crawler: Crawler;
  url: string;
  outcome: "admitted" | "refused" | "unknown";
  detail: string;
}
interface Unchecked {
  url: string;
  reason: string;
}
interface Site {
  kind: "url" | "directory";
  /** The URL or directory as it is shown to the user. */
  target: string;
  /** The public address, with its base path and a final slash. */
  url: string;
  urlFrom: "given" | "canonical" | "sitemap" | "CNAME" | "target" | "unknown";
  environment: Environment;
  addresses: Addresses;
  /** False when a limit cut the crawl. */
  complete: boolean;
  home: Page | undefined;
  /** Sorted by address, as the other lists are. Redirect stubs and error pages are not among them. */
  pages: Page[];
  markdown: MarkdownFile[];
  data: DataFile[];
  sitemaps: SitemapFile[];
  /** What an unknown path is answered with. */
  notFound: {
    status: number;
    page: Page | undefined;
  } | undefined;
  imitations: Imitation[];
  unchecked: Unchecked[];
  /** Follows `href` as a link from the document at `from`, or from the home page. */
  lookup(href: string, from?: string): Lookup;
}
declare const SURFACES: readonly ["Pages", "Meta tags", "JSON-LD", "llms.txt", "llms-full.txt", "Markdown", "Repository"];
type Surface = (typeof SURFACES)[number];
declare const SEVERITIES: readonly ["P0", "P1", "P2"];
type Severity = (typeof SEVERITIES)[number];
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
  source?: {
    path: string;
    line: number;
  } | undefined;
}
type FailOn = Severity | "never";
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
  /** For a contradiction: why its places were taken for one fact. */
  why?: string | undefined;
  fix: string;
  evidence: Evidence[];
}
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
  /** False when some place still has the old value. */
  everywhere: boolean;
  where: Evidence[];
}
interface Report {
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
  /** How many findings `ignore:` hid, and its entries that matched nothing. */
  ignored: {
    count: number;
    unused: Partial<Record<"fingerprint" | "rule" | "path" | "reason", string>>[];
  };
  /** The second pass, when one was asked for. `merged` repeated another finding, and `dropped` could not be verified. */
  review: {
    prompt: string;
    promptHash: string;
    answerFile: string | null;
    merged: number;
    dropped: number;
  } | null;
  unchecked: Unchecked[];
}
/** A fault that the user can cure. Its message names the cause and the cure, and is shown without a stack. */
export declare class UserError extends Error {}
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
}
/**
 * Audits a site, and resolves to the report that `llmo audit --format json` prints, whatever it finds.
 * Rejects with a {@link UserError} for a bad option, a bad config or a site that cannot be read.
 */
export declare function audit(options: AuditOptions): Promise<Report>;
export type { Change, Checkpoint, Evidence, FailOn, Finding, Report, Score, Severity, Unchecked };