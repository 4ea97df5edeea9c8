// Describes every labelled pair again with today's features, and writes rows.csv.
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { once } from "node:events";
import { sortBy } from "../src/collections.ts";
import { FEATURES } from "../src/facts/describe/features.ts";
import { command } from "./corpus/command.js";
import { layOut } from "./corpus/layout.js";
import { readSites } from "./corpus/records.js";
import { writeRows } from "./model/rows.js";
import { EXAMPLES, rowsOfExample, rowsOfSite } from "./model/site-rows.js";

async function rowsOf(items, rowsOfOne) {
  const rows = [];
  for (const item of items) rows.push(...(await rowsOfOne(item)));
  return rows;
}

if (isMainThread) {
  await command({}, async () => {
    const sites = readSites();
    for (const site of sites) layOut(site);
    const threads = Array.from({ length: availableParallelism() }, (_, thread) => {
      const own = sites.filter((_site, at) => at % availableParallelism() === thread);
      return once(new Worker(import.meta.filename, { workerData: own }), "message");
    });
    const rows = (await Promise.all([rowsOf(EXAMPLES, rowsOfExample), ...threads])).flat(2);
    writeRows(
      Object.keys(FEATURES),
      sortBy(rows, ({ site }) => site),
    );
    console.log(`${rows.length} rows, ${rows.filter(({ conflict }) => conflict).length} of them conflicts`);
  });
} else parentPort.postMessage(await rowsOf(workerData, rowsOfSite));
