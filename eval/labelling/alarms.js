// The P0 and P1 findings that a build calls new after ordinary commits, for a labeller, without their priority.
import { layOut } from "../corpus/layout.js";
import { historySites, stateAt } from "../history/commits.js";
import { alarmId, alarmsIn, ordinaryCommitsOf } from "../measure/history.js";
import { findings, keyOf, known, placeOf, textOf } from "./findings.js";

export const alarms = {
  ...findings,
  sites: historySites,
  async sheet(site, { build }) {
    const [lines, places] = [[], []];
    for (const { commit, parent, report } of await ordinaryCommitsOf(build, site)) {
      const wanted = alarmsIn(report).filter(
        (finding) => !known().has(keyOf({ site: site.name, id: alarmId(commit, finding) })),
      );
      if (wanted.length > 0)
        lines.push(`# Before: ${layOut(stateAt(site, parent))}\n# After: ${layOut(stateAt(site, commit))}`);
      for (const finding of wanted) {
        lines.push(...textOf(finding, places.length, build));
        places.push(placeOf(finding, alarmId(commit, finding)));
      }
    }
    return { text: lines.join("\n"), places };
  },
};
