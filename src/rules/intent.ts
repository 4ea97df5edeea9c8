import { found, type Site } from "../site/site.ts";
import { isSidelined } from "./published.ts";
import type { Draft } from "./rule.ts";

/** The rules that judge a page by itself, and not against the config or what else the site says. */
const OF_ONE_PAGE = /^(?:structure\/(?!jsonld-not-emitted)|llms\/markdown-twin|coherence\/host)/;

/** The drafts of one finding, without those on pages that are not for readers. When it has no others, they are advice. */
export function asIntended(site: Site, rule: string, drafts: Draft[]): Draft[] {
  if (!OF_ONE_PAGE.test(rule) || drafts.every(({ severity }) => severity === "P2")) return drafts;
  const isAside = ({ evidence: [first] }: Draft) => {
    const page = first && found(site.lookup(first.url), "page");
    return page !== undefined && isSidelined(site, page);
  };
  const meant = drafts.filter((draft) => !isAside(draft));
  return meant.length > 0 ? meant : drafts.map((draft) => ({ ...draft, severity: "P2" }));
}
