import { fork } from "node:child_process";

/** The processes that have nothing to do, by the variables that are read only once. */
const idle = new Map();

function start(env) {
  const script = new URL("warm-process.js", import.meta.url);
  return fork(script, { env, execArgv: [], stdio: ["ignore", "ignore", "pipe", "ipc"] });
}

function answerOf(child) {
  return new Promise((resolve, reject) => {
    let crash = "";
    const note = (text) => (crash += text);
    const died = (code, signal) => reject(new Error(`The process ended with ${signal ?? code}:\n${crash}`));
    child.stderr.on("data", note);
    child.once("close", died).once("message", (answer) => {
      child.off("close", died).stderr.off("data", note);
      resolve(answer);
    });
  });
}

/** Starting Node and compiling the engine is most of a small audit's time, so runs of a bundle share a process. */
export async function runWarm(script, args, { cwd, env }) {
  const atStart = Object.entries(env).filter(([name]) => /^(?:NODE_|LLMO_EVAL_|TZ$|LANG$|LC_)/.test(name));
  const key = JSON.stringify(atStart);
  const free = idle.get(key) ?? idle.set(key, []).get(key);
  const child = free.splice(0, 1).find(({ connected }) => connected) ?? start(Object.fromEntries(atStart));
  child.send({ script, args, cwd, env });
  const answer = await answerOf(child);
  free.push(child);
  return answer;
}
