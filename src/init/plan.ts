import { stringify } from "yaml";
import type { Repo } from "../site/repo.ts";
import { listOf, squash } from "../wording.ts";
import { type Build, type Folder, firstOf, folderOf } from "./build.ts";
import { HOSTS, hostOf } from "./hosts.ts";
import { nodeToolchain } from "./node.ts";
import { cnameOf, projectOf } from "./project.ts";
import { type FoundSite, sitesOf } from "./sites.ts";

const WORKFLOW_FILE = ".github/workflows/llmo.yml";

/** What the user says, which beats what is recognised. */
export interface Choices {
  siteUrl?: string;
  /** A host's id, or `none`. */
  host?: string;
  directory?: string;
  build?: string;
}

export interface Plan {
  /** What was recognised, for the user to check. */
  found: string[];
  files: Record<string, string>;
  siteUrl: string | undefined;
  /** What the user must know or do before the workflow can pass. */
  notes: string[];
  auditsPullRequests: boolean;
}

const TELL_US = "run llmo init with --directory DIR and --build COMMAND, or with --host NAME";

/** The workflow and config that suit a repository. */
export async function planOf(repo: Repo, choices: Choices): Promise<Plan> {
  const [site, ...others] = await sitesOf(repo);
  const folder = site?.folder ?? folderOf(repo, "");
  const siteUrl = choices.siteUrl ?? (await addressOf(folder, site));
  const build = choices.directory ? await chosenBuild(repo, choices.directory, choices.build, site) : site?.build;
  const hosted = await hostOf(
    folder,
    siteUrl,
    others.some((other) => other.folder.prefix === ""),
  );
  const recognised = hosted?.hasPreviews || !build ? hosted?.host : undefined;
  const host = choices.host || choices.directory ? HOSTS.find(({ id }) => id === choices.host) : recognised;

  const notes = [...((host ?? build)?.notes ?? [])];
  if (!host && !choices.directory && others.length > 0) {
    const names = listOf(others.map((other) => other.folder.prefix || "the root"));
    notes.push(`The workflow leaves out what is in ${names}. To audit that instead, delete it and ${TELL_US}.`);
  }
  let workflow: string | undefined;
  if (host)
    workflow = workflowOf(
      "pull_request",
      host.reads,
      [CHECKOUT, audit(host.headers && { headers: host.headers })],
      notes,
    );
  else if (build) workflow = await buildWorkflow(repo, build);
  else if (siteUrl) {
    const weekly = { schedule: [{ cron: "17 6 * * 1" }], workflow_dispatch: {} };
    workflow = workflowOf(weekly, [], [CHECKOUT, audit({ url: siteUrl })], []);
    notes.push(
      `With no build or preview host, the workflow audits the live site each week. To audit pull requests, delete it and ${TELL_US}.`,
    );
  } else notes.push(`No workflow can pass without a build or a preview host. To get one, ${TELL_US}.`);

  const place = folder.prefix && ` in ${folder.prefix}`;
  return {
    found: [site && (site.build.name ?? "plain HTML") + place, host?.name, siteUrl].flatMap((name) => name ?? []),
    files: { ...(workflow && { [WORKFLOW_FILE]: workflow }), ".github/llmo.yml": config(siteUrl) },
    siteUrl,
    notes,
    auditsPullRequests: Boolean(host ?? build),
  };
}

async function addressOf(folder: Folder, site: FoundSite | undefined): Promise<string | undefined> {
  const root = folderOf(folder.root, "");
  const stated = site?.build.name ? site.build.siteUrl : (await projectOf(root)).siteUrl;
  // A starter's placeholder would make someone else's site the baseline.
  const isReal = ({ protocol, hostname }: URL) =>
    /^https?:$/.test(protocol) && !/(?:^|\.)(?:example\.(?:com|org|net)|localhost)$|^[\d.]+$/.test(hostname);
  const url = [stated, await cnameOf(folder), await cnameOf(root)]
    .flatMap((text) => URL.parse(text ?? "") ?? [])
    .find(isReal);
  return url?.href.replace(/\/?$/, "/");
}

/** The user's own command runs at the root, with Node.js set up if the root is a package. */
async function chosenBuild(
  repo: Repo,
  directory: string,
  command: string | undefined,
  site: FoundSite | undefined,
): Promise<Build> {
  const target = { directory };
  if (!command) return { name: undefined, steps: [], ...site?.build, target };
  const node = (await firstOf(repo, "package.json")) && (await nodeToolchain(folderOf(repo, "")));
  return {
    name: undefined,
    steps: [...(node?.steps ?? []), { run: command }, ...(node?.after ?? [])],
    target,
    notes: node ? [] : ["If the build needs a tool that the runner lacks, add its set-up step to the workflow."],
  };
}

const CHECKOUT = { uses: "actions/checkout@v5" };

function audit(inputs: object | "" | undefined): object {
  return { uses: "org/llmo-action@v1", ...(inputs && { with: inputs }) };
}

async function buildWorkflow(
  repo: Repo,
  { steps, target, needsHistory, reads = [], notes = [] }: Build,
): Promise<string> {
  // Themes are often submodules.
  const hasSubmodules = steps.length > 0 && (await firstOf(repo, ".gitmodules"));
  const options = { ...(hasSubmodules && { submodules: "recursive" }), ...(needsHistory && { "fetch-depth": 0 }) };
  const checkout = Object.keys(options).length > 0 ? { ...CHECKOUT, with: options } : CHECKOUT;
  return workflowOf("pull_request", reads, [checkout, ...steps, audit(target)], notes);
}

function workflowOf(on: string | object, reads: string[], steps: object[], notes: string[]): string {
  const readable = Object.fromEntries(["contents", "pull-requests", ...reads].map((name) => [name, "read"]));
  const workflow = {
    name: "llmo",
    on,
    permissions: { checks: "write", ...readable },
    jobs: { audit: { "runs-on": "ubuntu-latest", steps } },
  };
  const comments = notes.map((note) => `# ${squash(note)}\n`).join("");
  return comments + stringify(workflow, { lineWidth: 0, aliasDuplicateObjects: false });
}

function config(siteUrl: string | undefined): string {
  return [
    "# yaml-language-server: $schema=https://raw.githubusercontent.com/org/llmo-action/v1/schema/llmo.schema.json",
    "",
    "# Production is the baseline, so only what a pull request breaks can fail it.",
    siteUrl ? `site-url: ${siteUrl}` : "# site-url: https://example.com",
    "",
    "# One source of truth for a number that appears in several places:",
    "# facts:",
    "#   - { name: customers, value: 1200 }",
    "",
  ].join("\n");
}
