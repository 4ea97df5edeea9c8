import { printable } from "./digest.ts";

const JOINER = "\u2060";

/** GitHub finds mentions, references, emoji and bare links even in escaped text and in titles, so an invisible joiner breaks them. */
export function unlinked(text: string): string {
  return text.replace(
    /@|#(?=\d)|\/(?=\/)|\bGH-(?=\d)|:(?=\/\/|[\w+\\-]+:)|\bwww(?=\.)|\b[\da-f]{4}(?=[\da-f]{3,36}\b)(?=\d*[a-f])/gi,
    `$&${JOINER}`,
  );
}

function escapeMarkdown(text: string): string {
  return unlinked(printable(text).replace(/[\\`*_[\]|~$]/g, "\\$&"))
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/^\s*[#+=-]/, (start) => `\\${start.trim()}`);
}

/** A code span that is safe in a table cell. Nothing inside one is a mention or a link. */
export function codeSpan(text: string): string {
  const content = printable(text)
    .trim()
    .replace(/(\\*)\|/g, (_, slashes: string) => `${slashes && `${slashes}${JOINER}`}\\|`);
  if (!content) return "";
  const longest = Math.max(0, ...(content.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  return longest > 0 ? `${fence} ${content} ${fence}` : `${fence}${content}${fence}`;
}

/** Our own sentence, in which backticks mark code and anything else may be a site's. */
export function escapeProse(text: string): string {
  return text
    .split(/(`[^`]+`|https?:\/\/[^\s"`]*[^\s"`.,)])/)
    .map((part, index) => (index % 2 === 1 ? codeSpan(part.replace(/^`|`$/g, "")) : escapeMarkdown(part)))
    .join("");
}

export function table(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A block that no text inside it can end. */
export function fenced(language: string, text: string): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
