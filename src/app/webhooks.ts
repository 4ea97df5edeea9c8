import { messageOf } from "../errors.ts";
import { isTickedDashboard } from "../github/monitor/dashboard.ts";
import { DASHBOARD, keyIn } from "../github/monitor/tracker.ts";
import { listOf } from "../wording.ts";
import { commandIn } from "./commands.ts";
import { HeldWrites } from "./held.ts";
import type { Services } from "./jobs.ts";
import { causeOfRelease, type Job, type Push } from "./queue.ts";

type Repository = { id: number; full_name: string };
type Task = Job extends infer Each ? (Each extends Job ? Omit<Each, "repoId"> : never) : never;

const CONFIG = /^\.github\/llmo\.ya?ml$/;
/** A push's payload lists no more commits than this. */
const MOST_COMMITS_LISTED = 20;
const MOST_CHOSEN = 5;

/** Whether someone picked these repositories one by one, and so expects to hear from the app in each. */
export function areChosen(selection: string | undefined, repositories: unknown[]): boolean {
  return selection === "selected" && repositories.length <= MOST_CHOSEN;
}

function bearingOf(files: string[], isListed: boolean): Push | undefined {
  if (!files.some((file) => CONFIG.test(file))) return isListed ? undefined : "among";
  return isListed && files.every((file) => CONFIG.test(file)) ? "alone" : "among";
}

/** Each handler only stores its job. GitHub allows ten seconds, and never delivers again by itself. */
export function listenToWebhooks({ probot, repos, queue }: Services): void {
  const held = new HeldWrites();
  async function store(
    cause: string,
    installation: { id: number } | undefined,
    repositories: Repository[],
    task: Task,
    alsoWrite?: () => Promise<void>,
  ): Promise<void> {
    if (!installation) return;
    const write = async () => {
      await repos.add(installation.id, repositories);
      await alsoWrite?.();
      await Promise.all(repositories.map(({ id }) => queue.add(cause, { ...task, repoId: id })));
    };
    await write().catch((error: unknown) => {
      held.hold(write);
      const names = listOf(repositories.map(({ full_name }) => full_name));
      // GitHub must still see it fail, since what is held does not outlive the process.
      throw new Error(`A webhook for ${names} is held until the database takes it: ${messageOf(error)}`);
    });
  }
  const delivery = (id: string) => `delivery ${id}`;
  const SYNC = { kind: "sync" } as const;

  probot.on("installation.created", ({ id, payload: { installation, repositories = [] } }) =>
    store(delivery(id), installation, repositories, {
      ...SYNC,
      welcome: areChosen(installation.repository_selection, repositories),
    }),
  );
  probot.on("installation.unsuspend", async ({ id, payload: { installation } }) =>
    store(delivery(id), installation, await repos.of(installation.id), SYNC),
  );
  probot.on("installation_repositories.added", ({ id, payload }) =>
    store(delivery(id), payload.installation, payload.repositories_added, {
      ...SYNC,
      welcome: areChosen(payload.repository_selection, payload.repositories_added),
    }),
  );
  probot.on(["repository.unarchived", "repository.renamed", "repository.transferred"], ({ id, payload }) =>
    store(delivery(id), payload.installation, [payload.repository], SYNC),
  );

  probot.on("installation.deleted", ({ payload }) => repos.remove("installation_id", payload.installation.id));
  probot.on("installation.suspend", ({ payload }) => repos.pause("installation_id", payload.installation.id));
  probot.on("installation_repositories.removed", async ({ payload }) => {
    for (const { id } of payload.repositories_removed) if (id) await repos.remove("id", id);
  });
  probot.on("repository.deleted", ({ payload }) => repos.remove("id", payload.repository.id));
  probot.on("repository.archived", ({ payload }) => repos.pause("id", payload.repository.id));

  probot.on("push", async ({ id, payload: { ref, commits, forced, repository, installation } }) => {
    const files = commits.flatMap(({ added = [], modified = [], removed = [] }) => [...added, ...modified, ...removed]);
    const push = bearingOf(files, !forced && commits.length > 0 && commits.length < MOST_COMMITS_LISTED);
    if (ref === `refs/heads/${repository.default_branch}` && push)
      await store(delivery(id), installation, [repository], { ...SYNC, push });
  });

  // A release sends both events, and a promoted pre-release only the second.
  probot.on(["release.published", "release.released"], async ({ payload: { release, repository, installation } }) => {
    if (!release.prerelease)
      await store(causeOfRelease(release), installation, [repository], {
        kind: "release",
        tag: release.tag_name,
      });
  });

  probot.on(
    "deployment_status",
    async ({ id, payload: { deployment, deployment_status: status, repository, installation } }) => {
      const isProduction =
        deployment.production_environment || /^(?:prod(?:uction)?\b|github-pages$)/i.test(deployment.environment);
      if (status.state === "success" && isProduction)
        await store(delivery(id), installation, [repository], { kind: "deployment", deploymentId: deployment.id }, () =>
          repos.deployed(repository.id, deployment.id, deployment.sha),
        );
    },
  );

  probot.on("issue_comment.created", async ({ id, payload: { comment, issue, repository, installation } }) => {
    const command = commandIn(comment.body);
    if (command === undefined || !comment.user || comment.user.type === "Bot") return;
    await store(delivery(id), installation, [repository], {
      kind: "comment",
      login: comment.user.login,
      commentId: comment.id,
      issue: issue?.number,
      command,
    });
  });

  probot.on("issues.edited", async ({ id, payload: { issue, changes, sender, repository, installation } }) => {
    const isTicked = isTickedDashboard(issue.body) && changes.body && !isTickedDashboard(changes.body.from);
    if (isTicked && sender.type !== "Bot")
      await store(delivery(id), installation, [repository], { kind: "tick", login: sender.login });
  });

  // The dashboard lists the open issues, and is itself turned on again by being reopened.
  probot.on(["issues.closed", "issues.reopened"], async ({ id, payload }) => {
    const { action, issue, sender, repository, installation } = payload;
    const key = keyIn(issue.body);
    const isTurnedOff = key === DASHBOARD && action === "closed";
    if (key && !isTurnedOff && issue.user?.type === "Bot" && sender.type !== "Bot")
      await store(delivery(id), installation, [repository], { kind: "dashboard" });
  });
}
