import { append, derived, groupBy, lazily, memoize, type Some, sortBy, unique, uniqueBy } from "../collections.ts";
import type { Site } from "../site/site.ts";
import { clip } from "../wording.ts";
import { agree } from "./read/amount.ts";
import { CandidateIndex } from "./candidates.ts";
import type { Conflict } from "./claim.ts";
import { type Match, matcherOf } from "./matcher.ts";
import { type NumberClaim, nounKey, numberClaimsOf } from "./read/number-claims.ts";
import { priceLinks } from "./prices.ts";
import type { TextDoc } from "./text/texts.ts";
import { translationLinks } from "./translations.ts";

/** Two claims that are taken for one fact. */
export interface Link extends Match {
  a: NumberClaim;
  b: NumberClaim;
  subject?: string;
  /** They are each other's translation. */
  parallel?: boolean;
}

/** Text that a template repeats is one claim with many places. */
function repeatsOf(claims: NumberClaim[]): Map<NumberClaim, Some<NumberClaim>> {
  const byReading = groupBy(claims, ({ reading }) => reading).values();
  const settingOf = (claim: NumberClaim) => {
    const { standing, topic, text, apart, doc } = claim;
    const place =
      text.passage.zone === "main" || standing !== "self" ? `${topic.id} ${doc.url} ${text.passage.shape}` : "";
    return `${standing},${place},${apart ? claim.scope.join() : ""}`;
  };
  return new Map(
    [...byReading].flatMap((same) => [...groupBy(same, settingOf).values()].map((places) => [places[0], places])),
  );
}

const disagree = ({ a, b }: Link) => !agree(a.reading.amount, b.reading.amount);

/** Joins the links between a site's numbers into facts, and returns those with more than one value. */
export const numberConflictsOf = derived((site: Site): Conflict[] => {
  const repeats = repeatsOf(numberClaimsOf(site));
  const index = new CandidateIndex([...repeats.keys()]);
  const matcher = matcherOf(site);
  const links = [...priceLinks(site), ...translationLinks(site)];
  const seen = new Map<NumberClaim, Set<NumberClaim>>();
  // A file that has both values in the same wording lists siblings, whatever its markup.
  const byDoc = lazily(() => groupBy(repeats.keys(), ({ doc }) => doc));
  const statedIn = memoize(
    (doc: TextDoc) =>
      new Set(
        byDoc()
          .get(doc)
          ?.map(({ slot, value }) => `${slot} ${value}`),
      ),
  );
  const alsoStates = ({ doc }: NumberClaim, other: NumberClaim) =>
    doc !== other.doc && statedIn(doc).has(`${other.slot} ${other.value}`);
  for (const [a, b] of index.pairs()) {
    const partners = seen.get(a) ?? new Set();
    if (partners.has(b) || agree(a.reading.amount, b.reading.amount)) continue;
    seen.set(a, partners.add(b));
    const match = a.slot === b.slot && (alsoStates(a, b) || alsoStates(b, a)) ? undefined : matcher.match(a, b);
    if (match) links.push({ a, b, ...match });
  }

  const agreeing = new Map<NumberClaim, Some<NumberClaim>>();
  for (const { a, b } of links.filter((link) => !disagree(link))) {
    append(agreeing, a, b);
    append(agreeing, b, a);
  }
  const restatements = (claim: NumberClaim) => [
    ...(agreeing.get(claim) ?? []),
    ...index.equals(claim).filter((other) => matcher.match(claim, other)),
  ];

  const facts = new Facts();
  const conflicts = links.filter(disagree);
  for (const link of conflicts.filter(({ weak }) => !weak)) facts.join(link, restatements);
  // Weaker evidence may start a fact of its own, but never pulls a stranger into a sure one.
  const sure = new Set(facts.claims());
  for (const link of conflicts.filter(({ weak, a, b }) => weak && !sure.has(a) && !sure.has(b)))
    facts.join(link, (claim) => restatements(claim).filter((other) => !sure.has(other)));

  facts.mergeSynonyms();
  const placed = new Set(facts.claims());
  return facts.all().map(({ claims, links: own }) => {
    for (const known of uniqueBy(claims, ({ reading }) => reading)) {
      for (const other of index.equals(known).filter((claim) => !placed.has(claim) && matcher.restates(known, claim))) {
        placed.add(other);
        claims.add(other);
      }
    }
    const [best = own[0]] = sortBy(
      own,
      ({ subject }) => Number(!subject),
      ({ why }) => why,
    );
    const linked = unique(own.flatMap(({ a, b }) => [a, b]));
    const subject =
      best.subject ??
      commonest(linked.map((claim) => claim.subject)) ??
      `"${clip(best.a.quote.replace(best.a.written, "N"), 50)}"`;
    const noun = commonest(linked.map((claim) => (claim.reading.subject.head ? nounKey(claim) : "")));
    const modifiers = linked[0]?.reading.subject.modifiers.filter((word) =>
      linked.every(({ reading }) => reading.subject.modifiers.includes(word)),
    );
    return {
      kind: "number",
      subject,
      key: best.subject ?? (noun ? `${noun}|${modifiers?.join()}` : best.a.slot),
      why: best.why,
      weak: best.weak,
      claims: unique([...claims].flatMap((claim) => repeats.get(claim) ?? claim)),
    };
  });
});

