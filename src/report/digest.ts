import { isFresh } from "../audit/findings.ts";
import type { Change, Evidence, Finding, Report } from "../audit/report.ts";
import { groupBy, unique } from "../collections.ts";
import { SECOND_PASS } from "../rules/rule.ts";
import { pathOf } from "../site/routes.ts";
import { count, listOf } from "../wording.ts";

// What every format says, in plain text. Each format escapes it in its own way.

const CATEGORIES = ["coherence", "discovery", "llms", "structure"];

export function tally(findings: Finding[]): Record<Finding["severity"], number> {
  const total = (severity: string) =>
    findings.filter((finding) => finding.severity === severity && finding.rule !== SECOND_PASS).length;
  return { P0: total("P0"), P1: total("P1"), P2: total("P2") };
}

export function byCategory(findings: Finding[]) {
  return CATEGORIES.map((category) => ({
    category,
    ...tally(findings.filter(({ rule }) => rule.startsWith(`${category}/`))),
  }));
}

export function freshOf({ findings }: Report): Finding[] {
  return findings.filter(isFresh);
}

export function candidatesOf({ findings }: Report): Finding[] {
  return findings.filter(({ rule }) => rule === SECOND_PASS);
}

export function reviewLine(report: Report): string {
  const { review } = report;
  if (!review) return "";
  if (review.failed) return "Second pass: not completed, for the reason under Could not check.";
  const counts = `${count(candidatesOf(report).length, "candidate")}, ${review.merged} merged, ${review.dropped} dropped as unverified`;
  return `Second pass: ${counts}. Candidates never fail the check. Prompt: ${review.prompt} ${review.promptHash.slice(0, 12)}.`;
}

export function judgeLine({ judge }: Report): string {
  if (!judge) return "";
  const { model, answered, remembered, overBudget, inputTokens, outputTokens, estimated } = judge;
  const more = [
    remembered > 0 && `${remembered} known from before`,
    overBudget > 0 && `${overBudget} less likely left out`,
  ].filter(Boolean);
  const cost = `${estimated ? "about " : ""}${count(inputTokens, "input token")} and ${count(outputTokens, "output token")}`;
  return `The judge, ${model}, answered ${count(answered, "question")}${more.length > 0 ? ` (${more.join(", ")})` : ""} for ${cost}.`;
}

export function inheritedOf({ findings }: Report): Finding[] {
  return findings.filter(({ status }) => status === "existing");
}

export function verdictOf(report: Report): string {
  const { conclusion, failOn, baseline, fixed } = report;
  const fresh = freshOf(report);
  const counts = Object.entries(tally(fresh)).flatMap(([severity, total]) =>
    total > 0 ? `${total}${baseline ? " new" : ""} ${severity}` : [],
  );
  const found = `${listOf(counts)} ${fresh.length === 1 ? "finding" : "findings"}`;
  const asides = [
    fixed.length > 0 && `${fixed.length} fixed`,
    inheritedOf(report).length > 0 && `${inheritedOf(report).length} inherited`,
    conclusion === "neutral" && `fail-on is ${failOn}`,
  ].filter(Boolean);
  const verdict =
    fresh.length === 0
      ? `Passed: no ${baseline ? "new " : ""}findings`
      : conclusion === "failure"
        ? `Failed: ${found}`
        : `Passed with ${found}`;
  return asides.length > 0 ? `${verdict} (${asides.join(", ")})` : verdict;
}

export function scoreLine({ score, baseline }: Report): string {
  return `${score.total}/100${baseline && baseline.score !== score.total ? ` (was ${baseline.score})` : ""}`;
}

const MOST_DOUBTS = 5;

export function changeLine({ subject, from, to, where, remaining }: Change): string {
  const left = remaining.length > 0 ? `; ${count(remaining.length, "place")} may still say ${from}` : "";
  return `${subject}: ${from} → ${to} on ${listOf(unique(where.map(({ url }) => pathOf(url))))}${left}`;
}

