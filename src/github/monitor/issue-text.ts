import { entryOf } from "../../audit/ignore-entry.ts";
import type { Evidence, Finding, Report } from "../../audit/report.ts";
import { sortBy, unique, uniqueBy } from "../../collections.ts";
import { printable, sample, tally } from "../../report/digest.ts";
import { codeSpan, escapeProse, table, unlinked } from "../../report/escape.ts";
import { renderMarkdown } from "../../report/markdown.ts";
import { pathOf } from "../../site/routes.ts";
import { clip, count, listOf } from "../../wording.ts";
import type { Moment, MonitorState } from "./state.ts";
import type { IssueText } from "./tracker.ts";

const MOST_PLACES = 30;
/** What is left of an issue's 65,536 characters for the report, after the histories. */
const REPORT_BYTES = 45_000;

export function momentText({ day, release }: Moment): string {
  return release ? `${codeSpan(clip(release, 80))} (${day})` : day;
}

function titleOf(text: string): string {
  return clip(unlinked(printable(text)), 240);
}

function sidesOf(evidence: Evidence[]): { stale: Evidence[]; right: Evidence[] } {
  return {
    stale: evidence.filter(({ stale }) => stale),
    right: evidence.filter(({ stale, was }) => !stale && (was ?? !evidence.some((place) => place.was))),
  };
}

/** "books is 14 on / but still 4 in /ai/founder.md". */
export function driftLine({ fact, message, evidence }: Finding): string {
  const { stale, right } = sidesOf(evidence);
  const where = (places: Evidence[]) => listOf(unique(places.map(({ url }) => pathOf(url))), 1);
  return stale[0] && right[0]
    ? `${fact} is ${right[0].value} on ${where(right)} but still ${stale[0].value} in ${where(stale)}`
    : message;
}

function linkTo({ url }: Evidence): string {
  const name = codeSpan(clip(pathOf(url), 120));
  return url.startsWith("http") && url.length < 500
    ? `[${name}](<${url.replace(/[<>|\\\s]/g, encodeURIComponent)}>)`
    : name;
}

type Story = MonitorState["facts"][string];

/** `blobs` is the address of the audited commit's files. */
function sourceLink({ source }: Evidence, blobs: string | undefined): string {
  if (!source || !blobs) return "";
  const address = `${blobs}/${source.path.split("/").map(encodeURIComponent).join("/")}`;
  // GitHub renders these, and a rendered file has no lines.
  const plain = /\.(?:mdx?|markdown|rst|adoc|csv)$/i.test(source.path) ? "?plain=1" : "";
  const name = codeSpan(`${clip(source.path, 120)}:${source.line}`);
  return address.length < 400 ? `[${name}](<${address}${plain}#L${source.line}>)` : name;
}

function quoteOf({ url, line, quote }: Evidence): string {
  return `- ${codeSpan(`${clip(pathOf(url), 120)}${line ? `:${line}` : ""}`)} ${codeSpan(clip(quote, 300))}`;
}

function closingSections(finding: Finding, { log }: Story, excuse: string): string[] {
  return [
    "### Fix",
    `${escapeProse(clip(finding.fix, 1000))} This issue closes by itself once an audit shows the fix.`,
    "### History",
    log.map((entry) => `- ${momentText(entry)}: ${escapeProse(entry.text)}`).join("\n"),
    "### If this is not a fault",
    "Close the issue as not planned, or add this to `.github/llmo.yml`:",
    ["```yaml", "ignore:", ...entryOf(finding, excuse).map((line) => `  ${line}`), "```"].join("\n"),
  ];
}

/** For a P0 that is not about a fact's value, such as a robots.txt that bars every crawler. */
export function faultIssue(finding: Finding, story: Story, blobs: string | undefined): IssueText {
  const { shown, rest } = sample(finding.evidence, MOST_PLACES);
  const body = [
    `${escapeProse(clip(finding.message, 1000))} (${codeSpan(finding.rule)}).`,
    `First seen at ${momentText(story.since)}.${story.before ? ` The audit before was at ${momentText(story.before)}.` : ""}`,
    table(
      ["Where", "Quote", "Source"],
      shown.map((place) => [linkTo(place), codeSpan(clip(place.quote, 300)), sourceLink(place, blobs)]),
    ),
    rest > 0 && `And ${count(rest, "more place")}.`,
    ...closingSections(finding, story, "This is meant"),
  ];
  return { title: titleOf(`P0: ${finding.message}`), body: body.filter(Boolean).join("\n\n") };
}

export function driftIssue(finding: Finding, story: Story, blobs: string | undefined): IssueText {
  const { before, since } = story;
  const { message, why, evidence } = finding;
  const { shown, rest } = sample(
    sortBy(
      uniqueBy(evidence, ({ url, value }) => `${url} ${value}`),
      ({ stale }) => Number(!stale),
    ),
    MOST_PLACES,
  );
  const rows = shown.map((place) => {
    const now = codeSpan(clip(place.value ?? "", 80));
    return [
      place.surface ?? "",
      codeSpan(clip(place.was ?? (place.stale ? (place.value ?? "") : ""), 80)),
      place.stale ? `**${now}** (stale)` : now,
      linkTo(place),
      sourceLink(place, blobs),
    ];
  });
  const body = [
    escapeProse(clip(`${message}. ${why ?? ""}`, 1000)),
    before
      ? `It agreed at ${momentText(before)}, and has not since ${momentText(since)}.`
      : `First seen at ${momentText(since)}.`,
    table(["Surface", "Old value", "Value now", "Where", "Source"], rows),
    rest > 0 && `And ${count(rest, "more place")}.`,
    "### Quotes",
    shown.map(quoteOf).join("\n"),
    ...closingSections(finding, story, "Two different facts"),
  ];
  return { title: titleOf(`Drift: ${driftLine(finding)}`), body: body.filter(Boolean).join("\n\n") };
}

export function summaryIssue(report: Report, { trend, changes }: MonitorState, unfiled: Finding[]): IssueText {
  const { P0, P1, P2 } = tally(report.findings);
  // Here every finding is news to the reader, whatever the last audit knew.
  const whole: Report = {
    ...report,
    baseline: null,
    changes: [],
    findings: report.findings.map((finding) => ({ ...finding, status: "new" })),
  };
  const body = [
    renderMarkdown(whole, REPORT_BYTES).replace(/^.*\n+/, ""),
    unfiled.length > 0 &&
      `### Findings with no issue of its own yet\n\n${unfiled
        .slice(0, MOST_PLACES)
        .map((finding) => `- ${escapeProse(clip(driftLine(finding), 160))}`)
        .join("\n")}`,
    changes.length > 0 &&
      `### What changed\n\n${changes.map((entry) => `- ${momentText(entry)}: ${escapeProse(entry.text)}`).join("\n")}`,
    "### Trend",
    table(
      ["Audit", "Score", "P0", "P1", "P2"],
      trend.map((entry) => [momentText(entry), entry.score, entry.P0, entry.P1, entry.P2]),
    ),
  ];
  return {
    title: titleOf(`Site audit: ${P0} P0, ${P1} P1 and ${P2} P2 findings`),
    body: body.filter(Boolean).join("\n\n"),
  };
}

export function problemIssue(problem: string): IssueText {
  return {
    title: "llmo cannot audit this site",
    body: `${escapeProse(clip(problem, 2000))}\n\nThis is told once, and closes by itself after the next audit that works.`,
  };
}
