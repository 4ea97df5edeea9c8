import type { Addresses } from "./addresses.ts";
import {
  challengeOf,
  type DocumentReader,
  type Expected,
  isChallenge,
  isReadable,
  linkBaseOf,
  stubOf,
} from "./documents.ts";
import { type Answer, type Ask, type Host, isOk, redirectOf } from "./host.ts";
import type { Doc } from "./site.ts";

/** What one address answered, before any redirect is followed. */
export type Hop =
  | { state: "found"; doc: Doc }
  /** `to` is a public address, or undefined when `leadsTo` is off the site. */
  | { state: "redirect"; to: string | undefined; leadsTo: string }
  | { state: "missing"; status: number; doc: Doc }
  | { state: "failed"; reason: string; status?: number; challenge?: boolean };

/** Asks the target for public addresses. */
export class Fetcher {
  readonly addresses: Addresses;
  readonly #host: Host;
  readonly #reader: DocumentReader;
  readonly #answered: Map<string, Answer>;

  constructor(host: Host, addresses: Addresses, reader: DocumentReader, answered: Map<string, Answer>) {
    this.addresses = addresses;
    this.#host = host;
    this.#reader = reader;
    this.#answered = answered;
  }

  async fetch(
    url: string,
    { expected, userAgent }: { expected?: Expected | undefined; userAgent?: string },
  ): Promise<Hop> {
    const { addresses } = this;
    const at = addresses.toTarget(url);
    if (!at) return { state: "failed", reason: "is outside the target" };
    // What lies outside the base path belongs to another site on the same host, so only its status matters.
    const ours = addresses.isInside(url) || expected === "sitemap" || url.endsWith("/robots.txt");
    const ask: Ask = { userAgent, wants: (type) => ours && isReadable(url, type, expected) };
    const answer = (!userAgent && this.#answered.get(at.href)) || (await this.#host.ask(at, ask));
    if ("failure" in answer) return { state: "failed", reason: answer.failure };

    const { status } = answer;
    const location = redirectOf(answer, at);
    if (location) return { state: "redirect", to: addresses.resolve(location.href, url), leadsTo: location.href };
    const doc = this.#reader.tryRead(url, answer, expected);
    if ("failure" in doc) return { state: "failed", reason: doc.failure };
    if (isChallenge(answer, doc)) return { state: "failed", reason: challengeOf(answer, doc), status, challenge: true };
    if (status === 404 || status === 410) return { state: "missing", status, doc };
    if (!isOk(answer)) return { state: "failed", reason: `answered ${status}`, status };
    const href = doc.kind === "page" ? stubOf(doc)?.href : undefined;
    const to = href && addresses.resolve(href, linkBaseOf(doc));
    return href && to !== url ? { state: "redirect", to, leadsTo: href } : { state: "found", doc };
  }
}
