// A build's findings for a labeller, without their priority, confidence or reasons.
import { groupBy, lazily, uniqueBy } from "../../src/collections.ts";
import { clip } from "../../src/wording.ts";
import { layOut } from "../corpus/layout.js";
import { readLabels } from "../corpus/records.js";
import { findingsOf } from "../measure/audits.js";
import { findingId, isAboutFacts } from "../measure/matching.js";
import { shuffled, withVerdicts } from "./verdicts.js";

export const keyOf = ({ site, id }) => `${site} ${id}`;
export const known = lazily(() => new Set(readLabels("findings").map(keyOf)));

/** A few wordings of each value. */
const sampleOf = ({ evidence }) =>
  [...groupBy(evidence, ({ value }) => value).values()]
    .slice(0, 6)
    .flatMap((same) => uniqueBy(same, ({ quote }) => quote).slice(0, 4));

/** The judge names the facts that it finds, and its name would both argue for the finding and give it away. */
const messageOf = ({ rule, message, fact }, isJudged) =>
  isJudged && rule === "coherence/number" ? `A number${message.slice(clip(fact, 80).length)}` : message;

export const textOf = (finding, row, { plain }) => [
  `${row}) ${finding.rule}: ${messageOf(finding, plain !== undefined)}`,
  ...sampleOf(finding).map(
    ({ file, url, line, value, quote }) => `   ⟦${clip(value ?? "", 60)}⟧ ${file ?? url}:${line} ${clip(quote, 240)}`,
  ),
];

export const placeOf = (finding, id) => ({
  id,
  rule: finding.rule,
  at: sampleOf(finding)
    .slice(0, 8)
    .map(({ file, line }) => [file, line]),
});

export const findings = {
  labels: "findings",
  keyOf,
  label: (site, places, answers) => withVerdicts(site, places, answers, ["true", "false", "unsure"]),
  async sheet(entry, { build, rules }) {
    const wanted = (await findingsOf(build, entry))
      .filter((finding) =>
        rules ? new RegExp(rules).test(`${finding.severity} ${finding.rule}`) : isAboutFacts(finding),
      )
      .filter((finding) => !known().has(keyOf({ site: entry.name, id: findingId(finding) })));
    const rows = shuffled(uniqueBy(wanted, findingId), findingId);
    return {
      text: [
        `# ${entry.siteUrl} is served from ${layOut(entry)}, in the repository ${entry.repo}`,
        ...rows.flatMap((finding, row) => textOf(finding, row, build)),
      ].join("\n"),
      places: rows.map((finding) => placeOf(finding, findingId(finding))),
    };
  },
};
