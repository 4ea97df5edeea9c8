// Two dates in like words about one thing, such as the day that two lists give for one article.
import { append, groupBy, type Some, sortBy, unique, uniqueBy } from "../collections.ts";
import { claimOf, type Detail } from "../facts/history/details.ts";
import { detailsByValueOf } from "../facts/history/leftovers.ts";
import { isLink, keyOf, type Line, type Place } from "../facts/history/lines.ts";
import { termsOfTokens } from "../facts/pair/terms.ts";
import { fold, tokensOf } from "../facts/text/fold.ts";
import { languageOfText } from "../facts/text/texts.ts";
import type { Site } from "../site/site.ts";
import type { Rivalry } from "./details.ts";

/** One date in one wording. */
interface Mention {
  date: Detail;
  lines: Some<Line>;
  terms: string[];
  /** The terms of its card's title. */
  name: string[];
}

/** In characters on each side of a date. */
const REACH = 40;
const MOST = { mentions: 10_000, uses: 12, rivalries: 10 };
const LEAST = { likeness: 0.45, terms: 3, shareOfName: 0.8 };

const isStated = (line: Line) => !line.at.hidden && line.at.passage.role !== "code" && !isLink(line);

/** The likeliest first. */
export function rivalDatesOf(site: Site): Rivalry[] {
  const mentions = [...detailsByValueOf(site).values()]
    .flat()
    .filter(({ detail }) => detail.kind === "date")
    .flatMap(({ detail, lines }) =>
      [...groupBy(lines.filter(isStated), keyOf).values()].map((same) => ({ detail, same })),
    )
    .slice(0, MOST.mentions)
    .map(({ detail, same }) => mentionOf(detail, same));
  const placesOf = ({ date, lines }: Mention) =>
    lines.map((line) => ({ claim: claimOf(date, line), line })) as Some<Place>;
  return uniqueBy(alikeAmong(mentions), ({ a, b }) => [a.date.value, b.date.value].sort().join())
    .slice(0, MOST.rivalries)
    .map(({ a, b, shared }) => {
      const sides: Rivalry["sides"] = [placesOf(a), placesOf(b)];
      const claims = sides.flat().map(({ claim }) => claim);
      // The words that both places have name the fact, whichever values and pages it has.
      const key = `date in ${shared.sort().join(" ")}`;
      return {
        rule: "coherence/date",
        sides,
        conflict: { kind: "date", subject: "", key, why: "", weak: false, claims },
      };
    });
}

function mentionOf(date: Detail, lines: Some<Line>): Mention {
  const [{ at, text, context }] = lines;
  const language = languageOfText(at);
  const termsOf = (words = "") => unique(termsOfTokens(tokensOf(fold(words)), language));
  const end = date.start + date.written.length;
  const near = `${text.slice(Math.max(0, date.start - REACH), date.start)} ${text.slice(end, end + REACH)}`;
  const card = at.passage.cards?.find(({ title }) => title !== at.passage.text);
  return { date, lines, terms: termsOf(`${near} ${context}`), name: termsOf(card?.title) };
}

const sharedBy = (ours: string[], theirs: string[]) => ours.filter((term) => theirs.includes(term));

/** Rival mentions that share rare words, the most alike first. */
function alikeAmong(mentions: Mention[]) {
  const byTerm = new Map<string, Some<Mention>>();
  for (const mention of mentions) for (const term of mention.terms) append(byTerm, term, mention);
  const usesOf = (term: string): Mention[] => byTerm.get(term) ?? [];
  const weightOf = (terms: string[]) => terms.reduce((sum, term) => sum + Math.log(1 + 100 / usesOf(term).length), 0);
  const seen = new Set<Mention>();
  const pairs = mentions.flatMap((a) => {
    seen.add(a);
    const rare = a.terms.map(usesOf).filter(({ length }) => length <= MOST.uses);
    return unique(rare.flat())
      .filter((b) => !seen.has(b) && haveOneSubject(a, b) && mayRival(a, b))
      .flatMap((b) => {
        const shared = sharedBy(a.terms, b.terms);
        const likeness = weightOf(shared) / Math.sqrt(weightOf(a.terms) * weightOf(b.terms));
        return shared.length >= LEAST.terms && likeness >= LEAST.likeness ? { a, b, shared, likeness } : [];
      });
  });
  return sortBy(pairs, ({ likeness }) => -likeness);
}

/** Each page has a date of its own in the template's words, so like words are not enough. */
function haveOneSubject(a: Mention, b: Mention): boolean {
  const [[{ at: x }], [{ at: y }]] = [a.lines, b.lines];
  const describeSite = [x, y].every(({ standing, passage }) => standing === "self" && passage.zone === "main");
  const shortest = Math.min(a.name.length, b.name.length);
  const isNamedAlike = sharedBy(a.name, b.name).length >= Math.max(LEAST.terms, LEAST.shareOfName * shortest);
  return x.topic.id === y.topic.id || describeSite || isNamedAlike;
}

/** A document or a line that gives both dates means both. */
function mayRival(a: Mention, b: Mention): boolean {
  const docs = new Set(a.lines.map(({ at }) => at.doc));
  return (
    sharedBy(a.date.value.split(","), b.date.value.split(",")).length === 0 &&
    !b.lines.some(({ at }) => docs.has(at.doc)) &&
    !a.lines[0].text.includes(b.date.written) &&
    !b.lines[0].text.includes(a.date.written)
  );
}
