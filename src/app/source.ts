import { isDeepStrictEqual } from "node:util";
import { filesNamedBy } from "../audit/config.ts";
import type { Config } from "../audit/config-schema.ts";
import { UserError } from "../errors.ts";
import { statusOf } from "../github/client.ts";
import type { Audited, Watch } from "../github/monitor/monitor.ts";
import { remoteRepo, unlessMissing } from "../github/repo.ts";
import type { Repo } from "../site/repo.ts";
import type { Source } from "./auditor.ts";

/** What is known of the commit that production was built from. */
interface Production extends Pick<Watch, "github" | "repo"> {
  config: Config;
  branch: string;
  release: string | undefined;
  deployed: string | null;
}

const MOST_NAMED_FILES = 30;

/**
 * Audits production against its own source. With no release or deployment to say which commit that is, the default
 * branch may be ahead of it, so a site that contradicts the branch is also tried against the latest release.
 */
export async function auditWithSource(
  production: Production,
  audit: (source: Source) => Promise<Audited>,
): Promise<Audited> {
  const { github, repo, branch, release, deployed } = production;
  const open = async (ref: string) => {
    const remote = remoteRepo(github, repo, ref);
    const source = await sourceIn(remote, production);
    const run = async (): Promise<Audited> => {
      const commit = await commitAt(ref, production);
      return { ...(await audit(source)), source: { commit, repo: remote } };
    };
    return { texts: source.texts, run };
  };
  const source = await open(release ?? deployed ?? branch);
  const first = await source.run();
  const mayBeAhead = !release && !deployed && source.texts.size > 0 && contradictsSource(first);
  const tag = mayBeAhead ? await remoteRepo(github, repo, branch).latestTag() : undefined;
  const released = tag ? await open(tag) : undefined;
  if (!released || isDeepStrictEqual(released.texts, source.texts)) return first;
  // The config may be newer than the release, and name what it lacks.
  const second = await released
    .run()
    .catch((error: unknown) => (error instanceof UserError ? first : Promise.reject(error)));
  return contradictsSource(second) ? first : second;
}

/** Links to a commit hold when its branch moves on. A ref that GitHub cannot resolve stands for itself. */
async function commitAt(ref: string, { github, repo }: Production): Promise<string> {
  if (/^[\da-f]{40}$/.test(ref)) return ref;
  const found = await unlessMissing(github.rest.repos.getCommit({ ...repo, ref, per_page: 1 })).catch(
    (error: unknown) => (statusOf(error) === 422 ? undefined : Promise.reject(error)),
  );
  return found?.data.sha ?? ref;
}

async function sourceIn(remote: Repo, { config, release }: Production): Promise<Source> {
  const named = filesNamedBy(config);
  if (named.length > MOST_NAMED_FILES)
    throw new UserError(`The config reads facts from more than ${MOST_NAMED_FILES} files. Keep them in fewer.`);
  const texts = new Map<string, string>();
  for (const path of named) {
    const text = await remote.read(path);
    if (text !== undefined) texts.set(path, text);
  }
  const tag = config.version?.tag ? (release ?? (await remote.latestTag())) : undefined;
  return { files: await remote.files(), texts, tag };
}

function contradictsSource({ report }: Audited): boolean {
  return report.findings.some(({ evidence }) => evidence.some(({ url }) => url.startsWith("repo:")));
}
