import { groupBy, type Some, sortBy, unique, uniqueBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Claim, Conflict } from "../claim.ts";
import { surveyOf } from "../survey.ts";
import { isRecordOfChanges } from "../text/topics.ts";
import type { Revision } from "./alignment.ts";
import type { Place } from "./lines.ts";
import type { Memory } from "./memory.ts";
import { isNumeral, type Move, movesIn } from "./moves.ts";
import { nameOfChange } from "./naming.ts";
import { rememberedMoves } from "./remembered-moves.ts";
import { STALE_FROM, stalenessOf } from "./scores.ts";
import { replacementKey, suspectsOf } from "./suspects.ts";

/** A place that has a change's old value, and the probability that it should have changed too. */
export interface Leftover extends Place {
  probability: number;
}

/** One value that was replaced by another. */
export interface Change {
  subject: string;
  moves: Some<Move>;
  /** Every place that may be stale, the likeliest first. */
  leftovers: Leftover[];
  /** The contradictions that the site shows between the two values, without any history. */
  conflicts: Conflict[];
  /** One of those had the new value already, so the change mends a fact and does not break it. */
  catchesUp: boolean;
}

/** Past this many, a site's data was made anew, and the places of the rest are listed without being scored. */
const MOST_SCORED = 300;
const FEW_WORDINGS = 5;

/** A typed conflict gives equal values one spelling, so its claims are known by where they stand. */
export const whereOf = ({ doc, line, written }: Claim) => `${doc.url} ${line} ${written}`;

/** A baseline with its text shows what was replaced. Its remembered claims add what no one line gives. */
export function movesOf(site: Site, memory: Memory, revisions: Map<string, Revision> | undefined): Move[] {
  const aligned = [...(revisions?.values() ?? [])].flatMap(({ edits }) => edits.flatMap((edit) => movesIn(site, edit)));
  const remembered = rememberedMoves(site, memory).filter(
    ({ claim, fresh }) => !revisions || !fresh || claim.kind !== "number",
  );
  return uniqueBy(
    [...remembered, ...aligned],
    (move) => `${move.claim.doc.url} ${move.claim.line} ${move.line.text} ${replacementKey(move)}`,
  );
}

export function changesOf(site: Site, moves: Move[], revisions: Map<string, Revision>): Change[] {
  const conflictsAt = groupBy(
    surveyOf(site).conflicts.flatMap((conflict) => conflict.claims.map((claim) => ({ claim, conflict }))),
    ({ claim }) => whereOf(claim),
  );
  const among = (places: Place[]) =>
    new Set(places.flatMap(({ claim }) => conflictsAt.get(whereOf(claim))?.map(({ conflict }) => conflict) ?? []));
  const replacements = sortBy(groupBy(moves, replacementKey).values(), (same) =>
    Number(!same.some(({ line }) => line.at.standing === "self")),
  );
  const changes = replacements.map((same, rank): Change => {
    const { suspects, unscored, ahead } = suspectsOf(site, revisions, same, moves);
    const keeping = among(suspects.flatMap(({ places }) => places));
    const conflicts = [...among(same)].filter((conflict) => keeping.has(conflict));
    // "Everywhere" is a claim too. Where a value of several digits is left in only a few wordings, they are all shown.
    const isRare = suspects.length <= FEW_WORDINGS && same[0].from.written.replace(/\D/g, "").length > 1;
    const least = isRare && !same.every(isNumeral) ? STALE_FROM.remaining : 0;
    const scored = suspects.flatMap(({ suspect, places }) => {
      const score = rank < MOST_SCORED ? stalenessOf(suspect) : STALE_FROM.remaining;
      // A changelog is there to keep old values, so it takes more than a doubt.
      const isRecord = isRecordOfChanges(suspect.place.line.at.topic.id) && score < STALE_FROM.P1;
      const probability = isRecord ? 0 : Math.max(least, score);
      return places.map((place) => ({
        ...place,
        probability: Math.max(probability, floorOf(conflicts, among([place]))),
      }));
    });
    const rest = unscored.map((place) => ({ ...place, probability: STALE_FROM.remaining }));
    const leftovers = [...scored, ...rest].filter(({ probability }) => probability >= STALE_FROM.remaining);
    return {
      subject: nameOfChange(site, same),
      moves: same,
      leftovers: sortBy(leftovers, ({ probability }) => -probability),
      conflicts,
      catchesUp: conflicts.some((conflict) => among(ahead).has(conflict)),
    };
  });
  return withoutIdleNumerals(changes);
}

/** Digits that are no amount may be a list's numbering, so their change is told only for what it alone left behind. */
function withoutIdleNumerals(changes: Change[]): Change[] {
  const lineOf = ({ claim, line }: Place) => `${claim.doc.url} ${line.at.passage.line}`;
  const whole = changes.filter(({ moves }) => !moves.every(isNumeral));
  const digitsOf = ({ moves: [{ from, claim }] }: Change) =>
    [from, claim].map(({ written }) => written.replace(/\D/g, "")).join();
  const wholeByDigits = groupBy(whole, digitsOf);
  const wholeAt = groupBy(
    whole.flatMap((change) => change.moves.map((move) => ({ move, change }))),
    ({ move }) => lineOf(move),
  );
  return changes.flatMap((change) => {
    if (!change.moves.every(isNumeral)) return change;
    const beside = unique(change.moves.flatMap((move) => wholeAt.get(lineOf(move))?.map((it) => it.change) ?? []));
    const alike = wholeByDigits.get(digitsOf(change)) ?? [];
    const told = new Set([...beside, ...alike].flatMap(({ leftovers }) => leftovers.map(lineOf)));
    const leftovers = change.leftovers.filter((place) => !told.has(lineOf(place)));
    return leftovers.length > 0 ? { ...change, leftovers } : [];
  });
}

/** A key needs no model, and what is a contradiction without history is no less likely with it. */
function floorOf(ofChange: Conflict[], ofPlace: Set<Conflict>): number {
  const floors = ofChange
    .filter((conflict) => ofPlace.has(conflict))
    .map(({ kind, weak }) => (kind === "number" ? STALE_FROM[weak ? "remaining" : "P1"] : weak ? STALE_FROM.P1 : 1));
  return Math.max(0, ...floors);
}
