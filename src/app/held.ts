import { setTimeout as sleep } from "node:timers/promises";

const MOST_HELD = 1000;
const PAUSE = 2000;

/** Writes that the database did not take. They are tried again until it does, while this process lives. */
export class HeldWrites {
  readonly #writes: (() => Promise<void>)[] = [];

  hold(write: () => Promise<void>): void {
    if (this.#writes.length < MOST_HELD && this.#writes.push(write) === 1) void this.#drain();
  }

  async #drain(): Promise<void> {
    for (let write = this.#writes[0]; write; write = this.#writes[0]) {
      try {
        await write();
      } catch {
        // To the back, so that one which can never work holds up no other.
        this.#writes.push(write);
        await sleep(PAUSE, undefined, { ref: false });
      }
      this.#writes.shift();
    }
  }
}
