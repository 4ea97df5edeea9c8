import { countWhile, derived, groupBy, uniqueBy } from "../../collections.ts";
import { isLlmsFile } from "../../site/documents.ts";
import type { Site } from "../../site/site.ts";
import { squash } from "../../wording.ts";
import { fold } from "../text/fold.ts";
import { languageOfText } from "../text/texts.ts";
import { isRecordOfChanges } from "../text/topics.ts";
import type { Revision } from "./alignment.ts";
import { docsOf, isLink, keyOf, type Line, linesIn, type Wording } from "./lines.ts";
import type { Move } from "./moves.ts";
import { isEnough, isPlain, type Rewording, rewordingsIn, searchable, searchableLink } from "./rewordings.ts";

/** Words that changed in some places, and the copies that keep the old ones. */
export interface StaleCopy extends Rewording {
  /** Empty for a list item that was dropped. */
  changed: Line[];
  copies: Line[];
}

/** Past this many, a site was written anew, and its copies are not searched for each phrase. */
const MOST_REWORDINGS = 400;

const formOf = (wording: Wording) => (isLink(wording) ? searchableLink(wording.text) : searchable(wording.text));

/** The site's distinct lines as one text, in which a phrase is found with one search. */
const finderOf = derived((site: Site) => {
  const groups = [
    ...groupBy(
      docsOf(site).flatMap((doc) => linesIn(site, doc)),
      ({ text }) => text,
    ).values(),
  ];
  const forms = groups.map(([line]) => `${formOf(line)}\n`);
  let length = 0;
  const ends = forms.map((form) => (length += form.length));
  const whole = forms.join("");
  return (sought: string): Line[] => {
    const found: Line[][] = [];
    for (let at = whole.indexOf(sought); at !== -1; ) {
      const index = countWhile(ends, (end) => end <= at);
      found.push(groups[index] ?? []);
      at = whole.indexOf(sought, ends[index]);
    }
    return found.flat();
  };
});

/** In a command, punctuation counts. */
const hasCommand = ({ text }: Line, command: string) =>
  ` ${squash(text)} `.replace(/[.,] /g, " ").includes(` ${command} `);

/** Another page that has the words may only share a template. These are accounts of the same thing. */
function isCopy({ sense }: Rewording, original: Line, { at }: Line): boolean {
  const isSiteWide = sense === "name" || sense === "command";
  const isSummary = at.standing === "self" && (isLlmsFile(at.doc.url) || at.entity !== undefined);
  const isOtherAccount = at.doc !== original.at.doc || (at.entity === undefined) !== (original.at.entity === undefined);
  if (at.topic.id === original.at.topic.id) return isOtherAccount || sense === "name";
  return (
    (isSiteWide && (at.standing === "self" || sense === "name")) ||
    (isSummary && (original.at.standing === "self" || sense !== "wording"))
  );
}

/** A record of the past, or a line that has the new words too, is right to keep the old ones. */
function isExplained({ sense, sought, to }: Rewording, original: Line, line: Line): boolean {
  const { at, text } = line;
  const isPast = (at.standing === "past" && at.topic.id !== original.at.topic.id) || isRecordOfChanges(at.topic.id);
  const now = sense === "address" ? searchableLink(to) : searchable(to);
  const hasNew =
    sense === "command" ? hasCommand(line, to) : !sought.includes(now.trim()) && formOf(line).includes(now);
  return isPast || hasNew || (sense === "name" && (isLink(line) || languageOfText(at).has("notNow", fold(text))));
}

export function staleCopiesOf(site: Site, revisions: Map<string, Revision>, moves: Move[]): StaleCopy[] {
  const moved = new Set(moves.map(({ line }) => keyOf(line)));
  const found = [...revisions.values()].flatMap(({ doc, edits, deleted }) => {
    const [first] = deleted.length > 0 && doc.kind === "page" ? linesIn(site, doc) : [];
    // A line that a page lost is stale only in that page's own copies, so it is given no reach beyond its topic.
    const dropped = deleted.flatMap(({ text }) =>
      first && !isLink({ text, context: "" }) && isEnough(searchable(text))
        ? { rewording: { sense: "item" as const, sought: searchable(text), from: text, to: "" }, line: first }
        : [],
    );
    const reworded = edits
      .filter(({ after }) => !moved.has(keyOf(after)) && !after.at.hidden)
      .flatMap((edit) => rewordingsIn(site, edit).map((rewording) => ({ rewording, line: edit.after })));
    return [...reworded, ...dropped];
  });
  const groups = [
    ...groupBy(
      found,
      ({ rewording }) => `${rewording.sense}${rewording.sense === "command" ? rewording.from : rewording.sought}`,
    ).values(),
  ];
  const weightyFirst = groups.toSorted((a, b) => Number(isPlain(a[0].rewording)) - Number(isPlain(b[0].rewording)));
  return weightyFirst.slice(0, MOST_REWORDINGS).flatMap((same) => {
    const [{ rewording }] = same;
    const standing = finderOf(site)(rewording.sought).filter(
      (line) => rewording.sense !== "command" || hasCommand(line, rewording.from),
    );
    // Where the page itself still says it, the words were moved, or only one of several uses was meant.
    const shown = ({ at }: Line) => `${at.doc.url} ${at.entity === undefined}`;
    const originals = uniqueBy(
      same.map(({ line }) => line),
      shown,
    ).filter((line) => rewording.sense === "name" || !standing.some((other) => shown(other) === shown(line)));
    const copies = standing.filter((line) =>
      originals.some(
        (original) =>
          isCopy(rewording, original, line) &&
          !isExplained(rewording, original, line) &&
          !line.at.hidden &&
          (rewording.sense !== "item" ||
            (line.at.topic.id === original.at.topic.id && line.at.doc.kind === "markdown")),
      ),
    );
    return copies.length > 0 ? { ...rewording, changed: rewording.sense === "item" ? [] : originals, copies } : [];
  });
}
