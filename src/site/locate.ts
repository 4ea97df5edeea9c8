import { NotLiveError, ProtectedError, UnreachableError } from "../errors.ts";
import { baseOf, isTwinOrigin } from "./addresses.ts";
import { isDeployAddress, isLocalAddress } from "./deploy-addresses.ts";
import {
  canonicalOf,
  challengeOf,
  type DocumentReader,
  type Expected,
  isChallenge,
  stubOf,
  textLengthOf,
} from "./documents.ts";
import { type Answer, type Host, isOk, type Reply, redirectOf } from "./host.ts";
import { PROBE, SITEMAP_NAMES } from "./leads.ts";
import { LIMITS } from "../limits.ts";
import { LOGIN, protectionCure } from "./protection.ts";
import type { Doc, Site } from "./site.ts";

export interface Location {
  /** The folder of the target that holds the site. */
  target: URL;
  site: URL;
  urlFrom: Site["urlFrom"];
  /** Addresses that a preview's build gave itself. */
  aliases: URL[];
}

/** Where a walk through redirects ended. */
interface Arrival {
  url: URL;
  doc?: Doc;
  reply?: Reply;
  /** Why there is no document, and what to do about it. */
  problem?: string;
  /** The problem may go away by itself. */
  passing?: boolean;
  protected?: boolean;
}

/** Works out where a target keeps its site and what the site's public address is. */
export class Locator {
  /** By target address, for the crawl to use, so that nothing is fetched twice. */
  readonly answers = new Map<string, Answer>();
  readonly #host: Host;
  readonly #reader: DocumentReader;

  constructor(host: Host, reader: DocumentReader) {
    this.#host = host;
    this.#reader = reader;
  }

