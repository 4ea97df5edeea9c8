import { sortBy, unique, uniqueBy } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Conflict, Judged, Kind } from "../claim.ts";
import { isNumber } from "../read/number-claims.ts";
import type { Revision } from "./alignment.ts";
import { type Change, whereOf } from "./changes.ts";
import { placesWith } from "./leftovers.ts";
import { idOf, type Place, scriptOf } from "./lines.ts";
import { remember } from "./memory.ts";
import type { Move, Value } from "./moves.ts";
import { STALE_FROM } from "./scores.ts";

/** A fact that changed in some places and kept its old value in others. */
export interface Drift extends Omit<Conflict, "claims"> {
  from: Value;
  moved: Place[];
  stale: Place[];
  judged?: Judged | undefined;
}

/** A drift as a snapshot keeps it. Each place is a route and the id of a line. */
export interface OpenDrift {
  kind: Kind;
  subject: string;
  key: string;
  why: string;
  weak: boolean;
  confidence?: number | undefined;
  judged?: Judged | undefined;
  from: Value;
  to: Value;
  moved: [string, string][];
  stale: [string, string][];
}

export const claimsOf = ({ moved, stale }: Drift) => [...moved, ...stale].map(({ claim }) => claim);

export function driftOf({ subject, moves, leftovers, conflicts, catchesUp }: Change): Drift | undefined {
  const [best] = leftovers;
  if (!best || best.probability < STALE_FROM.P1) return undefined;
  const [{ claim, from }] = moves;
  const [conflict] = sortBy(conflicts, ({ weak }) => Number(weak));
  const isKeyed = conflict !== undefined && conflict.kind !== "number";
  return {
    kind: claim.kind,
    subject: conflict && !conflict.subject.startsWith('"') ? conflict.subject : subject,
    key: conflict?.key ?? `${(isNumber(claim) && (remember(claim).noun || claim.slot)) || claim.kind} ${from.value}`,
    why: `they shared the value ${from.written} in the baseline${conflict && (isKeyed || !conflict.weak) ? `, and ${conflict.why}` : ""}`,
    // A change that catches up did not make the fault. A version or a date may be something else's, and a hidden page
    // an old copy that was kept on purpose.
    weak:
      catchesUp ||
      (!isKeyed && (claim.kind === "version" || claim.kind === "date")) ||
      !leftovers.some(({ probability, line }) => probability >= STALE_FROM.P0 && !line.at.hidden),
    confidence: isKeyed ? undefined : Math.floor(best.probability * 100) / 100,
    from,
    moved: moves,
    stale: leftovers.filter(({ probability }) => probability >= STALE_FROM.P1),
  };
}

export function openOf(site: Site, { moved, stale, ...drift }: Drift): OpenDrift[] {
  const ids = (places: Place[]) =>
    uniqueBy(
      places.map(({ claim, line }): [string, string] => [routeIn(site, claim.doc.url), idOf(line)]),
      (id) => id.join(),
    );
  return moved.slice(0, 1).map(({ claim: { value, written } }) => ({
    ...drift,
    to: { value, written },
    moved: ids(moved),
    stale: ids(stale),
  }));
}

/** Follows an earlier drift through the text, with no new score: it lasts until its places take another value or are gone. */
export function followed(
  site: Site,
  open: OpenDrift,
  moves: Move[],
  revisions: Map<string, Revision>,
): Drift | undefined {
  const { to, moved: wasMoved, stale: wasStale, ...drift } = open;
  const among = (ids: [string, string][], places: Place[]) => {
    // A page that is gone may have been renamed, so its lines are known anywhere.
    const known = new Set(ids.map(([route, id]) => (scriptOf(site).has(route) ? `${route} ${id}` : id)));
    return places.filter(({ claim: { doc }, line }) =>
      [line, revisions.get(doc.url)?.beforeOf(line)].some(
        (own) => own && (known.has(idOf(own)) || known.has(`${routeIn(site, doc.url)} ${idOf(own)}`)),
      ),
    );
  };
  const again = moves.filter(
    ({ claim, from }) => claim.kind === open.kind && from.value === to.value && claim.value !== open.from.value,
  );
  const moved = among(wasMoved, [...again, ...placesWith(site, { kind: open.kind, ...to })]);
  const stale = among(wasStale, placesWith(site, { kind: open.kind, ...open.from, successor: to.written }));
  return moved.length > 0 && stale.length > 0 ? { ...drift, moved, stale } : undefined;
}

const isBeyond = (drift: Drift) => (place: Place) =>
  !drift.stale.some(({ claim }) => whereOf(claim) === whereOf(place.claim));

/** A drift that goes on, and a change that continues it, are one. */
export function merged(drifts: Drift[]): Drift[] {
  // Places that only the judge found stay apart, or they could keep a P0 open.
  const idOfDrift = ({ kind, from, moved, judged }: Drift) =>
    `${kind} ${from.value} ${moved[0]?.claim.value} ${judged?.without === null}`;
  return unique(drifts.map(idOfDrift)).flatMap((id) => {
    const same = drifts.filter((drift) => idOfDrift(drift) === id);
    const all = (side: "moved" | "stale") =>
      uniqueBy(
        same.flatMap((drift) => drift[side]),
        ({ claim }) => `${whereOf(claim)} ${claim.quote}`,
      );
    const [moved, stale] = [all("moved"), all("stale")];
    return same.slice(0, 1).map((first) => {
      // A no holds only for the places that the judge read.
      const isOutgrown = first.judged?.verdict === "different" && same.some((own) => own.stale.some(isBeyond(first)));
      return { ...first, moved, stale, ...(isOutgrown && { judged: undefined }) };
    });
  });
}
