import { unique } from "../../collections.ts";
import { cite } from "../../facts/claim.ts";
import { type Answer, keyOf } from "../../facts/kinds/faq.ts";
import { unshownQuestionsOf } from "../../facts/kinds/unshown-questions.ts";
import type { Reading } from "../../facts/read/readings.ts";
import type { Site } from "../../site/site.ts";
import { clip, count } from "../../wording.ts";
import { formerCausesOfAnswers } from "../former-causes.ts";
import { ownFaqDifferences } from "../precedence.ts";
import { isShell } from "../published.ts";
import { at, type Draft, defineRule, type Evidence } from "../rule.ts";

export const faq = defineRule({
  id: "coherence/faq",
  severity: "P1",
  summary: "A question has the same answer on the page, in FAQPage and in Markdown",
  guide: {
    why: "FAQPage is written once and then forgotten, yet it is the form that assistants quote most readily. Two answers conflict when their numbers differ, or one says yes and the other no. Answers with almost no words in common are P2. Questions that are in FAQPage but not on the page make one P2 finding for the site.",
    quiet: "Rewording, an answer that is only shorter, and questions that a script may draw.",
    before: 'page:    Can I bring a dog? Yes, on a lead.\nFAQPage: "text": "No, dogs are not allowed."',
    after: 'page:    Can I bring a dog? Yes, on a lead.\nFAQPage: "text": "Yes, on a lead."',
    how: "Render the page and its FAQPage from one list of questions.",
  },
  *check(context) {
    yield* ownFaqDifferences(context).map((difference): Draft => {
      const { answers, readings, how, weak } = difference;
      return {
        cause: keyOf(answers[0].question),
        formerly: () => formerCausesOfAnswers(context.site, difference),
        severity: weak ? "P2" : "P1",
        message: `"${clip(answers[0].question, 90)}" has two answers, and ${how}`,
        fix: "Decide which answer is right, and give it in every place.",
        evidence: answers.map((answer, side) => placeOf(answer, readings?.[side])),
      };
    });
    yield* unshownIn(context.site);
  },
});

function unshownIn(site: Site): Draft[] {
  const unshown = unshownQuestionsOf(site).filter(({ page }) => !isShell(page));
  const keys = unique(unshown.flatMap(({ questions }) => questions.map(({ value }) => keyOf(value))));
  if (keys.length === 0) return [];
  return [
    {
      cause: "questions that are not shown",
      faults: keys,
      severity: "P2",
      message: `FAQPage has ${count(keys.length, "question")} that its page does not show`,
      fix: "Show each question and its answer on the page, or take it out of that page's FAQPage.",
      evidence: unshown.flatMap(({ page, questions }) => questions.map((spot) => at(page, spot))),
    },
  ];
}

function placeOf({ doc, passages }: Answer, reading: Reading | undefined): Evidence {
  const passage = reading && passages.find(({ text }) => text.slice(reading.start, reading.end) === reading.written);
  if (!passage)
    return at(doc, { line: passages[0].line, quote: clip(passages[0].text), value: clip(passages[0].text, 60) });
  const { line, quote, written } = cite(passage, reading.start, reading.end);
  return at(doc, { line, quote, value: written });
}
