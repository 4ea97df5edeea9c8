import pLimit, { type LimitFunction } from "p-limit";
import { sortBy } from "../collections.ts";
import { type Expected, linkBaseOf } from "./documents.ts";
import type { Fetcher, Hop } from "./fetcher.ts";
import { type Lead, leadsOf } from "./leads.ts";
import { LIMITS } from "../limits.ts";
import { looksLikePage, routeOf } from "./routes.ts";

export interface CrawlOptions {
  concurrency: number;
  maxPages: number;
  excludes: (url: string) => boolean;
  onProgress?: ((done: number, known: number) => void) | undefined;
}

export interface Visit {
  url: string;
  expected: Expected | undefined;
  guess: boolean;
  /** How many times it is linked. */
  links: number;
  /** How many redirects led here. */
  redirects: number;
  /** The file or text that first led here. */
  source: string;
  hop?: Hop;
}

/** Files other than pages that may be asked for, for each page allowed. */
const FILES_PER_PAGE = 10;
/** A catch-all page stands at any address, so its relative links lead to ever more copies of it. */
const MOST_COPIES = 4;

/**
 * Fetches each address once, a round at a time. A round's addresses are put in order before any is asked for,
 * so the same ones are read however the answers are timed, even when a limit cuts the crawl.
 */
export class Crawl {
  /** In the order in which they became known. */
  readonly visits = new Map<string, Visit>();
  /** The limits that were reached. */
  readonly cuts = new Set<string>();
  readonly #fetcher: Fetcher;
  readonly #options: CrawlOptions;
  readonly #limit: LimitFunction;
  readonly #routes = new Set<string>();
  /** How many addresses have answered with each file or text. */
  readonly #copies = new Map<string, number>();
  readonly #deadline = Date.now() + LIMITS.minutes * 60_000;
  #waiting: Visit[] = [];
  #asked = 0;
  #done = 0;
  #sitemaps = 0;

  constructor(fetcher: Fetcher, options: CrawlOptions) {
    this.#fetcher = fetcher;
    this.#options = options;
    this.#limit = pLimit(options.concurrency);
  }

  /** How many addresses have had their turn. */
  get done(): number {
    return this.#done;
  }

  /** Fetches the leads, and all that they lead to. */
  async follow(leads: Lead[]): Promise<void> {
    for (const lead of leads) this.#add(lead, this.#fetcher.addresses.site.href);
    for (let round = this.#nextRound(); round.length > 0; round = this.#nextRound()) {
      await this.#limit.map(round, async (visit) => {
        if (Date.now() > this.#deadline) this.cuts.add(`the time limit of ${LIMITS.minutes} minutes`);
        else visit.hop = await this.#fetcher.fetch(visit.url, visit);
        this.#done++;
        this.#options.onProgress?.(this.#done, this.visits.size);
      });
      for (const visit of round) this.#learn(visit);
    }
  }

  #learn({ url, hop, expected, guess, redirects, source }: Visit): void {
    if (hop?.state === "redirect" && hop.to) {
      if (redirects < LIMITS.redirects) this.#add({ href: hop.to, expected, guess }, url, source, redirects + 1);
    } else if (hop?.state === "found") {
      if (hop.doc.kind === "page" && looksLikePage(url)) this.#routes.add(this.#pageKey(url));
      const text = hop.doc.file ?? hop.doc.digest;
      this.#copies.set(text, this.#copiesOf(text) + 1);
      if (this.#copiesOf(text) > MOST_COPIES && this.#copiesOf(source) > 1) return;
      const base = linkBaseOf(hop.doc);
      for (const lead of leadsOf(hop.doc)) this.#add(lead, base, text);
    }
  }

  #copiesOf(text: string): number {
    return this.#copies.get(text) ?? 0;
  }

  #add({ href, expected, guess = false }: Lead, from: string, source = "", redirects = 0): void {
    if (href.startsWith("#")) return;
    const { addresses } = this.#fetcher;
    const url = addresses.resolve(href, from);
    if (!url) return;
    const known = this.visits.get(url);
    if (known) {
      known.links++;
      known.guess &&= guess;
      known.expected ??= expected;
    } else if (addresses.toTarget(url) && !this.#options.excludes(url)) {
      const visit = { url, expected, guess, links: 1, redirects, source };
      this.visits.set(url, visit);
      this.#waiting.push(visit);
      // A link that lost the base path is known by what stands at the right address.
      if (!addresses.isInside(url))
        this.#add({ href: `.${url.slice(addresses.site.origin.length)}`, guess: true }, addresses.site.href);
    }
  }

  /** Spellings of one address count as one page. Each query counts, or a calendar would never end. */
  #pageKey(url: string): string {
    return url.includes("?") ? url : routeOf(url);
  }

  #nextRound(): Visit[] {
    const { maxPages } = this.#options;
    const waiting = sortBy(
      this.#waiting,
      (visit) => Number(visit.guess),
      (visit) => -visit.links,
      (visit) => visit.url,
    );
    const round: Visit[] = [];
    let room = maxPages - this.#routes.size;
    this.#waiting = [];
    for (const visit of waiting) {
      const isNewPage = looksLikePage(visit.url) && !visit.expected && !this.#routes.has(this.#pageKey(visit.url));
      if (isNewPage && room-- <= 0) this.#waiting.push(visit);
      else if (visit.expected === "sitemap" && ++this.#sitemaps > LIMITS.sitemaps)
        this.cuts.add(`the limit of ${LIMITS.sitemaps} sitemaps`);
      else if (++this.#asked > maxPages * FILES_PER_PAGE + 1000)
        this.cuts.add("the limit on requests, which max-pages sets");
      else round.push(visit);
    }
    if (round.length === 0 && this.#waiting.some(({ guess }) => !guess)) this.cuts.add(`max-pages (${maxPages})`);
    return round;
  }
}
