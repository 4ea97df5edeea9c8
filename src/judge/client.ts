import type { IncomingHttpHeaders } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, messageOf } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { Connections } from "../site/connections.ts";
import { clip, count } from "../wording.ts";
import { jsonIn } from "./prompt.ts";
import type { JudgeSettings } from "./settings.ts";
import { endpointOf, errorIn, type Reply, VENDORS } from "./vendors.ts";

/** What went wrong, to follow "it". */
export interface Problem {
  problem: string;
}

interface Response {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

export const AT_ONCE = 3;
/** A shorter one is a placeholder, such as "ollama", and may well be a word of the answer. */
const SHORTEST_KEY = 8;
const TRIES = 3;
const MOST_BYTES = 4 * 1024 * 1024;
const OPTIONAL_PARAMETER =
  /max_(?:completion_)?tokens|response_format|output_config|json_schema|(?:structured )?output format|structured output/i;
/** These come as a 429 too, and no wait cures them. */
const OUT_OF_CREDIT = /insufficient_quota|spend_limit/;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** Sends questions to the judge's one address. It follows no redirect, so the key can go nowhere else. */
export class Client {
  readonly #settings: JudgeSettings;
  readonly #url: URL;
  readonly #deadline: number;
  readonly #connections = new Connections(AT_ONCE, false);
  /** The key would cross a network in the clear. */
  readonly #withholdsKey: boolean;
  /** The server has rejected an optional parameter. */
  #plain = false;

  constructor(settings: JudgeSettings) {
    this.#settings = settings;
    this.#url = endpointOf(settings);
    this.#deadline = Date.now() + settings.seconds * 1000;
    this.#withholdsKey = this.#url.protocol === "http:" && !LOOPBACK.test(this.#url.hostname);
  }

  async ask(text: string): Promise<Reply | Problem> {
    const { key, url, vendor } = this.#settings;
    if (!key && !url) return { problem: `has no key: ${this.#keyName} is not set, as for a fork's pull request` };
    if (key && /[^!-~]/.test(key)) return { problem: `has no usable key: ${this.#keyName} holds more than a key` };
    for (let tries = 1; ; tries++) {
      const plain = this.#plain;
      const response = await this.#post(VENDORS[vendor].body(this.#settings.model, text, plain));
      if ("status" in response && response.status === 200) return this.#replyIn(response);
      if ("status" in response && !plain && rejectsParameter(response)) {
        this.#plain = true;
        continue;
      }
      const wait = tries < TRIES ? waitAfter(response, tries) : undefined;
      if (wait === undefined || Date.now() + wait >= this.#deadline) return { problem: this.#problemOf(response) };
      await sleep(wait);
    }
  }

  close(): void {
    this.#connections.close();
  }

  get #keyName(): string {
    return `${this.#settings.vendor.toUpperCase()}_API_KEY`;
  }

  async #post(data: unknown): Promise<Response | { error: unknown }> {
    const { vendor, key } = this.#settings;
    const body = JSON.stringify(data);
    const headers = {
      ...VENDORS[vendor].headers(this.#withholdsKey ? undefined : key),
      "content-type": "application/json",
      "content-length": Buffer.byteLength(body),
      "user-agent": "llmo",
    };
    try {
      const seconds = Math.max(1, this.#deadline - Date.now()) / 1000;
      const response = await this.#connections.send(this.#url, headers, seconds, body);
      const chunks: Buffer[] = [];
      let size = 0;
      for await (const chunk of response as AsyncIterable<Buffer>) {
        if ((size += chunk.length) > MOST_BYTES) throw new Error("its answer is too large");
        chunks.push(chunk);
      }
      return { status: response.statusCode ?? 0, headers: response.headers, text: Buffer.concat(chunks).toString() };
    } catch (error) {
      return { error };
    }
  }

  #replyIn({ text }: Response): Reply | Problem {
    const { vendor } = this.#settings;
    const data = jsonIn(text);
    const reply = VENDORS[vendor].read(data);
    if (reply) return { ...reply, text: this.#withoutKey(reply.text) };
    return { problem: `did not answer in the ${vendor} format${this.#detailOf(data) || ": check its address"}` };
  }

  #problemOf(response: Response | { error: unknown }): string {
    const { key, seconds } = this.#settings;
    if ("error" in response) {
      return codeOf(response.error) === "ETIMEDOUT"
        ? `took more than ${count(seconds, "second")}`
        : `could not be reached at ${this.#url.origin} (${codeOf(response.error) ?? messageOf(response.error)})`;
    }
    const { status, text } = response;
    if (status >= 300 && status < 400) return `answered ${status}, and no redirect is followed: give its final address`;
    if (status !== 401) return `answered ${status}${this.#detailOf(jsonIn(text))}`;
    // The server's own words would show a part of the key.
    if (key && this.#withholdsKey) return "answered 401, and a key is sent only over https or to this machine";
    return `answered 401: ${key ? "check" : "set"} ${this.#keyName}`;
  }

  #detailOf(data: unknown): string {
    const said = errorIn(data);
    return said ? `: ${clip(this.#withoutKey(said), 200)}` : "";
  }

  #withoutKey(text: string): string {
    const { key } = this.#settings;
    return key && key.length >= SHORTEST_KEY ? text.replaceAll(key, "***") : text;
  }
}

function rejectsParameter({ status, text }: Response): boolean {
  return (status === 400 || status === 422) && OPTIONAL_PARAMETER.test(text);
}

/** In milliseconds. Undefined when another try would fare no better. */
function waitAfter(response: Response | { error: unknown }, tries: number): number | undefined {
  const backoff = 500 * 2 ** (tries - 1);
  if ("error" in response)
    return /^(?:ECONNRESET|EPIPE|EAI_AGAIN)$/.test(codeOf(response.error) ?? "") ? backoff : undefined;
  const { status, headers, text } = response;
  const passes = [408, 409, 429].includes(status) || status >= 500;
  if (!passes || headers["x-should-retry"] === "false" || OUT_OF_CREDIT.test(text)) return undefined;
  const after = headers["retry-after"] ?? "";
  const asked = [
    Number.parseFloat(String(headers["retry-after-ms"])),
    after ? Number(after) * 1000 : Number.NaN,
    Date.parse(after) - Date.now(),
  ].find(Number.isFinite);
  return (asked ?? 0) > LIMITS.retryAfter * 1000 ? undefined : Math.max(0, asked ?? backoff);
}
