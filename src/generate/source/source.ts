import type { Shelf } from "../code-spans.ts";

/** A Markdown file on its way to plain Markdown. */
export interface Source {
  /** Its code, and whatever else is finished. */
  shelf: Shelf;
  /** What only the site's own build could fill in, in words for a warning. */
  lost: Set<string>;
  /** A field of the page's front matter. */
  field(name: string): string | undefined;
  /** A setting of the whole site. */
  setting(name: string): string | undefined;
  /** The plain Markdown of the first of these files that exists. */
  include(...names: string[]): string | undefined;
}

/** Stands where a value is missing, until the text is written out with "…" there. */
export const GAP = "\uE002";

export function gap({ lost }: Source, what: string): string {
  lost.add(what);
  return GAP;
}

/** A tab's or a callout's name, as a paragraph. */
export function labelLine(label: string | undefined): string {
  return label ? `\n\n**${label}**\n\n` : "\n\n";
}

/** The first of these attributes that a tag gives as plain text. */
export function attribute(attributes: string, ...names: string[]): string | undefined {
  return names
    .map((name) => new RegExp(`(?:^|\\s)${name}=\\{?(["'])(.*?)\\1`, "s").exec(attributes)?.[2])
    .find(Boolean);
}
