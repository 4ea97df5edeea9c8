import { derived } from "../collections.ts";
import type { Site } from "../site/site.ts";
import { isRoundingOf, ratio } from "./read/amount.ts";
import type { NumberClaim } from "./read/number-claims.ts";
import type { Reading } from "./read/readings.ts";
import { type Scopes, scopesOf } from "./scopes.ts";
import { LLMS_TOPIC } from "./text/topics.ts";
import { isMoney } from "./read/units.ts";
import { compareSets, type Likeness, leadsDiverge, likeness, type Overlap } from "./wording.ts";

/** The evidence that two claims state one fact. */
export interface Match {
  weak: boolean;
  why: string;
}

/** What two claims have in common, worked out once for the tests that follow. */
interface Pair {
  a: NumberClaim;
  b: NumberClaim;
  x: Reading;
  y: Reading;
  /** How their modifiers compare, when they have the same noun. */
  nouns: Overlap | undefined;
  words: Likeness;
  /** The larger value over the smaller. */
  gap: number;
  /** How many of the two stand where the site describes itself. */
  selves: number;
  /** They are about one page: its text, its head, its JSON-LD, its twin or a translation. */
  copies: boolean;
}

const strong = (why: string): Match => ({ weak: false, why });
const weak = (why: string): Match => ({ weak: true, why });

const SAME_WORDS = "the words around them are the same";
const SAME_SUBJECT = "they count the same thing where the site describes itself";

/** Counts that drift stay close. This only ever adds to other evidence: real gaps of 4 against 14 occur. */
const CLOSE = 1.5;
const PLAUSIBLE = 5;

/** Judges whether two claims of one site are about one fact, whatever their values. */
class Matcher {
  readonly #scopes: Scopes;

  constructor(site: Site) {
    this.#scopes = scopesOf(site);
  }

  match(a: NumberClaim, b: NumberClaim): Match | undefined {
    const pair = this.#pair(a, b);
    if (!pair) return undefined;
    if (a.standing === "past" || b.standing === "past")
      return isCopy(pair) && [a, b].some(({ doc }) => doc.kind === "markdown")
        ? strong("one is a copy of the other's sentence")
        : undefined;
    const scopes = this.#scopes;
    if (scopes.isScoped(a) || scopes.isScoped(b)) return this.#withinScope(pair);
    if (pair.selves === 0 && !pair.copies) return undefined;
    if (pair.x.owner && pair.y.owner && a.scope[0] !== b.scope[0] && pair.words.weight < 4) return undefined;
    const isTotal = pair.gap <= 1.1 && pair.x.amount.value >= 200 && !pair.x.dimension;
    if ((scopes.isProperty(a) || scopes.isProperty(b)) && !isTotal) {
      const isRepeated =
        pair.words.alignment === "same" && pair.words.weight >= (pair.copies && a.topic.standing === "page" ? 1.5 : 4);
      const isQuoted = pair.words.alignment === "aligned" && pair.copies && pair.words.weight >= 4;
      return (isRepeated || isQuoted) && !scopes.wordingVariesByPage(a) ? strong(SAME_WORDS) : undefined;
    }
    const worded = this.#byWording(pair);
    if (worded) return worded;
    const match = this.#bySubject(pair);
    return match && pair.gap > CLOSE && !areTwoAccounts(pair) ? weak(match.why) : match;
  }

  /** Whether a claim with one of a known fact's values restates it. The shared value is evidence too, so less else is needed. */
  restates(known: NumberClaim, other: NumberClaim): boolean {
    const [x, y] = [known.reading, other.reading];
    const scopes = this.#scopes;
    if (
      other.standing === "past" ||
      y.partial ||
      x.per !== y.per ||
      !x.subject.head ||
      x.subject.head !== y.subject.head
    )
      return false;
    if (scopes.isScoped(known) || scopes.isProperty(known)) return false;
    if (x.amount.value < 10 && (scopes.isScoped(other) || other.standing !== "self")) return false;
    return x.language !== y.language || compareSets(x.subject.modifiers, y.subject.modifiers) !== "apart";
  }

