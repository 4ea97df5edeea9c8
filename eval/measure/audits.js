import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import pLimit from "p-limit";
import { memoize, sortBy } from "../../src/collections.ts";
import { UserError } from "../../src/errors.ts";
import { layOut, layOutRepo } from "../corpus/layout.js";
import { CACHE, writeText } from "../corpus/records.js";
import { stateOf, withReplay } from "../judge/replay.js";
import { hashOf } from "./matching.js";

export const BUILD_OPTIONS = { build: { type: "string", default: "dist" }, judge: { type: "boolean" } };

/** Stands for a build wherever one is taken, and audits with the recorded judge. It gathers its reports. */
export const withJudge = (build) => ({ plain: build, reports: new Map() });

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

const fileOf = (build, ...sites) =>
  path.join(CACHE, "reports", digestOf(build), sites.map((site) => path.basename(layOutRepo(site))).join("+"));

/**
 * A build's findings and changes on a site, as its CLI gives them. They are kept for as long as the build is the same.
 * A baseline is audited first, and its snapshot used.
 */
export async function reportOf(build, site, baseline) {
  if (build.plain) return judgedReportOf(build, site, baseline);
  const saved = `${fileOf(build, site, ...(baseline ? [baseline] : []))}.json`;
  const snapshotOf = (state) => `${fileOf(build, state)}.snapshot`;
  if (baseline && !existsSync(saved) && !existsSync(snapshotOf(baseline)))
    await audit(build, baseline, ["--save-snapshot", snapshotOf(baseline)]);
  if (!existsSync(saved)) {
    const flags = baseline ? ["--baseline", snapshotOf(baseline), "--save-snapshot", snapshotOf(site)] : [];
    const { findings, changes, fixed } = await audit(build, site, flags);
    writeText(saved, JSON.stringify({ findings: findings.map(cutShort), changes, fixed }));
  }
  return JSON.parse(readFileSync(saved, "utf8"));
}

/** The baseline is not judged, as a live site never is. The report is kept until one of its answers changes. */
async function judgedReportOf({ plain: build, reports }, site, baseline) {
  await reportOf(build, site, baseline);
  const saved = `${fileOf(build, site, ...(baseline ? [baseline] : []))}.judged.json`;
  let report = existsSync(saved) && JSON.parse(readFileSync(saved, "utf8"));
  if (!report || report.state !== stateOf(report.requests)) {
    const more = baseline ? ["--baseline", `${fileOf(build, baseline)}.snapshot`] : [];
    const { findings, changes, fixed, judge, questions, requests } = await withReplay((flags, env) =>
      audit(build, site, [...more, ...flags], env),
    );
    report = { findings: findings.map(cutShort), changes, fixed, judge, questions, requests, state: stateOf(requests) };
    writeText(saved, JSON.stringify(report));
  }
  reports.set(saved, { judge: report.judge, requests: report.requests });
  return report;
}

const cutShort = (finding) => ({ ...finding, evidence: finding.evidence.slice(0, 2000) });

export const findingsOf = async (build, site) => (await reportOf(build, site)).findings;

async function audit(build, site, more, env) {
  const folder = layOut(site);
  mkdirSync(path.dirname(fileOf(build, site)), { recursive: true });
  const flags = [
    "--site-url",
    site.siteUrl,
    "--repo",
    layOutRepo(site),
    "--format",
    "json",
    "--fail-on",
    "never",
    ...more,
  ];
  const args = [path.resolve(build, "cli.js"), "audit", folder, ...flags];
  const { stdout } = await limit(() => promisify(execFile)(process.execPath, args, { env, maxBuffer: 2 ** 30 })).catch(
    ({ stderr }) => Promise.reject(new UserError(`${build} could not audit ${site.name}: ${stderr.trim()}`)),
  );
  return JSON.parse(stdout);
}
