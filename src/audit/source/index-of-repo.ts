import { append, type Some } from "../../collections.ts";
import { fold } from "../../facts/text/fold.ts";
import type { Repo } from "../../site/repo.ts";
import { isSiteSource } from "../../site/source-routes.ts";

export interface SourceFile {
  path: string;
  /** Folded, with entities, escapes and comments blanked or undone. Lines keep their numbers. */
  lines: string[];
}

const SOURCE =
  /\.(?:mdx?|mdoc|markdown|rst|adoc|txt|astro|[cm]?[jt]sx?|vue|svelte|html?|njk|liquid|hbs|ejs|erb|pug|twig|jinja2?|j2|tmpl|php|json[c5]?|jsonld|ya?ml|toml|xml|csv|po|ftl|properties)$/i;
const BUILD_OUTPUT =
  /(?:^|\/)(?:dist|build|out|_site|vendor|coverage|\.next|\.nuxt|\.output|\.astro|\.docusaurus|\.svelte-kit|\.vercel|\.github|cache)\//;
const NOT_WRITTEN = /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|[^/]*\.min\.js|[^/]*\.d\.ts)$/;
const MOST_FILES = 20_000;
const LARGEST_FILE = 1_000_000;
const LONGEST_LINE = 5000;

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

/** The repository's source, read once and indexed by the runs of letters and digits in it. */
export class SourceIndex {
  readonly #byRun = new Map<string, Some<SourceFile>>();

  static async of(repo: Repo): Promise<SourceIndex> {
    const index = new SourceIndex();
    const paths = (await repo.files()).filter((path) => SOURCE.test(path) && isWritten(path) && isSiteSource(path));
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

  #add(path: string, source: string): void {
    const text = normalise(
      source.replace(/<!--[^]*?-->|\{\/\*[^]*?\*\/\}|^[ \t]*\/\/ .*/gm, (comment) => comment.replace(/[^\n]+/g, "")),
    );
    const file = { path, lines: text.split("\n").map((line) => (line.length > LONGEST_LINE ? "" : line)) };
    for (const run of new Set(runsOf(text))) append(this.#byRun, run, file);
  }
}

/** Runs of digits, runs of alphabetic letters, and single characters of other scripts. */
export function runsOf(text: string): string[] {
  return text.match(/\d+|[a-z\u0430-\u044f]+|\p{L}/gu) ?? [];
}
