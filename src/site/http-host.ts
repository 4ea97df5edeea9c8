import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { codeOf, messageOf, UserError } from "../errors.ts";
import { count } from "../wording.ts";
import { type Answer, type Ask, type Host, mediaType, type Reply } from "./host.ts";
import { LIMITS, TOO_LARGE } from "../limits.ts";
import { Connections } from "./connections.ts";

export interface HttpOptions {
  headers: Record<string, string>;
  concurrency: number;
  /** Seconds for one request, body included. */
  timeout: number;
  /** Refuses loopback, private and link-local addresses. */
  publicOnly?: boolean | undefined;
}

const TRIES = 3;
const WORTH_DRAINING = 128 * 1024;
const PASSING_STATUS = new Set([408, 429, 500, 502, 503, 504]);
const REASONS: Record<string, string> = {
  ECONNREFUSED: "refused the connection",
  ECONNRESET: "dropped the connection",
  EPIPE: "dropped the connection",
  ETIMEDOUT: "timed out",
  EAI_AGAIN: "has a host name that could not be looked up",
};

export function httpHost({ headers, concurrency, timeout, publicOnly }: HttpOptions): Host {
  const connections = new Connections(concurrency, publicOnly ?? false);
  /** A host that asks one request to wait is asking them all. */
  let quietUntil = 0;

  async function attempt(url: URL, { userAgent, wants }: Ask): Promise<Answer> {
    const sent = {
      "user-agent": "Mozilla/5.0 (compatible; llmo)",
      accept: "text/html, */*;q=0.8",
      "accept-encoding": "gzip, br, deflate",
      "x-vercel-skip-toolbar": "1",
      ...headers,
      ...(userAgent && { "user-agent": userAgent }),
    };
    const response = await connections.send(url, sent, timeout);
    const reply: Reply = { status: response.statusCode ?? 0, headers: {} };
    for (const [name, values] of Object.entries(response.headersDistinct)) reply.headers[name] = values?.join("\n");
    if (!wants || wants(mediaType(reply))) return withBody(reply, await bytesOf(response, LIMITS.size));
    // A short body is drained to keep the connection. The status is already known, whatever becomes of it.
    await bytesOf(response, WORTH_DRAINING).catch(() => undefined);
    return reply;
  }

  return {
    async ask(url, ask = {}) {
      for (let tries = 1; ; tries++) {
        while (quietUntil > Date.now()) await sleep(quietUntil - Date.now());
        const backoff = 100 * 3 ** (tries - 1);
        try {
          const answer = await attempt(url, ask);
          if ("failure" in answer || !PASSING_STATUS.has(answer.status) || tries === TRIES) return answer;
          const wait = retryAfter(answer) ?? (answer.status === 429 ? backoff * 10 : 0);
          if (wait > LIMITS.retryAfter * 1000 || answer.headers["x-vercel-mitigated"]) return answer;
          quietUntil = Math.max(quietUntil, Date.now() + wait);
        } catch (error) {
          if (error instanceof UserError) throw error;
          const reason = REASONS[codeOf(error) ?? ""];
          if (!reason) return { failure: lastingReason(error) };
          if (tries === TRIES) return { failure: `${reason} after ${count(tries, "try", "tries")}` };
        }
        await sleep(backoff);
      }
    },
    close: async () => connections.close(),
  };
}

/** Undefined when there are more than `most`. */
function bytesOf(response: IncomingMessage, most: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  return new Promise((resolve, reject) => {
    response.on("error", reject).on("end", () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
    response.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      if ((size += chunk.length) <= most) return;
      resolve(undefined);
      response.destroy();
    });
  });
}

function withBody(reply: Reply, bytes: Buffer | undefined): Answer {
  if (!bytes) return { failure: TOO_LARGE };
  const encoding = reply.headers["content-encoding"]?.trim().toLowerCase();
  try {
    return { ...reply, body: decompress(bytes, encoding) };
  } catch (error) {
    return { failure: codeOf(error) === "ERR_BUFFER_TOO_LARGE" ? TOO_LARGE : `has a broken ${encoding} encoding` };
  }
}

function decompress(bytes: Buffer, encoding: string | undefined): Buffer {
  const options = { maxOutputLength: LIMITS.size };
  if (bytes.length === 0) return bytes;
  if (encoding === "gzip" || encoding === "x-gzip") return gunzipSync(bytes, options);
  if (encoding === "br") return brotliDecompressSync(bytes, options);
  // Some servers leave the zlib header off.
  if (encoding === "deflate") return ((bytes[0] ?? 0) % 16 === 8 ? inflateSync : inflateRawSync)(bytes, options);
  return bytes;
}

/** In milliseconds, from either form of the header. */
function retryAfter({ headers }: Reply): number | undefined {
  const value = headers["retry-after"]?.trim() ?? "";
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : wait;
}

function lastingReason(error: unknown): string {
  const code = codeOf(error) ?? "";
  if (code === "ENOTFOUND") return "has a host name that does not exist";
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code)) return `has a certificate that is not trusted (${code})`;
  if (code.startsWith("ERR_SSL") || code === "EPROTO") return `did not speak TLS (${code})`;
  return `could not be fetched (${messageOf(error)})`;
}
