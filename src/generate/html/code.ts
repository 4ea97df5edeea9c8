import { type AnyNode, type Element, isTag, isText } from "domhandler";
import { SAMPLE_CLASS } from "../../surfaces/html-text.ts";
import { dedent } from "../code-spans.ts";
import type { Conversion } from "./conversion.ts";

/** What a highlighter lays over code or beside it. */
const OVERLAYS = [
  "[class*=twoslash-popup], .twoslash-meta-line, .twoslash-error-line, .twoslash-tag-line, .twoslash-completion-list",
  ".twoslash .error, .twoslash .error-behind, .twoslash .meta-line, .v-popper__popper, .language-id",
  ".md-annotation, .code-annotation-anchor, .code-annotation-gutter, .conum + b, .conum",
  "pre [popover], pre [hidden], pre [class*=popup], pre [class*=popover], pre .tooltiptext, pre .tooltip-text, pre .tooltip-content",
  "pre .copy, pre .copybtn, pre .copy-btn, pre .copy-button, [class*=language-] > .lang, .line-numbers-wrapper",
].join(", ");
const GUTTER =
  /(?:^|[\s_-])(?:line-?(?:nos?|num(?:ber)?s?)|lnt?|gutter|blob-num|select-none)(?:$|[\s_-])|user-select: ?none/i;
const LINE = /(?:^|\s)(?:(?:token|code|ec)-)?line(?:$|\s)/;
const CAPTION = /title|header|label|caption|name|tab|lang/i;

/** Leaves each sample as a `<pre><code>` of the text that a reader would copy. */
export function simplifyCode(page: Conversion): void {
  const { $, main } = page;
  main.find(OVERLAYS).remove();
  unwrapNumberedTables(page);
  // What is drawn as a terminal is a sample, and must stay one.
  const drawn = new Set(
    main
      .find("div[class]")
      .not("pre *")
      .filter((_, { attribs }) => SAMPLE_CLASS.test(attribs.class ?? ""))
      .not(":has(pre, h2, h3, table, [data-tab-label])")
      .filter((_, part) => !CAPTION.test(part.attribs.class ?? "") || $(part).parent().find("pre").length === 0)
      .toArray(),
  );
  for (const block of drawn) block.name = "pre";

  for (const element of main.find("pre").not("pre pre").toArray()) {
    const block = $(element);
    const language = languageOf(page, element);
    block
      .find("span, a, div")
      .filter((_, part) => isGutter(page, part))
      .remove();
    const isDiff = block.find(".diff.remove, .ec-line.del").length > 0;
    const text = textOf(element.children, { isDrawn: drawn.has(element), isDiff, inLine: false })
      .replace(/^\s*\n/, "")
      .trimEnd();
    const code = $("<code></code>").text(drawn.has(element) ? dedent(text) : text);
    if (isDiff || language) code.addClass(`language-${isDiff ? "diff" : language}`);
    if (text) block.empty().append(code);
    else block.remove();
  }
}

function isGutter({ $ }: Conversion, part: Element): boolean {
  return GUTTER.test(`${part.attribs.class} ${part.attribs.style}`) && /^[\d\s]*$/.test($(part).text());
}

/** A table of numbers beside code: all of it in one row, or a row for each line. */
function unwrapNumberedTables(page: Conversion): void {
  const { $, main } = page;
  for (const table of main.find("table").not(":has(th, table)").toArray()) {
    const rows = $(table)
      .find("tr")
      .toArray()
      .map((row) => $(row).children("td"));
    const isNumbered = rows.every(
      (cells) =>
        cells.length === 2 &&
        cells[0] &&
        (isGutter(page, cells[0]) || (cells.first().find("pre").length > 0 && /^[\d\s]+$/.test(cells.first().text()))),
    );
    if (rows.length === 0 || !isNumbered) continue;
    const code = rows.map((cells) => cells.last());
    const caption = $(table).find("caption");
    if (code.some((cell) => cell.find("pre").length > 0))
      $(table).replaceWith($("<div></div>").append(caption.contents(), ...code.map((cell) => cell.contents())));
    else
      $(table).replaceWith(
        $($(table).closest("pre").length > 0 ? "<span></span>" : "<pre></pre>").append(
          ...code.map((cell) => $('<span class="line"></span>').append(cell.contents())),
        ),
      );
  }
}

function languageOf({ $ }: Conversion, block: Element): string | undefined {
  const near = [block, ...$(block).children("code").toArray(), ...$(block).parents().slice(0, 3).toArray()];
  const named = near
    .map(
      ({ attribs }) =>
        /(?:^|\s)(?:language-|highlight-(?=\S+ notranslate)|sourceCode (?!cell))([\w+#-]+)/.exec(
          attribs.class ?? "",
        )?.[1] ??
        attribs["data-language"] ??
        attribs["data-lang"],
    )
    .find(Boolean);
  return named && /^(?!default$|none$)[\w+#-]+$/.test(named) ? named : undefined;
}

interface Layout {
  /** It is not a real `<pre>`, so the white space between its lines is only the HTML's own. */
  isDrawn: boolean;
  isDiff: boolean;
  /** Within one line, a block is only a token's wrapper. */
  inLine: boolean;
}

const isLine = ({ attribs }: Element) => LINE.test(attribs.class ?? "") || "data-line" in attribs;
const standsAlone = (node: AnyNode | null) =>
  node !== null && isTag(node) && (isLine(node) || /^(?:div|p|li|tr|pre)$/.test(node.name));

function textOf(nodes: AnyNode[], layout: Layout): string {
  let text = "";
  for (const node of nodes) {
    if (isText(node)) {
      const followsLine = !layout.inLine && (standsAlone(node.prev) || (layout.isDrawn && text.endsWith("\n")));
      const isSpacing = layout.isDrawn && !node.data.trim() && (standsAlone(node.prev) || standsAlone(node.next));
      if (!isSpacing) text += followsLine ? node.data.replace(/^\n/, "") : node.data;
    } else if (!isTag(node)) continue;
    else if (node.name === "br") text += "\n";
    else if (layout.inLine || !standsAlone(node)) text += textOf(node.children, layout);
    else {
      const isOneLine = isLine(node);
      const inner = textOf(node.children, { ...layout, inLine: isOneLine });
      const start = text && !text.endsWith("\n") ? "\n" : "";
      text += `${start}${isOneLine && layout.isDiff ? signOf(node) : ""}${inner.replace(isOneLine ? /\n+$/ : /\n$/, "")}\n`;
    }
  }
  return text;
}

/** Colour alone marks a removed line, which would otherwise read as code to keep. */
function signOf({ attribs }: Element): string {
  const names = attribs.class?.split(/\s+/) ?? [];
  return names.includes("remove") || names.includes("del")
    ? "-"
    : names.includes("add") || names.includes("ins")
      ? "+"
      : " ";
}
