// Times the whole audit beside a link checker and a bare download. Usage: npm run bench [-- cold peers scale latency growth]
import { execSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { measure, medianOf } from "./measure.js";
import { docsSite, serveFiles } from "./site.js";

const CONNECTIONS = "16";
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const work = path.join(tmpdir(), "llmo-bench-peers");
const linkinator = path.join(work, "node_modules/linkinator/build/src/cli.js");

const PROGRAMS = {
  llmo: (url) => [
    here("../dist/cli.js"),
    "audit",
    url,
    "--concurrency",
    CONNECTIONS,
    "--max-pages",
    "20000",
    "--format",
    "json",
    "--fail-on",
    "never",
  ],
  linkinator: (url) => [linkinator, url, "--recurse", "--concurrency", CONNECTIONS, "--verbosity", "error"],
  download: () => [here("download.js"), "urls.txt", CONNECTIONS],
};

/** Serves a site of `pages`, and runs the programs on it in turn. */
async function compare(pages, names, { rounds, latency = 0 }) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  const files = docsSite(pages, url);
  const answer = serveFiles(files);
  let requests = 0;
  server.on("request", (request, response) => {
    requests++;
    if (latency > 0) setTimeout(answer, latency, request, response);
    else answer(request, response);
  });
  writeFileSync(path.join(work, "urls.txt"), [...files.keys()].map((name) => new URL(name, url).href).join("\n"));

  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      requests = 0;
      const { stdout, ...run } = await measure(PROGRAMS[name](url), work);
      if (name === "llmo" && !JSON.parse(stdout).complete) throw new Error("The audit did not read the whole site.");
      runs[name].push({ ...run, requests });
    }
  }
  server.close();

  const size = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  console.log(`\n${pages} pages, ${(size / 1e6).toFixed(1)} MB, ${latency} ms latency, median of ${rounds}`);
  for (const name of names) {
    const { seconds, megabytes, requests: asked } = medianOf(runs[name]);
    console.log(
      `  ${name.padEnd(11)}${seconds.toFixed(2).padStart(6)} s ${megabytes.toFixed(0).padStart(5)} MB ${String(asked).padStart(6)} requests`,
    );
  }
}

const PARTS = {
  cold: () => compare(10, ["llmo"], { rounds: 21 }),
  async peers() {
    if (!existsSync(linkinator)) execSync("npm install --prefix . linkinator@8.1", { cwd: work, stdio: "inherit" });
    await compare(1000, ["llmo", "linkinator", "download"], { rounds: 9 });
  },
  scale: () => compare(10_000, ["llmo"], { rounds: 1 }),
  latency: () => compare(1000, ["llmo", "download"], { rounds: 1, latency: 50 }),
  growth: () => import("./growth.js"),
};

mkdirSync(work, { recursive: true });
console.log(`Node ${process.version}, ${availableParallelism()} cores, ${CONNECTIONS} connections`);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[part]();
