import { attribute } from "./coherence/attribute.ts";
import { catalog } from "./coherence/catalog.ts";
import { contact } from "./coherence/contact.ts";
import { date } from "./coherence/date.ts";
import { declaredFact } from "./coherence/declared-fact.ts";
import { entity } from "./coherence/entity.ts";
import { faq } from "./coherence/faq.ts";
import { host } from "./coherence/host.ts";
import { number } from "./coherence/number.ts";
import { retiredText } from "./coherence/retired-text.ts";
import { staleCopy } from "./coherence/stale-copy.ts";
import { staleValue } from "./coherence/stale-value.ts";
import { trailingSlash } from "./coherence/trailing-slash.ts";
import { version } from "./coherence/version.ts";
import { botBlocked } from "./discovery/bot-blocked.ts";
import { crawlerDisallowed } from "./discovery/crawler-disallowed.ts";
import { emptyWithoutJs } from "./discovery/empty-without-js.ts";
import { freshness } from "./discovery/freshness.ts";
import { noindex } from "./discovery/noindex.ts";
import { robotsGroupOverride } from "./discovery/robots-group-override.ts";
import { robotsTxt } from "./discovery/robots-txt.ts";
import { sitemapEntry } from "./discovery/sitemap-entry.ts";
import { sitemap } from "./discovery/sitemap.ts";
import { brokenLink as llmsBrokenLink } from "./llms/broken-link.ts";
import { copy } from "./llms/copy.ts";
import { coverage } from "./llms/coverage.ts";
import { descriptions } from "./llms/descriptions.ts";
import { format } from "./llms/format.ts";
import { full } from "./llms/full.ts";
import { markdownTwin } from "./llms/markdown-twin.ts";
import { missing } from "./llms/missing.ts";
import { policy } from "./llms/policy.ts";
import { servedWrong } from "./llms/served-wrong.ts";
import { size } from "./llms/size.ts";
import { brokenLink } from "./structure/broken-link.ts";
import { canonical } from "./structure/canonical.ts";
import { diacritics } from "./structure/diacritics.ts";
import { duplicateMeta } from "./structure/duplicate-meta.ts";
import { hreflang } from "./structure/hreflang.ts";
import { invalidNesting } from "./structure/invalid-nesting.ts";
import { jsonldInvalid } from "./structure/jsonld-invalid.ts";
import { jsonldMissing } from "./structure/jsonld-missing.ts";
import { jsonldNotEmitted } from "./structure/jsonld-not-emitted.ts";
import { jsonldOverInjection } from "./structure/jsonld-over-injection.ts";
import { locale } from "./structure/locale.ts";
import { notFoundPage } from "./structure/not-found-page.ts";
import { ogImage } from "./structure/og-image.ts";
import { pageBasics } from "./structure/page-basics.ts";
import { translationGap } from "./structure/translation-gap.ts";
import type { Rule } from "./rule.ts";

/** In the order in which reports show findings of one priority. */
export const RULES: Rule[] = [
  staleValue,
  staleCopy,
  declaredFact,
  retiredText,
  entity,
  number,
  version,
  attribute,
  contact,
  date,
  faq,
  catalog,
  host,
  trailingSlash,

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
  servedWrong,
  format,
  llmsBrokenLink,
  markdownTwin,
  copy,
  policy,
  descriptions,
  size,
  coverage,
  full,

  jsonldInvalid,
  jsonldNotEmitted,
  jsonldMissing,
  jsonldOverInjection,
  canonical,
  hreflang,
  locale,
  translationGap,
  diacritics,
  ogImage,
  duplicateMeta,
  notFoundPage,
  invalidNesting,
  brokenLink,
  pageBasics,
];
