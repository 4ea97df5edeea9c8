import { lazily } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Conflict } from "../claim.ts";
import { surveyOf } from "../survey.ts";
import { type Revision, revisionsOf } from "./alignment.ts";
import { type Change, changesOf, movesOf, whereOf } from "./changes.ts";
import { type StaleCopy, staleCopiesOf } from "./copies.ts";
import { type Drift, driftOf, followed, merged, type OpenDrift } from "./drifts.ts";
import { isLink, keyOf, linesAt, type Script } from "./lines.ts";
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
  const sides = drifts.map(({ moved, stale }) =>
    [moved, stale].map((side) => new Set(side.map(({ claim }) => whereOf(claim)))),
  );
  const isTold = ({ claims }: Conflict) =>
    sides.some((both) => both.every((side) => claims.some((claim) => side.has(whereOf(claim)))));
  return {
    changes,
    drifts,
    replaced: new Set(surveyOf(site).conflicts.filter(isTold)),
    copies: lazily(() => staleCopiesOf(site, revisions, moves)),
    hadOnOtherHost: (url, href) => {
      const { edits = [], deleted = [] } = revisions.get(url) ?? {};
      const gone = [...deleted, ...edits.map(({ before }) => before)].filter(isLink);
      return gone.some(({ text }) => URL.parse(text)?.pathname === URL.parse(href, url)?.pathname);
    },
    hadAt: (url, line, written) =>
      script?.has(routeIn(site, url)) === true &&
      linesAt(site, url, line, written).some((own) => {
        const { fresh, edits = [] } = revisions.get(url) ?? {};
        const edit = edits.find(({ after }) => keyOf(after) === keyOf(own));
        const hasMoved = moves.some(
          ({ claim, fresh: isFresh }) => isFresh && whereOf(claim) === `${url} ${line} ${written}`,
        );
        return !hasMoved && (!fresh?.has(keyOf(own)) || edit?.before.text.includes(written));
      }),
  };
}
