import { statSync } from "node:fs";
import path from "node:path";
import { readBounded, realPathInside } from "../../site/folder.ts";
import { decode } from "../../surfaces/decode.ts";
import { splitFrontMatter } from "../../surfaces/front-matter.ts";
import { Shelf } from "../code-spans.ts";
import { plainFence, withoutDirectives } from "./directives.ts";
import { withoutComponents } from "./mdx.ts";
import type { Source } from "./source.ts";
import { fenceHighlights, withoutTemplates } from "./templates.ts";

type Page = Pick<Source, "lost" | "field" | "setting">;

/** Bounds the work when files include each other. */
const MOST_INCLUDES = 200;

/** A file of the docs folder. Nothing outside it is read, whatever a page includes. */
export function textIn(root: string, file: string): string | undefined {
  const real = realPathInside(root, file);
  return real && statSync(real).isFile() ? decode(readBounded(real)).text : undefined;
}

/** The Markdown that is left of a file's body once its components, templates and directives are worked out. */
export function plainMarkdown(root: string, file: string, body: string, page: Page): string {
  let room = MOST_INCLUDES;
  const convert = (name: string, text: string, parents: string[]): string => {
    const shelf = new Shelf();
    const source: Source = {
      ...page,
      shelf,
      include(...targets) {
        for (const target of targets) {
          for (const other of placesOf(target, name).filter((place) => !parents.includes(place))) {
            const found = room > 0 ? textIn(root, other) : undefined;
            if (found === undefined) continue;
            room--;
            return shelf.put(convert(other, splitFrontMatter(found).body, [...parents, other]));
          }
        }
        return undefined;
      },
    };
    const prose = shelf.putInlineCode(fenceHighlights(shelf.putFences(text, plainFence), source));
    const plain = withoutTemplates(
      withoutComponents(withoutDirectives(prose, source), source, /\.mdx$/i.test(name)),
      source,
    );
    return shelf.restore(plain.replace(/^[ \t]+$/gm, "").replace(/\n{3,}/g, "\n\n")).trim();
  };
  return convert(file, body, [file]);
}

/** Beside the file, or from the top. An alias such as `@site/docs/` starts above the folder, so its end is tried. */
function placesOf(target: string, from: string): string[] {
  const segments = target.split("/");
  return /^[@~]/.test(target)
    ? segments.slice(1).map((_, index) => segments.slice(index + 1).join("/"))
    : [
        ...(target.startsWith("/") ? [] : [path.posix.join(path.posix.dirname(from), target)]),
        path.posix.join(".", target),
      ];
}
