import { sharedStart } from "../../collections.ts";
import type { Pair } from "../pair/candidates.ts";
import { isConcept } from "../pair/terms.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import type { Reading } from "../read/readings.ts";
import { wordsOf } from "../text/fold.ts";
import { atHand } from "./at-hand.ts";
import { type Features, howMany, least, most, sameOrOther } from "./feature.ts";
import { coverage, lacking, overlap, ringsOf, weightOf } from "./overlap.ts";

const SAME_WORDS = "the words around them are the same";
const SIMILAR_WORDS = "they are worded alike";
const SAME_NOUN = "they count the same thing";

/** What a firm has one of, however many things it sells. */
const FIRM_WIDE = [
  ":reply",
  ":experience",
  ":trial",
  ":refund",
  ":warranty",
  ":uptime",
  ":project",
  "custom",
  "review",
];

type Ring = "before" | "after" | "clause" | "sentence" | "passage";

const overlapOf =
  (ring: Ring) =>
  ({ site, a, b }: Pair) =>
    overlap(site, ringsOf(a.claim)[ring], ringsOf(b.claim)[ring]);

/** How many tokens on one side of the two numbers are the same, counted outward. */
function sameRun({ a, b }: Pair, side: "left" | "right"): number {
  return sharedStart(a.claim.reading[side], b.claim.reading[side]);
}

const areEqual = (a: string[], b: string[]) => a.length === b.length && a.every((token, at) => token === b[at]);

/** Alike but for one word, as sentences about two different things are. */
function swapsOneWord(pair: Pair, side: "left" | "right"): boolean {
  const [x, y] = [pair.a.claim.reading, pair.b.claim.reading];
  const at = sameRun(pair, side);
  const isContent = ({ language, [side]: tokens }: Reading) => {
    const token = tokens[at];
    return token !== undefined && token !== "#" && !language.stop.has(token);
  };
  const other = side === "left" ? "right" : "left";
  const restOf = (own: Reading) => [own[other][0], ...own[side].slice(at + 1, at + 4)].join();
  return isContent(x) && isContent(y) && restOf(x) === restOf(y);
}

/** The other numbers of a claim's sentence. */
const companionsOf = atHand(({ reading: { sentence, written } }: NumberClaim) => {
  const own = wordsOf(written);
  return wordsOf(sentence).filter((word) => word < ":" && !own.includes(word));
});

const countLacking = (words: string[], others: string[]) => words.filter((word) => !others.includes(word)).length;
const modifiersOf = ({ reading }: NumberClaim) => reading.subject.modifiers;
const conceptsOf = atHand((claim: NumberClaim) => ringsOf(claim).clause.filter(isConcept));

