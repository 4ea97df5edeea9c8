// What git shows of a replaced value and of the lines that keep it, for a labeller who has seen no finding.
import { uniqueBy } from "../../src/collections.ts";
import { historySites, isSmall } from "../history/commits.js";
import { leftoversOf } from "../history/mining.js";
import { shuffled, withVerdicts } from "./verdicts.js";

const MOST_A_SITE = 8;

export const halfUpdates = {
  labels: "half-updates",
  sites: historySites,
  keyOf: ({ site, commit, from, at }) => JSON.stringify([site, commit, from, at]),
  label: (site, places, answers) => withVerdicts(site, places, answers, ["conflict", "different", "unsure"]),
  sheet(site) {
    const found = isSmall(site) ? uniqueBy([...leftoversOf(site)], ({ from, to }) => `${from} ${to}`) : [];
    const [lines, places] = [[], []];
    for (const { commit, parent, file, from, to, before, after, places: kept } of shuffled(
      found,
      ({ commit }) => commit,
    ).slice(0, MOST_A_SITE)) {
      lines.push(`CHANGED in ${file}: ${before}⟦${from} → ${to}⟧${after}`);
      for (const place of kept) {
        lines.push(`${places.length}) ${place.file}: ${place.text}`);
        places.push({
          commit: commit.slice(0, 12),
          parent: parent.slice(0, 12),
          from,
          to,
          at: [place.file, place.line],
        });
      }
    }
    return { text: lines.join("\n"), places };
  },
};
