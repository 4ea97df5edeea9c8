import { derived, unique, sharedStart } from "../../collections.ts";
import { isLlmsFile } from "../../site/documents.ts";
import type { Site } from "../../site/site.ts";
import { muteAt } from "../../surfaces/passage.ts";
import type { Claim } from "../claim.ts";
import { describe, FEATURES } from "../describe/features.ts";
import { isInLooseMarkdown, isUnlisted } from "../describe/pages.ts";
import { pairOf } from "../pair/candidates.ts";
import { statementsOf } from "../pair/statements.ts";
import { agree } from "../read/amount.ts";
import { isNumber, type NumberClaim } from "../read/number-claims.ts";
import type { Reading } from "../read/readings.ts";
import { isMoney } from "../read/units.ts";
import { probabilityOfFeatures } from "../score/scores.ts";
import { surveyOf } from "../survey.ts";
import { languageOfText } from "../text/texts.ts";
import { isLegalPage, isRecordOfChanges } from "../text/topics.ts";
import { likenessOf, type Revision, tokensIn } from "./alignment.ts";
import { wholeToken } from "./details.ts";
import { LIKENESS, otherValuesOf } from "./likeness.ts";
import { isLink, keyOf, type Place } from "./lines.ts";
import { isNumeral, type Move, saysWhenWritten } from "./moves.ts";
import { bareNumbersIn } from "./surroundings.ts";
import type { Replacement, Suspect } from "./suspects.ts";
import { keptWordsOf, likenessBefore, oldWordsOf } from "./words.ts";

const sameRun = ({ move, place }: Suspect, side: 0 | 1) =>
  sharedStart(oldWordsOf(move).sides[side], keptWordsOf(place).sides[side]);

const shareIn = (own: Set<string>, all: Set<string>) =>
  own.size > 0 ? [...own].filter((term) => all.has(term)).length / own.size : 0.5;
const docsOf = derived((places: Place[]) => new Set(places.map(({ claim }) => claim.doc.url)));
const textsOf = derived((places: Place[]) => new Set(places.map(({ line }) => line.text)));
const log = (amount: number) => Math.log2(1 + amount);
const readingOf = (claim: Claim): Reading | undefined => (isNumber(claim) ? claim.reading : undefined);
const topicOf = ({ claim, line }: Place) => (isNumber(claim) ? claim.topic : line.at.topic);
const digitsOf = ({ from }: Move) => from.written.replace(/\D/g, "").replace(/^0+|0+$/g, "");

const versionsOnSite = derived(
  (site: Site) =>
    new Set(surveyOf(site).claims.flatMap(({ kind, doc, line }) => (kind === "version" ? `${doc.url} ${line}` : []))),
);
const isCurrentVersion = (site: Site, { claim }: Place) => versionsOnSite(site).has(`${claim.doc.url} ${claim.line}`);

/** The share of the places that kept the old value which stand in words like the moved ones'. */
const shareAlikeOf = derived(({ moves, kept }: Replacement) => {
  const some = kept.slice(0, 60);
  return (
    some.filter((place) => moves.slice(0, 5).some((move) => likenessBefore(move, place) > 0.6)).length / some.length
  );
});

const shareOf = (moved: Set<string>, kept: Set<string>) => moved.size / (moved.size + kept.size);
const sizeOf = (written: string) => Math.log2(1 + Number(bareNumbersIn(written).at(-1) ?? 0));

function isInCode({ line: { at }, claim }: Place): boolean {
  const start = at.passage.text.indexOf(claim.written);
  return at.passage.role === "code" || muteAt(at.passage, start, start + 1) === "code";
}

/** Whether the change itself put the value here. Then it was meant, and not left behind. */
function wasJustWritten(revisions: Map<string, Revision>, { claim, line }: Place): boolean {
  const revision = revisions.get(claim.doc.url);
  return (
    revision?.fresh.has(keyOf(line)) === true && !wholeToken(claim.written).test(revision.beforeOf(line)?.text ?? "")
  );
}

const rewritesOldValue = derived(({ revisions, kept, moves }: Replacement) =>
  kept.some((place) => docsOf(moves).has(place.claim.doc.url) && wasJustWritten(revisions, place)),
);

