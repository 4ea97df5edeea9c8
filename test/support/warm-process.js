// Runs a bundle's entry once for each message, as if it were a new process. The chunks that it imports stay loaded.
import { randomUUID } from "node:crypto";
import { pathToFileURL } from "node:url";

let output;

for (const name of ["stdout", "stderr"]) {
  // Each run adds its listeners again.
  process[name].setMaxListeners(0).write = (text, ...rest) => {
    output[name] += text;
    rest.find((argument) => typeof argument === "function")?.();
    return true;
  };
}

async function run({ script, args, cwd, env }) {
  output = { stdout: "", stderr: "" };
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
  process.chdir(cwd);
  process.argv = [process.execPath, script, ...args];
  process.exitCode = 0;
  await import(`${pathToFileURL(script).href}?run=${randomUUID()}`);
  process.send({ code: process.exitCode, ...output });
}

process.setMaxListeners(0).on("message", (order) => void run(order));
process.on("disconnect", () => process.exit());
