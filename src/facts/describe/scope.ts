import { derived, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { headingOf, termsOfName } from "../pair/terms.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { plain } from "../text/fold.ts";
import { namesSite } from "../text/names.ts";
import { type Features, howMany, least, most, sameOrOther } from "./feature.ts";
import { coverage, lacking, overlap, ringsOf, weightOf } from "./overlap.ts";
import { properNounsOf } from "./proper-nouns.ts";

const SAME_ITEM = "both name the same item";

/** The proper nouns that stand nearer to a number than to any other, or in its label. */
const namesOf = derived((site: Site) =>
  derived(({ reading: { names, owner = "", language } }: NumberClaim) =>
    unique([...names, ...plain(owner).split(" ")])
      .filter((name) => properNounsOf(site).has(name))
      .flatMap((name) => termsOfName(name, language)),
  ),
);

/** The words that tell a claim from the like ones in its document. */
const markOf = derived(({ siblings, reading }: NumberClaim) => termsOfName(siblings?.names[0], reading.language));

const speaksOfSite = derived((site: Site) =>
  derived(({ reading, text }: NumberClaim) =>
    namesSite(site, `${reading.sentence} ${reading.owner ?? ""} ${text.passage.column ?? ""}`),
  ),
);

/** Whose number each is: its label, row, card, heading and page. */
export const scopeFeatures: Features = {
  sameLabel: {
    because: "they have the same label",
    of: sameOrOther(({ reading }) => plain(reading.owner ?? (reading.labelled ? reading.subject.name : ""))),
  },
  labelled: { of: howMany(({ reading }) => reading.labelled) },
  owned: { of: howMany(({ reading }) => reading.owner) },
  bothLabelsCovered: {
    because: SAME_ITEM,
    of: least((own, other, site) => coverage(site, ringsOf(own.claim).label, ringsOf(other.claim).all)),
  },
  oneLabelCovered: {
    because: SAME_ITEM,
    of: most((own, other, site) => coverage(site, ringsOf(own.claim).label, ringsOf(other.claim).near)),
  },
  sameColumn: { of: sameOrOther(({ text }) => text.passage.column) },
  inColumns: { of: howMany(({ text }) => text.passage.column) },
  inCards: { of: howMany(({ text }) => text.passage.cards) },
  similarHeading: {
    because: "they stand under the same heading or card",
    of: ({ site, a, b }) => overlap(site, ringsOf(a.claim).heading, ringsOf(b.claim).heading),
  },
  bothHeadingsCovered: {
    because: SAME_ITEM,
    of: least((own, other, site) => coverage(site, ringsOf(own.claim).heading, ringsOf(other.claim).all)),
  },
  oneNamesTheOthersHeading: {
    because: "one names the heading or card of the other",
    of: most(({ claim }, other, site) => {
      const { heading } = ringsOf(claim);
      return heading.length > 0 && coverage(site, heading, new Set(ringsOf(other.claim).clause));
    }),
  },
  shorterHeading: { of: least(({ claim }) => headingOf(claim)?.length ?? 0) },
  bothPagesCovered: {
    because: "they are about the same subject",
    of: least(({ claim }, other, site) => coverage(site, ringsOf(claim).page, ringsOf(other.claim).all)),
  },
  oneNamesTheOthersPage: {
    because: "one names the page of the other",
    of: most(({ claim }, other, site) => {
      const { page } = ringsOf(claim);
      return page.length > 0 && coverage(site, page, ringsOf(other.claim).near);
    }),
  },
  speaksOfOwnPage: {
    of: most(({ claim }, other, site) => {
      const { page, near } = ringsOf(claim);
      return weightOf(
        site,
        page.filter((term) => near.has(term)),
        ringsOf(other.claim).all,
      );
    }),
  },
  sharedNames: {
    because: "they stand beside the same name",
    of: most(
      (own, other, site) => namesOf(site)(own.claim).filter((name) => ringsOf(other.claim).near.has(name)).length,
    ),
  },
  eachHasOwnNames: {
    of: least((own, other, site) => lacking(namesOf(site)(own.claim), ringsOf(other.claim).near).length),
  },
  oneHasOwnNames: {
    of: most((own, other, site) => lacking(namesOf(site)(own.claim), ringsOf(other.claim).all).length),
  },
  namesTheSite: {
    because: "they speak of the site itself",
    saidIf: (sides) => sides === 2,
    of: howMany((claim, site) => speaksOfSite(site)(claim)),
  },
  amongSiblings: { of: howMany(({ siblings }) => siblings) },
  siblingIsNamed: {
    because: SAME_ITEM,
    of: least(({ claim }, other, site) =>
      claim.siblings && markOf(claim).length === 0 ? 0 : coverage(site, markOf(claim), ringsOf(other.claim).near),
    ),
  },
};