const OWN: Record<string, (suspect: Suspect) => number | boolean | undefined> = {
  // How rare the value is.
  tellingDigitsOfOld: ({ move }) => digitsOf(move).length,
  lengthOfOld: ({ move }) => move.from.written.length,
  wordingsWithOld: ({ replacement }) => log(textsOf(replacement.kept).size),
  documentsWithOld: ({ replacement }) => log(docsOf(replacement.kept).size),
  shareOfOldInLikeWords: ({ replacement }) => shareAlikeOf(replacement),
  wordingsMoved: ({ replacement }) => log(textsOf(replacement.moves).size),
  documentsMoved: ({ replacement }) => log(docsOf(replacement.moves).size),
  documentsAhead: ({ replacement }) => log(docsOf(replacement.ahead).size),
  documentsRevised: ({ revisions }) => log(revisions.size),
  editsOfMovedDocument: ({ revisions, move }) => log(revisions.get(move.claim.doc.url)?.edits.length ?? 0),
  isVersion: ({ move }) => move.claim.kind === "version",
  isDate: ({ move }) => move.claim.kind === "date",
  isContact: ({ move }) => move.claim.kind === "phone" || move.claim.kind === "email",
  isNumeral: ({ move }) => isNumeral(move),
  movedIsCurrentVersion: ({ site, replacement }) => replacement.moves.some((move) => isCurrentVersion(site, move)),
  keptIsCurrentVersion: ({ site, place }) => isCurrentVersion(site, place),
  isMoney: ({ move }) => isMoney(readingOf(move.claim)?.dimension ?? ""),
  shareOfWordingsMoved: ({ replacement: { moves, kept } }) => shareOf(textsOf(moves), textsOf(kept)),
  shareOfDocumentsMoved: ({ replacement: { moves, kept } }) => shareOf(docsOf(moves), docsOf(kept)),
  otherValuesMoved: ({ replacement }) => log(otherValuesOf(replacement).old.size),
  sizeOfStep: ({ move }) => Math.abs(sizeOf(move.claim.written) - sizeOf(move.from.written)),
  hasUnit: ({ move }) => Boolean(readingOf(move.claim)?.dimension),
  movedKeptItsContext: ({ revisions, move: { claim, line } }) =>
    likenessOf(
      new Set(tokensIn(line.context)),
      new Set(tokensIn(revisions.get(claim.doc.url)?.beforeOf(line)?.context ?? line.context)),
    ),

  // Whether the two agreed before, and in what words.
  sameLineBefore: ({ move, place }) => move.before === place.line.text && 1 + log(keptWordsOf(place).all.size),
  likeWordsBefore: ({ move, place }) => likenessOf(oldWordsOf(move).near, keptWordsOf(place).near),
  likeLinesBefore: ({ move, place }) => likenessOf(oldWordsOf(move).all, keptWordsOf(place).all),
  oldWordsKept: ({ move, place }) => shareIn(oldWordsOf(move).near, keptWordsOf(place).all),
  keptWordsWereOld: ({ move, place }) => shareIn(keptWordsOf(place).near, oldWordsOf(move).all),
  oldContextKept: ({ move, place }) => shareIn(oldWordsOf(move).context, keptWordsOf(place).all),
  keptContextWasOld: ({ move, place }) => shareIn(keptWordsOf(place).context, oldWordsOf(move).all),
  sameWordsLeft: (suspect) => sameRun(suspect, 0),
  sameWordsRight: (suspect) => sameRun(suspect, 1),
  sameNotation: ({ move, place }) => move.from.written === place.claim.written,
  likenessOfEdit: ({ move }) => likenessOf(new Set(tokensIn(move.before)), new Set(tokensIn(move.line.text))),
  sameOtherDigits: ({ move, place }) =>
    log([...oldWordsOf(move).digits].filter((digits) => keptWordsOf(place).digits.has(digits)).length),
  sameField: ({ move: { line: ours }, place: { line: theirs } }) =>
    ours.at.entity && theirs.at.entity && (ours.at.passage.label === theirs.at.passage.label ? 1 : -1),
  likestMove: ({ replacement, place }) =>
    Math.max(...replacement.moves.slice(0, 30).map((move) => likenessBefore(move, place))),
  nounWasMoved: ({ replacement, place }) => {
    const noun = readingOf(place.claim)?.subject.head;
    return noun ? (replacement.moves.some(({ claim }) => readingOf(claim)?.subject.head === noun) ? 1 : -1) : 0;
  },
  ...LIKENESS,
  likestAhead: ({ replacement, place }) =>
    Math.max(
      0,
      ...replacement.ahead.slice(0, 30).map((own) => likenessOf(keptWordsOf(own).near, keptWordsOf(place).near)),
    ),

  // Whether the old value is still explained there.
  stillHolds: ({ move, place }) => {
    const [now, kept] = [readingOf(move.claim), readingOf(place.claim)];
    return now && kept && agree(now.amount, kept.amount);
  },
  newValueBeside: ({ move, place }) => wholeToken(move.claim.written).test(place.line.text),
  oldValueBesideNew: ({ replacement, move }) =>
    replacement.kept.some(
      ({ line }) =>
        line.at.doc === move.line.at.doc && line.text.toLowerCase().includes(move.claim.written.toLowerCase()),
    ),
  itsLineWasWritten: ({ revisions, place }) => revisions.get(place.claim.doc.url)?.fresh.has(keyOf(place.line)),
  oldValueWrittenHere: ({ revisions, place }) => wasJustWritten(revisions, place),
  oldValueWrittenAgain: ({ replacement }) => rewritesOldValue(replacement),
  swappedWithAnother: ({ replacement: { others }, move }) =>
    others().some(({ from, claim }) => from.value === move.claim.value && claim.value === move.from.value),
  itsDocumentWasRevised: ({ revisions, place }) => revisions.has(place.claim.doc.url),
  itsDocumentMoved: ({ replacement, place }) => docsOf(replacement.moves).has(place.claim.doc.url),
  itsDocumentIsAhead: ({ replacement, place }) => docsOf(replacement.ahead).has(place.claim.doc.url),
  keptInPost: ({ place }) => place.line.at.topic.standing === "past",
  keptInAside: ({ place }) => place.line.at.standing === "past" && place.line.at.topic.standing !== "past",
  keptInChangelog: ({ place }) => isRecordOfChanges(place.line.at.topic.id),
  keptOnLegalPage: ({ place }) => isLegalPage(place.line.at.topic.id),
  keptAsNotNow: ({ place }) => readingOf(place.claim)?.aside !== undefined,
  keptAsPart: ({ place }) => readingOf(place.claim)?.partial,
  keptAmongSiblings: ({ place }) => isNumber(place.claim) && place.claim.siblings !== undefined,
  keptHidden: ({ place }) => place.line.at.hidden,
  keptUnlisted: ({ site, place }) => isUnlisted(place.line.at, site),
  movedUnlisted: ({ site, replacement }) => replacement.moves.every(({ line }) => isUnlisted(line.at, site)),
  keptInNote: ({ site, place }) => isInLooseMarkdown(place.line.at, site),
  movedInNote: ({ site, replacement }) => replacement.moves.every(({ line }) => isInLooseMarkdown(line.at, site)),
  keptUnread: ({ place }) => isNumeral(place),
  keptInCode: ({ place }) => isInCode(place),
  movedInCode: ({ replacement }) => replacement.moves.every(isInCode),
  movedInStamp: ({ move }) => saysWhenWritten(move.line),
  movedOutsideMain: ({ replacement }) => replacement.moves.every(({ line }) => line.at.passage.zone !== "main"),
  keptInLink: ({ place }) => isLink(place.line),
  keptInHeading: ({ place }) => place.line.at.passage.role === "heading",
  keptOutsideMain: ({ place }) => place.line.at.passage.zone !== "main",
  keptInLlmsFile: ({ place }) => isLlmsFile(place.claim.doc.url),
  keptInJsonLd: ({ place }) => place.line.at.entity !== undefined,
  keptInSummary: ({ place }) => place.line.at.standing === "self",
  movedInSummary: ({ replacement }) => replacement.moves.some(({ line }) => line.at.standing === "self"),
  movedInPost: ({ move }) => move.line.at.standing === "past",
  movedAmongSiblings: ({ move }) => isNumber(move.claim) && move.claim.siblings !== undefined,
  aboutMovedPage: ({ replacement, place }) =>
    unique(replacement.moves.map((move) => topicOf(move).id)).includes(topicOf(place).id),
  inSameMarkup: ({ move, place }) => move.line.at.passage.shape === place.line.at.passage.shape,
  inTwoLanguages: ({ move, place }) => languageOfText(move.line.at) !== languageOfText(place.line.at),
};

