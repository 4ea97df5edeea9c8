import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../errors.ts";
import type { Database } from "./database.ts";

/** A migration's version is its place in this list. One that has been released is never edited. */
const MIGRATIONS = [
  `CREATE TABLE llmo_repos (
     id bigint PRIMARY KEY,
     installation_id bigint NOT NULL,
     full_name text NOT NULL,
     site_url text,
     schedule text,
     next_run_at timestamptz,
     deployed_sha text,
     deployment_id bigint,
     state text
   );
   CREATE INDEX ON llmo_repos (next_run_at);
   CREATE INDEX ON llmo_repos (installation_id);
   CREATE TABLE llmo_snapshots (
     repo_id bigint NOT NULL REFERENCES llmo_repos ON DELETE CASCADE,
     tag text NOT NULL,
     taken_at timestamptz NOT NULL DEFAULT now(),
     snapshot text NOT NULL,
     PRIMARY KEY (repo_id, tag)
   );`,
  "ALTER TABLE llmo_repos ADD COLUMN config_digest text, ADD COLUMN watched_since timestamptz;",
];

/** Repositories lock their own ids, which are positive. */
const SCHEMA_LOCK = -1;

export async function migrate(database: Database): Promise<void> {
  const run = async () => {
    await database.query("CREATE TABLE IF NOT EXISTS llmo_migrations (version integer PRIMARY KEY)");
    const applied = (await database.query("SELECT version FROM llmo_migrations")).length;
    if (applied > MIGRATIONS.length)
      throw new UserError(
        `The database is at version ${applied}, and this llmo knows ${MIGRATIONS.length}. Upgrade llmo.`,
      );
    for (const [index, statements] of MIGRATIONS.entries()) {
      // Statements that are sent together are one transaction.
      if (index >= applied) await database.query(`${statements} INSERT INTO llmo_migrations VALUES (${index + 1})`);
    }
  };
  while (!(await database.exclusively(SCHEMA_LOCK, run))) await sleep(200);
}
