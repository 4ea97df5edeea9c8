import { createHash } from "node:crypto";
import { countWhile, derived, groupBy } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Doc, Site } from "../../site/site.ts";
import { entitiesIn, literal } from "../../surfaces/json-ld.ts";
import { lonePassage, type Passage } from "../../surfaces/passage.ts";
import type { Claim } from "../claim.ts";
import { isNumber, numberClaimsOf } from "../read/number-claims.ts";
import { type Stretch, stretchesOf, type Text, type TextDoc, textAt } from "../text/texts.ts";

/** What a document says in one place: a passage, a JSON-LD field, or the address of a link to another site. */
export interface Wording {
  text: string;
  /** For a short text, what tells it from its like: its label, card or heading. It begins with its mark. */
  context: string;
}

export interface Line extends Wording {
  at: Text;
}

/** Each document's lines as keys, by its route. This is all that is kept of a baseline's text. */
export type Script = Map<string, string[]>;

const SHORT = 80;
const STAMPS = /^(?:date(?:Modified|Published|Created)|uploadDate|copyrightYear|position|width|height|@\w+)$/;

export const keyOf = ({ text, context }: Wording) => (context ? `${text}\t${context}` : text);
export const idOf = (wording: Wording) => createHash("sha1").update(keyOf(wording)).digest("base64url").slice(0, 8);

export function wordingOf(key: string): Wording {
  const [text = "", context = ""] = key.split("\t");
  return { text, context };
}

export const isLink = ({ text }: Wording) => /^(?:https?:\/\/|mailto:|tel:)\S+$/.test(text);

/** A title or a JSON-LD field is never the page's own line, even in the same words. */
const MARKS = { title: "\u0001", data: "\u0002" };
export const markOf = ({ context }: Wording) => Object.values(MARKS).find((mark) => context.startsWith(mark));
export const isTitle = (wording: Wording) => markOf(wording) === MARKS.title;

function contextOf({ text, label, column, cards, headings, zone, role }: Passage): string {
  if (text.length > SHORT || (zone !== "main" && !label) || role === "heading") return "";
  const card = cards?.find(({ title }) => title !== text)?.title;
  return [column ? undefined : (card ?? headings.at(-1)), label, column].filter(Boolean).join(" / ").slice(0, SHORT);
}

const isAmong = (sorted: number[], item: number) => sorted[countWhile(sorted, (other) => other < item)] === item;

/** Without what asserts nothing, and without the site's own host, which a preview has another of. */
function textOf(site: Site, { text: collapsed, muted = [], breaks = [], role }: Passage): string {
  const text =
    role === "code"
      ? collapsed.replace(/ /g, (space, at: number) => (isAmong(breaks, at + 1) ? "\n" : space))
      : collapsed;
  const shown = muted
    .filter(({ why }) => why !== "code")
    .reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
  const placed = shown.includes("://")
    ? shown.replace(
        /https?:\/\/[^\s"')]+/g,
        (href) => site.addresses.resolve(href, site.url)?.replace(/^\w+:\/\/[^/]+/, "") ?? href,
      )
    : shown;
  return placed.includes("\t") ? placed.replaceAll("\t", " ") : placed;
}

const typedOf = derived((site: Site) =>
  groupBy(
    numberClaimsOf(site).filter(({ text }) => text.entity && text.passage.role === "cell"),
    ({ doc }): Doc => doc,
  ),
);

/** The JSON-LD fields that are neither prose nor amounts, and the links that leave the site. */
function* otherTexts(site: Site, doc: TextDoc, stretches: Stretch[]): Iterable<Text> {
  const [stretch] = stretches;
  if (!stretch) return;
  const read = stretches.flatMap(({ entity, passages }) => (entity ? passages : []));
  const known = new Set([
    ...read.map(({ text }) => text),
    ...(typedOf(site).get(doc) ?? []).map(({ written }) => written),
  ]);
  for (const entity of entitiesIn(doc.kind === "page" ? doc.html.jsonLd : doc.kind === "data" ? [doc.jsonLd] : [])) {
    const name = literal(entity, "name")?.value;
    for (const [label, spots] of entity.literals) {
      for (const { value, line } of STAMPS.test(label) ? [] : spots.filter(({ value }) => !known.has(value))) {
        const passage = { ...lonePassage(value, line, "cell"), label, headings: name ? [name] : [] };
        yield textAt(passage, { ...stretch, entity });
      }
    }
  }
  const contacts = doc.kind === "page" ? doc.html.contacts.map(({ value, line }) => ({ href: value, line })) : [];
  const links = doc.kind === "page" ? doc.html.anchors : doc.kind === "markdown" ? doc.markdown.links : [];
  for (const { href, line } of links.filter((link) => link.href.startsWith("http")).concat(contacts))
    if (!site.addresses.resolve(href, doc.url)) yield textAt({ ...lonePassage(href, line, "item"), shape: 1 }, stretch);
}

/** A document's lines. They are made on demand, since a menu's entries stand on every page. */
export function linesIn(site: Site, doc: TextDoc): Line[] {
  const stretches = stretchesOf(site).get(doc) ?? [];
  return [
    ...stretches.flatMap((stretch) => stretch.passages.map((passage) => textAt(passage, stretch))),
    ...(typedOf(site).get(doc) ?? []).map(({ text }) => text),
    ...otherTexts(site, doc, stretches),
  ].map((at) => lineOf(site, at));
}

function lineOf(site: Site, at: Text): Line {
  const passage = at.source ?? at.passage;
  const mark = at.entity ? MARKS.data : passage.role === "title" ? MARKS.title : "";
  return { text: textOf(site, passage), context: mark + contextOf(passage), at };
}

export const docsOf = (site: Site): TextDoc[] => [...site.pages, ...site.markdown, ...site.data];

const docsByUrlOf = derived((site: Site) => new Map(docsOf(site).map((doc) => [doc.url, doc])));

/** Of documents that share a route, such as `a.html` and `a/index.html`, one stands for all. */
export const docsByRouteOf = derived((site: Site) => new Map(docsOf(site).map((doc) => [routeIn(site, doc.url), doc])));

export const scriptOf = derived(
  (site: Site): Script =>
    new Map([...docsByRouteOf(site)].map(([route, doc]) => [route, linesIn(site, doc).map(keyOf)])),
);

const linesOnceOf = derived((site: Site) => derived((doc: TextDoc) => linesIn(site, doc)));

/** The lines that stand on a line of a document's source. Those that have `written` are preferred. */
export function linesAt(site: Site, url: string, line: number, written: string): Line[] {
  const doc = docsByUrlOf(site).get(url);
  const there = (doc ? linesOnceOf(site)(doc) : []).filter(
    ({ at: { passage } }) => line >= passage.line && line <= passage.line + (passage.breaks?.length ?? 0),
  );
  const exact = there.filter(({ text }) => text.includes(written));
  return exact.length > 0 ? exact : there;
}

/** A claim, and the line that makes it. */
export interface Place {
  claim: Claim;
  line: Line;
}

export function placeOf(site: Site, claim: Claim): Place[] {
  const line = isNumber(claim) ? lineOf(site, claim.text) : linesAt(site, claim.doc.url, claim.line, claim.written)[0];
  return line ? [{ claim, line }] : [];
}