function commonest(words: string[]): string | undefined {
  const groups = groupBy(words.filter(Boolean), (word) => word.toLowerCase());
  return sortBy(
    groups,
    ([, same]) => -same.length,
    ([word]) => word.length,
    ([word]) => word,
  )[0]?.[1]
    .toSorted()
    .at(-1);
}

interface Fact {
  claims: Set<NumberClaim>;
  links: Some<Link>;
}

const MOST_SYNONYMS = 200;

/** Whether two links between the same two values belong to one fact. */
function areSynonyms(first: Link, other: Link, facts: Map<NumberClaim, Fact>): boolean {
  const values = [first.a, first.b].map(({ reading }) => reading.amount.value);
  const areRare = !first.subject && values.every((value) => value > 100 && value % 10 !== 0);
  // One value that a translation missed on many pages is one fact.
  if (areRare || first.parallel || other.parallel) return true;
  const [ours = [], theirs = []] = [first, other].map(({ a }) => [...(facts.get(a)?.claims ?? [])]);
  const topics = new Set(ours.map(({ text }) => text.topic.id));
  const areTranslated = first.a.reading.language !== other.a.reading.language;
  const areDistinctive =
    !first.subject && !other.subject && (Math.max(...values) >= 10 || nounKey(first.a) === nounKey(other.a));
  return (areTranslated || areDistinctive) && theirs.some(({ text }) => topics.has(text.topic.id));
}

/** Sets of claims that grow together as links join them. */
class Facts {
  readonly #of = new Map<NumberClaim, Fact>();
  readonly #joined = new Set<NumberClaim>();

  join(link: Link, restatements: (claim: NumberClaim) => NumberClaim[]): void {
    const members = [link.a, link.b].flatMap((claim) =>
      this.#joined.has(claim) ? [claim] : [claim, ...restatements(claim)],
    );
    this.#joined.add(link.a).add(link.b);
    this.#merge([
      { claims: new Set(members), links: [link] },
      ...members.flatMap((claim) => this.#of.get(claim) ?? []),
    ]);
  }

  /** "12 venues, not 5" and "12 exchanges, not 5" on one page are one fact under two names, and so is its translation. */
  mergeSynonyms(): void {
    const links = this.all().flatMap((fact) => fact.links);
    for (const same of groupBy(links, ({ a, b, weak }) => `${weak} ${[a.value, b.value].sort().join()}`).values()) {
      const kinds = uniqueBy(same, ({ a }) => this.#of.get(a));
      const [first, ...others] = kinds.slice(0, MOST_SYNONYMS);
      const factOf = ({ a }: Link) => this.#of.get(a) ?? [];
      const [fact, ...synonyms] = first
        ? [first, ...others.filter((other) => areSynonyms(first, other, this.#of))].flatMap(factOf)
        : [];
      if (fact) this.#merge([fact, ...synonyms]);
    }
  }

  #merge(facts: Some<Fact>): void {
    const [largest = facts[0], ...others] = sortBy(unique(facts), ({ claims }) => -claims.size);
    for (const other of others) for (const link of other.links) largest.links.push(link);
    for (const claim of facts.flatMap((fact) =>
      fact === largest && this.#of.get(fact.links[0].a) === fact ? [] : [...fact.claims],
    )) {
      largest.claims.add(claim);
      this.#of.set(claim, largest);
    }
  }

  claims(): Iterable<NumberClaim> {
    return this.#of.keys();
  }

  all(): Fact[] {
    return unique(this.#of.values());
  }
}
