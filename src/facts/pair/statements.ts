import { derived, groupBy, lazily, type Some, sortBy, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Amount } from "../read/amount.ts";
import { type NumberClaim, numberClaimsOf } from "../read/number-claims.ts";
import { contextOf, headingOf, pageTitleOf } from "./terms.ts";
import { Vectors } from "./vectors.ts";

/** One wording of one value under one heading, with every place that repeats it: a twin, a footer, a template. */
export interface Statement {
  id: number;
  /** Those where the site describes itself come first. */
  claims: Some<NumberClaim>;
  value: string;
  amount: Amount;
  /** The topics of its claims. */
  topics: string[];
  /** Those of its whole site. The one at its id has the numbers of the terms around it, and their weights. */
  vectors: Vectors;
}

const STANDINGS = ["self", "page", "past"];
/** Rarity is reckoned as if the site had this many more statements, so that no word of a small site is common. */
const UNSEEN = 300;

/** A site's statements, and how much each of its words tells. */
class Statements {
  readonly all: Statement[];
  readonly vectors = new Vectors();
  readonly #of = new Map<NumberClaim, Statement>();
  readonly #byValue = lazily(() => groupBy(this.all, ({ value }) => value));
  readonly #numbers = new Map<string, number>();
  /** By a term's number. */
  readonly #uses: number[] = [];
  /** Its weight in the statement that is being added. */
  readonly #weights: number[] = [];
  readonly #rarities: number[];

  constructor(claims: NumberClaim[]) {
    const settingOf = (claim: NumberClaim) =>
      claim.text.passage.zone === "main" ? `${claim.text.passage.column}\n${headingOf(claim)}` : "";
    const standsAs = (a: NumberClaim, b: NumberClaim) =>
      a.text.passage.zone === b.text.passage.zone &&
      a.text.passage.column === b.text.passage.column &&
      headingOf(a) === headingOf(b);
    this.all = [];
    for (const same of groupBy(claims, ({ reading }) => reading).values())
      for (const alike of same.every((claim) => standsAs(claim, same[0])) ? [same] : groupBy(same, settingOf).values())
        this.all.push(this.#add(alike, this.all.length));
    const total = this.all.length + UNSEEN;
    this.#rarities = this.#uses.map((uses) => Math.log(total / uses) / Math.log(total));
    this.vectors.normalise(this.#rarities);
  }

  of(claim: NumberClaim): Statement | undefined {
    return this.#of.get(claim);
  }

  withValue(value: string): Statement[] {
    return this.#byValue().get(value) ?? [];
  }

  /** Inverse document frequency: near 1 for a term that one statement has, and small for one that most have. */
  rarity(term: string): number {
    const number = this.#numbers.get(term);
    return number === undefined ? 1 : (this.#rarities[number] ?? 1);
  }

  /** Counts one more use of a term, and gives its number. */
  #use(term: string): number {
    let number = this.#numbers.get(term);
    if (number === undefined) this.#numbers.set(term, (number = this.#uses.length));
    this.#uses[number] = (this.#uses[number] ?? 0) + 1;
    return number;
  }

  #add(same: Some<NumberClaim>, id: number): Statement {
    const claims = sortBy(
      same,
      ({ standing }) => STANDINGS.indexOf(standing),
      ({ doc }) => Number(doc.kind !== "page"),
      ({ doc }) => doc.url.length,
    ) as Some<NumberClaim>;
    const [first] = claims;
    const isOfOneTopic = same.every(({ topic }) => topic.id === first.topic.id);
    const topics = isOfOneTopic ? [first.topic.id] : unique(same.map(({ topic }) => topic.id));
    const isAboutPage = isOfOneTopic && first.standing !== "self";
    const context = contextOf(first, isAboutPage ? pageTitleOf(first) : undefined);
    const terms: number[] = [];
    context.forEach((weight, term) => {
      const number = this.#use(term);
      this.#weights[number] = weight;
      terms.push(number);
    });
    this.vectors.add(
      terms.sort((a, b) => a - b),
      (term) => this.#weights[term] ?? 0,
    );
    const { value, amount } = first.reading;
    const statement: Statement = { id, claims, value, amount, topics, vectors: this.vectors };
    for (const claim of same) this.#of.set(claim, statement);
    return statement;
  }
}

/** What a site hides from crawlers states nothing that an assistant could quote. */
export const statementsOf = derived(
  (site: Site) => new Statements(numberClaimsOf(site).filter(({ text }) => !text.hidden)),
);

/** The cosine of two statements' contexts. */
export const similarity = (a: Statement, b: Statement) => a.vectors.dot(a.id, b.id);

export const termsOf = ({ vectors, id }: Statement) => vectors.termsOf(id);
export const weightsOf = ({ vectors, id }: Statement) => vectors.weightsOf(id);
