import { derived, unique } from "../../collections.ts";
import type { Pair, Side } from "../pair/candidates.ts";
import { flanksOf, translatedAsOf } from "../pair/counterparts.ts";
import type { Statement } from "../pair/statements.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { type Surface, surfaceOf } from "../surface.ts";
import { isAside } from "../text/texts.ts";
import { isLegalPage, isRecordOfChanges, LLMS_TOPIC } from "../text/topics.ts";
import { atHand } from "./at-hand.ts";
import { type Features, howMany, least, most } from "./feature.ts";

const surfacesOf = atHand(derived(({ claims }: Statement) => unique(claims.map(surfaceOf))));

const standOn =
  (surface: Surface) =>
  ({ a, b }: Pair) =>
    Number(surfacesOf(a.statement).includes(surface)) + Number(surfacesOf(b.statement).includes(surface));

const sameMarkup = ({ a, b }: Pair) =>
  a.claim.doc.kind === b.claim.doc.kind && a.claim.text.passage.shape === b.claim.text.passage.shape;
const sameTopic = ({ a, b }: Pair) => a.claim.topic.id === b.claim.topic.id && a.claim.topic.id !== LLMS_TOPIC;
const folderOf = ({ claim: { topic } }: Side) => topic.id.slice(0, topic.id.lastIndexOf("/") + 1);
const depthOf = atHand(({ topic }: NumberClaim) => topic.id.match(/[^/-]+/g)?.length ?? 0);

/** Where on the site the two stand. */
export const placeFeatures: Features = {
  describeSite: {
    because: "the site gives both where it describes itself",
    saidIf: (value) => value === 2,
    of: howMany(({ text, topic }) => (topic === text.topic ? text.standing : topic.standing) === "self"),
  },
  inLlmsTxt: { because: "llms.txt sums up the site's pages", of: standOn("llms.txt") },
  inLlmsFull: { of: standOn("llms-full.txt") },
  inMarkdown: { of: standOn("Markdown") },
  inMetaTags: { of: standOn("Meta tags") },
  inJsonLd: { of: standOn("JSON-LD") },
  typedFields: {
    because: "a JSON-LD field gives one of them",
    of: howMany(({ text }) => text.entity && text.passage.role === "cell"),
  },
  twoSurfaces: {
    because: "they are on different surfaces",
    of: ({ a, b }) => !surfacesOf(a.statement).some((surface) => surfacesOf(b.statement).includes(surface)),
  },
  onHomePage: { of: howMany(({ topic }) => topic.id === "/") },
  outsideMain: { of: howMany(({ text }) => text.passage.zone !== "main") },
  inHeadings: { of: howMany(({ text }) => text.passage.role === "heading") },
  underDeepHeadings: { of: most(({ claim }) => claim.text.passage.headings.length) },
  onLegalPages: { of: howMany(({ topic }) => isLegalPage(topic.id)) },
  inPosts: { of: howMany(({ topic }) => topic.standing === "past") },
  inChangelogs: { of: howMany(({ topic }) => isRecordOfChanges(topic.id)) },
  inDatedBlocks: { of: howMany(({ text }) => text.passage.dated) },
  underAsides: { of: howMany(({ text }) => text.passage.headings.some(isAside)) },
  inQuotations: { of: howMany(({ text }) => text.passage.quoted) },
  inLinksToOtherPages: { of: howMany(({ text, topic }) => topic.id !== text.topic.id) },
  aboutOnePage: { because: "they are about the same page", of: sameTopic },
  copiesOfOnePage: {
    because: "they are two accounts of one page",
    of: (pair) => sameTopic(pair) && pair.a.claim.doc !== pair.b.claim.doc,
  },
  sameDocument: { of: ({ a, b }) => a.claim.doc === b.claim.doc },
  likePlacesOfOneDocument: { of: (pair) => pair.a.claim.doc === pair.b.claim.doc && sameMarkup(pair) },
  likePlacesOfTwoPages: { of: (pair) => pair.a.claim.topic.id !== pair.b.claim.topic.id && sameMarkup(pair) },
  linesApart: {
    of: ({ a, b }) => (a.claim.doc === b.claim.doc ? Math.log2(1 + Math.abs(a.claim.line - b.claim.line)) : 16),
  },
  pagesOfOneFolder: {
    of: (pair) => !sameTopic(pair) && folderOf(pair.a).length > 1 && folderOf(pair.a) === folderOf(pair.b),
  },
  deeperPage: { of: most(({ claim }) => depthOf(claim)) },
  shallowerPage: { of: least(({ claim }) => depthOf(claim)) },
  samePlaceInTranslation: {
    because: "they stand in the same place of a page and its translation",
    of: most(
      (own, other, site) =>
        translatedAsOf(site)
          .get(own.claim)
          ?.some(({ reading }) => reading === other.claim.reading) ?? false,
    ),
  },
  betweenSameValues: {
    because: "the numbers before and after them agree",
    of: ({ site, a, b }) => {
      const [ours, theirs] = [flanksOf(site, a.claim, 1), flanksOf(site, b.claim, 1)];
      return (["before", "after"] as const).filter((side) => ours[side].some((value) => value === theirs[side][0]))
        .length;
    },
  },
  amongSameValues: {
    because: "the numbers before and after them agree",
    saidIf: (value) => value >= 3,
    of: ({ site, a, b }) => {
      const [ours = [], theirs = []] = [a, b]
        .map(({ claim }) => flanksOf(site, claim, 3))
        .map(({ before, after }) => before.concat(after));
      return a.claim.doc === b.claim.doc ? 0 : new Set(ours.filter((value) => theirs.includes(value))).size;
    },
  },
};
