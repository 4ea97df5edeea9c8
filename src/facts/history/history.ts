import { append, groupBy, type Some, unique, uniqueBy } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Claim, Conflict } from "../claim.ts";
import { type Memory, type Remembered, remember } from "./memory.ts";
import { isNumber } from "../read/number-claims.ts";
import { sharers } from "./sharers.ts";
import { surveyOf } from "../survey.ts";

/** A claim whose value is not what it was. */
export interface Move {
  claim: Claim;
  from: Pick<Remembered, "value" | "written">;
  /** It changed since this baseline, and not before it. */
  fresh: boolean;
}

/** A fact that changed in some places and kept its old value in others. */
export interface Drift extends Conflict {
  moves: Some<Move>;
  stale: Claim[];
}

export interface History {
  moves: Move[];
  drifts: Drift[];
  /** The conflicts that the drifts say more about. */
  replaced: Set<Conflict>;
}

export function historyOf(site: Site, memory: Memory): History {
  const { claims, conflicts } = surveyOf(site);
  const moves = new Map<Claim, Some<Move>>();
  const kept = new Map<string, Some<Claim>>();
  for (const [route, current] of groupBy(claims, ({ doc }) => routeIn(site, doc.url))) {
    const before = memory.get(route) ?? [];
    for (const move of movesIn(current, before)) append(moves, move.claim, move);
    const values = new Set(before.map(({ value }) => value));
    for (const claim of current)
      if (!moves.get(claim)?.some(({ fresh }) => fresh) && values.has(claim.value))
        append(kept, `${claim.kind} ${claim.value}`, claim);
  }

  const drifts: Drift[] = [];
  const replaced = new Set<Conflict>();
  const told = new Set<string>();
  const placeOf = ({ doc, line, written, slot }: Claim) => `${doc.url} ${line} ${written} ${slot}`;
  const byPlace = new Map([...moves].map(([claim, own]) => [placeOf(claim), own]));
  const original = new Map(claims.filter((claim) => !isNumber(claim)).map((claim) => [placeOf(claim), claim.value]));
  const valueOf = (claim: Claim) => original.get(placeOf(claim)) ?? claim.value;

  for (const conflict of conflicts) {
    const values = new Set(conflict.claims.map(valueOf));
    const [first, ...rest] = conflict.claims
      .flatMap((claim) => byPlace.get(placeOf(claim)) ?? [])
      .filter(({ from }) => values.has(from.value));
    if (!first) continue;
    const own: Some<Move> = [first, ...rest];
    const stale = conflict.claims.filter(
      (claim) =>
        own.some(({ from }) => from.value === valueOf(claim)) &&
        !own.some((move) => placeOf(move.claim) === placeOf(claim)),
    );
    // A place that was brought into line with the others has mended the fact, whoever still lags.
    const catchesUp = own.every(({ claim }) =>
      kept
        .get(`${claim.kind} ${claim.value}`)
        ?.some((other) => conflict.claims.includes(other) && !byPlace.has(placeOf(other))),
    );
    if (stale.length === 0 || catchesUp) continue;
    const sure = sharers(site, own, kept).flatMap((sharer) => (sharer.sure ? sharer.claim : []));
    const more = sure.filter((claim) => !conflict.claims.includes(claim));
    const weak = conflict.weak && sure.length === 0;
    replaced.add(conflict);
    drifts.push({ ...conflict, weak, claims: [...conflict.claims, ...more], moves: own, stale: [...stale, ...more] });
    for (const claim of [...conflict.claims, ...more]) told.add(placeOf(claim));
    for (const move of own) told.add(changeOf(move));
  }

  for (const conflict of conflicts) for (const claim of conflict.claims) told.add(placeOf(claim));
  const untold = [...moves.values()]
    .flat()
    .filter((move) => !told.has(changeOf(move)) && !told.has(placeOf(move.claim)));
  for (const same of groupBy(untold, changeOf).values()) {
    const found = sharers(site, same, kept).filter(({ claim }) => !told.has(placeOf(claim)));
    const sure = found.filter((sharer) => sharer.sure);
    const stale = (sure.length > 0 ? sure : found).map(({ claim }) => claim);
    const [{ claim, from }] = same;
    if (stale.length === 0) continue;
    const key = remember(claim).noun || claim.slot;
    const why = `they shared the value ${from.written} in the baseline`;
    drifts.push({
      kind: "number",
      subject: claim.subject || (stale[0]?.subject ?? "") || "a number",
      key: `${key} ${from.value}`,
      why,
      weak: sure.length === 0,
      claims: [...same.map((move) => move.claim), ...stale],
      moves: same,
      stale,
    });
  }
  return { moves: [...moves.values()].flat(), drifts, replaced };
}

export function changeOf({ claim, from }: Move): string {
  return `${claim.kind} ${from.value} to ${claim.value}`;
}

/** A claim has moved when its wording, or failing that its noun, had just one value that is gone and has just one that is new. */
function movesIn(current: Claim[], before: Remembered[]): Move[] {
  const moves: Move[] = [];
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
