// A second, wider search for pairs. An audit without a judge could raise few of these, and so does not spend time on them.
import { append, groupBy, type Some, sortBy } from "../collections.ts";
import { areRivals, pairOf } from "../facts/pair/candidates.ts";
import { type Statement, statementsOf, termsOf, weightsOf } from "../facts/pair/statements.ts";
import { ratio } from "../facts/read/amount.ts";
import { type Link, linksOf, scored } from "../facts/score/scores.ts";
import type { Site } from "../site/site.ts";

/** These bound the time on a large site. */
const MOST = { statements: 6000, uses: 200, pairs: 6000 };
/** For each two values. The first search may spend its pairs on many wordings of a few. */
const MOST_WORDINGS = 3;
const LEAST_SIMILARITY = 0.04;

interface Offer {
  a: Statement;
  b: Statement;
  promise: number;
}

const isOwn = ({ claims }: Statement) => claims[0].standing === "self";
const STANDINGS = ["self", "page", "past"];

/** Scored pairs that are not among the site's links. */
export function unpairedOf(site: Site): Link[] {
  const { all } = statementsOf(site);
  const idOf = (a: Statement, b: Statement) => Math.min(a.id, b.id) * all.length + Math.max(a.id, b.id);
  const paired = new Set(linksOf(site).map(({ a, b }) => idOf(a.statement, b.statement)));
  const searched = sortBy(all, ({ claims }) => STANDINGS.indexOf(claims[0].standing)).slice(0, MOST.statements);
  const byValues = new Map<string, Offer[]>();
  for (const same of groupBy(searched, ({ claims }) => claims[0].reading.dimension).values()) {
    for (const [a, b, likeness] of alikeAmong(same)) {
      if (a.value === b.value || paired.has(idOf(a, b))) continue;
      const key = a.value < b.value ? `${a.value}|${b.value}` : `${b.value}|${a.value}`;
      const best = byValues.get(key) ?? [];
      const promise = promiseOf(a, b, likeness);
      if (promise <= (best[MOST_WORDINGS - 1]?.promise ?? 0) || !areRivals(a, b)) continue;
      byValues.set(key, sortBy([...best, { a, b, promise }], (offer) => -offer.promise).slice(0, MOST_WORDINGS));
    }
  }
  return sortBy([...byValues.values()].flat(), ({ promise }) => -promise)
    .slice(0, MOST.pairs)
    .map(({ a, b }) => scored(a.id < b.id ? pairOf(site, a, b) : pairOf(site, b, a)));
}

/** Each two statements that share a term, with their similarity. A common term leads only to its first uses. */
function* alikeAmong(statements: Statement[]): Iterable<[Statement, Statement, number]> {
  const uses = new Map<number, Some<{ statement: Statement; weight: number }>>();
  for (const statement of statements) {
    const sums = new Map<Statement, number>();
    termsOf(statement).forEach((term, at) => {
      const [weight, earlier] = [weightsOf(statement)[at] ?? 0, uses.get(term) ?? []];
      for (const use of earlier) sums.set(use.statement, (sums.get(use.statement) ?? 0) + weight * use.weight);
      if (earlier.length < MOST.uses) append(uses, term, { statement, weight });
    });
    for (const [other, sum] of sums) if (sum >= LEAST_SIMILARITY) yield [other, statement, sum];
  }
}

/** Words count for less than in the first search, which has taken the pairs that are most alike. */
function promiseOf(a: Statement, b: Statement, likeness: number): number {
  const [[x], [y]] = [a.claims, b.claims];
  const signs = Number(isOwn(a)) + Number(isOwn(b)) + Number(x.topic.id === y.topic.id);
  const areRowsOfOneList = x.doc === y.doc && x.text.passage.shape === y.text.passage.shape;
  return (Math.sqrt(likeness) / ratio(a.amount, b.amount)) * 2 ** (areRowsOfOneList ? signs - 4 : signs);
}
