import { createHash } from "node:crypto";
import { derived, groupBy } from "../../collections.ts";
import { routeIn } from "../../site/routes.ts";
import type { Doc, Site } from "../../site/site.ts";
import { entitiesIn, literal } from "../../surfaces/json-ld.ts";
import { lonePassage, type Passage } from "../../surfaces/passage.ts";
import type { Claim } from "../claim.ts";
import { isNumber, numberClaimsOf } from "../read/number-claims.ts";
import { type Stretch, stretchesOf, type Text, type TextDoc, textAt, textsIn } from "../text/texts.ts";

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

/** Code as it was written. A baseline shares most passages with its successor, so it is made once. */
const withLineBreaks = derived(({ text, breaks = [] }: Passage) => {
  const starts = [0, ...new Set(breaks.filter((at) => text[at - 1] === " "))];
  return starts.map((start, rank) => text.slice(start, (starts[rank + 1] ?? text.length + 1) - 1)).join("\n");
});

/** Without what asserts nothing, and without the site's own host, which a preview has another of. */
function textOf(site: Site, passage: Passage): string {
  const text = passage.role === "code" ? withLineBreaks(passage) : passage.text;
  const shown =
    passage.muted?.reduceRight(
      (rest, { start, end, why }) => (why === "code" ? rest : rest.slice(0, start) + rest.slice(end)),
      text,
    ) ?? text;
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

/** A document's lines, or those of the wanted passages. They are made on demand, since a menu's entries stand on every page. */
export function linesIn(site: Site, doc: TextDoc, isWanted: (passage: Passage) => boolean = () => true): Line[] {
  const others = textsBesideProse(site, doc).filter(({ passage }) => isWanted(passage));
  return textsIn(site, doc, isWanted)
    .concat(others)
    .map((at) => lineOf(site, at));
}

/** The keys of a document's lines, without the work of saying where each stands. */
function keysIn(site: Site, doc: TextDoc): string[] {
  const keys: string[] = [];
  for (const { passages, entity } of stretchesOf(site).get(doc) ?? [])
    for (const passage of passages) keys.push(keyOf(wordingAt(site, passage, entity !== undefined)));
  return keys.concat(textsBesideProse(site, doc).map((at) => keyOf(lineOf(site, at))));
}

const textsBesideProse = (site: Site, doc: TextDoc) => [
  ...(typedOf(site).get(doc) ?? []).map(({ text }) => text),
  ...otherTexts(site, doc, stretchesOf(site).get(doc) ?? []),
];

function wordingAt(site: Site, passage: Passage, isData: boolean): Wording {
  const mark = isData ? MARKS.data : passage.role === "title" ? MARKS.title : "";
  return { text: textOf(site, passage), context: mark + contextOf(passage) };
}

function lineOf(site: Site, at: Text): Line {
  const { text, context } = wordingAt(site, at.source ?? at.passage, at.entity !== undefined);
  return { text, context, at };
}

export const docsOf = (site: Site): TextDoc[] => [...site.pages, ...site.markdown, ...site.data];

const docsByUrlOf = derived((site: Site) => new Map(docsOf(site).map((doc) => [doc.url, doc])));

/** Of documents that share a route, such as `a.html` and `a/index.html`, one stands for all. */
export const docsByRouteOf = derived((site: Site) => new Map(docsOf(site).map((doc) => [routeIn(site, doc.url), doc])));

export const scriptOf = derived(
  (site: Site): Script => new Map([...docsByRouteOf(site)].map(([route, doc]) => [route, keysIn(site, doc)])),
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
