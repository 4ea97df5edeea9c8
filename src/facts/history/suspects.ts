import { groupBy, type Some, sortBy, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Revision } from "./alignment.ts";
import { likenessBefore, type Suspect } from "./features.ts";
import { placesWith } from "./leftovers.ts";
import { keyOf, type Place } from "./lines.ts";
import type { Move } from "./moves.ts";

/** Of one replacement: how many wordings of its moves are compared, and how many of the places that it left. */
const MOST_MOVES = 12;
const MOST_WORDINGS = 150;

export const replacementKey = ({ claim, from }: Move) => `${claim.kind} ${from.value} to ${claim.value}`;

/** One suspect for each wording that keeps the old value, with every place that has that wording. */
export function suspectsOf(
  site: Site,
  revisions: Map<string, Revision>,
  moves: Some<Move>,
  moved: Move[],
): { suspects: { suspect: Suspect; places: Place[] }[]; unscored: Place[]; ahead: Place[] } {
  const [{ claim, from }] = moves;
  const whereOf = (place: Place) =>
    `${place.claim.doc.url} ${place.claim.line} ${place.claim.value} ${place.line.text}`;
  // Where plans take each other's prices, one's old value is another's new one.
  const arrived = new Set(moved.map(whereOf));
  const resting = (places: Place[]) => places.filter((place) => !arrived.has(whereOf(place)));
  const [kept, ahead] = [
    resting(placesWith(site, { kind: claim.kind, ...from, successor: claim.written })),
    resting(placesWith(site, claim)),
  ];
  const replacement = { moves, kept, ahead };
  const wordings = uniqueBy(moves, ({ line }) => `${keyOf(line)} ${line.at.topic.id}`).slice(0, MOST_MOVES);
  const settingOf = ({ line, claim: own }: Place) =>
    `${keyOf(line)} ${own.quote} ${line.at.passage.zone === "main" ? own.doc.url : ""}`;
  const ranked = [...groupBy(kept, settingOf).values()].map((places) => {
    const [place] = places;
    const fitOf = (move: Move) =>
      likenessBefore(move, place) + Number(move.line.at.topic.id === place.line.at.topic.id) / 3;
    const [move = moves[0]] = sortBy(wordings, (own) => -fitOf(own));
    return { suspect: { site, revisions, replacement, move, place }, places, fit: fitOf(move) };
  });
  ranked.sort((a, b) => b.fit - a.fit);
  return {
    suspects: ranked.slice(0, MOST_WORDINGS),
    unscored: ranked.slice(MOST_WORDINGS).flatMap(({ places }) => places),
    ahead,
  };
}
