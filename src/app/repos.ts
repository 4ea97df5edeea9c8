import { nextRun } from "../audit/monitor-settings.ts";
import { KEPT, type StateStore } from "../github/monitor/state.ts";
import type { Database } from "./database.ts";

export interface RepoRow {
  id: number;
  installationId: number;
  fullName: string;
  /** What its config said when it was last read. */
  siteUrl: string | null;
  schedule: string | null;
  nextRunAt: Date | null;
  /** Its latest production deployment. */
  deployedSha: string | null;
  deploymentId: number | null;
  /** Of the config's text at the last audit. An earlier llmo kept neither this nor the next. */
  configDigest: string | null;
  watchedSince: Date | null;
}

// Ids are far below 2^53, and as doubles both drivers give them as numbers.
const COLUMNS = `id::float8, installation_id::float8 AS "installationId", full_name AS "fullName", site_url AS "siteUrl", schedule,
  next_run_at AS "nextRunAt", deployed_sha AS "deployedSha", deployment_id::float8 AS "deploymentId",
  config_digest AS "configDigest", watched_since AS "watchedSince"`;

/** The repositories that the app is installed on, and all that it keeps about them. */
export class Repos {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async get(id: number): Promise<RepoRow | undefined> {
    return (await this.#database.query<RepoRow>(`SELECT ${COLUMNS} FROM llmo_repos WHERE id = $1`, [id]))[0];
  }

  of(installationId: number): Promise<{ id: number; full_name: string }[]> {
    return this.#database.query("SELECT id::float8, full_name FROM llmo_repos WHERE installation_id = $1", [
      installationId,
    ]);
  }

  paused(): Promise<{ id: number }[]> {
    return this.#database.query("SELECT id::float8 FROM llmo_repos WHERE schedule IS NULL");
  }

  due(now: Date): Promise<RepoRow[]> {
    return this.#database.query(`SELECT ${COLUMNS} FROM llmo_repos WHERE next_run_at <= $1 ORDER BY next_run_at`, [
      now,
    ]);
  }

  async add(installationId: number, repos: { id: number | bigint; full_name: string }[]): Promise<void> {
    await this.#database.query(
      `INSERT INTO llmo_repos (id, installation_id, full_name) SELECT id, $1, name FROM unnest($2::bigint[], $3::text[]) AS repo (id, name)
       ON CONFLICT (id) DO UPDATE SET installation_id = excluded.installation_id, full_name = excluded.full_name`,
      [installationId, repos.map(({ id }) => Number(id)), repos.map(({ full_name }) => full_name)],
    );
  }

  async remove(by: "id" | "installation_id", id: number): Promise<void> {
    await this.#database.query(`DELETE FROM llmo_repos WHERE ${by} = $1`, [id]);
  }

  /** Takes them off the schedule, and keeps their history. */
  async pause(by: "id" | "installation_id", id: number): Promise<void> {
    await this.#database.query(`UPDATE llmo_repos SET schedule = NULL, next_run_at = NULL WHERE ${by} = $1`, [id]);
  }

  /** An unchanged schedule keeps its next run, which may be one that was missed. */
  async configure(id: number, siteUrl: string, schedule: string, now: Date): Promise<void> {
    await this.#database.query(
      `UPDATE llmo_repos SET site_url = $2, next_run_at = CASE WHEN schedule = $3 THEN next_run_at ELSE $4 END, schedule = $3,
       watched_since = CASE WHEN schedule IS NULL THEN $5 ELSE watched_since END WHERE id = $1`,
      [id, siteUrl, schedule, nextRun(schedule, id, now), now],
    );
  }

  async advance({ id, schedule }: RepoRow, next: Date): Promise<void> {
    await this.#database.query("UPDATE llmo_repos SET next_run_at = $2 WHERE id = $1 AND schedule = $3", [
      id,
      next,
      schedule,
    ]);
  }

  async auditedWith(id: number, configDigest: string): Promise<void> {
    await this.#database.query("UPDATE llmo_repos SET config_digest = $2 WHERE id = $1", [id, configDigest]);
  }

  async hasSnapshot(id: number, tag: string): Promise<boolean> {
    const rows = await this.#database.query("SELECT 1 FROM llmo_snapshots WHERE repo_id = $1 AND tag = $2", [id, tag]);
    return rows.length > 0;
  }

  /** Deliveries may come out of order, and the highest id is the latest. */
  async deployed(id: number, deploymentId: number, sha: string): Promise<void> {
    await this.#database.query(
      "UPDATE llmo_repos SET deployment_id = $2, deployed_sha = $3 WHERE id = $1 AND coalesce(deployment_id, 0) <= $2",
      [id, deploymentId, sha],
    );
  }

  /** Writes nothing for a repository that was removed in the meantime. */
  storeOf(id: number): StateStore {
    const database = this.#database;
    return {
      howToDelete: "remove this repository from the app's installation, and add it again",
      load: async () =>
        (await database.query<{ state: string | null }>("SELECT state FROM llmo_repos WHERE id = $1", [id]))[0]
          ?.state ?? undefined,
      async save(state, release) {
        if (release) {
          await database.query(
            `INSERT INTO llmo_snapshots (repo_id, tag, snapshot) SELECT id, $2, $3 FROM llmo_repos WHERE id = $1
             ON CONFLICT (repo_id, tag) DO UPDATE SET snapshot = excluded.snapshot, taken_at = now()`,
            [id, release.tag, release.snapshot],
          );
          await database.query(
            "DELETE FROM llmo_snapshots WHERE repo_id = $1 AND tag NOT IN (SELECT tag FROM llmo_snapshots WHERE repo_id = $1 ORDER BY taken_at DESC LIMIT $2)",
            [id, KEPT],
          );
        }
        await database.query("UPDATE llmo_repos SET state = $2 WHERE id = $1", [id, state]);
      },
    };
  }
}
