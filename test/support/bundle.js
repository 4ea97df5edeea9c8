import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Tests run a fresh bundle from a folder that has only action.yml and dist/, far from any node_modules. */
export default function setup(project) {
  const scratch = mkdtempSync(path.join(tmpdir(), "llmo-test-"));
  const product = path.join(scratch, "product");
  const env = { ...process.env, LLMO_DIST: path.join(product, "dist") };
  execFileSync(process.execPath, ["node_modules/rolldown/bin/cli.mjs", "--config"], { env });
  copyFileSync("action.yml", path.join(product, "action.yml"));
  // The app also needs its dependencies, so it gets a copy of its own.
  const installed = path.join(scratch, "installed");
  cpSync(product, installed, { recursive: true });
  symlinkSync(path.resolve("node_modules"), path.join(installed, "node_modules"), "junction");
  project.provide("installed", installed);
  project.provide("scratch", scratch);
  project.provide("product", product);
  return () => rmSync(scratch, { recursive: true, force: true });
}
