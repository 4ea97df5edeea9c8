import { isMap, isNode, isScalar, isSeq, parseDocument } from "yaml";

const indented = (lines: string[], indent: string) => lines.map((line) => `${indent}${line}\n`).join("");

/** A config's text with one more entry of `ignore:`. Its other lines stay as they are, unless they are in flow style. */
export function withIgnore(text: string, entry: string[]): string {
  const whole = text === "" || text.endsWith("\n") ? text : `${text}\n`;
  const document = parseDocument(whole);
  const root = document.contents;
  const pair = isMap(root) ? root.items.find(({ key }) => isScalar(key) && key.value === "ignore") : undefined;
  const list = pair?.value;
  const lineEnd = (offset: number) => whole.indexOf("\n", offset - 1) + 1;
  const indentAt = (offset: number) => /^ */.exec(whole.slice(whole.lastIndexOf("\n", offset - 1) + 1))?.[0] ?? "";
  const inserted = (at: number, lines: string) => whole.slice(0, at) + lines + whole.slice(at);

  if (!isMap(root) || !root.flow) {
    const outer = isMap(root) ? indentAt(root.range[0]) : "";
    if (!pair) {
      const at = isMap(root) ? lineEnd(root.range[1]) : whole.length;
      return inserted(at, indented(["ignore:", ...entry.map((line) => `  ${line}`)], outer));
    }
    if (isScalar(list) && list.source === "" && isNode(pair.key))
      return inserted(lineEnd(pair.key.range[1]), indented(entry, `${outer}  `));
    const last = isSeq(list) && !list.flow ? list.items.at(-1) : undefined;
    if (isSeq(list) && isNode(last) && last.range)
      return inserted(lineEnd(last.range[1]), indented(entry, indentAt(list.range[0])));
  }
  const added = parseDocument(entry.join("\n")).contents;
  const earlier = isSeq(list) ? list.items : list && !(isScalar(list) && list.value === null) ? [list] : [];
  const grown = isSeq(list) ? list : document.createNode([]);
  Object.assign(grown, { items: [...earlier, ...(isSeq(added) ? added.items : [])], flow: false });
  document.set("ignore", grown);
  return document.toString({ lineWidth: 0 });
}
