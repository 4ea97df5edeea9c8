import { setTimeout as sleep } from "node:timers/promises";
import { groupBy, unique } from "../../collections.ts";
import { UserError } from "../../errors.ts";
import { listOf } from "../../wording.ts";
import type { GitHub } from "../client.ts";
import { type Commit, type Reading, readSignals, type Signal } from "./signals.ts";

/** Either a preview, or why the host made none. */
export type Preview = { url: string; superseded?: boolean | undefined } | { nothing: string };

/** No host showed any sign of a build. `permissions` says what the token could not read, if anything. */
interface Silence {
  permissions: string;
}

/** All that a host has said about one project. */
type Project = Signal & { labels: string[] };

const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 30_000;

/** Calls `attempt` with ever longer pauses, until it gives something or the deadline has passed. */
export async function until<T>(deadline: () => number, attempt: () => Promise<T | undefined>): Promise<T | undefined> {
  for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
    const result = await attempt();
    if (result !== undefined || Date.now() >= deadline()) return result;
    await sleep(Math.min(pause, deadline() - Date.now()));
  }
}

/** When the wait ends, as times. `quiet` is for a commit that no host has said anything about. */
export interface Deadlines {
  last: number;
  quiet: number;
}

export async function findPreview(
  github: GitHub,
  commit: Commit,
  wanted: string | undefined,
  deadlines: Deadlines,
): Promise<Preview | Silence> {
  let seen: Reading = { signals: [], denied: [], limitedFor: undefined };
  const isQuiet = () => seen.signals.length === 0 && seen.limitedFor === undefined;
  const preview = await until(
    () => (isQuiet() ? Math.min(deadlines.quiet, deadlines.last) : deadlines.last),
    async () => {
      if (seen.limitedFor) await sleep(Math.max(0, Math.min(seen.limitedFor * 1000, deadlines.last - Date.now())));
      seen = await readSignals(github, commit);
      return choose(projectsOf(seen.signals), wanted);
    },
  );
  if (preview) return preview;
  const permissions =
    seen.denied.length > 0
      ? `The token may not read everything: add ${listOf(seen.denied.map((name) => `${name}: read`))} to the job's permissions.`
      : "";
  if (isQuiet()) return { permissions };
  const states = projectsOf(seen.signals).map(
    ({ label, state, url, host }) =>
      `${label} (${state === "ready" && !url ? "no address" : (state ?? (host ? "not for this commit" : "still running"))})`,
  );
  const causes = [
    states.length > 0 && `Seen: ${listOf(states, 8)}.`,
    seen.limitedFor !== undefined &&
      "The token's rate limit is used up, so GitHub did not answer. Run the job again once it resets.",
    permissions,
  ];
  const which = wanted ? ` named "${wanted}"` : "";
  throw new UserError(
    `No preview${which} of ${commit.sha.slice(0, 7)} was ready in time. ${causes.filter(Boolean).join(" ")} Set url or directory, or raise wait-timeout.`,
  );
}

/** `deployment` may be the project's name or the whole label, with a hyphen or an en dash. */
export function isWanted(names: string[], wanted: string | undefined): boolean {
  const plain = (name: string) =>
    name
      .toLowerCase()
      .replace(/\s*[-–—]\s*/g, "-")
      .trim();
  return wanted === undefined || names.some((name) => plain(name) === plain(wanted));
}

function projectsOf(signals: Signal[]): Project[] {
  return [...groupBy(signals, ({ host }) => host).values()].flatMap((own) => {
    const names = unique(own.map(({ project }) => project).filter(Boolean));
    // With one project, a host leaves its name out of some signals. With several, an unnamed one could be any.
    const usable = own.filter(({ project }) => project || names.length <= 1);
    return [...groupBy(usable, ({ project }) => project || (names[0] ?? ""))].map(([project, same]) => {
      const decisive =
        same.find(({ state, url }) => state === "ready" && url && same[0].url === url) ??
        same.find(({ state }) => state) ??
        same[0];
      return { ...decisive, project, labels: same.map(({ label }) => label), url: same.find(({ url }) => url)?.url };
    });
  });
}

function choose(all: Project[], wanted: string | undefined): Preview | undefined {
  // A deployment by no known host may be a test job or a package, so it counts only once it has an address.
  const projects = all.filter(
    ({ host, url, project, labels }) => (host || url || wanted) && isWanted([project, host, ...labels], wanted),
  );
  const live = projects.filter(({ state }) => state === "ready" || state === "pending");
  const distinct = live.filter(
    (project) => project.host || !live.some(({ host, url }) => host && (url === project.url || live.length === 2)),
  );
  if (distinct.length > 1) {
    const names = distinct.map(
      ({ project, host }) =>
        `"${distinct.filter((other) => other.project === project).length > 1 || !project ? host : project}"`,
    );
    throw new UserError(
      `This commit has several previews: ${listOf(names, 8)}. Set the input deployment to one of them.`,
    );
  }
  const [only] = distinct;
  if (only) return only.state === "ready" && only.url ? { url: only.url, superseded: only.superseded } : undefined;
  const ended = projects.filter(({ state }) => state);
  return ended.length > 0
    ? {
        nothing: listOf(
          ended.map(
            ({ label, state }) => `${label} ${state === "failed" ? "failed to build" : "was skipped or cancelled"}`,
          ),
        ),
      }
    : undefined;
}
