import { append, derived, groupBy, memoize, type Some, unique } from "../../collections.ts";
import { fold } from "../../facts/text/fold.ts";
import type { Repo } from "../../site/repo.ts";
import { isSiteSource } from "../../site/source-routes.ts";
import { indexLines } from "../../surfaces/position.ts";
import { specifiersIn } from "./imports.ts";
import { bareNumeral, isNumeral, tokensOf } from "./tokens.ts";

export interface SourceFile {
  path: string;
  /** Folded, with entities, escapes and comments blanked or undone. Lines keep their numbers. */
  text: string;
  lines: string[];
  /** What it imports, as that is written. */
  specifiers: string[];
}

/** One token of a file. */
export interface Occurrence {
  file: SourceFile;
  at: number;
}

const SOURCE =
  /\.(?:mdx?|mdoc|markdown|rst|adoc|txt|astro|[cm]?[jt]sx?|vue|svelte|html?|njk|liquid|hbs|ejs|erb|pug|twig|jinja2?|j2|tmpl|php|json[c5]?|jsonld|ya?ml|toml|xml|csv|po|ftl|properties)$/i;
const BUILD_OUTPUT =
  /(?:^|\/)(?:dist|build|out|_site|vendor|coverage|\.next|\.nuxt|\.output|\.astro|\.docusaurus|\.svelte-kit|\.vercel|\.github|cache)\//;
const NOT_WRITTEN =
  /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|_{0,2}generated_{0,2}\/.*|[^/]*\.gen(?:erated)?\.\w+|[^/]*\.min\.js|[^/]*\.d\.ts)$/;
const COMMENT =
  /<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\{# [^]*?#\}|^[ \t]*\/\*[* \n][^]*?\*\/|^[ \t]*\/\/ .*|(?<=[,;]) \/\/ .*/gm;
const MOST_FILES = 20_000;
const LARGEST_FILE = 1_000_000;
const LONGEST_LINE = 20_000;
/** A name that more files have says nothing of where a value is shown. */
const MOST_USERS = 300;

/** Whether a person edits this file to change the site. */
export function isWritten(path: string): boolean {
  // A page may well be called "build".
  const outsideContent = path.replace(/(?<=^|\/)(?:src|content)\/.*\//, "");
  return !BUILD_OUTPUT.test(outsideContent) && !NOT_WRITTEN.test(path);
}

const ENTITIES: Record<string, string> = {
  amp: "&",
  apos: "'",
  rsquo: "'",
  quot: '"',
  euro: "€",
  pound: "£",
  yen: "¥",
};

export function normalise(text: string): string {
  const plain = text
    .replace(/\\u([\da-f]{4})|&#x([\da-f]{2,4});|&#(\d{2,5});/gi, (_, a?: string, b?: string, decimal?: string) =>
      String.fromCharCode(decimal ? Number(decimal) : Number.parseInt(a ?? b ?? "20", 16)).replace("\n", " "),
    )
    .replace(
      /&(\w{2,8});/g,
      (_, name: string) =>
        ENTITIES[name] ?? (/^[a-z](?:acute|grave|uml|circ|tilde|cedil)$/i.test(name) ? name.charAt(0) : " "),
    );
  return fold(plain)
    .replace(/[^\S\n]+/g, " ")
    .replace(/[–—]/g, "-");
}

export const tokensIn = derived(({ text }: SourceFile) => tokensOf(text));
const lineIndexOf = derived(({ text }: SourceFile) => indexLines(text));

const keyOf = (word: string) => (isNumeral(word) ? bareNumeral(word) : word);
const positionsIn = derived((file: SourceFile) => {
  const tokens = tokensIn(file);
  return groupBy(tokens.keys(), (at) => keyOf(tokens[at]?.text ?? ""));
});

/** The repository's source, read once and indexed by the runs of letters and digits in it. */
export class SourceIndex {
  readonly files: SourceFile[] = [];
  readonly #byRun = new Map<string, Some<SourceFile>>();

  static async of(repo: Repo): Promise<SourceIndex> {
    const index = new SourceIndex();
    // A page may well be filed under "examples".
    const paths = (await repo.files()).filter(
      (path) =>
        SOURCE.test(path) && isWritten(path) && isSiteSource(path.replace(/(?<=^|\/)(?:content|docs)\/.*\//, "")),
    );
    for (const path of paths.slice(0, MOST_FILES)) {
      const text = await repo.read(path);
      if (text !== undefined && text.length <= LARGEST_FILE) index.#add(path, text);
    }
    return index;
  }

  /** The files that have the rarest run of `text`. Every file that holds the text is among them. */
  having(text: string): SourceFile[] {
    const lists = runsOf(text).map((run): SourceFile[] => this.#byRun.get(run) ?? []);
    return lists.reduce((fewest, list) => (list.length < fewest.length ? list : fewest), lists[0] ?? []);
  }

  /** Where a word stands, or a number in any of its notations. */
  readonly occurrences = memoize((word: string): Occurrence[] => {
    const key = keyOf(word);
    const forms = unique([word, key, key.replace(/\B(?=(?:\d{3})+$)/g, ",")]);
    return unique(forms.flatMap((form) => this.having(form))).flatMap((file) =>
      (positionsIn(file).get(key) ?? []).map((at) => ({ file, at })),
    );
  });

  /** The placeholders that show a name, or its end: `googleRating` may be handed on as `rating`. */
  readonly uses = memoize((key: string): Occurrence[] => {
    const names = Array.from(key, (_, from) => key.slice(from)).filter((name) => name === key || name.length > 4);
    const files = names.map((name) => this.having(name)).filter(({ length }) => length <= MOST_USERS);
    return unique(files.flat()).flatMap((file) =>
      (positionsIn(file).get("") ?? []).flatMap((at) =>
        tokensIn(file)[at]?.names?.some((name) => names.includes(name)) ? { file, at } : [],
      ),
    );
  });

  lineOf({ file, at }: Occurrence): number {
    return lineIndexOf(file)(tokensIn(file)[at]?.offset ?? 0);
  }

  #add(path: string, source: string): void {
    const lines = normalise(source.replace(COMMENT, (comment) => comment.replace(/[^\n]+/g, "")))
      .split("\n")
      .map((line) => (line.length > LONGEST_LINE ? "" : line));
    const file = { path, text: lines.join("\n"), lines, specifiers: specifiersIn(path, source) };
    this.files.push(file);
    for (const run of new Set(runsOf(file.text))) append(this.#byRun, run, file);
  }
}

/** Runs of digits, runs of alphabetic letters, and single characters of other scripts. */
export function runsOf(text: string): string[] {
  return text.match(/\d+|[a-z\u0430-\u044f]+|\p{L}/gu) ?? [];
}
