import { lazily } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Conflict } from "../claim.ts";
import { surveyOf } from "../survey.ts";
import { type Revision, revisionsOf } from "./alignment.ts";
import { type Change, changesOf, movesOf, whereOf } from "./changes.ts";
import { type StaleCopy, staleCopiesOf } from "./copies.ts";
import { wholeToken } from "./details.ts";
import { type Drift, driftOf, followed, merged, type OpenDrift } from "./drifts.ts";
import { keyOf, linesAt, type Script } from "./lines.ts";
import type { Memory } from "./memory.ts";

/** What is known of an earlier state. A version 1 snapshot has no script. */
export interface Past {
  memory: Memory;
  script: Script | undefined;
  open: OpenDrift[];
}

export interface History {
  changes: Change[];
  drifts: Drift[];
  /** The conflicts that the drifts say more about. */
  replaced: Set<Conflict>;
  copies: () => StaleCopy[];
  /** Whether the baseline had this value in this place. Without its text, that is not known. */
  hadAt: (url: string, line: number, written: string) => boolean;
  /** Whether a link of this document had another host in the baseline, and the same path. */
  hadOnOtherHost: (url: string, href: string) => boolean;
}

export function historyOf(site: Site, { memory, script, open }: Past): History {
  const aligned = script && revisionsOf(site, script);
  const revisions = aligned ?? new Map<string, Revision>();
  const moves = movesOf(site, memory, aligned);
  const changes = changesOf(site, moves, revisions);
  const drifts = merged([
    ...open.flatMap((drift) => followed(site, drift, moves, revisions) ?? []),
    ...changes.flatMap((change) => driftOf(change) ?? []),
  ]);
  const moved = new Set(moves.flatMap(({ claim, fresh }) => (fresh ? whereOf(claim) : [])));
  return {
    changes,
    drifts,
    replaced: replacedBy(site, drifts),
    copies: lazily(() => staleCopiesOf(site, revisions, moves)),
    hadOnOtherHost: (url, href) => onlyLeftHost(revisions.get(url), URL.parse(href, url)?.pathname),
    hadAt: (url, line, written) =>
      script?.has(routeIn(site, url)) === true &&
      !moved.has(`${url} ${line} ${written}`) &&
      linesAt(site, url, line, written).some((own) => {
        const revision = revisions.get(url);
        return !revision?.fresh.has(keyOf(own)) || wholeToken(written).test(revision.beforeOf(own)?.text ?? "");
      }),
  };
}

export function replacedBy(site: Site, drifts: Drift[]): Set<Conflict> {
  const sides = drifts.map((drift) =>
    [drift.moved, drift.stale].map((side) => new Set(side.map(({ claim }) => whereOf(claim)))),
  );
  const isTold = ({ claims }: Conflict) =>
    sides.some((both) => both.every((side) => claims.some((claim) => side.has(whereOf(claim)))));
  return new Set(surveyOf(site).conflicts.filter(isTold));
}

/** Whether a document lost a link with this path, and gained no words by it. */
function onlyLeftHost(revision: Revision | undefined, path: string | undefined): boolean {
  const { edits = [], deleted = [], fresh = new Set() } = revision ?? {};
  const origin = deleted.map(({ text }) => URL.parse(text)).find((link) => link?.pathname === path)?.origin;
  const rehosted = edits.filter(({ before, after }) => origin && before.text.replaceAll(origin, "") === after.text);
  return origin !== undefined && rehosted.length >= fresh.size;
}
