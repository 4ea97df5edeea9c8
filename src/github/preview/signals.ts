import { sortBy, uniqueBy } from "../../collections.ts";
import { isHostingAddress } from "../../site/deploy-addresses.ts";
import { type GitHub, isRateLimit, type RepoRef, retryAfterOf, statusOf } from "../client.ts";
import { COMMENT_MARKER } from "../comment.ts";
import { HOSTS, isDashboard, type PreviewHost, type State, withoutImages } from "./hosts.ts";

/** One thing that a host has said about a commit. */
export interface Signal {
  host: string;
  /** Empty when the host does not name it. */
  project: string;
  /** As the user sees it on GitHub. */
  label: string;
  /** Undefined for a comment that gives only an address, which may still serve an older commit. */
  state: State | undefined;
  url: string | undefined;
  /** A later deployment took its environment, so its address may be gone. */
  superseded?: boolean;
}

/** One reading of all that GitHub knows of a commit. */
export interface Reading {
  /** Best source first. */
  signals: Signal[];
  /** The permissions that the token lacks. */
  denied: string[];
  /** When a rate limit refused a request: the seconds that it asks for. */
  limitedFor: number | undefined;
}

export interface Commit {
  repo: RepoRef;
  sha: string;
  pullRequest: number | undefined;
}

const MOST_DEPLOYMENTS = 10;

export async function readSignals(github: GitHub, commit: Commit): Promise<Reading> {
  const sources = {
    deployments: fromDeployments,
    statuses: fromStatuses,
    checks: fromCheckRuns,
    "pull-requests": fromComments,
  };
  const denied: string[] = [];
  let limitedFor: number | undefined;
  const lists = Object.entries(sources).map(([permission, read]) =>
    read(github, commit).catch((error: unknown) => {
      if (statusOf(error) === 401) throw error;
      if (isRateLimit(error)) limitedFor = retryAfterOf(error) ?? 60;
      else if (statusOf(error) === 403) denied.push(permission);
      // The next poll asks again.
      return [];
    }),
  );
  const signals = (await Promise.all(lists)).flat();
  return { signals, denied: denied.sort(), limitedFor };
}

export function stateOf(state: string, description: string | null | undefined): State {
  // Hosts report a build that they chose not to run as a success.
  if (
    /^(?:inactive|skipped|cancell?ed|neutral|ignored)$/.test(state) ||
    /\b(?:cancell?ed|skipped|ignored)\b/i.test(description ?? "")
  )
    return "skipped";
  if (/^(?:success|ready|promoted)$/.test(state)) return "ready";
  return /^(?:error|failure|failed|timed_out|action_required)$/.test(state) ? "failed" : "pending";
}

function preview(...links: (string | null | undefined)[]): string | undefined {
  return links.find((link): link is string => {
    const url = /^https?:\/\//.test(link ?? "") && URL.parse(link ?? "");
    return Boolean(url && !isDashboard(url));
  });
}

function named(field: "deployment" | "signal", label: string) {
  const host = HOSTS.find((candidate) => candidate[field]?.test(label));
  return host && { entry: host, host: host.name, project: host[field]?.exec(label)?.[1] ?? "", label };
}

function addressIn({ address = [] }: PreviewHost, text: string | null | undefined): string | undefined {
  return preview(...address.map((pattern) => pattern.exec(withoutImages(text ?? ""))?.[1]?.replace(/[.,]$/, "")));
}

export interface DeploymentStatus {
  state: string;
  description?: string | null;
  environment_url?: string | null;
  target_url?: string | null;
}

export function deploymentSignal(environment: string, status: DeploymentStatus | undefined): Signal {
  // `target_url` is meant for logs, though some hosts put the preview there.
  const target = URL.parse(status?.target_url ?? "");
  const url = preview(status?.environment_url, target && isHostingAddress(target) ? target.href : undefined);
  const { host = "", project = environment } = named("deployment", environment) ?? {};
  return { host, project, label: environment, state: stateOf(status?.state ?? "pending", status?.description), url };
}

