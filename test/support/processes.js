import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { inject } from "vitest";
import { parse } from "yaml";
import { folder } from "./site.js";
import { runWarm } from "./warm.js";

/** The processes of a run compile each file once. */
export const compileCache = () => ({ NODE_COMPILE_CACHE: path.join(inject("scratch"), "compiled") });

export const UNPACED = { NODE_OPTIONS: `--import=${new URL("unpaced.js", import.meta.url).href}` };

/** Nothing of this machine's environment reaches the product but its PATH, so no proxy or token can. */
const placed = ({ cwd = folder(), env } = {}) => ({ cwd, env: { PATH: process.env.PATH, ...compileCache(), ...env } });

async function run(command, args, options) {
  const child = spawn(command, args, placed(options));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const [code] = await once(child, "close");
  return { code, ...output };
}

export const node = (args, options) => run(process.execPath, args, options);

/** Runs one of this repository's scripts, in a process that later runs share. */
export const script = (file, args, options) => runWarm(path.resolve(file), args, placed(options));

/** Runs share a process, unless they are `fresh`: a test of how the process starts or ends needs its own. */
export function cli(args, { product = inject("product"), fresh = product !== inject("product"), ...options } = {}) {
  const file = path.join(product, "dist/cli.js");
  return fresh ? node([file, ...args], options) : script(file, args, options);
}

export const HEAD = "a".repeat(40);
export const MERGE = "b".repeat(40);
export const pullRequest = (sha = HEAD) => ({
  number: 7,
  pull_request: { number: 7, head: { sha, ref: "topic" }, base: { ref: "main" } },
});

/**
 * Runs the steps of action.yml as a runner would. It knows only the expressions that the Action may use. A run that is
 * not `fresh` gets the step's variables, and skips the script that starts Node.
 */
export async function action(
  github,
  inputs,
  {
    cwd,
    event = "pull_request",
    payload = pullRequest(),
    sha = MERGE,
    env,
    product = inject("product"),
    fresh = product !== inject("product"),
  } = {},
) {
  const manifest = parse(readFileSync(path.join(product, "action.yml"), "utf8"));
  const temp = folder({ "event.json": JSON.stringify(payload), output: "", summary: "" });
  const evaluate = (text) =>
    text.replace(/\$\{\{\s*(.*?)\s*\}\}/g, (_, expression) => {
      if (expression === "github.action_path") return product;
      const name = /^inputs\.([\w-]+)$/.exec(expression)?.[1];
      if (!manifest.inputs[name]) throw new Error(`action.yml may not use ${expression}`);
      return inputs[name] ?? manifest.inputs[name].default?.replace(/\$\{\{ github\.token \}\}/, github.token) ?? "";
    });
  const runner = {
    GITHUB_API_URL: github.url,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: path.join(temp, "event.json"),
    GITHUB_OUTPUT: path.join(temp, "output"),
    GITHUB_REPOSITORY: "harbour/site",
    GITHUB_SHA: sha,
    GITHUB_STEP_SUMMARY: path.join(temp, "summary"),
    RUNNER_TEMP: temp,
  };
  let result;
  for (const step of manifest.runs.steps) {
    const own = Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, evaluate(value)]));
    const options = { cwd, env: { ...runner, ...own, ...UNPACED, ...env } };
    result = await (fresh
      ? run("/bin/bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run], options)
      : script(path.join(product, "dist/action.js"), [], options));
    if (result.code !== 0) break;
  }
  const written = [...readFileSync(runner.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)];
  const stepOutputs = Object.fromEntries(written.map(([, name, , value]) => [name, value]));
  const outputs = Object.entries(manifest.outputs).map(([name, { value }]) => [
    name,
    stepOutputs[/outputs\.([\w-]+)/.exec(value)[1]],
  ]);
  return { ...result, outputs: Object.fromEntries(outputs), summary: readFileSync(runner.GITHUB_STEP_SUMMARY, "utf8") };
}
