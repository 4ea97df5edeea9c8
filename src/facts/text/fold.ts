import { memoize } from "../../collections.ts";

const PUNCTUATION: Record<string, string> = {
  "’": "'",
  "‘": "'",
  "‐": "-",
  "‑": "-",
  "−": "-",
  "٫": ".",
  "٬": ",",
  "٪": "%",
  ß: "s",
};
/** The zeros of Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

const foldCharacter = memoize((character: string): string => {
  const code = character.charCodeAt(0);
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  if (zero) return String(code - zero);
  const narrow = code >= 0xff01 && code <= 0xffe6 ? character.normalize("NFKC") : character;
  const bare = code < 0x500 ? (narrow.normalize("NFD")[0] ?? narrow) : narrow;
  const folded = PUNCTUATION[character] ?? bare.toLowerCase();
  return folded.length === 1 ? folded : character;
});

export const NOT_ASCII = /[\u0080-\uffff]/;

/** Most of Russian, Japanese, Chinese and Korean text is folded as it stands. */
const MAY_FOLD = /[\u0080-\u042f\u0439\u0450-\u2fff\uff00-\uffef]/g;

/** Lower case, without accents, with ASCII digits. Each character stays at its offset. */
export function fold(text: string): string {
  return (NOT_ASCII.test(text) ? text.replace(MAY_FOLD, foldCharacter) : text).toLowerCase();
}

/** Scripts that are written without spaces, as the inside of a character class. */
export const CJK = "\\u3005\\u3041-\\u30fa\\u30fc\\u3400-\\u9fff";
const HAS_CJK = new RegExp(`[${CJK}]`);
const WORD = new RegExp(
  `[\\u3005\\u3400-\\u9fff]+|[\\u30a1-\\u30fa\\u30fc]+|[\\u3041-\\u309f]+|\\d+(?:[.,]\\d+)*|(?:(?![${CJK}])[\\p{L}\\p{M}\\d])+`,
  "gu",
);

const ASCII_WORD = /\d+(?:[.,]\d+)*|[a-zA-Z\d]+/g;

export function hasCjk(text: string): boolean {
  return HAS_CJK.test(text);
}

/** The words of folded text. Without spaces to go by, a run of one script is a word. */
export function wordsOf(folded: string): string[] {
  return folded.match(NOT_ASCII.test(folded) ? WORD : ASCII_WORD) ?? [];
}

/** Like words, but a run of Chinese characters is cut into pairs, so that two runs can be partly alike. */
export function tokensOf(folded: string): string[] {
  const words = wordsOf(folded);
  if (!hasCjk(folded)) return words.map((word) => (word < ":" ? "#" : word));
  return words.flatMap((word) => {
    if (word < "\u3005") return word < ":" ? "#" : word;
    return word >= "\u3400" && hasCjk(word) && word.length > 2
      ? Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2))
      : word;
  });
}

export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** Lower case, without accents or punctuation, one space between words. */
export function plain(text: string): string {
  if (!/\P{ASCII}/u.test(text))
    return text
      .toLowerCase()
      .replace(/[^a-z\d]+/g, " ")
      .trim();
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, " ")
    .trim();
}
