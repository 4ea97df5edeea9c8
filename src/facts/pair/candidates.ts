import { derived, groupBy, type Some } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { agree, ratio } from "../read/amount.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { betweenSameValues, translatedAsOf } from "./counterparts.ts";
import { type Neighbour, neighboursOf } from "./neighbours.ts";
import { type Statement, similarity, statementsOf } from "./statements.ts";

/** A statement, and the one of its places that is compared. */
export interface Side {
  statement: Statement;
  claim: NumberClaim;
}

/** Two statements whose values cannot both hold, if they are one fact. */
export interface Pair {
  site: Site;
  a: Side;
  b: Side;
  similarity: number;
}

/** For each statement: how many other values it is paired with, and how many wordings of each. */
const MOST_VALUES = 5;
const MOST_WORDINGS = 2;
/** For a site. The most promising are kept. */
const MOST_PAIRS = 4000;

/** The pairs worth scoring: those that share telling words, and those that share a place. */
export function candidatesOf(site: Site): Pair[] {
  const statements = statementsOf(site);
  const found = new Map<number, { a: Statement; b: Statement; promise: number }>();
  const offer = (one: Statement, other: Statement, likeness: number) => {
    const [a, b] = one.id < other.id ? [one, other] : [other, one];
    const key = a.id * statements.all.length + b.id;
    const promise = likeness * promiseOf(a.claims[0], b.claims[0]);
    if (promise > (found.get(key)?.promise ?? 0)) found.set(key, { a, b, promise });
  };
  for (const own of statements.all)
    for (const rival of rivalsAmong(own, neighboursOf(site).search(own))) offer(own, rival.statement, rival.similarity);
  const offerClaims = (a: NumberClaim, b: NumberClaim, likeness: number) => {
    const [one, other] = [statements.of(a), statements.of(b)];
    if (one && other && areRivals(one, other)) offer(one, other, likeness);
  };
  for (const [a, b] of betweenSameValues(site)) offerClaims(a, b, 0.4);
  for (const [claim, counterparts] of translatedAsOf(site))
    for (const other of counterparts) offerClaims(claim, other, 0.8);
  // Bare numbers sort far more quickly, and most pairs fall short.
  const bar =
    Float64Array.from(found.values(), ({ promise }) => promise)
      .sort()
      .at(-MOST_PAIRS) ?? 0;
  return [...found.values()]
    .filter(({ promise }) => promise >= bar)
    .sort((x, y) => y.promise - x.promise)
    .slice(0, MOST_PAIRS)
    .map(({ a, b }) => pairOf(site, a, b));
}

/** The likest few wordings of each of the likest few values. */
function rivalsAmong(own: Statement, neighbours: Neighbour[]): Neighbour[] {
  const byValue: Some<Neighbour>[] = [];
  for (const neighbour of neighbours) {
    const { statement } = neighbour;
    const same = byValue.find(([first]) => first.statement.value === statement.value);
    const hasRoom = same ? same.length < MOST_WORDINGS : byValue.length < MOST_VALUES;
    if (!hasRoom || !areRivals(own, statement)) continue;
    if (same) same.push(neighbour);
    else byValue.push([neighbour]);
  }
  return ([] as Neighbour[]).concat(...byValue);
}

/** A cheap guess at what the model will say, by its heaviest features. It only decides which pairs get scored. */
function promiseOf(a: NumberClaim, b: NumberClaim): number {
  const signs = [
    a.standing === "self",
    b.standing === "self",
    a.topic.id === b.topic.id,
    a.reading.subject.head !== "" && a.reading.nounKey === b.reading.nounKey,
  ];
  const areRowsOfOneList = a.doc === b.doc && a.text.passage.shape === b.text.passage.shape;
  const closeness = 0.15 + 1 / ratio(a.reading.amount, b.reading.amount);
  return closeness * 2 ** (signs.filter(Boolean).length - (areRowsOfOneList ? 2 : 0));
}

/** One sentence that gives two values means both. */
export function areRivals(a: Statement, b: Statement): boolean {
  const [[x], [y]] = [a.claims, b.claims];
  const inOneSentence = x.text.passage === y.text.passage && x.reading.sentence === y.reading.sentence;
  return x.reading.dimension === y.reading.dimension && !inOneSentence && !agree(a.amount, b.amount);
}

const byTopicOf = derived(({ claims }: Statement) => groupBy(claims, ({ topic }) => topic.id));

/** Statements that meet on one page are compared there. */
export function pairOf(site: Site, a: Statement, b: Statement): Pair {
  const [fewer, more] = a.topics.length < b.topics.length ? [a, b] : [b, a];
  const isSummary = (statement: Statement) => statement.claims[0].standing === "self";
  const meeting = isSummary(a) && isSummary(b) ? undefined : fewer.topics.find((id) => byTopicOf(more).has(id));
  const sideOf = (statement: Statement): Side => ({
    statement,
    claim: (meeting && !isSummary(statement) && byTopicOf(statement).get(meeting)?.[0]) || statement.claims[0],
  });
  return { site, a: sideOf(a), b: sideOf(b), similarity: similarity(a, b) };
}
