// Which of a site's thousands of candidate pairs are worth a question.
import { append, groupBy, type Some, sortBy, uniqueBy } from "../collections.ts";
import { whereOf } from "../facts/history/changes.ts";
import { pairOf } from "../facts/pair/candidates.ts";
import { type Statement, similarity, statementsOf } from "../facts/pair/statements.ts";
import { isMoney } from "../facts/read/units.ts";
import { type Link, linksOf } from "../facts/score/scores.ts";
import type { Site } from "../site/site.ts";

/** Below this, pairs are almost never a conflict, and each question is one more chance of a false yes. */
const LEAST_PROBABILITY = 0.004;
const MOST_PAIRS = 600;
/** Two wordings of one value that are this alike are taken to say the same. */
const ALIKE = 0.4;
/** What a pair's worth is multiplied by for each earlier pair with its two values, and for each with one of its statements. */
const AGAIN = { values: 0.6, statement: 0.75 };

const ACROSS_UNITS = { most: 25, leastSimilarity: 0.4, mostUses: 40, probability: 0.1 };

const valueOf = ({ value }: Statement) => value;
const endsOf = ({ a, b }: Link) => sortBy([a.statement, b.statement], valueOf) as [Statement, Statement];
const valuesOf = (link: Link) => endsOf(link).map(valueOf).join("|");

/** One pair for each fact and two values. `told` has the places of each finding or question that there already is. */
export function pairsOf(site: Site, told: string[][]): { link: Link; worth: number }[] {
  const tellers = groupBy(
    told.flatMap((places, teller) => places.map((place) => ({ place, teller }))),
    ({ place }) => place,
  );
  const tellersOf = ({ claims }: Statement) =>
    new Set(claims.flatMap((claim) => tellers.get(whereOf(claim))?.map(({ teller }) => teller) ?? []));
  const likely = linksOf(site).filter(({ probability }) => probability >= LEAST_PROBABILITY);
  const byValues = new Map<string, Some<Link>>();
  const uses = new Map<Statement, number>();
  const pairs: { link: Link; worth: number }[] = [];
  for (const link of sortBy([...likely, ...acrossUnits(site)], ({ probability }) => -probability)) {
    const [a, b] = endsOf(link);
    const earlier = byValues.get(valuesOf(link)) ?? [];
    const isRepeat = earlier.map(endsOf).some(([x, y]) => similarity(a, x) >= ALIKE && similarity(b, y) >= ALIKE);
    if (isRepeat) continue;
    const used = (uses.get(a) ?? 0) + (uses.get(b) ?? 0);
    const worth = link.probability * AGAIN.values ** earlier.length * AGAIN.statement ** used;
    append(byValues, valuesOf(link), link);
    const others = tellersOf(b);
    if ([...tellersOf(a)].some((teller) => others.has(teller))) continue;
    for (const end of [a, b]) uses.set(end, (uses.get(end) ?? 0) + 1);
    pairs.push({ link, worth });
  }
  return sortBy(pairs, ({ worth }) => -worth).slice(0, MOST_PAIRS);
}

/** Like words with two currencies, or with a unit that was read on one side only. Only a reader can compare those. */
function acrossUnits(site: Site): Link[] {
  const { all } = statementsOf(site);
  const byTerm = new Map<number, Some<Statement>>();
  for (const statement of all) for (const term of statement.terms) append(byTerm, term, statement);
  const found = new Map<number, { a: Statement; b: Statement; likeness: number }>();
  for (const sharing of byTerm.values()) {
    if (sharing.length > ACROSS_UNITS.mostUses) continue;
    for (const a of sharing) {
      for (const b of sharing) {
        const likeness = a.id < b.id && mayBeOneMeasure(a, b) ? similarity(a, b) : 0;
        if (likeness >= ACROSS_UNITS.leastSimilarity) found.set(a.id * all.length + b.id, { a, b, likeness });
      }
    }
  }
  return uniqueBy(
    sortBy(found.values(), ({ likeness }) => -likeness),
    ({ a, b }) => [a, b].map(valueOf).sort().join(),
  )
    .slice(0, ACROSS_UNITS.most)
    .map(({ a, b, likeness }) => ({ ...pairOf(site, a, b), probability: ACROSS_UNITS.probability * likeness ** 2 }));
}

function mayBeOneMeasure(a: Statement, b: Statement): boolean {
  const [[x], [y]] = [a.claims, b.claims];
  const units = [x.reading.dimension, y.reading.dimension];
  if (units[0] === units[1] || !(units.includes("") || units.every(isMoney))) return false;
  const [ours, theirs] = [a.amount, b.amount];
  const isSameFigure = ours.value === theirs.value || ours.value / ours.factor === theirs.value / theirs.factor;
  // Numbers that stand side by side are alike in their words whatever they are of.
  const standTogether = (x.doc === y.doc && units.includes("")) || x.reading.sentence === y.reading.sentence;
  return !isSameFigure && !standTogether && !givesBoth(a, y.written) && !givesBoth(b, x.written);
}

const givesBoth = ({ claims }: Statement, other: string) => claims[0].text.passage.text.includes(other);
