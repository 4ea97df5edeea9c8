import { derived, groupBy, type Some, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { type Statement, similarity, statementsOf } from "../pair/statements.ts";
import { tellingDigits } from "../read/amount.ts";
import { type Link, linksOf, probabilityBetween, THRESHOLDS } from "../score/scores.ts";
import { linksAtStake } from "./at-stake.ts";

/** Statements of one fact that give it more than one value. */
export interface Fact {
  /** The likeliest first. That one founded the fact, and gives it its confidence. */
  links: Some<Link>;
  statements: Set<Statement>;
}

/** The value that two statements share is evidence too, so a restatement needs a lower score than a link. */
const RESTATEMENT = THRESHOLDS.P2 / 5;
const ALIKE = 0.3;
const MOST_RESTATEMENTS = 200;

const valueOf = ({ value }: Statement) => value;
const endsOf = ({ a, b }: Link) => [a.statement, b.statement] as const;
const foundersOf = ({ links }: Fact) => endsOf(links[0]);
const hasValue = ({ statements }: Fact, other: Statement) =>
  [...statements].some((own) => valueOf(own) === valueOf(other));
export const isSure = ({ probability }: Link) => probability >= THRESHOLDS.P1;

/**
 * Grows facts from the likeliest links down. A further value must fit both founders of a fact, so that one weak link
 * cannot chain two facts together.
 */
export function clustered(site: Site, links: Link[]): Fact[] {
  const factOf = new Map<Statement, Fact>();
  const facts = new Set<Fact>();
  const join = (fact: Fact, statement: Statement) => {
    fact.statements.add(statement);
    if (!factOf.has(statement)) factOf.set(statement, fact);
  };
  const admits = (fact: Fact, link: Link) =>
    endsOf(link).every((end) => hasValue(fact, end) || (!factOf.has(end) && fitsFounders(site, fact, end, link)));

  for (const link of links) {
    const touched = unique(endsOf(link).flatMap((end) => factOf.get(end) ?? []));
    const home = touched.find((fact) => admits(fact, link));
    // A doubtful link to a place that is already reported would only say it twice.
    if (!home && touched.length > 0 && (!isSure(link) || touched.length > 1)) continue;
    const fact = home ?? { links: [link], statements: new Set() };
    if (home) fact.links.push(link);
    facts.add(fact);
    for (const end of endsOf(link)) join(fact, end);
  }
  const merged = withoutDoubles([...facts]);
  for (const fact of merged)
    for (const statement of restatementsOf(site, fact)) if (!factOf.has(statement)) join(fact, statement);
  return merged;
}

const likelyLinksOf = (site: Site) => linksOf(site).filter(({ probability }) => probability >= THRESHOLDS.P2);

export const factsOf = derived((site: Site) => {
  const { successor } = site;
  return clustered(site, successor ? linksAtStake(site, successor, likelyLinksOf(successor)) : likelyLinksOf(site));
});

function fitsFounders(site: Site, fact: Fact, newcomer: Statement, link: Link): boolean {
  return (
    isSure(link) === isSure(fact.links[0]) &&
    foundersOf(fact).every((founder) => probabilityBetween(site, founder, newcomer) >= THRESHOLDS.P2 / 2)
  );
}

/** "12 venues, not 5" and "12 exchanges, not 5" are one fact under two names, and so is its translation. */
function withoutDoubles(facts: Fact[]): Fact[] {
  return [...groupBy(facts, (fact) => foundersOf(fact).map(valueOf).sort().join()).values()].flatMap((same) => {
    const kept: Fact[] = [];
    for (const fact of same) {
      const first = kept.find((other) => areOneFact(other, fact));
      if (!first) kept.push(fact);
      for (const link of fact.links) first?.links.push(link);
      for (const statement of fact.statements) first?.statements.add(statement);
    }
    return kept;
  });
}

/** For two facts between the same two values. */
function areOneFact(first: Fact, other: Fact): boolean {
  const [ours, theirs] = [foundersOf(first), foundersOf(other)];
  const languageOf = ({ claims }: Statement) => claims[0].reading.language;
  return (
    ours.reduce((sum, founder) => sum + tellingDigits(founder.amount), 0) >= 4 ||
    theirs.some((founder) => first.statements.has(founder)) ||
    ours.some((a) =>
      theirs.some((b) => areAlike(a, b) || (languageOf(a) !== languageOf(b) && a.topics[0] === b.topics[0])),
    )
  );
}

function areAlike(a: Statement, b: Statement): boolean {
  const [{ reading: x }, { reading: y }] = [a.claims[0], b.claims[0]];
  return (x.subject.head !== "" && x.nounKey === y.nounKey) || similarity(a, b) >= ALIKE;
}

/** The other statements that give one of a fact's values in like words. */
function restatementsOf(site: Site, fact: Fact): Statement[] {
  const founders = foundersOf(fact);
  return [...groupBy(fact.statements, valueOf)].flatMap(([value, side]) => {
    const rival = valueOf(founders[0]) === value ? founders[1] : founders[0];
    return statementsOf(site)
      .withValue(value)
      .filter((other) => !fact.statements.has(other) && side.slice(0, 5).some((own) => areAlike(own, other)))
      .slice(0, MOST_RESTATEMENTS)
      .filter((other) => probabilityBetween(site, other, rival) >= RESTATEMENT);
  });
}
