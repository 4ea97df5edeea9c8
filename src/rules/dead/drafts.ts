import { groupBy, sortBy, unique } from "../../collections.ts";
import { extensionOf, pathOf, routeOf, twinRouteOf } from "../../site/routes.ts";
import type { Doc, Site } from "../../site/site.ts";
import type { Link } from "../../surfaces/html.ts";
import { count, listOf, nearest } from "../../wording.ts";
import { isSidelined } from "../published.ts";
import { at, type Context, type Draft, type Gap } from "../rule.ts";
import { lostItsBase, slashedAddress } from "./addresses.ts";
import { doubtOf } from "./doubts.ts";
import { causeOfTeller, deadAddressesOf, type Mention, type Teller } from "./mentions.ts";

const MOST_HINTS = 4;
const CURE = "Audit a preview's URL to judge them, or list them under `exclude:`.";

function nearMatch(site: Site, url: string): string | undefined {
  const loose = (address: string) =>
    twinRouteOf(address)
      .toLowerCase()
      .replace(/\/\d+[-_.]/g, "/")
      .replace(/[-_ ]/g, "");
  const sameKind = sortBy(
    [...site.pages, ...site.markdown].map((doc) => doc.url),
    (known) => Number(known.endsWith(".md") !== url.endsWith(".md")),
  );
  const wanted = loose(url);
  const sameName = sameKind.filter((known) => loose(known).split("/").at(-1) === wanted.split("/").at(-1));
  const close = nearest(wanted, sameKind.map(loose), Math.min(2, Math.floor(wanted.length / 5)));
  const match =
    sameKind.find((known) => loose(known) === close) ??
    (unique(sameName.map(loose)).length === 1 ? sameName[0] : undefined);
  return match && pathOf(match);
}

type Told = Pick<Draft, "cause" | "message" | "fix" | "severity" | "retell">;

