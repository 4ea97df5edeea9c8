// Building a site with Node.js.
import path from "node:path";
import { type Build, type Folder, firstOf, folderOf, type Step, workingIn } from "./build.ts";
import { type Project, projectOf } from "./project.ts";

const NPM = { lockfile: "package-lock.json", install: "npm ci", run: "npm run", exec: "npx" };
const MANAGERS = [
  { lockfile: "pnpm-lock.yaml", install: "pnpm install --frozen-lockfile", run: "pnpm run", exec: "pnpm exec" },
  { lockfile: "yarn.lock", install: "corepack enable && yarn install", run: "yarn run", exec: "yarn run" },
  ...["bun.lock", "bun.lockb"].map((lockfile) => ({ lockfile, install: "bun install", run: "bun run", exec: "bunx" })),
  NPM,
];

/** What builds each framework, for a project with no script that does. */
const COMMANDS: Record<string, string> = {
  next: "next build",
  astro: "astro build",
  "@docusaurus/core": "docusaurus build",
  vitepress: "vitepress build",
  nuxt: "nuxt generate",
  "@sveltejs/kit": "vite build",
  "@11ty/eleventy": "eleventy",
  gatsby: "gatsby build",
  vite: "vite build",
};

const FOR_APPS = ["vite", "next", "nuxt", "@sveltejs/kit"];
const PORT = 3000;
const SETUP_NODE: Step = { uses: "actions/setup-node@v6", with: { "node-version": 24 } };

interface Toolchain {
  steps: Step[];
  /** Gives llmo a Node.js that is new enough, after a build with an older one. */
  after: Step[];
  run: string;
  exec: string;
}

