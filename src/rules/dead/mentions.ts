// Every place that names a dead address, and the one rule that tells of each address.
import { derived, groupBy, sortBy } from "../../collections.ts";
import { topicsOf } from "../../facts/text/topics.ts";
import { isLlmsFile, linkBaseOf, relationsOf } from "../../site/documents.ts";
import { isDocumentRelation } from "../../site/leads.ts";
import { routeOf } from "../../site/routes.ts";
import type { Doc, MarkdownFile, Page, Site } from "../../site/site.ts";
import { type Link, metasNamed } from "../../surfaces/html.ts";
import type { Spot } from "../../surfaces/position.ts";
import { isIndexable } from "../access.ts";
import { fingerprintOf } from "../finding.ts";
import { names } from "../ignore-entries.ts";
import { offersOf, sitemapEntriesOf } from "../offers.ts";
import { isSidelined, publishedOf } from "../published.ts";
import type { Cause, Context } from "../rule.ts";
import { deadAddress } from "./addresses.ts";
import { doubtOf } from "./doubts.ts";

/** The rules that can tell of a dead address, in the order in which they do, each with its finding's cause or message. */
const TELLERS = {
  "structure/broken-link": "dead",
  "llms/broken-link": "dead",
  "discovery/sitemap-entry": "dead",
  "structure/canonical": "A canonical leads to an address that does not exist",
  "structure/hreflang": "An hreflang link leads to a page that does not exist",
  "structure/og-image": "A share image does not exist",
} as const;
export type Teller = keyof typeof TELLERS;

/** The two rules for links share the causes that make many dead at once. */
export const causeOfTeller = (rule: Teller, shared?: string): Cause => ({
  rule,
  cause: (rule.endsWith("/broken-link") && shared) || TELLERS[rule],
});

const FINGERPRINTS = new Set(Object.entries(TELLERS).map(([rule, cause]) => fingerprintOf({ rule, cause })));
export const isOfDeadAddresses = ({ fingerprint }: { fingerprint: string }) => FINGERPRINTS.has(fingerprint);

export interface Mention {
  rule: Teller;
  doc: Doc;
  spot: Spot & { hreflang?: string | undefined };
  /** The public address that it leads to. */
  url: string;
}

function linksOfPage(page: Page): Link[] {
  // Canonicals, translations and twins have rules of their own.
  const resources = relationsOf(page).filter(
    (link) =>
      isDocumentRelation(link) &&
      !link.hreflang &&
      !link.rel.includes("canonical") &&
      !link.type?.startsWith("text/markdown"),
  );
  return [...page.html.anchors, ...page.html.images, ...resources.map(({ value, line }) => ({ href: value, line }))];
}

export const filesForAssistants = (site: Site): MarkdownFile[] =>
  site.markdown.filter((file) => isLlmsFile(file.url) || topicsOf(site).pageOf(file) || offersOf(site).has(file));

function linksOfFile(site: Site, doc: MarkdownFile): Link[] {
  const page = topicsOf(site).pageOf(doc);
  return doc.markdown.links.filter(({ href, title }) => {
    // A bare URL may be an API endpoint, or a pattern or a section that the text only talks about.
    const isMention =
      title === undefined &&
      (/[{}<>*…[]|\/:|\/[A-Z_]{3,}(?:\/|$)|\.\.\.|\/(?:api|v\d+|mcp|graphql)(?:[/?]|$)/.test(href) ||
        (href.endsWith("/") && sectionsOf(site).has(routeOf(href))));
    // A twin stands in for its page, so a reader may take a relative link from either address.
    return !isMention && !(page && !href.startsWith("/") && site.lookup(href, page.url).state === "found");
  });
}

const sectionsOf = derived((site: Site) => new Set(site.pages.map(({ url }) => routeOf(url).replace(/\/[^/]*$/, ""))));

export const mentionsOf = derived((site: Site): Mention[] => {
  const mentions: Mention[] = [];
  const note = (rule: Teller, doc: Doc, from: string, link: Spot | Link, mayLeave = false) => {
    const url = deadAddress(site, "href" in link ? link.href : link.value, from, mayLeave);
    if (url)
      mentions.push({
        rule,
        doc,
        url,
        spot: "href" in link ? { line: link.line, quote: link.href, value: link.href } : link,
      });
  };
  for (const page of publishedOf(site)) {
    const from = linkBaseOf(page);
    for (const link of linksOfPage(page)) note("structure/broken-link", page, from, link, link.href.startsWith("http"));
    for (const meta of metasNamed(page.html, "og:image", "twitter:image"))
      if (meta.value) note("structure/og-image", page, from, meta);
    for (const link of isIndexable(site, page) ? relationsOf(page) : []) {
      if (link.rel.includes("canonical")) note("structure/canonical", page, from, link);
      else if (link.hreflang && link.rel.includes("alternate") && !link.type)
        note("structure/hreflang", page, from, link);
    }
  }
  for (const doc of filesForAssistants(site))
    for (const link of linksOfFile(site, doc)) note("llms/broken-link", doc, doc.url, link);
  for (const { file, loc, alternates } of sitemapEntriesOf(site)) {
    note("discovery/sitemap-entry", file, file.url, loc, true);
    for (const link of alternates) note("structure/hreflang", file, file.url, link, true);
  }
  return mentions;
});

/** A rule that is off, or whose dead addresses are all ignored, takes none from the others. */
function isSilenced({ settings }: Context, rule: Teller): boolean {
  const own = { rule, fingerprint: fingerprintOf(causeOfTeller(rule)) };
  return (
    settings.rules[rule] === "off" || settings.ignore.some((entry) => !entry.path && !entry.only && names(entry, own))
  );
}

export const deadAddressesOf = derived((context: Context) => {
  const { site } = context;
  const order = Object.keys(TELLERS);
  const told: { by: Teller; mention: Mention }[] = [];
  const doubted = new Map<string, string>();
  for (const [url, mentions] of groupBy(mentionsOf(site), (mention) => mention.url.replace(/\?.*/, ""))) {
    const doubt = doubtOf(context, url);
    if (doubt) {
      if (!mentions.every(({ doc }) => isSidelined(site, doc))) doubted.set(url, doubt);
      continue;
    }
    const [first = mentions[0]] = sortBy(
      mentions.filter(({ rule }) => !isSilenced(context, rule)),
      ({ rule }) => context.settings.rules[rule] ?? "P1",
      ({ doc }) => Number(isSidelined(site, doc)),
      ({ rule }) => order.indexOf(rule),
    );
    for (const mention of mentions)
      told.push({ by: isSilenced(context, mention.rule) ? mention.rule : first.rule, mention });
  }
  return {
    /** The places of the addresses that a rule tells of. Those of other rules come last. */
    toldBy: (rule: Teller) =>
      told
        .flatMap(({ by, mention }) => (by === rule ? mention : []))
        .sort((a, b) => Number(a.rule !== rule) - Number(b.rule !== rule)),
    /** The addresses that may be there all the same, each with what may supply it. */
    doubted,
  };
});
