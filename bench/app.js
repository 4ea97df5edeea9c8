// Takes many repositories with small sites through one quarterly run on two replicas.
//   npm run bench:app -- [repositories]
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { repository, spawnApp } from "../test/support/app-process.js";
import { startGitHub } from "../test/support/github.js";
import { newDatabase, startPostgres } from "../test/support/postgres.js";
import { reference } from "./reference-pages.js";
import { serveFiles, siteOf } from "./site.js";

const COUNT = Number(process.argv[2] ?? 1000);
const PER_INSTALLATION = 50;
const LONGEST_RUN = 30 * 60_000;

const repos = Array.from({ length: COUNT }, (_, index) => repository(`r${index}`, index + 1));
const sites = createServer().listen(0, "127.0.0.1");
await once(sites, "listening");
const origin = `http://127.0.0.1:${sites.address().port}`;
sites.on("request", serveFiles(new Map(repos.flatMap(({ id }) => [...siteOf(reference, 5, `${origin}/${id}/`)]))));
const commits = repos.map(({ id }) => [`r${id - 1}@main`, { ".github/llmo.yml": `site-url: ${origin}/${id}/` }]);
const github = await startGitHub({ commits: Object.fromEntries(commits) });
const postgres = await startPostgres();
const env = { DATABASE_URL: await newDatabase(postgres.socket) };

/** Starts two replicas, and waits until they have done one audit for each repository. */
async function run(options, begin) {
  const started = performance.now();
  const replicas = await Promise.all(
    [0, 1].map(() => spawnApp(path.resolve("dist/cli.js"), github, env, { cwd: tmpdir(), ...options }).ready),
  );
  const audits = () => replicas.flatMap((replica) => replica.audits());
  try {
    await begin?.(replicas);
    while (audits().length < COUNT && performance.now() - started < LONGEST_RUN) await sleep(200);
    const seconds = (performance.now() - started) / 1000;
    // A doubled audit would show by now.
    await sleep(3000);
    const peaks = replicas.map(({ child }) =>
      Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1] / 1024),
    );
    return { seconds, peaks, shares: replicas.map((replica) => replica.audits().length), audits: audits() };
  } finally {
    await Promise.all(replicas.map((replica) => replica.stop()));
  }
}

try {
  await run({}, async (replicas) => {
    for (let first = 0; first < COUNT; first += PER_INSTALLATION) {
      const id = first / PER_INSTALLATION + 1;
      await replicas[id % 2].deliver("installation", {
        action: "created",
        installation: { id },
        repositories: repos.slice(first, first + PER_INSTALLATION),
      });
    }
  });
  const { seconds, peaks, shares, audits } = await run({ daysAhead: 93 });
  const distinct = new Set(audits.map(({ repo }) => repo)).size;
  console.log(`Node ${process.version}, ${cpus().length} cores, ${audits[0].pages} pages a site`);
  console.log(
    `${audits.length} audits of ${distinct} repositories in ${seconds.toFixed(0)} s, ${(audits.length / seconds).toFixed(1)} a second`,
  );
  console.log(`The replicas did ${shares.join(" and ")}, and peaked at ${peaks.join(" and ")} MB`);
  if (audits.length !== COUNT || distinct !== COUNT) process.exitCode = 1;
} finally {
  await postgres.stop();
  github.close();
  sites.close().closeAllConnections();
}
