import { info } from "@actions/core";
import { runAudit } from "../audit/audit.ts";
import { filesNamedBy, unreadConfigOf } from "../audit/config.ts";
import type { Report } from "../audit/report.ts";
import { NotLiveError, ProtectedError, UserError } from "../errors.ts";
import { type FileEdit, knownMends, planFix } from "../fix/plan.ts";
import { freshOf } from "../report/digest.ts";
import type { GitHub } from "../github/client.ts";
import { type Deadlines, findPreview, isWanted, type Preview, until } from "../github/preview/find.ts";
import { type Changes, changesOf } from "../github/pull-request.ts";
import { baseOf, isTwinOrigin } from "../site/addresses.ts";
import { isUrl } from "../site/load.ts";
import { listOf } from "../wording.ts";
import { Head } from "./head.ts";
import type { Inputs } from "./inputs.ts";
import type { Occasion } from "./occasion.ts";
import { workspaceOf } from "./workspace.ts";

export interface Audited {
  report: Report;
  changes?: Changes | undefined;
  /** What would mend the new findings whose right value is known. */
  edits?: FileEdit[];
}

/** A report, or why there is nothing to audit. With `silent`, a later event will say more, so nothing is posted. */
export type Outcome = Audited | { nothing: string; title?: string; silent?: boolean };

const WAIT_SECONDS = 600;
const QUIET_SECONDS = 120;

export async function auditOccasion(
  github: GitHub,
  occasion: Occasion,
  inputs: Inputs,
  eventSha: string,
): Promise<Outcome> {
  const { repo: ref, sha, pullRequest: number } = occasion;
  const { config, local, remote, repo: own } = await workspaceOf(github, ref, sha, inputs.config);
  const siteUrl = inputs.siteUrl ?? config["site-url"];
  if (inputs.baseline === "production" && !siteUrl)
    throw new UserError("baseline: production needs site-url, as an input or in the config.");

  const inSeconds = (seconds: number) => Date.now() + seconds * 1000;
  const last = inSeconds(inputs.waitTimeout ?? WAIT_SECONDS);
  // Someone who sets the wait may know of a host that is slow to show itself.
  const quiet = inputs.waitTimeout === undefined || occasion.outsider ? inSeconds(QUIET_SECONDS) : last;
  const given = inputs.url ?? inputs.directory ?? (occasion.isChange ? undefined : siteUrl);
  const found: Preview | Outcome = given
    ? { url: given }
    : await previewOf(github, occasion, inputs.deployment, { last, quiet });
  if (!("url" in found)) return found;
  const target = found.url;

  // Without the list of files, no value counts as added by the pull request.
  const pullRequest =
    number === undefined
      ? undefined
      : await changesOf(github, ref, number).catch(() => ({ files: [], added: [], shown: [] }));
  const head = new Head(local, remote, sha);
  const repo =
    own.remote || inputs.directory ? own : await head.overlay([...filesNamedBy(config), ...(pullRequest?.files ?? [])]);
  const environment = inputs.environment ?? (isUrl(target) && pullRequest ? "preview" : undefined);
  const audit = () =>
    runAudit({
      ...inputs,
      target,
      environment,
      config,
      unreadConfig: unreadConfigOf(target, inputs.config, "."),
      repo,
      pullRequest,
      baseline: baselineOf(inputs.baseline, siteUrl, target),
    });

  // Some hosts announce a preview before it is served.
  const isAwaited = !given && !found.superseded;
  const attempt = () =>
    audit().catch((error: unknown) => (error instanceof NotLiveError && isAwaited ? undefined : Promise.reject(error)));
  try {
    const { report } = (await until(() => last, attempt)) ?? (await audit());
    const edits = repo.remote ? [] : planFix(".", knownMends(freshOf(report))).files;
    await head.placeLines(report, repo, eventSha);
    return { report, changes: pullRequest, edits };
  } catch (error) {
    if (error instanceof NotLiveError && found.superseded)
      return { nothing: "A later deployment has replaced this commit's" };
    if (error instanceof ProtectedError) return behindLogin(error, occasion, inputs);
    throw error;
  }
}

/** A run without secrets cannot pass a login, which is no fault of its change. */
function behindLogin(error: ProtectedError, { outsider }: Occasion, { headers, emptyHeaders }: Inputs): Outcome {
  if (outsider && (emptyHeaders.length > 0 || Object.keys(headers).length === 0))
    return {
      title: "The preview is private",
      nothing: `The preview is protected, and GitHub gives no secrets to a run for ${outsider}. To audit such changes, build the site in the job and set directory`,
    };
  if (emptyHeaders.length > 0)
    error.message += ` The header ${listOf(emptyHeaders)} has no value: check that its secret is set.`;
  throw error;
}

async function previewOf(
  github: GitHub,
  occasion: Occasion,
  wanted: string | undefined,
  deadlines: Deadlines,
): Promise<Preview | Outcome> {
  const { announced, isChange, sha } = occasion;
  if (!isChange) throw new UserError("This event has no preview. Set url, directory or site-url.");
  if (!announced) {
    info(`Waiting for the preview of ${sha.slice(0, 7)}`);
    const preview = await findPreview(github, occasion, wanted, deadlines);
    if (!("permissions" in preview)) return preview;
    if (occasion.outsider === "a fork") return { nothing: "No host has started a preview, as is usual for a fork" };
    throw new UserError(
      `No host has shown any sign of a preview of ${sha.slice(0, 7)}. If the site has no previews, build it in this job and set directory: to the output folder. If its host is slow to start, set wait-timeout. ${preview.permissions}`.trim(),
    );
  }
  const { label, project, state, url } = announced;
  if (!isWanted([project, label], wanted))
    return { nothing: `${label} is not the deployment "${wanted}"`, silent: true };
  if (state === "ready" && url) return { url };
  if (state === "ready") return { nothing: `${label} has no address. If it is the site, set url`, silent: true };
  return {
    nothing: `${label} ${{ failed: "failed to build", skipped: "was skipped or cancelled", pending: "is not ready yet" }[state ?? "pending"]}`,
    silent: state === "pending",
  };
}

function baselineOf(input: string | undefined, siteUrl: string | undefined, target: string): string | undefined {
  if (input !== undefined && input !== "production") return input === "none" ? undefined : input;
  if (!siteUrl || !isUrl(target)) return siteUrl;
  const [site, own] = [baseOf(new URL(siteUrl)), baseOf(new URL(target))];
  return isTwinOrigin(site, own) && site.pathname === own.pathname ? undefined : siteUrl;
}
