// Two builds of a document often differ only in scripts, `<link>` and `<meta>` tags, and the hosts that links name.
// The second is then made from the first's parse, and is equal to what parsing it would give.
import { hash } from "node:crypto";
import { memoize } from "../collections.ts";
import { type Html, type Link, parseHtml } from "./html.ts";
import { type Markdown, parseMarkdown } from "./markdown.ts";
import { type Card, type Passage, sharedPassage } from "./passage.ts";
import { shared } from "./sharing.ts";

/** A parsed document. `adapt` gives the parse of another build of it, or undefined when that differs too much. */
export interface Build<T> {
  parsed: T;
  adapt(source: string): T | undefined;
}

const REST_OF_TAG = `(?=[\\s/>])(?:"[^"]*"|'[^']*'|[^"'>]){0,500}>`;
/** A comment is matched so that the tags in it are not. */
const LOOSE_TAG = new RegExp(
  `<!--[^]*?(?:-->|$)|(<script${REST_OF_TAG})[^]*?(?:</script\\s*>|$)|(<(?:link|meta)${REST_OF_TAG})`,
  "gi",
);
const LOOSE_NAMES = new Set(["script", "link", "meta"]);
const ID = /\sid\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)/gi;
const ORIGIN_IN_HTML = /((?:href|src)=["']?)(https?:\/\/[\w.:-]+)/g;
const ORIGIN_IN_MARKDOWN = /(\]\()(https?:\/\/[\w.:-]+)/g;

export function htmlBuild(source: string): Build<Html> {
  const seen: { start: number; inHead: boolean }[] = [];
  const parsed = parseHtml(source, ({ name, start }, inHead) => LOOSE_NAMES.has(name) && seen.push({ start, inHead }));
  const { frame, tags } = withoutLooseTags(source);
  // The pattern may take for a tag what the parser does not, and these two kinds of spot quote any tag.
  const isPlain =
    tags.length === seen.length &&
    tags.every(({ start }, at) => start === seen[at]?.start) &&
    parsed.misnested.length === 0 &&
    !parsed.emptyMount;
  const inHead = seen.filter((tag) => tag.inHead).length;
  return { parsed, adapt: isPlain ? htmlAdapter(parsed, outlineOf(frame, ORIGIN_IN_HTML), inHead) : () => undefined };
}

/** It stands apart, so that it keeps no source alive. */
function htmlAdapter(html: Html, outline: Outline, inHead: number): Build<Html>["adapt"] {
  return (source) => {
    const { frame, tags } = withoutLooseTags(source);
    const moves = movesBetween(outline, frame, ORIGIN_IN_HTML, html.passages);
    if (!moves) return undefined;
    const own = parseHtml(tags.map(({ lead, text }, at) => (at === inHead ? "<body>" : "") + lead + text).join(""));
    const { metas, relations, jsonLd, hasScripts, redirectsByScript } = own;
    if (!hasSameDescriptions(html, own.passages)) return undefined;
    const adapted = { ...html, metas, relations, jsonLd, hasScripts, redirectsByScript };
    if (moves.size === 0) return adapted;
    const { moved, link, passage } = moversFor(moves);
    return {
      ...adapted,
      base: html.base && moved(html.base),
      anchors: html.anchors.map(link),
      images: html.images.map(link),
      passages: html.passages.map(passage),
      uncopied: new Set([...html.uncopied].map(passage)),
    };
  };
}

/** The passages of `<meta>` tags follow those of titles, and are the last that have no shape. */
function hasSameDescriptions({ titles, passages }: Html, own: Passage[]): boolean {
  const isSame = ({ text, line, role, shape }: Passage, at: number) => {
    const other = passages[titles.length + at];
    return other?.text === text && other.line === line && other.role === role && other.shape === shape;
  };
  return own.every(isSame) && passages[titles.length + own.length]?.shape !== 0;
}

export function markdownBuild(source: string): Build<Markdown> {
  const parsed = parseMarkdown(source);
  return { parsed, adapt: markdownAdapter(parsed, outlineOf(source, ORIGIN_IN_MARKDOWN)) };
}

function markdownAdapter(markdown: Markdown, outline: Outline): Build<Markdown>["adapt"] {
  return (source) => {
    const moves = movesBetween(outline, source, ORIGIN_IN_MARKDOWN, markdown.passages);
    if (moves?.size === 0) return markdown;
    if (!moves || [...markdown.frontMatter.values()].some(({ value }) => value.includes("]("))) return undefined;
    const { link, passage } = moversFor(moves);
    return {
      ...markdown,
      blocks: markdown.blocks.map((block) =>
        block.links.length > 0 ? { ...block, links: block.links.map(link) } : block,
      ),
      links: markdown.links.map(link),
      passages: markdown.passages.map(passage),
    };
  };
}

const breaksIn = (text: string) => {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return "\n".repeat(count);
};

/** In the frame, a loose tag leaves its name, its id and its line breaks. `lead` is the line breaks since the last. */
function withoutLooseTags(source: string) {
  const tags: { start: number; lead: string; text: string }[] = [];
  let end = 0;
  const frame = source.replace(
    LOOSE_TAG,
    (text, script: string | undefined, other: string | undefined, start: number) => {
      const tag = script ?? other;
      if (!tag) return text;
      tags.push({ start, lead: breaksIn(source.slice(end, start)), text });
      end = start + text.length;
      return `${tag.slice(0, 5)}${tag.match(ID)?.join() ?? ""}${breaksIn(text)}>`;
    },
  );
  return { frame, tags };
}

/** A text without the origins that its links name, and those origins in order. */
interface Outline {
  digest: string;
  origins: string[];
}

function withoutOrigins(text: string, pattern: RegExp): { rest: string; origins: string[] } {
  const origins: string[] = [];
  const rest = text.replace(pattern, (_, lead: string, origin: string) => {
    origins.push(shared(origin));
    return `${lead}\0`;
  });
  return { rest, origins };
}

function outlineOf(text: string, pattern: RegExp): Outline {
  const { rest, origins } = withoutOrigins(text, pattern);
  return { digest: hash("sha1", rest, "base64"), origins };
}

/** The origins that another text has replaced, each with its successor. Undefined when anything else differs. */
function movesBetween({ digest, origins }: Outline, text: string, pattern: RegExp, passages: Passage[]) {
  const other = withoutOrigins(text, pattern);
  if (other.origins.length !== origins.length || hash("sha1", other.rest, "base64") !== digest) return undefined;
  const successors = new Map(origins.map((origin, at) => [origin, other.origins[at] ?? origin]));
  if (origins.some((origin, at) => successors.get(origin) !== other.origins[at])) return undefined;
  const moves = new Map([...successors].filter(([from, to]) => from !== to));
  // One that also stands elsewhere has not moved there, and one that is shown as text has moved its passage's offsets.
  const isElsewhere = (origin: string) =>
    other.rest.includes(origin) || passages.some((passage) => passage.text.includes(origin));
  return [...moves.keys()].some(isElsewhere) ? undefined : moves;
}

/** Each gives back the same object when nothing in it has moved. */
function moversFor(moves: Map<string, string>) {
  const moved = memoize((href: string) => {
    const origin = /^https?:\/\/[\w.:-]+/.exec(href)?.[0] ?? "";
    return moves.has(origin) ? shared(moves.get(origin) + href.slice(origin.length)) : href;
  });
  const hasMoved = (href: string | undefined): href is string => href?.[0] === "h" && moved(href) !== href;
  const card = memoize((own: Card) => (hasMoved(own.link) ? { ...own, link: moved(own.link) } : own));
  const copy = memoize((own: Passage): Passage => {
    const { link, cards } = own;
    return sharedPassage({ ...own, link: link && moved(link), ...(cards && { cards: cards.map(card) }) });
  });
  return {
    moved,
    link: <T extends Link>(own: T): T => (hasMoved(own.href) ? { ...own, href: moved(own.href) } : own),
    passage: (own: Passage) => (hasMoved(own.link) || own.cards?.some(({ link }) => hasMoved(link)) ? copy(own) : own),
  };
}
