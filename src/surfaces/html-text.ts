import { type Block, readLayout } from "./html-layout.ts";
import type { Element } from "./html-walk.ts";
import { type Mute, Outline, type Passage, type Role, Run, type Zone } from "./passage.ts";
import { recent, shared } from "./sharing.ts";

export const INLINE = new Set(
  `a abbr b bdi bdo big br cite code data del dfn em font i img ins kbd mark nobr picture q rp rt ruby s samp small
   source span strike strong sub sup time tt u var wbr`.split(/\s+/),
);
const ZONES = new Map<string, Zone>(
  Object.entries({
    nav: "nav",
    navigation: "nav",
    footer: "footer",
    contentinfo: "footer",
    header: "header",
    banner: "header",
    aside: "aside",
  } as const),
);
const ROLES: Record<string, Role> = { li: "item", dd: "item", dt: "item", td: "cell", th: "cell", pre: "code" };
const MUTES: Record<string, Mute> = {
  code: "code",
  kbd: "code",
  samp: "code",
  s: "struck",
  del: "struck",
  strike: "struck",
};
/** Elements whose headings cover nothing after their end. */
const SECTIONING = new Set(["section", "article", "aside", "nav", "footer", "li", "details"]);

// What themes and utility frameworks commonly call these things.
export const SAMPLE_CLASS =
  /(?:^|[\s_-])(?:terminal|console|code|codeblock|snippet|mock|mockup|hljs|shiki)(?:$|[\s_-])/i;
export const STRUCK_CLASS =
  /line-through|strike|(?:old|was|original|compare)[_-]?(?:at[_-]?)?price|price[_-]+(?:old|was|original)/i;
const QUOTED_CLASS = /testimonial|review[_-]+(?:card|item|text|body)/i;

const traitsOfClass = recent((classes) => ({
  sample: SAMPLE_CLASS.test(classes),
  struck: STRUCK_CLASS.test(classes),
  quoted: QUOTED_CLASS.test(classes),
}));
const NO_TRAITS = traitsOfClass("");

const traitsOfTag = recent((name) => ({
  inline: INLINE.has(name),
  level: /^h[1-6]$/.test(name) ? Number(name[1]) : undefined,
  zone: ZONES.get(name),
  role: Object.hasOwn(ROLES, name) ? ROLES[name] : undefined,
  mute: Object.hasOwn(MUTES, name) ? MUTES[name] : undefined,
  // Classes on the outermost elements describe the theme, not the text.
  hasOwnClasses: name !== "html" && name !== "body",
  isControl: name === "form" || name === "button" || name === "dialog" || name === "noscript",
  isArticle: name === "article" || name === "section" || name === "blockquote",
}));

/** What an element passes down to the text inside it. */
interface Frame extends Block {
  shape: number;
  role: Role;
  zone: Zone;
  level: number;
  mute: Mute | undefined;
  lang: string | undefined;
  link: string | undefined;
  quoted: boolean;
  inArticle: boolean;
  uncopied: boolean;
  outline: Outline;
}

