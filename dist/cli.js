#!/usr/bin/env node
import { t as keepHeapTight } from "./chunks/heap.js";
// src/cli/main.ts
process.getBuiltinModule("node:module").enableCompileCache?.();
const { run } = await import("./chunks/run.js");
keepHeapTight();
process.exitCode = await run(process.argv, new URL("audit-worker.js", import.meta.url));
process.once("beforeExit", () => process.exit());
export {};
