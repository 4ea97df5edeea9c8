// Times the whole audit beside a link checker and a bare download.
// Usage: npm run bench [-- main cold scale latency growth]. LLMO_DIST names another build than dist/.
import { execSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { availableParallelism, cpus, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { DIST, measure, medianOf } from "./measure.js";
import { prose } from "./prose-pages.js";
import { reference } from "./reference-pages.js";
import { BUILDS, serveFiles, siteOf } from "./site.js";

const CONNECTIONS = "16";
const SHAPES = { reference, prose };
const work = path.join(tmpdir(), "llmo-bench-peers");
const linkinator = path.join(work, "node_modules/linkinator/build/src/cli.js");
const download = fileURLToPath(new URL("download.js", import.meta.url));
const FLAGS = ["--concurrency", CONNECTIONS, "--max-pages", "20000", "--format", "json", "--fail-on", "never"];
const audit = (...args) => [path.join(DIST, "cli.js"), "audit", ...args, ...FLAGS];

const PROGRAMS = {
  llmo: ({ production }) => audit(production),
  "with baseline": ({ production, preview }) => audit(preview, "--site-url", production, "--baseline", production),
  linkinator: ({ production }) => [
    linkinator,
    production,
    "--recurse",
    "--concurrency",
    CONNECTIONS,
    "--verbosity",
    "error",
  ],
  download: () => [download, "urls.txt", CONNECTIONS],
};

/** A run that read less than the site, or missed the preview's edits, would be quick for nothing. */
function check(name, stdout, pages) {
  if (name !== "llmo" && name !== "with baseline") return;
  const report = JSON.parse(stdout);
  if (!report.complete || report.pages !== pages) throw new Error("The audit did not read the whole site.");
  if (name === "with baseline" && report.changes.length === 0) throw new Error("The audit saw no change.");
}

async function serve(shape, pages, build, latency) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  const files = siteOf(SHAPES[shape], pages, url, build);
  const answer = serveFiles(files);
  server.on("request", latency > 0 ? (...both) => setTimeout(answer, latency, ...both) : answer);
  return { server, url, files };
}

/** Serves production and a preview, and runs the programs in turn. Gives each one's medians. */
async function compare(shape, pages, names, { rounds, latency = 0 }) {
  const production = await serve(shape, pages, BUILDS.production, latency);
  const preview = await serve(shape, pages, BUILDS.preview, latency);
  const urls = [...production.files.keys()].map((name) => new URL(name, production.url).href);
  writeFileSync(path.join(work, "urls.txt"), urls.join("\n"));

  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const args = PROGRAMS[name]({ production: production.url, preview: preview.url });
      const { stdout, ...run } = await measure(args, work);
      check(name, stdout, pages);
      runs[name].push(run);
    }
  }
  for (const { server } of [production, preview]) server.close();

  const size = [...production.files.values()].reduce((sum, { length }) => sum + length, 0);
  console.log(`\n${pages} ${shape} pages, ${(size / 1e6).toFixed(1)} MB, ${latency} ms latency, median of ${rounds}`);
  const medians = Object.fromEntries(names.map((name) => [name, medianOf(runs[name])]));
  for (const [name, { seconds, cpu, megabytes }] of Object.entries(medians)) {
    const cells = [`${seconds.toFixed(2)} s`, `${cpu.toFixed(2)} s CPU`, `${megabytes.toFixed(0)} MB`];
    console.log(`  ${name.padEnd(14)}${cells.map((cell) => cell.padStart(14)).join("")}`);
  }
  if (medians.linkinator) printRatio("llmo to linkinator", medians.llmo, medians.linkinator);
  if (medians["with baseline"]) printRatio("with baseline to without", medians["with baseline"], medians.llmo);
  return medians;
}

function printRatio(name, own, other) {
  const [time, cpu, memory] = ["seconds", "cpu", "megabytes"].map((key) => (own[key] / other[key]).toFixed(2));
  console.log(`  ${name}: ${time} in time, ${cpu} in CPU, ${memory} in memory`);
}

const PARTS = {
  async main() {
    if (!existsSync(linkinator)) execSync("npm install --prefix . linkinator@8.1", { cwd: work, stdio: "inherit" });
    for (const shape of Object.keys(SHAPES)) await compare(shape, 1000, Object.keys(PROGRAMS), { rounds: 5 });
  },
  cold: () => compare("reference", 10, ["llmo"], { rounds: 21 }),
  async scale() {
    for (const shape of Object.keys(SHAPES)) {
      const names = ["llmo", "with baseline"];
      const small = await compare(shape, 1000, names, { rounds: 1 });
      const large = await compare(shape, 10_000, names, { rounds: 1 });
      for (const name of names) printRatio(`${name}, 10,000 pages to 1,000`, large[name], small[name]);
    }
  },
  latency: () => compare("reference", 1000, ["llmo", "with baseline", "download"], { rounds: 1, latency: 50 }),
  growth: () => import("./growth.js"),
};

const parts = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
mkdirSync(work, { recursive: true });
console.log(
  `Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model}), ${CONNECTIONS} connections`,
);
for (const part of parts) await PARTS[part]();
