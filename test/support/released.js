import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/**
 * What the release at commit 1bd605c wrote. With LLMO_RELEASE set to a checkout of that commit, `write` is run on it and
 * its result is saved first. The app's database also needs POSTGRES_BIN, since npm's PostgreSQL has no pg_dump.
 */
export async function released(name, write) {
  const file = path.join(import.meta.dirname, "../released", `${name.replace(/\W+/g, "-")}.json`);
  if (process.env.LLMO_RELEASE && write) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, `${JSON.stringify(await write(path.resolve(process.env.LLMO_RELEASE)))}\n`);
  }
  return JSON.parse(readFileSync(file, "utf8"));
}
