import type { Services } from "./jobs.ts";
import type { Job } from "./queue.ts";

type Repository = { id: number; full_name: string };
type Task = Job extends infer Each ? (Each extends Job ? Omit<Each, "repoId"> : never) : never;

const CONFIG = /^\.github\/llmo\.ya?ml$/;
/** A push's payload lists no more commits than this. */
const MOST_COMMITS_LISTED = 20;

/** Each handler only stores its job. GitHub allows ten seconds, and never delivers again by itself. */
export function listenToWebhooks({ probot, repos, queue }: Services): void {
  async function store(
    delivery: string,
    installation: { id: number } | undefined,
    repositories: Repository[],
    task: Task,
  ): Promise<void> {
    if (!installation) return;
    await repos.add(installation.id, repositories);
    await Promise.all(repositories.map(({ id }) => queue.add(`delivery ${delivery}`, { ...task, repoId: id })));
  }
  const SYNC = { kind: "sync" } as const;

  probot.on("installation.created", ({ id, payload }) =>
    store(id, payload.installation, payload.repositories ?? [], SYNC),
  );
  probot.on("installation.unsuspend", async ({ id, payload: { installation } }) =>
    store(id, installation, await repos.of(installation.id), SYNC),
  );
  probot.on("installation_repositories.added", ({ id, payload }) =>
    store(id, payload.installation, payload.repositories_added, SYNC),
  );
  probot.on(["repository.unarchived", "repository.renamed", "repository.transferred"], ({ id, payload }) =>
    store(id, payload.installation, [payload.repository], SYNC),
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
    const mayTouchConfig =
      forced ||
      commits.length === 0 ||
      commits.length >= MOST_COMMITS_LISTED ||
      files.some((file) => CONFIG.test(file));
    if (ref === `refs/heads/${repository.default_branch}` && mayTouchConfig)
      await store(id, installation, [repository], SYNC);
  });

  // A release sends both events, and a promoted pre-release only the second.
  probot.on(["release.published", "release.released"], async ({ payload: { release, repository, installation } }) => {
    if (!release.prerelease)
      await store(`${release.id} ${release.tag_name}`, installation, [repository], {
        kind: "release",
        tag: release.tag_name,
      });
  });

  probot.on(
    "deployment_status",
    async ({ id, payload: { deployment, deployment_status: status, repository, installation } }) => {
      const isProduction =
        deployment.production_environment || /^(?:prod(?:uction)?\b|github-pages$)/i.test(deployment.environment);
      if (status.state !== "success" || !isProduction || !installation) return;
      await repos.add(installation.id, [repository]);
      await repos.deployed(repository.id, deployment.id, deployment.sha);
      await queue.add(`delivery ${id}`, { repoId: repository.id, kind: "deployment", deploymentId: deployment.id });
    },
  );

  probot.on("issue_comment.created", async ({ id, payload: { comment, repository, installation } }) => {
    if (!/^\/llmo audit\s*$/im.test(comment.body) || !comment.user || comment.user.type === "Bot") return;
    await store(id, installation, [repository], { kind: "comment", login: comment.user.login, commentId: comment.id });
  });
}
