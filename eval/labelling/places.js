// A labelled claim is kept as a place, from which the claim is found again without any of its words.
import { derived, groupBy } from "../../src/collections.ts";
import { numberClaimsOf } from "../../src/facts/read/number-claims.ts";
import { hashOf } from "../measure/matching.js";

/** The hash tells apart the claims of a page that is all on one line. */
export function placeOf(claim) {
  const { doc, line, value, quote, scope } = claim;
  return [doc.file, line, value, hashOf(`${quote} ${scope.join()}`).slice(0, 4)];
}

const byLineOf = derived((site) =>
  groupBy(numberClaimsOf(site), ({ doc, line, value }) => [doc.file, line, value].join()),
);

/** Undefined when the number is no longer read as an amount. */
export function claimAt(site, [file, line, value, hash]) {
  const onLine = byLineOf(site).get([file, line, value].join()) ?? [];
  return onLine.length === 1 ? onLine[0] : onLine.find((claim) => placeOf(claim)[3] === hash);
}

export const pairKey = ({ site, a, b }) => JSON.stringify([site, a, b]);