/** A mistake that makes many links dead at once: what they do, and its cure. */
function sharedCause(site: Site, { url, spot, doc }: Mention): [string, string, "P2"?] | undefined {
  const base = pathOf(site.url);
  const path = pathOf(url);
  const isBundle = doc.kind === "markdown" && doc.url.endsWith(".txt") && !doc.url.endsWith("/llms.txt");
  if (isBundle && !/^(?:\/|https?:)/.test(spot.value))
    return [
      "are relative to the page that they were copied from",
      "Make links absolute when pages are joined into one file.",
      "P2",
    ];
  if (lostItsBase(site, url)) return [`leave out the base path ${base}`, `Start them with ${base}.`];
  if (base !== "/" && path.startsWith(base + base.slice(1)))
    return [`repeat the base path ${base}`, "Add the base path only once."];
  if (path.endsWith("/.md")) return ["end in /.md", "Drop the page's final slash before adding .md."];
  if (/\{\{|\$\{|\{%/.test(path))
    return [
      "hold a template expression that was never filled in",
      "Build these pages, or keep templates out of the served folder.",
    ];
  return undefined;
}

function draftOf(rule: Teller, told: Told, mention: Mention): Draft {
  const { doc, spot, url } = mention;
  // These two rules' faults are pages, as baselines have them.
  const ofPage = mention.rule === rule && /canonical|hreflang/.test(rule) && doc.kind === "page";
  const fault = ofPage ? `${routeOf(doc.url)} ${spot.hreflang ?? ""}`.trim() : pathOf(url);
  const origin = mention.rule === rule ? undefined : causeOfTeller(mention.rule, told.cause);
  return { ...told, faults: [fault], dead: { address: pathOf(url), origin }, evidence: [at(doc, spot)] };
}

/** The drafts of a rule that has one message for its dead addresses. That is its cause, unless it gives another. */
export function deadDrafts(context: Context, rule: Teller, given: Partial<Told> & Pick<Told, "fix">): Draft[] {
  const told = { message: causeOfTeller(rule).cause, ...given };
  return deadAddressesOf(context)
    .toldBy(rule)
    .map((mention) => draftOf(rule, told, mention));
}

function listing(site: Site, links: string, all: string[]): Pick<Draft, "message" | "fix"> {
  const paths = unique(all.map((path) => path.replace(/\?.*/, "")));
  const hints = paths.slice(0, MOST_HINTS).flatMap((path) => {
    const url = site.addresses.site.origin + path;
    const match = /^(?:html?|md|)$/.test(extensionOf(url)) ? nearMatch(site, url) : undefined;
    return match ? `${match}${paths.length > 1 ? ` for ${path}` : ""}` : [];
  });
  const where =
    paths.length > 1
      ? `${count(paths.length, "dead address", "dead addresses")}: ${listOf(paths, 2)}`
      : `${paths[0]}, which does not exist`;
  const served = site.kind === "directory" ? " If a server answers such a path, list it under `exclude:`." : "";
  return {
    message: `${links} lead to ${where}`,
    fix: (hints.length > 0 ? `Did you mean ${listOf(hints)}?` : "Correct or remove them.") + served,
  };
}

/** One finding for each cause. `links` names them in a message, as in "Links in llms files". */
export function deadLinkDrafts(context: Context, rule: Teller, links: string): Draft[] {
  const { site } = context;
  const byAddress = [...groupBy(deadAddressesOf(context).toldBy(rule), ({ url }) => url).values()];
  // An address that any place names in full is dead for that reason, whatever else leads to it.
  const causeOf = (same: Mention[]) =>
    sortBy(
      same.map((own) => sharedCause(site, own) ?? []),
      ([, , level = ""]) => level,
    )[0];
  return [...groupBy(byAddress, (same) => causeOf(same)?.[0])].flatMap(([cause, addresses]) => {
    const mentions = addresses.flat();
    const [, fix = "", severity = "P1"] = causeOf(addresses[0]) ?? [];
    const shown = mentions.filter(({ doc }) => !isSidelined(site, doc));
    const retell = (paths: string[]) => listing(site, links, paths);
    const told: Told = cause
      ? { cause, severity, message: `${links} ${cause}, and are dead`, fix }
      : { cause: "dead", retell, ...retell((shown.length > 0 ? shown : mentions).map(({ url }) => pathOf(url))) };
    return mentions.map((mention) => draftOf(rule, told, mention));
  });
}

export function slashDrafts(site: Site, doc: Doc, from: string, links: Link[]): Draft[] {
  return links.flatMap(({ href, line }) => {
    const url = href.endsWith("/") && slashedAddress(site, href, from);
    if (!url) return [];
    return {
      faults: [pathOf(url)],
      severity: "P2",
      message:
        "A link ends in a slash where only a .html file exists, so it is dead on GitHub Pages and some other hosts",
      fix: "Drop the slash, or make the page a folder's index.html.",
      evidence: [at(doc, { line, quote: href, value: href })],
    } satisfies Draft;
  });
}

/** The addresses that a directory cannot judge, in one line. */
export function doubtedAddresses(context: Context): Gap[] {
  const { doubted } = deadAddressesOf(context);
  const reasons = [...groupBy(doubted, ([, doubt]) => doubt)].map(
    ([doubt, same]) =>
      `${listOf(
        same.map(([url]) => pathOf(url)),
        2,
      )} (${doubt} ${same.length > 1 ? "them" : "it"})`,
  );
  const reason = `names ${count(doubted.size, "address", "addresses")} that the directory lacks: ${listOf(reasons)}. ${CURE}`;
  return doubted.size > 0 ? [{ unchecked: { url: context.site.url, reason }, lasting: true }] : [];
}

/** For a file that a rule expects: the line that stands in for its finding, when the deployed site may have it. */
export function doubtedFile(context: Context, url: string): Gap | undefined {
  const doubt = doubtOf(context, url);
  return doubt ? { unchecked: { url, reason: `is not in the directory, but ${doubt} it` }, lasting: true } : undefined;
}
