import type { Agent, IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { getProxyForUrl } from "proxy-from-env";
import { memoize } from "../collections.ts";

/** Kept-alive connections to a target, through the environment's proxy if it names one. */
export class Connections {
  readonly #agents: Agent[] = [];
  readonly #most: number;
  readonly #publicOnly: boolean;

  constructor(most: number, publicOnly: boolean) {
    this.#most = most;
    this.#publicOnly = publicOnly;
  }

  /** A GET, or with a body a POST. `seconds` covers the answer's body too. */
  async send(url: URL, headers: OutgoingHttpHeaders, seconds: number, body?: string): Promise<IncomingMessage> {
    const { client, agent } = await this.#routeTo(url.origin);
    return new Promise((resolve, reject) => {
      let response: IncomingMessage | undefined;
      const options = { method: body === undefined ? "GET" : "POST", agent, headers, maxHeaderSize: 256 * 1024 };
      const request = client.request(url, options, (answer) => resolve((response = answer))).end(body);
      const timer = setTimeout(() => {
        const error = Object.assign(new Error("timed out"), { code: "ETIMEDOUT" });
        reject(error);
        (response ?? request).destroy(error);
      }, seconds * 1000).unref();
      request.on("error", reject).on("close", () => clearTimeout(timer));
    });
  }

  close(): void {
    for (const agent of this.#agents) agent.destroy();
  }

  // TLS, proxies and the address guard are slow to load, so each is loaded only when it is used.
  readonly #routeTo = memoize(async (origin: string) => {
    const isSecure = origin.startsWith("https:");
    // An import of node:http would also load Node's own fetch.
    const client = isSecure ? process.getBuiltinModule("node:https") : process.getBuiltinModule("node:http");
    const guard = this.#publicOnly
      ? (await import("./public-only.ts")).publicOnly(new URL(origin).hostname)
      : undefined;
    const options = { keepAlive: true, maxSockets: this.#most, ...guard };
    // A proxy would do the resolving, which the guard must see.
    const proxy = guard ? "" : getProxyForUrl(origin);
    const agent = !proxy
      ? new client.Agent(options)
      : isSecure
        ? new (await import("https-proxy-agent")).HttpsProxyAgent(proxy, options)
        : new (await import("http-proxy-agent")).HttpProxyAgent(proxy, options);
    this.#agents.push(agent);
    return { client, agent };
  });
}
