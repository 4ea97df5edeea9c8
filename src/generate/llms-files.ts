import { groupBy, sortBy } from "../collections.ts";
import { LARGEST_INDEX } from "../rules/llms/size.ts";
import { squash } from "../wording.ts";
import { describe } from "./descriptions.ts";
import { distinctTitles, withoutCopies } from "./namesakes.ts";
import { type Entry, kindOf, type Outline } from "./outline.ts";

/** A section with more pages than this is split by its folders. */
const LARGEST_SECTION = 20;
const STAMP_BYTES = 200;

const inline = (text: string) => squash(text).replace(/[\\[\]*`]|<(?=[a-z/!])|(?<!\w)_/gi, "\\$&");
const target = (url: string) =>
  url.replace(/[()\s]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

/** Pages by the site's own structure, most-linked first. */
function sectionsOf({ entries }: Outline): [name: string, entries: Entry[]][] {
  const ranked = sortBy(
    entries.filter((entry) => kindOf(entry) !== "archived"),
    ({ language }) => language ?? "",
    ({ rank }) => rank,
    ({ url }) => url,
  );
  const listed = withoutCopies(ranked);
  const main = listed.filter((entry) => kindOf(entry) === "main");
  const folderOf = ({ route }: Entry, depth: number) => route.split("/").slice(0, depth).join("/");
  const sizes = [1, 2].map((depth) =>
    groupBy(
      main.filter(({ language }) => !language),
      (entry) => folderOf(entry, depth),
    ),
  );
  const sizeOf = (entry: Entry, depth: number) => sizes[depth - 1]?.get(folderOf(entry, depth))?.length ?? 0;
  const sectionOf = (entry: Entry) => {
    if (entry.language) return languageName(entry.language);
    if (sizeOf(entry, 1) < 2 && !entry.route.includes("/")) return "Pages";
    const folder = folderOf(entry, sizeOf(entry, 1) > LARGEST_SECTION && sizeOf(entry, 2) > 2 ? 2 : 1);
    return folder.split("/").map(headingOf).join(": ");
  };
  const optional = listed.filter((entry) => kindOf(entry) === "optional");
  return [...groupBy(main, sectionOf), ...(optional.length > 0 ? [["Optional", optional] as [string, Entry[]]] : [])];
}

function headingOf(folder: string): string {
  const words = folder.replace(/^\d+[-_.]/, "").replace(/[-_]+/g, " ");
  return /^(?:api|cli|faq|sdk)$/.test(words) ? words.toUpperCase() : words.charAt(0).toUpperCase() + words.slice(1);
}

function languageName(code: string): string {
  return /^[a-z]{2,3}$/.test(code)
    ? `In ${new Intl.DisplayNames("en", { type: "language" }).of(code)}`
    : "In other languages";
}

interface IndexOptions {
  /** The address to list for a page. */
  addressOf: (entry: Entry) => string;
  /** Files that go first: their name, title and description. */
  extras: [string, string, string][];
}

export function llmsIndex(outline: Outline, { addressOf, extras }: IndexOptions): string {
  const item = (title: string, url: string, description: string) =>
    `- [${inline(title)}](${target(url)})${description && `: ${inline(description)}`}`;
  const sections = sectionsOf(outline).map(([name, entries]) => ({ name, entries, lines: [] as string[] }));
  const titles = distinctTitles(sections.flatMap(({ entries }) => entries));
  const head = [`# ${inline(outline.title)}`, outline.summary && `> ${inline(outline.summary)}`].filter(Boolean);
  const files = extras.map(([name, title, description]) => item(title, outline.siteUrl + name, description));

  // When not every page fits, each section keeps its most-linked ones.
  let room =
    LARGEST_INDEX -
    STAMP_BYTES -
    Buffer.byteLength([...head, ...files, ...sections.map(({ name }) => name)].join("\n\n## "));
  const turns = sortBy(
    sections.flatMap((section) => section.entries.map((entry, turn) => ({ section, entry, turn }))),
    ({ turn }) => turn,
  );
  for (const { section, entry } of turns) {
    const line = item(titles.get(entry) ?? entry.title, addressOf(entry), describe(entry.title, entry.description));
    room -= Buffer.byteLength(line) + 1;
    if (room < 0) break;
    section.lines.push(line);
  }
  const blocks = sections
    .filter(({ lines }) => lines.length > 0)
    .map(({ name, lines }) => ({ name, text: `## ${inline(name)}\n\n${lines.join("\n")}` }));
  const texts = (isOptional: boolean) =>
    blocks.filter(({ name }) => (name === "Optional") === isOptional).map(({ text }) => text);
  return `${[...head, ...texts(false), ...(files.length > 0 ? [`## Files\n\n${files.join("\n")}`] : []), ...texts(true)].join("\n\n")}\n`;
}

export function twinOf({ title, url, content }: Entry): string {
  return `${[`# ${inline(title)}`, `Source: ${url}`, content().markdown].filter(Boolean).join("\n\n")}\n`;
}

/** The main pages in the site's first language, in the order of the index. */
export function fullEntriesOf(outline: Outline): Entry[] {
  return sectionsOf(outline).flatMap(([, own]) => own.filter((entry) => kindOf(entry) === "main" && !entry.language));
}

export function llmsFull(outline: Outline): string {
  const entries = fullEntriesOf(outline);
  const head = entries[0]?.route === "" ? [] : [`# ${inline(outline.title)}\n`];
  return [...head, ...entries.map(twinOf)].join("\n");
}
