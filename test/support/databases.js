// The settings that give the app a new database of each kind.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, renameSync } from "node:fs";
import path from "node:path";
import { inject } from "vitest";
import { newDatabase } from "./postgres.js";
import { folder } from "./site.js";

/** Optimising PGlite's WebAssembly takes seconds, which a process as brief as a test's never wins back. */
export const BRIEF_WASM = "--liftoff-only";

export const hasPostgres = Boolean(inject("postgres"));

/** Runs SQL on the embedded database in `dataDir`, which it makes if need be. */
export function runOnPglite(dataDir, sql) {
  const script = `
    import fs from "node:fs";
    const { PGlite } = await import("@electric-sql/pglite");
    const database = await PGlite.create(process.argv[1]);
    await database.exec(fs.readFileSync(0, "utf8"));
    await database.close();`;
  const args = [BRIEF_WASM, "--input-type=module", "--eval", script, path.join(dataDir, "postgres")];
  execFileSync(process.execPath, args, { input: sql });
}

/** An empty database, made once a run. */
function emptyPglite() {
  const kept = path.join(inject("scratch"), "pglite");
  if (existsSync(kept)) return kept;
  const made = folder();
  runOnPglite(made, "");
  try {
    renameSync(made, kept);
  } catch (error) {
    // Another test file may have been quicker.
    if (!existsSync(kept)) throw error;
  }
  return kept;
}

export const STORAGE = {
  PGlite: async () => {
    const copy = folder();
    cpSync(emptyPglite(), copy, { recursive: true });
    return { LLMO_DATA_DIR: copy };
  },
  PostgreSQL: async () => ({ DATABASE_URL: await newDatabase(inject("postgres")) }),
};

export const quickest = () => STORAGE[hasPostgres ? "PostgreSQL" : "PGlite"]();
