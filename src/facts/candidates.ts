import { append, groupBy, type Some, unique } from "../collections.ts";
import { type NumberClaim, nounKey, subjectKey } from "./read/number-claims.ts";

/** A key shared by more claims than this says too little to be worth comparing them. */
const MOST_ALIKE = 80;

function keysOf(claim: NumberClaim): string[] {
  const { dimension, subject, left, right } = claim.reading;
  const around = [`${left.slice(0, 3).join()}<`, `${left[0]}_${right[0]}`, `>${right.slice(0, 3).join()}`];
  const worded = around.filter((_, side) =>
    side === 0 ? left.length > 1 : side === 2 ? right.length > 1 : left.length * right.length > 0,
  );
  return [
    ...(subject.head ? [subjectKey(claim), nounKey(claim)] : []),
    ...worded.map((words) => `${dimension}|${words}`),
  ];
}

/**
 * Finds, for any claim, the few others that could state its fact: those that share its noun or the words beside it,
 * and that either describe the site or are about the same page.
 */
export class CandidateIndex {
  readonly #all = new Map<string, Some<NumberClaim>>();

  constructor(claims: NumberClaim[]) {
    for (const claim of claims) for (const key of keysOf(claim)) append(this.#all, key, claim);
  }

  /** Pairs whose values are written differently. A pair that shares several keys comes more than once. */
  *pairs(): Iterable<[NumberClaim, NumberClaim]> {
    for (const alike of this.#all.values()) {
      if (alike.every(({ value }) => value === alike[0].value)) continue;
      const selves = alike.filter(({ standing }) => standing === "self");
      const others = alike.filter(({ standing }) => standing === "page");
      for (const group of [selves, ...groupBy(alike, ({ topic }) => topic.id).values()]) {
        if (group.length > MOST_ALIKE) continue;
        for (const [index, a] of group.entries()) {
          const partners = group === selves ? [...group.slice(index + 1), ...others] : group.slice(index + 1);
          for (const b of partners) if (a.value !== b.value) yield [a, b];
        }
      }
    }
  }

  /** The claims with the same value that could state the same fact. */
  equals(claim: NumberClaim): NumberClaim[] {
    return unique(
      keysOf(claim).flatMap(
        (key) => this.#all.get(key)?.filter((other) => other !== claim && other.value === claim.value) ?? [],
      ),
    );
  }
}
