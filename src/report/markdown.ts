import type { Evidence, Finding, Report } from "../audit/report.ts";
import { pathOf } from "../site/routes.ts";
import { count } from "../wording.ts";
import { byCategory, placeOf, sample, scopeOf, verdictOf } from "./digest.ts";
import { codeSpan, escapeProse, folded, table } from "./escape.ts";

const MOST_UNCHECKED = 20;

/** GitHub Markdown of at most `maxBytes`. When it does not fit, the least urgent findings go, and it says so. */
export function renderMarkdown(report: Report, maxBytes = Infinity): string {
  let low = 0;
  let high = report.findings.length;
  const fits = (shown: number) => Buffer.byteLength(compose(report, shown)) <= maxBytes;
  if (fits(high)) return compose(report, high);
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return compose(report, low);
}

function compose(report: Report, shown: number): string {
  const { findings, score, crawlers } = report;
  const left = findings.length - shown;
  const allowedness = (allowed: boolean | null) => (allowed === null ? "unknown" : allowed ? "allowed" : "**blocked**");
  const sections = [
    `## ${verdictOf(report)}`,
    `Audited ${codeSpan(report.target)}: ${escapeProse(scopeOf(report))}.`,
    findingsTable(findings.slice(0, shown)),
    left > 0 && `${count(left, "more finding")} did not fit here. The JSON report has them all.`,
    uncheckedList(report),
    "### Summary",
    table(
      ["Category", "P0", "P1", "P2"],
      byCategory(findings).map(({ category, P0, P1, P2 }) => [category, P0, P1, P2]),
    ),
    `### Discovery score: ${score.total}/100`,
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

function findingsTable(findings: Finding[]): string {
  if (findings.length === 0) return "";
  const rows = findings.map(({ severity, message, rule, fingerprint, evidence, fix }) => [
    `**${severity}**`,
    `${escapeProse(message)}<br><sub>${codeSpan(rule)} ${codeSpan(fingerprint)}</sub>`,
    placesCell(evidence),
    escapeProse(fix),
  ]);
  return table(["Priority", "Finding", "Where", "Fix"], rows);
}

function placesCell(evidence: Evidence[]): string {
  const { shown, rest } = sample(evidence, 4);
  const lines = shown.map((place) => `**${codeSpan(placeOf(place))}** ${codeSpan(place.quote)}`.trim());
  return [...lines, ...(rest > 0 ? [`and ${count(rest, "more place")}`] : [])].join("<br>");
}

function uncheckedList({ unchecked }: Report): string {
  if (unchecked.length === 0) return "";
  const lines = unchecked
    .slice(0, MOST_UNCHECKED)
    .map(({ url, reason }) => `- ${codeSpan(pathOf(url).slice(0, 300))} ${escapeProse(reason)}`);
  const rest = unchecked.length - lines.length;
  return [
    "### Could not check",
    "",
    ...lines,
    ...(rest > 0 ? [`- and ${rest} more, which the JSON report lists`] : []),
  ].join("\n");
}
