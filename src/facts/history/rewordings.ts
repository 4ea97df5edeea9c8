import { diffArrays } from "diff";
import type { Site } from "../../site/site.ts";
import { fold, hasCjk, plain, wordsOf } from "../text/fold.ts";
import { ownNamesOf } from "../text/names.ts";
import { languageOfText } from "../text/texts.ts";
import type { Edit } from "./alignment.ts";
import { isLink } from "./lines.ts";

export type Sense = "name" | "address" | "command" | "status" | "denial" | "item" | "wording";

/** Words that an edit replaced, with enough of those around them to know a copy by. */
export interface Rewording {
  sense: Sense;
  /** As `searchable` gives it. */
  sought: string;
  from: string;
  to: string;
}

/** It may have changed no meaning. */
export const isPlain = ({ sense }: Rewording) => sense === "wording" || sense === "item";

const REACH = 3;
const FEWEST_WORDS = 4;
const LONGEST_SPAN = 12;
const LONGEST_EDIT = 400;
/** One word, or one character of a script without spaces. */
const PIECE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+/gu;

const piecesOf = (text: string) => [...fold(text).matchAll(PIECE)];
const joined = (pieces: RegExpExecArray[]) => ` ${pieces.map(([piece]) => piece).join(" ")} `;

/** A text's words without case, accents or punctuation, so that a copy in another markup reads the same. */
export const searchable = (text: string) => joined(piecesOf(text));
export const searchableLink = (href: string) => ` ${fold(href).replace(/^https?:\/\/(?:www\.)?|\/$/g, "")} `;
export const isEnough = (sought: string) => sought.trim().split(" ").length >= FEWEST_WORDS * (hasCjk(sought) ? 2 : 1);

const spanOf = (text: string, pieces: RegExpExecArray[]) =>
  text.slice(pieces[0]?.index ?? 0, (pieces.at(-1)?.index ?? 0) + (pieces.at(-1)?.[0].length ?? 0));

/** Each run of words that was replaced, added or dropped, by where it began and ended on both sides. */
function* spansOf(olds: string[], nows: string[]) {
  let [old, now] = [0, 0];
  let start: [number, number] | undefined;
  for (const { added, removed, count } of [...(diffArrays(olds, nows, { maxEditLength: 60 }) ?? []), { count: 0 }] as {
    added?: boolean;
    removed?: boolean;
    count: number;
  }[]) {
    if (added || removed) start ??= [old, now];
    else if (start) {
      yield { old: [start[0], old], now: [start[1], now] } as const;
      start = undefined;
    }
    if (!added) old += count;
    if (!removed) now += count;
  }
}

function senseOf({ before, after }: Edit, from: string, to: string): Sense {
  const language = languageOfText(after.at);
  const [gone, come] = [fold(from), fold(to)];
  const isOnly = (list: "not" | "status", words: string) => language.has(list, words) && wordsOf(words).length <= REACH;
  const toggles = (list: "not" | "status") =>
    (isOnly(list, gone) || isOnly(list, come)) &&
    language.has(list, fold(before.text)) !== language.has(list, fold(after.text));
  if (toggles("status")) return "status";
  // "Not" that comes with other words may only say the same thing another way.
  return toggles("not") && (!gone || !come) ? "denial" : "wording";
}

/** The commands of a code block that have given way to another form of the same program's. */
function commandsOf({ before, after }: Edit): Rewording[] {
  const [olds = [], nows = []] = [before, after].map(({ text }) =>
    text.split("\n").map((line) => line.replace(/^\s*\$ /, "").trim()),
  );
  const programOf = (line: string) => /^[a-z][\w.-]* (?=[\w@-])(?![^]*[;{}()=])/.exec(line)?.[0];
  const come = nows.filter((line) => !olds.includes(line));
  return olds.flatMap((from) => {
    const to = !nows.includes(from) && programOf(from) && come.find((line) => programOf(line) === programOf(from));
    return to ? { sense: "command" as const, sought: searchable(from), from, to } : [];
  });
}

export function rewordingsIn(site: Site, edit: Edit): Rewording[] {
  const { before, after } = edit;
  if (isLink(after)) {
    const sought = searchableLink(before.text);
    return sought === searchableLink(after.text)
      ? []
      : [{ sense: "address", sought, from: before.text, to: after.text }];
  }
  if (after.at.passage.role === "code") return commandsOf(edit);
  const [olds, nows] = [piecesOf(before.text), piecesOf(after.text)];
  if (olds.length > LONGEST_EDIT) return [];
  const reach = hasCjk(before.text) ? FEWEST_WORDS * 2 : REACH;
  return [...spansOf(olds.map(String), nows.map(String))].flatMap(({ old, now }): Rewording[] => {
    const [gone, come] = [olds.slice(...old), nows.slice(...now)];
    const [from, to] = [spanOf(before.text, gone), spanOf(after.text, come)];
    const isRenamed =
      gone.length > 0 && gone.length <= REACH && /^\P{Ll}/u.test(from) && ownNamesOf(site).includes(plain(to));
    if (isRenamed && after.at.doc === site.home && after.at.passage.role === "title")
      return [{ sense: "name", sought: joined(gone), from, to }];
    const sense = senseOf(edit, from, to);
    const around = olds.slice(Math.max(0, old[0] - reach), old[1] + reach);
    const isAppended = gone.length === 0 && (old[0] === 0 || old[0] === olds.length);
    if (
      !isEnough(joined(around)) ||
      gone.length > LONGEST_SPAN ||
      (sense === "wording" && (isAppended || edit.likeness < 0.5))
    )
      return [];
    const shown = spanOf(after.text, nows.slice(Math.max(0, now[0] - reach), now[1] + reach));
    return [{ sense, sought: joined(around), from: spanOf(before.text, around), to: shown }];
  });
}
