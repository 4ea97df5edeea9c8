import { info } from "@actions/core";
import { runAudit } from "../audit/audit.ts";
import { filesNamedBy, unreadConfigOf } from "../audit/config.ts";
import type { Report } from "../audit/report.ts";
import { NotLiveError, UserError } from "../errors.ts";
import type { GitHub } from "../github/client.ts";
import { findPreview, isWanted, type Preview, until } from "../github/preview/find.ts";
import { changesOf } from "../github/pull-request.ts";
import { baseOf, isTwinOrigin } from "../site/addresses.ts";
import { isUrl } from "../site/load.ts";
import { Head } from "./head.ts";
import type { Inputs } from "./inputs.ts";
import type { Occasion } from "./occasion.ts";
import { workspaceOf } from "./workspace.ts";

/** A report, or why there is nothing to audit. With `silent`, a later event will say more, so nothing is posted. */
export type Outcome = { report: Report } | { nothing: string; silent?: boolean };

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

  const deadline = Date.now() + inputs.waitTimeout * 1000;
  const given = inputs.url ?? inputs.directory ?? (occasion.isChange ? undefined : siteUrl);
  const found = given ? { url: given } : await previewOf(github, occasion, inputs.deployment, deadline);
  if (!("url" in found)) return found;
  const target = found.url;

  // Without the list of files, no value counts as added by the pull request.
  const pullRequest =
    number === undefined ? undefined : await changesOf(github, ref, number).catch(() => ({ files: [], added: [] }));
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
  const attempt = () =>
    audit().catch((error: unknown) => (error instanceof NotLiveError && !given ? undefined : Promise.reject(error)));
  const { report } = (await until(deadline, attempt)) ?? (await audit());
  await head.placeLines(report, repo, eventSha);
  return { report };
}

async function previewOf(
  github: GitHub,
  occasion: Occasion,
  wanted: string | undefined,
  deadline: number,
): Promise<Preview | Outcome> {
  const { announced, isChange, sha } = occasion;
  if (!isChange) throw new UserError("This event has no preview. Set url, directory or site-url.");
  if (!announced) {
    info(`Waiting for the preview of ${sha.slice(0, 7)}`);
    return findPreview(github, occasion, wanted, deadline);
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
