import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { type ConstructorOptions, fromPglite } from "pg-boss";
import { messageOf, UserError } from "../errors.ts";
import { lockFolder } from "./folder-lock.ts";
import type { Settings } from "./settings.ts";

/** PostgreSQL, as a server or embedded. */
export interface Database {
  /** Without values, the text may be several statements. */
  query<Row>(text: string, values?: unknown[]): Promise<Row[]>;
  /** Runs `work` unless someone else holds the lock, and says whether it did. A crash frees the lock. */
  exclusively(lock: number, work: () => Promise<void>): Promise<boolean>;
  boss: ConstructorOptions;
  close(): Promise<void>;
}

export function openDatabase(
  { databaseUrl, dataDir, workers }: Settings,
  onError: (error: Error) => void,
): Promise<Database> {
  return databaseUrl ? openServer(databaseUrl, workers, onError) : openEmbedded(dataDir);
}

async function openServer(
  connectionString: string,
  workers: number,
  onError: (error: Error) => void,
): Promise<Database> {
  const { Pool } = await import("pg");
  // Each worker holds one connection for its lock, and needs another for its queries.
  const pool = new Pool({ connectionString, max: workers * 4 + 2, connectionTimeoutMillis: 10_000 }).on(
    "error",
    onError,
  );
  await pool.query("SELECT 1").catch((error: unknown) => {
    throw new UserError(
      `The database in DATABASE_URL could not be reached: ${messageOf(error) || "no answer"}. Check the address and the password.`,
    );
  });
  return {
    query: async (text, values) => (await pool.query(text, values)).rows,
    async exclusively(lock, work) {
      const client = (await pool.connect()).on("error", onError);
      let isSound = false;
      try {
        const isMine: boolean = (await client.query("SELECT pg_try_advisory_lock($1) AS mine", [lock])).rows[0].mine;
        if (isMine) await work();
        if (isMine) await client.query("SELECT pg_advisory_unlock($1)", [lock]);
        isSound = true;
        return isMine;
      } finally {
        // Closing the connection frees a lock that a failure left held.
        client.off("error", onError).release(!isSound);
      }
    },
    boss: { connectionString, max: 4 },
    close: () => pool.end(),
  };
}

async function openEmbedded(folder: string): Promise<Database> {
  const { PGlite } = await import("@electric-sql/pglite");
  mkdirSync(folder, { recursive: true });
  const unlock = await lockFolder(folder);
  const data = path.resolve(folder, "postgres");
  if (!existsSync(data)) {
    // Made aside and then moved, so that a crash cannot leave half a database.
    rmSync(`${data}.new`, { recursive: true, force: true });
    await (await PGlite.create(`${data}.new`)).close();
    renameSync(`${data}.new`, data);
  }
  const pglite = await PGlite.create(data);
  const db = fromPglite(pglite);
  const held = new Set<number>();
  return {
    query: async (text, values) => (await db.executeSql(text, values)).rows,
    async exclusively(lock, work) {
      if (held.has(lock)) return false;
      held.add(lock);
      await work().finally(() => held.delete(lock));
      return true;
    },
    boss: { db, backend: "pglite" },
    close: () => pglite.close().finally(unlock),
  };
}