  /** Whether nothing shows two claims to be about different things, such as two plans or two products. */
  mayShare(a: NumberClaim, b: NumberClaim): boolean {
    if (!areComparable(a, b) || b.reading.partial) return false;
    const isTemplate = a.standing === "page" && b.standing === "page" && a.topic.id !== b.topic.id;
    if (a.text.passage.shape === b.text.passage.shape && (a.doc === b.doc ? Boolean(a.apart ?? b.apart) : isTemplate))
      return false;
    const needsScope = isMoney(a.reading.dimension) || Boolean(a.apart && b.apart) || this.#scopes.isProperty(a);
    return !needsScope || Boolean(this.#scopes.shared(a, b) ?? this.#scopes.shared(b, a));
  }

  /** Undefined when something shows that they are about different things. */
  #pair(a: NumberClaim, b: NumberClaim): Pair | undefined {
    const [x, y] = [a.reading, b.reading];
    if (!areComparable(a, b)) return undefined;
    // The same words may have been read in two languages, and give two heads.
    const areSameWords =
      x.language !== y.language && x.right.length > 0 && x.right.slice(0, 3).join() === y.right.slice(0, 3).join();
    if (x.subject.head && y.subject.head && x.subject.head !== y.subject.head && !areSameWords) return undefined;
    const nouns = areSameWords
      ? "same"
      : x.subject.head && y.subject.head
        ? compareSets(x.subject.modifiers, y.subject.modifiers)
        : undefined;
    const [ours, theirs] = [this.#scopes.names(a), this.#scopes.names(b)];
    if (nouns === "apart" || (ours.length > 0 && theirs.length > 0 && !ours.some((name) => theirs.includes(name))))
      return undefined;
    // A label is chosen to tell its row from the others, so a word more makes it another.
    if (x.labelled && y.labelled && nouns !== "same") return undefined;
    // So does a word more in a like place of one page.
    if (nouns === "within" && a.doc === b.doc && a.text.passage.shape === b.text.passage.shape && a.text.passage.cards)
      return undefined;
    // "5 models, 2 local models among them" says both on purpose.
    if (standsBeside(x, y) || standsBeside(y, x)) return undefined;
    if (isField(a) && isField(b) && a.scope[0] !== b.scope[0]) return undefined;

    const words = likeness(x, y);
    // Each list has its own number of steps, and each article its own reading time.
    if (x.subject.head === "step" && words.alignment !== "same") return undefined;
    if (x.subject.head === "reading" && x.dimension === "time") return undefined;
    const selves = Number(a.standing === "self") + Number(b.standing === "self");
    // "Explore 12 routes" and "Browse 14 routes" differ in a word, and still both sum up the site.
    if (words.alignment === "parallel" && !(nouns === "same" && selves === 2 && x.left.length <= 2)) return undefined;
    const copies =
      a.topic.id === b.topic.id && (a.doc !== b.doc || a.text.passage.shape <= 0 || b.text.passage.shape <= 0);
    return { a, b, x, y, nouns, words, gap: ratio(x.amount, y.amount), selves, copies };
  }

  #byWording({ a, b, x, y, nouns, words, gap, selves, copies }: Pair): Match | undefined {
    const isWhole = words.alignment === "same" && words.weight >= (copies ? 1.5 : 3);
    if (!isWhole && (words.alignment !== "aligned" || x.partial || y.partial)) return undefined;
    if ((!nouns && !x.dimension && words.weight < 4) || (isMoney(x.dimension) && !isWhole && (x.runsOn || y.runsOn)))
      return undefined;
    if (!copies && selves < 2 && (this.#scopes.wordingVariesByPage(a) || this.#scopes.wordingVariesByPage(b)))
      return undefined;
    // "… takes 3 days" and "… involves 5 steps" end many sentences about many things.
    const isStock =
      (x.dimension === "time" || Math.max(x.amount.value, y.amount.value) <= 10) && !isWhole && leadsDiverge(x, y);
    return isStock || gap > PLAUSIBLE * (isWhole ? 2 : 1) ? weak(SAME_WORDS) : strong(SAME_WORDS);
  }

  #bySubject(pair: Pair): Match | undefined {
    const { a, b, x, y, nouns, gap, selves, copies } = pair;
    if (
      !nouns ||
      !x.language.known ||
      !y.language.known ||
      x.partial ||
      y.partial ||
      x.per !== y.per ||
      isMoney(x.dimension)
    )
      return undefined;
    const isHome = selves === 2 || copies;
    if (
      x.language !== y.language &&
      isHome &&
      !x.labelled &&
      !y.labelled &&
      x.names.some((name) => y.names.includes(name))
    ) {
      return strong("they count the same thing beside the same name, in two languages");
    }
    const isSmall =
      !x.dimension && (Math.max(x.amount.value, y.amount.value) < 4 || Math.min(x.amount.value, y.amount.value) < 2);
    const isRounded =
      gap > 1 && isRoundingOf(x.amount, y.amount) && (x.amount.bound !== "exact" || y.amount.bound !== "exact");
    if (isSmall || isRounded) return undefined;
    if (isField(a) || isField(b))
      return isHome && nouns === "same" ? strong("the text states what a JSON-LD field does") : undefined;
    if (x.labelled && y.labelled && nouns === "same" && isHome && x.language === y.language)
      return strong("they have the same label");

    const modifiers = Math.min(x.subject.modifiers.length, y.subject.modifiers.length);
    const varies = this.#scopes.variesByPage(a) || this.#scopes.variesByPage(b);
    if (nouns !== "same" || modifiers === 0) return this.#byNoun(pair, modifiers, varies);
    if (isBenchmark(x) && gap > CLOSE) return weak(SAME_SUBJECT);
    if (isHome) return gap <= PLAUSIBLE || modifiers > 1 ? strong(SAME_SUBJECT) : weak(SAME_SUBJECT);
    if (varies && gap > CLOSE) return undefined;
    return (gap <= CLOSE || (gap <= PLAUSIBLE && (modifiers > 1 || x.dimension)) ? strong : weak)(
      "they count the same thing in the same words",
    );
  }

  /** A bare noun says little, so it takes a summary of the site on both sides, or values too close for chance. */
  #byNoun({ a, b, x, y, nouns, gap, selves }: Pair, modifiers: number, varies: boolean): Match | undefined {
    const same = nouns === "same";
    if ((x.dimension && modifiers === 0 && !same) || x.spelled || y.spelled) return undefined;
    if (selves < 2 || [a, b].some(({ doc }) => doc.url.includes("-full."))) {
      const least = Math.min(x.amount.value, y.amount.value);
      if (gap > 1.2 || least < 20 || varies || x.dimension) return undefined;
      return (modifiers > 0 || (same && (least >= 200 || selves === 2)) ? strong : weak)(
        "they count the same thing and are close",
      );
    }
    if (isBenchmark(x)) return gap <= CLOSE ? weak(SAME_SUBJECT) : undefined;
    if (gap <= CLOSE && (same || modifiers > 0 || gap <= 1.1)) return strong(SAME_SUBJECT);
    if (this.#scopes.isCrowded(a) || gap > PLAUSIBLE) return undefined;
    const inOneBody =
      a.doc === b.doc && [a, b].every(({ text: { passage } }) => passage.zone === "main" && passage.shape > 0);
    // Deep in two long sentences, a bare noun is rarely the point of either.
    const isBuried = [x, y].every(({ left, right }) => left.length + right.length > 12);
    return same && !inOneBody && !isBuried ? strong(SAME_SUBJECT) : weak(SAME_SUBJECT);
  }

  #withinScope(pair: Pair): Match | undefined {
    const { a, b, x, y, nouns, selves, copies } = pair;
    const scopes = this.#scopes;
    if ((!copies && selves < 2) || x.per !== y.per || x.partial !== y.partial) return undefined;
    if (a.doc === b.doc && a.text.passage.shape === b.text.passage.shape) return undefined;
    if (isCopy({ ...pair, copies: true })) return strong(SAME_WORDS);
    if (nouns !== "same" || isMoney(x.dimension) || !x.language.known || leadsDiverge(x, y)) return undefined;
    const names = [scopes.isScoped(a) ? scopes.shared(a, b) : "", scopes.isScoped(b) ? scopes.shared(b, a) : ""];
    return names.includes(undefined) ? undefined : strong(`both are about "${names.find(Boolean)}"`);
  }
}

