import { sortBy, uniqueBy } from "../../collections.ts";
import type { Source } from "../../rules/rule.ts";
import type { Site } from "../../site/site.ts";
import type { Evidence } from "../report.ts";
import { AFFINITY, type Affinity, affinities } from "./affinity.ts";
import { normalise, type SourceIndex } from "./index-of-repo.ts";
import { type Lead, leadsTo } from "./leads.ts";
import { isAddress, linkLinesOf } from "./links.ts";
import { soughtOf } from "./sought.ts";

/** By how many words of agreement a line must beat the next to be given, and to be sure. */
const MARGIN = { given: 0.4, sure: 1 };
const HEAD_LINK = /canonical|alternate|application\/|hreflang/;

/** Finds the line that a person would edit to change a quote. It gives none unless one line stands out. */
export class Tracer {
  readonly #site: Site;
  readonly #index: SourceIndex;
  readonly #changed: Set<string>;
  readonly #affinityAt: (url: string) => Affinity;
  readonly #links = new Map<string, ReturnType<typeof linkLinesOf>>();

  constructor(site: Site, index: SourceIndex, changed: string[]) {
    this.#site = site;
    this.#index = index;
    this.#changed = new Set(changed);
    this.#affinityAt = affinities(site, index.files);
  }

  trace(place: Evidence): Source | undefined {
    // A place with no value shows what is absent, and that has no line.
    if (!place.value) return undefined;
    return isAddress(normalise(place.value)) ? this.#traceLink(place, normalise(place.value)) : this.#traceText(place);
  }

  #traceText(place: Evidence): Source | undefined {
    const sought = soughtOf(this.#site, place);
    if (!sought) return undefined;
    const all = leadsTo(sought, this.#index, this.#affinityAt(place.url));
    const [verbatim] = sortBy(
      all.filter(({ isVerbatim }) => isVerbatim),
      ({ score }) => -score,
    );
    // Like words among the right neighbours do not beat the very words, unless their file is nearer.
    const rankOf = ({ score, flaws, near }: Lead) =>
      verbatim && flaws > 0 && near <= verbatim.near
        ? Math.min(score - flaws, verbatim.score - MARGIN.sure)
        : score - flaws;
    const leads = uniqueBy(
      sortBy(all, (lead) => -rankOf(lead)),
      ({ path, line }) => `${path}:${line}`,
    );
    const [best] = leads;
    if (!best) return undefined;
    // A document that repeats a passage may have it from as many lines of one file, and each of those is a place.
    const areRepeats = (some: Lead[]) =>
      some.length <= sought.repeats.total && some.every(({ path }) => path === some[0]?.path);
    const close = leads.filter((lead) => rankOf(lead) > rankOf(best) - MARGIN.given);
    const chosen = areRepeats(close)
      ? (sortBy(close, ({ line }) => line)[sought.repeats.nth] ?? close[0])
      : this.#onlyChanged(close);
    if (!chosen) return undefined;
    const rivals = leads.filter(
      (lead) =>
        rankOf(lead) > rankOf(best) - MARGIN.sure || lead.score > best.score || (lead === verbatim && best.flaws > 0),
    );
    const isSure = areRepeats(rivals) && rivals.every(({ proven }) => proven);
    return { path: chosen.path, line: chosen.line, ...(isSure ? {} : { unsure: true }) };
  }

  #traceLink({ url, quote }: Evidence, href: string): Source | undefined {
    const affinity = this.#affinityAt(url);
    const searches = this.#links.get(href) ?? [...linkLinesOf(this.#index, href)];
    this.#links.set(href, searches);
    for (const lines of searches) {
      const leads = lines.flatMap(({ file, line, whole }) => {
        const near = affinity(file.path);
        const text = file.lines[line - 1] ?? "";
        const isLink = /href|\]\(/.test(text);
        if (near === undefined || near < AFFINITY.unknown) return [];
        if (near < AFFINITY.shared && !whole && !text.includes("](")) return [];
        const isOtherTag = HEAD_LINK.test(text) !== HEAD_LINK.test(quote);
        return { path: file.path, line, near, whole, score: near + (isLink ? 0.25 : 0) - (isOtherTag ? 2 : 0) };
      });
      const ranked = sortBy(leads, ({ score }) => -score);
      const [best] = ranked;
      if (!best) continue;
      const equal = ranked.filter(({ score }) => score === best.score);
      // A page shows each link of the files that it is made from, so any of them is a place. A tag has one source.
      const isShown =
        (best.near >= AFFINITY.imported && !/^<(?:meta|link)/.test(quote)) ||
        equal.every(({ path }) => path === best.path);
      const chosen = this.#onlyChanged(equal) ?? (isShown ? best : undefined);
      return (
        chosen && {
          path: chosen.path,
          line: chosen.line,
          ...(leads.length === 1 && best.whole ? {} : { unsure: true }),
        }
      );
    }
    return undefined;
  }

  #onlyChanged<T extends { path: string }>(leads: T[]): T | undefined {
    const [only, other] = leads.filter(({ path }) => this.#changed.has(path));
    return other ? undefined : only;
  }
}