/** The places that may have been left behind and that no finding names, as far as they are shown. */
export function doubtsOf({ changes }: Report): { change: Change; shown: Evidence[]; rest: number }[] {
  return changes.flatMap((change) => {
    const doubtful = change.remaining.filter(({ stale }) => !stale);
    const shown = doubtful.slice(0, MOST_DOUBTS);
    return shown.length > 0 ? { change, shown, rest: doubtful.length - shown.length } : [];
  });
}

export const doubtLine = (place: Evidence) => `${placeOf(place)}  ${place.quote}`;
export const doubtTitle = ({ subject, from, to }: Change) => `${subject} is now ${to}, and these may still say ${from}`;

export function ignoredLines({ ignored }: Report): string[] {
  const unused = ignored.unused.map(({ fingerprint, rule, path, only = [] }) =>
    [fingerprint, rule, path, listOf(only, 2)].filter(Boolean).join(" "),
  );
  return [
    ...(ignored.count > 0 ? [`The config hides ${count(ignored.count, "finding")}.`] : []),
    ...ignored.fresh
      .slice(0, MOST_DOUBTS)
      .map(
        ({ fingerprint, rule, message, items = [] }) =>
          `An ignore hides what the baseline lacked: ${items.length > 0 ? listOf(items) : message} [${rule} ${fingerprint}]. Narrow it with \`only:\`.`,
      ),
    ...(unused.length > 0 ? [`These ignores no longer match anything: ${listOf(unused, 10)}.`] : []),
  ];
}

const INFERRED = {
  given: "",
  canonical: " (inferred from the home page's canonical)",
  sitemap: " (inferred from the sitemap)",
  CNAME: " (inferred from CNAME)",
  target: " (inferred from the target)",
};

export function scopeOf({ pages, complete, environment, siteUrl, siteUrlFrom, baseline }: Report): string {
  const read = `${count(pages, "page")}${complete ? "" : " (incomplete)"}`;
  if (siteUrlFrom === "unknown")
    return `${read}. The site's address is unknown, so absolute links were not followed: set site-url`;
  return `${read}, as ${environment === "preview" ? "a preview of " : ""}${siteUrl}${INFERRED[siteUrlFrom]}${baseline ? `, against ${baseline.target}` : ""}`;
}

/** The place to open: the repository's line, else the file that was read, else the served path. */
export function placeOf({ source, file, url, line }: Evidence): string {
  if (source) return `${source.path}:${source.line}`;
  return `${file ?? pathOf(url)}${line ? `:${line}` : ""}`;
}

/** A fix's words, and the command that ends it, which is shown as code. */
export function partsOfFix(fix: string): { words: string; command: string | undefined } {
  const [, words = fix, command] = /^(.*run: )(llmo fix <url\|dir> [\w -]+)$/s.exec(fix) ?? [];
  return { words, command };
}

const MOST_VALUES = 12;

const valueKeyOf = (value = "") => (/^\W{0,4}\d[\d., ]*\D{0,12}$/.test(value) ? value.replace(/\D/g, "") : value);

/** The first few places, taking each value in turn so that every side of a contradiction shows. */
export function sample(evidence: Evidence[], most: number, more = 0): { shown: Evidence[]; rest: number } {
  // Other notations of one value come after the first of every value.
  const own = evidence.filter(({ inherited, surface }) => !inherited || surface);
  const sides = [...groupBy(own, ({ value }) => valueKeyOf(value)).values()];
  const room = evidence.some(({ surface }) => surface) ? Math.max(most, Math.min(sides.length, MOST_VALUES)) : most;
  const ranked = sides.flatMap((side) => side.map((place, rank) => ({ place, rank }))).sort((a, b) => a.rank - b.rank);
  const chosen = new Set(ranked.slice(0, evidence.length === room + 1 ? room + 1 : room).map(({ place }) => place));
  return { shown: evidence.filter((place) => chosen.has(place)), rest: evidence.length - chosen.size + more };
}

/** Without characters that steer a terminal, break a line or turn the text's direction. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, " ");
}

export function uncheckedLines({ unchecked }: Report): string[] {
  return unchecked.map(({ url, reason }) => `${pathOf(url)} ${reason}`);
}
