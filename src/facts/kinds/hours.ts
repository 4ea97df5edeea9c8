import { derived, groupBy, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import { type Entity, literal } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { clip } from "../../wording.ts";
import { cite, type Survey } from "../claim.ts";
import { fold } from "../text/fold.ts";
import { detectLanguage } from "../languages/language.ts";
import { datesIn } from "./calendar.ts";
import { type Listed, listingsOf, ownEntitiesOf, settingOf, typedClaim } from "./listings.ts";
import { clock, dayRange, type Schedule, schedulesIn, WEEK } from "./schedule.ts";
import { ownTextsOf, type Text } from "../text/texts.ts";

interface Hours extends Listed, Pick<Schedule, "days" | "spans"> {
  /** Said with a date or a price, or with no days in running text. It may then be the hours of a trip or of a help desk. */
  inPassing?: boolean;
}

const SUBJECT = "the opening hours";
const DAY_CODES = ["mo", "tu", "we", "th", "fr", "sa", "su"];
const MOST_LISTINGS = 60;
const LONGEST_NOTICE = 80;

const valueOf = (spans: Schedule["spans"]) => spans.map((span) => span.join("-")).join() || "closed";

export const hoursOf = derived((site: Site): Survey => {
  const typed = ownEntitiesOf(site).flatMap(({ doc, entity }) =>
    typedSchedules(entity).map(
      ({ spot, days, spans }): Hours => ({
        ...typedClaim("hours", SUBJECT, doc, spot, valueOf(spans)),
        slot: `hours data ${days.join()}`,
        days,
        spans,
      }),
    ),
  );
  const texts = ownTextsOf(site).filter(({ passage }) => passage.role !== "code" && passage.text.length < 400);
  const claims = [...typed, ...texts.flatMap((text, index) => hoursIn(text, texts[index - 1]))];
  const firm = disputedHours(claims.filter(({ inPassing }) => !inPassing));
  const weak = firm.length === 0;
  const disputed = weak
    ? disputedHours(claims)
    : [...firm, ...claims.filter(({ inPassing, value }) => inPassing && firm.some((hours) => hours.value === value))];
  const why = "each gives the site's own hours for the same day";
  return {
    claims,
    conflicts:
      disputed.length > 0 ? [{ kind: "hours", subject: SUBJECT, key: "hours", why, weak, claims: disputed }] : [],
  };
});

function disputedHours(claims: Hours[]): Hours[] {
  const signature = (listing: Hours[]) => listing.map(({ days, value }) => `${days.join()} ${value}`).join();
  const kinds = [...groupBy(listingsOf(claims), signature).values()].slice(0, MOST_LISTINGS);
  return kinds.flatMap((same) => {
    const positions = unique(kinds.flatMap(([other]) => differing(same[0], other))).map((claim) =>
      same[0].indexOf(claim),
    );
    return same.flatMap((listing) => listing.filter((_, position) => positions.includes(position)));
  });
}

/** The statements of `own` that `other` contradicts for some day. */
function differing(own: Hours[], other: Hours[]): Hours[] {
  const on = (listing: Hours[], day: number) => listing.filter(({ days }) => days.includes(day));
  const undated = (listing: Hours[]) => listing.every(({ days }) => days.length === 0);
  if (undated(own) || undated(other)) {
    const fits = WEEK.some((day) =>
      overlap(undated(own) ? own : on(own, day), undated(other) ? other : on(other, day)),
    );
    const hasData = own[0]?.part === "data" || other[0]?.part === "data" || (undated(own) && undated(other));
    return fits || !hasData || [own, other].some((listing) => listing.every(({ spans }) => spans.length === 0))
      ? []
      : own.filter(({ spans }) => spans.length > 0);
  }
  // "Daily 9-17" beside "closed on Mondays" is open on the other days.
  return WEEK.flatMap((day) =>
    on(other, day).length > 0 && !overlap(on(own, day), on(other, day)) ? on(own, day) : [],
  );
}

/** Two accounts of a day agree when they share a statement, or open and close together but for a break. */
function overlap(a: Hours[], b: Hours[]): boolean {
  const forms = (day: Hours[]) => {
    const spans = day.flatMap((hours) => hours.spans);
    return [...day.map(({ value }) => value), valueOf(spans), `${spans[0]?.[0]}-${spans.at(-1)?.[1]}`];
  };
  return (
    a.length > 0 &&
    b.length > 0 &&
    forms(a).some((form) => !form.startsWith("undefined") && form !== "" && forms(b).includes(form))
  );
}

function hoursIn(text: Text, previous: Text | undefined): Hours[] {
  const { passage, doc } = text;
  const whole = fold(passage.text);
  const isTimed = /\d\D{0,8}[-–—~〜]\D?\d|\d\D{0,6} \p{L}[\p{L} ]{0,8} \d|\d[:.h時时点點]\D{0,4}\d/u.test(whole);
  if (passage.muted?.some(({ why }) => why === "ignored") || (!isTimed && !text.language.has("closed", whole)))
    return [];
  // The days may stand in the row's first cell, or in the element before.
  const neighbour =
    previous?.doc === doc && previous.passage.text.length < 30 && !/\d/.test(previous.passage.text)
      ? previous.passage.text
      : "";
  const caption = fold(passage.label ?? neighbour);
  const language = detectLanguage(`${caption} ${whole}`, text.language, text.usual);
  // What follows "Kitchen" or "Holidays" on the same line is not the regular hours.
  const [own = ""] = whole.split(new RegExp(language.source("otherHours")), 1);
  const setting = `${fold(passage.headings.at(-1) ?? "")} ${caption} ${own} ${fold(passage.column ?? "")}`;
  if (language.has("otherHours", setting) || /^\s?\)/.test(whole.slice(own.length).replace(/^\p{L}+/u, ""))) return [];
  // "5 hours" is how long something takes.
  const isOpening = language.has("open", setting.replace(/(?<![\d:.–-])\d\d?[ -]hours\b/g, ""));
  const isOfOneOffer = /\p{Sc}/u.test(own) || datesIn(own, language).length > 0;
  const startsWithDay = schedulesIn(own, language)[0]?.days.length;
  const prefix = startsWithDay ? "" : `${caption} `;
  return schedulesIn(prefix + own, language).flatMap(({ days, spans, start, end }): Hours[] => {
    if (end <= prefix.length || (!isOpening && (days.length === 0 || (passage.zone !== "footer" && own.length > 60))))
      return [];
    const cited = cite(passage, Math.max(0, start - prefix.length), end - prefix.length);
    const { part, own: isOwn } = settingOf(text);
    return [
      {
        kind: "hours",
        doc,
        ...cited,
        value: valueOf(spans),
        subject: SUBJECT,
        slot: `hours ${part} ${days.join()}`,
        part: text.entity ? "body" : part,
        own: isOwn,
        days,
        spans,
        inPassing:
          isOfOneOffer ||
          (days.length === 0 && own.length > LONGEST_NOTICE && passage.zone !== "footer" && start > prefix.length + 30),
      },
    ];
  });
}

