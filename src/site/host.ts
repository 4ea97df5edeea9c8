import type { Deployment } from "./deployment.ts";

/** One response. Header names are in lower case, and a repeated header is joined by `\n`. */
export interface Reply {
  status: number;
  headers: Record<string, string | undefined>;
  /** Decompressed. Left out when it was not wanted. */
  body?: Uint8Array | undefined;
  /** The file that a directory answered with. */
  file?: string | undefined;
}

/** A failed fetch is data. */
export type Answer = Reply | { failure: string };

export interface Ask {
  userAgent?: string;
  /** Whether the body of this media type is worth reading. */
  wants?: (type: string) => boolean;
}

/** Where a site's bytes come from. It answers one hop: the caller decides whether to follow a redirect. */
export interface Host {
  ask(url: URL, ask?: Ask): Promise<Answer>;
  /** The path of everything that it serves, when it can tell. */
  paths?: string[];
  /** What it was told to do and could not. */
  problems?: string[];
  /** What else may serve the site. It reads the repository. */
  deployment?: () => Promise<Deployment>;
  close(): Promise<void>;
}

export function mediaType(reply: Pick<Reply, "headers">): string {
  return (
    reply.headers["content-type"]
      ?.split(/[;,\n]/)[0]
      ?.trim()
      .toLowerCase() ?? ""
  );
}

export function redirectOf(reply: Reply, from: URL | string): URL | undefined {
  const { location } = reply.headers;
  if (!location || ![301, 302, 303, 307, 308].includes(reply.status)) return undefined;
  return URL.parse(location, String(from)) ?? undefined;
}

export function isOk(answer: Answer): boolean {
  return "status" in answer && answer.status >= 200 && answer.status < 300;
}
