import { derived, groupBy, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { entitiesIn, isArticle, literal } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { datesIn, daysBetween, isoDay } from "./calendar.ts";
import { cite, type Claim, type Conflict, type Survey } from "../claim.ts";
import { mentionsOf } from "../text/entities.ts";
import { fold, plain } from "../text/fold.ts";
import { inAnyLanguage } from "../languages/language.ts";
import {
  asProse,
  disputed,
  hasDetail,
  type Listed,
  ownEntitiesOf,
  ownProseOf,
  type Prose,
  settingOf,
  typedClaim,
} from "./listings.ts";
import { namesSite } from "../text/names.ts";
import { languageOfText, textsIn, textsOf } from "../text/texts.ts";
import { topicsOf } from "../text/topics.ts";

/** A day, and whether a time zone could move it by one. */
type Day = Listed & { readings: string[]; timed: boolean };

const FOUNDED = inAnyLanguage("founded");
const YEAR = "(?<!\\d)(?:1[6-9]|20)\\d\\d(?!\\d)";
const FOUNDING = new RegExp(
  `${FOUNDED}[^\\d.;。]{0,28}?(${YEAR})|(${YEAR})(?:年[\\d月日]{0,6}[にの]?| (?:[a-z]+ ){0,3}|\\s)${FOUNDED}`,
  "d",
);
const PUBLISHED = new RegExp(`${inAnyLanguage("published")}[^\\d]{0,8}$`);

export const datesOf = derived((site: Site): Survey => {
  const founding = foundingClaims(site);
  const conflicts: Conflict[] = [];
  const add = (claims: Claim[], key: string, why: string) => {
    if (claims[0]) conflicts.push({ kind: "date", subject: claims[0].subject, key, why, weak: false, claims });
  };
  add(
    disputed(founding, (a, b) => a.value === b.value),
    "founded",
    "each says when the site's own organisation was founded",
  );
  const published = publicationClaims(site);
  for (const [key, days] of published)
    add(apart(days), `published ${key}`, "each says when the same page was published");
  const events = eventClaims(site);
  for (const [key, days] of events) add(apart(days), `event ${key}`, "each gives the date of the event of that name");
  return { claims: [...founding, ...[...events.values()].flat()].filter(({ own }) => own), conflicts };
});

function sameDay(a: Day, b: Day): boolean {
  return a.readings.some((left) =>
    b.readings.some((right) => daysBetween(left, right) <= (a.timed || b.timed ? 1 : 0)),
  );
}

/** All the claims, if some source has no day in common with another. */
function apart(days: Day[]): Day[] {
  const sources = [...groupBy(days, ({ doc, slot }) => `${doc.url} ${slot}`).values()].slice(0, 40);
  return sources.some((a) => sources.some((b) => !a.some((left) => b.some((right) => sameDay(left, right)))))
    ? days
    : [];
}

function typedDay(subject: string, doc: Claim["doc"], spot: Spot | undefined, slot: string): Day[] {
  const day = spot && isoDay(spot.value);
  return spot && day
    ? [{ ...typedClaim("date", subject, doc, spot, day), slot, readings: [day], timed: spot.value.length > 10 }]
    : [];
}

function writtenDays(subject: string, text: Prose, slot: string): (Day & { lead: string })[] {
  return datesIn(text.folded, languageOfText(text)).map(({ start, end, readings }) => ({
    kind: "date",
    doc: text.doc,
    ...cite(text.passage, start, end),
    value: readings[0] ?? "",
    subject,
    slot,
    part: "body",
    own: true,
    readings,
    timed: false,
    lead: `${fold(text.passage.label ?? "")} ${text.folded.slice(0, start)}`,
  }));
}

function foundingClaims(site: Site): Listed[] {
  const subject = "the founding year";
  const typed = ownEntitiesOf(site).flatMap(({ doc, entity }) =>
    (entity.literals.get("foundingDate") ?? []).map((spot) =>
      typedClaim("date", subject, doc, spot, spot.value.slice(0, 4)),
    ),
  );
  const written = ownProseOf(site).flatMap((text): Listed[] => {
    const { passage } = text;
    const label = passage.text.length < 20 && passage.label ? `${fold(passage.label)} ` : "";
    const match = FOUNDING.exec(label + text.folded);
    const [start = -1, end = 0] = (match?.indices?.[1] ?? match?.indices?.[2] ?? []).map(
      (offset) => offset - label.length,
    );
    if (start < 0) return [];
    const sentence =
      passage.text
        .slice(0, start)
        .split(/[.!?。]\s?/)
        .at(-1) ?? "";
    // Another name in the sentence may be the one that was founded.
    const speaksOfOther =
      /\s\p{Lu}/u.test(sentence.replace(/\b(?:in|im) .*/, "")) &&
      !namesSite(site, sentence) &&
      !languageOfText(text).has("we", fold(sentence));
    const setting = settingOf(text);
    return [
      {
        kind: "date",
        doc: text.doc,
        ...cite(passage, start, end),
        value: text.folded.slice(start, end),
        subject,
        slot: "founded",
        part: text.entity ? "body" : setting.part,
        own: !speaksOfOther,
      },
    ];
  });
  return [...typed, ...written];
}

/** By page, with its twin. A translation is published on a day of its own. */
function publicationClaims(site: Site): Map<string, Day[]> {
  const topics = topicsOf(site);
  const subject = "the publication date";
  const days = site.pages.flatMap((page) => {
    const articles = entitiesIn(page.html.jsonLd).filter((entity) => !entity.parent && isArticle(entity));
    const typed =
      articles.length === 1
        ? articles.flatMap((article) => typedDay(subject, page, literal(article, "datePublished"), "data"))
        : [];
    return [...typed, ...typedDay(subject, page, metasNamed(page.html, "article:published_time")[0], "meta")].map(
      (day) => ({ page, day }),
    );
  });
  const dated = new Set(days.map(({ page }) => page));
  for (const file of site.markdown) {
    const page = topics.pageOf(file);
    const field = ["date", "published", "pubdate", "datepublished"].flatMap(
      (key) => file.markdown.frontMatter.get(key) ?? [],
    )[0];
    if (page) days.push(...typedDay(subject, file, field, "front matter").map((day) => ({ page, day })));
  }
  for (const doc of [...site.pages, ...site.markdown]) {
    const page = doc.kind === "markdown" ? topics.pageOf(doc) : doc;
    if (!page || !dated.has(page)) continue;
    const bylines = textsIn(
      site,
      doc,
      (passage, { entity }) =>
        !entity && passage.text.length <= 120 && !passage.dated && !passage.link && hasDetail(passage),
    );
    for (const day of bylines.flatMap((text) => writtenDays(subject, asProse(text), "text")))
      if (PUBLISHED.test(day.lead) && day.lead.length < 60) days.push({ page, day });
  }
  return new Map(
    [...groupBy(days, ({ page }) => page)].map(([page, own]) => [
      `${topics.ofPage(page).id} ${page.html.lang?.value ?? ""}`,
      own.map(({ day }) => day),
    ]),
  );
}

/** By name, for events that happen once. */
function eventClaims(site: Site): Map<string, Day[]> {
  const events = mentionsOf(site).filter(
    ({ entity }) =>
      entity.types.some((type) => /Event$|^Festival$/.test(type)) &&
      entity.literals.has("startDate") &&
      entity.literals.has("name"),
  );
  const byName = [...groupBy(events, ({ entity }) => plain(literal(entity, "name")?.value ?? ""))].slice(0, 200);
  const dated =
    byName.length > 0
      ? textsOf(site, (passage, { entity }) => !entity && hasDetail(passage))
          .map(asProse)
          .filter(({ folded, standing }) => standing !== "past" && /\d{4}/.test(folded))
      : [];
  const wordsIn = derived(
    ({ passage }: Prose) =>
      [
        plain(passage.text),
        plain(passage.label ?? passage.cards?.[0]?.title ?? passage.headings.at(-1) ?? ""),
      ] as const,
  );
  return new Map(
    byName.flatMap(([name, mentions]): [string, Day[]][] => {
      const subject = `the date of ${literal(mentions[0].entity, "name")?.value}`;
      const typed = mentions.flatMap(({ doc, entity }) =>
        ["startDate", "endDate"].flatMap((property) =>
          typedDay(subject, doc, literal(entity, property), `event ${name} data`),
        ),
      );
      const starts = unique(mentions.map(({ entity }) => literal(entity, "startDate")?.value.slice(0, 10)));
      const recurs =
        starts.length > 1 &&
        (starts.length > 2 ||
          unique(mentions.map(({ doc }) => doc)).length < mentions.length ||
          mentions.every(({ doc }) => doc.kind === "page" && topicsOf(site).ofPage(doc).standing !== "self"));
      if (recurs || name.length < 6) return [];
      const written = dated.filter(
        (text) => wordsIn(text)[0].includes(name) || (wordsIn(text)[1] === name && text.folded.length < 60),
      );
      // A date is the event's when it follows the name closely, and is not a deadline or the like further on.
      const near = written.flatMap((text) =>
        writtenDays(subject, text, `event ${name}`).filter(
          ({ lead }) => (plain(lead).split(name).at(-1) ?? "").length <= 24,
        ),
      );
      // An event's own time is local, so its day is the one that people write.
      return [[name, [...typed.map((day) => ({ ...day, timed: day.written.endsWith("Z") })), ...near]]];
    }),
  );
}