/** What the matcher of two numbers knows, and is worth asking again here. */
const BORROWED = `similarContext similarClause sameNoun samePeriod sameLabel sharedNames eachHasOwnNames oneHasOwnNames
  oneHasOwnModifiers siblingIsNamed bothHeadingsCovered oneNamesTheOthersHeading eachHasOwnAddressWords
  addressIsInSentence pagesOfOneFolder likePlacesOfOneDocument copiesOfOnePage sharedConcepts aboutWholeFirm valuesOfNoun
  valuesInTemplate oneHasASiblingsWord valuesAreClose floors inDatedPosts ageOfPost examples unlisted
  statementsOnSite`.split(/\s+/);
const COLUMNS = BORROWED.map((name) => Object.keys(FEATURES).indexOf(name));

export const HISTORY_FEATURES = [...Object.keys(OWN), "probabilityOfOneFact", ...BORROWED];

/** The matcher's probability and features, or -1 for each where a side is not a statement. */
function matched(site: Site, claims: Claim[]): number[] {
  const [a, b] = claims.map((claim) => (isNumber(claim) ? sideOf(site, claim) : undefined));
  if (!a || !b) return [-1, ...COLUMNS.map(() => -1)];
  const values = describe({ ...pairOf(site, a.statement, b.statement), a, b });
  return [probabilityOfFeatures(values), ...COLUMNS.map((column) => values[column] ?? 0)];
}

function sideOf(site: Site, claim: NumberClaim) {
  const statement = statementsOf(site).of(claim);
  return statement && { statement, claim };
}

/** In the order of `HISTORY_FEATURES`. */
export function describeSuspect(suspect: Suspect): number[] {
  const own = Object.values(OWN).map((feature) => Number(feature(suspect) ?? 0));
  const values = [...own, ...matched(suspect.site, [suspect.move.claim, suspect.place.claim])];
  return values.map((value) => Math.round(value * 1000) / 1000);
}
