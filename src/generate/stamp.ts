import { createHash } from "node:crypto";
import { Shelf } from "./code-spans.ts";

// Each generated file carries a hash of itself. So it is known as ours wherever a build copies it,
// and stops being ours as soon as a person edits it. The hash then still says what was generated, and so whether
// the site has changed since.

const STAMP = /llmo generate v1 ([\da-f]{12})/;
const BLANK = "llmo generate v1 000000000000";

const hashOf = (text: string) => createHash("sha256").update(text.trimEnd()).digest("hex").slice(0, 12);

export function stamped(name: string, content: string): string {
  // JSON has no comments, and JSON-LD gives @index no meaning.
  const text = name.endsWith(".json")
    ? content.replace(/\n\}\n$/, `,\n  "@index": "${BLANK}"\n}\n`)
    : `${content}\n${name === "robots.txt" ? `# ${BLANK}` : `<!-- ${BLANK} -->`}\n`;
  return text.replace(BLANK, `llmo generate v1 ${hashOf(text)}`);
}

const STAMP_LINE = /(?:^<!-- |^# |"@index": ?")llmo generate v1 ([\da-f]{12})/gm;

/** The hash of a file's text as it was generated. An edit may have moved the stamp, but one in a code sample is not one. */
export function stampOf(text: string): string | undefined {
  if (!STAMP.test(text)) return undefined;
  const last = STAMP.exec(text.trimEnd().replace(/\n\}$/, "").split("\n").at(-1) ?? "");
  return (last ?? [...new Shelf().putFences(text).matchAll(STAMP_LINE)].at(-1))?.[1];
}

/** Whether llmo wrote this text, and nobody has changed it since. */
export function isOurs(text: string): boolean {
  const [stamp, hash] = STAMP.exec(text.slice(-200)) ?? [];
  return stamp !== undefined && hash === hashOf(text.replace(stamp, BLANK));
}
