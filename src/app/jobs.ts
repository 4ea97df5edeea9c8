import type { Probot } from "probot";
import { DEFAULT_DELAY, secondsOf } from "../audit/monitor-settings.ts";
import { messageOf, UnreachableError } from "../errors.ts";
import { retryAfterOf, statusOf } from "../github/client.ts";
import { monitorSite, type Result, refreshDashboard, tellProblem } from "../github/monitor/monitor.ts";
import { loadState } from "../github/monitor/state.ts";
import type { Auditor } from "./auditor.ts";
import { ANSWERS, answer, answerTo, mayCommand } from "./commands.ts";
import type { Database } from "./database.ts";
import type { Metrics, Outcome } from "./metrics.ts";
import { causeOfRelease, type Job, type Queue } from "./queue.ts";
import { unauditedRelease } from "./releases.ts";
import type { Repos } from "./repos.ts";
import type { Settings } from "./settings.ts";
import { auditWithSource } from "./source.ts";
import { openRepo, type Subject } from "./subject.ts";

export interface Services {
  settings: Settings;
  probot: Probot;
  database: Database;
  repos: Repos;
  queue: Queue;
  auditor: Auditor;
  metrics: Metrics;
}

/** Seconds to wait before each new try at a site that is down. */
const OUTAGE_RETRIES = [60, 600, 3600, 21_600];
/** A burst of deployments is one audit. */
const DEBOUNCE = { least: 3, most: 120 };

/** Does one job, with its repository to itself. */
export async function runJob(services: Services, job: Job, jobId: string): Promise<void> {
  const { database, repos, queue, probot } = services;
  let log = probot.log.child({ repoId: job.repoId, job: job.kind, jobId });
  try {
    const ran = await database.exclusively(job.repoId, async () => {
      const row = await repos.get(job.repoId);
      if (!row || ("deploymentId" in job && job.deploymentId !== row.deploymentId)) return;
      log = log.child({ repo: row.fullName });
      const subject = await openRepo(services, row, log);
      if (!subject) return;
      if (job.kind === "comment") await obey(services, subject, job, jobId);
      else await work(services, subject, job, jobId);
    });
    if (!ran) await queue.add(`busy ${jobId}`, job, 2);
  } catch (error) {
    const wait = retryAfterOf(error);
    if (wait) {
      log.warn({ seconds: Math.ceil(wait) }, "Waiting for GitHub's rate limit");
      return queue.add(`limited ${jobId}`, job, wait);
    }
    log.error({ error: messageOf(error), status: statusOf(error) }, "The job failed, and will be tried again");
    // The queue stores what is thrown, and GitHub's errors carry whole requests.
    throw new Error(messageOf(error));
  }
}

type AuditJob = Job & { kind: "audit" };

const reviewOf = (repoId: number): AuditJob => ({ repoId, kind: "audit", trigger: { kind: "review" } });

/** Answers a `/llmo` comment by someone with write access, whatever comes of it. */
async function obey(
  services: Services,
  subject: Subject,
  job: Job & { kind: "comment" },
  jobId: string,
): Promise<void> {
  const { watch, log } = subject;
  const { login, commentId, issue, command = "audit" } = job;
  if (!(await mayCommand(watch, login))) return;
  const reply = async (text: string) => {
    if (issue && !(await answer(watch, issue, commentId, text))) log.warn({ issue }, "Could not answer a comment");
  };
  if (command !== "audit") return reply(ANSWERS.usage);
  await watch.github.rest.reactions
    .createForIssueComment({ ...watch.repo, comment_id: commentId, content: "eyes" })
    .catch(() => undefined);
  const result = await work(services, subject, reviewOf(job.repoId), jobId).catch(async (error: unknown) => {
    if (!retryAfterOf(error)) await reply(ANSWERS.fault).catch(() => undefined);
    throw error;
  });
  await reply(result ? answerTo(result) : ANSWERS.noSite);
}

/** Gives a result when it audited, or could not. */
async function work(services: Services, subject: Subject, job: Job, jobId: string): Promise<Result | undefined> {
  const { repos } = services;
  const { row, watch, config, problem, log, now } = subject;
  const siteUrl = config["site-url"];
  if (problem) {
    log.warn({ problem: problem.message }, "The config could not be read");
    await tellProblem(watch, problem);
    return { problem };
  }
  if (!siteUrl) {
    await repos.pause("id", row.id);
    const isWelcome = job.kind === "sync" && job.welcome;
    const dashboard = config.monitor.dashboard && (isWelcome || undefined);
    await refreshDashboard({ ...watch, settings: { ...watch.settings, dashboard } });
    return undefined;
  }
  const due = await plan(services, subject, job, jobId);
  const result = due && (await audit(services, subject, siteUrl, await withRelease(repos, subject, due), jobId));
  await repos.configure(row.id, siteUrl, config.monitor.schedule, now);
  return result;
}

