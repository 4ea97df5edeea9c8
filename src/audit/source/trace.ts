import { memoize, sortBy, unique } from "../../collections.ts";
import { escapeRegExp } from "../../facts/text/fold.ts";
import { decodePath, routeOf } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Evidence } from "../report.ts";
import { affinity } from "./affinity.ts";
import { normalise, runsOf, type SourceFile, type SourceIndex } from "./index-of-repo.ts";

/** A line that could be where a quote is written. */
interface Lead {
  path: string;
  line: number;
  /** How many of the quote's words stand around it, in order. */
  context: number;
  /** The line with the placeholder, when the value is filled in from elsewhere. */
  via?: string;
}

/** Words of context past which more prove nothing further. */
const SURE = 6;
const MOST_FILES = 300;
const PLACEHOLDER = /\{\{[^{}]*\}\}|\$?\{[^{}]*\}|<%=.*?%>/g;
const MARKUP = /<\/?[a-z][\w.:-]*(?:\s[^<>]*)?>|\]\([^)]*\)|\{["'] ["']\}/g;

/** Finds the line that a person would edit to change a quote. It gives none unless one line stands out. */
export class Tracer {
  readonly #site: Site;
  readonly #index: SourceIndex;
  readonly #changed: Set<string>;
  readonly #leads = memoize((key: string) => this.#leadsTo(...(key.split("\0") as [string, string])));

  constructor(site: Site, index: SourceIndex, changed: string[]) {
    this.#site = site;
    this.#index = index;
    this.#changed = new Set(changed);
  }

  trace({ url, quote, value }: Evidence): Evidence["source"] {
    // A place with no value shows what is absent, and that has no line.
    if (!value) return undefined;
    const rated = this.#leads(`${normalise(value)}\0${normalise(quote)}`).flatMap((lead) => {
      const near = affinity(this.#site, lead.via ?? lead.path, url);
      if (near === undefined || (near === 0 && lead.context < 4)) return [];
      return {
        ...lead,
        rank: [Math.min(lead.context, SURE) + near * 1.5, lead.context, Number(this.#changed.has(lead.path))],
      };
    });
    const [best, ...others] = sortBy(
      rated,
      ...[0, 1, 2].map(
        (at) =>
          ({ rank }: (typeof rated)[number]) =>
            -(rank[at] ?? 0),
      ),
      ({ line }) => line,
    );
    const rivals = others.filter(({ rank, path }) => rank.join() === best?.rank.join() && path !== best.path);
    return best && rivals.length === 0 ? { path: best.path, line: best.line } : undefined;
  }

  #leadsTo(value: string, quote: string): Lead[] {
    const isAddress =
      /^(?:https?:\/\/|\.{0,2}\/|#)|^[\w%./-]+\.[a-z]{2,4}(?:#.*)?$/.test(value) && !value.includes(" ");
    if (isAddress) return this.#addressLeads(value);
    const isField = /^(?:<|"|[a-z]{3}[a-z, ]*: ")/.test(quote);
    return isField ? this.#fieldLeads(value, quote) : this.#textLeads(value, quote);
  }

  *#linesWith(
    text: string,
    pattern = wholly(text),
  ): Iterable<{ file: SourceFile; line: number; match: RegExpExecArray }> {
    const files = this.#index.having(text);
    for (const file of files.length > MOST_FILES * 10 ? [] : files) {
      for (const [at, content] of file.lines.entries())
        for (const match of content.matchAll(pattern)) yield { file, line: at + 1, match };
    }
  }

  /** Builds add the origin, base path and extension, so a link is sought by ever shorter ends of its route. */
  #addressLeads(href: string): Lead[] {
    const whole = [...this.#linesWith(href, new RegExp(`(?<![\\w./-])${escapeRegExp(href)}(?![\\w/-]|\\.\\w)`, "g"))];
    if (whole.length > 0 && href.length > 3)
      return whole.map(({ file, line }) => ({ path: file.path, line, context: SURE }));
    const [path = "", fragment] = decodePath(href).split("#");
    const segments = routeOf(`//${path.replace(/^https?:\/\/[^/]*/, "").replace(/^\/?/, "/")}`)
      .split("/")
      .filter((segment) => /\w/.test(segment));
    const tail = fragment ? `#${escapeRegExp(fragment)}` : "";
    for (let from = 0; from < Math.max(segments.length, 1); from++) {
      const end = segments.slice(from).join("/");
      if (!end && !fragment) break;
      const pattern = new RegExp(
        `(?:(?:[("'\`}]|: )(?:https?://[^/]+)?[./]*${end ? `${escapeRegExp(end)}(?:/index)?(?:\\.mdx?|\\.html|/)?` : ""}${tail})(?=[)"'\`?#]|$)`,
        "g",
      );
      const found = [...this.#linesWith(`${end} ${fragment ?? ""}`, pattern)].filter(
        ({ match }) =>
          !/^\s*import |require\(/.test(match.input) &&
          /[/#]|\.mdx?|href|link|slug/.test(match[0] + match.input.slice(0, match.index)),
      );
      if (found.length > 0) return found.map(({ file, line }) => ({ path: file.path, line, context: SURE - 2 }));
    }
    return [];
  }

  /** A tag's or JSON-LD field's value. A short one also needs the field's name beside it. */
  #fieldLeads(value: string, quote: string): Lead[] {
    const names = runsOf(quote.replaceAll(value, " ")).filter(
      (run) => run.length > 2 && !/^(?:meta|name|content|property|link|rel|href)$/.test(run),
    );
    // An address is quoted whole but written in parts.
    const wanted = quote.includes(value) ? value : (/: "([^"]+)"/.exec(quote)?.[1] ?? value);
    return [...this.#linesWith(wanted)].flatMap(({ file, line }) => {
      const around = `${file.lines[line - 2] ?? ""} ${file.lines[line - 1] ?? ""}`;
      const named = unique(names).filter((name) => around.includes(name)).length;
      const context = named * 2 + (wanted.length >= 9 ? 2 : 0);
      return context > 0 ? { path: file.path, line, context } : [];
    });
  }

  #textLeads(value: string, quote: string): Lead[] {
    const [match] = quote.matchAll(wholly(value));
    if (!match) return [];
    const words = (text: string) => runsOf(text.replace(/^…\S*|\S*…$/g, ""));
    const before = words(quote.slice(0, match.index)).reverse();
    const after = words(quote.slice(match.index + value.length));
    const contextAt = (file: SourceFile, line: number, start: number, end: number) => {
      const own = file.lines[line - 1] ?? "";
      const prose = (text: string) =>
        runsOf(
          text
            .replace(MARKUP, " ")
            .replace(PLACEHOLDER, " 0 ")
            .replace(/^[^<]*>|<[^>]*$/g, (cut) => (cut.includes("=") ? " " : cut)),
        );
      const left = prose(
        [...file.lines.slice(Math.max(0, line - 4), line - 1), own.slice(0, start)].join(" "),
      ).reverse();
      const right = prose([own.slice(end), ...file.lines.slice(line, line + 3)].join(" "));
      return (
        matching(before, left) + matching(after, right) || matching(before, right.slice(0, before.length).reverse())
      );
    };
    const enough = Math.max(1, Math.min(2, weigh([...before, ...after])));
    const isDistinctive = value.replace(/\W/g, "").length >= 8;

    const leads: Lead[] = [];
    for (const { file, line, match: own } of this.#linesWith(value)) {
      const context = contextAt(file, line, own.index, own.index + value.length) + (isDistinctive ? 2 : 0);
      if (context >= enough) leads.push({ path: file.path, line, context });
    }
    // The value may be filled into the sentence from a data module.
    const [anchor = ""] = sortBy(
      [...before.slice(0, 3), ...after.slice(0, 3)],
      (word) => this.#index.having(word).length || Infinity,
    );
    for (const file of this.#index.having(anchor).slice(0, MOST_FILES)) {
      for (const [at, content] of file.lines.entries()) {
        for (const { 0: placeholder, index } of content.matchAll(PLACEHOLDER)) {
          const context = contextAt(file, at + 1, index, index + placeholder.length);
          const definition =
            context >= enough &&
            this.#definition(
              value,
              [...(placeholder.match(/[a-z_$][\w$]*/g) ?? []).reverse(), ...after.slice(0, 2)],
              file,
            );
          if (definition) leads.push({ ...definition, context, via: file.path });
        }
      }
    }
    return leads;
  }

  /** The one line that gives the value to the first of these names that any line gives it to. */
  #definition(value: string, names: string[], user: SourceFile): Pick<Lead, "path" | "line"> | undefined {
    const number = /\d[\d.,]*\d|\d/.exec(value)?.[0] ?? value;
    const forms = unique([value, number, number.replace(/[,.](?=\d{3})/g, ""), number.replace(/[,.](?=\d{3})/g, "_")]);
    for (const name of names.filter(({ length }) => length > 2)) {
      const pattern = new RegExp(
        `(?<![\\w$])${escapeRegExp(name)}["']?(?:\\s?:\\s?\\w+)?\\s?[:=]\\s?["'\`{]?(?:${forms.map(escapeRegExp).join("|")})(?![\\w]|[.,]\\d)`,
        "g",
      );
      const found = [...this.#linesWith(name, pattern)];
      const [only, rival] = [found.filter(({ file }) => file === user), found].find(({ length }) => length > 0) ?? [];
      if (only) return rival ? undefined : { path: only.file.path, line: only.line };
    }
    return undefined;
  }
}

/** Matches text that is not part of a longer number or word. */
function wholly(text: string): RegExp {
  const before = /^\d/.test(text) ? "(?<![\\da-z]|\\d[.,])" : /^[a-z]/.test(text) ? "(?<![a-z\\d])" : "";
  const after = /\d$/.test(text) ? "(?!\\d|[.,]\\d)" : /[a-z]$/.test(text) ? "(?![a-z\\d])" : "";
  return new RegExp(before + escapeRegExp(text) + after, "g");
}

/** A character of Chinese or Japanese says about half as much as a word. */
function weigh(runs: string[]): number {
  return runs.reduce((sum, run) => sum + (run >= "\u3000" ? 0.5 : 1), 0);
}

/** The weight of the runs with which both begin. Any number matches another, since it may be filled in too. */
function matching(quoted: string[], written: string[]): number {
  const differs = quoted.findIndex((run, at) => run !== written[at] && !(run < ":" && written[at] === "0"));
  return weigh(differs === -1 ? quoted : quoted.slice(0, differs));
}
