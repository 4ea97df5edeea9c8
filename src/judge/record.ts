// What the judge leaves behind: in the report, in the snapshot and in its log.

export interface JudgeRecord {
  /** As it was named, such as `openai:MODEL`. */
  model: string;
  /** How many questions it answered in this audit. */
  answered: number;
  /** How many had their answer in the cache or the baseline's snapshot. */
  remembered: number;
  /** How many were within the budget and got no answer. `unchecked` says why. */
  unanswered: number;
  overBudget: number;
  requests: number;
  inputTokens: number;
  outputTokens: number;
  /** The server gave no count for some request, so an estimate stands in. */
  estimated: boolean;
}

export interface Verdict {
  verdict: "conflict" | "different" | "unsure";
  fact: string;
  why: string;
}

export interface Remembered {
  /** By a hash of the question's text, the model and the prompt. */
  verdicts: Record<string, Verdict>;
  /** The questions that got no answer, which the next audit asks whether or not they changed. */
  pending: string[];
}

export interface Logged extends Partial<Verdict> {
  kind: "finding" | "pair" | "detail" | "leftover";
  quotes: string[];
  state: "answered" | "remembered" | "unanswered" | "over budget" | "untouched";
  places: { url: string; file: string | undefined; line: number; value: string }[];
}
