import { messageOf } from "../errors.ts";
import type { Services } from "./jobs.ts";

/** Queues each scheduled audit that is due. However many runs were missed, there is one. */
export async function queueDue({ repos, queue }: Services): Promise<void> {
  const now = new Date();
  for (const row of await repos.due(now)) {
    // The job is named for its time, so replicas, or a crash between these two steps, cannot double it.
    await queue.add(`schedule ${row.nextRunAt?.toISOString()}`, {
      repoId: row.id,
      kind: "audit",
      trigger: { kind: "review" },
    });
    await repos.advance(row, now);
  }
}

/** Catches up with repositories that were installed, configured or removed while the app was down, since GitHub does not deliver again. */
export async function findInstallations({ probot, repos, queue }: Services): Promise<void> {
  const app = await probot.auth();
  const listed = new Set<number>();
  for (const { id, suspended_at } of await app.paginate(app.rest.apps.listInstallations, { per_page: 100 })) {
    if (suspended_at) continue;
    try {
      const github = await probot.auth(id);
      for (const repo of await github.paginate(github.rest.apps.listReposAccessibleToInstallation, { per_page: 100 })) {
        listed.add(Number(repo.id));
        if (repo.archived || (await repos.get(Number(repo.id)))?.schedule) continue;
        await repos.add(id, [repo]);
        await queue.add(`found ${Date.now()}`, { repoId: Number(repo.id), kind: "sync" });
      }
    } catch (error) {
      probot.log.warn(
        { installation: id, error: messageOf(error) },
        "An installation's repositories could not be listed",
      );
    }
  }
  // Nothing else would ask after one that has no schedule. Its job deletes it only if GitHub no longer has it.
  for (const { id } of await repos.paused())
    if (!listed.has(id)) await queue.add(`unlisted ${Date.now()}`, { repoId: id, kind: "sync" });
}
