import { setTimeout as sleep } from "node:timers/promises";
import { statusOf } from "./client.ts";

const TRIES = 4;

/** Pass as a request's `request`, so that the client does not repeat a write blindly. */
export const NO_BLIND_RETRY = { retries: 0 };

/** Makes a write that must not happen twice. A 5xx may come after it took effect, so `landed` looks before each retry. */
export async function writeOnce<T>(write: () => Promise<T>, landed: () => Promise<T | undefined>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await write();
    } catch (error) {
      if ((statusOf(error) ?? 0) < 500) throw error;
      await sleep(250 * 2 ** tries);
      const done = await landed();
      if (done !== undefined) return done;
      if (tries === TRIES) throw error;
    }
  }
}
