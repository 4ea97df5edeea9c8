import { derived, groupBy, memoize, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Pair, Side } from "../pair/candidates.ts";
import { claimsByDocOf } from "../pair/counterparts.ts";
import { type Neighbour, neighboursOf } from "../pair/neighbours.ts";
import { type Statement, similarity, statementsOf } from "../pair/statements.ts";
import { agree } from "../read/amount.ts";
import { type NumberClaim, numberClaimsOf } from "../read/number-claims.ts";
import type { TextDoc } from "../text/texts.ts";
import { atHand } from "./at-hand.ts";
import { type Features, least, most } from "./feature.ts";

/** Enough of a long list to show what it is like. */
const SAMPLE = 40;
/** Two statements of one value that are this alike say the same thing. */
const ALIKE = 0.25;

/** How many values some claims have under each key. */
function valueCounts(claims: NumberClaim[], keyOf: (claim: NumberClaim) => unknown): (claim: NumberClaim) => number {
  const counts = new Map<unknown, number>();
  groupBy(claims, keyOf).forEach((same, key) => counts.set(key, new Set(same.map(({ value }) => value)).size));
  return (claim) => counts.get(keyOf(claim)) ?? 0;
}

/** How many values the claims have that stand in a claim's group, and have its key. A group is read when it is asked for. */
function valuesBy<K>(
  groupsOf: (site: Site) => Map<K, NumberClaim[]>,
  groupOf: (claim: NumberClaim) => K,
  keyOf: (claim: NumberClaim) => unknown,
) {
  const countsOf = derived((site: Site) => memoize((group: K) => valueCounts(groupsOf(site).get(group) ?? [], keyOf)));
  return ({ claim }: Side, _other: Side, site: Site) => countsOf(site)(groupOf(claim))(claim);
}

const nounOf = ({ reading }: NumberClaim) => reading.nounKey;
const subjectOf = ({ reading }: NumberClaim) => reading.subjectKey;
const nextWordOf = ({ reading }: NumberClaim) => reading.right[0];
const byNounOf = derived((site: Site) => groupBy(numberClaimsOf(site), nounOf));
const byNextWordOf = derived((site: Site) => groupBy(numberClaimsOf(site), nextWordOf));

const valuesOfNoun = valuesBy(byNounOf, nounOf, nounOf);
const valuesOfSubject = valuesBy(byNounOf, nounOf, subjectOf);
const valuesInTemplate = valuesBy(byNounOf, nounOf, (claim) => `${subjectOf(claim)} ${claim.text.passage.shape}`);
const valuesInDocument = valuesBy(claimsByDocOf, ({ doc }) => doc, nounOf);
const valuesOfWording = valuesBy(byNextWordOf, nextWordOf, ({ reading }) => `${reading.dimension} ${reading.left[0]}`);

/** The statements that give a statement's value in like words, itself among them, and the documents that have them. */
const backingOf = derived((site: Site) =>
  memoize((own: Statement) => {
    const near = neighboursOf(site)
      .around(own)
      .filter(({ statement }) => statement.value === own.value)
      .map(({ statement }) => statement);
    const statements = unique([own].concat(near, statementsOf(site).withValue(own.value).slice(0, SAMPLE))).filter(
      (other) => other === own || similarity(own, other) >= ALIKE,
    );
    const claims = ([] as NumberClaim[]).concat(...statements.map((statement) => statement.claims.slice(0, SAMPLE)));
    return {
      statements,
      docs: new Set(claims.map(({ doc }) => doc)),
      topics: new Set(claims.map(({ topic }) => topic.id)).size,
      inSummary: claims.some(({ standing }) => standing === "self"),
      onPage: claims.some(({ doc, text }) => doc.kind === "page" && !text.entity),
    };
  }),
);

const claimsInOf = derived((site: Site) =>
  memoize((doc: TextDoc) => groupBy(claimsByDocOf(site).get(doc) ?? [], ({ value }) => value)),
);

/** The further claims of the other side's document that have this side's value. */
function echoes({ claim }: Side, other: Side, site: Site): NumberClaim[] {
  const same = claimsInOf(site)(other.claim.doc).get(claim.value);
  return same ? same.slice(0, SAMPLE).filter((echo) => echo !== claim) : [];
}

/** How well the other side's document also says what this side says. Then it may give both on purpose. */
function likenessOfEcho(own: Side, other: Side, site: Site): number {
  const statements = echoes(own, other, site).flatMap((claim) => statementsOf(site).of(claim) ?? []);
  return Math.max(0, ...statements.map((statement) => similarity(own.statement, statement)));
}

function fits(statement: Statement, other: Statement): boolean {
  return statement.value === other.value || agree(statement.amount, other.amount);
}

/** For each side, its neighbours that have neither value. */
const thirdsOf = atHand(({ site, a, b }: Pair) => {
  const of = (own: Side, other: Side) =>
    neighboursOf(site)
      .around(own.statement)
      .filter(({ statement }) => !fits(statement, own.statement) && !fits(statement, other.statement));
  return [
    { own: a.statement, thirds: of(a, b) },
    { own: b.statement, thirds: of(b, a) },
  ];
});

