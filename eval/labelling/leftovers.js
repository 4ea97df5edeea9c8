// The places that keep a replaced value, for a labeller, without their scores.
import { derived, groupBy, lazily, uniqueBy } from "../../src/collections.ts";
import { stalenessOf } from "../../src/facts/history/scores.ts";
import { printable } from "../../src/report/digest.ts";
import { clip } from "../../src/wording.ts";
import { readLabels } from "../corpus/records.js";
import { historySites } from "../history/commits.js";
import { labelOf, suspectsOfCommit } from "../history/suspects.js";
import { shuffled, withVerdicts } from "./verdicts.js";

const MOST_COMMITS = 8;
const MOST_CHANGES = 5;
const [LIKELIEST, OTHERS] = [4, 1];

const mined = lazily(() => groupBy(readLabels("half-updates"), ({ site }) => site));
const keyOf = ({ site, commit, from, to, at }) => JSON.stringify([site, commit, from, to, at]);
const known = lazily(() => new Set(readLabels("leftovers").map(keyOf)));

const scoreOf = derived(stalenessOf);

function textOf({ claim, line }, shown) {
  const heading = clip(printable(line.context).trim() || (line.at.passage.headings.at(-1) ?? ""), 60);
  return `${claim.doc.file} ${line.at.entity ? "JSON-LD " : ""}{${heading}} ${claim.quote.replace(claim.written, () => `⟦${shown}⟧`)}`;
}

export const leftovers = {
  labels: "leftovers",
  sites: historySites,
  keyOf,
  label: (site, places, answers) => withVerdicts(site, places, answers, ["conflict", "different", "unsure"]),
  async sheet(site) {
    const all = mined().get(site.name) ?? [];
    const withHalfUpdatesFirst = [...all.filter(({ verdict }) => verdict === "conflict"), ...all];
    const [lines, places] = [[], []];
    for (const { commit, parent } of uniqueBy(withHalfUpdatesFirst, (label) => label.commit).slice(0, MOST_COMMITS)) {
      const changes = (await suspectsOfCommit(site, { commit, parent })).filter(({ length }) => length > 0);
      for (const suspects of shuffled(changes, ([first]) => labelOf(first).from).slice(0, MOST_CHANGES)) {
        suspects.sort((a, b) => scoreOf(b) - scoreOf(a));
        const hashed = (some) => shuffled(some, (suspect) => labelOf(suspect).at.join());
        const picked = hashed([
          ...suspects.slice(0, LIKELIEST),
          ...hashed(suspects.slice(LIKELIEST)).slice(0, OTHERS),
        ]).filter((suspect) => !known().has(keyOf({ site: site.name, commit, ...labelOf(suspect) })));
        for (const move of uniqueBy(
          picked.map((suspect) => suspect.move),
          ({ line }) => line.text,
        ).slice(0, 2))
          lines.push(`CHANGED in ${textOf(move, `${move.from.written} → ${move.claim.written}`)}`);
        for (const suspect of picked) {
          lines.push(`${places.length}) ${textOf(suspect.place, suspect.place.claim.written)}`);
          places.push({ commit, parent, ...labelOf(suspect) });
        }
      }
    }
    return { text: lines.join("\n"), places };
  },
};
