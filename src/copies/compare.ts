// How a Markdown copy fails to carry its page, if it does.
import { derived, groupBy, lazily } from "../collections.ts";
import { detectLanguage, languageOf } from "../facts/languages/language.ts";
import { fold, hasCjk, tokensOf } from "../facts/text/fold.ts";
import type { Page, Site } from "../site/site.ts";
import type { Passage } from "../surfaces/passage.ts";
import type { Copy } from "./copies.ts";
import { leaksIn } from "./source-text.ts";
import { lengthOf, lettersOf, Wording } from "./wording.ts";

export type Fault = "empty" | "source" | "language" | "other" | "older" | "command" | "leak" | "repeat" | "lost";

/** A fault, with the passage of each side that shows it. */
export interface Difference {
  fault: Fault;
  inCopy?: Passage | undefined;
  onPage?: Passage | undefined;
}

/** In characters: a sentence, and the least that a page must say before its copy is judged. */
const [SENTENCE, SUBSTANCE] = [40, 100];

const isProse = ({ role, text, link }: Passage) =>
  (role === "text" || role === "item") && !link && text.length >= (hasCjk(text) ? SENTENCE / 2 : SENTENCE);
const isBody = ({ role }: Passage) => role !== "title" && role !== "description";
const isSentence = ({ role, text }: Passage) => role === "text" && /[.!?。]$/.test(text) && !text.includes("://");
const isCode = ({ role, text }: Passage) => role === "code" && text.length >= 10;

/** What stands on many pages is the layout's, wherever in the markup it is. */
const chromeOf = derived((site: Site): Set<string> => {
  const uses = new Map<string, number>();
  for (const { html } of site.pages)
    for (const text of new Set(html.passages.flatMap((own) => (own.zone === "main" && isProse(own) ? own.text : []))))
      uses.set(text, (uses.get(text) ?? 0) + 1);
  return new Set([...uses].flatMap(([text, pages]) => (pages > Math.max(3, site.pages.length / 5) ? text : [])));
});

const contentOf = (site: Site, { html }: Page) =>
  html.passages.filter(
    (own) => own.zone === "main" && isBody(own) && !html.uncopied.has(own) && !chromeOf(site).has(own.text),
  );

/** Some passages of one side, and how much of each the other side has. */
class Side {
  readonly shares: Map<Passage, number>;
  readonly length: number;

  constructor(passages: Passage[], other: Wording) {
    this.shares = new Map(passages.map((passage) => [passage, other.shareOf(passage.text)]));
    this.length = lengthOf(passages);
  }

  /** The share of its text that the other side has. */
  get carried(): number {
    const had = [...this.shares].reduce((sum, [{ text }, share]) => sum + text.length * share, 0);
    return this.length > 0 ? had / this.length : 1;
  }

  under(share: number): Passage[] {
    return [...this.shares].flatMap(([passage, own]) => (own < share ? passage : []));
  }
}

const sampleOf = (side: Side) =>
  fold(
    [...side.shares.keys()]
      .map(({ text }) => text)
      .join(" ")
      .slice(0, 1500),
  );

function areInTwoLanguages(copy: Side, page: Side): boolean {
  const [ours = "", theirs = ""] = [copy, page].map(sampleOf);
  const latinOf = (text: string) => text.replace(/[^a-z]/g, "").length / Math.max(1, lettersOf(text).length);
  const language = detectLanguage(theirs, languageOf("en"));
  return Math.abs(latinOf(ours) - latinOf(theirs)) > 0.4 || detectLanguage(ours, language) !== language;
}

/** The share of a side's telling words that the other has. A summary is in other sentences, but in the same words. */
function vocabularyOf(passages: Passage[], other: Wording): number {
  const words = new Set(
    passages.flatMap(({ text }) => tokensOf(fold(text))).filter((word) => word.length > 3 || hasCjk(word)),
  );
  return [...words].filter((word) => other.words().has(word)).length / Math.max(1, words.size);
}

