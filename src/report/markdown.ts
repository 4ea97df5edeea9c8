import type { Evidence, Finding, Report } from "../audit/report.ts";
import { clip, count } from "../wording.ts";
import {
  byCategory,
  candidatesOf,
  changeLine,
  doubtsOf,
  doubtTitle,
  freshOf,
  ignoredLines,
  inheritedOf,
  judgeLine,
  partsOfFix,
  placeOf,
  reviewLine,
  sample,
  scopeOf,
  scoreLine,
  uncheckedLines,
  verdictOf,
} from "./digest.ts";
import { codeSpan, escapeProse, fenced, folded, table } from "./escape.ts";

const MOST_CHANGES = 8;
const MOST_LISTED = 12;
const LONGEST_PATCH = 12_000;
const HOW_TO_IGNORE =
  'If a finding is no fault, run `llmo ignore URL_OR_DIR FINGERPRINT --reason "Why"` and commit the config. The fingerprint follows the rule\'s name.';

/** Where the Markdown is shown. */
export interface Setting {
  /** The verdict stands above it already. */
  untitled?: boolean;
  /** The address under which the repository's files are shown, at the audited commit. */
  files?: string;
  patch?: string;
}

/** GitHub Markdown of at most `maxBytes`. When it does not fit, the least urgent findings go, and it says so. */
export function renderMarkdown(report: Report, maxBytes = Infinity, setting: Setting = {}): string {
  let low = 0;
  let high = report.findings.length;
  const fits = (shown: number) => Buffer.byteLength(compose(report, shown, setting)) <= maxBytes;
  if (fits(high)) return compose(report, high, setting);
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return compose(report, low, setting);
}

function compose(report: Report, shown: number, { untitled, files, patch }: Setting): string {
  const findingsTable = (some: Finding[]) => tableOf(some, files);
  const { findings, score, crawlers } = report;
  const fresh = freshOf(report);
  const inherited = inheritedOf(report).slice(0, Math.max(0, shown - fresh.length));
  const left = findings.length - shown;
  const allowedness = (allowed: boolean | null) => (allowed === null ? "unknown" : allowed ? "allowed" : "**blocked**");
  const sections = [
    !untitled && `## ${verdictOf(report)}`,
    `Audited ${codeSpan(report.target)}: ${escapeProse(scopeOf(report))}.`,
    escapeProse(judgeLine(report)),
    findingsTable(fresh.slice(0, shown)),
    patch && patchSection(patch),
    fresh.some(({ severity }) => severity !== "P2") && HOW_TO_IGNORE,
    inherited.length > 0 &&
      folded(`${count(inherited.length, "finding")} that the baseline also has`, findingsTable(inherited)),
    report.review && `### Second pass\n\n${escapeProse(reviewLine(report))}`,
    findingsTable(candidatesOf(report).slice(0, Math.max(0, shown - fresh.length - inherited.length))),
    left > 0 && `${count(left, "more finding")} did not fit here. The JSON report has them all.`,
    list(
      "Fixed",
      report.fixed.map(({ severity, message }) => `${severity}: ${message}`),
    ),
    list("Facts that changed", report.changes.map(changeLine)),
    remainingSection(report),
    list("Could not check", uncheckedLines(report)),
    ignoredLines(report)
      .map((line) => escapeProse(clip(line, 1000)))
      .join(" "),
    "### Summary",
    table(
      ["Category", "P0", "P1", "P2"],
      byCategory(findings).map(({ category, P0, P1, P2 }) => [category, P0, P1, P2]),
    ),
    `### Discovery score: ${scoreLine(report)}`,
    table(
      ["Checkpoint", "Points", "Note"],
      score.checkpoints.map(({ id, points, max, note }) => [
        id,
        points === null ? "not judged" : `${points}/${max}`,
        note,
      ]),
    ),
    folded(
      "Crawlers",
      table(
        ["Crawler", "Purpose", "robots.txt"],
        crawlers.map(({ agent, purpose, allowed }) => [agent, purpose, allowedness(allowed)]),
      ),
    ),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

function remainingSection(report: Report): string {
  const doubts = doubtsOf(report);
  const lists = doubts
    .slice(0, MOST_CHANGES)
    .map(({ change, shown, rest }) =>
      [
        `- ${escapeProse(clip(doubtTitle(change), 200))}`,
        ...shown.map((place) => `  - **${codeSpan(placeOf(place))}** ${codeSpan(place.quote)}`),
        ...(rest > 0 ? [`  - and ${count(rest, "more place")}`] : []),
      ].join("\n"),
    );
  const more = doubts.length > MOST_CHANGES ? ["- and more, which the JSON report lists"] : [];
  return lists.length > 0
    ? folded(`${count(doubts.length, "change")} may have left places behind`, [...lists, ...more].join("\n"))
    : "";
}

function tableOf(findings: Finding[], files: string | undefined): string {
  if (findings.length === 0) return "";
  const rows = findings.map(({ severity, message, rule, fingerprint, evidence, morePlaces, why, fix }) => [
    `**${severity}**`,
    `${escapeProse(message)}<br><sub>${why ? `${escapeProse(why)} ` : ""}${codeSpan(rule)} ${codeSpan(fingerprint)}</sub>`,
    placesCell(evidence, files, morePlaces),
    fixCell(fix),
  ]);
  return table(["Priority", "Finding", "Where", "Fix"], rows);
}

function fixCell(fix: string): string {
  const { words, command } = partsOfFix(fix);
  return command ? `${escapeProse(words).trimEnd()} ${codeSpan(command)}` : escapeProse(fix);
}

function patchSection(patch: string): string {
  const how = "Run `llmo fix` with this audit's flags, or give the file of the output `fix-patch` to `git apply`.";
  const shown =
    patch.length <= LONGEST_PATCH ? `\n\n${fenced("diff", patch.trimEnd())}` : " It is too long to show here.";
  return folded("A patch that writes the right values", how + shown);
}

function linkTo(place: Evidence, files: string | undefined): string {
  const name = `**${codeSpan(placeOf(place))}**`;
  if (!files || !place.source) return name;
  const path = place.source.path
    .split("/")
    .map((part) => encodeURIComponent(part).replace(/[()]/g, (own) => (own === "(" ? "%28" : "%29")));
  // Markdown is shown rendered, and then has no lines to link to.
  return `[${name}](${files}${path.join("/")}${/\.mdx?$/.test(place.source.path) ? "?plain=1" : ""}#L${place.source.line})`;
}

function placesCell(evidence: Evidence[], files: string | undefined, more?: number): string {
  const { shown, rest } = sample(evidence, 4, more);
  const wasOf = ({ was }: Evidence) => (was ? `(was ${codeSpan(was)})` : "");
  const lines = shown.map((place) => `${linkTo(place, files)} ${codeSpan(place.quote)} ${wasOf(place)}`.trim());
  return [...lines, ...(rest > 0 ? [`and ${count(rest, "more place")}`] : [])].join("<br>");
}

function list(title: string, items: string[]): string {
  if (items.length === 0) return "";
  const lines = items.slice(0, MOST_LISTED).map((item) => `- ${escapeProse(clip(item, 300))}`);
  const rest = items.length - lines.length;
  return [`### ${title}`, "", ...lines, ...(rest > 0 ? [`- and ${rest} more, which the JSON report lists`] : [])].join(
    "\n",
  );
}
