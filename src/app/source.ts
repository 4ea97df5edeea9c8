import { isDeepStrictEqual } from "node:util";
import { filesNamedBy } from "../audit/config.ts";
import type { Config } from "../audit/config-schema.ts";
import { UserError } from "../errors.ts";
import type { Audited, Watch } from "../github/monitor/monitor.ts";
import { remoteRepo } from "../github/repo.ts";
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
  const source = await sourceAt(release ?? deployed ?? branch, production);
  const first = await audit(source);
  const mayBeAhead = !release && !deployed && source.texts.size > 0 && contradictsSource(first);
  const tag = mayBeAhead ? await remoteRepo(github, repo, branch).latestTag() : undefined;
  const released = tag ? await sourceAt(tag, production) : undefined;
  if (!released || isDeepStrictEqual(released.texts, source.texts)) return first;
  // The config may be newer than the release, and name what it lacks.
  const second = await audit(released).catch((error: unknown) =>
    error instanceof UserError ? first : Promise.reject(error),
  );
  return contradictsSource(second) ? first : second;
}

async function sourceAt(ref: string, { github, repo, config, release }: Production): Promise<Source> {
  const named = filesNamedBy(config);
  if (named.length > MOST_NAMED_FILES)
    throw new UserError(`The config reads facts from more than ${MOST_NAMED_FILES} files. Keep them in fewer.`);
  const remote = remoteRepo(github, repo, ref);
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
