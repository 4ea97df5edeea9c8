import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { AuditOptions } from "../audit/options.ts";
import { codeOf, UnreachableError, UserError } from "../errors.ts";
import type { Audited } from "../github/monitor/monitor.ts";
import type { Settings } from "./settings.ts";

/** An audit as plain data, with what it needs of the repository already read. */
export type Order = Pick<AuditOptions, "target" | "config" | "baseline" | "publicOnly" | "concurrency" | "judge"> & {
  repo: Source;
};

export interface Source {
  files: string[];
  texts: Map<string, string>;
  tag: string | undefined;
}

export type Answer = Audited | { error: string; kind: "unreachable" | "user" | "fault" };

const ERRORS = { unreachable: UnreachableError, user: UserError, fault: Error };
/** Other people's servers get fewer connections than one's own preview. */
const CONNECTIONS = 6;

/** Runs each audit on a thread that can be stopped, so that no site or pattern can stall or exhaust the app. */
export class Auditor {
  readonly #script: URL;
  readonly #budget: Settings["budget"];
  readonly #idle: Worker[] = [];

  constructor(script: URL, budget: Settings["budget"]) {
    this.#script = script;
    this.#budget = budget;
  }

  async audit(order: Order): Promise<Audited> {
    const { seconds, megabytes, publicOnly, judge } = this.#budget;
    const worker = this.#idle.pop() ?? this.#spawn();
    worker.postMessage({ ...order, publicOnly, judge, concurrency: CONNECTIONS } satisfies Order);
    let answer: Answer;
    try {
      [answer] = await once(worker, "message", { signal: AbortSignal.timeout(seconds * 1000) });
    } catch (error) {
      await worker.terminate();
      const budget = { ABORT_ERR: `${seconds} seconds`, ERR_WORKER_OUT_OF_MEMORY: `${megabytes} MB` }[
        codeOf(error) ?? ""
      ];
      throw budget
        ? new UserError(
            `The audit of ${order.target} went over its budget of ${budget}. Leave the largest parts out with exclude.`,
          )
        : error;
    }
    this.#idle.push(worker);
    if ("error" in answer) throw new ERRORS[answer.kind](answer.error);
    return answer;
  }

  #spawn(): Worker {
    const worker = new Worker(this.#script, {
      resourceLimits: { maxOldGenerationSizeMb: this.#budget.megabytes },
      env: { ...process.env, PRIVATE_KEY: "", WEBHOOK_SECRET: "", DATABASE_URL: "" },
    });
    worker.unref();
    // A thread that dies while idle must not be handed the next audit.
    return worker.on("error", () => this.#idle.includes(worker) && this.#idle.splice(this.#idle.indexOf(worker), 1));
  }
}
