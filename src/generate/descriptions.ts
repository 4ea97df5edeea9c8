import { fold } from "../facts/text/fold.ts";
import { clip, squash } from "../wording.ts";

/** A blank that a template left unfilled. */
export const PLACEHOLDER = /(?<!\$)\{\{[^{}]+\}\}|\{%.+?%\}/;

const LONGEST_DESCRIPTION = 100;
const SENTENCE_BREAK = /(?<=(?<!\b(?:e\.g|i\.e|vs|\p{Lu}))[.!?]) /u;
const FILLER = /^(?:the|and|for|with|your|you|our|how|what|why|from|are|this|that)$/;

const wordsOf = (text: string) => (fold(text).match(/[\p{L}\d]{3,}/gu) ?? []).filter((word) => !FILLER.test(word));

/** A description that is too long often opens with a hook, so it starts at its first statement that names the page's subject. */
export function describe(title: string, description: string): string {
  const whole = squash(description).replace(/[:,]$/, "…");
  if (fold(whole) === fold(title)) return "";
  if (whole.length <= LONGEST_DESCRIPTION) return whole;
  const subject = new Set(wordsOf(title));
  const sentences = whole.split(SENTENCE_BREAK);
  const statements = sentences.filter((sentence) => !sentence.endsWith("?") && sentence.length >= 30);
  const best =
    statements.slice(0, 2).find((sentence) => wordsOf(sentence).some((word) => subject.has(word))) ?? statements[0];
  return shorten(sentences.slice(best ? sentences.indexOf(best) : 0).join(" "));
}

/** Cut at the end of a sentence or clause where one is near, and never between a number and what it counts. */
function shorten(text: string): string {
  const whole = squash(text);
  if (whole.length <= LONGEST_DESCRIPTION) return whole;
  const start = whole.slice(0, LONGEST_DESCRIPTION);
  const sentence = /^.{50,}(?:(?<!\b(?:e\.g|i\.e|vs|\p{Lu}))[.!?](?= )|[。！？])/u.exec(start)?.[0];
  const clause = /^(?:(?![.!?] ).){45,}(?= [—–-] |[;:] | \()/.exec(start)?.[0];
  const words = /^.{45,}(?= )/
    .exec(start.slice(0, -1))?.[0]
    .replace(/(?:[,;:—–-]*(?: [—–-])? (?:\S*\d\S*|\p{Ll}{1,3}|with|from|that))*[\s,;:—–-]*$/u, "");
  return sentence ?? clause ?? (words ? `${words}…` : clip(whole, LONGEST_DESCRIPTION));
}
