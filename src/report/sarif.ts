import manifest from "../../package.json" with { type: "json" };
import type { Evidence, Report } from "../audit/report.ts";
import { sortBy } from "../collections.ts";
import { RULES } from "../rules/index.ts";
import { SECOND_PASS } from "../rules/rule.ts";
import { pathOf } from "../site/routes.ts";
import { count } from "../wording.ts";
import { printable } from "./digest.ts";

const LEVELS = { P0: "error", P1: "warning", P2: "note" } as const;
/** Code scanning shows no more than this. */
const MOST_RELATED = 100;
/** Code scanning refuses a whole run that has more. */
const MOST_RESULTS = 25_000;

/** Code scanning needs all three texts of every rule, and the second pass has no rule file. */
const REVIEW_RULE = {
  id: SECOND_PASS,
  summary: "A reviewer's candidate finding",
  severity: "P2",
  guide: {
    why: "An agent read the site and its source, and quoted this passage. The quote was verified, and the remark was not.",
    how: "Read the passage, then correct it or ignore the finding.",
  },
} as const;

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

export function renderSarif({ findings, baseline, unchecked, siteUrl }: Report): string {
  const described = [...RULES, REVIEW_RULE];
  const ids = described.map(({ id }) => id);
  const rules = described.map(({ id, summary, guide, severity }) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: guide.why },
    help: { text: guide.how },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const kept =
    findings.length > MOST_RESULTS
      ? sortBy(findings, ({ status }) => Number(status !== "new")).slice(0, MOST_RESULTS)
      : findings;
  const results = kept.map(({ rule, severity, status, fingerprint, message, why, fix, evidence }) => {
    const isInherited = status !== "new";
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
      // Code scanning ignores baselineState and fails on the level. A result that is left out, it calls fixed.
      level: isInherited || rule === SECOND_PASS ? "note" : LEVELS[severity],
      message: messageOf(
        [`${message}.`, isInherited && `The baseline has this ${severity} too.`, why, fix].filter(Boolean).join(" "),
      ),
      locations: [first ?? locationOf({ url: siteUrl, quote: "" })],
      relatedLocations: rest.map((location, index) => ({ id: index + 1, ...location })),
      // The upload adds primaryLocationLineHash, and warns about any that it did not compute.
      partialFingerprints: { "llmo/v1": fingerprint },
      ...(baseline && { baselineState: isInherited ? "unchanged" : "new" }),
    };
  });
  const toolExecutionNotifications = [
    ...unchecked.map(({ url, reason }) => `${url} ${reason}`),
    ...(kept.length < findings.length ? [`Left out ${count(findings.length - kept.length, "finding")}`] : []),
  ].map((text) => ({ level: "note", message: messageOf(text) }));
  const run = {
    tool: { driver: { name: "llmo", version: manifest.version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results,
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}\n`;
}