/** A workspace's packages are installed from its root. */
async function installedFrom(folder: Folder): Promise<Folder> {
  const root = folderOf(folder.root, "");
  if (await firstOf(folder, ...MANAGERS.map(({ lockfile }) => lockfile))) return folder;
  const members =
    (await root.read("pnpm-workspace.yaml")) ?? /"workspaces"[^\]]*/.exec((await root.read("package.json")) ?? "")?.[0];
  const top = folder.prefix.split("/")[0];
  return members?.split(/[\s"',[/]+/).some((word) => word === top || word === "**") ? root : folder;
}

export async function nodeToolchain(folder: Folder): Promise<Toolchain> {
  const home = await installedFrom(folder);
  const lock = await firstOf(home, ...MANAGERS.map(({ lockfile }) => lockfile));
  const files = await home.files();
  const manager = MANAGERS.find(({ lockfile }) => files.includes(lockfile)) ?? { ...NPM, install: "npm install" };
  const versionFiles = [folder.prefix, ""].flatMap((prefix) => [`${prefix}.nvmrc`, `${prefix}.node-version`]);
  const pinned = await firstOf(folder.root, ...versionFiles);
  const steps: Step[] = [pinned ? { ...SETUP_NODE, with: { "node-version-file": pinned.name } } : SETUP_NODE];
  if (manager.lockfile.startsWith("bun")) steps.push({ uses: "oven-sh/setup-bun@v2" });
  if (manager.lockfile.startsWith("pnpm")) {
    // The action refuses a version beside package.json's own, and each pnpm reads only its own lockfiles.
    const isNamed = /"packageManager"\s*:\s*"pnpm@/.test((await home.read("package.json")) ?? "");
    const version = { 5: 7, 6: 8 }[Number(/^lockfileVersion:\D*(\d+)/.exec(lock?.text ?? "")?.[1])] ?? 10;
    steps.push({
      uses: "pnpm/action-setup@v4",
      with: isNamed ? { package_json_file: `${home.prefix}package.json` } : { version },
    });
  }
  steps.push({ run: manager.install, ...workingIn(home.prefix) });
  const isRecent = !pinned || Number(/^\s*v?(\d+)/.exec(pinned.text)?.[1]) > 20;
  return { ...manager, steps, after: isRecent ? [] : [SETUP_NODE] };
}

/** The command that serves a build which is no folder of pages. */
function serverOf({ framework, dependencies }: Project, config: string): string | undefined {
  if (framework?.sign === "next" && !/output\s*:[^,}]*["']export/.test(config)) return "next start";
  if (framework?.sign === "@sveltejs/kit" && !dependencies.includes("@sveltejs/adapter-static")) return "vite preview";
  if (framework?.sign === "astro" && dependencies.includes("@astrojs/node")) return "astro preview";
  return undefined;
}

function scriptOf({ framework, scripts }: Project, command: string): string | undefined {
  const usual = framework?.sign === "nuxt" ? ["generate"] : ["docs:build", "build:docs", "build"];
  const named = usual.filter((name) => name in scripts);
  const builds = (name: string) =>
    /^[\w:-]+$/.test(name) &&
    String(scripts[name]).includes(command) &&
    !/deploy|publish|gh-pages|serve|watch|preview/.test(`${name} ${String(scripts[name])}`);
  return [...named, ...Object.keys(scripts)].find(builds) ?? named[0];
}

export async function nodeBuild(folder: Folder): Promise<Build | undefined> {
  const project = await projectOf(folder);
  const { framework, siteUrl } = project;
  const files = await folder.files();
  // Libraries use Vite too.
  if (!framework || (framework.sign === "vite" && !files.includes("index.html"))) return undefined;
  const tool = (COMMANDS[framework.sign] ?? "").split(" ")[0];
  const source = framework.sign === "vitepress" ? framework.output.replace(/\.vitepress\/dist$/, "") : "";
  const configs = tool === "vitepress" ? [`${source}.vitepress/config`] : [`${tool}.config`, `.${tool}`];
  const config = await firstOf(
    folder,
    ...configs.flatMap((name) => ["js", "mjs", "cjs", "ts", "mts"].map((kind) => `${name}.${kind}`)),
  );
  const settings = (config?.text ?? "").replace(/^\s*\/\/.*/gm, "");
  const setting = (key: string) => new RegExp(`\\b${key}\\s*:\\s*["']([\\w./-]+)["']`).exec(settings)?.[1];

  const { steps, after, run, exec } = await nodeToolchain(folder);
  const command = COMMANDS[framework.sign] ?? "";
  const script = scriptOf(project, command);
  const inFolder = workingIn(folder.prefix);
  const direct = `${exec} ${command} ${/^[\w./-]*$/.test(source) ? source : JSON.stringify(source)}`.trim();
  steps.push({ run: script ? `${run} ${script}` : direct, ...inFolder });

  const hasCrawlerRoute = files.some(
    (file) => /(?:^|\/)(?:sitemap|robots|llms)\b/.test(file) && /^(?:src|app)\//.test(file),
  );
  const mayBeApp = FOR_APPS.includes(framework.sign) && !hasCrawlerRoute;
  const server = serverOf(project, settings);
  if (server) {
    const url = `http://localhost:${PORT}${(setting("(?:basePath|base)") ?? "").replace(/^\/?/, "/").replace(/\/?$/, "/")}`;
    const wait = `curl --silent --output /dev/null --retry 30 --retry-delay 2 --retry-all-errors ${url}`;
    const start = { run: `${exec} ${server} --port ${PORT} &\n${wait}\n`, ...inFolder };
    return { name: framework.name, steps: [...steps, start, ...after], target: { url }, siteUrl, mayBeApp };
  }
  const own = setting(tool === "eleventy" ? "output" : "(?:outDir|distDir)");
  return {
    name: framework.name,
    steps: [...steps, ...after],
    target: { directory: path.posix.join(folder.prefix, own ? source + own : framework.output) },
    siteUrl,
    mayBeApp,
    needsHistory: /\blastUpdated\b/.test(settings),
  };
}
