import { derived, memoize } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { type Statement, statementsOf } from "./statements.ts";

export interface Neighbour {
  statement: Statement;
  similarity: number;
}

/** A term with more uses than this is looked up only where the site describes itself, and on the statement's own page. */
const MOST_USES = 80;
const MOST_NEIGHBOURS = 32;
const LEAST_SIMILARITY = 0.05;

/** Some statements that have one term, each as its id and the term's weight in it. */
class Uses {
  readonly ids: number[] = [];
  readonly weights: number[] = [];

  add(id: number, weight: number): void {
    this.ids.push(id);
    this.weights.push(weight);
  }
}

/** The uses of one term in one dimension. */
class Term extends Uses {
  narrowed: { summaries: Uses; byTopic: Map<string | undefined, Uses> } | undefined;
  byValue: Map<string, number> | undefined;
}

/** Finds the statements of one dimension whose context is most like a given one, in time that the site's size does not change. */
class NeighbourIndex {
  readonly #statements: Statement[];
  /** By a statement's id, in the order of its terms. */
  readonly #terms: Term[][];
  /** Every statement's terms and weights end to end, and where each statement's begin. A search reads many in a row. */
  readonly #packed: { starts: Int32Array; terms: Int32Array; weights: Float64Array };
  /** What a search works in, by statement and by term. They are all zero between searches. */
  readonly #sums: Float64Array;
  readonly #ownWeights: Float64Array;

  constructor(statements: Statement[], termCount: number) {
    const size = statements.reduce((sum, { terms }) => sum + terms.length, 0);
    const [starts, terms, weights] = [
      new Int32Array(statements.length + 1),
      new Int32Array(size),
      new Float64Array(size),
    ];
    const termsIn = memoize((_dimension: string) => memoize((_term: number) => new Term()));
    this.#terms = statements.map((own) => {
      const start = starts[own.id] ?? 0;
      terms.set(own.terms, start);
      weights.set(own.weights, start);
      starts[own.id + 1] = start + own.terms.length;
      const found = own.terms.map(termsIn(own.claims[0].reading.dimension));
      found.forEach((term, at) => term.add(own.id, own.weights[at] ?? 0));
      return found;
    });
    this.#statements = statements;
    this.#packed = { starts, terms, weights };
    this.#sums = new Float64Array(statements.length);
    this.#ownWeights = new Float64Array(termCount);
  }

  /** The most alike first, whatever their values. */
  search(own: Statement): Neighbour[] {
    own.terms.forEach((term, at) => (this.#ownWeights[term] = own.weights[at] ?? 0));
    const found: Neighbour[] = [];
    for (const id of this.#nearest(own)) {
      const neighbour = { statement: this.#statements[id] as Statement, similarity: this.#similarityTo(id) };
      let at = found.push(neighbour) - 1;
      for (; at > 0 && (found[at - 1] as Neighbour).similarity < neighbour.similarity; at--)
        found[at] = found[at - 1] as Neighbour;
      found[at] = neighbour;
    }
    for (const term of own.terms) this.#ownWeights[term] = 0;
    return found;
  }

  /** The search, remembered. */
  readonly around = memoize((own: Statement) => this.search(own));

  /** For each term of a statement, how many statements of its dimension have it: in all, and for each value. */
  tallies({ id }: Statement): { all: number; byValue: Map<string, number> }[] {
    return (this.#terms[id] ?? []).map((term) => ({
      all: term.ids.length,
      byValue: (term.byValue ??= this.#countValues(term)),
    }));
  }

  /** The ids of the statements that share the most weight with this one, over the uses that are looked up. */
  #nearest(own: Statement): number[] {
    const sums = this.#sums;
    const met: number[] = [];
    this.#terms[own.id]?.forEach((term, at) => {
      const weight = own.weights[at] ?? 0;
      if (term.ids.length <= MOST_USES) return meet(term, weight, sums, met);
      const { summaries, byTopic } = (term.narrowed ??= this.#narrow(term));
      meet(summaries, weight, sums, met);
      meet(byTopic.get(own.topics[0]) ?? NO_USES, weight, sums, met);
    });
    sums[own.id] = 0;
    const bar = barOf(met, sums);
    const nearest: number[] = [];
    for (const id of met) {
      if ((sums[id] ?? 0) >= bar && nearest.length < MOST_NEIGHBOURS * 2) nearest.push(id);
      sums[id] = 0;
    }
    return nearest;
  }

  /** The cosine of a statement and the one that is being searched for. */
  #similarityTo(id: number): number {
    const { starts, terms, weights } = this.#packed;
    const own = this.#ownWeights;
    let sum = 0;
    for (let at = starts[id] ?? 0, end = starts[id + 1] ?? 0; at < end; at++)
      sum += (own[terms[at] ?? 0] ?? 0) * (weights[at] ?? 0);
    return sum;
  }

  #narrow({ ids, weights }: Uses): NonNullable<Term["narrowed"]> {
    const [summaries, byTopic] = [new Uses(), new Map<string | undefined, Uses>()];
    ids.forEach((id, at) => {
      const { claims, topics } = this.#statements[id] as Statement;
      const uses = claims[0].standing === "self" ? summaries : (byTopic.get(topics[0]) ?? new Uses());
      if (uses !== summaries) byTopic.set(topics[0], uses);
      if (uses.ids.length < MOST_USES) uses.add(id, weights[at] ?? 0);
    });
    return { summaries, byTopic };
  }

  #countValues({ ids }: Uses): Map<string, number> {
    const counts = new Map<string, number>();
    for (const id of ids) {
      const { value } = this.#statements[id] as Statement;
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return counts;
  }
}

const NO_USES = new Uses();

/** Adds what some statements share through one term, and notes those that are met for the first time. */
function meet({ ids, weights }: Uses, weight: number, sums: Float64Array, met: number[]): void {
  for (let at = 0; at < ids.length; at++) {
    const id = ids[at] ?? 0;
    if (sums[id] === 0) met.push(id);
    sums[id] = (sums[id] ?? 0) + (weights[at] ?? 0) * weight;
  }
}

const best = new Float64Array(MOST_NEIGHBOURS);

/** The least sum that a neighbour needs. `best` holds the highest so far, the lowest of them first. */
function barOf(met: number[], sums: Float64Array): number {
  best.fill(LEAST_SIMILARITY);
  for (const id of met) {
    const sum = sums[id] ?? 0;
    if (sum <= (best[0] ?? 0)) continue;
    let at = 0;
    for (; at + 1 < MOST_NEIGHBOURS && (best[at + 1] ?? 0) < sum; at++) best[at] = best[at + 1] ?? 0;
    best[at] = sum;
  }
  return best[0] ?? 0;
}

export const neighboursOf = derived((site: Site) => {
  const { all, termCount } = statementsOf(site);
  return new NeighbourIndex(all, termCount);
});
