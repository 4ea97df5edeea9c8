import { derived, groupBy, sortBy, unique } from "../../collections.ts";
import { isLlmsFile } from "../../site/documents.ts";
import { decodePath, routeOf } from "../../site/routes.ts";
import type { Doc, Site } from "../../site/site.ts";
import { literal } from "../../surfaces/json-ld.ts";
import { type Claim, cite, type Survey } from "../claim.ts";
import { mentionsOf } from "../text/entities.ts";
import { escapeRegExp, fold, plain } from "../text/fold.ts";
import { anyOf, inAnyLanguage } from "../languages/language.ts";
import { asProse, hasDetail, ownProseOf, type Prose, typedClaim } from "./listings.ts";
import { ownNamesOf } from "../text/names.ts";
import { textsIn } from "../text/texts.ts";

export const VERSION_SUBJECT = "the current version";
export const VERSION =
  /(?<![\w.-])v?(\d{1,4}\.\d{1,4}(?:\.\d{1,4})?(?:-(?:alpha|beta|rc|next|pre|dev)[.\d]*\d)?)(?![\w%+]|\.[\dx])/gi;

const WORD = inAnyLanguage("version");
const CURRENT = `(?:${inAnyLanguage("current")}|${inAnyLanguage("newest")})`;
const RELEASE = `${CURRENT} (?:(?:${CURRENT}|published|public|official|available|tagged) )?${WORD}`;
const IS_CURRENT = new RegExp(`^\\W{0,2} (?:is (?:the |our )?${RELEASE}(?! of| for| that| to| with)|\\(${CURRENT}\\))`);
const OPENS_SENTENCE = new RegExp(`(?:^|[.;|·•\\n] )\\W{0,3}(?:${WORD} )?$`);
const LICENCE = new RegExp(`(?:${inAnyLanguage("licence")}|gpl)\\W{0,3}(?:${WORD}\\W{0,2})?$`);
/** "V_1.3.0", "Ver.1.3" and "Release 1.3", as a changelog may head an entry. */
const ENTRY_MARK = new RegExp(`(?<![a-z\\d])(?:v|ver|rel|${WORD})[ _.-]{1,2}(?=\\d+\\.\\d)`, "g");
const LABEL = new RegExp(
  `(?:^|[.,;|·•(\\n] ?)[^\\w"]{0,3}(?:(?:the )?${CURRENT} ?(?:${CURRENT} )?${WORD}|${WORD}(?: ${CURRENT})?|latest)(?: is|は)?[\\s:(=–—-]{0,3}$`,
);
export const CHANGELOG = "(?:change-?log|changes|release-?notes|releases|whats-new)";
const BADGE = /\/badge\/(?:version|release|latest)-v?(\d+\.\d+(?:\.\d+)?)-/i;