/** Cuts the text of a page into passages, as a walk enters and leaves its elements. */
export class HtmlText {
  readonly #passages: Passage[] = [];
  /** The passages with text that a Markdown copy may leave out: a form's, or what `data-markdown-ignore` covers. */
  readonly uncopied = new Set<Passage>();
  #isUncopied = false;
  readonly #run = new Run();
  readonly #parents: Frame[] = [];
  #outline = new Outline();
  #link: string | undefined;
  /** An element has just ended, or one has started straight after it. */
  #seam: "none" | "ended" | "between" = "none";
  /** How many spans have given text to a link with which the passage began. */
  #linkPieces = 0;
  #frame: Frame = {
    element: undefined,
    from: 0,
    to: 0,
    parts: [],
    hasTime: false,
    shape: 1,
    role: "text",
    zone: "main",
    level: 0,
    mute: undefined,
    lang: undefined,
    link: undefined,
    quoted: false,
    inArticle: false,
    uncopied: false,
    outline: this.#outline,
  };

  add(text: string, line: number): void {
    // Touching elements are usually laid out apart, as a number and its caption are.
    if (this.#seam === "between" && this.#frame.role !== "code" && /^[^\s.,%+]/.test(text)) this.#run.gap(" ");
    // Numbers in two elements are two numbers, not the groups of one.
    if (this.#seam === "between" && /^\s*\d{3}/.test(text) && this.#run.endsInDigit) this.#run.gap("\n");
    if (this.#run.isEmpty) [this.#link, this.#linkPieces] = [this.#frame.link, 0];
    if (this.#link !== undefined && this.#frame.element?.name === "span" && /\S\S/.test(text)) this.#linkPieces++;
    if (this.#frame.uncopied && /\S/.test(text)) this.#isUncopied = true;
    this.#run.add(text, line, this.#frame.mute);
    this.#seam = "none";
  }

  enter(element: Element): void {
    const { name, attribs } = element;
    const parent = this.#frame;
    if (name === "span" && parent.role === "code" && this.#changesNothing(element)) return;
    const tag = traitsOfTag(name);
    const inline = tag.inline || parent.role === "code";
    if (!inline) this.#flush();
    if (name === "footer") this.#outline = new Outline();
    if (name === "br") this.#run.gap("\n");
    if (this.#seam === "ended") this.#seam = "between";
    const written = attribs.class ? traitsOfClass(attribs.class) : NO_TRAITS;
    const { sample, quoted } = tag.hasOwnClasses ? written : NO_TRAITS;
    const isStruck = written.struck || attribs.style?.includes("line-through");
    const level = tag.level ?? parent.level;
    const isFooter = attribs.id === "footer" || (tag.hasOwnClasses && attribs.class === "footer");
    const zone = (attribs.role === undefined ? tag.zone : ZONES.get(attribs.role)) ?? (isFooter ? "footer" : undefined);
    this.#parents.push(parent);
    this.#frame = {
      element,
      from: this.#passages.length,
      to: 0,
      parts: [],
      hasTime: name === "time",
      shape: inline ? parent.shape : extend(parent.shape, name),
      role: inline ? parent.role : sample ? "code" : level > 0 ? "heading" : (tag.role ?? parent.role),
      zone: zone && (zone === "nav" || !parent.inArticle) && parent.zone !== "footer" ? zone : parent.zone,
      level,
      mute:
        attribs["data-llmo-ignore"] !== undefined
          ? "ignored"
          : (parent.mute ?? tag.mute ?? (isStruck ? "struck" : inline && sample ? "code" : undefined)),
      lang: attribs.lang ? shared(attribs.lang) : parent.lang,
      link: name === "a" ? attribs.href : parent.link,
      quoted: parent.quoted || name === "blockquote" || quoted,
      inArticle: parent.inArticle || tag.isArticle,
      uncopied: parent.uncopied || tag.isControl || attribs["data-markdown-ignore"] !== undefined,
      outline: this.#outline,
    };
  }

  /** A highlighter wraps each token of code in a span, which needs no frame of its own. */
  #changesNothing({ attribs }: Element): boolean {
    const { sample, struck, quoted } = attribs.class ? traitsOfClass(attribs.class) : NO_TRAITS;
    return (
      !sample &&
      !struck &&
      !quoted &&
      !attribs.style?.includes("line-through") &&
      (attribs.lang ?? attribs["data-llmo-ignore"]) === undefined
    );
  }

  leave(element: Element): void {
    const { name } = element;
    const frame = this.#frame;
    if (frame.element !== element) {
      this.#seam = "ended";
      return;
    }
    const parent = this.#parents.pop() ?? frame;
    // A link made of blocks or of several spans is a card, and the next one beside it is about something else.
    const hasPieces = this.#passages.length > frame.from || (this.#linkPieces > 1 && frame.link === this.#link);
    const endsCard = name === "a" && hasPieces && frame.mute === undefined;
    if ((!INLINE.has(name) || endsCard) && parent.role !== "code") this.#flush();
    else if (!INLINE.has(name)) this.#run.gap(" ");
    frame.to = this.#passages.length;
    if (frame.parts.length > 0) readLayout(frame, this.#passages);
    if (frame.to > frame.from || name === "td" || name === "th") parent.parts.push(frame);
    const endsInCard =
      frame.to > frame.from && this.#passages.at(-1)?.cards?.at(-1)?.group === frame.from && frame.parts.length > 1;
    if (SECTIONING.has(name) || endsInCard)
      this.#outline = frame.outline.texts.length > 0 ? frame.outline : this.#outline.above(2);
    parent.hasTime ||= frame.hasTime;
    this.#frame = parent;
    this.#seam = "ended";
  }

  /** Where the walk now is. */
  get setting(): { zone: Zone; exempt: boolean } {
    const { zone, mute, role, quoted } = this.#frame;
    return { zone, exempt: mute !== undefined || role === "code" || quoted };
  }

  finish(): Passage[] {
    this.#flush();
    return this.#passages;
  }

  #flush(): void {
    const words = this.#run.take();
    if (!words) return;
    const { role, zone, shape, level, lang, quoted } = this.#frame;
    const headings = (role === "heading" ? this.#outline.above(level) : this.#outline).texts;
    const { text, line, breaks, muted } = words;
    const passage = { text, line, breaks, muted, role, zone, shape, headings, lang, link: this.#link, quoted };
    this.#passages.push(passage);
    if (this.#isUncopied && zone === "main") this.uncopied.add(passage);
    this.#isUncopied = false;
    if (role === "heading") this.#outline = this.#outline.with(level, text);
  }
}

function extend(shape: number, name: string): number {
  let hash = Math.imul(shape, 31);
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 16777619);
  return hash >>> 2;
}
