import { derived, groupBy, unique } from "../collections.ts";
import type { Site } from "../site/site.ts";
import { plain } from "./identity.ts";
import { namesSite, properNounsOf } from "./names.ts";
import { type NumberClaim, nounKey, numberClaimsOf, subjectKey } from "./number-claims.ts";

/** This many values show a property that each item has its own of, not one fact in dispute. */
const MANY = 3;

/** What a site's numbers, taken together, say about whose each one is. */
export class Scopes {
  readonly #site: Site;
  readonly #proper: Set<string>;
  readonly #onPages: Map<string, number>;
  readonly #amongSiblings: Map<string, number>;
  readonly #inSummaries: Map<string, number>;

  constructor(site: Site) {
    const claims = numberClaimsOf(site);
    const onPages = claims.filter(({ standing }) => standing === "page");
    this.#site = site;
    this.#proper = properNounsOf(site);
    this.#onPages = new Map([...countValues(onPages, templateKey), ...countValues(onPages, ({ slot }) => slot)]);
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
      const isNamed = passage.role === "cell" || words.some((word) => this.#proper.has(word));
      return isNamed && !words.some((word) => language.noun(word) === subject.head);
    },
  );

  /** The proper nouns beside it. */
  readonly names = derived(({ reading }: NumberClaim) =>
    unique(reading.names.filter((name) => this.#proper.has(name))),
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
    return (this.#onPages.get(templateKey(claim)) ?? 0) >= MANY;
  }

  wordingVariesByPage({ slot }: NumberClaim): boolean {
    return (this.#onPages.get(slot) ?? 0) >= MANY;
  }

  /** The site lists items that each have their own, as rooms have their number of guests. */
  isProperty(claim: NumberClaim): boolean {
    return (this.#amongSiblings.get(subjectKey(claim)) ?? 0) >= MANY && claim.reading.subject.modifiers.length === 0;
  }

  /** The site's own summaries use its noun for several different counts. */
  isCrowded(claim: NumberClaim): boolean {
    return (this.#inSummaries.get(nounKey(claim)) ?? 0) >= MANY;
  }
}

export const scopesOf = derived((site: Site) => new Scopes(site));

function templateKey(claim: NumberClaim): string {
  return `${subjectKey(claim)}|${claim.text.passage.shape}`;
}

function countValues(claims: NumberClaim[], keyOf: (claim: NumberClaim) => string): Map<string, number> {
  return new Map(
    [...groupBy(claims, keyOf)].map(([key, same]) => [key, unique(same.map(({ value }) => value)).length]),
  );
}
