// How a question stands to the baseline.
import { derived } from "../collections.ts";
import type { Claim } from "../facts/claim.ts";
import type { History, Past } from "../facts/history/history.ts";
import { agree } from "../facts/read/amount.ts";
import type { Link } from "../facts/score/scores.ts";
import { routeIn } from "../site/routes.ts";
import type { Site } from "../site/site.ts";
import type { Rivalry } from "./details.ts";
import { type Question, type Spot, whereOf } from "./questions.ts";

export type Since = ReturnType<typeof sinceOf>;

export function sinceOf(site: Site, history: History, { script, memory }: Past) {
  // A version 1 snapshot has no text, and knows only which values each document gave.
  const wasThere = ({ doc, line, written }: Spot) =>
    script
      ? history.hadAt(doc.url, line, written)
      : memory.get(routeIn(site, doc.url))?.some((claim) => claim.written === written) === true;
  const isOld = derived((side: Spot[]) => side.some(wasThere));
  const earlier = new Map(
    history.changes.flatMap(({ moves }) => moves.map(({ claim, from }) => [whereOf(claim), from])),
  );
  const earlierOf = (claims: Claim[]) => claims.map((claim) => earlier.get(whereOf(claim))).find(Boolean);

  return {
    isTouched: ({ topic, sides }: Question) => topic.kind === "leftover" || !sides.every(isOld),

    /** Whether the two places disagreed in the baseline too, though one may have had another value. */
    disagreed({ a, b }: Link): boolean {
      const [ours, theirs] = [a, b].map(({ statement: { claims }, claim: { reading } }) => {
        if (isOld(claims)) return reading.amount;
        const [value, high] = earlierOf(claims)?.value.split(" ")[0]?.split("-").map(Number) ?? [];
        return value === undefined || Number.isNaN(value)
          ? undefined
          : { ...reading.amount, value, high, other: undefined };
      });
      if (!ours || !theirs) return false;
      // A value under a limit is a conflict only to the judge, so there it is enough that the figures differed.
      return agree(a.statement.amount, b.statement.amount) ? ours.value !== theirs.value : !agree(ours, theirs);
    },

    /** The same for two values that are equal or not. */
    differed({ sides }: Rivalry): boolean {
      const [ours, theirs] = sides.map((side) => {
        const claims = side.map(({ claim }) => claim);
        return isOld(claims) ? side[0].claim.value : earlierOf(claims)?.value;
      });
      return ours !== undefined && theirs !== undefined && ours !== theirs;
    },
  };
}
