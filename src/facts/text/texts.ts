import { derived } from "../../collections.ts";
import { isLlmsFile, linkBaseOf } from "../../site/documents.ts";
import { isWithheld } from "../../site/policy.ts";
import type { DataFile, Doc, MarkdownFile, Page, Site } from "../../site/site.ts";
import { type Entity, entitiesIn, literal } from "../../surfaces/json-ld.ts";
import { lonePassage, type Passage } from "../../surfaces/passage.ts";
import { recent } from "../../surfaces/sharing.ts";
import { squash } from "../../wording.ts";
import { isOrganization } from "./entities.ts";
import { fold } from "./fold.ts";
import { detectLanguage, inAnyLanguage, type Language, languageOf } from "../languages/language.ts";
import { type Standing, type Topic, type Topics, topicsOf } from "./topics.ts";

export type TextDoc = Page | MarkdownFile | DataFile;

/** A passage where it stands on the site. */
export interface Text {
  doc: TextDoc;
  passage: Passage;
  /** The passage as its document has it, where `passage` has been joined to its caption. */
  source?: Passage | undefined;
  topic: Topic;
  standing: Standing;
  /** Its document is noindex, or kept from every crawler. */
  hidden?: boolean | undefined;
  /** What its document is written in. */
  language: Language;
  /** The site's language, for a file that declares none and may mix it in. */
  usual?: Language | undefined;
  /** For prose in JSON-LD. */
  entity?: Entity | undefined;
}

const PROSE = ["name", "headline", "description", "text", "slogan", "abstract", "articleBody", "featureList", "award"];
const PAST_HEADING = new RegExp(
  `^\\W*(?:v?\\d+\\.\\d+\\.\\d|v\\d+\\.\\d|${inAnyLanguage("pastPages")}\\W*$)|(?:19|20)\\d\\d(?:-\\d\\d|年)|^(?:19|20)\\d\\d\\b`,
);
const EXAMPLE_HEADING = new RegExp(inAnyLanguage("example"));
export const isAside = recent((heading) => PAST_HEADING.test(fold(heading)) || EXAMPLE_HEADING.test(fold(heading)));

/** Passages that follow each other in one document, with one topic. */
export interface Stretch extends Omit<Text, "passage"> {
  passages: Passage[];
  /** The site keeps crawlers from its document. */
  withheld: boolean;
}

/** The site's text by document: page text, titles and descriptions, JSON-LD prose, llms files and Markdown. */
export const stretchesOf = derived((site: Site): Map<Doc, Stretch[]> => {
  const topics = topicsOf(site);
  const usual = site.home ? languageOfPage(site.home, languageOf("en")) : languageOf("en");
  const partsOf = (doc: TextDoc) => {
    if (doc.kind === "page") return pageParts(doc, topics.ofPage(doc), languageOfPage(doc, usual));
    return doc.kind === "data" ? jsonLdParts(doc, topics.ofData(doc), usual) : markdownParts(doc, topics, usual);
  };
  return new Map(
    [...site.pages, ...site.data, ...site.markdown].map((doc) => {
      const withheld = isWithheld(site, doc.url);
      const stretches = partsOf(doc).map(
        ({ passages, topic, standing, language, usual: mixed, entity }): Stretch => ({
          doc,
          passages,
          topic,
          standing,
          language,
          usual: mixed,
          entity,
          withheld,
        }),
      );
      return [doc, stretches];
    }),
  );
});

type Wanted = (passage: Passage, stretch: Stretch) => boolean;

/** The wanted passages of a site. They are made on demand, since a menu's entries stand on every page. */
export function textsOf(site: Site, isWanted: Wanted): Text[] {
  return textsAmong([...stretchesOf(site).values()].flat(), isWanted);
}

export function textsIn(site: Site, doc: Doc, isWanted: Wanted): Text[] {
  return textsAmong(stretchesOf(site).get(doc) ?? [], isWanted);
}

/** The passages in which the site describes itself. */
export const ownTextsOf = derived((site: Site): Text[] =>
  textsOf(site, (passage, { standing }) => standing === "self" || passage.zone === "footer").filter(
    ({ standing }) => standing === "self",
  ),
);

function textsAmong(stretches: Stretch[], isWanted: Wanted): Text[] {
  const texts: Text[] = [];
  for (const stretch of stretches)
    for (const passage of stretch.passages) if (isWanted(passage, stretch)) texts.push(textAt(passage, stretch));
  return texts;
}

export function textAt(passage: Passage, stretch: Stretch, source = passage): Text {
  const { doc, topic, usual, entity, withheld } = stretch;
  const { dated, quoted, headings, zone } = passage;
  const isPast = dated || quoted || withheld || (zone === "main" && headings.some(isAside));
  const standing = isPast ? "past" : zone === "footer" ? "self" : stretch.standing;
  const hidden = withheld || topic.hidden;
  return { doc, passage, source, topic, standing, hidden, language: languageAt(passage, stretch), usual, entity };
}

export function languageAt({ lang }: Passage, { language }: Stretch): Language {
  return lang ? languageOf(lang) : language;
}

