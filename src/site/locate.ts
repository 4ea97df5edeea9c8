import { UserError } from "../errors.ts";
import { baseOf, isTwinOrigin } from "./addresses.ts";
import { isDeployAddress, isLocalAddress } from "./deploy-addresses.ts";
import { canonicalOf, type DocumentReader, type Expected, isChallenge, stubOf } from "./documents.ts";
import { type Answer, type Host, isOk, redirectOf } from "./host.ts";
import { PROBE, SITEMAP_NAMES } from "./leads.ts";
import { LIMITS } from "./limits.ts";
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
  /** Why there is no document, and what to do about it. */
  problem?: string;
}

const SEND_CREDENTIALS = 'If it is protected, send its bypass header with --header "Name: value" or the headers input.';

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
    if (!home.doc && !this.#host.paths) throw new UserError(`Could not audit ${start.href}: it ${home.problem}`);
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

  /** Follows redirects that stay on the origin, or that move to its own `https`, `www` or apex form. */
  async #walk(start: URL, expected?: Expected): Promise<Arrival> {
    let url = start;
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      const answer = this.answers.get(url.href) ?? (await this.#host.ask(url));
      this.answers.set(url.href, answer);
      if ("failure" in answer)
        return { url, problem: `${answer.failure}. Check the address, and that the site is up.` };
      const doc = this.#reader.read(url.href, answer, expected);
      if (isChallenge(answer, doc)) {
        const seen = `${answer.status}, ${doc.type}, starting "${doc.opening}"`;
        return {
          url,
          problem: `answered with a bot challenge (${seen}). Let this audit through the firewall. ${SEND_CREDENTIALS}`,
        };
      }
      const refresh = isOk(answer) && doc.kind === "page" ? stubOf(doc)?.href : undefined;
      const next = redirectOf(answer, url) ?? (refresh ? URL.parse(refresh, url.href) : undefined);
      if (next && isTwinOrigin(next, url) && (next.protocol === url.protocol || next.protocol === "https:")) url = next;
      else if (isOk(answer)) return { url, doc };
      else if (next)
        return {
          url,
          problem: `redirects to ${next.origin}. If the site has moved, audit that address. ${SEND_CREDENTIALS}`,
        };
      else {
        const cure =
          answer.status === 401 || answer.status === 403
            ? SEND_CREDENTIALS
            : "Give the address of the home page, with its base path.";
        return {
          url,
          problem: `answered ${answer.status}. ${answer.status >= 429 ? "Try again when the site is up." : cure}`,
        };
      }
    }
    return { url, problem: `redirects more than ${LIMITS.redirects} times. Mend the redirect loop at the host.` };
  }
}

function absolute(href: string | undefined): URL | undefined {
  return (/^https?:\/\//i.test(href ?? "") && URL.parse(href ?? "")) || undefined;
}
