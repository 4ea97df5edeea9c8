import { append, derived, groupBy, lazily, memoize, type Some } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { type Statement, similarity, statementsOf } from "./statements.ts";

export interface Neighbour {
  statement: Statement;
  similarity: number;
}

interface Use {
  statement: Statement;
  weight: number;
}

/** A term with more uses than this is looked up only where the site describes itself, and on the statement's own page. */
const MOST_USES = 80;
const MOST_NEIGHBOURS = 32;
const LEAST_SIMILARITY = 0.05;

/** Finds the statements of one dimension whose context is most like a given one, in time that the site's size does not change. */
class NeighbourIndex {
  readonly #usesIn = memoize((_dimension: string) => new Map<number, Some<Use>>());
  readonly #sums: Float64Array;

  constructor(statements: Statement[]) {
    this.#sums = new Float64Array(statements.length);
    for (const statement of statements) {
      const uses = this.#usesIn(statement.claims[0].reading.dimension);
      statement.terms.forEach((term, at) => append(uses, term, { statement, weight: statement.weights[at] ?? 0 }));
    }
  }

  /** The most alike first, whatever their values. */
  search(own: Statement): Neighbour[] {
    const byTerm = this.#usesIn(own.claims[0].reading.dimension);
    const sums = this.#sums;
    const met: Statement[] = [];
    own.terms.forEach((term, at) => {
      const uses = byTerm.get(term) ?? [];
      for (const { statement, weight } of uses.length > MOST_USES ? narrowed(uses)(own) : uses) {
        if (statement === own) continue;
        if (sums[statement.id] === 0) met.push(statement);
        sums[statement.id] = (sums[statement.id] ?? 0) + weight * (own.weights[at] ?? 0);
      }
    });
    const ranked = Float64Array.from(met.map(({ id }) => sums[id] ?? 0)).sort();
    const bar = Math.max(LEAST_SIMILARITY, ranked.at(-MOST_NEIGHBOURS) ?? 0);
    const nearest = met.filter(({ id }) => (sums[id] ?? 0) >= bar).slice(0, MOST_NEIGHBOURS * 2);
    for (const { id } of met) sums[id] = 0;
    return nearest
      .map((statement) => ({ statement, similarity: similarity(own, statement) }))
      .sort((a, b) => b.similarity - a.similarity);
  }

  /** How many statements of its dimension have a term, in all and for each value. */
  tally({ claims }: Statement, term: number): { all: number; byValue: Map<string, unknown[]> } {
    return tallyOf(this.#usesIn(claims[0].reading.dimension).get(term) ?? []);
  }

  /** The search, remembered. */
  readonly around = derived((own: Statement) => this.search(own));
}

const tallyOf = derived((uses: Use[]) => ({
  all: uses.length,
  byValue: groupBy(uses, ({ statement }) => statement.claims[0].value),
}));

const narrowed = derived((uses: Use[]) => {
  const describesSite = ({ statement }: Use) => statement.claims[0].standing === "self";
  const summaries = uses.filter(describesSite).slice(0, MOST_USES);
  const byTopic = lazily(() =>
    groupBy(
      uses.filter((use) => !describesSite(use)),
      ({ statement }) => statement.topics[0],
    ),
  );
  return ({ topics }: Statement) => summaries.concat(byTopic().get(topics[0])?.slice(0, MOST_USES) ?? []);
});

export const neighboursOf = derived((site: Site) => new NeighbourIndex(statementsOf(site).all));
