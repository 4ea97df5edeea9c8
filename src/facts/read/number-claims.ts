import { derived, groupBy, memoize } from "../../collections.ts";
import { linkBaseOf } from "../../site/documents.ts";
import type { Site } from "../../site/site.ts";
import { lineAt, type Passage } from "../../surfaces/passage.ts";
import type { Spot } from "../../surfaces/position.ts";
import { sharedWord } from "../../surfaces/sharing.ts";
import { agree } from "./amount.ts";
import { type Claim, cite } from "../claim.ts";
import { fold, plain } from "../text/fold.ts";
import type { Language } from "../languages/language.ts";
import { mayHaveNumeral } from "./numerals.ts";
import { type Reading, readPassage } from "./readings.ts";
import {
  languageAt,
  languageOfText,
  type Stretch,
  stretchesOf,
  type Text,
  type TextDoc,
  textAt,
} from "../text/texts.ts";
import { type Standing, type Topic, topicsOf } from "../text/topics.ts";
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
  siblings: { names: string[] } | undefined;
  /** The JSON-LD field that it was read from. */
  readonly #field: Spot | undefined;
  #scope: string[] | undefined;
  #slot: string | undefined;

  constructor(site: Site, text: Text, reading: Reading, field?: Spot) {
    this.reading = reading;
    this.text = text;
    this.doc = text.doc;
    this.value = reading.value;
    this.topic = topicOf(site, text);
    this.standing =
      reading.aside || text.standing === "past"
        ? "past"
        : this.topic === text.topic
          ? text.standing
          : this.topic.standing;
    this.#field = field;
  }

  get slot(): string {
    return (this.#slot ??= `${wordingOf(this.reading)} ${this.text.passage.column ?? ""}`);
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
      .flatMap((name) => (name && name !== text && sharedWord(plain(name))) || [])
      .slice());
  }
}

/** The nearest words and the label, without the value. */
function wordingOf({ left, right, owner = "" }: Reading): string {
  return `${left.slice(0, 4).reverse().join(" ")} _ ${right.slice(0, 4).join(" ")} in ${owner}`.trimStart();
}

const NONE: Reading[] = [];
const TOO_MANY: Reading[] = [];

export const numberClaimsOf = (site: Site): NumberClaim[] => readingOf(site).claims;

/** The documents with a block of more numbers than are read. */
export const crowdedDocsOf = (site: Site): Set<TextDoc> => readingOf(site).crowded;

const readingOf = derived((site: Site): { claims: NumberClaim[]; crowded: Set<TextDoc>; known: Known } => {
  const crowded = new Set<TextDoc>();
  const claims: NumberClaim[] = [];
  const known: Known = memoize(() => new Map());
  const read = readingOnce(known, site.successor && readingOf(site.successor).known);
  for (const stretch of [...stretchesOf(site).values()].flat()) {
    const numbering = numberingIn(stretch.passages);
    for (const own of stretch.passages) {
      if (own.role === "code" || numbering.has(own)) continue;
      const passage = withUnit(own, stretch);
      const readings = read(passage, stretch);
      if (readings === TOO_MANY) crowded.add(stretch.doc);
      if (readings.length === 0) continue;
      const text = textAt(passage, stretch, own);
      for (const reading of readings) claims.push(new NumberClaim(site, text, reading));
    }
  }
  for (const { text, reading, spot } of typedTexts(site)) claims.push(new NumberClaim(site, text, reading, spot));
  markSiblings(claims);
  return { claims, crowded, known };
});

/** What was read, by its document's language and its text, and the other language that it was tried in. */
type Known = (language: Language) => Map<string, { readings: Reading[]; usual: Language }>;

