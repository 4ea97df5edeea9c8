import picocolors from "picocolors";
import type { Finding, Report } from "../audit/report.ts";
import { groupBy } from "../collections.ts";
import { isFixable } from "../rules/finding.ts";
import { count, listOf } from "../wording.ts";
import {
  byCategory,
  candidatesOf,
  changeLine,
  doubtLine,
  doubtsOf,
  doubtTitle,
  freshOf,
  ignoredLines,
  inheritedOf,
  judgeLine,
  placeOf,
  printable,
  reviewLine,
  sample,
  scopeOf,
  scoreLine,
  uncheckedLines,
  verdictOf,
} from "./digest.ts";

type Colors = ReturnType<typeof picocolors.createColors>;

const MOST_LISTED = 10;
const HOW_TO_FIX = "To go through all the values at once: llmo fix <url|dir>, with the same flags";
const HOW_TO_IGNORE = 'If a finding is no fault: llmo ignore <url|dir> FINGERPRINT --reason "Why"';

/** A site's words, made safe for a terminal and for a CI log, which obeys `::` at the start of a line and `##[` anywhere. */
function safe(text: string): string {
  return printable(text)
    .replaceAll("##[", "## [")
    .replace(/^\s*::/, ": :");
}

export function renderText(
  report: Report,
  { color, allPlaces = false }: { color: boolean; allPlaces?: boolean | undefined },
): string {
  const colors = picocolors.createColors(color);
  const paint = { failure: colors.red, neutral: colors.yellow, success: colors.green }[report.conclusion];
  const fresh = freshOf(report);
  const isBrief = (finding: Finding) => !allPlaces && isAdvice(finding);
  const sections = [
    [
      colors.bold(`llmo audit of ${safe(report.target)}`),
      ...[scopeOf(report), judgeLine(report)].filter(Boolean).map((line) => colors.dim(safe(line))),
    ],
    ...fresh.filter((finding) => !isBrief(finding)).map((finding) => findingLines(finding, colors, allPlaces)),
    fresh.filter(isBrief).flatMap((finding) => adviceLines(finding, colors)),
    report.review
      ? [
          colors.bold(reviewLine(report)),
          ...(report.review.answerFile ? [colors.dim(`Its answer is in ${report.review.answerFile}`)] : []),
        ]
      : [],
    ...candidatesOf(report).map((finding) => findingLines(finding, colors, allPlaces)),
    list(
      "Also in the baseline",
      inheritedOf(report).map(({ severity, message }) => `${severity} ${message}`),
      colors,
    ),
    list(
      "Fixed since the baseline",
      report.fixed.map(({ severity, message }) => `${severity} ${message}`),
      colors,
    ),
    list("Changed since the baseline", report.changes.map(changeLine), colors),
    ...doubtsOf(report)
      .slice(0, MOST_LISTED)
      .map(({ change, shown, rest }) =>
        list(
          safe(doubtTitle(change)),
          [...shown.map(doubtLine), ...(rest > 0 ? [`and ${count(rest, "more place")}`] : [])],
          colors,
        ),
      ),
    list("Could not check", uncheckedLines(report), colors),
    [
      ...ignoredLines(report).map(safe),
      ...(fresh.filter((own) => own.severity !== "P2" && isFixable(own)).length > 1 ? [colors.dim(HOW_TO_FIX)] : []),
      ...(fresh.some(({ severity }) => severity !== "P2") ? [colors.dim(HOW_TO_IGNORE)] : []),
    ],
    summaryLines(report, colors),
    scoreLines(report, colors),
    [colors.bold(paint(verdictOf(report)))],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

function findingLines(
  { severity, rule, fingerprint, message, evidence, morePlaces, why, fix }: Finding,
  colors: Colors,
  allPlaces: boolean,
): string[] {
  const paint = { P0: colors.red, P1: colors.yellow, P2: colors.cyan }[severity];
  const { shown, rest } = allPlaces ? { shown: evidence, rest: 0 } : sample(evidence, 5, morePlaces);
  const width = Math.min(
    40,
    shown.reduce((most, place) => Math.max(most, placeOf(place).length), 0),
  );
  return [
    `${colors.bold(paint(severity))}  ${colors.bold(safe(message))}`,
    ...shown.map((place) =>
      `    - ${colors.cyan(safe(placeOf(place)).padEnd(place.quote ? width : 0))}  ${safe(place.quote)}`.trimEnd(),
    ),
    ...(rest > 0 ? [colors.dim(`    - and ${count(rest, "more place")}, which --all-places lists`)] : []),
    ...(why ? [colors.dim(`    ${safe(why)}`)] : []),
    `    ${colors.green("Fix:")} ${safe(fix)} ${colors.dim(`[${rule} ${fingerprint}]`)}`,
  ];
}

/** A doubtful contradiction still needs its sides shown. */
function isAdvice({ severity, why }: Finding): boolean {
  return severity === "P2" && !why;
}

/** Two lines each, so that all the advice fits on a screen. */
function adviceLines(
  { rule, fingerprint, message, evidence: [first, ...others], morePlaces = 0, fix }: Finding,
  colors: Colors,
): string[] {
  const rest = others.length + morePlaces;
  const where = first ? `${safe(placeOf(first))}${rest > 0 ? ` and ${count(rest, "more place")}` : ""}` : "";
  return [
    `${colors.bold(colors.cyan("P2"))}  ${safe(message)} ${colors.dim(`[${rule} ${fingerprint}]`)}`,
    `    ${colors.cyan(where)}  ${colors.green("Fix:")} ${safe(fix)}`,
  ];
}

function list(title: string, items: string[], colors: Colors): string[] {
  if (items.length === 0) return [];
  const rest = items.length - MOST_LISTED;
  return [
    colors.bold(title),
    ...items.slice(0, MOST_LISTED).map((item) => `    - ${safe(item)}`),
    ...(rest > 0 ? [colors.dim(`    - and ${rest} more, which --format json lists`)] : []),
  ];
}

function summaryLines({ findings }: Report, colors: Colors): string[] {
  const cells = (...values: (string | number)[]) => values.map((value) => String(value).padStart(4)).join("");
  return [
    colors.bold(`${"Summary".padEnd(16)}${cells("P0", "P1", "P2")}`),
    ...byCategory(findings).map(({ category, P0, P1, P2 }) => `    ${category.padEnd(12)}${cells(P0, P1, P2)}`),
  ];
}

function scoreLines(report: Report, colors: Colors): string[] {
  const { score, crawlers } = report;
  const blocked = groupBy(
    crawlers.filter(({ allowed }) => allowed === false),
    ({ purpose }) => purpose,
  );
  return [
    colors.bold(`Discovery score ${scoreLine(report)}`),
    ...score.checkpoints.map(
      ({ id, points, max, note }) =>
        `    ${id.padEnd(12)}${`${points ?? "-"}/${max}`.padStart(6)}  ${colors.dim(note)}`,
    ),
    ...[...blocked].map(
      ([purpose, same]) =>
        `    Blocked ${purpose} crawlers: ${listOf(
          same.map(({ agent }) => agent),
          8,
        )}`,
    ),
  ];
}
