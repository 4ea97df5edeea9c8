import { derived, groupBy, lazily, memoize, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Side } from "../pair/candidates.ts";
import { claimsByDocOf } from "../pair/counterparts.ts";
import { neighboursOf } from "../pair/neighbours.ts";
import { amountOf, type Statement, similarity, statementsOf } from "../pair/statements.ts";
import { agree } from "../read/amount.ts";
import { type NumberClaim, numberClaimsOf } from "../read/number-claims.ts";
import type { TextDoc } from "../text/texts.ts";
import { type Features, least, most } from "./feature.ts";

/** Enough of a long list to show what it is like. */
const SAMPLE = 40;
/** Two statements of one value that are this alike say the same thing. */
const ALIKE = 0.25;

/** How many values some of a site's claims have under a claim's key. */
function valuesBy(keyOf: (claim: NumberClaim) => string, counts: (claim: NumberClaim) => unknown = () => true) {
  const counterOf = derived((site: Site) => {
    const groups = lazily(() => groupBy(numberClaimsOf(site).filter(counts), keyOf));
    return memoize(
      (key: string) =>
        unique(
          groups()
            .get(key)
            ?.map(({ value }) => value) ?? [],
        ).length,
    );
  });
  return ({ claim }: Side, _other: Side, site: Site) => counterOf(site)(keyOf(claim));
}

const nounOf = ({ reading }: NumberClaim) => reading.nounKey;
const subjectOf = ({ reading }: NumberClaim) => reading.subjectKey;
const valuesOfNoun = valuesBy(nounOf);
const valuesOfSubject = valuesBy(subjectOf);
const valuesInTemplate = valuesBy((claim) => `${subjectOf(claim)} ${claim.text.passage.shape}`);
const valuesInDocument = valuesBy((claim) => `${nounOf(claim)} ${claim.doc.url}`);
const valuesOfWording = valuesBy(({ reading }) => `${reading.dimension} ${reading.left[0]} ${reading.right[0]}`);

/** The statements that give a statement's value in like words, itself among them, and the documents that have them. */
const backingOf = derived((site: Site) =>
  derived((own: Statement) => {
    const near = neighboursOf(site)
      .around(own)
      .map(({ statement }) => statement);
    const statements = unique([
      own,
      ...near,
      ...statementsOf(site).withValue(own.claims[0].value).slice(0, SAMPLE),
    ]).filter(
      (other) => other === own || (other.claims[0].value === own.claims[0].value && similarity(own, other) >= ALIKE),
    );
    const claims = statements.flatMap((statement) => statement.claims.slice(0, SAMPLE));
    return {
      statements,
      docs: new Set(claims.map(({ doc }) => doc)),
      topics: unique(claims.map(({ topic }) => topic.id)).length,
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
  const same = claimsInOf(site)(other.claim.doc).get(claim.value) ?? [];
  return same.slice(0, SAMPLE).filter((echo) => echo !== claim);
}

/** How well the other side's document also says what this side says. Then it may give both on purpose. */
function likenessOfEcho(own: Side, other: Side, site: Site): number {
  const statements = echoes(own, other, site).flatMap((claim) => statementsOf(site).of(claim) ?? []);
  return Math.max(0, ...statements.map((statement) => similarity(own.statement, statement)));
}

/** The neighbours with a third value, which fit a statement nearly as well as its partner does. */
function thirdValues(own: Side, other: Side, site: Site): number {
  const bar = similarity(own.statement, other.statement) * 0.8;
  const rivals = neighboursOf(site)
    .around(own.statement)
    .filter((near) => near.similarity >= bar && isThird(near.statement, own, other));
  return unique(rivals.map(({ statement }) => statement.claims[0].value)).length;
}

function isThird(statement: Statement, own: Side, other: Side): boolean {
  const { value } = statement.claims[0];
  const fits = ({ claim }: Side) => value === claim.value || agree(claim.reading.amount, amountOf(statement));
  return !fits(own) && !fits(other);
}

/** How much better its partner fits a statement than any third value does. */
function lead(own: Side, other: Side, site: Site): number {
  const next = neighboursOf(site)
    .around(own.statement)
    .find(({ statement }) => isThird(statement, own, other));
  return similarity(own.statement, other.statement) - (next?.similarity ?? 0);
}

const ONLY_MATCH = "no third value fits them as well";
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
  thirdValuesOfOne: { because: ONLY_MATCH, saidIf: (value) => value <= 0.5, of: most(thirdValues) },
  thirdValuesOfBoth: { because: ONLY_MATCH, saidIf: (value) => value <= 0.5, of: least(thirdValues) },
  shareOfNeighbours: {
    because: ONLY_MATCH,
    saidIf: (value) => value >= 0.9,
    of: least((own, other, site) => {
      let [theirs, all] = [0.01, 0.01];
      for (const near of neighboursOf(site).around(own.statement)) {
        all += near.similarity ** 2;
        if (!isThird(near.statement, own, other)) theirs += near.similarity ** 2;
      }
      return theirs / all;
    }),
  },
  neighboursWithOthersValue: {
    of: most((own, other, site) =>
      neighboursOf(site)
        .around(own.statement)
        .reduce((sum, near) => sum + (near.statement.claims[0].value === other.claim.value ? near.similarity : 0), 0),
    ),
  },
  leadOfBoth: { because: ONLY_MATCH, of: least(lead) },
  leadOfOne: { because: ONLY_MATCH, of: most(lead) },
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
