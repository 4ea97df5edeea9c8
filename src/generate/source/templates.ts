import { clip } from "../../wording.ts";
import { attribute, gap, labelLine, type Source } from "./source.ts";

const HIGHLIGHT =
  /(?:\{\{[<%]|\{%-?)\s*highlight\s+"?([\w+#-]+)[^}]*\}\}?\n?([^]*?)\n?(?:\{\{[<%]\s*\/\s*|\{%-?\s*end)highlight[^}]*\}\}?/g;
const RAW = /\{%-?\s*raw\s*-?%\}([^]*?)\{%-?\s*endraw\s*-?%\}/g;
const SHORTCODE = /\{\{[<%]\s*(\/?)\s*([\w./-]*\w)([^]*?)[>%]\}\}/g;
const SILENT_BLOCK = /\{%-?\s*(comment|capture|for)\b[^]*?\{%-?\s*end\1\s*-?%\}/g;
const TAG = /\{%-?\s*(\/?)([\w-]+)([^]*?)-?%\}/g;
const VARIABLE = /(?<![$\\])\{\{-?\s*([^{}\n]*?)\s*-?\}\}/g;

/** Makes fenced blocks of the code that Hugo's and Liquid's `highlight` holds. */
export function fenceHighlights(text: string, { shelf }: Source): string {
  return text.replace(HIGHLIGHT, (whole, language: string, code: string) =>
    code.includes("\uE000")
      ? whole
      : shelf.put(`\`\`\`${language}\n${code.replace(RAW, "$1").replace(/^\n|\n$/g, "")}\n\`\`\``),
  );
}

/** Keeps the words that Hugo's shortcodes and Liquid's tags hold, and fills in the variables that are known. */
export function withoutTemplates(text: string, source: Source): string {
  return text
    .replace(RAW, (_, literal: string) => literal.replace(/\{[{%]/g, (opening) => source.shelf.put(opening)))
    .replace(SILENT_BLOCK, (_, name: string) => {
      if (name === "for") source.lost.add("a {% for %} loop");
      return "";
    })
    .replace(SHORTCODE, (_, closes: string, name: string, rest: string) =>
      closes ? "\n\n" : shortcode(name, rest, new RegExp(`\\{\\{[<%]\\s*/\\s*${name}\\b`).test(text), source),
    )
    .replace(TAG, (_, closes: string, name: string, rest: string) =>
      closes || name.startsWith("end")
        ? ""
        : tag(name, rest, new RegExp(`\\{%-?\\s*(?:end|/)${name}\\b`).test(text), source),
    )
    .replace(VARIABLE, (whole, expression: string) => valueOf(expression, source) ?? gap(source, clip(whole, 40)));
}

function firstArgument(rest: string): string {
  const [, quoted, bare] = /^\s*(?:\w+=)?(?:["'](.*?)["']|(\S+))/.exec(rest) ?? [];
  return quoted ?? bare ?? "";
}

function labelOf(name: string, rest: string): string | undefined {
  const isNamedFirst = /^(?:tab|details|expand)$/.test(name) && !/^\s*\w+=/.test(rest);
  if (name === "tabs") return undefined;
  return (
    attribute(rest, "title", "label", "header", "name", "tabName", "summary") ??
    (isNamedFirst ? firstArgument(rest) : undefined)
  );
}

function shortcode(name: string, rest: string, isPaired: boolean, source: Source): string {
  const first = firstArgument(rest);
  if (name === "ref" || name === "relref") return first;
  if (name === "param") return source.field(first) ?? source.setting(first) ?? gap(source, `{{< param ${first} >}}`);
  if (name === "figure")
    return `![${attribute(rest, "alt", "caption", "title") ?? ""}](${attribute(rest, "src") ?? ""})`;
  if (isPaired) return labelLine(labelOf(name, rest));
  return (name === "include" ? source.include(first) : undefined) ?? gap(source, `{{< ${name} >}}`);
}

function tag(name: string, rest: string, isPaired: boolean, source: Source): string {
  const first = firstArgument(rest);
  if (name === "link") return `/${first.replace(/^\//, "")}`;
  if (name === "assign") return "";
  if (/^(?:include(?:_relative)?|render)$/.test(name))
    return source.include(`/_includes/${first}`, first) ?? gap(source, `{% ${name} ${first} %}`);
  if (/^(?:if|unless|case|when|else|elsif|elif)$/.test(name)) {
    source.lost.add("a condition, whose branches are all kept");
    return "";
  }
  // Jekyll's tabs name their group first.
  const own =
    name === "tab" && /^\s*[\w-]+ +[^\s=]+(?: +[^\s=]+)*\s*$/.test(rest)
      ? rest.trim().replace(/^\S+ +/, "")
      : undefined;
  return isPaired ? labelLine(own ?? labelOf(name, rest)) : gap(source, `{% ${name} %}`);
}

function valueOf(expression: string, source: Source): string | undefined {
  const [name = "", ...filters] = expression.split(/\s*\|\s*/);
  if (!filters.every((filter) => /^(?:(?:relative|absolute)_url|url|escape|prepend: *site\.baseurl)$/.test(filter)))
    return undefined;
  // Links are made absolute afterwards.
  if (/^site\.(?:base)?url$/.test(name)) return "";
  const [, owner, key = ""] = /^(page|site|\$frontmatter)\.(.+)$/.exec(name) ?? [];
  return (
    /^(["'])(.*)\1$/.exec(name)?.[2] ?? (owner === "site" ? source.setting(key) : source.field(owner ? key : name))
  );
}
