import { staleValue } from "./coherence/stale-value.ts";
import { declaredFact } from "./coherence/declared-fact.ts";
import { retiredText } from "./coherence/retired-text.ts";
import { contact } from "./coherence/contact.ts";
import { date } from "./coherence/date.ts";
import { catalog } from "./coherence/catalog.ts";
import { faq } from "./coherence/faq.ts";
import { version } from "./coherence/version.ts";
import { entity } from "./coherence/entity.ts";
import { host } from "./coherence/host.ts";
import { number } from "./coherence/number.ts";
import { botBlocked } from "./discovery/bot-blocked.ts";
import { crawlerDisallowed } from "./discovery/crawler-disallowed.ts";
import { emptyWithoutJs } from "./discovery/empty-without-js.ts";
import { freshness } from "./discovery/freshness.ts";
import { noindex } from "./discovery/noindex.ts";
import { robotsGroupOverride } from "./discovery/robots-group-override.ts";
import { robotsTxt } from "./discovery/robots-txt.ts";
import { sitemap } from "./discovery/sitemap.ts";
import { sitemapEntry } from "./discovery/sitemap-entry.ts";
import { missing } from "./llms/missing.ts";
import type { Rule } from "./rule.ts";

/** In the order in which reports show findings of one priority. */
export const RULES: Rule[] = [
  staleValue,
  declaredFact,
  retiredText,
  entity,
  number,
  version,
  contact,
  date,
  faq,
  catalog,
  host,

  botBlocked,
  robotsTxt,
  crawlerDisallowed,
  robotsGroupOverride,
  sitemap,
  sitemapEntry,
  noindex,
  freshness,
  emptyWithoutJs,

  missing,
];
