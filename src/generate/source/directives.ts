import { dedent } from "../code-spans.ts";
import { gap, labelLine, type Source } from "./source.ts";

const INCLUDE = /<!--\s*@include:\s*(\S+?)\s*-->|^-+8<-+ +"(.+)"$/gm;
const INDENTED =
  /^([ \t]*)(?:===[+!]?|!!!|\?\?\?\+?) +([\w -]*?) *(?:"(.*)")?[ \t]*\n((?:[ \t]*\n|\1(?: {4}|\t).*(?:\n|$))*)/gm;
const CONTAINER = /^([ \t]*):{3,} *([\w-]*)(?:\[(.*)\])?(?:\{.*\})? *(.*)$/gm;

/** The additions to Markdown of VitePress, MkDocs and Docusaurus: included files, callouts, tabs and heading ids. */
export function withoutDirectives(text: string, source: Source): string {
  const included = text
    .replace(
      INCLUDE,
      (_, one: string | undefined, other: string) =>
        source.include(one ?? other) ?? gap(source, `the include of ${one ?? other}`),
    )
    .replace(/^<<< +(\S+).*/gm, (_, file: string) => gap(source, `the include of ${file}`))
    .replace(/<!--[^]*?-->/g, "")
    .replace(/^(#+ .*?) *\\?\{:? *#[\w-]+ *\}$/gm, "$1")
    .replace(/\{:[^{}\n]*\}|^\[\[toc\]\]$/gim, "");
  return withoutIndented(included).replace(
    CONTAINER,
    (_, margin: string, kind: string, title: string | undefined, rest: string) => {
      // mkdocstrings names a Python object in this way, and fills in its documentation.
      if (/^\.[\w.]+$/.test(rest)) return gap(source, "documentation that is made from source code");
      const label = title || rest || (/^(?:code-group|tabs|raw|v-pre)$/.test(kind) ? "" : capital(kind));
      return label && `\n${margin}**${label}**\n`;
    },
  );
}

const capital = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

function withoutIndented(text: string): string {
  return text.replace(INDENTED, (_, margin: string, kind: string, title: string | undefined, body: string) =>
    `${labelLine(title ?? capital(kind))}${withoutIndented(dedent(body))}\n`.replace(/^(?=.)/gm, margin),
  );
}

/** Moves a block's title or tab label above it, and drops the highlighter's options. */
export function plainFence(block: string): string {
  return block
    .replace(/^(`+|~+) *([\w+#-]*)(.*)/, (_, fence: string, language: string, options: string) => {
      const label = /title=["'](.*?)["']/.exec(options)?.[1] ?? /(?:^|\s)\[(.+?)\]/.exec(options)?.[1];
      return `${label ? `**${label}**\n\n` : ""}${fence}${language}`;
    })
    .replace(/\{\{([<%])\/\*(.*?)\*\/([>%])\}\}/g, "{{$1$2$3}}")
    .replace(/ *(?:\/\/|#) \[!code (?:highlight|focus|hl)\]/g, "");
}
