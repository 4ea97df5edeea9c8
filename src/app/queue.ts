import { createHash } from "node:crypto";
import { PgBoss } from "pg-boss";
import type { Trigger } from "../github/monitor/monitor.ts";
import type { Database } from "./database.ts";

/** How a push bears on the config: it changed that `alone`, or may have changed it `among` other files. */
export type Push = "alone" | "among";

/** What a repository's job is for. Each reads the config. Those that an earlier llmo queued lack the optional fields. */
export type Job = { repoId: number } & (
  | { kind: "sync"; push?: Push; welcome?: boolean }
  | { kind: "config"; configDigest: string }
  | { kind: "recover" }
  | { kind: "dashboard" }
  | { kind: "release"; tag: string; publishedAt?: number }
  | { kind: "deployment"; deploymentId: number }
  | { kind: "comment"; login: string; commentId: number; issue?: number; command?: string }
  | { kind: "tick"; login: string }
  | { kind: "audit"; trigger: Trigger; deploymentId?: number; outages?: number }
);

/** The same whether a webhook tells of the release or it is found later, so that it is audited once. */
export function causeOfRelease({ id, tag_name }: { id: number | bigint; tag_name: string }): string {
  return `delivery ${id} ${tag_name}`;
}

export interface Backlog {
  ready: number;
  deferred: number;
  running: number;
  /** How long the oldest ready job has waited. */
  seconds: number;
}

const REPOS = "repo";
const CLOCK = "clock";

/** A job whose process stops answering is given to another after about the heartbeat. Retries span some six hours. */
const DURABLE = {
  heartbeatSeconds: 10,
  retryLimit: 14,
  retryDelay: 2,
  retryBackoff: true,
  retryDelayMax: 3600,
  expireInSeconds: 4 * 3600,
};

export class Queue {
  readonly #boss: PgBoss;
  readonly #database: Database;

  constructor(database: Database, onError: (error: Error) => void) {
    this.#database = database;
    this.#boss = new PgBoss({ ...database.boss, superviseIntervalSeconds: 3, monitorIntervalSeconds: 3 });
    this.#boss.on("error", onError);
  }

  async start(): Promise<void> {
    await this.#boss.start();
    await this.#boss.createQueue(REPOS, DURABLE);
    await this.#boss.createQueue(CLOCK, DURABLE);
    await this.#boss.schedule(CLOCK, "* * * * *", { chore: "due" }, { key: "due", retryLimit: 0 });
    await this.#boss.schedule(CLOCK, "17 3 * * *", { chore: "installations" }, { key: "installations" });
  }

  /** A job is stored once for each `cause`, however often that is delivered or retried. */
  async add(cause: string, job: Job, delaySeconds = 0): Promise<void> {
    const hex = createHash("sha256").update(`${job.repoId} ${cause}`).digest("hex");
    const id = hex.slice(0, 32).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    // What a person just did goes before a quarter's backlog.
    await this.#boss.send(REPOS, job, {
      id,
      startAfter: Math.ceil(delaySeconds),
      priority: cause.startsWith("schedule") || job.kind === "recover" ? 0 : 1,
    });
  }

  async work(
    workers: number,
    onJob: (job: Job, id: string) => Promise<void>,
    onClock: (chore: string) => Promise<void>,
  ): Promise<void> {
    const eager = { pollingIntervalSeconds: 0.5, burstWhenReadyExceeds: 1 };
    await this.#boss.work<Job>(
      REPOS,
      { ...eager, localConcurrency: workers },
      async ([job]) => job && onJob(job.data, job.id),
    );
    await this.#boss.work<{ chore: string }>(CLOCK, async ([job]) => job && onClock(job.data.chore));
  }

  /** pg-boss's own statistics are cached, and have no age. */
  async backlog(): Promise<Backlog | undefined> {
    const ready = "state < 'active' AND start_after <= now()";
    const rows = await this.#database.query<Backlog>(
      `SELECT count(*) FILTER (WHERE ${ready})::int AS ready,
         count(*) FILTER (WHERE state < 'active' AND start_after > now())::int AS deferred,
         count(*) FILTER (WHERE state = 'active')::int AS running,
         coalesce(extract(epoch FROM now() - min(start_after) FILTER (WHERE ${ready})), 0)::float8 AS seconds
       FROM pgboss.job WHERE name = $1 AND state <= 'active'`,
      [REPOS],
    );
    return rows[0];
  }

  /** Work that is not done in time goes back on the queue. */
  stop(): Promise<void> {
    return this.#boss.stop({ graceful: true, timeout: 8000 });
  }
}
