import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as core from "@actions/core";
import { context } from "@actions/github";
import { runAudit } from "../audit/audit.ts";
import { readConfig } from "../audit/config.ts";
import type { Report } from "../audit/report.ts";
import { messageOf, UserError } from "../errors.ts";
import { type CheckRun, checkRunOf, postCheckRun } from "../github/check-run.ts";
import { createClient, statusOf } from "../github/client.ts";
import { printable, tally } from "../report/digest.ts";
import { escapeProse } from "../report/escape.ts";
import { render } from "../report/formats.ts";
import { checkout } from "../site/repo.ts";
import { input, readInputs } from "./inputs.ts";

export async function run(): Promise<number> {
  let report: Report;
  try {
    report = await audit();
  } catch (error) {
    const message = printable(messageOf(error));
    core.error(message);
    core.setOutput("conclusion", "failure");
    await publish({ conclusion: "failure", title: "Could not audit", summary: escapeProse(message), annotations: [] });
    return 2;
  }
  core.info(render(report, "text"));
  setOutputs(report);
  await publish(checkRunOf(report));
  return report.conclusion === "failure" ? 1 : 0;
}

async function audit(): Promise<Report> {
  const inputs = readInputs();
  const target = inputs.url ?? inputs.directory;
  if (!target) throw new UserError("Set the input url or directory.");
  const environment = inputs.environment ?? (inputs.url && context.payload.pull_request ? "preview" : undefined);
  return (
    await runAudit({ ...inputs, target, environment, config: readConfig(inputs.config, "."), repo: checkout(".") })
  ).report;
}

function setOutputs(report: Report): void {
  const file = path.join(mkdtempSync(path.join(process.env.RUNNER_TEMP ?? tmpdir(), "llmo-")), "report.json");
  writeFileSync(file, render(report, "json"));
  const { P0, P1, P2 } = tally(report.findings);
  const outputs = {
    conclusion: report.conclusion,
    score: report.score.total,
    p0: P0,
    p1: P1,
    p2: P2,
    url: report.target,
    "report-json": file,
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

async function publish(check: CheckRun): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(check.summary).write();
  const sha: string = context.payload.pull_request?.head.sha ?? context.sha;
  try {
    await postCheckRun(
      createClient(input("token") ?? "", context.apiUrl),
      context.repo,
      sha,
      input("check-name") ?? "llmo",
      check,
    );
  } catch (error) {
    const cure = statusOf(error) === 403 ? " Give the job the permission checks: write." : "";
    core.warning(`The check run could not be posted: ${messageOf(error)}.${cure} The job summary has the report.`);
  }
}
