#!/usr/bin/env node
import { keepHeapTight } from "../heap.ts";
import { run } from "./run.ts";

keepHeapTight();
process.exitCode = await run(process.argv);
// With all output written, this spares Node taking its heap apart.
process.once("beforeExit", () => process.exit());
