// Which characters of a source line are the value that a finding quotes.
import { sharedStart } from "../collections.ts";
import { normalise, runsOf } from "../audit/source/index-of-repo.ts";
import { bareNumeral } from "../audit/source/tokens.ts";
import type { Swap } from "../facts/notation.ts";
import { valuePattern } from "../facts/text/whole-token.ts";
import type { Evidence } from "../rules/rule.ts";

const REACH = 400;
const ENOUGH = 2;
const LITERAL = /(?<=[:=]\s*\{?)\d[\d_]*(?:\.\d+)?(?=\s*(?:[;}#]|,(?!\d)|\/\/|$))/g;
const TEXT_ATTRIBUTE = /\s(?:content|alt|title|aria-label|label|description|text)=(?:"[^"]*|'[^']*)$/;

function wordsIn(source: string): string[] {
  const prose = source
    .replace(/<[^<>]*\scontent=["']|<\/?[a-z][^<>]*>|\]\([^)]*\)|\\n/gi, " ")
    .replace(/^[^<]*=["'][^<]*>|<[a-z][^>]*$/i, " ");
  return runsOf(normalise(prose));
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
 * only such value, or the only one under a name that the quote has.
 */
function offsetsOf(lines: string[], at: number, from: string, place: Evidence): number[] {
  const line = lines[at] ?? "";
  const [before, after] = [/^\p{L}/u.test(from) ? "(?<!\\p{L})" : "", /[a-z]$/i.test(from) ? "(?!\\p{L})" : ""];
  const whole = new RegExp(before + valuePattern(from) + after, "gu");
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
    const fit = Math.max(0, ...quoted.map((own) => sharedStart(own.left, left) + sharedStart(own.right, right)));
    const name = /([a-z]\w*)["']?\s*[:=]\s*["'`]?$/i.exec(before)?.[1]?.toLowerCase();
    // The word after a field's whole value is the next field's name.
    const isField = name !== undefined && /^["'`]?\s*(?:\}|,\s*["']?\w+["']?\s*:)/.test(after);
    return {
      index,
      fit: isField ? 0 : fit,
      isNamed: name !== undefined && runsOf(normalise(place.quote)).includes(name),
    };
  });
  const best = Math.max(0, ...found.map(({ fit }) => fit));
  const words = Math.max(0, ...quoted.map(({ left, right }) => left.length + right.length));
  const fitting = found.filter(({ fit }) => fit === best);
  // A quote that has the value twice does not say which is meant.
  if (quoted.length > 1) return [];
  if (best >= ENOUGH && (fitting.length === 1 || best === words)) return fitting.map(({ index }) => index);
  const named = fitting.filter(({ isNamed }) => isNamed);
  const [only, other] = named.length > 0 ? named : fitting;
  return only && !other ? [only.index] : [];
}

/** What to change in a line, and where. A program holds as `12950` or `12_950` what its page shows as 12,950. */
export function locate(lines: string[], at: number, shown: Swap, place: Evidence): { swap: Swap; offsets: number[] } {
  const offsets = offsetsOf(lines, at, shown.from, place);
  const [from, to] = [bareNumeral(shown.from), bareNumeral(shown.to)];
  // Where the line has the page's own spelling, that one was meant, even if it was left for a doubt.
  const isSpelt = new RegExp(valuePattern(shown.from), "u").test(lines[at] ?? "");
  if (offsets.length > 0 || isSpelt || !/^[\d.]+$/.test(from + to)) return { swap: shown, offsets };
  const [literal, other] = [...(lines[at] ?? "").matchAll(LITERAL)].filter(([text]) => bareNumeral(text) === from);
  if (!literal || other) return { swap: shown, offsets };
  const grouped = literal[0].includes("_") ? to.replace(/(?<!\..*)\B(?=(?:\d{3})+(?!\d))/g, "_") : to;
  return { swap: { from: literal[0], to: grouped }, offsets: [literal.index] };
}
