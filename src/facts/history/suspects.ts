import { derived, groupBy, lazily, type Some, sortBy, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Revision } from "./alignment.ts";
import { placesWith } from "./leftovers.ts";
import { keyOf, type Place } from "./lines.ts";
import type { Move } from "./moves.ts";
import { likenessBefore } from "./words.ts";

/** One value that was replaced by another, in one or more places. */
export interface Replacement {
  site: Site;
  revisions: Map<string, Revision>;
  moves: Move[];
  /** The places that have the old value, and those that had the new one already. */
  kept: Place[];
  ahead: Place[];
  /** The audit's moves of other values. */
  others: () => Move[];
}

/** A place that moved, and one that still has its old value. */
export interface Suspect {
  site: Site;
  revisions: Map<string, Revision>;
  replacement: Replacement;
  move: Move;
  place: Place;
}

/** Of one replacement: how many wordings of its moves are compared, and how many of the places that it left. */
const MOST_MOVES = 12;
const MOST_WORDINGS = 150;

export const replacementKey = ({ claim, from }: Move) => `${claim.kind} ${from.value} to ${claim.value}`;

const whereOf = ({ claim, line }: Place) => `${claim.doc.url} ${claim.line} ${claim.value} ${line.text}`;
const arrivalsOf = derived((moved: Move[]) => new Set(moved.map(whereOf)));

/** One suspect for each wording that keeps the old value, with every place that has that wording. */
export function suspectsOf(
  site: Site,
  revisions: Map<string, Revision>,
  moves: Some<Move>,
  moved: Move[],
): { suspects: { suspect: Suspect; places: Place[] }[]; unscored: Place[]; ahead: Place[] } {
  const [{ claim, from }] = moves;
  // Where plans take each other's prices, one's old value is another's new one.
  const resting = (places: Place[]) => places.filter((place) => !arrivalsOf(moved).has(whereOf(place)));
  const [kept, ahead] = [
    resting(placesWith(site, { kind: claim.kind, ...from, successor: claim.written })),
    resting(placesWith(site, claim)),
  ];
  const others = lazily(() => moved.filter((move) => move.from.value !== from.value));
  const replacement = { site, revisions, moves, kept, ahead, others };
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
