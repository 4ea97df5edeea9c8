import { messageOf } from "../errors.ts";
import type { Services } from "./jobs.ts";
import { spacedRun } from "./schedule.ts";
import { areChosen } from "./webhooks.ts";

/** Queues each scheduled audit that is due. However many runs were missed, there is one. */
export async function queueDue({ repos, queue, settings }: Services): Promise<void> {
  const now = new Date();
  for (const row of await repos.due(now)) {
    // The job is named for its time, so replicas, or a crash between these two steps, cannot double it.
    await queue.add(`schedule ${row.nextRunAt?.toISOString()}`, {
      repoId: row.id,
      kind: "audit",
      trigger: { kind: "review" },
    });
    if (row.schedule)
      await repos.advance(
        row,
        spacedRun(row.schedule, row.id, row.nextRunAt ?? now, now, settings.leastIntervalMinutes),
      );
  }
}

/** Catches up with repositories that were installed, configured, released or removed while the app was down, since GitHub does not deliver again. */
export async function findInstallations({ probot, repos, queue }: Services): Promise<void> {
  const app = await probot.auth();
  const listed = new Set<number>();
  for (const { id, suspended_at, repository_selection } of await app.paginate(app.rest.apps.listInstallations, {
    per_page: 100,
  })) {
    if (suspended_at) continue;
    try {
      const github = await probot.auth(id);
      const found = await github.paginate(github.rest.apps.listReposAccessibleToInstallation, { per_page: 100 });
      for (const repo of found) {
        const repoId = Number(repo.id);
        listed.add(repoId);
        if (repo.archived) continue;
        const row = await repos.get(repoId);
        await repos.add(id, [repo]);
        const welcome = !row && areChosen(repository_selection, found);
        await queue.add(
          `found ${Date.now()}`,
          row?.schedule ? { repoId, kind: "recover" } : { repoId, kind: "sync", welcome },
        );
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
