// The generated sites share one seeded sequence, so they are the same on every run.
import { seeded } from "../model/random.js";

const random = seeded(7);

export const chance = (share) => random() < share;
export const pick = (items) => items[Math.floor(random() * items.length)];
export const some = (items, count) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .slice(0, count)
    .map(([, item]) => item);

/** One of several wordings that are joined by `|`. */
export const oneOf = (wordings) => pick(wordings.split(/\s*\|/));

/** Two values from `least` up, in either order. */
export function twoCounts(least) {
  const value = Math.round(least * (1 + random() * 2));
  return some([value, Math.max(value + 1, Math.round(value * pick([1.05, 1.1, 1.15, 1.3, 1.3, 1.6, 2, 2.6, 3.5])))], 2);
}
