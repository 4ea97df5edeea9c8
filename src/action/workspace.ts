import { readdirSync } from "node:fs";
import { readConfig, readRepoConfig } from "../audit/config.ts";
import type { GitHub, RepoRef } from "../github/client.ts";
import { remoteRepo } from "../github/repo.ts";
import { checkout } from "../site/repo.ts";

/** The repository and its config: from the checkout, or through the API when there is none. */
export async function workspaceOf(github: GitHub, ref: RepoRef, sha: string, configFile: string | undefined) {
  const remote = remoteRepo(github, ref, sha);
  const local = checkout(".");
  const hasCheckout = readdirSync(".").length > 0;
  const isOnDisk = hasCheckout || /^(?:[a-z]:)?[/\\]/i.test(configFile ?? "");
  const config = await (isOnDisk ? readConfig(configFile, ".") : readRepoConfig(remote, configFile));
  return { config, local, remote, repo: hasCheckout ? local : remote };
}
