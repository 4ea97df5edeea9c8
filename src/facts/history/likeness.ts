// Features that compare a place with each of a change's moves, in letters, rare words and the numbers around.
import { derived, sharedStart } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { coverage, weightOf } from "../describe/overlap.ts";
import { likenessOf } from "./alignment.ts";
import { bareNumbersIn, type Surroundings, surroundingsOf } from "./surroundings.ts";
import type { Replacement, Suspect } from "./suspects.ts";
import { keptWordsOf, oldWordsOf } from "./words.ts";

const MOST_COMPARED = 12;

const aroundKeptOf = derived(({ site, revisions, place }: Suspect) =>
  surroundingsOf(site, revisions.get(place.claim.doc.url), place, place.line.text, place.claim.written),
);
const aroundMovesOf = derived(({ site, revisions, moves }: Replacement) =>
  moves
    .slice(0, MOST_COMPARED)
    .map((move) => surroundingsOf(site, revisions.get(move.claim.doc.url), move, move.before, move.from.written)),
);
const mostAround = (of: (moved: Surroundings, kept: Surroundings, site: Site) => number) => (suspect: Suspect) =>
  Math.max(...aroundMovesOf(suspect.replacement).map((moved) => of(moved, aroundKeptOf(suspect), suspect.site)));

type Words = ReturnType<typeof keptWordsOf>;
const mostOfMoves =
  (of: (old: Words, kept: Words, site: Site) => number) =>
  ({ site, replacement, place }: Suspect) =>
    Math.max(
      ...replacement.moves.slice(0, MOST_COMPARED).map((move) => of(oldWordsOf(move), keptWordsOf(place), site)),
    );

const sharedWeight = (site: Site, ours: Set<string>, theirs: Set<string>) =>
  weightOf(
    site,
    [...ours].filter((term) => theirs.has(term)),
  );

/** The old and new values of the audit's other changes. */
export const otherValuesOf = derived(({ others }: Replacement) => ({
  old: new Set(others().flatMap(({ from }) => bareNumbersIn(from.written))),
  fresh: new Set(others().flatMap(({ claim }) => bareNumbersIn(claim.written))),
}));
const othersAround = (state: "old" | "fresh") => (suspect: Suspect) =>
  [...aroundKeptOf(suspect).numbers].filter((number) => otherValuesOf(suspect.replacement)[state].has(number)).length;

export const LIKENESS: Record<string, (suspect: Suspect) => number> = {
  likeLetters: mostOfMoves((old, kept) => likenessOf(old.letters, kept.letters)),
  likeLettersOfContext: mostOfMoves((old, kept) => likenessOf(old.lettersOfContext, kept.lettersOfContext)),
  rareWordsBeside: mostOfMoves((old, kept, site) => sharedWeight(site, old.near, kept.near)),
  rareWordsInLine: mostOfMoves((old, kept, site) => sharedWeight(site, old.all, kept.all)),
  anyContextKept: mostOfMoves((old, kept, site) => coverage(site, [...old.context], kept.all)),
  keptWordsWereAnyOld: mostOfMoves((old, kept, site) => coverage(site, [...kept.near], old.all)),
  sameWordRightOfAny: mostOfMoves((old, kept) => Math.min(2, sharedStart(old.sides[1], kept.sides[1]))),
  sameWordLeftOfAny: mostOfMoves((old, kept) => Math.min(2, sharedStart(old.sides[0], kept.sides[0]))),
  sameNumbersAround: mostAround(
    (moved, kept) => sharedStart(moved.before, kept.before) + sharedStart(moved.after, kept.after),
  ),
  likeNumbersAround: mostAround((moved, kept) => kept.numbers.size && likenessOf(moved.numbers, kept.numbers)),
  likeWordsAround: mostAround((moved, kept) => likenessOf(moved.terms, kept.terms)),
  oldContextAround: (suspect) =>
    coverage(suspect.site, [...oldWordsOf(suspect.move).context], aroundKeptOf(suspect).terms),
  keptWordsAroundMove: (suspect) =>
    mostAround((moved, _, site) => coverage(site, [...keptWordsOf(suspect.place).near], moved.terms))(suspect),
  otherOldValuesAround: othersAround("old"),
  otherNewValuesAround: othersAround("fresh"),
};
