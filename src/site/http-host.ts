import { setTimeout as sleep } from "node:timers/promises";
import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { type Dispatcher, EnvHttpProxyAgent, request } from "undici";
import { codeOf, messageOf, UserError } from "../errors.ts";
import { count } from "../wording.ts";
import { type Answer, type Ask, type Host, mediaType, type Reply } from "./host.ts";
import { LIMITS, TOO_LARGE } from "./limits.ts";
import { PRIVATE_ADDRESS, publicOnlyAgent } from "./public-only.ts";

export interface HttpOptions {
  headers: Record<string, string>;
  concurrency: number;
  /** Seconds for one request, body included. */
  timeout: number;
  /** Refuses loopback, private and link-local addresses. */
  publicOnly?: boolean | undefined;
}

const TRIES = 3;
const PASSING_STATUS = new Set([408, 429, 500, 502, 503, 504]);
const REASONS: Record<string, string> = {
  ECONNREFUSED: "refused the connection",
  ECONNRESET: "dropped the connection",
  UND_ERR_SOCKET: "dropped the connection",
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "dropped the connection",
  UND_ERR_CONNECT_TIMEOUT: "timed out",
  EAI_AGAIN: "has a host name that could not be looked up",
};

export function httpHost({ headers, concurrency, timeout, publicOnly }: HttpOptions): Host {
  const dispatcher = publicOnly
    ? publicOnlyAgent(concurrency, timeout * 1000)
    : new EnvHttpProxyAgent({ connections: concurrency, connectTimeout: timeout * 1000 });
  /** A host that asks one request to wait is asking them all. */
  let quietUntil = 0;

  async function attempt(url: URL, { userAgent, wants }: Ask): Promise<Answer> {
    const response = await request(url, {
      dispatcher,
      signal: AbortSignal.timeout(timeout * 1000),
      headers: {
        "user-agent": "Mozilla/5.0 (compatible; llmo)",
        accept: "text/html, */*;q=0.8",
        "accept-encoding": "gzip, br, deflate",
        "x-vercel-skip-toolbar": "1",
        ...headers,
        ...(userAgent && { "user-agent": userAgent }),
      },
    });
    const fields = Object.entries(response.headers).map(([name, value]) => [name, [value].flat().join("\n")] as const);
    const reply: Reply = { status: response.statusCode, headers: Object.fromEntries(fields) };
    if (!wants || wants(mediaType(reply))) return readBody(reply, response.body);
    // A short body is drained to keep the connection. The status is already known, whatever becomes of it.
    await response.body.dump().catch(() => undefined);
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
          const timedOut = error instanceof Error && error.name === "TimeoutError";
          const reason = timedOut ? "timed out" : REASONS[codeOf(error) ?? ""];
          if (!reason) return { failure: lastingReason(error) };
          if (tries === TRIES) return { failure: `${reason} after ${count(tries, "try", "tries")}` };
        }
        await sleep(backoff);
      }
    },
    close: () => dispatcher.destroy(),
  };
}

async function readBody(reply: Reply, stream: Dispatcher.ResponseData["body"]): Promise<Answer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LIMITS.size) return { failure: TOO_LARGE };
    chunks.push(chunk);
  }
  const encoding = reply.headers["content-encoding"]?.trim().toLowerCase();
  try {
    return { ...reply, body: decompress(Buffer.concat(chunks), encoding) };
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
  if (code === PRIVATE_ADDRESS)
    throw new UserError(
      "site-url is a loopback, private or link-local address, which this app may not reach. Its operator can set LLMO_ALLOW_PRIVATE_HOSTS=true.",
    );
  if (code === "ENOTFOUND") return "has a host name that does not exist";
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code)) return `has a certificate that is not trusted (${code})`;
  if (code.startsWith("ERR_SSL")) return `did not speak TLS (${code})`;
  return `could not be fetched (${messageOf(error)})`;
}