/** What a document is written in. */
export function languageOfDoc(site: Site, doc: TextDoc): Language | undefined {
  return stretchesOf(site).get(doc)?.[0]?.language;
}

export function languageOfText({ passage, language, usual }: Text): Language {
  return detectLanguage(`${passage.text} ${passage.label ?? ""}`, language, usual);
}

/** Prose in JSON-LD may hold HTML. */
export function withoutTags(value: string): string {
  return squash(value.replace(/<[^<>]*>/g, " "));
}

function sampleOf(passages: Passage[]): string {
  const prose = passages.slice(0, 200).filter(({ role, text }) => role !== "code" && text.length > 20);
  return prose
    .map(({ text }) => text)
    .join(" ")
    .slice(0, 1500);
}

/** A few words in another script do not make a document foreign. */
function languageOfSample(sample: string, expected: Language): Language {
  const latin = sample.replace(/[^ -\u024f]+/g, " ");
  return detectLanguage(latin.length > sample.length * 0.85 ? latin : sample, expected);
}

function languageOfPage({ html }: Page, usual: Language): Language {
  return html.lang ? languageOf(html.lang.value) : languageOfSample(sampleOf(html.passages), usual);
}

type Part = Omit<Stretch, "doc" | "withheld">;

function pageParts(page: Page, topic: Topic, language: Language): Part[] {
  return [
    { passages: page.html.passages, topic, standing: topic.standing, language },
    ...jsonLdParts(page, topic, language),
  ];
}

function jsonLdParts(doc: Page | DataFile, topic: Topic, language: Language): Part[] {
  return entitiesIn(doc.kind === "page" ? doc.html.jsonLd : [doc.jsonLd]).flatMap((entity) => {
    const isReview = [entity, entity.parent].some((own) =>
      own?.types.some((type) => /^(?:Review|BlogPosting|NewsArticle|Comment)$/.test(type)),
    );
    const isSite = entity.types.includes("WebSite") || (isOrganization(entity) && entity.property === "publisher");
    const name = literal(entity, "name")?.value ?? (entity.parent && literal(entity.parent, "name")?.value);
    const passages = PROSE.flatMap((property) => entity.literals.get(property) ?? []).map(({ value, line }) => {
      const passage = lonePassage(withoutTags(value), line, "description");
      // Entities of one type are siblings, as cards are.
      passage.shape = -1 - Array.from(entity.types.join()).reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
      if (name && name !== value) passage.headings = [name];
      return passage;
    });
    const standing = isReview ? "past" : isSite ? "self" : topic.standing;
    return passages.length > 0 ? { passages, topic, standing, language, entity } : [];
  });
}

function markdownParts(file: MarkdownFile, topics: Topics, usual: Language): Part[] {
  const { passages } = file.markdown;
  const twinOf = topics.pageOf(file);
  const language = languageOfSample(sampleOf(passages), twinOf ? languageOfPage(twinOf, usual) : usual);
  const own = topics.ofFile(file);
  if (!isLlmsFile(file.url)) return [{ passages, topic: own, standing: own.standing, language, usual }];
  const sections = sectionsOf(file, topics);
  const parts: Part[] = [];
  let topic = own;
  let level = 0;
  for (const passage of passages) {
    const depth = passage.role === "heading" ? Math.floor(passage.shape / 100) : Infinity;
    const section = sections.get(passage);
    if (section) [topic, level] = [section, Math.min(depth, 2)];
    // In a file of joined pages, a part that matches no page is still one page's, not the site's.
    else if (depth <= level && (sections.size < 3 || depth === 1))
      topic = sections.size < 3 ? own : { id: `${file.url}#${passage.text}`, standing: "page", title: passage.text };
    const last = parts.at(-1);
    if (last?.topic === topic) last.passages.push(passage);
    else parts.push({ passages: [passage], topic, standing: topic.standing, language, usual });
  }
  return parts;
}

/** The address in a line such as "Source: https://example.com/a/". */
export function sourceIn({ text }: Passage): string | undefined {
  const source =
    /^(?:[\p{L} ]{0,16}:\s*)?((?:https?:\/)?\/\S*)$|(?:^|\s)(?:url|source):\s*["']?((?:https?:\/)?\/[^\s"']*)/iu.exec(
      text.slice(0, 400),
    );
  return source?.[1] ?? source?.[2];
}

/** Where each page begins in a file such as llms-full.txt: at a heading with a source line beside it, or with the page's title. */
function sectionsOf(file: MarkdownFile, topics: Topics): Map<Passage, Topic> {
  const sections = new Map<Passage, Topic>();
  const { passages } = file.markdown;
  passages.forEach((passage, index) => {
    const href = sourceIn(passage);
    const previous = passages[index - 1];
    const linked = href && passage.role !== "code" && topics.ofLink(href, linkBaseOf(file));
    if (linked) sections.set(previous?.role === "heading" ? previous : passage, linked);
  });
  // A subheading may share another page's title, so titles count only where sources are not given.
  for (const passage of sections.size > 1 ? [] : passages.slice(1)) {
    const titled = passage.role === "heading" && passage.shape < 300 && topics.ofTitle(passage.text);
    if (titled && !sections.has(passage)) sections.set(passage, titled);
  }
  return sections;
}
