import MarkdownIt, { type Token } from "markdown-it";
import { splitFrontMatter } from "./front-matter.ts";
import type { Link } from "./html.ts";
import { labelTable, lonePassage, type Mute, Outline, type Passage, type Role, Run } from "./passage.ts";
import type { Spot } from "./position.ts";
import { shared } from "./sharing.ts";

export interface MarkdownLink extends Link {
  /** Undefined for a bare URL. */
  title: string | undefined;
}

/** A top-level block, or a list item at any depth. */
export interface MarkdownBlock {
  kind: "heading" | "quote" | "item" | "other";
  line: number;
  text: string;
  level: number;
  links: MarkdownLink[];
}

export interface Markdown {
  frontMatter: Map<string, Spot>;
  /** Its first heading. */
  title: string | undefined;
  /** Of the kind "other", only one that opens the document. */
  blocks: MarkdownBlock[];
  /** Links in code are left out. */
  links: MarkdownLink[];
  passages: Passage[];
}

const parser = new MarkdownIt({ html: true });
parser.normalizeLink = (href) => href;

const BARE_URL = /https?:\/\/[^\s<>"`|、。，（）「」]+/gi;
const IGNORE_MARKER = /<!--\s*llmo-ignore\s*-->/i;

export function parseMarkdown(source: string): Markdown {
  const { fields, body } = splitFrontMatter(source);
  const reader = new MarkdownReader(fields);
  for (const token of parser.parse(body, {})) reader.read(token);
  return reader.markdown;
}

class MarkdownReader {
  readonly markdown: Markdown;
  readonly #open: Token[] = [];
  #outline = new Outline();
  #rows: Passage[][][] = [];
  #current: MarkdownBlock | undefined;
  #line = 1;
  /** A marker was seen, and the block after it has not begun. */
  #marked = false;
  /** The depth of the block that a marker exempts. */
  #ignoring: number | undefined;

  constructor(frontMatter: Map<string, Spot>) {
    const passages = (["title", "description"] as const).flatMap((role) => {
      const field = frontMatter.get(role);
      return field ? [lonePassage(field.value, field.line, role)] : [];
    });
    this.markdown = { frontMatter, title: undefined, blocks: [], links: [], passages };
  }

  read(token: Token): void {
    if (token.map) this.#line = token.map[0] + 1;
    if (this.#marked && token.nesting >= 0) {
      this.#ignoring ??= token.level;
      this.#marked = false;
    }
    if (token.nesting === 1) this.#begin(token);
    else if (token.nesting === -1) this.#end(token);
    else if (token.type === "inline") this.#inline(token.children ?? []);
    else if (token.type === "html_block") this.#html(token.content);
    else if (token.type === "fence" || token.type === "code_block") this.#code(token);
    if (token.nesting <= 0 && token.level === this.#ignoring) this.#ignoring = undefined;
  }

  #begin(token: Token): void {
    this.#open.push(token);
    const kinds = { heading_open: "heading", blockquote_open: "quote", list_item_open: "item" } as const;
    const kind = token.type in kinds ? kinds[token.type as keyof typeof kinds] : "other";
    if (kind === "item" || (token.level === 0 && !token.type.endsWith("list_open")))
      this.#block(kind, Number(token.tag[1]) || 0);
    if (token.type === "tr_open") this.#rows.push([]);
    if (token.tag === "td" || token.tag === "th") this.#rows.at(-1)?.push([]);
  }

  #end(token: Token): void {
    this.#open.pop();
    if (token.type !== "table_close") return;
    labelTable(this.#rows, true);
    this.#rows = [];
  }

  #block(kind: MarkdownBlock["kind"], level = 0): void {
    const { blocks } = this.markdown;
    this.#current =
      kind === "other" && blocks.length > 0 ? undefined : { kind, level, line: this.#line, text: "", links: [] };
    if (this.#current) blocks.push(this.#current);
  }

  #code({ type, content, level }: Token): void {
    if (level === 0) this.#block("other");
    const run = new Run();
    run.add(content, this.#line + (type === "fence" ? 1 : 0), this.#ignoring === undefined ? undefined : "ignored");
    this.#keep(run, "code", undefined);
  }

  /** Raw HTML is read as its text. What follows a marker without a blank line is the block that it exempts. */
  #html(content: string): void {
    const marked = IGNORE_MARKER.test(content);
    const blank = (markup: string) => markup.replace(/[^\n]+/g, " ");
    const text = content.replace(/<!--[^]*?(?:-->|$)|<(script|style|pre)\b[^]*?(?:<\/\1>|$)/gi, blank);
    if (!text.trim()) {
      this.#marked = marked;
      return;
    }
    if (this.#open.length === 0) this.#block("other");
    this.#inline(parser.parseInline(text, {})[0]?.children ?? [], marked || text.includes("data-llmo-ignore"));
  }

  #inline(tokens: Token[], marked = false): void {
    const run = new Run();
    const links: MarkdownLink[] = [];
    let line = this.#line;
    let ignored = marked || this.#ignoring !== undefined;
    let mute: Mute | undefined;
    let link: MarkdownLink | undefined;
    let opening: MarkdownLink | undefined;
    for (const token of tokens) {
      const { type, content } = token;
      if (type === "text" || type === "code_inline") {
        if (run.isEmpty) opening = link;
        run.add(content.replaceAll("\n", " "), line, ignored ? "ignored" : type === "text" ? mute : "code");
        if (link) link.title += content;
        else if (type === "text") for (const href of bareUrls(content)) links.push({ href, line, title: undefined });
      } else if (type === "softbreak" || type === "hardbreak") {
        run.gap(type === "softbreak" ? " " : "\n");
        line++;
      } else if (type === "link_open")
        links.push(
          (link = {
            href: shared(String(token.attrGet("href") ?? "")),
            line,
            title: "",
            ...(ignored && { exempt: true }),
          }),
        );
      else if (type === "link_close") link = undefined;
      else if (type === "s_open" || type === "s_close") mute = type === "s_open" ? "struck" : undefined;
      else if (type === "html_inline") {
        ignored ||= IGNORE_MARKER.test(content);
        if (/^<\/?(?:br|div|p|li|td|th|tr|h\d)\b/i.test(content)) run.gap("\n");
        line += content.split("\n").length - 1;
      }
    }
    const block = this.#current;
    for (const found of links) {
      found.title &&= shared(found.title);
      this.markdown.links.push(found);
      block?.links.push(found);
    }
    const passage = this.#keep(run, this.#role(), opening?.href);
    if (block && passage) block.text ||= passage.text;
  }

  #role(): Role {
    const tag = this.#open.at(-1)?.tag ?? "";
    if (/^h\d$/.test(tag)) return "heading";
    if (tag === "td" || tag === "th") return "cell";
    return this.#open.some((open) => open.tag === "li") ? "item" : "text";
  }

  #keep(run: Run, role: Role, link: string | undefined): Passage | undefined {
    const words = run.take();
    if (!words) return undefined;
    const level = role === "heading" ? Number(this.#open.at(-1)?.tag[1]) : 0;
    const headings = (level ? this.#outline.above(level) : this.#outline).texts;
    const shape = (role === "cell" ? 1000 : 0) + level * 100 + this.#open.length;
    const { text, line, breaks, muted } = words;
    const passage: Passage = {
      text,
      line,
      breaks,
      muted,
      role,
      zone: "main",
      shape,
      headings,
      lang: undefined,
      link,
      quoted: undefined,
    };
    this.markdown.passages.push(passage);
    if (role === "cell") this.#rows.at(-1)?.at(-1)?.push(passage);
    if (level) {
      this.#outline = this.#outline.with(level, words.text);
      this.markdown.title ??= words.text;
    }
    return passage;
  }
}

function bareUrls(text: string): string[] {
  if (!text.includes("://")) return [];
  return (text.match(BARE_URL) ?? []).map((url) =>
    url.replace(url.includes("(") ? /[.,;:!?'\]]{1,5}$/ : /[.,;:!?')\]]{1,5}$/, ""),
  );
}
