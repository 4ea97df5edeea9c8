import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import pLimit from "p-limit";
import { memoize, sortBy } from "../../src/collections.ts";
import { UserError } from "../../src/errors.ts";
import { layOut } from "../corpus/layout.js";
import { CACHE, writeText } from "../corpus/records.js";
import { hashOf } from "./matching.js";

export const BUILD_OPTIONS = { build: { type: "string", default: "dist" } };

const limit = pLimit(availableParallelism());

const digestOf = memoize((build) => {
  if (!existsSync(path.join(build, "cli.js")))
    throw new UserError(`${build} has no cli.js. Give the dist folder of a build.`);
  const names = readdirSync(build, { recursive: true }).filter((name) => name.endsWith(".js"));
  return hashOf(
    sortBy(names, String)
      .map((name) => readFileSync(path.join(build, name), "utf8"))
      .join(),
  );
});

/** A build's findings on a site, as its CLI gives them. They are kept for as long as the build is the same. */
export async function findingsOf(build, site) {
  const folder = layOut(site);
  const saved = path.join(CACHE, "reports", digestOf(build), `${path.basename(folder)}.json`);
  if (!existsSync(saved)) {
    const flags = ["--site-url", site.siteUrl, "--repo", folder, "--format", "json", "--fail-on", "never"];
    const args = [path.resolve(build, "cli.js"), "audit", folder, ...flags];
    const { stdout } = await limit(() => promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 30 })).catch(
      ({ stderr }) => Promise.reject(new UserError(`${build} could not audit ${site.name}: ${stderr.trim()}`)),
    );
    const { findings } = JSON.parse(stdout);
    writeText(
      saved,
      JSON.stringify(findings.map((finding) => ({ ...finding, evidence: finding.evidence.slice(0, 2000) }))),
    );
  }
  return JSON.parse(readFileSync(saved, "utf8"));
}
