import { sortBy } from "../../collections.ts";

interface Entry<T> {
  item: T;
  promise: number;
  /** Of two with the same promise, the one with the lower rank comes first. */
  rank: number;
}

/** Keeps the most promising of very many items, in little memory. One that is offered twice has its best of each. */
export class Shortlist<T> {
  readonly #size: number;
  #entries = new Map<number, Entry<T>>();
  /** What enough others have beaten. */
  #bar = Number.MIN_VALUE;
  #room: number;

  constructor(size: number) {
    this.#size = size;
    this.#room = size * 2;
  }

  offer(key: number, item: T, promise: number, rank: number): void {
    const known = this.#entries.get(key);
    if (known && promise > 0) {
      known.promise = Math.max(known.promise, promise);
      known.rank = Math.min(known.rank, rank);
    } else if (promise >= this.#bar) this.#entries.set(key, { item, promise, rank });
    if (this.#entries.size >= this.#room) this.#prune();
  }

  /** The most promising first. */
  items(): T[] {
    return sortBy(
      this.#entries.values(),
      ({ promise }) => -promise,
      ({ rank }) => rank,
    )
      .slice(0, this.#size)
      .map(({ item }) => item);
  }

  #prune(): void {
    const promises = Float64Array.from(this.#entries.values(), ({ promise }) => promise).sort();
    this.#bar = promises.at(-this.#size) ?? this.#bar;
    this.#entries = new Map([...this.#entries].filter(([, { promise }]) => promise >= this.#bar));
    // Ties at the bar all stay, so the room is reckoned from what is left.
    this.#room = this.#entries.size * 2;
  }
}