/** 2.1 stands for any 2.1.x. */
export function sameVersion(a: string, b: string): boolean {
  return `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
}

export function versionsDiffer(claims: Claim[]): boolean {
  const values = unique(claims.map(({ value }) => value));
  return values.some((a) => values.some((b) => !sameVersion(a, b)));
}

export function compareVersions(a: string, b: string): number {
  const parts = (version: string) => [
    ...[0, 1, 2].map((at) => Number.parseInt(version.split(/[.-]/)[at] ?? "0", 10) || 0),
    Number(!version.includes("-")),
  ];
  return (
    parts(a)
      .map((part, at) => part - (parts(b)[at] ?? 0))
      .find(Boolean) ?? 0
  );
}

/** A version is often set as code, and is a statement all the same. */
function withCode({ passage, folded }: Prose): string {
  return passage.muted?.every(({ why }) => why === "code") ? fold(passage.text) : folded;
}

export function versionsIn(text: Prose, folded = withCode(text)): (Claim & { start: number; end: number })[] {
  const { passage, doc } = text;
  return [...folded.matchAll(VERSION)].map(({ 0: written, 1: value = "", index: start }) => {
    const end = start + written.length;
    return {
      kind: "version",
      doc,
      ...cite(passage, end - value.length, end),
      value,
      subject: VERSION_SUBJECT,
      slot: "version listed",
      start,
      end,
    };
  });
}

export function newestIn(site: Site, doc: Doc): Claim | undefined {
  return releasesIn(site, doc)[0];
}

/** The releases that a page lists, in its headings if it has any there, newest first. */
export function releasesIn(site: Site, doc: Doc): Claim[] {
  const own = textsIn(site, doc, (passage, { entity }) => !entity && passage.zone === "main" && hasDetail(passage))
    .map(asProse)
    .filter(({ folded }) => !/unreleased|upcoming|planned/.test(folded));
  const leading = (texts: Prose[]) =>
    texts.flatMap((text) => {
      const isHeading = text.passage.role === "heading";
      const folded = isHeading
        ? withCode(text).replace(ENTRY_MARK, (mark) => "v".padStart(mark.length))
        : withCode(text);
      return versionsIn(text, folded)
        .slice(0, 1)
        .filter(
          ({ start, end, value }) =>
            (start < 30 && /^v|\..*\./.test((isHeading ? folded : text.folded).slice(start, end))) ||
            (isHeading && start < 12 && !/^\d\.\d$/.test(value)),
        );
    });
  const headings = leading(own.filter(({ passage }) => passage.role === "heading"));
  return (headings.length > 0 ? headings : leading(own)).sort((a, b) => compareVersions(b.value, a.value));
}

/** "Apache License, Version 2.0" and "version 2.1 of the Contributor Covenant" give the version of what they name. */
function isAnothers({ passage, folded }: Prose, start: number, end: number): boolean {
  const lead = passage.text.slice(Math.max(0, start - 48), start);
  const above = /^\W*version\W*$/i.test(lead) ? (passage.headings.at(-1) ?? "") : "";
  return (
    LICENCE.test(fold(lead)) ||
    /\w (?:public )?licen[sc]e$/i.test(above) ||
    /\p{Lu}[\p{L}\d]+(?:, | \()[Vv]ersion $/u.test(lead) ||
    folded.startsWith(" of the ", end)
  );
}

/** How a version is given as the current one: after the site's name, under a label, or alone as a badge. */
function formOf(
  text: Prose,
  { start, end }: { start: number; end: number },
  { ownName, announced }: Record<"ownName" | "announced", RegExp>,
): string | undefined {
  const { folded, passage, doc } = text;
  const before = fold(passage.text.slice(Math.max(0, start - 48), start));
  const isCalledCurrent = IS_CURRENT.test(folded.slice(end));
  if (ownName.test(before) && isCalledCurrent) return "named";
  if (ownName.test(before)) {
    const isMarked = folded[start] === "v" || /\..*\./.test(folded.slice(start, end));
    const standsOut = folded.length < 80 || passage.zone === "footer" || start < 30;
    const tellsHistory = /^\W{0,2}(?:or|and|adds?|added|introduc|was|-|→)/.test(folded.slice(end));
    return isMarked && standsOut && !tellsHistory ? "named" : undefined;
  }
  if (isAnothers(text, start, end)) return undefined;
  if (
    LABEL.test(start < 3 && passage.label ? fold(passage.label) : before) ||
    (announced.test(before) && !/^ (?:or|and|\((?:old|legacy))/.test(folded.slice(end))) ||
    (isCalledCurrent && OPENS_SENTENCE.test(before))
  ) {
    // Deep in a long file, "Version:" belongs to whatever its section is about.
    return (doc.kind === "page" || passage.headings.length <= 2) && !passage.column ? "labelled" : undefined;
  }
  const isAlone = folded[start] === "v" && folded.length - (end - start) <= 3 && !passage.label;
  return doc.kind === "page" && isAlone && (passage.zone !== "main" || passage.headings.length <= 1)
    ? "badge"
    : undefined;
}

export function changelogsOf(site: Site): Doc[] {
  return [...site.pages, ...site.markdown].filter(
    ({ url }) =>
      !isLlmsFile(url) &&
      new RegExp(
        `^${escapeRegExp(routeOf(site.url).replace(/\/$/, ""))}(?:/[a-z-]{2,5})?(?:/docs)?/${CHANGELOG}(?:[-_.][a-z]{2})?(?:\\.md)?$`,
        "i",
      ).test(routeOf(url)),
  );
}

/** The words that lead up to the current version: "Download", "the newest release of Harbour is". */
function announcementOf(names: string[]): RegExp {
  const name = anyOf(names).replaceAll(" ", "\\W?");
  const forms = [
    `(?:the |our )?(?:${RELEASE}(?: of ${name})?|${CURRENT} ${name} ${WORD}|${name}(?:'s)? ${RELEASE})(?: is)?`,
    `(?:${name} is )?currently (?:at|on)(?: ${WORD})?`,
    `${inAnyLanguage("download")}(?: ${name})?(?: for \\w+)?(?: ${WORD}|(?=\\W{1,3}$))`,
  ];
  return new RegExp(`(?:^|[.;|·•\\n] ?)[^\\w"]{0,3}(?:${forms.join("|")})[\\s:(–—-]{1,3}$`);
}

export const versionsOf = derived((site: Site): Survey => {
  const names = ownNamesOf(site);
  const ownName = new RegExp(`(?<![a-z\\d]-)${anyOf(names).replaceAll(" ", "\\W?")}\\W{0,3}(?:${WORD}\\W{0,2})?$`);
  const announced = announcementOf(names);
  const stated = ownProseOf(site)
    .filter(({ passage, folded }) => !passage.cards || folded.length < 80)
    .flatMap((text) =>
      versionsIn(text).flatMap((claim) => {
        const form = formOf(text, claim, { ownName, announced });
        return form ? { ...claim, slot: `version ${form} ${text.passage.zone}` } : [];
      }),
    );
  const applications = mentionsOf(site).filter(({ entity }) => entity.literals.has("softwareVersion"));
  const isOne = unique(applications.map(({ entity }) => plain(literal(entity, "name")?.value ?? ""))).length === 1;
  const typed = applications.flatMap(({ doc, entity }) => {
    const spot = literal(entity, "softwareVersion");
    const value = spot && [...spot.value.matchAll(VERSION)][0]?.[1];
    const isOwn = (isOne && doc === site.home) || names.includes(plain(literal(entity, "name")?.value ?? ""));
    return spot && value && isOwn ? typedClaim("version", VERSION_SUBJECT, doc, spot, value) : [];
  });
  const badges = (site.home?.html.images ?? []).flatMap(({ href, line }) => {
    const value = BADGE.exec(decodePath(href))?.[1];
    return value && site.home
      ? { ...typedClaim("version", VERSION_SUBJECT, site.home, { value, line, quote: href }), slot: "version badge" }
      : [];
  });

  // Several versions in like places of one document are those of several things.
  const lone = [...groupBy(stated, ({ doc, slot }) => `${doc.url} ${slot}`).values()]
    .filter((same) => same.every(({ value }) => sameVersion(value, same[0].value)))
    .flat();
  const claims = sortBy(
    [...lone, ...typed, ...badges, ...changelogsOf(site).flatMap((doc) => newestIn(site, doc) ?? [])],
    ({ doc }) => doc.url,
  );

  const why = "each is given as the site's current version";
  return {
    claims,
    conflicts: versionsDiffer(claims)
      ? [{ kind: "version", subject: VERSION_SUBJECT, key: "version", why, weak: false, claims }]
      : [],
  };
});
