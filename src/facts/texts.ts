import { derived, memoize } from "../collections.ts";
import { isLlmsFile, linkBaseOf } from "../site/documents.ts";
import { isExcluded } from "../site/policy.ts";
import type { DataFile, MarkdownFile, Page, Site } from "../site/site.ts";
import { type Entity, entitiesIn, literal } from "../surfaces/json-ld.ts";
import { lonePassage, type Passage } from "../surfaces/passage.ts";
import { squash } from "../wording.ts";
import { isOrganization } from "./entities.ts";
import { fold } from "./fold.ts";
import { detectLanguage, inAnyLanguage, type Language, languageOf } from "./language.ts";
import { type Standing, type Topic, type Topics, topicsOf } from "./topics.ts";

export type TextDoc = Page | MarkdownFile | DataFile;

/** A passage where it stands on the site. */
export interface Text {
  doc: TextDoc;
  passage: Passage;
  topic: Topic;
  standing: Standing;
  /** What its document is written in. */
  language: Language;
  /** The site's language, for a file that declares none and may mix it in. */
  usual?: Language;
  /** For prose in JSON-LD. */
  entity?: Entity;
}

const PROSE = ["name", "headline", "description", "text", "slogan", "abstract", "articleBody", "featureList", "award"];
const PAST_HEADING = new RegExp(
  `^\\W*(?:v?\\d+\\.\\d+\\.\\d|v\\d+\\.\\d|${inAnyLanguage("pastPages")}\\W*$)|(?:19|20)\\d\\d(?:-\\d\\d|年)|^(?:19|20)\\d\\d\\b`,
);
const EXAMPLE_HEADING = new RegExp(inAnyLanguage("example"));
const isAside = (heading: string) => PAST_HEADING.test(fold(heading)) || EXAMPLE_HEADING.test(fold(heading));

/** Every passage of the site: page text, titles and descriptions, JSON-LD prose, llms files and Markdown. */
export const textsOf = derived((site: Site): Text[] => {
  const topics = topicsOf(site);
  const usual = site.home ? languageOfPage(site.home, languageOf("en")) : languageOf("en");
  const isOut = memoize(({ url }: TextDoc) => isExcluded(site, url));
  const asides = memoize(isAside);
  const texts = [
    ...site.pages.flatMap((page) => pageTexts(page, topics, languageOfPage(page, usual))),
    ...site.data.flatMap((file) => jsonLdTexts(file, topics.ofData(file), usual)),
    ...site.markdown.flatMap((file) => markdownTexts(file, topics, usual)),
  ];
  for (const text of texts) {
    const { dated, quoted, headings, zone } = text.passage;
    if (dated || quoted || isOut(text.doc) || (zone === "main" && headings.some(asides))) text.standing = "past";
  }
  return texts;
});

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

function pageTexts(page: Page, topics: Topics, language: Language): Text[] {
  const topic = topics.ofPage(page);
  const texts = page.html.passages.map((passage): Text => {
    return {
      doc: page,
      passage,
      topic,
      standing: passage.zone === "footer" ? "self" : topic.standing,
      language: passage.lang ? languageOf(passage.lang) : language,
    };
  });
  return [...texts, ...jsonLdTexts(page, topic, language)];
}

function jsonLdTexts(doc: Page | DataFile, topic: Topic, language: Language): Text[] {
  return entitiesIn(doc.kind === "page" ? doc.html.jsonLd : [doc.jsonLd]).flatMap((entity) => {
    const isReview = [entity, entity.parent].some((own) =>
      own?.types.some((type) => /^(?:Review|BlogPosting|NewsArticle|Comment)$/.test(type)),
    );
    const isSite = entity.types.includes("WebSite") || (isOrganization(entity) && entity.property === "publisher");
    const name = literal(entity, "name")?.value ?? (entity.parent && literal(entity.parent, "name")?.value);
    return PROSE.flatMap((property) => entity.literals.get(property) ?? []).map(({ value, line }): Text => {
      const passage = lonePassage(withoutTags(value), line, "description");
      // Entities of one type are siblings, as cards are.
      passage.shape = -1 - Array.from(entity.types.join()).reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
      if (name && name !== value) passage.headings = [name];
      return { doc, passage, topic, standing: isReview ? "past" : isSite ? "self" : topic.standing, language, entity };
    });
  });
}

function markdownTexts(file: MarkdownFile, topics: Topics, usual: Language): Text[] {
  const { passages } = file.markdown;
  const twinOf = topics.pageOf(file);
  const language = languageOfSample(sampleOf(passages), twinOf ? languageOfPage(twinOf, usual) : usual);
  const own = topics.ofFile(file);
  const sections = isLlmsFile(file.url) ? sectionsOf(file, topics) : new Map<Passage, Topic>();
  let topic = own;
  let level = 0;
  return passages.map((passage) => {
    const depth = passage.role === "heading" ? Math.floor(passage.shape / 100) : Infinity;
    const section = sections.get(passage);
    if (section) [topic, level] = [section, Math.min(depth, 2)];
    // In a file of joined pages, a part that matches no page is still one page's, not the site's.
    else if (depth <= level && (sections.size < 3 || depth === 1))
      topic = sections.size < 3 ? own : { id: `${file.url}#${passage.text}`, standing: "page", title: passage.text };
    return { doc: file, passage, topic, standing: topic.standing, language, usual };
  });
}

/** Where each page begins in a file such as llms-full.txt: at a heading with a source line beside it, or with the page's title. */
function sectionsOf(file: MarkdownFile, topics: Topics): Map<Passage, Topic> {
  const sections = new Map<Passage, Topic>();
  const { passages } = file.markdown;
  passages.forEach((passage, index) => {
    const source =
      /^(?:[\p{L} ]{0,16}:\s*)?((?:https?:\/)?\/\S*)$|(?:^|\s)(?:url|source):\s*["']?((?:https?:\/)?\/[^\s"']*)/iu.exec(
        passage.text.slice(0, 400),
      );
    const href = source?.[1] ?? source?.[2];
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
