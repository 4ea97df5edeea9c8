import { derived, groupBy } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, literal } from "../../surfaces/json-ld.ts";
import { datesIn, daysBetween, isoDay } from "../kinds/calendar.ts";
import { languageOf } from "../languages/language.ts";
import type { NumberClaim } from "../read/number-claims.ts";
import { fold } from "../text/fold.ts";
import { languageOfDoc, type TextDoc } from "../text/texts.ts";
import { topicsOf } from "../text/topics.ts";
import { type Features, howMany, most } from "./feature.ts";

const OPENING_PASSAGES = 6;
const LONGEST_BYLINE = 80;
const DAYS_A_MONTH = 30;

function typedDays(doc: TextDoc): string[] {
  if (doc.kind !== "page") return [];
  const fields = entitiesIn(doc.html.jsonLd)
    .filter(({ parent }) => !parent)
    .flatMap((entity) => literal(entity, "dateModified") ?? literal(entity, "datePublished") ?? []);
  const spots = [...fields, ...metasNamed(doc.html, "article:published_time"), ...doc.html.times.slice(0, 1)];
  return spots.flatMap(({ value }) => isoDay(value) ?? []);
}

/** The day on which a post says that it was written: in its data, its byline or its address. */
const dayOf = derived((site: Site) =>
  derived((doc: TextDoc): string | undefined => {
    const { passages = [] } = doc.kind === "page" ? doc.html : doc.kind === "markdown" ? doc.markdown : {};
    const shown = passages
      .filter(({ zone }) => zone === "main")
      .slice(0, OPENING_PASSAGES)
      .filter(({ text }) => text.length <= LONGEST_BYLINE)
      .flatMap(({ text }) => datesIn(fold(text), languageOfDoc(site, doc) ?? languageOf("en")));
    const [, year, month = "12"] = /\/(20\d\d)(?:[/-](0\d|1[0-2]))?[/-]/.exec(doc.url) ?? [];
    return typedDays(doc).sort().at(-1) ?? shown[0]?.readings[0] ?? (year && `${year}-${month}-01`);
  }),
);

const newestDayOf = derived((site: Site) => site.pages.flatMap(typedDays).sort().at(-1) ?? "");

const pagesByTopicOf = derived((site: Site) => groupBy(site.pages, (page) => topicsOf(site).ofPage(page).id));

/** A post's copies are as old as its page. */
function dayOfPost({ doc, text: { topic } }: NumberClaim, site: Site): string | undefined {
  return topic.standing === "past" ? dayOf(site)(pagesByTopicOf(site).get(topic.id)?.[0] ?? doc) : undefined;
}

/** How far in the past the two stand. Age is reckoned from the site's own newest date, so no audit depends on the clock. */
export const ageFeatures: Features = {
  inDatedPosts: { of: howMany(dayOfPost) },
  ageOfPost: {
    of: most(({ claim }, _, site) => {
      const day = dayOfPost(claim, site);
      return day && day < newestDayOf(site)
        ? Math.log2(1 + daysBetween(day, newestDayOf(site)) / DAYS_A_MONTH) || 0
        : 0;
    }),
  },
};
