import { found, type Site } from "../site/site.ts";
import { isSidelined } from "./published.ts";
import type { Draft, Evidence } from "./rule.ts";

/** The rules that judge a page by itself, and not against the config or what else the site says. */
const OF_ONE_PAGE = /^(?:structure\/(?!jsonld-not-emitted)|llms\/markdown-twin|coherence\/host)/;

/** A sample site or a client's page has contacts of its own. */
const OF_THE_OWNER = /^coherence\/(?:contact|entity)$/;

/** The drafts of one finding, without those that rest on pages that are not for readers. When it has no others, they are advice. */
export function asIntended(site: Site, rule: string, drafts: Draft[]): Draft[] {
  const isOfOnePage = OF_ONE_PAGE.test(rule);
  if (!(isOfOnePage || OF_THE_OWNER.test(rule)) || drafts.every(({ severity }) => severity === "P2")) return drafts;
  const isShown = ({ url }: Evidence) => {
    const page = found(site.lookup(url), "page");
    return !page || !isSidelined(site, page);
  };
  const meant = drafts.filter(({ evidence }) =>
    isOfOnePage
      ? evidence.slice(0, 1).every(isShown)
      : new Set(evidence.filter(isShown).map(({ value }) => value)).size > 1,
  );
  return meant.length > 0 ? meant : drafts.map((draft) => ({ ...draft, severity: "P2" }));
}
