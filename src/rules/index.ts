import { entity } from "./coherence/entity.ts";
import { host } from "./coherence/host.ts";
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
  entity,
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
