import { codeSpan, escapeProse, table } from "../../report/escape.ts";
import { clip, count } from "../../wording.ts";
import { momentText } from "./issue-text.ts";
import type { Watch } from "./monitor.ts";
import type { MonitorState } from "./state.ts";
import { DASHBOARD, keyIn, type Tracker } from "./tracker.ts";

/** What only the app or the Action knows, in Markdown. */
export interface Outlook {
  /** When the next audit comes. */
  next: string;
  /** How to ask for one now. */
  request: string;
}

const MOST_ISSUES = 50;
const TURNED_OFF = "Turned off by `monitor.dashboard: false`.";
const BOX_MARK = "<!-- llmo:audit-now -->";

export const AUDIT_BOX = `- [ ] ${BOX_MARK} Tick this box to audit the site now.`;

export function isTickedDashboard(body: string | null | undefined): boolean {
  return keyIn(body) === DASHBOARD && ["x", "X"].some((tick) => body?.includes(`[${tick}] ${BOX_MARK}`));
}

export function timeText(iso: string): string {
  return `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;
}

const HOW_TO_BEGIN = [
  "llmo is installed, and does not know which site to watch. To begin, commit this as `.github/llmo.yml` on the default branch:",
  "```yaml\nsite-url: https://example.com\n```",
  "The first audit starts with that push. After it, llmo audits each release, and opens an issue when the site contradicts itself or bars crawlers.",
];

/** One that a person has closed stays closed, whatever reason they gave. */
export async function keepDashboard(tracker: Tracker, watch: Watch, state: MonitorState): Promise<void> {
  const { outlook, settings } = watch;
  if (settings.dashboard === false) return tracker.close(DASHBOARD, TURNED_OFF);
  const issue = tracker.get(DASHBOARD);
  const mayOpen = settings.dashboard && (!issue || issue.body?.includes(TURNED_OFF));
  if (issue?.state !== "open" && !mayOpen) return;
  const sections = [
    ...(outlook ? statusOf(tracker, watch.web, outlook, state) : HOW_TO_BEGIN),
    "<sub>This issue is edited in place, which notifies nobody, so findings get issues of their own. Close it, or set `monitor.dashboard: false`, to turn it off.</sub>",
  ];
  await tracker.keep(DASHBOARD, { title: "llmo dashboard", body: sections.filter(Boolean).join("\n\n") });
}

function commitLink(web: string, commit: string): string {
  const name = /^[\da-f]{40,}$/.test(commit) ? commit.slice(0, 7) : clip(commit, 80);
  return `[${codeSpan(name)}](<${web}/commit/${encodeURIComponent(commit)}>)`;
}

function lastAudit(web: string, { last, audit }: MonitorState): string {
  if (!last) return "None on record";
  if (!audit) return momentText(last);
  return [
    timeText(audit.at),
    audit.commit && `commit ${commitLink(web, audit.commit)}`,
    last.release && `latest release ${codeSpan(clip(last.release, 80))}`,
    `${count(audit.pages, "page")}${audit.complete ? "" : " (incomplete)"}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function statusOf({ findings }: Tracker, web: string, outlook: Outlook, state: MonitorState) {
  const { snapshot, failed, trend, values } = state;
  const open = findings.slice(0, MOST_ISSUES).map(({ number, title }) => [`#${number}`, escapeProse(clip(title, 120))]);
  const changed = values
    .toReversed()
    .map((row) => [
      row.release || !row.commit ? momentText(row) : `${commitLink(web, row.commit)} (${row.day})`,
      codeSpan(row.subject),
      codeSpan(row.from),
      codeSpan(row.to),
      escapeProse(row.reach),
    ]);
  return [
    failed && `> **The audit of ${timeText(failed.at)} failed.** ${escapeProse(failed.problem)}`,
    [
      ...(snapshot ? [`- **Site:** ${codeSpan(clip(snapshot.siteUrl, 200))}`] : []),
      `- **Last audit:** ${lastAudit(web, state)}`,
      `- **Next audit:** ${outlook.next}`,
    ].join("\n"),
    "### Audit now",
    outlook.request,
    "### Open drift and other issues",
    open.length > 0 ? table(["Issue", "Title"], open) : "No issue is open.",
    findings.length > open.length && `And ${findings.length - open.length} more.`,
    "### Facts that changed",
    changed.length > 0 ? table(["Release", "Fact", "From", "To", "Reach"], changed) : "No change is on record.",
    trend.length > 0 && "### Trend",
    trend.length > 0 &&
      table(
        ["Audit", "Score", "P0", "P1", "P2"],
        trend.toReversed().map((entry) => [momentText(entry), entry.score, entry.P0, entry.P1, entry.P2]),
      ),
  ];
}
