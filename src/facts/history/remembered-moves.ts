import { groupBy, unique, uniqueBy } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Claim } from "../claim.ts";
import { placeOf } from "./lines.ts";
import { type Memory, memorableOf, type Remembered, remember } from "./memory.ts";
import type { Move, Value } from "./moves.ts";

/**
 * The moves that a baseline's claims show without its text. They serve opening hours and addresses, which no one line
 * gives, and every kind when the baseline is a version 1 snapshot.
 */
export function rememberedMoves(site: Site, memory: Memory): Move[] {
  return [...groupBy(memorableOf(site), ({ doc }) => routeIn(site, doc.url))].flatMap(([route, claims]) =>
    movesAmong(claims, memory.get(route) ?? []).flatMap(({ claim, from, fresh }) =>
      placeOf(site, claim).map(({ line }) => ({
        claim,
        line,
        from: { value: from.value, written: from.written },
        before: line.text.replace(claim.written, () => from.written),
        fresh,
      })),
    ),
  );
}

/** A claim has moved when its wording, or failing that its noun, had just one value that is gone and has just one that is new. */
function movesAmong(current: Claim[], before: Remembered[]) {
  const moves: { claim: Claim; from: Value; fresh: boolean }[] = [];
  if (before.length === 0) return moves;
  const settled = new Set<Claim | Remembered>();
  for (const keyOf of [({ slot }: Remembered) => slot, ({ noun }: Remembered) => noun]) {
    const earlier = groupBy(
      before.filter((old) => !settled.has(old)),
      keyOf,
    );
    for (const [key, now] of groupBy(
      current.filter((claim) => !settled.has(claim)),
      (claim) => keyOf(remember(claim)),
    )) {
      const then = earlier.get(key);
      if (!key || !then) continue;
      const gone = uniqueBy(
        then.filter((old) => !now.some(({ value }) => value === old.value)),
        ({ value }) => value,
      );
      const added = now.filter((claim) => !then.some(({ value }) => value === claim.value));
      const [from] = gone;
      for (const claim of now) {
        const hasMoved =
          from && gone.length === 1 && added.includes(claim) && unique(added.map(({ value }) => value)).length === 1;
        const olds = hasMoved ? [from] : then.filter(({ value }) => value === claim.value);
        if (hasMoved) moves.push({ claim, from, fresh: true });
        for (const was of unique(olds.flatMap((old) => old.was))) {
          const [value = "", written = ""] = was.split("\t");
          if (value !== claim.value) moves.push({ claim, from: { value, written }, fresh: false });
        }
      }
      for (const item of [...now, ...then]) settled.add(item);
    }
  }
  return moves;
}
