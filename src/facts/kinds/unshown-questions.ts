import { groupBy } from "../../collections.ts";
import type { Page, Site } from "../../site/site.ts";
import { child, type Entity, literal } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { type Language, languageOf } from "../languages/language.ts";
import { mentionsOf } from "../text/entities.ts";
import { fold, tokensOf } from "../text/fold.ts";
import { languageOfDoc, withoutTags } from "../text/texts.ts";
import { topicsOf } from "../text/topics.ts";

/** The share of a question's words, or of its answer's, that a rewording keeps. */
const KEPT = 0.5;
const LONGEST_QUESTION = 200;
const FAQ_HEADING =
  /\bfaqs?\b|frequently asked|common questions|häufige|fréquentes|frecuentes|frequentes|frequenti|よくある|常见问题|常見問題/i;

function termsOf(text: string, language: Language): Set<string> {
  const tokens = tokensOf(fold(text)).filter((token) => !language.stop.has(token));
  return new Set(tokens.map((token) => language.stem(token).slice(0, 6)));
}

function isKept(terms: Set<string>, ...places: (Set<string> | undefined)[]): boolean {
  return [...terms].filter((term) => places.some((place) => place?.has(term))).length >= terms.size * KEPT;
}

/** A script may fill an empty mount, or the room under an FAQ heading that has no questions. */
function mayBeDrawn({ html }: Page): boolean {
  const shown = html.passages.filter(({ zone }) => zone === "main");
  const hasRoom = shown.some(({ role, text }) => role === "heading" && FAQ_HEADING.test(text));
  return (
    html.hasScripts && (html.emptyMount !== undefined || (hasRoom && !shown.some(({ text }) => /[?？]$/.test(text))))
  );
}

function unshownIn(page: Page, questions: Entity[], language: Language): Spot[] {
  const passages = page.html.passages.filter(({ role }) => role !== "title" && role !== "description");
  const whole = fold(passages.map(({ text }) => text).join(" "));
  const absent = questions.flatMap((entity) => {
    const spot = literal(entity, "name");
    return spot && !whole.includes(fold(withoutTags(spot.value))) ? { entity, spot } : [];
  });
  const terms = absent.length > 0 ? passages.map(({ text }) => termsOf(text, language)) : [];
  const short = terms.filter((_, index) => (passages[index]?.text.length ?? 0) < LONGEST_QUESTION);
  return absent.flatMap(({ entity, spot }) => {
    const accepted = child(entity, "acceptedAnswer");
    const answer = termsOf(withoutTags((accepted && literal(accepted, "text")?.value) ?? ""), language);
    const asked = termsOf(spot.value, language);
    const isShown =
      short.some((own) => isKept(asked, own)) ||
      (answer.size > 0 && terms.some((own, index) => isKept(answer, own, terms[index + 1])));
    return isShown ? [] : spot;
  });
}

/** The questions of each FAQPage of which the page shows neither the question nor the answer, in any wording. */
export function unshownQuestionsOf(site: Site): { page: Page; questions: Spot[] }[] {
  const asked = mentionsOf(site).filter(
    ({ entity }) => entity.types.includes("Question") && entity.parent?.types.includes("FAQPage"),
  );
  return [...groupBy(asked, ({ doc }) => doc)].flatMap(([page, mentions]) => {
    if (page.kind !== "page" || topicsOf(site).ofPage(page).hidden || mayBeDrawn(page)) return [];
    const entities = mentions.map(({ entity }) => entity);
    const questions = unshownIn(page, entities, languageOfDoc(site, page) ?? languageOf("en"));
    return questions.length > 0 ? { page, questions } : [];
  });
}