  async locate(start: URL, given: URL | undefined): Promise<Location> {
    const { target, home } = await this.#findHome(start, given);
    if (!this.#host.paths) {
      const gate =
        home.reply &&
        (await this.#isGate(home, target)) &&
        `the preview is protected (every path leads to a login form). ${protectionCure(home.url, home.reply)}`;
      const problem = gate || home.problem;
      const Failure = gate || home.protected ? ProtectedError : home.passing ? NotLiveError : UnreachableError;
      if (problem) throw new Failure(`Could not audit ${start.href}: ${problem}`);
    }
    const canonical = home.doc?.kind === "page" ? absolute(canonicalOf(home.doc)?.value) : undefined;
    const aliases = canonical && isDeployAddress(canonical) ? [await this.#baseUnder(canonical, target)] : [];
    if (given) return { target, site: given, urlFrom: "given", aliases };

    const clues: [Site["urlFrom"], () => Promise<URL | undefined>][] = [
      ["canonical", async () => canonical && this.#baseUnder(canonical, target)],
      ["sitemap", () => this.#fromSitemap(target)],
      ["CNAME", () => this.#fromCname(target)],
    ];
    let temporary: Location | undefined;
    for (const [urlFrom, clue] of clues) {
      const site = await clue();
      if (!site) continue;
      if (!isDeployAddress(site) && !isLocalAddress(site)) return { target, site, urlFrom, aliases };
      temporary ??= { target, site, urlFrom, aliases };
    }
    return temporary ?? { target, site: target, urlFrom: this.#host.paths ? "unknown" : "target", aliases };
  }

  async #findHome(start: URL, given: URL | undefined): Promise<{ target: URL; home: Arrival }> {
    const isSiteItself = given && isTwinOrigin(start, given) && !isDeployAddress(start);
    const base = isSiteItself ? new URL(given.pathname, start) : baseOf(start);
    const home = await this.#walk(base);
    const target = new URL(base.pathname, home.url);
    if (!given || base.pathname.endsWith(given.pathname)) return { target, home };

    // The target may hold the site at its top, or under the base path as production does.
    const nested = new URL(`.${given.pathname}`, target);
    if (home.doc && !home.url.href.startsWith(nested.href) && !(await this.#isFallback(home.doc, target)))
      return { target, home };
    const inner = await this.#walk(nested);
    return inner.doc && !(await this.#isFallback(inner.doc, target))
      ? { target: nested, home: inner }
      : { target, home };
  }

  /** Strips from an address of the site whatever the target serves itself. The rest is the base path. */
  async #baseUnder(own: URL, target: URL): Promise<URL> {
    const whole = baseOf(own);
    if (whole.pathname === target.pathname) return whole;
    for (const { index } of own.pathname.slice(0, -1).matchAll(/\//g)) {
      const { doc } = await this.#walk(new URL(`.${own.pathname.slice(index)}`, target));
      if (!doc || (await this.#isFallback(doc, target))) continue;
      const canonical = doc.kind === "page" ? absolute(canonicalOf(doc)?.value) : undefined;
      if (!canonical || canonical.pathname === own.pathname) return new URL(own.pathname.slice(0, index + 1), own);
    }
    return whole;
  }

  async #fromSitemap(target: URL): Promise<URL | undefined> {
    for (const name of SITEMAP_NAMES) {
      const { doc } = await this.#walk(new URL(name, target), "sitemap");
      const locs = doc?.kind === "sitemap" ? doc.sitemap.entries.map(({ loc }) => loc.value) : [];
      const shortest = absolute(locs.sort((a, b) => a.length - b.length)[0]);
      if (shortest) return this.#baseUnder(shortest, target);
    }
    return undefined;
  }

  async #fromCname(target: URL): Promise<URL | undefined> {
    if (!this.#host.paths?.includes("/CNAME")) return undefined;
    const { doc } = await this.#walk(new URL("CNAME", target));
    return /^[\w.-]+$/.test(doc?.opening ?? "") ? absolute(`https://${doc?.opening}`) : undefined;
  }

  async #isFallback(doc: Doc, target: URL): Promise<boolean> {
    return (await this.#walk(new URL(PROBE, target))).doc?.digest === doc.digest;
  }

  /** Whether the home page is a login form that every other path leads to as well. */
  async #isGate({ url, doc }: Arrival, target: URL): Promise<boolean> {
    if (
      doc?.kind !== "page" ||
      !(
        (url.href !== target.href && LOGIN.test(url.pathname)) ||
        (doc.html.asksForPassword && textLengthOf(doc.html) < 400)
      )
    )
      return false;
    const other = await this.#walk(new URL(PROBE, target));
    return other.doc?.kind === "page" && other.doc.html.titles[0]?.value === doc.html.titles[0]?.value;
  }

  /** Follows redirects that stay on the origin, or that move to its own `https`, `www` or apex form. */
  async #walk(start: URL, expected?: Expected): Promise<Arrival> {
    let url = start;
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      const answer = this.answers.get(url.href) ?? (await this.#host.ask(url));
      this.answers.set(url.href, answer);
      if ("failure" in answer)
        return { url, passing: true, problem: `it ${answer.failure}. Check the address, and that the site is up.` };
      const doc = this.#reader.tryRead(url.href, answer, expected);
      if ("failure" in doc) return { url, problem: `it ${doc.failure}.` };
      const refresh = isOk(answer) && doc.kind === "page" ? stubOf(doc)?.href : undefined;
      const next = redirectOf(answer, url) ?? (refresh ? URL.parse(refresh, url.href) : undefined);
      if (isChallenge(answer, doc))
        return { url, problem: `it ${challengeOf(answer, doc)}. Let this audit through the firewall.` };
      if (next && isTwinOrigin(next, url) && (next.protocol === url.protocol || next.protocol === "https:")) url = next;
      else return isOk(answer) ? { url, doc, reply: answer } : { url, ...refusalOf(url, answer, next ?? undefined) };
    }
    return { url, problem: `it redirects more than ${LIMITS.redirects} times. Mend the redirect loop at the host.` };
  }
}

function refusalOf(url: URL, reply: Reply, next: URL | undefined): Pick<Arrival, "problem" | "passing" | "protected"> {
  const { status } = reply;
  const how = next ? `redirects to ${next.origin}` : `answered ${status}`;
  if (next && !LOGIN.test(next.href))
    return {
      problem: `it ${how}. If the site has moved, audit that address. If the preview is protected: ${protectionCure(url, reply)}`,
    };
  if (next || status === 401 || status === 403)
    return { protected: true, problem: `the preview is protected (it ${how}). ${protectionCure(url, reply)}` };
  return {
    passing: true,
    problem: `it ${how}. ${status >= 429 ? "Try again when the site is up." : "Give the address of the home page, with its base path."}`,
  };
}

function absolute(href: string | undefined): URL | undefined {
  return (/^https?:\/\//i.test(href ?? "") && URL.parse(href ?? "")) || undefined;
}
