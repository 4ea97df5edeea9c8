#!/usr/bin/env node
import { keepHeapTight } from "../heap.ts";

// From Node 22 on, a later run need not compile the engine again. So the engine is imported after this call.
(process.getBuiltinModule("node:module") as { enableCompileCache?: () => unknown }).enableCompileCache?.();
const { run } = await import("./run.ts");

keepHeapTight();
process.exitCode = await run(process.argv, new URL("audit-worker.js", import.meta.url));
// With all output written, this spares Node taking its heap apart.
process.once("beforeExit", () => process.exit());
