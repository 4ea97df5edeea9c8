import { setTimeout as sleep } from "node:timers/promises";
import * as core from "@actions/core";
import { runAudit } from "../audit/audit.ts";
import { NO_CONFIG } from "../audit/config.ts";
import { secondsOf } from "../audit/monitor-settings.ts";
import type { Report } from "../audit/report.ts";
import { messageOf, UserError } from "../errors.ts";
import { type GitHub, statusOf } from "../github/client.ts";
import type { Outlook } from "../github/monitor/dashboard.ts";
import { monitorSite, tellProblem, type Watch } from "../github/monitor/monitor.ts";
import { refStore } from "../github/monitor/ref-store.ts";
import type { Inputs } from "./inputs.ts";
import type { Occasion } from "./occasion.ts";
import { workspaceOf } from "./workspace.ts";

/** Runs are months apart, so the second failure is late enough. */
const PATIENCE = 2;

/** Audits production and keeps the drift issues, as the app does. */
export async function monitorProduction(github: GitHub, occasion: Occasion, inputs: Inputs): Promise<Report> {
  if (occasion.pullRequest !== undefined)
    throw new UserError("monitor: true is for production. Run it on release, schedule or workflow_dispatch.");
  try {
    return await monitor(github, occasion, inputs);
  } catch (error) {
    throw statusOf(error) === 403 && !/rate limit/i.test(messageOf(error))
      ? new UserError("The token may not keep issues and snapshots. Give the job issues: write and contents: write.")
      : error;
  }
}

/** Nothing is running to see a ticked box, so the dashboard links to the workflow's own button. */
function outlookOf(web: string): Outlook {
  const file = /\/\.github\/workflows\/([^@]+)@/.exec(process.env.GITHUB_WORKFLOW_REF ?? "")?.[1];
  const page = `${web}/actions${file ? `/workflows/${encodeURIComponent(file)}` : ""}`;
  return {
    next: "When the workflow next runs",
    request: `Choose "Run workflow" on [the workflow's page](<${page}>). That button needs the \`workflow_dispatch\` trigger.`,
  };
}

async function monitor(github: GitHub, { repo: ref, sha, tag }: Occasion, inputs: Inputs): Promise<Report> {
  const web = `${process.env.GITHUB_SERVER_URL || "https://github.com"}/${ref.owner}/${ref.repo}`;
  const watchWith = (settings: Watch["settings"]): Watch => ({
    github,
    repo: ref,
    web,
    outlook: outlookOf(web),
    store: refStore(github, ref),
    settings,
    patience: PATIENCE,
  });
  const { config, repo } = await workspaceOf(github, ref, sha, inputs.config).catch(async (error: unknown) => {
    if (error instanceof UserError) await tellProblem(watchWith({ ...NO_CONFIG.monitor, dashboard: undefined }), error);
    throw error;
  });
  const target = inputs.url ?? inputs.siteUrl ?? config["site-url"];
  if (!target) throw new UserError("monitor: true needs site-url, as an input or in the config.");
  // Waiting costs runner minutes, so here there is no delay unless one is asked for.
  if (tag) await sleep(secondsOf(config.monitor["release-delay"] ?? "0") * 1000);

  const result = await monitorSite(
    watchWith(config.monitor),
    { kind: tag ? "release" : "review", tag },
    async (baseline) => {
      const { report, snapshot } = await runAudit({
        ...inputs,
        target,
        config,
        repo,
        baseline,
        environment: "production",
        failOn: inputs.failOn ?? "never",
      });
      return { report, snapshot: snapshot(), source: { commit: sha, repo } };
    },
  );
  if ("problem" in result) throw result.problem;
  if (!result.filed)
    core.warning("This repository has its issues turned off, so the report is only in the job summary.");
  return result.report;
}
