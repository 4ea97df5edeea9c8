// Loaded into each measured process.
import { readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

/** On Linux, maxRSS starts at the size of the parent process, so the kernel's own mark is read. */
const peak = () =>
  process.platform === "linux"
    ? /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]
    : process.resourceUsage().maxRSS;

const cpu = ({ user, system } = process.cpuUsage()) => user + system;

if (isMainThread) process.on("exit", () => writeSync(2, `peak ${peak()} cpu ${cpu()}\n`));
