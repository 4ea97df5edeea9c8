// Template and MDX source that a generator left in Markdown.
import { muteAt, type Passage } from "../surfaces/passage.ts";

/** Source that stands for content: a variable, an include, or a directive that writes reference text. */
const STAND_IN =
  /(?<!=)\{\{-? ?[$.]?[a-z_][\w.$-]*(?: ?\|[^{}]*)? ?-?\}\}|\{\{[<%] ?(?:param|include|readfile|snippet|ref|relref|var|meta)\b|\{%-? ?include\b|^-{2}8<-{2} |^<<< @?[./]|^::: [a-z_]\w*\.\w[\w.]*|\{(?:props|frontmatter)\.\w+\}/i;
/** Source that only wraps or prepares content. */
const WRAPPER = /\{\{[<%] ?\/?\w|\{%-? ?\w+|^import (?:\w+|\{[^}]*\}|\* as \w+) from ["']|^export (?:const|default) /;

export interface Leak {
  passage: Passage;
  written: string;
  standsIn: boolean;
}

/** Code is left out, since a page may document a template language. */
export function leaksIn(passages: Passage[]): Leak[] {
  return passages.flatMap((passage) => {
    if (passage.role === "code" || !/\{|^(?:import|export|--|<<<|:::)/.test(passage.text)) return [];
    const standIn = STAND_IN.exec(passage.text);
    const match = standIn ?? WRAPPER.exec(passage.text);
    if (!match || muteAt(passage, match.index, match.index + 1)) return [];
    return { passage, written: match[0], standsIn: standIn !== null };
  });
}
