export type Purpose = "search" | "user" | "training";

export interface Crawler {
  /** Its product token in robots.txt. */
  agent: string;
  purpose: Purpose;
  /** One of the 13 that the discovery score counts. */
  scored: boolean;
  /** What to send to imitate it. Tokens that never fetch have none, nor do those outside the score. */
  userAgent?: string;
}

const GECKO = "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko";
const CHROME = "Chrome/131.0.0.0 Safari/537.36";

const SCORED: [agent: string, purpose: Purpose, userAgent?: string][] = [
  [
    "OAI-SearchBot",
    "search",
    `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) ${CHROME}; compatible; OAI-SearchBot/1.4; +https://openai.com/searchbot`,
  ],
  ["Claude-SearchBot", "search", `${GECKO}; compatible; Claude-SearchBot/1.0; +https://www.anthropic.com)`],
  ["PerplexityBot", "search", `${GECKO}; compatible; PerplexityBot/1.0; +https://perplexity.ai/perplexitybot)`],
  ["ChatGPT-User", "user", `${GECKO}); compatible; ChatGPT-User/1.0; +https://openai.com/bot`],
  ["Claude-User", "user", `${GECKO}; compatible; Claude-User/1.0; +Claude-User@anthropic.com)`],
  ["GPTBot", "training", `${GECKO}); compatible; GPTBot/1.4; +https://openai.com/gptbot`],
  ["ClaudeBot", "training", `${GECKO}; compatible; ClaudeBot/1.0; +claudebot@anthropic.com)`],
  ["Google-Extended", "training"],
  ["Applebot-Extended", "training"],
  ["Amazonbot", "training", `${GECKO}; compatible; Amazonbot/0.1) ${CHROME}`],
  ["Bytespider", "training", "Mozilla/5.0 (compatible; Bytespider; spider-feedback@bytedance.com)"],
  ["CCBot", "training", "CCBot/2.0 (https://commoncrawl.org/faq/)"],
  ["meta-externalagent", "training", "meta-externalagent/1.1"],
];

const OTHERS: [agent: string, purpose: Purpose][] = [
  ["Googlebot", "search"],
  ["Amzn-SearchBot", "search"],
  ["meta-webindexer", "search"],
  ["MistralAI-Index", "search"],
  ["DuckAssistBot", "search"],
  ["Perplexity-User", "user"],
  ["Google-Agent", "user"],
  ["Amzn-User", "user"],
  ["meta-externalfetcher", "user"],
  ["MistralAI-User", "user"],
  ["MistralAI-Training", "training"],
];

export const CRAWLERS: Crawler[] = [
  ...SCORED.map(([agent, purpose, userAgent]) => ({ agent, purpose, scored: true, userAgent })),
  ...OTHERS.map(([agent, purpose]) => ({ agent, purpose, scored: false })),
];

/** What the config wants of a crawler. By default, training is the owner's choice and the rest are allowed. */
export function policyFor<T extends string>(
  wanted: Partial<Record<Purpose, T>>,
  { purpose }: Crawler,
): T | "allow" | "any" {
  return wanted[purpose] ?? (purpose === "training" ? "any" : "allow");
}
