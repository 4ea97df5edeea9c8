import type { Repo } from "../site/repo.ts";
import { type Project, projectOf } from "./project.ts";

/** Each host's file, and what the token must read to find its previews. */
const HOSTS: [name: string, file: RegExp, reads: string[]][] = [
  ["Vercel", /^(?:vercel\.json|\.vercelignore)$/, ["deployments", "statuses"]],
  ["Netlify", /^netlify\.toml$/, ["statuses"]],
  ["Cloudflare", /^wrangler\.(?:toml|jsonc?)$/, []],
  ["Render", /^render\.yaml$/, ["deployments"]],
  ["Firebase", /^firebase\.json$/, []],
  ["Amplify", /^amplify\.yml$/, []],
  ["Read the Docs", /^\.readthedocs\.ya?ml$/, ["statuses"]],
];

const INSTALLS: [lockfile: string, install: string, run: string][] = [
  ["pnpm-lock.yaml", "corepack enable && pnpm install --frozen-lockfile", "pnpm run"],
  ["yarn.lock", "corepack enable && yarn install", "yarn run"],
  ["package-lock.json", "npm ci", "npm run"],
];

export interface Plan {
  /** What was recognised, for the user to check. */
  found: string[];
  files: Record<string, string>;
  siteUrl: string | undefined;
}

/** The workflow and config that suit a repository. */
export async function planOf(repo: Repo, givenUrl: string | undefined): Promise<Plan> {
  const files = await repo.files();
  const project = await projectOf(repo);
  const siteUrl = givenUrl ?? project.siteUrl;
  const [host, , reads] = HOSTS.find(([, file]) => files.some((name) => file.test(name))) ?? [];
  const built = host ? undefined : await buildOf(repo, files, project);
  return {
    found: [project.framework?.name, host, siteUrl].flatMap((name) => name ?? []),
    files: {
      ".github/workflows/llmo.yml": workflow(built ? [] : (reads ?? ["deployments", "statuses"]), built),
      ".github/llmo.yml": config(siteUrl),
    },
    siteUrl,
  };
}

interface Build {
  command: string | undefined;
  directory: string;
}

/** How to get the site as files, when the repository can say. */
async function buildOf(repo: Repo, files: string[], { framework, scripts }: Project): Promise<Build | undefined> {
  if (!framework) {
    const folder = ["", "docs/", "public/", "site/"].find((prefix) => files.includes(`${prefix}index.html`));
    return folder === undefined || files.includes(`${folder}_config.yml`)
      ? undefined
      : { command: undefined, directory: folder.slice(0, -1) || "." };
  }
  const nextConfig = files.find((name) => name.startsWith("next.config."));
  const needsServer =
    framework.sign === "next" && !/output\s*:\s*["']export/.test((nextConfig && (await repo.read(nextConfig))) ?? "");
  const script = (framework.sign === "nuxt" ? ["generate"] : ["docs:build", "build"]).find((name) =>
    scripts.includes(name),
  );
  const [, install = "npm install", run = "npm run"] = INSTALLS.find(([lockfile]) => files.includes(lockfile)) ?? [];
  return script && !needsServer
    ? { command: `${install} && ${run} ${script}`, directory: framework.output }
    : undefined;
}

function workflow(reads: string[], build: Build | undefined): string {
  return [
    "name: llmo",
    "on: pull_request",
    "permissions:",
    "  checks: write",
    ...["contents", "pull-requests", ...reads].map((name) => `  ${name}: read`),
    "jobs:",
    "  audit:",
    "    runs-on: ubuntu-latest",
    "    steps:",
    "      - uses: actions/checkout@v5",
    ...(build?.command ? [`      - run: ${build.command}`] : []),
    "      - uses: org/llmo-action@v1",
    ...(build ? ["        with:", `          directory: ${build.directory}`] : []),
    "",
  ].join("\n");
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
