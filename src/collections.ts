export type Some<T> = [T, ...T[]];

export function append<K, T>(map: Map<K, Some<T>>, key: K, item: T): void {
  const list = map.get(key);
  // A first push makes room for sixteen more, and many lists hold only what a page and its twin say.
  if (list && list.length > 1) list.push(item);
  else map.set(key, list ? [list[0], item] : [item]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<K, T>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, Some<T>> {
  const groups = new Map<K, Some<T>>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const firsts = new Map<unknown, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

/** Sorts by each key in turn. Strings compare by code unit, so that the order is the same in every locale. */
export function sortBy<T>(items: Iterable<T>, ...keys: ((item: T) => string | number)[]): T[] {
  return [...items].sort((a, b) => {
    for (const keyOf of keys) {
      const left = keyOf(a);
      const right = keyOf(b);
      if (left !== right) return left < right ? -1 : 1;
    }
    return 0;
  });
}

/** Remembers each result for as long as the returned function lives. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as V;
  };
}

/** Computes once for each object, without keeping the object alive. V8 would slow both if it shared code with `memoize`. */
export function derived<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as V;
  };
}

export function lazily<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** How many items pass a test, when all that pass come first. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many items two lists have alike before they first differ. */
export function sharedStart<T>(ours: readonly T[], theirs: readonly T[]): number {
  const differs = ours.findIndex((item, at) => item !== theirs[at]);
  return differs === -1 ? ours.length : differs;
}
