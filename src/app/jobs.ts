import type { Probot } from "probot";
import { NO_CONFIG, readRepoConfig } from "../audit/config.ts";
import type { Config } from "../audit/config-schema.ts";
import { DEFAULT_DELAY, secondsOf } from "../audit/monitor-settings.ts";
import { messageOf, UnreachableError, UserError } from "../errors.ts";
import { type GitHub, retryAfterOf, statusOf } from "../github/client.ts";
import { monitorSite, tellProblem, type Watch } from "../github/monitor/monitor.ts";
import { parseState } from "../github/monitor/state.ts";
import { remoteRepo, unlessMissing } from "../github/repo.ts";
import type { Auditor } from "./auditor.ts";
import type { Database } from "./database.ts";
import type { Job, Queue } from "./queue.ts";
import type { RepoRow, Repos } from "./repos.ts";
import { auditWithSource } from "./source.ts";

export interface Services {
  probot: Probot;
  database: Database;
  repos: Repos;
  queue: Queue;
  auditor: Auditor;
}

/** Seconds to wait before each new try at a site that is down. The repository is told at the third failure. */
const OUTAGE_RETRIES = [60, 600, 3600, 21_600];
const PATIENCE = 3;
/** A burst of deployments is one audit. */
const DEBOUNCE = { least: 3, most: 120 };

/** Does one job, with its repository to itself. */
export async function runJob(services: Services, job: Job, jobId: string): Promise<void> {
  const { database, repos, queue, probot } = services;
  const log = probot.log.child({ repoId: job.repoId, job: job.kind, jobId });
  try {
    const ran = await database.exclusively(job.repoId, async () => {
      const row = await repos.get(job.repoId);
      const isSuperseded = "deploymentId" in job && job.deploymentId !== row?.deploymentId;
      const subject = row && !isSuperseded ? await openRepo(services, row) : undefined;
      if (subject) await work(services, subject, job, jobId);
    });
    if (!ran) await queue.add(`busy ${jobId}`, job, 2);
  } catch (error) {
    const wait = retryAfterOf(error);
    if (wait) return queue.add(`limited ${jobId}`, job, wait);
    log.error({ error: messageOf(error), status: statusOf(error) }, "The job failed, and will be tried again");
    // The queue stores what is thrown, and GitHub's errors carry whole requests.
    throw new Error(messageOf(error));
  }
}

interface Subject {
  row: RepoRow;
  watch: Watch;
  config: Config;
  siteUrl: string;
  branch: string;
}

/** Reads a repository's config. Undefined when there is nothing to audit, in which case it has been dealt with. */
async function openRepo({ probot, repos }: Services, row: RepoRow): Promise<Subject | undefined> {
  const github = (await probot.auth(row.installationId)) as unknown as GitHub;
  const [owner = "", name = ""] = row.fullName.split("/");
  const repo = { owner, repo: name };
  const found = await unlessMissing(github.rest.repos.get(repo)).catch((error: unknown) =>
    statusOf(error) === 403 && /suspended/i.test(messageOf(error)) ? "suspended" : Promise.reject(error),
  );
  if (!found || found === "suspended" || found.data.archived) {
    await (found ? repos.pause("id", row.id) : repos.remove("id", row.id));
    return undefined;
  }

  const branch = found.data.default_branch;
  const watchWith = ({ monitor }: Config): Watch => ({
    github,
    repo,
    store: repos.storeOf(row.id),
    settings: monitor,
    patience: PATIENCE,
  });
  try {
    const config = await readRepoConfig(remoteRepo(github, repo, branch));
    const siteUrl = config["site-url"];
    if (siteUrl) return { row, watch: watchWith(config), config, siteUrl, branch };
    await repos.pause("id", row.id);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await tellProblem(watchWith(NO_CONFIG), error);
  }
  return undefined;
}

async function work(services: Services, subject: Subject, job: Job, jobId: string): Promise<void> {
  const { queue, repos } = services;
  const { row, watch, config, siteUrl } = subject;
  const { repoId } = job;
  const delay = secondsOf(config.monitor["release-delay"] ?? DEFAULT_DELAY);
  const review: Job = { repoId, kind: "audit", trigger: { kind: "review" } };
  switch (job.kind) {
    case "sync": {
      const { snapshot, told } = parseState(await watch.store.load());
      if (!snapshot || told || siteUrl !== row.siteUrl) await audit(services, subject, review, jobId);
      break;
    }
    case "release":
      await queue.add(`after ${jobId}`, { repoId, kind: "audit", trigger: { kind: "release", tag: job.tag } }, delay);
      break;
    case "deployment":
      await queue.add(
        `after ${jobId}`,
        { repoId, kind: "audit", trigger: { kind: "deployment" }, deploymentId: job.deploymentId },
        Math.max(DEBOUNCE.least, Math.min(delay, DEBOUNCE.most)),
      );
      break;
    case "comment": {
      const { rest } = watch.github;
      const access = await unlessMissing(
        rest.repos.getCollaboratorPermissionLevel({ ...watch.repo, username: job.login }),
      );
      if (!/^(?:admin|maintain|write)$/.test(access?.data.permission ?? "")) break;
      await rest.reactions
        .createForIssueComment({ ...watch.repo, comment_id: job.commentId, content: "eyes" })
        .catch(() => undefined);
      await audit(services, subject, review, jobId);
      break;
    }
    case "audit":
      await audit(services, subject, job, jobId);
  }
  await repos.configure(row.id, siteUrl, config.monitor.schedule);
}

async function audit(
  { auditor, queue, probot }: Services,
  { row, watch, config, siteUrl, branch }: Subject,
  job: Job & { kind: "audit" },
  jobId: string,
): Promise<void> {
  const { trigger, outages = 0 } = job;
  const started = Date.now();
  const result = await monitorSite(watch, trigger, (baseline) =>
    auditWithSource({ ...watch, config, branch, release: trigger.tag, deployed: row.deployedSha }, (repo) =>
      auditor.audit({ target: siteUrl, config, baseline, repo }),
    ),
  );
  const fields = { repo: row.fullName, trigger: trigger.kind, tag: trigger.tag, ms: Date.now() - started };
  if ("report" in result)
    return probot.log.info(
      { ...fields, pages: result.report.pages, findings: result.report.findings.length, filed: result.filed },
      "Audited",
    );
  probot.log.warn({ ...fields, problem: result.problem.message }, "Could not audit");
  const wait = result.problem instanceof UnreachableError ? OUTAGE_RETRIES[outages] : undefined;
  if (wait) await queue.add(`again ${jobId}`, { ...job, outages: outages + 1 }, wait);
}