async function fromDeployments(github: GitHub, { repo, sha, pullRequest }: Commit): Promise<Signal[]> {
  const { data } = await github.rest.repos.listDeployments({ ...repo, sha, per_page: 100 });
  const newest = uniqueBy(
    sortBy(data, ({ id }) => -Number(id)),
    ({ environment }) => environment,
  );
  const previews = newest.filter(({ environment }) => pullRequest === undefined || !/^production\b/i.test(environment));
  return Promise.all(
    previews.slice(0, MOST_DEPLOYMENTS).map(async ({ id, environment }) => {
      const statuses = await github.rest.repos.listDeploymentStatuses({ ...repo, deployment_id: Number(id) });
      const [latest] = statuses.data;
      const before = latest?.state === "inactive" && statuses.data.find(({ state }) => state !== "inactive");
      return before && before.state === "success"
        ? { ...deploymentSignal(environment, before), superseded: true }
        : deploymentSignal(environment, latest);
    }),
  );
}

async function fromStatuses(github: GitHub, { repo, sha }: Commit): Promise<Signal[]> {
  const { data } = await github.rest.repos.getCombinedStatusForRef({ ...repo, ref: sha, per_page: 100 });
  return uniqueBy(data.statuses, ({ context }) => context).flatMap(({ context, state, description, target_url }) => {
    const known = named("signal", context);
    return known ? { ...known, state: stateOf(state, description), url: preview(target_url) } : [];
  });
}

async function fromCheckRuns(github: GitHub, { repo, sha }: Commit): Promise<Signal[]> {
  const runs = await github.paginate(github.rest.checks.listForRef, { ...repo, ref: sha, per_page: 100 });
  return runs.flatMap(({ name, conclusion, output, details_url }): Signal | [] => {
    const known = named("signal", name);
    const isJob = /\/runs\/\d+/.test(details_url ?? "");
    const url = known && (addressIn(known.entry, output?.summary) ?? preview(isJob ? undefined : details_url));
    if (known && (url || known.entry.proof?.test(output?.title ?? "") !== false))
      return { ...known, state: stateOf(conclusion ?? "pending", undefined), url };
    // A job that deploys says nothing until it is done.
    const mayDeploy = !conclusion && /deploy|preview/i.test(name) && !/llmo|audit/i.test(name);
    return mayDeploy ? { host: "", project: name, label: name, state: undefined, url: undefined } : [];
  });
}

/** Anyone can comment, so only a host's own bot is heard. */
async function fromComments(github: GitHub, { repo, sha, pullRequest }: Commit): Promise<Signal[]> {
  if (pullRequest === undefined) return [];
  const comments = await github.paginate(github.rest.issues.listComments, {
    ...repo,
    issue_number: pullRequest,
    per_page: 100,
  });
  const signals: Signal[] = [];
  for (const { user, body = "", updated_at } of comments.toReversed()) {
    const host = HOSTS.find(
      ({ comment }) => comment?.author.test(user?.login ?? "") && comment.mark?.test(body) !== false,
    );
    if (!host?.comment || body.startsWith(COMMENT_MARKER)) continue;
    const { current, projects } = host.comment;
    const committed =
      current === "time"
        ? await github.rest.git.getCommit({ ...repo, commit_sha: sha }).catch(() => undefined)
        : undefined;
    const isCurrent =
      current === "sha"
        ? body.includes(sha.slice(0, 7))
        : current === "time" && !(updated_at < (committed?.data.committer.date ?? ""));
    for (const { project, url, state } of projects?.(body, sha) ?? [{ project: "", url: addressIn(host, body) }]) {
      if (url || state)
        signals.push({
          host: host.name,
          project,
          label: project || host.name,
          state: state ?? (isCurrent ? "ready" : undefined),
          url: preview(url),
        });
    }
  }
  return signals;
}
