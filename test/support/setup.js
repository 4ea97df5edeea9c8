// What the test files of one run share: a scratch folder, a fresh bundle and a PostgreSQL server.
import { copyFileSync, cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startPostgres } from "./postgres.js";
import { printSkips, skipWithout } from "./skips.js";

/** Tests run the bundle from a folder that has only action.yml and dist/, far from any node_modules. */
async function bundle(project, scratch) {
  const [product, installed] = ["product", "installed"].map((name) => path.join(scratch, name));
  const [{ build }, { code }] = await Promise.all([import("rolldown"), import("../../rolldown.config.js")]);
  // The types take longer than the code, so the one test file that reads them builds them.
  await build({ ...code, logLevel: "silent", output: { ...code.output, dir: path.join(product, "dist") } });
  copyFileSync("action.yml", path.join(product, "action.yml"));
  // The app also needs its dependencies, so it gets a copy of its own.
  cpSync(product, installed, { recursive: true });
  symlinkSync(path.resolve("node_modules"), path.join(installed, "node_modules"), "junction");
  project.provide("product", product);
  project.provide("installed", installed);
}

export default async function setup(project) {
  const scratch = mkdtempSync(path.join(tmpdir(), "llmo-test-"));
  project.provide("scratch", scratch);
  let postgres;
  async function teardown() {
    await postgres?.stop();
    printSkips(scratch);
    rmSync(scratch, { recursive: true, force: true });
  }
  // A rule's tests run on the source alone.
  if (project.vite.config.mode === "rules") return teardown;

  try {
    await bundle(project, scratch);
    postgres = await startPostgres({ fsync: "off" }).catch((error) => skipWithout("PostgreSQL", error, scratch));
  } catch (error) {
    await teardown();
    throw error;
  }
  project.provide("postgres", postgres?.socket);
  return teardown;
}
