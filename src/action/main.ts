import { keepHeapTight } from "../heap.ts";
import { run } from "./run.ts";

keepHeapTight();
process.exitCode = await run();