/** The words of the two sentences. */
export const wordingFeatures: Features = {
  similarContext: { because: SIMILAR_WORDS, of: ({ similarity }) => similarity },
  similarClause: { because: SIMILAR_WORDS, of: overlapOf("clause") },
  similarBefore: { of: overlapOf("before") },
  similarAfter: { because: SIMILAR_WORDS, of: overlapOf("after") },
  similarSentence: { because: SIMILAR_WORDS, of: overlapOf("sentence") },
  similarPassage: { because: "their paragraphs are alike", of: overlapOf("passage") },
  sharedWords: {
    because: "they share telling words",
    of: ({ site, a, b }) =>
      weightOf(
        site,
        ringsOf(a.claim).clause.filter((term) => ringsOf(b.claim).clause.includes(term)),
      ),
  },
  bothClausesCovered: {
    because: SIMILAR_WORDS,
    of: least((own, other, site) => coverage(site, ringsOf(own.claim).clause, ringsOf(other.claim).all)),
  },
  oneClauseCovered: {
    because: SIMILAR_WORDS,
    of: most((own, other, site) => coverage(site, ringsOf(own.claim).clause, ringsOf(other.claim).near)),
  },
  eachHasOwnWordsBefore: {
    of: least((own, other, site) => weightOf(site, ringsOf(own.claim).before, ringsOf(other.claim).all)),
  },
  oneHasOwnWordsBefore: {
    of: most((own, other, site) => weightOf(site, ringsOf(own.claim).before, ringsOf(other.claim).all)),
  },
  eachHasOwnWordsAfter: {
    of: least((own, other, site) => weightOf(site, ringsOf(own.claim).after.slice(0, 3), ringsOf(other.claim).all)),
  },
  sameRunBefore: { because: SAME_WORDS, saidIf: (run) => run >= 3, of: (pair) => sameRun(pair, "left") },
  sameRunAfter: { because: SAME_WORDS, saidIf: (run) => run >= 3, of: (pair) => sameRun(pair, "right") },
  sameSentence: {
    because: SAME_WORDS,
    of: ({ site, a, b }) => {
      const [x, y] = [a.claim.reading, b.claim.reading];
      const isSame = areEqual(x.left, y.left) && areEqual(x.right, y.right);
      return isSame && x.owner === y.owner ? weightOf(site, ringsOf(a.claim).clause) : 0;
    },
  },
  swapsOneWord: { of: (pair) => swapsOneWord(pair, "left") || swapsOneWord(pair, "right") },
  sameNoun: { because: SAME_NOUN, of: sameOrOther(({ reading }) => reading.subject.head) },
  nounsAreMentioned: {
    because: SAME_NOUN,
    saidIf: (sides) => sides === 2,
    of: ({ a, b }) =>
      Number(ringsOf(b.claim).near.has(a.claim.reading.subject.head.slice(0, 6))) +
      Number(ringsOf(a.claim).near.has(b.claim.reading.subject.head.slice(0, 6))),
  },
  nounsWithAPartner: { of: howMany(({ reading }) => reading.subject.head.includes(" ")) },
  countsOfSteps: { of: howMany(({ reading }) => reading.subject.head === "step") },
  nouns: { of: howMany(({ reading }) => reading.subject.head) },
  sharedModifiers: {
    of: ({ a, b }) => modifiersOf(a.claim).filter((word) => modifiersOf(b.claim).includes(word)).length,
  },
  oneHasOwnModifiers: {
    of: most((own, other) => countLacking(modifiersOf(own.claim), modifiersOf(other.claim))),
  },
  eachHasOwnModifiers: {
    of: least((own, other) => countLacking(modifiersOf(own.claim), modifiersOf(other.claim))),
  },
  sharedConcepts: {
    because: "they measure the same thing",
    of: least((own, other) => conceptsOf(own.claim).filter((term) => ringsOf(other.claim).near.has(term)).length),
  },
  eachHasOwnConcepts: { of: least((own, other) => lacking(conceptsOf(own.claim), ringsOf(other.claim).near).length) },
  oneHasOwnConcepts: { of: most((own, other) => lacking(conceptsOf(own.claim), ringsOf(other.claim).near).length) },
  aboutWholeFirm: {
    because: "they measure something that a firm has one of",
    of: ({ a, b }) => FIRM_WIDE.some((term) => [a, b].every(({ claim }) => ringsOf(claim).clause.includes(term))),
  },
  sharedCompanions: {
    because: "the other numbers in their sentences agree",
    of: least((own, other) => companionsOf(own.claim).filter((n) => companionsOf(other.claim).includes(n)).length),
  },
  eachHasOwnCompanions: {
    of: least((own, other) => countLacking(companionsOf(own.claim), companionsOf(other.claim))),
  },
  mostCompanions: { of: most(({ claim }) => companionsOf(claim).length) },
  shorterClause: { of: least(({ claim }) => ringsOf(claim).clause.length) },
  longerSentence: { of: most(({ claim }) => ringsOf(claim).sentence.length) },
  twoLanguages: { of: ({ a, b }) => a.claim.reading.language !== b.claim.reading.language },
  languagesWithData: { of: howMany(({ reading }) => reading.language.known) },
  parts: { of: howMany(({ reading }) => reading.partial) },
  questions: { of: howMany(({ reading }) => reading.aside === "question") },
  examples: { of: howMany(({ reading }) => reading.aside === "example") },
  notNow: { of: howMany(({ reading }) => reading.aside === "not now") },
  withAYear: { of: howMany(({ reading }) => reading.aside === "dated") },
  specialPrices: {
    of: howMany(({ reading: { language, lead, sentence } }) =>
      language.has("priceTerms", sentence.length < 80 ? sentence : lead),
    ),
  },
  hedged: { of: howMany(({ reading }) => reading.language.has("hedges", reading.sentence)) },
  saysWe: { of: howMany(({ reading }) => reading.language.has("we", reading.sentence)) },
};
