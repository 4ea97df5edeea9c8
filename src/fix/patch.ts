import type { FileEdit } from "./plan.ts";
import { bytesOf } from "./source-text.ts";

const CONTEXT = 2;

/** Git knows only line feeds, and reads any encoding as bytes. */
const linesOf = (bytes: Buffer) => bytes.toString("latin1").split(/(?<=\n)/);
const marked = (mark: string, line = "") =>
  mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");

function nameOf(side: string, path: string): string {
  const name = Buffer.from(`${side}/${path}`).toString("latin1");
  const escaped = name.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return escaped === name ? name + (name.includes(" ") ? "\t" : "") : `"${escaped}"`;
}

/** A fix changes lines and adds none, so both sides of each hunk have the same numbers. */
function diffOf({ path, before, after }: FileEdit): string {
  const [old, now] = [linesOf(bytesOf(before)), linesOf(bytesOf(after))];
  const hunks: [number, number][] = [];
  for (const [at, line] of old.entries()) {
    if (line === now[at]) continue;
    const [start, end, last] = [Math.max(0, at - CONTEXT), Math.min(old.length, at + CONTEXT + 1), hunks.at(-1)];
    if (last && start <= last[1]) last[1] = end;
    else hunks.push([start, end]);
  }
  const body = hunks.flatMap(([start, end]) => [
    `@@ -${start + 1},${end - start} +${start + 1},${end - start} @@\n`,
    ...old
      .slice(start, end)
      .map((line, at) =>
        line === now[start + at] ? marked(" ", line) : marked("-", line) + marked("+", now[start + at]),
      ),
  ]);
  return [`--- ${nameOf("a", path)}\n+++ ${nameOf("b", path)}\n`, ...body].join("");
}

/** For `git apply`, from the repository's root. */
export const patchOf = (files: FileEdit[]): Buffer => Buffer.from(files.map(diffOf).join(""), "latin1");
