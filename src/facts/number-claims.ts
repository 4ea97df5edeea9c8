import { derived, groupBy } from "../collections.ts";
import { linkBaseOf } from "../site/documents.ts";
import type { Site } from "../site/site.ts";
import { lineAt } from "../surfaces/passage.ts";
import type { Spot } from "../surfaces/position.ts";
import { shared } from "../surfaces/sharing.ts";
import { agree } from "./amount.ts";
import { type Claim, cite } from "./claim.ts";
import { fold } from "./fold.ts";
import { plain } from "./identity.ts";
import { mayHaveNumeral } from "./numerals.ts";
import { type Reading, readPassage } from "./readings.ts";
import { languageOfText, type Text, type TextDoc, textsOf } from "./texts.ts";
import { type Standing, type Topic, topicsOf } from "./topics.ts";
import { typedTexts } from "./typed-numbers.ts";
import { unitAfter } from "./units.ts";

/** Most claims are never shown, so what only a report needs is worked out when it is asked for. */
export class NumberClaim implements Claim {
  readonly kind = "number";
  readonly reading: Reading;
  readonly text: Text;
  readonly doc: TextDoc;
  readonly value: string;
  readonly standing: Standing;
  /** The page that it is about: the one that its card or entry links to, else its own. */
  readonly topic: Topic;
  /** Set when its document gives the same thing other values in like places: what tells it from those siblings. */
  apart: { names: string[]; byWording: boolean } | undefined;
  /** The JSON-LD field that it was read from. */
  readonly #field: Spot | undefined;
  #scope: string[] | undefined;

  constructor(site: Site, text: Text, reading: Reading, field?: Spot) {
    this.reading = reading;
    this.text = text;
    this.doc = text.doc;
    this.value = reading.value;
    this.topic = topicOf(site, text);
    this.standing =
      reading.unreal || text.standing === "past"
        ? "past"
        : this.topic === text.topic
          ? text.standing
          : this.topic.standing;
    this.#field = field;
  }

  get slot(): string {
    return `${this.reading.wording} ${this.text.passage.column ?? ""}`;
  }

  get subject(): string {
    return this.reading.subject.name;
  }

  get written(): string {
    return this.#field?.value ?? this.reading.written;
  }

  get line(): number {
    return lineAt(this.text.passage, this.reading.start);
  }

  get quote(): string {
    return this.#field?.quote ?? cite(this.text.passage, this.reading.start, this.reading.end).quote;
  }

  /** Names of the row, column, card or section that it sits in, innermost first. */
  get scope(): string[] {
    const { column, cards = [], headings, text } = this.text.passage;
    return (this.#scope ??= [this.reading.owner, column, ...cards.map(({ title }) => title), headings.at(-1)]
      .flatMap((name) => (name && name !== text && shared(plain(name))) || [])
      .slice());
  }
}

const TOO_MANY: Reading[] = [];

export const numberClaimsOf = (site: Site): NumberClaim[] => readingOf(site).claims;

/** The documents with a block of more numbers than are read. */
export const crowdedDocsOf = (site: Site): Set<TextDoc> => readingOf(site).crowded;

const readingOf = derived((site: Site) => {
  const crowded = new Set<TextDoc>();
  // Text that a template repeats is read once.
  const read = new Map<string, Reading[]>();
  const claims: NumberClaim[] = [];
  for (const own of textsOf(site)) {
    const text = withUnit(own);
    const { passage, language } = text;
    if (passage.role === "code" || passage.text.includes("{{")) continue;
    const hasNumeral =
      mayHaveNumeral(passage.text, language) ||
      (text.usual !== undefined && text.usual !== language && mayHaveNumeral(passage.text, text.usual));
    if (!hasNumeral) continue;
    const key =
      passage.label || passage.muted || language.code !== "en"
        ? [passage.text, language.code, passage.label, passage.muted?.map(({ start, end }) => `${start}-${end}`)].join(
            "\n",
          )
        : passage.text;
    let readings = read.get(key);
    if (!readings) {
      readings = readPassage(passage, languageOfText(text)) ?? TOO_MANY;
      read.set(key, readings);
    }
    if (readings === TOO_MANY) crowded.add(text.doc);
    for (const reading of readings) claims.push(new NumberClaim(site, text, reading));
  }
  for (const { text, reading, spot } of typedTexts(site)) claims.push(new NumberClaim(site, text, reading, spot));
  markSiblings(claims);
  return { claims, crowded };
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

function topicOf(site: Site, { doc, passage, topic }: Text): Topic {
  const href = passage.link ?? passage.cards?.[0]?.link;
  if (!href) return topic;
  if (doc.kind === "markdown" && /^https?:/.test(href) && !site.addresses.resolve(href, doc.url))
    return { id: href, standing: "page", title: undefined };
  const linked = topicsOf(site).ofLink(href, linkBaseOf(doc));
  // A card that leads to the contact page is not about it, but one that leads to a product or a post is.
  return linked && linked.standing !== "self" ? linked : topic;
}

/** Past this many, like claims are rows of data, and telling each from the others is not worth the time. */
const MOST_SIBLINGS = 60;

function markSiblings(claims: NumberClaim[]): void {
  const placeOf = ({ text: { passage, topic } }: NumberClaim) => `${topic.id} ${passage.shape || passage.line}`;
  for (const inDoc of groupBy(claims, ({ doc }) => doc).values()) {
    for (const alike of groupBy(inDoc, (claim) => `${placeOf(claim)} ${subjectKey(claim)}`).values()) {
      if (alike.length === 1) continue;
      for (const claim of alike) {
        const isData = alike.length > MOST_SIBLINGS;
        const others = isData ? [] : alike.filter(({ reading }) => !agree(reading.amount, claim.reading.amount));
        if (others.length === 0 && !isData) continue;
        claim.apart = {
          names: isData ? [] : claim.scope.filter((name) => !others.some(({ scope }) => scope.includes(name))).slice(),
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
