import { printable } from "../report/digest.ts";
import type { Finding } from "./report.ts";

const LONGEST_LINE = 100;

/** The lines of an entry of `ignore:` that hides what a finding shows today, and nothing that joins it later. */
export function entryOf({ fingerprint, items = [] }: Pick<Finding, "fingerprint" | "items">, reason: string): string[] {
  const quoted = items.map((item) => JSON.stringify(printable(item)));
  const inline = `  only: [${quoted.join(", ")}]`;
  const only = inline.length <= LONGEST_LINE ? [inline] : ["  only:", ...quoted.map((item) => `    - ${item}`)];
  return [`- fingerprint: "${fingerprint}"`, ...(items.length > 0 ? only : []), `  reason: ${JSON.stringify(reason)}`];
}
