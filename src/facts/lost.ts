import { groupBy } from "../collections.ts";
import type { Claim } from "./claim.ts";
import { isNumber } from "./read/number-claims.ts";

/** The claims of a baseline that the same document no longer makes in the same words and setting. */
export function lostAmong<T extends Claim>(before: T[], now: Claim[]): T[] {
  const byDoc = groupBy(now, ({ doc }) => doc.url);
  return [...groupBy(before, ({ doc }) => doc.url)].flatMap(([url, claims]) => {
    const later = byDoc.get(url) ?? [];
    // Most documents have not changed, so each claim still has its rank.
    const moved = claims.filter((claim, at) => !isSame(claim, later[at]));
    const byValue = groupBy(moved.length > 0 ? later : [], ({ value }) => value);
    return moved.filter(
      (claim) =>
        !byValue
          .get(claim.value)
          ?.slice(0, MOST_TRIED)
          .some((other) => isSame(claim, other)),
    );
  });
}

const MOST_TRIED = 20;

function isSame(a: Claim, b: Claim | undefined): boolean {
  if (a.kind !== b?.kind || a.value !== b.value) return false;
  if (!isNumber(a) || !isNumber(b)) return a.slot === b.slot;
  const isInPlace =
    (a.reading === b.reading && a.text.passage === b.text.passage) ||
    (a.slot === b.slot && a.reading.nounKey === b.reading.nounKey && a.scope[0] === b.scope[0]);
  return isInPlace && a.text.hidden === b.text.hidden && a.siblings?.names[0] === b.siblings?.names[0];
}
