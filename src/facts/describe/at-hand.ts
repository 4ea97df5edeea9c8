// The features of a pair ask for the same few things hundreds of times: about the pair, its two sides and its site.

let isDescribing = false;
const releases: (() => void)[] = [];

/** While one pair is described, keeps the results for the last two arguments, which is quicker than any table. */
export function atHand<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  let newer: { key: K; value: V } | undefined;
  let older: typeof newer;
  releases.push(() => (newer = older = undefined));
  return (key) => {
    if (newer?.key === key) return newer.value;
    if (older?.key === key) return older.value;
    const value = compute(key);
    if (isDescribing) [older, newer] = [newer, { key, value }];
    return value;
  };
}

/** Nothing stays at hand afterwards, so no site outlives its audit. */
export function describing<T>(work: () => T): T {
  isDescribing = true;
  try {
    return work();
  } finally {
    isDescribing = false;
    for (const release of releases) release();
  }
}
