// Source and served text as the same kind of tokens, so that one can be laid against the other.

export interface Token {
  /** A word, a number or a sign. It is empty for a placeholder. */
  text: string;
  offset: number;
  /** Markup, a quotation mark or a line end stands before it, so a build may have put other text there. */
  edge: boolean;
  /** For a placeholder: the names whose value it may show. */
  names?: string[];
  /** For a placeholder: it stands in text, and not in an attribute. */
  isShown?: boolean;
}

const WORD = String.raw`\d{1,3}(?: \d{3})+(?![\d.,]?\d)|\d+(?:[.,_]\d+)*|[a-z\u0370-\u052f]+|[\p{L}\p{Sc}%]`;
const PLACEHOLDER = String.raw`\{\{(?![<%])[^{}\n]*\}\}|\$?\{[^{}\n]*\}|<%=.*?%>`;
const WORDS = new RegExp(WORD, "gu");
/** A placeholder with a number or a phrase of its own is an object or a condition, and its text counts. */
const HAS_TEXT =
  /^\{ ?["']?[\w@-]+["']?: ?["'`]|[:=?{]\s?["'`]?\p{Sc}?\d|["'`][^"'`]*(?:\w \w|\d)[^"'`]*["'`](?!\w)|^\W*$/u;
const UNSEEN_ATTRIBUTE =
  "class|classname|class:list|style|d|points|href|src|srcset|sizes|viewbox|width|height|size|id|rel|target|type|variant|fill|stroke[\\w-]*|[cr]?[xy][12]?|r|key|delay|tabindex|colspan";
const MARKUP = [
  String.raw`<style\b[^]*?</style>`,
  String.raw`(?<=\s)(?:${UNSEEN_ATTRIBUTE})=(?!["'](?:tel|mailto):)(?:"[^"]*"|'[^']*'|\{\{[^{}]*\}\}|\{(?:[^{}]|\{[^{}]*\})*\})`,
  String.raw`</?[a-z][\w.:-]*(?=[\s/>])|\]\([^)\s]*\)|\{["'] ["']\}|\\[nt]|\{%(?!-? ?(?:set|assign) )[^%"']*%\}`,
].join("|");
const SOURCE_TOKEN = new RegExp(`(${MARKUP})|(${PLACEHOLDER})|${WORD}`, "gu");
const EDGE = /[\n<>{}[\]|=:"`*#]|'(?:[^a-z]|$)(?<!^')|[^a-z]'|^'./;

export const isNumeral = (text: string) => text >= "0" && text < ":";

/** The words of normalised text. */
export function wordsOf(text: string): Token[] {
  return Array.from(text.matchAll(WORDS), ({ 0: word, index }) => ({ text: word, offset: index, edge: false }));
}

/** The words and placeholders of normalised source, without its markup. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(SOURCE_TOKEN);
  let end = 0;
  let followsGap = true;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const { 0: text, 1: markup, 2: placeholder, index: offset } = match;
    const edge = followsGap || (offset > end && EDGE.test(source.slice(end, offset)));
    followsGap = markup !== undefined || placeholder !== undefined;
    if (placeholder && HAS_TEXT.test(placeholder)) pattern.lastIndex = offset + 1;
    else if (placeholder)
      tokens.push({ text: "", offset, edge: true, names: namesIn(placeholder), isShown: source[offset - 1] !== "=" });
    else if (!markup) tokens.push({ text, offset, edge });
    end = pattern.lastIndex;
  }
  return tokens;
}

/** None when it computes its value, which is then written nowhere. */
function namesIn(placeholder: string): string[] {
  if (/\.length|\| ?(?:length|size)\b|\blen |\w [-+*/] [\w(]/.test(placeholder)) return [];
  return (placeholder.match(/[a-z]\w*/g) ?? []).map(bareName);
}

/** The same for `review_count`, `review-count` and a folded `reviewCount`. */
export const bareName = (name: string) => name.replace(/[^a-z\d]/g, "");

/** The same for each way that a program or a page writes a number: `1_200`, `1,200` and `1200.00`. */
export function bareNumeral(text: string): string {
  return text
    .replace(/[,._ ](?=\d{3}(?!\d))/g, "")
    .replace(",", ".")
    .replace(/^(\d+\.\d*?)0+$/, "$1")
    .replace(/\.$/, "");
}

/** A sign, or a character of Chinese or Japanese, says about half as much as a word. */
export const weightOf = (text: string) => (text.length === 1 && !/[a-z\d]/.test(text) ? 0.5 : 1);
