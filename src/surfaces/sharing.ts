// A template repeats its menus on every page, and V8 keeps a whole document alive for as long as one slice of it is.
// What is kept of a page passes through here, so that a large site holds each repeated thing once and no source.

const MOST_REMEMBERED = 30_000;
const LONGEST_REMEMBERED = 1000;

/** Remembers results for recent short keys, in bounded memory. `compute` gets a copy that is part of no other string. */
export function recent<V>(compute: (key: string) => V, keep = copyOf): (key: string) => V {
  const results = new Map<string, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const own = keep(key);
    const result = compute(own);
    if (results.size >= MOST_REMEMBERED) results.clear();
    if (own.length <= LONGEST_REMEMBERED) results.set(own, result);
    return result;
  };
}

const scratch = Buffer.alloc(1 << 16);

/** A new string, where a slice or a sum would point into the old one. */
export function copyOf(text: string): string {
  // One dash on a page makes V8 spend two bytes on each character of every slice, and search them more slowly.
  if (text.length <= scratch.length && !/[\u0100-\uffff]/.test(text))
    return scratch.toString("latin1", 0, scratch.write(text, "latin1"));
  return [text.slice(0, 1), text.slice(1)].join("");
}

const MOST_SHARED = 2_000_000;
const LONGEST_SHARED = 10_000;
const texts = new Map<string, string>();

/** One copy of a text for a whole site: a twin repeats its page, however much later it is read. */
export function shared(text: string): string {
  const known = texts.get(text);
  if (known !== undefined) return known;
  const own = copyOf(text);
  if (texts.size >= MOST_SHARED) forgetShared();
  if (own.length <= LONGEST_SHARED) texts.set(own, own);
  return own;
}

/** For when a site has been read. */
export function forgetShared(): void {
  texts.clear();
}

/** The same for words and keys, which are few. */
export const sharedWord = recent((word) => word);

/** Gives the last record that had the same `shared` key in place of an equal one. Neither may be changed afterwards. */
export function sharing<T>(areEqual: (a: T, b: T) => boolean): (key: string, record: T) => T {
  const slotOf = recent(
    (): { last: T | undefined } => ({ last: undefined }),
    (key) => key,
  );
  return (key, record) => {
    const slot = slotOf(key);
    return slot.last && areEqual(slot.last, record) ? slot.last : (slot.last = record);
  };
}
