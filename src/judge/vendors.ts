// The two wire formats. Neither sets a temperature, which both vendors' newer models reject.
import * as z from "zod";
import { PROMPT, SCHEMA } from "./prompt.ts";
import type { JudgeSettings } from "./settings.ts";

export interface Reply {
  text: string;
  /** Why the text is not a whole answer. */
  ending: "refused" | "cut off" | undefined;
  usage: { input: number; output: number } | undefined;
}

interface Vendor {
  url: string;
  /** What follows `/v1`. */
  endpoint: string;
  headers(key: string | undefined): Record<string, string>;
  /** `plain` leaves out what a compatible server or an older model may not know. */
  body(model: string, text: string, plain: boolean): unknown;
  /** Undefined when it is not this vendor's kind of answer. */
  read(data: unknown): Reply | undefined;
}

/** A model's thinking counts towards this, so it is several times what the answers take. */
const MOST_OUTPUT_TOKENS = 16_000;

const tokens = z.number().nonnegative();
const blocks = z.array(z.object({ type: z.string(), text: z.string().optional() }));
const textOf = (content: z.infer<typeof blocks>) =>
  content.map(({ type, text = "" }) => (type === "text" ? text : "")).join("");

const completion = z.object({
  choices: z.array(
    z.object({
      finish_reason: z.string().nullish(),
      message: z.object({ content: z.string().or(blocks.transform(textOf)).nullish(), refusal: z.string().nullish() }),
    }),
  ),
  usage: z.object({ prompt_tokens: tokens, completion_tokens: tokens }).optional().catch(undefined),
});

const message = z.object({
  content: blocks,
  stop_reason: z.string().nullish(),
  usage: z
    .object({
      input_tokens: tokens,
      output_tokens: tokens,
      cache_creation_input_tokens: tokens.nullish(),
      cache_read_input_tokens: tokens.nullish(),
    })
    .optional()
    .catch(undefined),
});

const ENDINGS = new Map<unknown, Reply["ending"]>([
  ["content_filter", "refused"],
  ["refusal", "refused"],
  ["length", "cut off"],
  ["max_tokens", "cut off"],
  ["model_context_window_exceeded", "cut off"],
]);

export const VENDORS: Record<JudgeSettings["vendor"], Vendor> = {
  openai: {
    url: "https://api.openai.com/v1",
    endpoint: "/chat/completions",
    headers: (key) => ({ ...(key && { authorization: `Bearer ${key}` }) }),
    body: (model, text, plain) => ({
      model,
      messages: [
        { role: "system", content: PROMPT },
        { role: "user", content: text },
      ],
      ...(!plain && {
        max_completion_tokens: MOST_OUTPUT_TOKENS,
        response_format: { type: "json_schema", json_schema: { name: "verdicts", strict: true, schema: SCHEMA } },
      }),
    }),
    read(data) {
      const { choices: [choice] = [], usage } = completion.safeParse(data).data ?? {};
      return (
        choice && {
          text: choice.message.content ?? "",
          ending: choice.message.refusal ? "refused" : ENDINGS.get(choice.finish_reason),
          usage: usage && { input: usage.prompt_tokens, output: usage.completion_tokens },
        }
      );
    },
  },
  anthropic: {
    url: "https://api.anthropic.com",
    endpoint: "/messages",
    headers: (key) => ({ "anthropic-version": "2023-06-01", ...(key && { "x-api-key": key }) }),
    body: (model, text, plain) => ({
      model,
      max_tokens: plain ? 4096 : MOST_OUTPUT_TOKENS,
      system: PROMPT,
      messages: [{ role: "user", content: text }],
      ...(!plain && { output_config: { format: { type: "json_schema", schema: SCHEMA } } }),
    }),
    read(data) {
      const { content, stop_reason, usage } = message.safeParse(data).data ?? {};
      const cached = (usage?.cache_creation_input_tokens ?? 0) + (usage?.cache_read_input_tokens ?? 0);
      return (
        content && {
          text: textOf(content),
          ending: ENDINGS.get(stop_reason),
          usage: usage && { input: usage.input_tokens + cached, output: usage.output_tokens },
        }
      );
    },
  },
};

/** OpenAI's base addresses end in their version and Anthropic's do not. Either form is taken, and so is the whole address. */
export function endpointOf({ vendor, url: given }: JudgeSettings): URL {
  const { url: usual, endpoint } = VENDORS[vendor];
  const url = new URL(given ?? usual);
  const base = url.pathname.replace(/\/+$/, "");
  const lacksVersion = vendor === "openai" ? base === "" : !base.endsWith("/v1");
  url.pathname = base.endsWith(endpoint) ? base : `${base}${lacksVersion ? "/v1" : ""}${endpoint}`;
  return url;
}

const failure = z.object({
  error: z.string().or(z.object({ message: z.string() }).transform((error) => error.message)),
});

/** Both vendors nest the message under `error`. Some compatible servers give it bare. */
export function errorIn(data: unknown): string | undefined {
  return failure.safeParse(data).data?.error ?? z.object({ message: z.string() }).safeParse(data).data?.message;
}
