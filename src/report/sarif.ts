import manifest from "../../package.json" with { type: "json" };
import type { Evidence, Report } from "../audit/report.ts";
import { sortBy, unique } from "../collections.ts";
import { RULES } from "../rules/index.ts";
import { SECOND_PASS } from "../rules/rule.ts";
import { pathOf } from "../site/routes.ts";
import { printable } from "./digest.ts";

const LEVELS = { P0: "error", P1: "warning", P2: "note" } as const;
/** Code scanning shows no more than this. */
const MOST_RELATED = 100;

/** Brackets make links in a SARIF message, and braces placeholders. */
function messageOf(text: string): { text: string } {
  return {
    text: printable(text)
      .replace(/[\\[\]]/g, "\\$&")
      .replace(/[{}]/g, "$&$&"),
  };
}

/** Code scanning takes only paths, so a place with no source line gets its served one. */
function locationOf({ source, file, url, line, quote }: Evidence) {
  const served =
    file ??
    (pathOf(url)
      .replace(/^\/+/, "")
      .replace(/(?<=^|\/)$/, "index.html") ||
      url);
  const uri = (source?.path ?? served).split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: { artifactLocation: { uri }, region: { startLine: source?.line ?? line ?? 1 } },
    message: messageOf(`${url}${quote && `: ${quote}`}`),
  };
}

export function renderSarif({ findings, baseline, unchecked }: Report): string {
  const ids = unique([...RULES.map(({ id }) => id), ...findings.map(({ rule }) => rule)]);
  const rules = ids.map((id) => {
    const rule = RULES.find((candidate) => candidate.id === id);
    if (!rule) return { id };
    const { summary, guide, severity } = rule;
    return {
      id,
      shortDescription: { text: summary },
      fullDescription: { text: guide.why },
      help: { text: guide.how },
      defaultConfiguration: { level: LEVELS[severity] },
    };
  });
  const results = findings.map(({ rule, severity, status, fingerprint, message, why, fix, evidence }) => {
    const [first, ...rest] = sortBy(
      evidence,
      ({ source }) => Number(!source),
      ({ stale }) => Number(!stale),
    )
      .slice(0, MOST_RELATED + 1)
      .map(locationOf);
    return {
      ruleId: rule,
      ruleIndex: ids.indexOf(rule),
      level: rule === SECOND_PASS ? "note" : LEVELS[severity],
      message: messageOf([`${message}.`, why, fix].filter(Boolean).join(" ")),
      locations: first ? [first] : [],
      relatedLocations: rest.map((location, index) => ({ id: index + 1, ...location })),
      partialFingerprints: { "llmo/v1": fingerprint, primaryLocationLineHash: `${fingerprint}:1` },
      ...(baseline && { baselineState: status === "new" ? "new" : "unchanged" }),
    };
  });
  const toolExecutionNotifications = unchecked.map(({ url, reason }) => ({
    level: "note",
    message: messageOf(`${url} ${reason}`),
  }));
  const run = {
    tool: { driver: { name: "llmo", version: manifest.version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results,
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}\n`;
}
