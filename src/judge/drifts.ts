// What the verdicts on a change's leftovers make of its drift.
import { groupBy } from "../collections.ts";
import type { Judged } from "../facts/claim.ts";
import type { Leftover } from "../facts/history/changes.ts";
import type { Drift } from "../facts/history/drifts.ts";
import { type History, replacedBy } from "../facts/history/history.ts";
import type { Place } from "../facts/history/lines.ts";
import type { Site } from "../site/site.ts";
import { driftWith, type Ruling, whereOf } from "./questions.ts";

const placesOf = (rulings: { leftovers: Leftover[] }[]) => rulings.flatMap(({ leftovers }) => leftovers);
const among = (places: Place[]) => {
  const known = new Set(places.map(({ claim }) => whereOf(claim)));
  return ({ claim }: Place) => known.has(whereOf(claim));
};

export function withJudgedDrifts(site: Site, history: History, rulings: Ruling[]): History {
  const left = rulings.flatMap(({ topic, said }) => (topic.kind === "leftover" ? { ...topic, said } : []));
  if (left.length === 0) return history;
  const drifts = new Set(history.drifts);
  for (const [change, answered] of groupBy(left, (own) => own.change)) {
    const [yes = [], no = []] = (["conflict", "different"] as const).map((verdict) =>
      answered.filter(({ said }) => said.verdict === verdict),
    );
    const own = [...drifts].filter(
      ({ moved, stale }) => moved.some(among(change.moves)) && stale.some(among(change.leftovers)),
    );
    const doubtful = own.find(({ weak, judged }) => weak && !judged);
    const replace = (drift: Drift, said: Omit<Judged, "without">, stale: Place[]) => {
      drifts.delete(drift);
      const addedPlaces = !stale.every(among(drift.stale)) || undefined;
      drifts.add({ ...drift, stale, judged: { ...said, without: "P1", addedPlaces } });
    };
    const [isDenied, isConfirmed] = [among(placesOf(no)), among(placesOf(yes))];
    if (doubtful && yes[0]) {
      const unread = doubtful.stale.filter((place) => !isDenied(place) && !isConfirmed(place));
      replace(doubtful, yes[0].said, [...placesOf(yes), ...unread]);
    } else if (doubtful && no[0] && doubtful.stale.every(isDenied)) replace(doubtful, no[0].said, doubtful.stale);
    else if (yes[0]) {
      const drift = driftWith(change, placesOf(yes));
      // Beside a drift that is certain, the judge's places are a finding of their own, so that no P0 rests on them.
      const key = own.length > 0 ? `${drift?.key} judged` : drift?.key;
      const confidence = Math.floor((yes[0].leftovers[0]?.probability ?? 0) * 100) / 100;
      if (drift && key)
        drifts.add({ ...drift, key, weak: true, confidence, judged: { ...yes[0].said, without: null } });
    }
  }
  return { ...history, drifts: [...drifts], replaced: replacedBy(site, [...drifts]) };
}
