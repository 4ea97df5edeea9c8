// Describes every labelled pair again with today's features, and writes a model's rows.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { sortBy } from "../src/collections.ts";
import { UserError } from "../src/errors.ts";
import { command } from "./corpus/command.js";
import { readSites } from "./corpus/records.js";
import { historySites } from "./history/commits.js";
import { inventedHistoryRows, rowsOfHistory } from "./model/history-rows.js";
import { MODEL_OPTIONS, modelsOf } from "./model/models.js";
import { writeRows } from "./model/rows.js";
import { inventedRows, rowsOfSite } from "./model/site-rows.js";

const SOURCES = {
  numbers: { sites: readSites, real: rowsOfSite, invented: inventedRows },
  history: { sites: () => historySites({}), real: rowsOfHistory, invented: inventedHistoryRows },
};

if (isMainThread) {
  await command(MODEL_OPTIONS, async (options) => {
    for (const { name, rows: file, features } of modelsOf(options)) {
      const threads = Array.from({ length: availableParallelism() }, async (_, thread) => {
        const sites = SOURCES[name].sites().filter((_site, at) => at % availableParallelism() === thread);
        const [{ rows, problem }] = await once(
          new Worker(import.meta.filename, { workerData: { name, sites } }),
          "message",
        );
        if (problem) throw new UserError(problem);
        return rows;
      });
      const rows = (await Promise.all([SOURCES[name].invented(), ...threads])).flat();
      writeRows(
        file,
        features,
        sortBy(rows, ({ site }) => site),
      );
      console.log(`${file}: ${rows.length} rows, ${rows.filter(({ conflict }) => conflict).length} of them conflicts`);
    }
  });
} else {
  try {
    const rows = [];
    for (const site of workerData.sites) rows.push(...(await SOURCES[workerData.name].real(site)));
    parentPort.postMessage({ rows });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    parentPort.postMessage({ problem: error.message });
  }
}