const argumentsOf = ({ text }: Passage) =>
  text
    .replace(/^[$>#%] /, "")
    .replace(/[“”‘’'"]/g, "")
    .split(" ");

/** `npm i` for `npm install`, and `-D` for `--save-dev`. */
function isAlias(a: Passage, b: Passage): boolean {
  const [ours = [], theirs = []] = [a, b].map((code) => argumentsOf(code).filter((word) => !word.startsWith("-")));
  const shortens = (short = "", long = "") => short === long || (short.length < 3 && long.startsWith(short));
  const haveFlags = [a, b].every((code) => / -/.test(code.text));
  const isShortened = ours.join() !== theirs.join() || (haveFlags && / -\w\b/.test(a.text) !== / -\w\b/.test(b.text));
  return (
    isShortened &&
    ours.length === theirs.length &&
    ours.every((word, at) => shortens(word, theirs[at]) || shortens(theirs[at], word))
  );
}

/** A short command that each side has and the other lacks, for one program. */
function otherCommand(copy: Side, page: Side): Difference | undefined {
  const [ours = [], theirs = []] = [copy, page].map((side) =>
    side
      .under(1)
      .filter(
        (code) =>
          code.text.length < 160 &&
          (code.breaks?.length ?? 0) < 2 &&
          /^[a-z][\w.-]+ [^=({<]/.test(argumentsOf(code).join(" ")),
      ),
  );
  for (const inCopy of ours) {
    const onPage = theirs.find((code) => argumentsOf(code)[0] === argumentsOf(inCopy)[0] && isUnder(code, inCopy));
    if (onPage && !isAlias(inCopy, onPage)) return { fault: "command", inCopy, onPage };
  }
  return undefined;
}

const isUnder = (own: Passage, other: Passage) =>
  lettersOf(own.headings.at(-1) ?? "") === lettersOf(other.headings.at(-1) ?? "");

/** In a copy that is otherwise word for word, a passage in other words than what the page has under that heading. */
function replaced(copy: Side, page: Side, onPage: Wording): Difference | undefined {
  const [gone, come] = [copy.under(0.3), page.under(0.3)];
  if (copy.under(0.9).length - gone.length > copy.shares.size * 0.15) return undefined;
  for (const inCopy of gone.filter((own) => isSentence(own) && own.text.length >= 2 * SENTENCE)) {
    const instead = come.find((own) => isSentence(own) && isUnder(own, inCopy));
    if (instead && vocabularyOf([inCopy], onPage) < 0.5) return { fault: "older", inCopy, onPage: instead };
  }
  return undefined;
}

/** A theme may put a caption into the block, so code is also carried when the copy has a part of it. */
function lostCode(page: Side, copy: Passage[]): Passage | undefined {
  const blocks = lazily(() => copy.flatMap(({ role, text }) => (role === "code" && lettersOf(text)) || []));
  return page.under(0.2).find(({ text }) => !blocks().some((block) => lettersOf(text).endsWith(block)));
}

function lostText(page: Side): Passage | undefined {
  return page.carried < 0.5 && page.length > 5 * SUBSTANCE ? page.under(0.3)[0] : undefined;
}

function lostTable(content: Passage[], copy: Wording): Passage | undefined {
  const cells = content.filter(({ role, text }) => role === "cell" && /\p{L}{4}/u.test(text));
  const tables = [...groupBy(cells, ({ headings }) => headings).values()];
  return tables.find((table) => table.length > 2 && new Side(table, copy).carried < 0.25)?.[0];
}

function repeated(copy: Side, content: Passage[]): Passage | undefined {
  const once = new Set(
    [...groupBy(content, ({ text }) => text)].flatMap(([text, { length }]) => (length === 1 ? text : [])),
  );
  const twice = [...groupBy(copy.shares.keys(), ({ text }) => text)].flatMap(([text, same]) =>
    once.has(text) ? same.slice(1) : [],
  );
  return twice.length > 1 && lengthOf(twice) > copy.length * 0.4 ? twice[0] : undefined;
}

export function differencesOf(site: Site, { page, passages, by }: Copy): Difference[] {
  const content = contentOf(site, page);
  const [onPage, inCopy] = [new Wording(page.html.passages), new Wording(passages)];
  const leaks = leaksIn(passages).filter(
    ({ written }) => !page.html.passages.some(({ text }) => text.includes(written)),
  );
  const body = passages.filter(
    (own) => isBody(own) && own.role !== "heading" && !leaks.some(({ passage }) => passage === own),
  );
  const [ours, theirs] = [new Side(body.filter(isProse), onPage), new Side(content.filter(isProse), inCopy)];
  const [ourCode, theirCode] = [new Side(body.filter(isCode), onPage), new Side(content.filter(isCode), inCopy)];
  const told = (fault: Fault, own = ours.under(0.5)[0], other = theirs.under(0.5)[0]) => [
    { fault, inCopy: own, onPage: other },
  ];
  const isFirm = by !== "guess";
  const isLacking = theirs.length >= SUBSTANCE && theirs.carried < 0.3;

  const standIn = leaks.find(({ standsIn, passage }) => standsIn && passage.role !== "heading");
  if (standIn) return told("source", standIn.passage, theirs.under(1)[0] ?? theirCode.under(1)[0]);
  if (isLacking && isFirm && lengthOf(body) < SENTENCE / 2)
    return told(leaks[0] ? "source" : "empty", leaks[0]?.passage);
  const wrappers: Difference[] = leaks.slice(0, 1).map(({ passage }) => ({ fault: "leak", inCopy: passage }));
  if (ours.length >= SUBSTANCE && ours.carried < 0.5) {
    if (!isLacking || !isFirm) return wrappers;
    if (areInTwoLanguages(ours, theirs)) return told("language");
    return vocabularyOf([...ours.shares.keys()], onPage) < 0.3 ? told("other") : wrappers;
  }
  // Only a copy that is word for word its page's promises all of it.
  if (ours.length === 0 && ourCode.length === 0) return wrappers;

  const older = isFirm && replaced(ours, theirs, onPage);
  if (older) return [older];
  const command = otherCommand(ourCode, theirCode);
  const again = repeated(ours, content);
  const lost =
    isFirm && ours.carried > 0.9
      ? (lostCode(theirCode, body) ?? lostTable(content, inCopy) ?? lostText(theirs))
      : undefined;
  return [
    ...wrappers,
    ...(command
      ? [command]
      : lost
        ? told("lost", passages.findLast(({ text }) => lost.headings.at(-1)?.startsWith(text)) ?? passages[0], lost)
        : []),
    ...(again ? [{ fault: "repeat" as const, inCopy: again }] : []),
  ];
}
