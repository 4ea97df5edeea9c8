import { groupBy, unique } from "../../collections.ts";
import { fold, wordsOf } from "../../facts/text/fold.ts";
import { entries } from "../../facts/languages/language.ts";
import { languageAt, languageOfText, type Text, textsOf } from "../../facts/text/texts.ts";
import { routeOf } from "../../site/routes.ts";
import { clip } from "../../wording.ts";
import { at, defineRule } from "../rule.ts";

/** How many characters of prose can hardly pass without one accent, by language. */
const LONGEST_WITHOUT: Record<string, number> = {
  de: 800,
  es: 500,
  fr: 300,
  it: 2000,
  pt: 300,
  ca: 500,
  cs: 200,
  da: 400,
  fi: 300,
  hu: 200,
  no: 400,
  pl: 200,
  ro: 200,
  sk: 200,
  sv: 300,
  tr: 200,
  vi: 200,
};
const SHORTEST_PROSE = 40;
const FEWEST_WORDS = 3;

export const diacritics = defineRule({
  id: "structure/diacritics",
  severity: "P2",
  summary: "Prose keeps the accents that its language needs",
  guide: {
    why: "Accents get lost when a translation passes through a tool that writes ASCII. The text then reads as careless, and some words change their meaning.",
    quiet: "Short text, code and names.",
    before: "Mas informacion sobre los dias de atencion",
    after: "Más información sobre los días de atención",
    how: "Restore the accents in the translation files, and keep them in UTF-8.",
  },
  *check({ site }) {
    const texts = textsOf(
      site,
      (passage, stretch) =>
        passage.text.length >= SHORTEST_PROSE &&
        passage.role !== "code" &&
        !stretch.entity &&
        languageAt(passage, stretch).code in LONGEST_WITHOUT,
    );
    for (const [doc, all] of groupBy(texts, (text) => text.doc)) {
      const [{ language }] = all;
      const prose = all.filter(({ passage }) => !passage.muted);
      const lost = new Set(entries(language.known ? language.data.unaccented : ""));
      const bareWords = ({ passage }: Text) =>
        (passage.text.match(/(?<=^| )\p{Ll}+(?=[ ,.;:!?]|$)/gu) ?? []).filter((word) => lost.has(word));
      const unaccented = prose.filter(({ passage }) => !/[^\P{L}\p{ASCII}]/u.test(passage.text));
      const plain = unaccented.filter(isWrittenIn);
      const length = plain.reduce((sum, { passage }) => sum + passage.text.length, 0);
      const hasNone = unaccented.length === prose.length && length >= (LONGEST_WITHOUT[language.code] ?? Infinity);
      const [shown = plain[0]] = plain.filter((text) => bareWords(text).length > 0);
      if (!shown || (!hasNone && unique(plain.flatMap(bareWords)).length < FEWEST_WORDS)) continue;
      yield {
        cause: "accents",
        faults: [routeOf(doc.url)],
        message: "Prose has lost the accents that its language needs",
        fix: "Restore them in the source text.",
        evidence: [at(doc, { line: shown.passage.line, quote: clip(shown.passage.text), value: language.code })],
      };
    }
  },
});

/** Not a fallback in another language, a row of names or filler text. */
function isWrittenIn(text: Text): boolean {
  const { language, passage } = text;
  const words = wordsOf(fold(passage.text));
  const hasGrammar = !language.known || words.filter((word) => language.stop.has(word)).length >= words.length * 0.15;
  return languageOfText(text) === language && hasGrammar;
}
