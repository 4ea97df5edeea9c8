import { spawn } from "node:child_process";
import { once } from "node:events";

const PEAK = new URL("peak-memory.js", import.meta.url).href;

/** Runs a Node program from a cold start, with no proxy in its environment. */
export async function measure(args, cwd) {
  const started = performance.now();
  const child = spawn(process.execPath, ["--import", PEAK, ...args], { cwd, env: { PATH: process.env.PATH } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`${args.join(" ")} exited with ${code}: ${output.stderr}`);
  const kilobytes = Number(/peak (\d+)/.exec(output.stderr)[1]);
  return { seconds: (performance.now() - started) / 1000, megabytes: kilobytes / 1024, stdout: output.stdout };
}

export const medianOf = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
