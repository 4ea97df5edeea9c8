import { isDeepStrictEqual } from "node:util";
import { isMap, isNode, isScalar, isSeq, parse, parseDocument } from "yaml";
import { UserError } from "../errors.ts";
import { parseConfig } from "./config-parse.ts";

const indented = (lines: string[], indent: string) => lines.map((line) => `${indent}${line}\n`).join("");

/** The text is spliced and never printed anew, which would drop comments and turn 007 into 7. */
function spliced(text: string, entry: string[]): string {
  const root = parseDocument(text).contents;
  const pair = isMap(root) ? root.items.find(({ key }) => isScalar(key) && key.value === "ignore") : undefined;
  const list = isNode(pair?.value) ? pair.value : undefined;
  const [start = 0, end = 0] = list?.range ?? [];
  const lineEnd = (offset: number) => text.indexOf("\n", offset - 1) + 1;
  const indentAt = (offset: number) => /^ */.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1))?.[0] ?? "";
  const put = (from: number, to: number, words: string) => text.slice(0, from) + words + text.slice(to);
  const inline = JSON.stringify((parse(entry.join("\n")) as unknown[])[0]);

  if (!isMap(root)) return text + indented(["ignore:", ...entry.map((line) => `  ${line}`)], "");
  const [top, bottom] = root.range;
  if (!list && root.flow) return put(top + 1, top + 1, ` ignore: [${inline}]${root.items.length > 0 ? "," : " "}`);
  if (!list)
    return put(
      lineEnd(bottom),
      lineEnd(bottom),
      indented(["ignore:", ...entry.map((line) => `  ${line}`)], indentAt(top)),
    );
  if (isScalar(list) && list.value === null) {
    if (list.source !== "" || root.flow) return put(start, end, ` [${inline}]`);
    const at = lineEnd(pair?.key.range[1] ?? end);
    return put(at, at, indented(entry, `${indentAt(top)}  `));
  }
  if (isSeq(list)) {
    const last = list.items.at(-1);
    const after = isNode(last) ? last.range?.[1] : undefined;
    if (after === undefined) return put(start + 1, start + 1, inline);
    return list.flow
      ? put(after, after, `, ${inline}`)
      : put(lineEnd(after), lineEnd(after), indented(entry, indentAt(start)));
  }
  // A lone entry may stand without its list.
  if (!isMap(list) || list.flow) return put(start, end, `[${text.slice(start, end)}, ${inline}]`);
  const lone = text.slice(start, lineEnd(end)).replace(/\n(?=.)/g, "\n  ");
  return put(start, lineEnd(end), `- ${lone}${indented(entry, indentAt(start))}`);
}

/** A config's text with one more entry of `ignore:`, and nothing else changed. `name` is the file that an error points to. */
export function withIgnore(text: string, entry: string[], name = "the config"): string {
  const before = parseConfig(text, name);
  const wanted = { ...before, ignore: [...before.ignore, ...parseConfig(`ignore:\n${entry.join("\n")}`).ignore] };
  const edited = spliced(text === "" || text.endsWith("\n") ? text : `${text}\n`, entry);
  if (parseDocument(edited).errors.length === 0 && isDeepStrictEqual(parseConfig(edited, name), wanted)) return edited;
  throw new UserError(
    `${name} is laid out in a way that llmo cannot edit. Add this under ignore: by hand: ${entry.join(" ")}`,
  );
}