/** Queues the audits that must wait, and gives the one that is to be done now. */
async function plan(
  { queue, repos }: Services,
  subject: Subject,
  job: Job,
  jobId: string,
): Promise<AuditJob | undefined> {
  const { row, watch, config, configDigest, now } = subject;
  const { repoId } = job;
  const delay = delayOf(subject);
  const review = reviewOf(repoId);
  const isNewSite = config["site-url"] !== row.siteUrl;
  const isUnaudited = row.configDigest !== configDigest;
  switch (job.kind) {
    case "sync": {
      const state = await loadState(watch.store);
      if (!state?.snapshot || state.told || isNewSite || !row.schedule || job.push === "alone") return review;
      // The rest of the push may be on its way to production, and the config may already describe it.
      if (job.push && isUnaudited) await queue.add(`after ${jobId}`, { repoId, kind: "config", configDigest }, delay);
      break;
    }
    case "config":
      // A later push has a job of its own, and another audit may have come first.
      return job.configDigest === configDigest && isUnaudited ? review : undefined;
    case "recover": {
      const missed = await unauditedRelease(repos, subject);
      if (missed) {
        const { tag_name: tag, publishedAt } = missed;
        await queue.add(causeOfRelease(missed), { repoId, kind: "release", tag, publishedAt });
      } else if (isNewSite || (isUnaudited && row.configDigest !== null)) return review;
      break;
    }
    case "dashboard":
      await refreshDashboard(watch);
      break;
    case "tick":
      if (await mayCommand(watch, job.login)) return review;
      await refreshDashboard(watch);
      break;
    case "release":
      await queue.add(
        `after ${jobId}`,
        { repoId, kind: "audit", trigger: { kind: "release", tag: job.tag } },
        waitAfter(job.publishedAt ?? now.getTime(), subject),
      );
      break;
    case "deployment":
      await queue.add(
        `after ${jobId}`,
        { repoId, kind: "audit", trigger: { kind: "deployment" }, deploymentId: job.deploymentId },
        Math.max(DEBOUNCE.least, Math.min(delay, DEBOUNCE.most)),
      );
      break;
    case "audit":
      return job;
  }
  return undefined;
}

/** After downtime a review may come before a missed release's audit, and must not put its drift down to the release before. */
async function withRelease(repos: Repos, subject: Subject, job: AuditJob): Promise<AuditJob> {
  const missed = job.trigger.kind === "review" && subject.row.schedule && (await unauditedRelease(repos, subject));
  return missed && waitAfter(missed.publishedAt, subject) === 0
    ? { ...job, trigger: { kind: "review", tag: missed.tag_name } }
    : job;
}

function delayOf({ config }: Subject): number {
  return secondsOf(config.monitor["release-delay"] ?? DEFAULT_DELAY);
}

/** The seconds that are left of a release's delay. */
function waitAfter(publishedAt: number, subject: Subject): number {
  return Math.max(0, delayOf(subject) - Math.max(0, subject.now.getTime() - publishedAt) / 1000);
}

function outcomeOf(result: Result): Outcome {
  if ("problem" in result) return result.problem instanceof UnreachableError ? "unreachable" : "problem";
  return result.report.findings.some(({ severity }) => severity !== "P2") ? "findings" : "clean";
}

async function audit(
  { auditor, queue, repos, metrics }: Services,
  { row, log, watch, config, configDigest, branch }: Subject,
  target: string,
  job: AuditJob,
  jobId: string,
): Promise<Result> {
  const { trigger, outages = 0 } = job;
  const started = Date.now();
  const result = await monitorSite(watch, trigger, (baseline) =>
    auditWithSource({ ...watch, config, branch, release: trigger.tag, deployed: row.deployedSha }, (repo) =>
      auditor.audit({ target, config, baseline, repo }),
    ),
  ).catch((error: unknown) => {
    metrics.audited("error", (Date.now() - started) / 1000);
    throw error;
  });
  await repos.auditedWith(row.id, configDigest);
  const fields = { trigger: trigger.kind, tag: trigger.tag, ms: Date.now() - started };
  metrics.audited(outcomeOf(result), fields.ms / 1000);
  if ("report" in result) {
    const { report, filed } = result;
    log.info({ ...fields, pages: report.pages, findings: report.findings.length, filed }, "Audited");
    return result;
  }
  log.warn({ ...fields, problem: result.problem.message }, "Could not audit");
  const wait = result.problem instanceof UnreachableError ? OUTAGE_RETRIES[outages] : undefined;
  if (wait) await queue.add(`again ${jobId}`, { ...job, outages: outages + 1 }, wait);
  return result;
}
