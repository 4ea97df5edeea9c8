// Questions as requests, within a budget of tokens.
import { PROMPT, SCHEMA } from "./prompt.ts";
import type { Question } from "./questions.ts";

export interface Batch<T> {
  questions: T[];
  text: string;
  /** An estimate, for the whole request. */
  tokens: number;
}

/** A smaller request repeats the prompt too often, and in a larger one a model's attention wanes. */
const BATCH_TOKENS = 5200;

/** An estimate, since each model has a tokenizer of its own. */
export function tokensIn(text: string): number {
  const pieces = text.match(
    /[A-Za-z]{1,7}|\d{1,3}|[\p{Script=Cyrillic}\p{Script=Greek}]{1,3}|[!-/:-@[-`{-~]{1,2}|[^ ]/gu,
  );
  return pieces?.length ?? 0;
}

/** Takes questions in their order until the budget ends. A request quotes each place once. */
export function batchesOf<T extends Pick<Question, "about" | "quotes">>(
  questions: T[],
  heading: string,
  budget = Number.POSITIVE_INFINITY,
): Batch<T>[] {
  const overhead = tokensIn(PROMPT + JSON.stringify(SCHEMA) + heading);
  const batches: Batch<T>[] = [];
  let ids = new Map<string, string>();
  let spent = 0;
  for (const question of questions) {
    let batch = batches.at(-1);
    const isFull = !batch || batch.tokens >= BATCH_TOKENS;
    if (!batch || isFull) [batch, ids] = [{ questions: [], text: heading, tokens: overhead }, new Map()];
    const lines = question.quotes.map((quote) => {
      const known = ids.get(quote);
      if (!known) ids.set(quote, `p${ids.size + 1}`);
      return known ?? `p${ids.size} ${quote}`;
    });
    const text = `\n\n#${batch.questions.length + 1}${question.about ? ` ${question.about}` : ""}\n${lines.join("\n")}`;
    const tokens = tokensIn(text);
    spent += tokens + (isFull ? overhead : 0);
    if (spent > budget) break;
    if (isFull) batches.push(batch);
    batch.questions.push(question);
    batch.text += text;
    batch.tokens += tokens;
  }
  return batches;
}
