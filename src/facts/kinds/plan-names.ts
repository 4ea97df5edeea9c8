import { derived, groupBy, lazily, unique } from "../../collections.ts";
import { catalogKindOf, inAnyLanguage } from "../languages/language.ts";
import { fold, plain } from "../text/fold.ts";
import type { Text, TextDoc } from "../text/texts.ts";
import { phrasesOf } from "./sentences.ts";

export const PLAN = phrasesOf("plan");
const LONGEST_NAME = 3;
const PRICE_LABEL = /^(?:price|pricing|cost|monthly|monthly price|preis|prix|precio|preco|prezzo|цена|料金|価格|价格)$/;
const BADGE = /(?:most )?popular|recommended|best value|coming soon|beliebt\w*|おすすめ|人気|推荐/g;
const inProse = lazily(() => new RegExp(`([a-z\\d+]+) ${inAnyLanguage("plan")}`, "g"));

/** "The Solo plan — $6" is "solo". */
function nameIn(caption: string): string | undefined {
  const [head = ""] = fold(caption)
    .replace(BADGE, "")
    .split(/[:(,—–$€£¥]| - | (?:is|at|for|costs|includes|has|gives|offers|comes) /);
  const name = plain(head.replace(PLAN(), " ").replaceAll("+", " plus")).replace(/^(?:the|our) /, "");
  return name && name.split(" ").length <= LONGEST_NAME && !catalogKindOf(name) ? name : undefined;
}

/** A card is named by its first words that are not a badge. */
const cardNamesIn = derived((doc: TextDoc) => {
  const passages = doc.kind === "page" ? doc.html.passages.filter(({ cards }) => cards) : [];
  return new Map(
    [...groupBy(passages, ({ cards }) => cards?.[0])].map(([card, own]) => [
      card,
      own.find(({ text }) => /\p{L}/u.test(fold(text).replace(BADGE, "")))?.text,
    ]),
  );
});

export const isPriceLabel = (label: string) => PRICE_LABEL.test(plain(label));

/** What may name the plan that a value belongs to, nearest first. `before` is its sentence up to the value. */
export function ownersOf({ doc, passage }: Text, before: string): string[] {
  const { column, label, cards, headings, text } = passage;
  const opening = /[:(—–]| - | (?:is|costs|includes|has|gives|offers|comes) /.test(before) ? before : undefined;
  const mentioned = [...before.matchAll(inProse())].at(-1)?.[1];
  return unique(
    [
      opening,
      mentioned,
      column,
      label,
      ...(cards ?? []).map((card) => cardNamesIn(doc).get(card) ?? card.title),
      headings.at(-1),
    ].flatMap(
      (caption) => (caption && caption !== text && !isPriceLabel(caption.replace(/:.*/, "")) && nameIn(caption)) || [],
    ),
  );
}
