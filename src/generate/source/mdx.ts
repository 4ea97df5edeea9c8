import { clip } from "../../wording.ts";
import { dedent } from "../code-spans.ts";
import { attribute, gap, labelLine, type Source } from "./source.ts";

const IMPORT = /^import\s+(?:([\w$]+)?[\s,]*(?:\{[^}]*\}|\* as \w+)?\s*from\s+)?["']([^"'\n]+)["'];?[ \t]*$/gm;
const EXPORT =
  /^export\s+(?:(?:const|let|var)\s+[\w$]+\s*[=:]|default\s+[\w({]+.*[;{(]$|(?:async\s+)?function\s+\w+\(|\{)/m;
const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ATTRIBUTES = String.raw`(?:\s(?:[^<>"'{}]|"[^"]*"|'[^']*'|${BRACES})*?)?`;
const ELEMENT = new RegExp(String.raw`<([A-Za-z][\w.-]*)(${ATTRIBUTES})(/?)>`, "g");
const EXPRESSION = new RegExp(String.raw`(?<![\\$\{])${BRACES}`, "g");

interface Module {
  source: Source;
  /** The file that each imported name stands for. */
  imports: Map<string, string>;
  constants: Map<string, string>;
}

/** Keeps the words of MDX and Vue components, and drops their code. Braces are expressions only in MDX. */
export function withoutComponents(text: string, source: Source, isMdx: boolean): string {
  const module: Module = { source, imports: new Map(), constants: new Map() };
  const bare = withoutExports(
    text.replace(IMPORT, (_, name: string | undefined, file: string) => {
      if (name) module.imports.set(name, file);
      return "";
    }),
    module,
  )
    .replace(/^<(script|style)\b[^]*?<\/\1>/gm, "")
    .replace(/\{\/\*[^]*?\*\/\}/g, "");
  const plain = withoutElements(bare, module);
  return plain
    .replace(/\$\$[^]*?\$\$|\$[^\s$][^$\n]*[^\s$]\$|\{\{[^]*?\}\}|\{%[^]*?%\}/g, (kept) =>
      kept.replaceAll("{", "\uE003"),
    )
    .replace(EXPRESSION, (whole) => {
      const name = whole.slice(1, -1).trim();
      const value =
        module.constants.get(name) ??
        (name.startsWith("frontMatter.") || name.startsWith("frontmatter.") ? source.field(name.slice(12)) : undefined);
      if (!isMdx) return value ?? whole;
      return value ?? /^(["'])(.*)\1$/.exec(name)?.[2] ?? gap(source, clip(whole, 40));
    })
    .replaceAll("\uE003", "{");
}

function withoutExports(text: string, module: Module): string {
  const start = text.search(EXPORT);
  if (start < 0) return text;
  // A statement ends with the first line that leaves no bracket open and does not lead on.
  let depth = 0;
  let end = start;
  for (const line of text.slice(start).split("\n")) {
    const code = line.replace(/(["']).*?\1/g, '""');
    depth += code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
    end += line.length + 1;
    if (depth <= 0 && !/(?:=>?|[+,])\s*$/.test(code)) break;
  }
  const [, name, , quoted, number] =
    /^export\s+\w+\s+([\w$]+)\s*=\s*(?:(["'])([^"']*)\2|([\d.]+));?\s*$/.exec(text.slice(start, end)) ?? [];
  if (name) module.constants.set(name, quoted ?? number ?? "");
  return text.slice(0, start) + withoutExports(text.slice(end), module);
}

function withoutElements(text: string, module: Module, tabNames: string[] = []): string {
  let done = "";
  let at = 0;
  for (const { 0: opening, 1: name = "", 2: attributes = "", 3: isEmpty, index } of text.matchAll(ELEMENT)) {
    const isIgnored = /\sdata-(?:markdown|llmo)-ignore\b/.test(attributes);
    const isLayout = /\s(?:className=|style=\{)/.test(attributes) && /^(?:div|span|section|p)$/.test(name);
    if (index < at || !(isIgnored || isLayout || /^[A-Z]/.test(name))) continue;
    const start = index + opening.length;
    const [end, next] = isEmpty ? [start, start] : (closingOf(text, name, start) ?? []);
    // Without an end it is a word in angle brackets, such as <YOUR_HOST>.
    if (end === undefined || next === undefined) continue;
    const inner = text.slice(start, end);
    const before = text.slice(at, index);
    const margin = /(?:^|\n)([ \t]*)$/.exec(text.slice(Math.max(0, index - 80), index))?.[1];
    const content = isIgnored ? "" : component(name, attributes, inner, module, tabNames);
    const isBlock = margin !== undefined && /^[ \t]*(?:\n|$)/.test(text.slice(next, next + 80));
    done +=
      before +
      (isBlock
        ? `\n${content.trim()}\n`.replaceAll("\n", `\n${margin}`)
        : content.trim().replace(/\n+/g, inner.includes("\n") ? "$&" : " "));
    at = next;
  }
  return done + text.slice(at);
}

/** Where an element's closing tag starts and ends. */
function closingOf(text: string, name: string, start: number): [number, number] | undefined {
  let depth = 1;
  const tags = new RegExp(String.raw`<(/?)${name}${ATTRIBUTES}(/?)>`, "g");
  for (const { 0: tag, 1: closes, 2: isEmpty, index } of text.slice(start).matchAll(tags)) {
    depth += closes ? -1 : isEmpty ? 0 : 1;
    if (depth === 0) return [start + index, start + index + tag.length];
  }
  return undefined;
}

function component(name: string, attributes: string, inner: string, module: Module, tabNames: string[]): string {
  const { source, imports } = module;
  const file = imports.get(name);
  if (file && /\.mdx?$/.test(file)) return source.include(file) ?? gap(source, `the import of ${file}`);

  const content = withoutElements(dedent(inner), module, tabNamesIn(attributes)).trim();
  const listed = /^Tab(?:Item|s\.Tab)?$/.test(name) ? (tabNames.shift() ?? attribute(attributes, "value")) : undefined;
  const label = attribute(attributes, "label", "title", "header", "summary", "text", "name") ?? listed;
  const href = attribute(attributes, "href", "to");
  const image = attribute(attributes, "src");
  const words = content || attribute(attributes, "description") || "";
  // An API's field is named by where it goes, and its other attributes are facts about it.
  if (/^(?:Param|Response)Field$/.test(name)) {
    const [type, preset] = [attribute(attributes, "type"), attribute(attributes, "default")];
    const facts = [
      type,
      /\srequired(?!=\{?"?false)\b/.test(attributes) && "required",
      preset && `default ${preset}`,
    ].filter(Boolean);
    const field = attribute(attributes, "body", "query", "path") ?? label;
    return labelLine(field && facts.length > 0 ? `${field} (${facts.join(", ")})` : field) + words;
  }
  if (name === "Icon") return "";
  if (image && /^(?:Image|Img|Picture|Figure)$/.test(name)) return `![${attribute(attributes, "alt") ?? ""}](${image})`;
  if (href && !label && words && !words.includes("\n")) return `[${words}](${href})`;
  if (name === "CodeBlock" && content && !/^[{\uE000]/.test(content))
    return source.shelf.put(
      `\`\`\`${attribute(attributes, "language") ?? ""}\n${source.shelf.restore(content)}\n\`\`\``,
    );
  if (!label && !words) return /^[a-z]/.test(name) ? "" : gap(source, `<${name}>`);
  return labelLine(label && href ? `[${label}](${href})` : label) + words;
}

/** The labels that a set of tabs lists for its panels. */
function tabNamesIn(attributes: string): string[] {
  const list = /\s(?:items|values)=\{\s*\[([^]*?)\]/.exec(attributes)?.[1] ?? "";
  const pattern = list.includes("label") ? /label:\s*(["'])(.*?)\1/g : /(["'])(.*?)\1/g;
  return [...list.matchAll(pattern)].map(([, , label = ""]) => label);
}
