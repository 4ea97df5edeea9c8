// `write TASK` puts a sheet for each site in the cache. `take TASK` turns the answers beside them into labels.
import { existsSync, readFileSync, renameSync } from "node:fs";
import path from "node:path";
import { UserError } from "../src/errors.ts";
import { command, SITE_OPTIONS } from "./corpus/command.js";
import { addLabels, CACHE, readRecords, readSites, writeText } from "./corpus/records.js";
import { alarms } from "./labelling/alarms.js";
import { findings } from "./labelling/findings.js";
import { halfUpdates } from "./labelling/half-updates.js";
import { leftovers } from "./labelling/leftovers.js";
import { pairs, pairsAgain } from "./labelling/pairs.js";
import { reading } from "./labelling/reading.js";
import { BUILD_OPTIONS, withJudge } from "./measure/audits.js";

const TASKS = { reading, pairs, "pairs-again": pairsAgain, findings, "half-updates": halfUpdates, leftovers, alarms };
const OPTIONS = {
  ...SITE_OPTIONS,
  ...BUILD_OPTIONS,
  most: { type: "string", default: "30" },
  rules: { type: "string" },
};

await command(OPTIONS, async (options, [verb, name]) => {
  const task = TASKS[name];
  if (!task || !["write", "take"].includes(verb))
    throw new UserError(`Give "write" or "take", and then one of: ${Object.keys(TASKS).join(", ")}.`);
  const build = options.judge ? withJudge(options.build) : options.build;
  const [labels, taken] = [[], []];
  for (const site of (task.sites ?? readSites)(options)) {
    const file = (ending) => path.join(CACHE, "sheets", name, `${site.name}.${ending}`);
    if (verb === "write") {
      // Old answers would be taken for the new sheet's.
      if (existsSync(file("answers")))
        throw new UserError(`${file("answers")} has not been taken. Run "take ${name}" first, or delete it.`);
      const { text, places } = await task.sheet(site, { ...options, build });
      if (places.length === 0) continue;
      writeText(file("txt"), `${text}\n`);
      writeText(file("places"), JSON.stringify(places));
      console.log(file("txt"));
    } else if (existsSync(file("answers"))) {
      taken.push(file("answers"));
      labels.push(
        task.label(site.name, JSON.parse(readFileSync(file("places"), "utf8")), readRecords(file("answers"))),
      );
    }
  }
  if (verb === "take") addLabels(task.labels, labels.flat(), task.keyOf);
  for (const file of taken) renameSync(file, file.concat(".taken"));
});
