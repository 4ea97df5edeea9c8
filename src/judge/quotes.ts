// How a place is shown to the judge: one line, with just enough around the value to tell what it is about.
import { derived, unique } from "../collections.ts";
import { wholeToken } from "../facts/history/details.ts";
import { isNumber } from "../facts/read/number-claims.ts";
import type { Claim } from "../facts/claim.ts";
import type { Text, TextDoc } from "../facts/text/texts.ts";
import { titleOf } from "../facts/text/topics.ts";
import { pathOf } from "../site/routes.ts";
import type { Passage } from "../surfaces/passage.ts";
import { clip, squash } from "../wording.ts";

/** In characters of a Latin script. Other scripts say more in fewer. */
const REACH = { before: 130, after: 100, name: 60, title: 45, neighbour: 50 };
/** A passage this short is a tile or a cell, and its neighbours may say what it is of. */
const BARE = 30;
const DENSE = /[\u3040-\u9fff\uac00-\ud7af]/;

/** Nothing in a site's text can pass for a value's mark, or begin a line. */
const inert = (text: string) => text.replace(/[\p{Cc}\s]+/gu, " ").replace(/\[{2,}|\]{2,}/g, (run) => run.charAt(0));

/** A part of a passage, without what the site has marked to be ignored. */
function partOf({ text, muted = [] }: Passage, from = 0, to = text.length): string {
  let [shown, at] = ["", from];
  for (const { start, end, why } of muted) {
    if (why === "code" || end <= from || start >= to) continue;
    const inside = text.slice(Math.max(start, from), Math.min(end, to));
    shown += text.slice(at, Math.max(start, from)) + (why === "struck" ? `~~${inside}~~` : "…");
    at = Math.min(end, to);
  }
  return inert(shown + text.slice(at, to));
}

const passagesOf = (doc: TextDoc): Passage[] =>
  doc.kind === "page" ? doc.html.passages : doc.kind === "markdown" ? doc.markdown.passages : [];

const positionsOf = derived((doc: TextDoc) => new Map(passagesOf(doc).map((passage, at) => [passage, at])));

const ignoredIn = derived((doc: TextDoc) =>
  passagesOf(doc).flatMap(({ text, muted = [] }) =>
    muted.flatMap(({ start, end, why }) => (why === "ignored" ? text.slice(start, end).trim() || [] : [])),
  ),
);

function settingOf({ doc, passage, topic, standing, entity }: Text, scale: number): string {
  const { headings, cards, label, column, zone, role, text } = passage;
  const title = doc.kind === "page" ? titleOf(doc) : topic.title;
  // The request's own heading says what the home page and llms.txt are about.
  const isOfSite = standing === "self" && headings.length > 1;
  const names = [
    zone !== "main" ? zone : isOfSite ? undefined : title,
    ...(zone === "main" ? headings.filter((heading) => heading !== title).slice(-2) : []),
    cards?.find((card) => card.title !== text)?.title,
    entity ? `JSON-LD ${entity.types[0] ?? ""}` : role === "title" || role === "description" ? role : undefined,
    label,
    column,
    passage.quoted ? "quotation" : undefined,
  ];
  const shown = names.filter((name) => name && name !== text && !ignoredIn(doc).some((part) => name.includes(part)));
  return unique(shown.map((name = "") => clip(inert(name), REACH[name === title ? "title" : "name"] * scale))).join(
    " > ",
  );
}

function spanOf(passage: Passage, claim: Pick<Claim, "written"> | Claim): [number, number] | undefined {
  if ("kind" in claim && isNumber(claim) && claim.text.passage === passage)
    return [claim.reading.start, claim.reading.end];
  const start = passage.text.search(wholeToken(claim.written));
  return start === -1 ? undefined : [start, start + claim.written.length];
}

/** `was` is the value that a change has just replaced. */
export function quoteOf(at: Text, claim: Pick<Claim, "written" | "quote">, was?: string): string {
  const { doc, passage, source = passage } = at;
  const scale = DENSE.test(passage.text) ? 0.5 : 1;
  const marked = (value: string) => `[[${was ? `${inert(was)} → ` : ""}${inert(value)}]]`;
  const span = spanOf(passage, claim);
  const [before, after] = [REACH.before * scale, REACH.after * scale];
  const sentence = span
    ? endOf(partOf(passage, 0, span[0]), before) +
      marked(passage.text.slice(...span)) +
      startOf(partOf(passage, span[1]), after)
    : marked(clip(claim.quote || claim.written, before + after));
  const position = passage.text.length < BARE * scale && !passage.column ? positionsOf(doc).get(source) : undefined;
  const beside = (step: number) => {
    const other = position === undefined ? undefined : passagesOf(doc)[position + step];
    // Beside a value that has its caption stands the next tile's, which would mislead. A period such as "/month" is its own.
    const isNamed = other && (other.role === "heading" || (passage.label && !other.text.startsWith("/")));
    return other && !isNamed && other.zone === passage.zone ? clip(partOf(other), REACH.neighbour * scale) : "";
  };
  const setting = settingOf(at, scale);
  const text = [beside(-1), sentence, beside(1)].filter(Boolean).join(" | ");
  return squash(`${clip(inert(pathOf(doc.url)), 80)}${setting && ` (${setting})`}: ${text}`);
}

const endOf = (text: string, most: number) =>
  text.length <= most ? text : `…${text.slice(-most).replace(/^\S{0,15}\s|^[\udc00-\udfff]/, "")}`;

const startOf = (text: string, most: number) =>
  text.length <= most ? text : `${text.slice(0, most).replace(/\s\S{0,15}$|[\ud800-\udbff]$/, "")}…`;

export const lineOf = (text: string, most: number) => clip(inert(text), most);
