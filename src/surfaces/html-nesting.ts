import type { Element } from "./html-walk.ts";

export const HEAD_CONTENT = new Set("html head base link meta title style script noscript template".split(" "));
const TABLE_PARTS = new Set(["table", "thead", "tbody", "tfoot", "tr"]);
const TABLE_CONTENT = new Set([
  ...TABLE_PARTS,
  ..."caption colgroup col td th script template style form input".split(" "),
]);

/** What a browser would rearrange about an element's place, if anything. `headEnd` is the offset of `</head>`. */
export function nestingFault(element: Element, headEnd: number): string | undefined {
  const { name, parent } = element;
  if (!parent) return undefined;
  if (TABLE_PARTS.has(parent.name) && !TABLE_CONTENT.has(name))
    return `<${name}> stands straight inside a table, so browsers move it out`;
  // Without `</head>`, which is optional, the body simply begins here.
  if (parent.name === "head" && !HEAD_CONTENT.has(name) && name !== "body" && element.start < headEnd) {
    return "Body content stands in <head>, so browsers end the head there";
  }
  if (name !== "a") return undefined;
  for (let outer = element.parent; outer && outer.name !== "td" && outer.name !== "th"; outer = outer.parent) {
    if (outer.name === "a") return "A link stands inside another link, so browsers split them";
  }
  return undefined;
}
