import type { Evidence, Finding } from "../audit/report.ts";
import { sortBy, uniqueBy } from "../collections.ts";
import { placeOf, printable, sample } from "../report/digest.ts";
import { SECOND_PASS } from "../rules/rule.ts";
import { clip, count } from "../wording.ts";

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: "failure" | "warning" | "notice";
  title: string;
  message: string;
}

const LEVELS = { P0: "failure", P1: "warning", P2: "notice" } as const;
/** The table has every place. More annotations than these only bury the diff. */
const MOST_PER_FINDING = { P0: 3, P1: 3, P2: 1 };

/** The lines of a finding that a reviewer should see. Those in `changed` files come first, since only they show in the diff. */
function placesOf({ rule, severity, evidence }: Finding, changed: Set<string>): Evidence[] {
  const sourced = uniqueBy(
    evidence.filter(({ source, inherited }) => source && !inherited),
    placeOf,
  );
  const ranked = sortBy(sourced, ({ source }) => Number(!changed.has(source?.path ?? "")));
  // Each dead address is a fault of its own, with a mend of its own.
  if (severity !== "P2" && /broken-link|sitemap-entry/.test(rule)) return uniqueBy(ranked, ({ value }) => value);
  const [moved, stale] = [ranked.filter(({ was }) => was !== undefined), ranked.filter((place) => place.stale)];
  const chosen = stale.length > 0 ? [...moved.slice(0, 1), ...stale] : sample(ranked, MOST_PER_FINDING[severity]).shown;
  return chosen.slice(0, MOST_PER_FINDING[severity]);
}

function textOf({ message, why, judged, fix, evidence, morePlaces }: Finding, place: Evidence): string {
  const moved = place.stale ? evidence.find(({ was }) => was !== undefined) : undefined;
  const stale = place.was === undefined ? [] : evidence.filter((own) => own.stale);
  const { shown, rest } = stale.length > 0 ? sample(stale, 8) : sample(evidence, 4, morePlaces);
  const quoted = (own: Evidence) => `${placeOf(own)}: ${own.quote}`;
  const told = moved
    ? [`This line still says ${place.value}, which was changed to ${moved.value} here:`, quoted(moved)]
    : [
        stale.length > 0
          ? `This line changed ${place.was} to ${place.value}. These places still have the old value:`
          : `${message}. ${why ?? ""}`,
        ...(evidence.length > 1 ? shown.map(quoted) : []),
        ...(rest > 0 ? [`and ${count(rest, "more place")}`] : []),
      ];
  const lines = [...told, ...((moved || stale.length > 0) && judged && why ? [why] : []), `Fix: ${fix}`];
  return lines.map((line) => clip(printable(line), 600)).join("\n");
}

/** A few for each new finding, worst first. */
export function annotationsOf(findings: Finding[], changed: string[] = []): Annotation[] {
  const files = new Set(changed);
  return findings
    .filter(({ status }) => status === "new")
    .flatMap((finding) =>
      placesOf(finding, files).flatMap((place): Annotation | [] =>
        place.source
          ? {
              path: place.source.path,
              start_line: place.source.line,
              end_line: place.source.line,
              annotation_level: finding.rule === SECOND_PASS ? "notice" : LEVELS[finding.severity],
              title: `${finding.severity} ${finding.rule}`,
              message: textOf(finding, place),
            }
          : [],
      ),
    );
}