export const matcherOf = derived((site: Site) => new Matcher(site));

function areComparable({ reading: x, text: a }: NumberClaim, { reading: y, text: b }: NumberClaim): boolean {
  const bounds = [x.amount.bound, y.amount.bound];
  const areOpposite = bounds.includes("min") && bounds.includes("max");
  return x.dimension === y.dimension && a.passage !== b.passage && !(x.per && y.per && x.per !== y.per) && !areOpposite;
}

/** Whether the sentence of `own` also gives the value of `other` for the same noun. */
function standsBeside(own: Reading, other: Reading): boolean {
  return own.nounKey === other.nounKey && (own.rivals?.includes(other.value) ?? false);
}

/**
 * Whether they are two separate accounts of one thing, such as a page and its twin or llms.txt, or a footer and a profile.
 * Elsewhere, one noun with values far apart more often counts two things.
 */
function areTwoAccounts({ a, b, selves, copies }: Pair): boolean {
  if (a.doc !== b.doc)
    return (
      selves === 2 || ((copies || [a, b].some(({ topic }) => topic.id === LLMS_TOPIC)) && a.doc.kind !== b.doc.kind)
    );
  return isField(a) || isField(b) || (selves === 2 && a.text.passage.zone !== b.text.passage.zone);
}

/** Shares and speed-ups are measured many times over, each time for something else. */
function isBenchmark({ dimension }: Reading): boolean {
  return dimension === "%" || dimension === "times";
}

/** A typed JSON-LD field, such as reviewCount. */
function isField({ text }: NumberClaim): boolean {
  return text.entity !== undefined && text.passage.role === "cell";
}

/** The same sentence under the same heading, in two files about one page. */
function isCopy({ a, b, words, copies }: Pair): boolean {
  const isUnique = a.apart?.byWording !== false && b.apart?.byWording !== false;
  return (
    copies &&
    a.doc !== b.doc &&
    words.alignment === "same" &&
    words.weight >= 3 &&
    a.slot === b.slot &&
    a.scope[0] === b.scope[0] &&
    isUnique
  );
}
