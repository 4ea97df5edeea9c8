import { derived, memoize } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { MOST_USES, type Postings, postingsOf, SUMMARIES } from "./postings.ts";
import { type Statement, statementsOf } from "./statements.ts";
import type { Vectors } from "./vectors.ts";

export interface Neighbour {
  statement: Statement;
  similarity: number;
}

const MOST_NEIGHBOURS = 32;
const LEAST_SIMILARITY = 0.05;

/** Finds the statements of one dimension whose context is most like a given one, in time that the site's size does not change. */
class NeighbourIndex {
  readonly #statements: Statement[];
  readonly #postings: Postings;
  /** By statement: a number for its value. */
  readonly #values: Int32Array;
  readonly #numberOfValue: (value: string) => number;

  // What a search works in.
  /** The statements that it has met, and the weight that each shares with the one that is searched for. */
  readonly #met: Int32Array;
  readonly #sums: Float64Array;
  /** By key: its weight in the statement that is searched for. */
  readonly #own: Float64Array;
  /** The highest sums so far, the lowest of them first. */
  readonly #best = new Float64Array(MOST_NEIGHBOURS);

  constructor({ all: statements, vectors }: { all: Statement[]; vectors: Vectors }) {
    let values = 0;
    this.#statements = statements;
    this.#postings = postingsOf(statements, vectors);
    this.#numberOfValue = memoize(() => values++);
    this.#values = Int32Array.from(statements, ({ value }) => this.#numberOfValue(value));
    this.#met = new Int32Array(statements.length);
    this.#sums = new Float64Array(statements.length);
    this.#own = new Float64Array(this.#postings.uses.starts.length);
  }

  /** The most alike first, whatever their values. */
  search({ id }: Statement): Neighbour[] {
    const { starts, items, weights } = this.#postings.keys;
    const [from = 0, to = 0] = [starts[id], starts[id + 1]];
    for (let at = from; at < to; at++) this.#own[items[at] ?? 0] = weights[at] ?? 0;
    const found: Neighbour[] = [];
    for (const other of this.#nearest(id)) {
      const neighbour = { statement: this.#statements[other] as Statement, similarity: this.#similarityTo(other) };
      let at = found.push(neighbour) - 1;
      for (; at > 0 && (found[at - 1] as Neighbour).similarity < neighbour.similarity; at--)
        found[at] = found[at - 1] as Neighbour;
      found[at] = neighbour;
    }
    for (let at = from; at < to; at++) this.#own[items[at] ?? 0] = 0;
    return found;
  }

  /** The search, remembered. */
  readonly around = memoize((own: Statement) => this.search(own));

  /** How many statements of its dimension have the term at a rank of a statement's: all, or those of one value. */
  tally({ id }: Statement, rank: number, value?: string): number {
    const { keys, uses } = this.#postings;
    const key = keys.items[(keys.starts[id] ?? 0) + rank] ?? 0;
    const [from = 0, to = 0] = [uses.starts[key], uses.starts[key + 1]];
    if (value === undefined) return to - from;
    const number = this.#numberOfValue(value);
    if (to - from > MOST_USES) return this.#talliesOf(key).get(number) ?? 0;
    let count = 0;
    for (let at = from; at < to; at++) if (this.#values[uses.items[at] ?? 0] === number) count++;
    return count;
  }

  readonly #talliesOf = memoize((key: number) => {
    const { starts, items } = this.#postings.uses;
    const counts = new Map<number | undefined, number>();
    for (const id of items.subarray(starts[key], starts[key + 1]))
      counts.set(this.#values[id], (counts.get(this.#values[id]) ?? 0) + 1);
    return counts;
  });

  /** The ids of the statements that share the most weight with this one, over the uses that are looked up. */
  #nearest(id: number): number[] {
    const { keys, uses, topics } = this.#postings;
    const [met, sums] = [this.#met, this.#sums];
    let count = 0;
    for (let at = keys.starts[id] ?? 0; at < (keys.starts[id + 1] ?? 0); at++) {
      const key = keys.items[at] ?? 0;
      const weight = keys.weights[at] ?? 0;
      const from = uses.starts[key] ?? 0;
      const to = uses.starts[key + 1] ?? 0;
      if (to - from <= MOST_USES) count = this.#meet(from, to, undefined, weight, count);
      else {
        const topic = topics[id] ?? 0;
        count = this.#meet(from, to, SUMMARIES, weight, count);
        count = this.#meet(firstOfGroup(uses.groups, from, to, topic), to, topic, weight, count);
      }
    }
    sums[id] = 0;
    const bar = this.#barOf(count);
    const nearest: number[] = [];
    for (let at = 0; at < count; at++) {
      const other = met[at] ?? 0;
      if ((sums[other] ?? 0) >= bar && nearest.length < MOST_NEIGHBOURS * 2) nearest.push(other);
      sums[other] = 0;
    }
    return nearest;
  }

  /** Adds the weight that a run of uses shares, as far as they are of one group. Gives how many statements are now met. */
  #meet(from: number, to: number, group: number | undefined, weight: number, metBefore: number): number {
    const { items, weights, groups } = this.#postings.uses;
    const sums = this.#sums;
    let count = metBefore;
    for (let at = from; at < to && at < from + MOST_USES && (group === undefined || groups[at] === group); at++) {
      const other = items[at] ?? 0;
      if (sums[other] === 0) this.#met[count++] = other;
      sums[other] = (sums[other] ?? 0) + (weights[at] ?? 0) * weight;
    }
    return count;
  }

  /** The least sum that a neighbour needs. */
  #barOf(count: number): number {
    const best = this.#best.fill(LEAST_SIMILARITY);
    for (let at = 0; at < count; at++) {
      const sum = this.#sums[this.#met[at] ?? 0] ?? 0;
      if (sum <= (best[0] ?? 0)) continue;
      let rank = 0;
      for (; rank + 1 < MOST_NEIGHBOURS && (best[rank + 1] ?? 0) < sum; rank++) best[rank] = best[rank + 1] ?? 0;
      best[rank] = sum;
    }
    return best[0] ?? 0;
  }

  /** The cosine of a statement and the one that is searched for. */
  #similarityTo(id: number): number {
    const { starts, items, weights } = this.#postings.keys;
    let sum = 0;
    for (let at = starts[id] ?? 0, end = starts[id + 1] ?? 0; at < end; at++)
      sum += (this.#own[items[at] ?? 0] ?? 0) * (weights[at] ?? 0);
    return sum;
  }
}

function firstOfGroup(groups: Int32Array, from: number, to: number, group: number): number {
  let low = from;
  for (let high = to; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((groups[middle] ?? 0) < group) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const neighboursOf = derived((site: Site) => new NeighbourIndex(statementsOf(site)));
