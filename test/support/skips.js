import { appendFileSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";

const notesIn = (scratch) => path.join(scratch, "skips.txt");

/** Notes why a program's tests cannot run. In CI that is a failure. */
export function skipWithout(program, error, scratch) {
  const why = `${program} could not start: ${error.message.trim()}`;
  if (process.env.CI && process.env.CI !== "false") throw new Error(`No test may be skipped in CI, and ${why}`);
  appendFileSync(notesIn(scratch), `The tests that need ${program} are skipped. ${why}\n`);
}

/** The notes come after the summary, where they are seen. */
export function printSkips(scratch) {
  if (existsSync(notesIn(scratch))) console.warn(readFileSync(notesIn(scratch), "utf8"));
}
