// Which characters of a source line are the value that a finding quotes.
import { normalise, runsOf } from "../audit/source/index-of-repo.ts";
import { escapeRegExp } from "../facts/text/fold.ts";
import type { Evidence } from "../rules/rule.ts";

const REACH = 400;
const ENOUGH = 2;
const TEXT_ATTRIBUTE = /\s(?:content|alt|title|aria-label|label|description|text)=(?:"[^"]*|'[^']*)$/;

function wordsIn(source: string): string[] {
  const prose = source
    .replace(/<[^<>]*\scontent=["']|<\/?[a-z][^<>]*>|\]\([^)]*\)|\\n/gi, " ")
    .replace(/^[^<]*=["'][^<]*>|<[a-z][^>]*$/i, " ");
  return runsOf(normalise(prose));
}

function sharedRun(ours: string[], theirs: string[]): number {
  const differs = ours.findIndex((word, at) => word !== theirs[at]);
  return differs === -1 ? ours.length : differs;
}

/** In a tag, only an attribute that is read out is text. In an address, nothing is. */
function isText(before: string, after: string): boolean {
  const tag = /<[a-z][^<>]*$/i.exec(before)?.[0];
  return (
    (!tag || TEXT_ATTRIBUTE.test(tag)) &&
    !/\/\/\S*$|&#x?$/.test(before.replace(/.*["'<>)]/s, "")) &&
    !/^(?:px|r?em)\b/.test(after)
  );
}

/**
 * The offsets in `lines[at]` at which `from` stands in the quote's words. With no words to go by, it must be the line's
 * only such value, in the served file itself or under a name that the quote has.
 */
export function offsetsOf(lines: string[], at: number, from: string, place: Evidence): number[] {
  const line = lines[at] ?? "";
  const whole = new RegExp(
    `(?<![\\d${/^\p{L}/u.test(from) ? "\\p{L}" : ""}]|\\d[.,:])${escapeRegExp(from)}(?![.,:]?\\d${/[a-z]$/i.test(from) ? "|\\p{L}" : ""})`,
    "gu",
  );
  const [above, below] = [lines.slice(Math.max(0, at - 3), at).join(" "), lines.slice(at + 1, at + 4).join(" ")];
  const quoted = [...place.quote.matchAll(whole)].map(({ index }) => ({
    left: runsOf(normalise(place.quote.slice(0, index).replace(/^…\S*/, ""))).reverse(),
    right: runsOf(normalise(place.quote.slice(index + from.length).replace(/\S*…$/, ""))),
  }));
  const found = [...line.matchAll(whole)].flatMap(({ index }) => {
    const [before, after] = [
      (above + line.slice(0, index)).slice(-REACH),
      (line.slice(index + from.length) + below).slice(0, REACH),
    ];
    if (!isText(before, after)) return [];
    const [left, right] = [wordsIn(before).reverse(), wordsIn(after)];
    const fit = Math.max(0, ...quoted.map((own) => sharedRun(own.left, left) + sharedRun(own.right, right)));
    return { index, fit, name: /([a-z]\w*)["']?\s*(?::\s*\w+\s*)?[:=]\s*["'`{]?\p{Sc}?$/iu.exec(before)?.[1] };
  });
  const best = Math.max(0, ...found.map(({ fit }) => fit));
  const words = Math.max(0, ...quoted.map(({ left, right }) => left.length + right.length));
  const fitting = found.filter(({ fit }) => fit === best);
  // A quote that has the value twice does not say which is meant.
  if (quoted.length > 1) return [];
  if (best >= ENOUGH && (fitting.length === 1 || best === words)) return fitting.map(({ index }) => index);
  const [only, other] = best > 0 ? fitting : found;
  if (!only || other) return [];
  const isServed = place.line === at + 1 && `/${place.source?.path}`.endsWith(`/${place.file}`);
  const isNamed = runsOf(normalise(place.quote)).some(
    (word) => word.length > 3 && only.name?.toLowerCase().includes(word.slice(0, 5)),
  );
  return isServed || isNamed || (best > 0 && best === words) ? [only.index] : [];
}
