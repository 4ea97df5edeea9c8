import type { Finding } from "../audit/report.ts";
import { uniqueBy } from "../collections.ts";
import { placeOf, printable, sample } from "../report/digest.ts";
import { SECOND_PASS } from "../rules/rule.ts";
import { clip } from "../wording.ts";

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: "failure" | "warning" | "notice";
  title: string;
  message: string;
}

const LEVELS = { P0: "failure", P1: "warning", P2: "notice" } as const;
/** Advice about every page must not bury the diff. */
const MOST_PER_FINDING = { P0: 200, P1: 200, P2: 10 };

/** One for each line in the repository that a new finding cites, worst first. */
export function annotationsOf(findings: Finding[]): Annotation[] {
  return findings
    .filter(({ status }) => status === "new")
    .flatMap(({ severity, rule, message, why, fix, evidence }) => {
      // The place that is right is marked only when no stale one can be.
      const hasStale = evidence.some(({ source, stale }) => source && stale);
      const sourced = uniqueBy(
        evidence.filter(({ source, inherited, stale }) => source && !inherited && (stale !== false || !hasStale)),
        placeOf,
      );
      const quotes = sample(evidence, 4).shown.map((place) => `${placeOf(place)}: ${place.quote}`);
      const lines = [`${message}. ${why ?? ""}`, ...(evidence.length > 1 ? quotes : []), `Fix: ${fix}`];
      const text = lines.map((line) => clip(printable(line), 600)).join("\n");
      return sample(sourced, MOST_PER_FINDING[severity]).shown.flatMap(({ source }) =>
        source
          ? {
              path: source.path,
              start_line: source.line,
              end_line: source.line,
              annotation_level: rule === SECOND_PASS ? "notice" : LEVELS[severity],
              title: `${severity} ${rule}`,
              message: text,
            }
          : [],
      );
    });
}
