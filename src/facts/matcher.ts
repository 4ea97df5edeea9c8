import { derived, groupBy, unique } from "../collections.ts";
import type { Site } from "../site/site.ts";
import { isRoundingOf, ratio } from "./amount.ts";
import { plain } from "./identity.ts";
import { namesSite, properNounsOf } from "./names.ts";
import { type NumberClaim, numberClaimsOf } from "./number-claims.ts";
import { isMoney } from "./units.ts";
import { type Likeness, likeness } from "./wording.ts";

/** The evidence that two claims state one fact. */
export interface Match {
  weak: boolean;
  why: string;
}

const strong = (why: string): Match => ({ weak: false, why });
const weak = (why: string): Match => ({ weak: true, why });

const SAME_WORDS = "the words around them are the same";
const SAME_SUBJECT = "they count the same thing where the site describes itself";

/** Counts that drift stay close. This only ever adds to other evidence: real gaps of 4 against 14 occur. */
const CLOSE = 1.5;
const PLAUSIBLE = 5;

export function subjectKey({ reading: { dimension, subject } }: NumberClaim): string {
  return `${dimension}|${subject.head}|${subject.modifiers.join()}`;
}

/** The same subject in the same markup, as on every page that one template makes. */
function templateKey(claim: NumberClaim): string {
  return `${subjectKey(claim)}|${claim.text.passage.shape}`;
}

export function nounKey({ reading: { dimension, subject } }: NumberClaim): string {
  return `${dimension}|${subject.head}`;
}

/** Judges whether two claims of one site are about one fact, whatever their values. */
export class Matcher {
  readonly #site: Site;
  readonly #proper: Set<string>;
  /** How many values the site's ordinary pages give a subject or a wording, and its self-description a noun. */
  readonly #pageValues: Map<string, number>;
  readonly #selfValues: Map<string, number>;

