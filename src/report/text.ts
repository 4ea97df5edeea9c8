import picocolors from "picocolors";
import type { Finding, Report } from "../audit/report.ts";
import { groupBy } from "../collections.ts";
import { pathOf } from "../site/routes.ts";
import { count, listOf } from "../wording.ts";
import { byCategory, placeOf, printable, sample, scopeOf, verdictOf } from "./digest.ts";

type Colors = ReturnType<typeof picocolors.createColors>;

const MOST_UNCHECKED = 10;

/** A site's words, made safe for a terminal and for a CI log, which obeys `##[` anywhere in a line. */
function safe(text: string): string {
  return printable(text).replaceAll("##[", "## [");
}

export function renderText(report: Report, { color }: { color: boolean }): string {
  const colors = picocolors.createColors(color);
  const paint = { failure: colors.red, neutral: colors.yellow, success: colors.green }[report.conclusion];
  const sections = [
    [colors.bold(`llmo audit of ${safe(report.target)}`), colors.dim(safe(scopeOf(report)))],
    ...report.findings.map((finding) => findingLines(finding, colors)),
    uncheckedLines(report, colors),
    summaryLines(report, colors),
    scoreLines(report, colors),
    [colors.bold(paint(verdictOf(report)))],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

function findingLines({ severity, rule, fingerprint, message, evidence, fix }: Finding, colors: Colors): string[] {
  const paint = { P0: colors.red, P1: colors.yellow, P2: colors.cyan }[severity];
  const { shown, rest } = sample(evidence, severity === "P2" ? 2 : 5);
  const width = Math.min(40, Math.max(...shown.map((place) => placeOf(place).length)));
  return [
    `${colors.bold(paint(severity))}  ${colors.bold(safe(message))}`,
    ...shown.map((place) =>
      `    - ${colors.cyan(safe(placeOf(place)).padEnd(place.quote ? width : 0))}  ${safe(place.quote)}`.trimEnd(),
    ),
    ...(rest > 0 ? [colors.dim(`    - and ${count(rest, "more place")}`)] : []),
    `    ${colors.green("Fix:")} ${safe(fix)} ${colors.dim(`[${rule} ${fingerprint}]`)}`,
  ];
}

function uncheckedLines({ unchecked }: Report, colors: Colors): string[] {
  if (unchecked.length === 0) return [];
  const rest = unchecked.length - MOST_UNCHECKED;
  return [
    colors.bold("Could not check"),
    ...unchecked.slice(0, MOST_UNCHECKED).map(({ url, reason }) => safe(`    - ${pathOf(url)} ${reason}`)),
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

function scoreLines({ score, crawlers }: Report, colors: Colors): string[] {
  const blocked = groupBy(
    crawlers.filter(({ allowed }) => allowed === false),
    ({ purpose }) => purpose,
  );
  return [
    colors.bold(`Discovery score ${score.total}/100`),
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
