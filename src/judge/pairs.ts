// Which of a site's thousands of candidate pairs are worth a question.
import { append, groupBy, type Some, sortBy, uniqueBy } from "../collections.ts";
import { whereOf } from "../facts/history/changes.ts";
import { wholeToken } from "../facts/history/details.ts";
import { pairOf } from "../facts/pair/candidates.ts";
import { type Statement, similarity, statementsOf, termsOf } from "../facts/pair/statements.ts";
import { type Amount, agree } from "../facts/read/amount.ts";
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

const INCOMPARABLE = { most: 25, mostUses: 40, probability: 0.1 };
const LEAST_SIMILARITY = { currency: 0.4, unit: 0.4, limit: 0.65 };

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
  for (const link of sortBy([...likely, ...incomparable(site)], ({ probability }) => -probability)) {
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

/** Like words whose values only a reader can compare. Each kind has its own share, so that none crowds out another. */
function incomparable(site: Site): Link[] {
  const { all } = statementsOf(site);
  const byTerm = new Map<number, Some<Statement>>();
  for (const statement of all) for (const term of termsOf(statement)) append(byTerm, term, statement);
  const found = new Map<number, { a: Statement; b: Statement; likeness: number; kind: string }>();
  for (const sharing of byTerm.values()) {
    if (sharing.length > INCOMPARABLE.mostUses) continue;
    for (const a of sharing) {
      for (const b of sharing) {
        const kind = a.id < b.id && mismatchOf(a, b);
        if (!kind) continue;
        const likeness = similarity(a, b);
        if (likeness >= LEAST_SIMILARITY[kind] && mayBeOneMeasure(a, b, kind))
          found.set(a.id * all.length + b.id, { a, b, likeness, kind });
      }
    }
  }
  const distinct = uniqueBy(
    sortBy(found.values(), ({ likeness }) => -likeness),
    ({ a, b }) => [a, b].map(valueOf).sort().join(),
  );
  return [...groupBy(distinct, ({ kind }) => kind).values()]
    .flatMap((same) => same.slice(0, INCOMPARABLE.most))
    .map(({ a, b, likeness }) => ({ ...pairOf(site, a, b), probability: INCOMPARABLE.probability * likeness ** 2 }));
}

/** Two currencies, a unit that was read on one side only, or a limit such as "50 pages" beside "up to 500 pages". */
function mismatchOf(a: Statement, b: Statement): keyof typeof LEAST_SIMILARITY | undefined {
  const [ours, theirs] = [a.claims[0].reading.dimension, b.claims[0].reading.dimension];
  if (ours !== theirs) return !ours || !theirs ? "unit" : isMoney(ours) && isMoney(theirs) ? "currency" : undefined;
  const isUnder = (x: Amount, y: Amount) => x.bound === "exact" && y.bound === "max" && agree(x, y);
  return isUnder(a.amount, b.amount) || isUnder(b.amount, a.amount) ? "limit" : undefined;
}

function mayBeOneMeasure(a: Statement, b: Statement, kind: string): boolean {
  const [[x], [y]] = [a.claims, b.claims];
  const [ours, theirs] = [a.amount, b.amount];
  const isSameFigure = ours.value === theirs.value || ours.value / ours.factor === theirs.value / theirs.factor;
  // Numbers that stand side by side are alike in their words whatever they are of.
  const standTogether = (x.doc === y.doc && kind !== "currency") || x.reading.sentence === y.reading.sentence;
  return !isSameFigure && !standTogether && !givesBoth(a, y.written) && !givesBoth(b, x.written);
}

const givesBoth = ({ claims }: Statement, other: string) => wholeToken(other).test(claims[0].text.passage.text);
