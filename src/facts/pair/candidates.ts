import { derived, groupBy, type Some } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { agree, ratio } from "../read/amount.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { betweenSameValues, translatedAsOf } from "./counterparts.ts";
import { type Neighbour, neighboursOf } from "./neighbours.ts";
import { Shortlist } from "./shortlist.ts";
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
const PLACED_RANK = 2 ** 29;

/** The pairs worth scoring: those that share telling words, and those that share a place. */
export function candidatesOf(site: Site): Pair[] {
  const statements = statementsOf(site);
  const shortlist = new Shortlist<[Statement, Statement]>(MOST_PAIRS);
  const offer = (one: Statement, other: Statement, likeness: number, rank: number) => {
    const a = one.id < other.id ? one : other;
    const b = a === one ? other : one;
    shortlist.offer(a.id * statements.all.length + b.id, [a, b], likeness * promiseOf(a.claims[0], b.claims[0]), rank);
  };
  // Pairs that share only a place lose ties. They are offered first, so that none was dropped before its best offer.
  let rank = 0;
  const offerPlaced = (a: NumberClaim, b: NumberClaim, likeness: number) => {
    const [one, other] = [statements.of(a), statements.of(b)];
    if (one && other && areRivals(one, other)) offer(one, other, likeness, PLACED_RANK + rank++);
  };
  for (const [a, b] of betweenSameValues(site)) offerPlaced(a, b, 0.4);
  for (const [claim, counterparts] of translatedAsOf(site))
    for (const other of counterparts) offerPlaced(claim, other, 0.8);
  for (const own of statements.all)
    for (const rival of rivalsAmong(own, neighboursOf(site).search(own)))
      offer(own, rival.statement, rival.similarity, rank++);
  return shortlist.items().map(([a, b]) => pairOf(site, a, b));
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
  const signs =
    Number(a.standing === "self") +
    Number(b.standing === "self") +
    Number(a.topic.id === b.topic.id) +
    Number(a.reading.nounKey === b.reading.nounKey && a.reading.subject.head !== "");
  const areRowsOfOneList = a.doc === b.doc && a.text.passage.shape === b.text.passage.shape;
  const closeness = 0.15 + 1 / ratio(a.reading.amount, b.reading.amount);
  return closeness * 2 ** (signs - (areRowsOfOneList ? 2 : 0));
}

/** One sentence that gives two values means both. */
export function areRivals(a: Statement, b: Statement): boolean {
  const x = a.claims[0];
  const y = b.claims[0];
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
