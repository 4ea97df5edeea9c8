import { groupBy, type Some } from "../collections.ts";
import type { Site } from "../site/site.ts";
import { agree, ratio } from "./read/amount.ts";
import { fold } from "./text/fold.ts";
import type { Link } from "./links.ts";
import { type NumberClaim, numberClaimsOf } from "./read/number-claims.ts";
import type { TextDoc } from "./text/texts.ts";

/**
 * Translations of a page share its markup, so the passage in the same position says the same thing, in any language.
 * Two are linked when each has just one number that the other's whole page lacks.
 */
export function* translationLinks(site: Site): Iterable<Link> {
  const claims = numberClaimsOf(site).filter(
    ({ doc, text }) => "html" in doc && !text.entity && text.passage.role !== "code",
  );
  const pages = [...groupBy(claims, ({ doc }) => doc).values()];
  for (const [first, ...others] of groupBy(pages, ([claim]) => claim.text.topic.id).values()) {
    for (const other of others.filter(([claim]) => languageTag(claim.text.doc) !== languageTag(first[0].text.doc))) {
      const [left, right] = [positionsOf(first), positionsOf(other)];
      for (const [position, here] of left) {
        const there = right.get(position);
        if (there?.length !== here.length) continue;
        const [a, ...moreA] = here.filter(
          (claim) => !there.some(({ reading }) => agree(reading.amount, claim.reading.amount)),
        );
        const [b, ...moreB] = there.filter(
          (claim) => !here.some(({ reading }) => agree(reading.amount, claim.reading.amount)),
        );
        if (!a || !b || moreA.length + moreB.length > 0 || !areCounterparts(a, b)) continue;
        // When the page has both values, its blocks are only in another order.
        const isReordered =
          other.some(({ value }) => value === a.value) && first.some(({ value }) => value === b.value);
        if (!isReordered)
          yield {
            a,
            b,
            weak: false,
            parallel: true,
            why: "they stand in the same place of a page and its translation",
          };
      }
    }
  }
}

function languageTag(doc: TextDoc): string | undefined {
  return doc.kind === "page" ? doc.html.lang?.value.toLowerCase().split("-")[0] : undefined;
}

/** A position is a kind of markup and a rank in it. It holds only when both pages have as many of that kind. */
function positionsOf(claims: Some<NumberClaim>): Map<string, Some<NumberClaim>> {
  const { doc } = claims[0].text;
  const byShape = groupBy(doc.kind === "page" ? doc.html.passages : [], ({ shape, role }) => `${shape} ${role}`);
  const positions = new Map(
    [...byShape].flatMap(([shape, same]) =>
      same.map((passage, rank) => [passage, `${shape} ${rank}/${same.length}`] as const),
    ),
  );
  return groupBy(claims, ({ text }) => positions.get(text.passage) ?? "");
}

function areCounterparts(a: NumberClaim, b: NumberClaim): boolean {
  const digits = ({ text }: NumberClaim) => fold(text.passage.text).replace(/\D/g, "");
  const isWritten = !a.reading.spelled && !b.reading.spelled && digits(a) !== digits(b);
  // Units that a language's data lacks are converted in translation too, as miles are to kilometres.
  const isKnown = (a.reading.language.known && b.reading.language.known) || a.reading.dimension !== "time";
  const saysWhat = a.reading.dimension !== "" || a.reading.right.length * b.reading.right.length > 0;
  const isNumbering = [a, b].some(
    ({ text, reading }) => reading.start === 0 && /^\s?[^\p{L}\s+]/u.test(text.passage.text.slice(reading.end)),
  );
  // "One" is often an article or an idiom, which a translation words without a number.
  const isArticle = [a, b].some(({ value }) => value === "1");
  // A page for another market gives its prices in that market's currency, which may be one without data here.
  const [ours, theirs] = [a, b].map(
    ({ text, reading }) => /^ ?([A-Z]{3,4})\b/.exec(text.passage.text.slice(reading.end))?.[1],
  );
  return (
    (!ours || !theirs || ours === theirs) &&
    saysWhat &&
    !isArticle &&
    a.reading.amount.bound === b.reading.amount.bound &&
    !isNumbering &&
    ratio(a.reading.amount, b.reading.amount) <= 10 &&
    a.reading.dimension === b.reading.dimension &&
    a.reading.amount.factor === b.reading.amount.factor &&
    isWritten &&
    isKnown &&
    a.standing !== "past" &&
    b.standing !== "past"
  );
}
