import { sortBy } from "../collections.ts";
import { loadState } from "../github/monitor/state.ts";
import { unlessMissing } from "../github/repo.ts";
import type { Repos } from "./repos.ts";
import type { Subject } from "./subject.ts";

/**
 * The latest release, if it came while the repository was watched and has not been audited.
 * Production no longer shows any before it, so those cannot be audited.
 */
export async function unauditedRelease(repos: Repos, { row, watch }: Subject) {
  const listed = await unlessMissing(watch.github.rest.repos.listReleases({ ...watch.repo, per_page: 30 }));
  const published = (listed?.data ?? []).flatMap(({ id, tag_name, draft, prerelease, published_at }) =>
    draft || prerelease || !published_at ? [] : { id, tag_name, publishedAt: Date.parse(published_at) },
  );
  const latest = sortBy(
    published,
    ({ publishedAt }) => publishedAt,
    ({ id }) => Number(id),
  ).at(-1);
  if (!latest || (await repos.hasSnapshot(row.id, latest.tag_name))) return undefined;
  const since = row.watchedSince?.getTime() ?? Date.parse((await loadState(watch.store))?.last?.day ?? "");
  // GitHub's times are whole seconds.
  return latest.publishedAt + 1000 > since ? latest : undefined;
}