function typedSchedules(entity: Entity): (Pick<Schedule, "days" | "spans"> & { spot: Spot })[] {
  const dayOf = (name: string) => DAY_CODES.indexOf(name.replace(/^.*\//, "").slice(0, 2).toLowerCase());
  const spansIn = (text: string) =>
    [...text.matchAll(/(\d\d?):(\d\d)(?::\d\d)?\S*?\s?[-–]\s?(\d\d?):(\d\d)/g)].map(
      ([, a, b, c, d]): [number, number] => [clock(Number(a), Number(b)), clock(Number(c), Number(d))],
    );
  const short = (entity.literals.get("openingHours") ?? []).flatMap((spot) =>
    [...spot.value.matchAll(/([A-Za-z][A-Za-z, -]*)(\d[\d:, –-]*)/g)].map(([, names = "", times = ""]) => {
      const ranges = [...names.matchAll(/([A-Za-z]+)(?:\s?-\s?([A-Za-z]+))?/g)].map(
        ([, first = "", last = first]) => [dayOf(first), dayOf(last)] as const,
      );
      return {
        spot,
        days: ranges.flatMap(([first, last]) => (first < 0 || last < 0 ? [] : dayRange(first, last))),
        spans: spansIn(times),
      };
    }),
  );
  const long = (entity.children.get("openingHoursSpecification") ?? []).flatMap((specification) => {
    const [opens, closes] = [literal(specification, "opens"), literal(specification, "closes")];
    const names = specification.literals.get("dayOfWeek")?.map(({ value }) => value.replace(/^.*\//, "")) ?? [];
    if (!opens || !closes || specification.literals.has("validFrom")) return [];
    const value = `${opens.value}-${closes.value}`;
    const spot = {
      value,
      line: opens.line,
      quote: clip(`${names.map((name) => name.slice(0, 3)).join(", ")}: ${opens.quote}, ${closes.quote}`),
    };
    return {
      spot,
      days: names.map(dayOf).filter((day) => day >= 0),
      spans: opens.value === closes.value ? [] : spansIn(value),
    };
  });
  return [...short.filter(({ spans }) => spans.length > 0), ...long].filter(({ days }) => days.length > 0);
}
