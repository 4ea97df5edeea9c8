// The lines that may write an address.
import { escapeRegExp } from "../../facts/text/fold.ts";
import { decodePath, routeOf } from "../../site/routes.ts";
import type { SourceFile, SourceIndex } from "./index-of-repo.ts";

export interface LinkLine {
  file: SourceFile;
  line: number;
  /** The address stands there whole. */
  whole: boolean;
}

const MOST_FILES = 3000;
/** Code that compares or loads an address, and shows none. */
const NOT_SHOWN = /^\s*import |require\(|(?:startswith|includes|fetch)\(\W?$|[=!]==? \W?$/;

export const isAddress = (value: string) =>
  /^(?:https?:\/\/|\.{0,2}\/|#)|^[\w%./-]+\.[a-z]{2,4}(?:#.*)?$/.test(value) && !value.includes(" ");

/** Builds add the origin, base path, language and extension, so a link is sought whole, then by ever shorter ends. */
export function* linkLinesOf(index: SourceIndex, href: string): Iterable<LinkLine[]> {
  const linesWith = (text: string, pattern: string, whole: boolean): LinkLine[] => {
    const files = index.having(text);
    const expression = new RegExp(pattern);
    return (files.length > MOST_FILES ? [] : files).flatMap((file) =>
      file.lines.flatMap((content, at) => {
        const match = expression.exec(content);
        const lead = match && content.slice(0, match.index + 1);
        const isLink = lead && (whole || /[/#]|\.mdx?|href|link|slug/.test(lead + match[0]));
        return isLink && !NOT_SHOWN.test(lead.slice(0, -1)) ? { file, line: at + 1, whole } : [];
      }),
    );
  };
  if (href.length > 3) yield linesWith(href, `(?<![\\w./-])${escapeRegExp(href)}(?![\\w/?#-]|\\.\\w)`, true);
  const [, path = "", query, fragment] = /^([^?#]*)(\?[^#]*)?(#.+)?/.exec(decodePath(href)) ?? [];
  const segments = routeOf(`//${path.replace(/^https?:\/\/[^/]*/, "").replace(/^\/?/, "/")}`)
    .split("/")
    .filter((segment) => /\w/.test(segment));
  const tail = query
    ? `${escapeRegExp(query.replace(/=.*/, "="))}\\$?\\{`
    : `${escapeRegExp(fragment ?? "")}(?=[)"'\`?]|$)`;
  for (let from = 0; from < Math.max(segments.length, fragment ? 1 : 0); from++) {
    const end = segments.slice(from).join("/");
    const route = end && `${escapeRegExp(end)}(?:/index)?(?:\\.mdx?|\\.html|/)?`;
    yield linesWith(`${end} ${fragment ?? ""}`, `(?:[("'\`}]|: )(?:https?://[^/]+)?[./]*${route}${tail}`, false);
  }
}
