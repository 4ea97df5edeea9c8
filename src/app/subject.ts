import { createHash } from "node:crypto";
import type { Logger } from "probot";
import { CONFIG_FILES, NO_CONFIG, readRepoConfig } from "../audit/config.ts";
import type { Config } from "../audit/config-schema.ts";
import { messageOf, UserError } from "../errors.ts";
import { type GitHub, statusOf } from "../github/client.ts";
import type { Watch } from "../github/monitor/monitor.ts";
import { remoteRepo, unlessMissing } from "../github/repo.ts";
import type { Services } from "./jobs.ts";
import type { RepoRow } from "./repos.ts";
import { outlookOf } from "./schedule.ts";

/** A repository as one job finds it. */
export interface Subject {
  row: RepoRow;
  log: Logger;
  now: Date;
  watch: Watch;
  branch: string;
  config: Config;
  configDigest: string;
  /** Why the config could not be read, in which case it is empty. */
  problem: UserError | undefined;
}

/** The repository is told of a site that is down at the third failure. */
const PATIENCE = 3;

/** Undefined for a repository that is gone, archived or suspended, in which case it has been dealt with. */
export async function openRepo(services: Services, row: RepoRow, log: Logger): Promise<Subject | undefined> {
  const { repos, settings } = services;
  const now = new Date();
  const github = await clientFor(services, row, log);
  const [owner = "", name = ""] = row.fullName.split("/");
  const repo = { owner, repo: name };
  const found = await unlessMissing(github.rest.repos.get(repo)).catch((error: unknown) =>
    statusOf(error) === 403 && /suspended/i.test(messageOf(error)) ? "suspended" : Promise.reject(error),
  );
  if (!found || found === "suspended" || found.data.archived) {
    await (found ? repos.pause("id", row.id) : repos.remove("id", row.id));
    log.info(found ? "Paused, since it is archived or the app is suspended" : "Removed, since GitHub no longer has it");
    return undefined;
  }

  const branch = found.data.default_branch;
  const remote = remoteRepo(github, repo, branch);
  let config = NO_CONFIG;
  let text: string | undefined;
  let problem: UserError | undefined;
  try {
    text = (await remote.read(CONFIG_FILES[0])) ?? (await remote.read(CONFIG_FILES[1]));
    config = await readRepoConfig(remote);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    problem = error;
  }
  const outlook = outlookOf(row, config.monitor.schedule, now, settings.leastIntervalMinutes);
  const watch: Watch = {
    github,
    repo,
    web: found.data.html_url || `https://github.com/${row.fullName}`,
    store: repos.storeOf(row.id),
    settings: { ...config.monitor, dashboard: problem ? undefined : config.monitor.dashboard },
    outlook: problem ? { ...outlook, next: "When the config is mended" } : config["site-url"] ? outlook : undefined,
    patience: PATIENCE,
  };
  const configDigest = createHash("sha256")
    .update(text ?? "")
    .digest("hex");
  return { row, log, now, watch, branch, config, configDigest, problem };
}

/** Each call of `auth` makes a client, so this one's log and hooks are the job's own. */
async function clientFor({ probot, metrics }: Services, { installationId }: RepoRow, log: Logger): Promise<GitHub> {
  const client = Object.assign(await probot.auth(installationId), { log });
  client.hook.after("request", ({ headers }) => metrics.answered(installationId, headers));
  client.hook.error("request", (error) => {
    metrics.answered(installationId, "response" in error ? error.response?.headers : undefined);
    throw error;
  });
  return client as unknown as GitHub;
}
