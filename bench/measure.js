import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = path.resolve(process.env.LLMO_DIST ?? fileURLToPath(new URL("../dist", import.meta.url)));
const PEAK = new URL("peak-memory.js", import.meta.url).href;

/** Runs a Node program from a cold start, with no proxy in its environment and no compile cache, as on a fresh CI runner. */
export async function measure(args, cwd) {
  const started = performance.now();
  const child = spawn(process.execPath, ["--import", PEAK, ...args], {
    cwd,
    env: { PATH: process.env.PATH, NODE_DISABLE_COMPILE_CACHE: "1" },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`${args.join(" ")} exited with ${code}: ${output.stderr}`);
  const seconds = (performance.now() - started) / 1000;
  const [kilobytes, microseconds] = /peak (\d+) cpu (\d+)/.exec(output.stderr).slice(1).map(Number);
  return { seconds, cpu: microseconds / 1e6, megabytes: kilobytes / 1024, stdout: output.stdout };
}

/** The median of each measure. */
export const medianOf = (runs) =>
  Object.fromEntries(
    Object.keys(runs[0]).map((key) => [key, runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1]]),
  );
