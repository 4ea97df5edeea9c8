// The places that the engine in `src/` suspects after a commit.
import { groupBy } from "../../src/collections.ts";
import { revisionsOf } from "../../src/facts/history/alignment.ts";
import { movesOf } from "../../src/facts/history/changes.ts";
import { scriptOf } from "../../src/facts/history/lines.ts";
import { replacementKey, suspectsOf } from "../../src/facts/history/suspects.ts";
import { UserError } from "../../src/errors.ts";
import { layOut, readSite } from "../corpus/layout.js";
import { hashOf } from "../measure/matching.js";
import { stateAt } from "./commits.js";

/** The suspects of each replacement between two loaded states. */
export function suspectsBetween(before, after) {
  const revisions = revisionsOf(after, scriptOf(before));
  const moves = movesOf(after, new Map(), revisions);
  return [...groupBy(moves, replacementKey).values()].map((same) =>
    suspectsOf(after, revisions, same, moves).suspects.map(({ suspect }) => suspect),
  );
}

/** Nothing, where the folder was not yet a site. */
export async function suspectsOfCommit(site, { commit, parent }) {
  layOut(stateAt(site, commit));
  try {
    return suspectsBetween(await readSite(stateAt(site, parent)), await readSite(stateAt(site, commit)));
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** A suspect without any of its words. A contact is known by a hash. */
export function labelOf({ move, place: { claim } }) {
  const shown = (value) => (["phone", "email"].includes(claim.kind) ? hashOf(value).slice(0, 4) : value);
  return {
    from: shown(move.from.value),
    to: shown(move.claim.value),
    at: [claim.doc.file, claim.line, hashOf(claim.quote).slice(0, 4)],
  };
}
