import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const DEBIAN = "/usr/lib/postgresql";

export function postgresBin() {
  return (
    process.env.POSTGRES_BIN ??
    (existsSync(DEBIAN) ? path.join(DEBIAN, readdirSync(DEBIAN).sort().at(-1), "bin") : undefined)
  );
}

/** A throwaway PostgreSQL server that listens only on a socket in its own folder. */
export function startPostgres() {
  const folder = mkdtempSync(path.join(tmpdir(), "llmo-pg-"));
  chmodSync(folder, 0o777);
  // PostgreSQL refuses to run as root.
  const asUser = process.getuid() === 0 ? ["runuser", "-u", "postgres", "--"] : [];
  const run = (tool, ...args) => {
    const [command, ...rest] = [...asUser, path.join(postgresBin(), tool), ...args];
    execFileSync(command, rest, {
      cwd: folder,
      stdio: "ignore",
      env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` },
    });
  };
  run("initdb", "-D", "data", "-U", "llmo", "-A", "trust", "-E", "UTF8", "--no-sync");
  run("pg_ctl", "-D", "data", "-l", "log", "-o", `-k ${folder} -c listen_addresses=''`, "-w", "start");
  let databases = 0;
  return {
    newDatabase() {
      run("createdb", "-h", folder, "-U", "llmo", `d${++databases}`);
      return `postgres://llmo@/d${databases}?host=${folder}`;
    },
    stop() {
      run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
      rmSync(folder, { recursive: true });
    },
  };
}
