import { text } from "node:stream/consumers";
import { listen } from "./server.js";

export const KEYS = { OPENAI_API_KEY: "sk-dummy-openai-0123456789", ANTHROPIC_API_KEY: "sk-ant-dummy-0123456789" };

/** A request's questions, with each place that is only named quoted again. */
function questionsIn(content) {
  const quotes = new Map([...content.matchAll(/^(p\d+) (.*)/gm)].map(([, id, quote]) => [id, quote]));
  return content
    .split(/\n\n#\d+/)
    .slice(1)
    .map((question) => question.replace(/^(p\d+).*/gm, (_, id) => quotes.get(id)));
}

/** The vendors' answers, as their SDKs' types give them. */
export const completion = (content, choice = {}) => ({
  id: "chatcmpl-1",
  object: "chat.completion",
  created: 1,
  model: "m",
  choices: [{ index: 0, finish_reason: "stop", message: { role: "assistant", content, refusal: null }, ...choice }],
  usage: { prompt_tokens: 1200, completion_tokens: 34, total_tokens: 1234 },
});

export const message = (content, more = {}) => ({
  id: "msg_1",
  type: "message",
  role: "assistant",
  model: "m",
  content: [
    { type: "thinking", thinking: "{ hmm }", signature: "s" },
    { type: "text", text: content },
  ],
  stop_reason: "end_turn",
  stop_sequence: null,
  usage: { input_tokens: 1000, cache_read_input_tokens: 150, cache_creation_input_tokens: 50, output_tokens: 34 },
  ...more,
});

/**
 * A judge on loopback, in either format. `decide` gives a question's verdict or whole answer. Each of `faults` answers one
 * request instead, as `[status, body, headers]`, or is a function of the right content that gives that. Null never answers.
 */
export async function fakeJudge(decide = () => "conflict", faults = []) {
  const judge = { decide, faults: [...faults], requests: [], questions: [] };
  const { origin } = await listen(async (request, response) => {
    const body = JSON.parse(await text(request));
    const questions = questionsIn(body.messages.at(-1).content);
    judge.requests.push({ url: request.url, method: request.method, headers: request.headers, body });
    judge.questions.push(...questions);
    const answers = questions.map((question, at) => {
      const said = judge.decide(question);
      return {
        n: at + 1,
        why: "Both are of the same thing",
        fact: "the fee",
        verdict: said,
        ...(said.verdict && said),
      };
    });
    const content = JSON.stringify({ answers });
    const fault = judge.faults.shift();
    if (fault === null) return;
    const usual = [200, (request.url.endsWith("/messages") ? message : completion)(content)];
    const [status, data, headers] = (typeof fault === "function" ? fault(content) : fault) ?? usual;
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(typeof data === "string" ? data : JSON.stringify(data));
  });
  return Object.assign(judge, { origin });
}
