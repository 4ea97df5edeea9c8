import { Octokit } from "octokit";
import { EnvHttpProxyAgent, fetch } from "undici";

/** What `github/` needs of a client. The Action's and the app's both have it. */
export type GitHub = Pick<Octokit, "rest" | "paginate">;

export interface RepoRef {
  owner: string;
  repo: string;
}

const LONGEST_WAIT = 120;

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
      fetch: (url: string, init: object) => fetch(url, { ...init, dispatcher, signal: AbortSignal.timeout(30_000) }),
    },
  });
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}

/** The seconds for which a rate limit asks its caller to wait. */
export function retryAfterOf(error: unknown): number | undefined {
  const { response } = error as { response?: { headers?: Record<string, string> } };
  const { "retry-after": after, "x-ratelimit-remaining": left, "x-ratelimit-reset": reset } = response?.headers ?? {};
  return Number(after) || (left === "0" && reset ? Math.max(1, Number(reset) - Date.now() / 1000) : undefined);
}