/** Text that a template repeats is read once, and so is text that a baseline shares with its successor. */
function readingOnce(known: Known, later: Known | undefined): (passage: Passage, stretch: Stretch) => Reading[] {
  return (passage, stretch) => {
    const { text, label, muted } = passage;
    const language = languageAt(passage, stretch);
    const key =
      label || muted ? `${text}\n${label}\n${muted?.map(({ start, end }) => `${start}-${end}`).join()}` : text;
    let read = known(language).get(key);
    if (read) return read.readings;
    const { usual = language } = stretch;
    read = later?.(language).get(key);
    if (read?.usual !== usual) {
      const hasNumeral = mayHaveNumeral(text, language) || (usual !== language && mayHaveNumeral(text, usual));
      if (!hasNumeral || text.includes("{{")) return NONE;
      read = { readings: readPassage(passage, languageOfText(textAt(passage, stretch))) ?? TOO_MANY, usual };
    }
    known(language).set(key, read);
    return read.readings;
  };
}

/** The badges of steps or ranks: bare numbers that count 1, 2, 3 in like places. */
function numberingIn(passages: Passage[]): Set<Passage> {
  const bare = passages.filter(({ text, role }) => text.length <= 2 && role !== "cell" && /^\d+$/.test(text));
  const runs: Passage[][] = [];
  for (const same of groupBy(bare, ({ shape }) => shape).values()) {
    let run: Passage[] = [];
    for (const passage of same) {
      if (Number(passage.text) === 1) runs.push((run = []));
      if (Number(passage.text) === run.length + 1) run.push(passage);
      else run = [];
    }
  }
  return new Set(runs.filter(({ length }) => length >= 3).flat());
}

/** A tile's caption may begin with its unit: "15+" over "Years of experience". The two are then one phrase. */
function withUnit(passage: Passage, stretch: Stretch): Passage {
  const { text, label } = passage;
  return label && /^[\d.,+\s]{1,12}$/.test(text) && unitAfter(fold(label), languageOfText(textAt(passage, stretch)))
    ? { ...passage, text: `${text} ${label}`, label: undefined }
    : passage;
}

function topicOf(site: Site, { doc, passage, topic }: Text): Topic {
  const [card] = passage.cards ?? [];
  const href = passage.link ?? card?.link;
  if (!href) return topic;
  if (doc.kind === "markdown" && /^https?:/.test(href) && !site.addresses.resolve(href, doc.url))
    return { id: href, standing: "page", title: undefined };
  const linked = topicsOf(site).ofLink(href, linkBaseOf(doc));
  // A card that leads to the contact page is not about it, but one that leads to a product or a post is.
  if (!linked || linked.standing === "self") return topic;
  // A button such as "Book now" leads many cards to one page, which is none's subject.
  return passage.link || topicsOf(site).isNamedBy(card?.title ?? "", href, linkBaseOf(doc)) ? linked : topic;
}

/** Past this many, like claims are rows of data, and telling each from the others is not worth the time. */
const MOST_SIBLINGS = 60;

function markSiblings(claims: NumberClaim[]): void {
  const placeOf = ({ text: { passage, topic } }: NumberClaim) => `${topic.id} ${passage.shape || passage.line}`;
  for (const inDoc of groupBy(claims, ({ doc }) => doc).values()) {
    const repeated = [...groupBy(inDoc, subjectKey).values()].filter(({ length }) => length > 1);
    for (const alike of repeated.flatMap((same) => [...groupBy(same, placeOf).values()])) {
      if (alike.length === 1) continue;
      for (const claim of alike) {
        const isData = alike.length > MOST_SIBLINGS;
        const others = isData
          ? []
          : alike.filter(({ reading }) => reading !== claim.reading && !agree(reading.amount, claim.reading.amount));
        if (others.length === 0 && !isData) continue;
        claim.siblings = {
          names: isData ? [] : claim.scope.filter((name) => !others.some(({ scope }) => scope.includes(name))).slice(),
        };
      }
    }
  }
}

export function nounKey({ reading }: NumberClaim): string {
  return reading.nounKey;
}

function subjectKey({ reading }: NumberClaim): string {
  return reading.subjectKey;
}

export function isNumber(claim: Claim): claim is NumberClaim {
  return claim instanceof NumberClaim;
}
