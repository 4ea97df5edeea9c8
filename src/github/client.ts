import { Octokit } from "octokit";
import { EnvHttpProxyAgent, fetch, Response } from "undici";
import { messageOf } from "../errors.ts";

/** What `github/` needs of a client. The Action's and the app's both have it. */
export type GitHub = Pick<Octokit, "rest" | "paginate">;

export interface RepoRef {
  owner: string;
  repo: string;
}

/** Whether a payload's repository is this one. Some payloads give only its API address, and none means this one. */
export function isSameRepo(
  { owner, repo }: RepoRef,
  other: { full_name?: string | null | undefined; url?: string | null | undefined } | undefined,
): boolean {
  const name = other?.full_name ?? other?.url;
  return !name || `/${name}`.toLowerCase().endsWith(`/${owner}/${repo}`.toLowerCase());
}

const LONGEST_WAIT = 120;

type Init = { method?: string; headers?: Record<string, string> };

/** Asks again with the last answer's ETag. GitHub does not count a 304 against the rate limit, so polling is free. */
function revalidating(send: (url: string, init: Init) => Promise<Response>) {
  const known = new Map<string, { etag: string; body: ArrayBuffer; headers: [string, string][] }>();
  return async (url: string, init: Init): Promise<Response> => {
    const last = init.method === "GET" ? known.get(url) : undefined;
    const response = await send(
      url,
      last ? { ...init, headers: { ...init.headers, "if-none-match": last.etag } } : init,
    );
    const etag = init.method === "GET" && response.status === 200 && response.headers.get("etag");
    const kept = etag
      ? { etag, body: await response.arrayBuffer(), headers: [...response.headers] }
      : response.status === 304 && last;
    if (!kept) return response;
    known.set(url, kept);
    return Object.defineProperty(new Response(kept.body, { headers: kept.headers }), "url", { value: url });
  };
}

export function createClient(token: string, baseUrl: string): GitHub {
  const dispatcher = new EnvHttpProxyAgent();
  const waits = (seconds: number, _options: unknown, _client: unknown, retries: number) =>
    seconds <= LONGEST_WAIT && retries < 2;
  const silent = () => undefined;
  return new Octokit({
    auth: token,
    baseUrl,
    userAgent: "llmo",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    throttle: { onRateLimit: waits, onSecondaryRateLimit: waits },
    request: {
      fetch: revalidating((url, init) => fetch(url, { ...init, dispatcher, signal: AbortSignal.timeout(30_000) })),
    },
  });
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}

/** A rate limit answers 403, as a missing permission does. */
export function isRateLimit(error: unknown): boolean {
  const status = statusOf(error);
  return (
    status === 429 || (status === 403 && (retryAfterOf(error) !== undefined || /rate limit/i.test(messageOf(error))))
  );
}

/** The seconds for which a rate limit asks its caller to wait. */
export function retryAfterOf(error: unknown): number | undefined {
  const { response } = error as { response?: { headers?: Record<string, string> } };
  const { "retry-after": after, "x-ratelimit-remaining": left, "x-ratelimit-reset": reset } = response?.headers ?? {};
  return Number(after) || (left === "0" && reset ? Math.max(1, Number(reset) - Date.now() / 1000) : undefined);
}
