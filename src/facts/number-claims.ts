import { derived, groupBy } from "../collections.ts";
import { linkBaseOf } from "../site/documents.ts";
import type { Site } from "../site/site.ts";
import { agree, amountKey } from "./amount.ts";
import { type Claim, cite } from "./claim.ts";
import { fold } from "./fold.ts";
import { plain } from "./identity.ts";
import { mayHaveNumeral } from "./numerals.ts";
import { type Reading, readPassage } from "./readings.ts";
import { languageOfText, type Text, textsOf } from "./texts.ts";
import { type Standing, type Topic, topicsOf } from "./topics.ts";
import { typedTexts } from "./typed-numbers.ts";
import { unitAfter } from "./units.ts";

export interface NumberClaim extends Claim {
  reading: Reading;
  text: Text;
  standing: Standing;
  /** The page that it is about: the one that its card or entry links to, else its own. */
  topic: Topic;
  /** Names of the row, column, card or section that it sits in, innermost first. */
  scope: string[];
  /** Set when its document gives the same thing other values in like places: what tells it from those siblings. */
  apart?: { names: string[]; byWording: boolean };
}

export const numberClaimsOf = derived((site: Site): NumberClaim[] => {
  // Text that a template repeats is read once.
  const read = new Map<string, Reading[]>();
  const claims: NumberClaim[] = [];
  for (const text of textsOf(site).map(withUnit)) {
    const { passage, language } = text;
    if (passage.role === "code" || passage.text.includes("{{")) continue;
    const key =
      passage.label || passage.muted || language.code !== "en"
        ? [passage.text, language.code, passage.label, passage.muted?.map(({ start }) => start)].join("\n")
        : passage.text;
    let readings = read.get(key);
    if (!readings) {
      const hasNumeral =
        mayHaveNumeral(passage.text, language) ||
        (text.usual !== undefined && text.usual !== language && mayHaveNumeral(passage.text, text.usual));
      readings = hasNumeral ? readPassage(passage, languageOfText(text)) : [];
      read.set(key, readings);
    }
    for (const reading of readings) claims.push(claimOf(site, text, reading));
  }
  for (const { text, reading, spot } of typedTexts(site))
    claims.push({ ...claimOf(site, text, reading), quote: spot.quote, written: spot.value });
  markSiblings(claims);
  return claims;
});

/** A tile's caption may begin with its unit: "15+" over "Years of experience". The two are then one phrase. */
function withUnit(text: Text): Text {
  const { passage } = text;
  if (
    !passage.label ||
    !/^[\d.,+\s]{1,12}$/.test(passage.text) ||
    !unitAfter(fold(passage.label), languageOfText(text))
  )
    return text;
  return { ...text, passage: { ...passage, text: `${passage.text} ${passage.label}`, label: undefined } };
}

function claimOf(site: Site, text: Text, reading: Reading): NumberClaim {
  const { doc, passage } = text;
  const href = passage.link ?? passage.cards?.[0]?.link;
  const linked = href ? topicsOf(site).ofLink(href, linkBaseOf(doc)) : undefined;
  const leaves =
    href !== undefined && /^https?:/.test(href) && doc.kind === "markdown" && !site.addresses.resolve(href, doc.url);
  // A card that leads to the contact page is not about it, but one that leads to a product or a post is.
  const topic = leaves
    ? { id: href, standing: "page" as const, title: undefined }
    : linked && linked.standing !== "self"
      ? linked
      : text.topic;
  const names = [
    reading.owner,
    passage.column,
    ...(passage.cards ?? []).map(({ title }) => title),
    passage.headings.at(-1),
  ];
  const { dimension, amount, subject, left, right } = reading;
  return {
    kind: "number",
    doc,
    ...cite(passage, reading.start, reading.end),
    value: `${amountKey(amount)} ${dimension}`.trim(),
    subject: subject.name,
    slot: [
      ...left.slice(0, 4).reverse(),
      "_",
      ...right.slice(0, 4),
      "in",
      reading.owner ?? "",
      passage.column ?? "",
    ].join(" "),
    reading,
    text,
    standing:
      reading.unreal || text.standing === "past" ? "past" : topic === text.topic ? text.standing : topic.standing,
    topic,
    scope: names.flatMap((name) => (name && name !== passage.text && plain(name)) || []),
  };
}

/** Past this many, like claims are rows of data, and telling each from the others is not worth the time. */
const MOST_SIBLINGS = 60;

function markSiblings(claims: NumberClaim[]): void {
  const placeOf = ({ text: { passage, topic } }: NumberClaim) => `${topic.id} ${passage.shape || passage.line}`;
  for (const inDoc of groupBy(claims, ({ doc }) => doc).values()) {
    for (const alike of groupBy(inDoc, (claim) => `${placeOf(claim)} ${subjectKey(claim)}`).values()) {
      for (const claim of alike) {
        const isData = alike.length > MOST_SIBLINGS;
        const others = isData ? [] : alike.filter(({ reading }) => !agree(reading.amount, claim.reading.amount));
        if (others.length === 0 && !isData) continue;
        claim.apart = {
          names: isData ? [] : claim.scope.filter((name) => !others.some(({ scope }) => scope.includes(name))),
          byWording: !isData && !others.some(({ slot }) => slot === claim.slot),
        };
      }
    }
  }
}

export function nounKey({ reading: { dimension, subject } }: NumberClaim): string {
  return `${dimension}|${subject.head}`;
}

export function subjectKey(claim: NumberClaim): string {
  return `${nounKey(claim)}|${claim.reading.subject.modifiers.join()}`;
}
