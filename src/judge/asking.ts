import pLimit from "p-limit";
import { type Batch, tokensIn } from "./batches.ts";
import { AT_ONCE, Client } from "./client.ts";
import { verdictsIn } from "./prompt.ts";
import type { JudgeRecord, Verdict } from "./record.ts";
import type { JudgeSettings } from "./settings.ts";

interface Answers {
  /** By the question's key. */
  verdicts: Map<string, Verdict>;
  usage: Pick<JudgeRecord, "requests" | "inputTokens" | "outputTokens" | "estimated">;
  /** The first thing that went wrong, to follow "it". */
  problem: string | undefined;
}

const ENDINGS = { refused: "refused to answer", "cut off": "ran out of tokens before its answer was whole" };

/** The first batch goes alone, so that a bad key or address costs one request. A server that fails is asked no more. */
export async function ask(batches: Batch<{ key: string }>[], settings: JudgeSettings): Promise<Answers> {
  const client = new Client(settings);
  const verdicts = new Map<string, Verdict>();
  const usage = { requests: 0, inputTokens: 0, outputTokens: 0, estimated: false };
  let isDown = false;

  async function send({ questions, text, tokens }: Batch<{ key: string }>): Promise<string | undefined> {
    if (isDown) return undefined;
    const reply = await client.ask(text);
    if ("problem" in reply) {
      isDown = true;
      return reply.problem;
    }
    usage.requests++;
    usage.inputTokens += reply.usage?.input ?? tokens;
    usage.outputTokens += reply.usage?.output ?? tokensIn(reply.text);
    usage.estimated ||= !reply.usage;
    if (reply.ending) return ENDINGS[reply.ending];
    const said = verdictsIn(reply.text);
    for (const [at, { key }] of questions.entries()) {
      const verdict = said.get(at + 1);
      if (verdict) verdicts.set(key, verdict);
    }
    return questions.every(({ key }) => verdicts.has(key)) ? undefined : "gave answers that do not fit the schema";
  }

  try {
    const [first, ...rest] = batches;
    const problems = [first && (await send(first)), ...(await pLimit(AT_ONCE).map(rest, send))];
    return { verdicts, usage, problem: problems.find(Boolean) };
  } finally {
    client.close();
  }
}
