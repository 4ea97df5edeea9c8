import { clip } from "../wording.ts";
import type { Spot } from "./position.ts";

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n((?:[\w"#-].*\n|[ \t].*\n|\n){1,200}?)\1[ \t]*(?:\n|$)/;
const FIELD = /^([\w-]+)\s*[:=]\s*(\S.*)$/;

/**
 * Takes YAML or TOML front matter off a Markdown file, leaving blank lines so that the body keeps its line numbers.
 * Only one-line fields are read: generators often write front matter that a strict parser would refuse whole.
 */
export function splitFrontMatter(source: string): { fields: Map<string, Spot>; body: string } {
  const fields = new Map<string, Spot>();
  const [block = "", , content = ""] = FRONT_MATTER.exec(source) ?? [];
  for (const [index, raw] of content.split("\n").entries()) {
    const [, key, value] = FIELD.exec(raw.trimEnd()) ?? [];
    if (key && value)
      fields.set(key.toLowerCase(), {
        value: value.replace(/^(["'])(.*)\1$/, "$2"),
        line: index + 2,
        quote: clip(raw),
      });
  }
  if (fields.size === 0) return { fields, body: source };
  return { fields, body: block.replace(/[^\n]+/g, "") + source.slice(block.length) };
}
