import { distance } from "fastest-levenshtein";
import { sortBy } from "./collections.ts";

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}

/** "a, b and c", or "a, b, c and 4 more" past the limit. */
export function listOf(items: readonly string[], limit = 3): string {
  const shown = items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export function squash(text: string): string {
  return (/\s\s|[^\S ]/.test(text) ? text.replace(/\s+/g, " ") : text).trim();
}

/** One line of at most `limit` characters. */
export function clip(text: string, limit = 160): string {
  const line = squash(text.slice(0, limit * 8));
  return line.length <= limit ? line : `${line.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** The candidate that is fewest edits from `word`, if it is within `limit` edits. */
export function nearest(word: string, candidates: readonly string[], limit = Infinity): string | undefined {
  const edits = (candidate: string) => distance(word.toLowerCase(), candidate.toLowerCase());
  const close = candidates.filter((candidate) => edits(candidate) <= limit);
  return sortBy(close, edits, (candidate) => candidate)[0];
}
