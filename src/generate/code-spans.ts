const OPENING = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,})/;
const INLINE = /(?<![`\\])(`+)(?!`)[^\n]*?[^`\n]\1(?!`)/g;
const MARK = /\uE000(\d+)\uE001/g;

/** Keeps pieces of a text out of the way of edits, each behind a mark on one line. */
export class Shelf {
  readonly #pieces: string[] = [];

  put(piece: string): string {
    return `\uE000${this.#pieces.push(piece) - 1}\uE001`;
  }

  /** Shelves fenced blocks without their indentation, so that they move with their marks. */
  putFences(markdown: string, change: (block: string) => string = (block) => block): string {
    const lines = markdown.split("\n");
    const kept: string[] = [];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at] ?? "";
      const [, margin = "", fence] = OPENING.exec(line) ?? [];
      if (!fence) {
        kept.push(line);
        continue;
      }
      const closing = new RegExp(`^[ \\t>]*${fence}${fence[0]}*\\s*$`);
      const indent = new RegExp(`^[ \\t${margin.includes(">") ? ">" : ""}]{0,${margin.length}}`);
      const block = [line.slice(margin.length)];
      while (++at < lines.length) {
        block.push(lines[at]?.replace(indent, "") ?? "");
        if (closing.test(lines[at] ?? "")) break;
      }
      kept.push(margin + this.put(change(block.join("\n"))));
    }
    return kept.join("\n");
  }

  putInlineCode(markdown: string): string {
    return markdown.replace(INLINE, (code) => this.put(code));
  }

  restore(text: string): string {
    return text.replace(/^.*\uE000.*$/gm, (line) => {
      const margin = line.slice(0, line.indexOf("\uE000"));
      const indent = /^[\s>*+\d.)-]*$/.test(margin) ? margin.replace(/[^>\t]/g, " ") : "";
      return line.replace(MARK, (mark, index: string) => {
        const piece = this.#pieces[Number(index)] ?? mark;
        return piece.replace(/\n(.*)/g, (_, rest: string) => `\n${rest ? indent + rest : indent.trimEnd()}`);
      });
    });
  }
}

export function outsideCode(markdown: string, change: (text: string) => string): string {
  const shelf = new Shelf();
  return shelf.restore(change(shelf.putInlineCode(shelf.putFences(markdown))));
}

export function dedent(text: string): string {
  const least = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((low, { length }) => Math.min(low, length), text.length);
  return text.replace(new RegExp(`^[ \\t]{0,${least}}`, "gm"), "");
}