  constructor(site: Site) {
    const claims = numberClaimsOf(site);
    const tally = (some: NumberClaim[], keyOf: (claim: NumberClaim) => string) =>
      [...groupBy(some, keyOf)].map(([key, same]) => [key, unique(same.map(({ value }) => value)).length] as const);
    const onPages = claims.filter(({ standing }) => standing === "page");
    this.#site = site;
    this.#proper = properNounsOf(site);
    this.#pageValues = new Map([...tally(onPages, templateKey), ...tally(onPages, ({ slot }) => slot)]);
    this.#selfValues = new Map(
      tally(
        claims.filter(({ standing, reading }) => standing === "self" && !reading.partial),
        nounKey,
      ),
    );
  }

  match(a: NumberClaim, b: NumberClaim): Match | undefined {
    const [x, y] = [a.reading, b.reading];
    if (x.dimension !== y.dimension || a.text.passage === b.text.passage || (x.per && y.per && x.per !== y.per))
      return undefined;
    // The same words may have been read in two languages, and give two heads.
    const areSameWords =
      x.right.length > 0 && x.right.slice(0, 3).join() === y.right.slice(0, 3).join() && x.language !== y.language;
    if (x.subject.head && y.subject.head && x.subject.head !== y.subject.head && !areSameWords) return undefined;
    const translated = x.language !== y.language;
    const nouns =
      x.subject.head && x.subject.head === y.subject.head
        ? compareSets(x.subject.modifiers, y.subject.modifiers)
        : undefined;
    const names = compareSets(this.#names(a), this.#names(b));
    if (nouns === "apart" || (names === "apart" && !this.#names(a).some((name) => this.#names(b).includes(name))))
      return undefined;
    const words = likeness(x, y);
    if (words.alignment === "parallel" && !this.#isPlain(a, b, nouns)) return undefined;

    const areCopies =
      a.topic.id === b.topic.id && (a.doc !== b.doc || a.text.passage.shape <= 0 || b.text.passage.shape <= 0);
    if (a.standing === "past" || b.standing === "past") {
      const isRepeated =
        areCopies && a.doc !== b.doc && words.alignment === "same" && words.weight >= 3 && a.scope[0] === b.scope[0];
      return isRepeated && a.apart?.byWording !== false && b.apart?.byWording !== false
        ? strong("one is a copy of the other's sentence")
        : undefined;
    }
    if (this.#isScoped(a) || this.#isScoped(b)) return this.#withinScope(a, b, words, nouns, areCopies);

    const selves = Number(a.standing === "self") + Number(b.standing === "self");
    if (selves === 0 && !areCopies) return undefined;
    const isAligned =
      words.alignment === "aligned" || (words.alignment === "same" && words.weight >= (areCopies ? 1.5 : 3));
    if (isAligned && (nouns || x.dimension || !x.language.known || areSameWords || words.weight >= 4)) {
      if (areCopies || selves === 2) return strong(SAME_WORDS);
      if (this.#varies(a.slot) || this.#varies(b.slot)) return undefined;
      return (ratio(x.amount, y.amount) > PLAUSIBLE * 2 ? weak : strong)(SAME_WORDS);
    }
    if (!nouns || x.partial || y.partial || x.per !== y.per || isMoney(x.dimension)) return undefined;
    if (
      translated &&
      !x.labelled &&
      !y.labelled &&
      x.names.some((name) => y.names.includes(name)) &&
      (selves === 2 || areCopies)
    ) {
      return strong("they count the same thing beside the same name, in two languages");
    }
    return this.#bySubject(a, b, { same: nouns === "same", selves, areCopies });
  }

  #bySubject(
    a: NumberClaim,
    b: NumberClaim,
    { same, selves, areCopies }: { same: boolean; selves: number; areCopies: boolean },
  ): Match | undefined {
    const [x, y] = [a.reading, b.reading];
    const gap = ratio(x.amount, y.amount);
    const shared = Math.min(x.subject.modifiers.length, y.subject.modifiers.length);
    const isSmall = Math.max(x.amount.value, y.amount.value) < 4 || Math.min(x.amount.value, y.amount.value) < 2;
    if (
      (isSmall && !x.dimension) ||
      (gap > 1 && isRoundingOf(x.amount, y.amount) && (x.amount.bound !== "exact" || y.amount.bound !== "exact"))
    )
      return undefined;
    const varies = this.#varies(templateKey(a)) || this.#varies(templateKey(b));
    const isHome = selves === 2 || areCopies;
    if ((a.text.passage.role === "cell" && a.text.entity) || (b.text.passage.role === "cell" && b.text.entity)) {
      return isHome && same ? strong("the text states what a JSON-LD field does") : undefined;
    }
    if (x.labelled && y.labelled && same && isHome && x.language === y.language)
      return strong("they have the same label");
    if (same && shared > 0) {
      if (isHome) return gap <= PLAUSIBLE || shared > 1 ? strong(SAME_SUBJECT) : weak(SAME_SUBJECT);
      const why = "they count the same thing in the same words";
      return varies && gap > CLOSE
        ? undefined
        : gap <= CLOSE || ((shared > 1 || x.dimension !== "") && !varies)
          ? strong(why)
          : weak(why);
    }
    if ((x.dimension && shared === 0 && !same) || x.spelled || y.spelled) return undefined;
    // A bare noun says little, so it takes a summary of the site on both sides, or values too close for chance.
    if (selves < 2 || [a, b].some(({ doc }) => doc.url.includes("-full."))) {
      const least = Math.min(x.amount.value, y.amount.value);
      if (gap > 1.2 || least < 20 || varies || x.dimension) return undefined;
      return (shared > 0 || (same && (least >= 200 || selves === 2)) ? strong : weak)(
        "they count the same thing and are close",
      );
    }
    if (x.dimension === "%" || x.dimension === "times") return gap <= CLOSE ? weak(SAME_SUBJECT) : undefined;
    if (gap <= CLOSE && (same || shared > 0 || gap <= 1.1)) return strong(SAME_SUBJECT);
    if ((this.#selfValues.get(nounKey(a)) ?? 0) > 2 || gap > PLAUSIBLE) return undefined;
    const inOneBody =
      a.doc === b.doc && [a, b].every(({ text: { passage } }) => passage.zone === "main" && passage.shape > 0);
    return same && !inOneBody ? strong(SAME_SUBJECT) : weak(SAME_SUBJECT);
  }

  /** Whether a claim with one of a known fact's values restates it. The shared value is evidence too, so less else is needed. */
  restates(known: NumberClaim, other: NumberClaim): boolean {
    const [x, y] = [known.reading, other.reading];
    if (
      other.standing === "past" ||
      y.partial ||
      x.per !== y.per ||
      !x.subject.head ||
      x.subject.head !== y.subject.head
    )
      return false;
    if (this.#isScoped(known) || (x.amount.value < 10 && (this.#isScoped(other) || other.standing !== "self")))
      return false;
    return x.language !== y.language || compareSets(x.subject.modifiers, y.subject.modifiers) !== "apart";
  }

  /** Whether nothing shows two claims to be about different things, such as two plans or two products. */
  mayShare(a: NumberClaim, b: NumberClaim): boolean {
    const [x, y] = [a.reading, b.reading];
    const areSiblings =
      a.text.passage.shape === b.text.passage.shape &&
      (a.doc === b.doc
        ? Boolean(a.apart ?? b.apart)
        : a.standing === "page" && b.standing === "page" && a.topic.id !== b.topic.id);
    const scopesDiffer =
      (isMoney(x.dimension) || Boolean(a.apart && b.apart)) && !this.#sharedScope(a, b) && !this.#sharedScope(b, a);
    return (
      x.dimension === y.dimension &&
      !(x.per && y.per && x.per !== y.per) &&
      a.text.passage !== b.text.passage &&
      !areSiblings &&
      !scopesDiffer &&
      !y.partial
    );
  }

  /** Two sentences that differ in a word still state one fact when both are the site's own summary of a named thing. */
  #isPlain(a: NumberClaim, b: NumberClaim, nouns: Overlap | undefined): boolean {
    return nouns === "same" && a.standing === "self" && b.standing === "self" && a.reading.left.length <= 2;
  }

  #withinScope(
    a: NumberClaim,
    b: NumberClaim,
    words: Likeness,
    nouns: Overlap | undefined,
    areCopies: boolean,
  ): Match | undefined {
    if (a.doc === b.doc && a.text.passage.shape === b.text.passage.shape) return undefined;
    if (a.reading.per !== b.reading.per || a.reading.partial !== b.reading.partial) return undefined;
    const isNear = areCopies || (a.standing === "self" && b.standing === "self");
    const isRepeated =
      words.alignment === "same" && a.slot === b.slot && [a, b].every(({ apart }) => apart?.byWording !== false);
    if (isNear && a.doc !== b.doc && isRepeated && words.weight >= 3 && (areCopies || a.scope[0] === b.scope[0]))
      return strong(SAME_WORDS);
    if (nouns !== "same" || isMoney(a.reading.dimension)) return undefined;
    const name = this.#sharedScope(a, b);
    const holdsBothWays = name && (!this.#isScoped(b) || this.#sharedScope(b, a));
    const chosen = this.#isScoped(a) ? holdsBothWays && name : this.#sharedScope(b, a);
    return chosen && isNear ? strong(`both are about "${chosen}"`) : undefined;
  }

  /** The name that sets `own` apart, if `other` stands under it or speaks of it. */
  #sharedScope(own: NumberClaim, other: NumberClaim): string | undefined {
    const { column } = own.text.passage;
    const names = own.apart?.names ?? own.scope.slice(0, 1);
    const lead = ` ${plain(other.reading.lead)} `;
    const mentions = (name: string) => other.scope.includes(name) || lead.includes(` ${name} `);
    const isCell = column !== undefined && own.reading.owner !== undefined;
    return isCell && !own.scope.slice(0, 2).every(mentions) ? undefined : names.find(mentions);
  }

  /** It has siblings, or its row or column says whose number it is. */
  readonly #isScoped = derived(
    ({ apart, reading: { owner, subject, language }, text: { passage } }: NumberClaim): boolean => {
      if (passage.column && namesSite(this.#site, passage.column)) return false;
      if (apart || passage.column) return true;
      if (!owner || namesSite(this.#site, owner)) return false;
      return !plain(owner)
        .split(" ")
        .some((word) => language.noun(word) === subject.head);
    },
  );

  readonly #names = derived(({ reading }: NumberClaim) =>
    unique(reading.names.filter((name) => this.#proper.has(name))),
  );

  #varies(key: string): boolean {
    return (this.#pageValues.get(key) ?? 0) >= 3;
  }
}

export const matcherOf = derived((site: Site) => new Matcher(site));

type Overlap = "same" | "within" | "apart";

function compareSets(a: string[], b: string[]): Overlap {
  const shared = a.filter((word) => b.includes(word)).length;
  if (shared === a.length && shared === b.length) return "same";
  return shared === Math.min(a.length, b.length) ? "within" : "apart";
}
