import * as core from "@actions/core";
import { context } from "@actions/github";
import { messageOf } from "../errors.ts";
import { patchOf } from "../fix/patch.ts";
import { checkRunOf } from "../github/check-run.ts";
import { createClient } from "../github/client.ts";
import type { Commit } from "../github/preview/signals.ts";
import { printable } from "../report/digest.ts";
import { escapeProse } from "../report/escape.ts";
import { render } from "../report/formats.ts";
import { clip } from "../wording.ts";
import { type Audited, auditOccasion } from "./audit.ts";
import { input, isOn, readInputs } from "./inputs.ts";
import { monitorProduction } from "./monitor.ts";
import { occasionOf } from "./occasion.ts";
import { publish, setOutputs, suggest } from "./publish.ts";

/** Returns the exit code: 0 passed, 1 findings, 2 could not audit. */
export async function run(): Promise<number> {
  const github = createClient(input("token") ?? "", context.apiUrl);
  let commit: Commit = { repo: context.repo, sha: context.sha, pullRequest: undefined };
  const say = (conclusion: "neutral" | "failure", title: string, text: string) =>
    publish(github, commit, {
      conclusion,
      title,
      summary: `${escapeProse(clip(text, 4000))}\n`,
      annotations: [],
    });
  try {
    const occasion = await occasionOf(github, context.repo, context);
    commit = occasion;
    const inputs = readInputs();
    const outcome = isOn("monitor")
      ? { report: await monitorProduction(github, occasion, inputs) }
      : await auditOccasion(github, occasion, inputs, context.sha);
    if ("nothing" in outcome) {
      core.info(`Nothing to audit: ${printable(outcome.nothing)}.`);
      if (outcome.silent) core.setOutput("conclusion", "neutral");
      else await say("neutral", outcome.title ?? "Nothing was deployed", `${outcome.nothing}.`);
      return 0;
    }
    const { report, changes, edits = [] }: Audited = outcome;
    const patch = patchOf(edits);
    const { owner, repo } = commit.repo;
    const files = `${context.serverUrl}/${owner}/${repo}/blob/${commit.sha}/`;
    core.info(render(report, "text"));
    setOutputs(report, patch);
    await publish(github, commit, checkRunOf(report, { files, patch: patch.toString(), changed: changes?.files }));
    await suggest(github, commit, edits, changes);
    return report.conclusion === "failure" ? 1 : 0;
  } catch (error) {
    core.error(printable(messageOf(error)));
    await say("failure", "Could not audit", messageOf(error));
    return 2;
  }
}
