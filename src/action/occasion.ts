import * as z from "zod";
import { type GitHub, isSameRepo, type RepoRef } from "../github/client.ts";
import { type Commit, deploymentSignal, type Signal, stateOf } from "../github/preview/signals.ts";
import { pullRequestOf } from "../github/pull-request.ts";

/** What the workflow's event says is to be audited. */
export interface Occasion extends Commit {
  /** The deployment that the event itself announces. */
  announced: Signal | undefined;
  /** The event is about a new commit, and not about the site as it stands. */
  isChange: boolean;
  /** Whose change it is, when that one gets no preview or no secrets. */
  outsider: "a fork" | "Dependabot" | undefined;
  /** The release that was published. */
  tag: string | undefined;
}

const optional = <T extends z.ZodRawShape>(shape: T) => z.object(shape).optional().catch(undefined);
const text = z.string().nullish();

const repository = optional({ full_name: text, url: text });

const payloadSchema = z.object({
  action: text,
  pull_request: optional({
    number: z.number().optional(),
    head: z.object({ sha: z.string(), repo: repository.nullable() }),
  }),
  number: z.number().optional(),
  deployment: optional({ sha: z.string(), environment: text }),
  deployment_status: optional({
    state: z.string(),
    environment: text,
    description: text,
    environment_url: text,
    target_url: text,
  }),
  client_payload: optional({
    url: text,
    environment: text,
    git: z.object({ sha: z.string() }),
    project: optional({ name: z.string() }),
    state: optional({ type: z.string() }),
  }),
  release: optional({ tag_name: z.string(), prerelease: z.boolean().optional() }),
  merge_group: optional({ head_sha: z.string(), head_ref: text }),
  workflow_run: optional({
    head_sha: z.string(),
    head_repository: repository,
    pull_requests: z.array(z.object({ number: z.number(), base: optional({ repo: repository }) })).nullish(),
  }),
});

/** The commit to report on is rarely `GITHUB_SHA`, which is a merge or the default branch on most events. */
export async function occasionOf(
  github: GitHub,
  repo: RepoRef,
  event: { eventName: string; sha: string; actor: string | undefined; payload: unknown },
): Promise<Occasion> {
  const {
    action,
    number,
    pull_request: pull,
    deployment,
    deployment_status: status,
    client_payload: vercel,
    merge_group: group,
    workflow_run: run,
    release,
  } = payloadSchema.parse(event.payload);
  const own = pull?.head.sha ?? deployment?.sha ?? vercel?.git.sha ?? group?.head_sha ?? run?.head_sha;
  const sha = own ?? event.sha;
  const isChange = own !== undefined || event.eventName === "push";
  const queued = Number(/\/pr-(\d+)-/.exec(group?.head_ref ?? "")?.[1]) || undefined;
  // A run lists every pull request with its head, also those into other repositories.
  const ours = run?.pull_requests?.find(({ base }) => isSameRepo(repo, base?.repo));
  const stated = pull ? (pull.number ?? number) : (queued ?? ours?.number);
  // The head's repository is null once a fork is deleted.
  const isFork = pull?.head.repo === null || !isSameRepo(repo, pull?.head.repo ?? run?.head_repository);
  const outsider = isFork ? "a fork" : event.actor === "dependabot[bot]" ? "Dependabot" : undefined;
  const pullRequest =
    stated ?? (isChange && !pull ? await pullRequestOf(github, repo, sha).catch(() => undefined) : undefined);

  const project = vercel?.project?.name ?? "";
  const announced = status
    ? deploymentSignal(status.environment ?? deployment?.environment ?? "", status)
    : vercel && {
        host: "Vercel",
        project,
        label: project || "Vercel",
        url: vercel.url ?? undefined,
        state: stateOf(action?.replace("vercel.deployment.", "") ?? vercel.state?.type ?? "success", undefined),
      };
  return {
    repo,
    sha,
    pullRequest,
    announced,
    isChange,
    outsider,
    tag: release?.prerelease ? undefined : release?.tag_name,
  };
}