/** How many third values fit each side nearly as well as its partner does. */
const thirdValues = atHand((pair: Pair) =>
  thirdsOf(pair).map(({ thirds }) => {
    const close = thirds.filter((near) => near.similarity >= pair.similarity * 0.8);
    return new Set(close.map(({ statement }) => statement.value)).size;
  }),
);

/** How much better its partner fits each side than any third value does. */
const leads = (pair: Pair) => thirdsOf(pair).map(({ thirds }) => pair.similarity - (thirds[0]?.similarity ?? 0));

const weightOf = (neighbours: Neighbour[]) => neighbours.reduce((sum, near) => sum + near.similarity ** 2, 0);

const ONLY_MATCH = "no other number on the site fits as well";
const REPEATED = "the site repeats the fact";

/** What the rest of the site says. These need no knowledge of its language. */
export const siteCountFeatures: Features = {
  statementsOnSite: { of: ({ site }) => Math.log2(statementsOf(site).all.length) },
  valuesOfNoun: { of: least(valuesOfNoun) },
  valuesOfSubject: {
    because: "the site gives it no third value",
    saidIf: (value) => value <= 2,
    of: most(valuesOfSubject),
  },
  valuesInTemplate: { of: most(valuesInTemplate) },
  valuesOfWording: { of: most(valuesOfWording) },
  valuesInOneDocument: { of: most(valuesInDocument) },
  valuesInBothDocuments: { of: least(valuesInDocument) },
  thirdValuesOfOne: {
    because: ONLY_MATCH,
    saidIf: (value) => value <= 0.5,
    of: (pair) => Math.max(...thirdValues(pair)),
  },
  thirdValuesOfBoth: {
    because: ONLY_MATCH,
    saidIf: (value) => value <= 0.5,
    of: (pair) => Math.min(...thirdValues(pair)),
  },
  shareOfNeighbours: {
    because: ONLY_MATCH,
    saidIf: (value) => value >= 0.9,
    of: (pair) =>
      Math.min(
        ...thirdsOf(pair).map(
          ({ own, thirds }) => 1 - weightOf(thirds) / (0.01 + weightOf(neighboursOf(pair.site).around(own))),
        ),
      ),
  },
  neighboursWithOthersValue: {
    of: most((own, other, site) =>
      neighboursOf(site)
        .around(own.statement)
        .reduce((sum, near) => sum + (near.statement.value === other.claim.value ? near.similarity : 0), 0),
    ),
  },
  leadOfBoth: { because: ONLY_MATCH, of: (pair) => Math.min(...leads(pair)) },
  leadOfOne: { because: ONLY_MATCH, of: (pair) => Math.max(...leads(pair)) },
  oneIsEchoed: { of: most(likenessOfEcho) },
  bothAreEchoed: { of: least(likenessOfEcho) },
  echoedInLikePlace: {
    of: most((own, other, site) =>
      echoes(own, other, site).some(
        (echo) => nounOf(echo) === nounOf(other.claim) && echo.text.passage.shape === other.claim.text.passage.shape,
      ),
    ),
  },
  echoedInSamePassage: {
    of: most((own, other, site) =>
      echoes(own, other, site).some(({ text }) => text.passage === other.claim.text.passage),
    ),
  },
  linesToEcho: {
    of: least((own, other, site) =>
      Math.log2(1 + Math.min(4095, ...echoes(own, other, site).map(({ line }) => Math.abs(line - other.claim.line)))),
    ),
  },
  documentsWithBoth: {
    because: "no page states it with both values",
    saidIf: (share) => share === 0,
    of: most((own, other, site) => {
      const [ours, theirs] = [backingOf(site)(own.statement).docs, backingOf(site)(other.statement).docs];
      return [...ours].filter((doc) => theirs.has(doc)).length / ours.size;
    }),
  },
  pagesBehindOne: {
    because: REPEATED,
    saidIf: (pages) => pages >= 3,
    of: most((own, _, site) => backingOf(site)(own.statement).topics),
  },
  pagesBehindBoth: { of: least((own, _, site) => backingOf(site)(own.statement).topics) },
  wordingsBehindOne: { of: most((own, _, site) => backingOf(site)(own.statement).statements.length) },
  bothBackedBySummaries: {
    because: "the site gives both where it describes itself",
    of: least((own, _, site) => backingOf(site)(own.statement).inSummary),
  },
  oneBackedBySummaries: { of: most((own, _, site) => backingOf(site)(own.statement).inSummary) },
  oneIsOnNoPage: {
    of: most((own, _, site) => !backingOf(site)(own.statement).onPage),
  },
  similarToBacking: {
    because: "other places word the two values alike",
    of: least((own, other, site) =>
      Math.max(...backingOf(site)(other.statement).statements.map((each) => similarity(own.statement, each))),
    ),
  },
  fitsOwnValueBetter: {
    of: least((own, other, site) => {
      const same = backingOf(site)(own.statement).statements.filter((each) => each !== own.statement);
      const best = Math.max(0, ...same.map((each) => similarity(own.statement, each)));
      return best - similarity(own.statement, other.statement);
    }),
  },
  usesOfRarerValue: { of: least(({ claim }, _, site) => statementsOf(site).withValue(claim.value).length) },
};
