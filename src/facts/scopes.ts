import { derived, groupBy, lazily, memoize, unique } from "../collections.ts";
import type { Site } from "../site/site.ts";
import { plain } from "./text/fold.ts";
import { namesSite, properNounsOf } from "./text/names.ts";
import { type NumberClaim, nounKey, numberClaimsOf, subjectKey } from "./read/number-claims.ts";

/** This many values show a property that each item has its own of, not one fact in dispute. */
const MANY = 3;

/** What a site's numbers, taken together, say about whose each one is. */
export class Scopes {
  readonly #site: Site;
  readonly #byTemplate: Counter;
  readonly #byWording: Counter;
  readonly #amongSiblings: Counter;
  readonly #inSummaries: Counter;

  constructor(site: Site) {
    const claims = numberClaimsOf(site);
    const onPages = claims.filter(({ standing }) => standing === "page");
    this.#site = site;
    this.#byTemplate = countValues(onPages, templateKey);
    this.#byWording = countValues(onPages, ({ slot }) => slot);
    this.#amongSiblings = countValues(
      claims.filter(({ apart }) => apart),
      subjectKey,
    );
    this.#inSummaries = countValues(
      claims.filter(({ standing, reading }) => standing === "self" && !reading.partial),
      nounKey,
    );
  }

  /** It has siblings, or its row or column says whose number it is. */
  readonly isScoped = derived(
    ({ apart, reading: { owner, subject, language }, text: { passage } }: NumberClaim): boolean => {
      if (passage.column && namesSite(this.#site, passage.column)) return false;
      if (apart || passage.column) return true;
      if (!owner || namesSite(this.#site, owner)) return false;
      const words = plain(owner).split(" ");
      // Outside a table, a label is more often a topic ("Team: 12 guides") than one of several named things.
      const isNamed = passage.role === "cell" || words.some((word) => properNounsOf(this.#site).has(word));
      return isNamed && !words.some((word) => language.noun(word) === subject.head);
    },
  );

  /** The proper nouns beside it. */
  readonly names = derived(({ reading }: NumberClaim) =>
    unique(reading.names.filter((name) => properNounsOf(this.#site).has(name))),
  );

  /** The name that sets `own` apart, if `other` stands straight under it or speaks of it. */
  shared(own: NumberClaim, other: NumberClaim): string | undefined {
    const lead = ` ${plain(other.reading.lead)} `;
    const mentions = (name: string) => other.scope.slice(0, 3).includes(name) || lead.includes(` ${name} `);
    const isCell = own.text.passage.column !== undefined && own.reading.owner !== undefined;
    const [name] = own.apart?.names ?? own.scope;
    return name && mentions(name) && (!isCell || own.scope.slice(0, 2).every(mentions)) ? name : undefined;
  }

  /** Each page that one template makes gives it a value of its own. */
  variesByPage(claim: NumberClaim): boolean {
    return this.#byTemplate(claim) >= MANY;
  }

  wordingVariesByPage(claim: NumberClaim): boolean {
    return this.#byWording(claim) >= MANY;
  }

  /** The site lists items that each have their own, as rooms have their number of guests. */
  isProperty(claim: NumberClaim): boolean {
    return this.#amongSiblings(claim) >= MANY && claim.reading.subject.modifiers.length === 0;
  }

  /** The site's own summaries use its noun for several different counts. */
  isCrowded(claim: NumberClaim): boolean {
    return this.#inSummaries(claim) >= MANY;
  }
}

export const scopesOf = derived((site: Site) => new Scopes(site));

function templateKey(claim: NumberClaim): string {
  return `${subjectKey(claim)}|${claim.text.passage.shape}`;
}

/** How many values some claims have under a claim's key. */
type Counter = (claim: NumberClaim) => number;

function countValues(claims: NumberClaim[], keyOf: (claim: NumberClaim) => string): Counter {
  const groups = lazily(() => groupBy(claims, keyOf));
  const count = memoize(
    (key: string) =>
      new Set(
        groups()
          .get(key)
          ?.map(({ value }) => value),
      ).size,
  );
  return (claim) => count(keyOf(claim));
}
