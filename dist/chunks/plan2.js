import { t as require_dist } from "./dist4.js";
import { a as squash, r as listOf } from "./wording.js";
import { c as object, f as string, h as unknown, u as record } from "./schemas.js";
import { a as workflowsOf, i as folderOf, n as hostOf, o as workingIn, r as firstOf, t as HOSTS } from "./hosts.js";
import path from "node:path";
import { n as projectOf, t as cnameOf } from "./project.js";
import { c as sortBy, l as unique } from "./collections.js";
import { t as parse } from "./dist5.js";
// src/init/node.ts
var import_dist = require_dist();
const NPM = {
	lockfile: "package-lock.json",
	install: "npm ci",
	run: "npm run",
	exec: "npx"
};
const MANAGERS = [
	{
		lockfile: "pnpm-lock.yaml",
		install: "pnpm install --frozen-lockfile",
		run: "pnpm run",
		exec: "pnpm exec"
	},
	{
		lockfile: "yarn.lock",
		install: "corepack enable && yarn install",
		run: "yarn run",
		exec: "yarn run"
	},
	...["bun.lock", "bun.lockb"].map((lockfile) => ({
		lockfile,
		install: "bun install",
		run: "bun run",
		exec: "bunx"
	})),
	NPM
];
const COMMANDS = {
	next: "next build",
	astro: "astro build",
	"@docusaurus/core": "docusaurus build",
	vitepress: "vitepress build",
	nuxt: "nuxt generate",
	"@sveltejs/kit": "vite build",
	"@11ty/eleventy": "eleventy",
	gatsby: "gatsby build",
	vite: "vite build"
};
const FOR_APPS = [
	"vite",
	"next",
	"nuxt",
	"@sveltejs/kit"
];
const PORT = 3e3;
const SETUP_NODE = {
	uses: "actions/setup-node@v6",
	with: { "node-version": 24 }
};
async function installedFrom(folder) {
	const root = folderOf(folder.root, "");
	if (await firstOf(folder, ...MANAGERS.map(({ lockfile }) => lockfile))) return folder;
	const members = await root.read("pnpm-workspace.yaml") ?? /"workspaces"[^\]]*/.exec(await root.read("package.json") ?? "")?.[0];
	const top = folder.prefix.split("/")[0];
	return members?.split(/[\s"',[/]+/).some((word) => word === top || word === "**") ? root : folder;
}
async function nodeToolchain(folder) {
	const home = await installedFrom(folder);
	const lock = await firstOf(home, ...MANAGERS.map(({ lockfile }) => lockfile));
	const files = await home.files();
	const manager = MANAGERS.find(({ lockfile }) => files.includes(lockfile)) ?? {
		...NPM,
		install: "npm install"
	};
	const versionFiles = [folder.prefix, ""].flatMap((prefix) => [`${prefix}.nvmrc`, `${prefix}.node-version`]);
	const pinned = await firstOf(folder.root, ...versionFiles);
	const steps = [pinned ? {
		...SETUP_NODE,
		with: { "node-version-file": pinned.name }
	} : SETUP_NODE];
	if (manager.lockfile.startsWith("bun")) steps.push({ uses: "oven-sh/setup-bun@v2" });
	if (manager.lockfile.startsWith("pnpm")) {
		const isNamed = /"packageManager"\s*:\s*"pnpm@/.test(await home.read("package.json") ?? "");
		const version = {
			5: 7,
			6: 8
		}[Number(/^lockfileVersion:\D*(\d+)/.exec(lock?.text ?? "")?.[1])] ?? 10;
		steps.push({
			uses: "pnpm/action-setup@v4",
			with: isNamed ? { package_json_file: `${home.prefix}package.json` } : { version }
		});
	}
	steps.push({
		run: manager.install,
		...workingIn(home.prefix)
	});
	const isRecent = !pinned || Number(/^\s*v?(\d+)/.exec(pinned.text)?.[1]) > 20;
	return {
		...manager,
		steps,
		after: isRecent ? [] : [SETUP_NODE]
	};
}
function serverOf({ framework, dependencies }, config) {
	if (framework?.sign === "next" && !/output\s*:[^,}]*["']export/.test(config)) return "next start";
	if (framework?.sign === "@sveltejs/kit" && !dependencies.includes("@sveltejs/adapter-static")) return "vite preview";
	if (framework?.sign === "astro" && dependencies.includes("@astrojs/node")) return "astro preview";
}
function scriptOf({ framework, scripts }, command) {
	const named = (framework?.sign === "nuxt" ? ["generate"] : [
		"docs:build",
		"build:docs",
		"build"
	]).filter((name) => name in scripts);
	const builds = (name) => /^[\w:-]+$/.test(name) && String(scripts[name]).includes(command) && !/deploy|publish|gh-pages|serve|watch|preview/.test(`${name} ${String(scripts[name])}`);
	return [...named, ...Object.keys(scripts)].find(builds) ?? named[0];
}
async function nodeBuild(folder) {
	const project = await projectOf(folder);
	const { framework, siteUrl } = project;
	const files = await folder.files();
	if (!framework || framework.sign === "vite" && !files.includes("index.html")) return void 0;
	const tool = (COMMANDS[framework.sign] ?? "").split(" ")[0];
	const source = framework.sign === "vitepress" ? framework.output.replace(/\.vitepress\/dist$/, "") : "";
	const configs = tool === "vitepress" ? [`${source}.vitepress/config`] : [`${tool}.config`, `.${tool}`];
	const settings = ((await firstOf(folder, ...configs.flatMap((name) => [
		"js",
		"mjs",
		"cjs",
		"ts",
		"mts"
	].map((kind) => `${name}.${kind}`))))?.text ?? "").replace(/^\s*\/\/.*/gm, "");
	const setting = (key) => new RegExp(`\\b${key}\\s*:\\s*["']([\\w./-]+)["']`).exec(settings)?.[1];
	const { steps, after, run, exec } = await nodeToolchain(folder);
	const command = COMMANDS[framework.sign] ?? "";
	const script = scriptOf(project, command);
	const inFolder = workingIn(folder.prefix);
	const direct = `${exec} ${command} ${/^[\w./-]*$/.test(source) ? source : JSON.stringify(source)}`.trim();
	steps.push({
		run: script ? `${run} ${script}` : direct,
		...inFolder
	});
	const hasCrawlerRoute = files.some((file) => /(?:^|\/)(?:sitemap|robots|llms)\b/.test(file) && /^(?:src|app)\//.test(file));
	const mayBeApp = FOR_APPS.includes(framework.sign) && !hasCrawlerRoute;
	const server = serverOf(project, settings);
	if (server) {
		const url = `http://localhost:${PORT}${(setting("(?:basePath|base)") ?? "").replace(/^\/?/, "/").replace(/\/?$/, "/")}`;
		const wait = `curl --silent --output /dev/null --retry 30 --retry-delay 2 --retry-all-errors ${url}`;
		const start = {
			run: `${exec} ${server} --port ${PORT} &\n${wait}\n`,
			...inFolder
		};
		return {
			name: framework.name,
			steps: [
				...steps,
				start,
				...after
			],
			target: { url },
			siteUrl,
			mayBeApp
		};
	}
	const own = setting(tool === "eleventy" ? "output" : "(?:outDir|distDir)");
	return {
		name: framework.name,
		steps: [...steps, ...after],
		target: { directory: path.posix.join(folder.prefix, own ? source + own : framework.output) },
		siteUrl,
		mayBeApp,
		needsHistory: /\blastUpdated\b/.test(settings)
	};
}
// src/init/settings.ts
function settingsOf(text) {
	try {
		return { ...(0, import_dist.parseDocument)(text, { logLevel: "silent" }).toJS() };
	} catch {
		return {};
	}
}
function textOf(value) {
	return typeof value === "string" && value ? value : void 0;
}
// src/init/generators.ts
const TOKEN = "${{ github.token }}";
const HUGO_CONFIGS = [
	"hugo",
	"config/_default/hugo",
	"config",
	"config/_default/config"
].flatMap((name) => [
	"toml",
	"yaml",
	"yml",
	"json"
].map((kind) => `${name}.${kind}`));
async function hugoBuild(folder) {
	const config = await firstOf(folder, ...HUGO_CONFIGS);
	if (!config) return void 0;
	const setting = (key) => new RegExp(`^\\s*"?${key}"?\\s*[:=]\\s*["']?([^\\s"',]*)`, "im").exec(config.text)?.[1];
	const hasPages = (await folder.files()).some((file) => /^(?:content|layouts|archetypes)\//.test(file));
	if (!config.name.includes("hugo") && !(hasPages && setting("baseURL") !== void 0)) return void 0;
	const pins = `${await workflowsOf(folder.root)}\n${await folder.read("netlify.toml")}`;
	const version = /hugo[_-]version\W+(\d+\.\d+\.\d+)/i.exec(pins)?.[1] ?? "latest";
	const node = await firstOf(folder, "package.json") && await nodeToolchain(folder);
	const hasModules = await firstOf(folder, "go.mod");
	return {
		name: "Hugo",
		steps: [
			{
				uses: "peaceiris/actions-hugo@v3",
				with: {
					"hugo-version": version,
					extended: true
				}
			},
			...hasModules ? [{
				uses: "actions/setup-go@v6",
				with: {
					"go-version": "stable",
					cache: false
				}
			}] : [],
			...node?.steps ?? [],
			{
				run: "hugo",
				...workingIn(folder.prefix)
			},
			...node?.after ?? []
		],
		target: { directory: path.posix.join(folder.prefix, setting("publishDir") || "public") },
		siteUrl: setting("baseURL"),
		needsHistory: setting("enableGitInfo") === "true"
	};
}
async function jekyllBuild(folder) {
	const config = await firstOf(folder, "_config.yml", "_config.yaml");
	if (!config) return void 0;
	const gemfile = await firstOf(folder, "Gemfile");
	const hasGems = /jekyll|github-pages|^gemspec/m.test(gemfile?.text ?? "");
	if ((await firstOf(folder, "_toc.yml", ".nojekyll") || /"hexo"/.test(await folder.read("package.json") ?? "")) && !hasGems) return void 0;
	const settings = settingsOf(config.text);
	const origin = textOf(settings.url)?.replace(/\/$/, "");
	const inFolder = workingIn(folder.prefix);
	const isPinned = await firstOf(folder, ".ruby-version");
	return {
		name: "Jekyll",
		steps: hasGems ? [{
			uses: "ruby/setup-ruby@v1",
			with: {
				...!isPinned && { "ruby-version": "3.3" },
				"bundler-cache": true,
				...inFolder
			}
		}, {
			run: "bundle exec jekyll build --destination _site",
			...inFolder,
			env: {
				JEKYLL_ENV: "production",
				JEKYLL_GITHUB_TOKEN: TOKEN,
				PAGES_REPO_NWO: "${{ github.repository }}"
			}
		}] : [{
			uses: "actions/jekyll-build-pages@v1",
			with: {
				source: `./${folder.prefix}`,
				destination: `./${folder.prefix}_site`
			}
		}],
		target: { directory: `${folder.prefix}_site` },
		siteUrl: origin && origin + (textOf(settings.baseurl) ?? "").replace(/^\/?/, "/"),
		reads: ["pages"]
	};
}
async function pkgdownBuild(folder) {
	const names = [
		"",
		"pkgdown/",
		"inst/"
	].flatMap((place) => [`${place}_pkgdown.yml`, `${place}_pkgdown.yaml`]);
	const config = await firstOf(folder, ...names);
	if (!config || !await firstOf(folder, "DESCRIPTION")) return void 0;
	const settings = settingsOf(config.text);
	const inFolder = workingIn(folder.prefix);
	return {
		name: "pkgdown",
		steps: [
			{ uses: "r-lib/actions/setup-pandoc@v2" },
			{
				uses: "r-lib/actions/setup-r@v2",
				with: { "use-public-rspm": true }
			},
			{
				uses: "r-lib/actions/setup-r-dependencies@v2",
				with: {
					"extra-packages": "any::pkgdown, local::.",
					needs: "website",
					...inFolder
				},
				env: { GITHUB_PAT: TOKEN }
			},
			{
				run: "pkgdown::build_site_github_pages(new_process = FALSE, install = FALSE)",
				shell: "Rscript {0}",
				...inFolder,
				...settings.development !== void 0 && { env: { PKGDOWN_DEV_MODE: "release" } }
			}
		],
		target: { directory: `${folder.prefix}docs` },
		siteUrl: textOf(settings.url)
	};
}
// src/init/mkdocs.ts
const PACKAGES = {
	...Object.fromEntries([
		"mkdocs",
		"readthedocs",
		"search"
	].map((name) => [name, "mkdocs"])),
	...Object.fromEntries([
		"material",
		"blog",
		"tags",
		"meta",
		"offline",
		"privacy"
	].map((name) => [name, "mkdocs-material"])),
	...Object.fromEntries([
		"redirects",
		"glightbox",
		"llmstxt",
		"autorefs",
		"gen-files",
		"literate-nav",
		"section-index",
		"awesome-nav"
	].map((name) => [name, `mkdocs-${name}`])),
	...Object.fromEntries([
		"minify",
		"macros",
		"rss",
		"awesome-pages",
		"include-markdown",
		"git-revision-date-localized"
	].map((name) => [name, `mkdocs-${name}-plugin`])),
	social: "\"mkdocs-material[imaging]\"",
	mkdocstrings: "\"mkdocstrings[python]\"",
	i18n: "mkdocs-static-i18n",
	mike: "mike"
};
const groups = record(string(), unknown()).default({});
const pyproject = object({
	project: object({ "optional-dependencies": groups }).optional(),
	"dependency-groups": groups
});
async function declared({ root, prefix }) {
	const namesMkdocs = async (file) => /\bmkdocs/i.test(await root.read(file) ?? "");
	const lists = (await root.files()).filter((file) => /^[\w./-]*requirements[\w./-]*\.txt$/.test(file));
	for (const file of sortBy(lists, (name) => Number(!name.startsWith(prefix)), (name) => name.split("/").length)) if (await namesMkdocs(file)) return { steps: [{ run: `pip install -r ${file}` }] };
	for (const home of unique([prefix, ""])) {
		const step = (run) => ({
			run,
			...workingIn(home)
		});
		if (await namesMkdocs(`${home}uv.lock`)) return {
			steps: [step("pip install uv && uv sync --all-extras --all-groups")],
			runner: "uv run --no-sync "
		};
		if (await namesMkdocs(`${home}poetry.lock`)) return {
			steps: [step("pipx install poetry && poetry install --all-extras --all-groups")],
			runner: "poetry run "
		};
		const command = pipCommandOf(await root.read(`${home}pyproject.toml`) ?? "");
		if (command) return { steps: [step(command)] };
	}
}
function pipCommandOf(text) {
	const holder = (all = {}) => Object.keys(all).find((name) => /^[\w-]+$/.test(name) && JSON.stringify(all[name]).includes("mkdocs"));
	try {
		const config = pyproject.parse(parse(text));
		const [extra, group] = [holder(config.project?.["optional-dependencies"]), holder(config["dependency-groups"])];
		return extra ? `pip install ".[${extra}]"` : group && `pip install --upgrade pip && pip install --group ${group}`;
	} catch {
		return;
	}
}
function namesIn(value) {
	if (Array.isArray(value)) return value.flatMap(namesIn);
	return typeof value === "string" ? [value] : Object.keys(value ?? {});
}
function inferred(settings) {
	const names = [object({ name: string() }).safeParse(settings.theme).data?.name ?? textOf(settings.theme) ?? "mkdocs", ...namesIn(settings.plugins)].map((name) => name.replace(/^material\//, ""));
	const hasExtensions = namesIn(settings.markdown_extensions).some((name) => name.startsWith("pymdownx."));
	const packages = [
		"mkdocs",
		...names.flatMap((name) => PACKAGES[name] ?? []),
		...hasExtensions ? ["pymdown-extensions"] : []
	];
	const unknown = names.filter((name) => !PACKAGES[name]);
	return {
		steps: [{ run: `pip install ${unique(packages).join(" ")}` }],
		notes: unknown.length > 0 ? [`Add what provides ${listOf(unknown, 10)} to the workflow's pip install.`] : []
	};
}
async function mkdocsBuild(folder) {
	const config = await firstOf(folder, "mkdocs.yml", "mkdocs.yaml");
	if (!config) return void 0;
	const settings = settingsOf(config.text);
	const { steps, runner = "", notes = [] } = await declared(folder) ?? inferred(settings);
	return {
		name: "MkDocs",
		steps: [
			{
				uses: "actions/setup-python@v6",
				with: { "python-version": "3.13" }
			},
			...steps,
			{
				run: `${runner}mkdocs build`,
				...workingIn(folder.prefix)
			}
		],
		target: { directory: path.posix.join(folder.prefix, textOf(settings.site_dir) ?? "site") },
		siteUrl: textOf(settings.site_url),
		needsHistory: namesIn(settings.plugins).some((name) => name.startsWith("git-")),
		notes
	};
}
// src/init/sites.ts
const BUILDERS = [
	mkdocsBuild,
	hugoBuild,
	pkgdownBuild,
	nodeBuild,
	jekyllBuild
];
const SIGN = /^((?:[^/]+\/){0,3}?)(?:package\.json|DESCRIPTION|(?:mkdocs|_config|(?:config\/_default\/)?(?:hugo|config))\.(?:ya?ml|toml|json))$/;
const NOT_THE_SITE = /(?:^|\/)(?:\.[^/]+|_*(?:examples?\w*|samples?|demos?|playgrounds?|tests?|e2e|fixtures?|templates?|themes?|vendor|third[_-]party)_*)\//i;
const USUAL_NAME = /(?:^|\/)(?:docs?|documentation|website|site|www|web|public|public_html|landing|marketing|homepage)\/$/;
const OUTPUT = /^(?:dist|build|out)\//;
const FOR_CRAWLERS = [
	"llms.txt",
	"sitemap.xml",
	"robots.txt",
	"CNAME"
];
const MOST_FOLDERS = 200;
async function builtIn(folder) {
	for (const builder of BUILDERS) {
		const build = await builder(folder);
		if (build) return [{
			folder,
			build
		}];
	}
	return [];
}
async function sitesOf(repo) {
	const files = await repo.files();
	const foldersWith = (sign) => sortBy(unique(files.flatMap((file) => sign.exec(file)?.[1] ?? [])).filter((prefix) => !NOT_THE_SITE.test(prefix)), (prefix) => Number(prefix !== "" && !USUAL_NAME.test(prefix)), (prefix) => prefix.split("/").length).slice(0, MOST_FOLDERS).map((prefix) => folderOf(repo, prefix));
	const built = (await Promise.all(foldersWith(SIGN).map(builtIn))).flat();
	const known = new Set(files);
	const isPublic = (prefix) => FOR_CRAWLERS.some((name) => known.has(prefix + name));
	const isTop = (prefix) => isPublic(prefix) && !isPublic(prefix.replace(/[^/]+\/$/, ""));
	const isSite = ({ folder: { prefix }, build }) => !build.mayBeApp || [
		"",
		"public/",
		"static/"
	].some((place) => isPublic(prefix + place));
	const isPartOf = (prefix, project) => prefix.startsWith(project.folder.prefix) && (isSite(project) || !isPublic(prefix) || OUTPUT.test(prefix.slice(project.folder.prefix.length)));
	const pages = foldersWith(/^((?:[^/]+\/){0,2})index\.html$/).filter(({ prefix }) => prefix === "" || USUAL_NAME.test(prefix) || isTop(prefix)).filter(({ prefix }) => !built.some((project) => isPartOf(prefix, project)) && !isAppShell(prefix, files));
	const plain = pages.filter(({ prefix }) => !pages.some((outer) => outer.prefix !== prefix && prefix.startsWith(outer.prefix))).map((folder) => ({
		folder,
		build: {
			name: void 0,
			steps: [],
			target: { directory: folder.prefix.slice(0, -1) || "." },
			mayBeApp: folder.prefix !== ""
		}
	}));
	return sortBy([...built, ...plain], (site) => Number(!isSite(site)), ({ folder }) => Number(folder.prefix !== ""), ({ folder }) => Number(!USUAL_NAME.test(folder.prefix)));
}
function isAppShell(prefix, files) {
	const [, project, name] = /^(.*\/|)(public|web)\/$/.exec(prefix) ?? [];
	const entry = name === "web" ? `${project}pubspec.yaml` : `${project}src/App.`;
	return name !== void 0 && files.some((file) => file.startsWith(entry));
}
// src/init/plan.ts
const WORKFLOW_FILE = ".github/workflows/llmo.yml";
const TELL_US = "run llmo init with --directory DIR and --build COMMAND, or with --host NAME";
async function planOf(repo, choices) {
	const [site, ...others] = await sitesOf(repo);
	const folder = site?.folder ?? folderOf(repo, "");
	const siteUrl = choices.siteUrl ?? await addressOf(folder, site);
	const build = choices.directory ? await chosenBuild(repo, choices.directory, choices.build, site) : site?.build;
	const hosted = await hostOf(folder, siteUrl, others.some((other) => other.folder.prefix === ""));
	const recognised = hosted?.hasPreviews || !build ? hosted?.host : void 0;
	const host = choices.host || choices.directory ? HOSTS.find(({ id }) => id === choices.host) : recognised;
	const notes = [...(host ?? build)?.notes ?? []];
	if (!host && !choices.directory && others.length > 0) {
		const names = listOf(others.map((other) => other.folder.prefix || "the root"));
		notes.push(`The workflow leaves out what is in ${names}. To audit that instead, delete it and ${TELL_US}.`);
	}
	let workflow;
	if (host) workflow = workflowOf("pull_request", host.reads, [CHECKOUT, audit(host.headers && { headers: host.headers })], notes);
	else if (build) workflow = await buildWorkflow(repo, build);
	else if (siteUrl) {
		workflow = workflowOf({
			schedule: [{ cron: "17 6 * * 1" }],
			workflow_dispatch: {}
		}, [], [CHECKOUT, audit({ url: siteUrl })], []);
		notes.push(`With no build or preview host, the workflow audits the live site each week. To audit pull requests, delete it and ${TELL_US}.`);
	} else notes.push(`No workflow can pass without a build or a preview host. To get one, ${TELL_US}.`);
	const place = folder.prefix && ` in ${folder.prefix}`;
	return {
		found: [
			site && (site.build.name ?? "plain HTML") + place,
			host?.name,
			siteUrl
		].flatMap((name) => name ?? []),
		files: {
			...workflow && { [WORKFLOW_FILE]: workflow },
			".github/llmo.yml": config(siteUrl)
		},
		siteUrl,
		notes,
		auditsPullRequests: Boolean(host ?? build)
	};
}
async function addressOf(folder, site) {
	const root = folderOf(folder.root, "");
	const stated = site?.build.name ? site.build.siteUrl : (await projectOf(root)).siteUrl;
	const isReal = ({ protocol, hostname }) => /^https?:$/.test(protocol) && !/(?:^|\.)(?:example\.(?:com|org|net)|localhost)$|^[\d.]+$/.test(hostname);
	return [
		stated,
		await cnameOf(folder),
		await cnameOf(root)
	].flatMap((text) => URL.parse(text ?? "") ?? []).find(isReal)?.href.replace(/\/?$/, "/");
}
async function chosenBuild(repo, directory, command, site) {
	const target = { directory };
	if (!command) return {
		name: void 0,
		steps: [],
		...site?.build,
		target
	};
	const node = await firstOf(repo, "package.json") && await nodeToolchain(folderOf(repo, ""));
	return {
		name: void 0,
		steps: [
			...node?.steps ?? [],
			{ run: command },
			...node?.after ?? []
		],
		target,
		notes: node ? [] : ["If the build needs a tool that the runner lacks, add its set-up step to the workflow."]
	};
}
const CHECKOUT = { uses: "actions/checkout@v5" };
function audit(inputs) {
	return {
		uses: "org/llmo-action@v1",
		...inputs && { with: inputs }
	};
}
async function buildWorkflow(repo, { steps, target, needsHistory, reads = [], notes = [] }) {
	const options = {
		...steps.length > 0 && await firstOf(repo, ".gitmodules") && { submodules: "recursive" },
		...needsHistory && { "fetch-depth": 0 }
	};
	return workflowOf("pull_request", reads, [
		Object.keys(options).length > 0 ? {
			...CHECKOUT,
			with: options
		} : CHECKOUT,
		...steps,
		audit(target)
	], notes);
}
function workflowOf(on, reads, steps, notes) {
	const workflow = {
		name: "llmo",
		on,
		permissions: {
			checks: "write",
			...Object.fromEntries([
				"contents",
				"pull-requests",
				...reads
			].map((name) => [name, "read"]))
		},
		jobs: { audit: {
			"runs-on": "ubuntu-latest",
			steps
		} }
	};
	return notes.map((note) => `# ${squash(note)}\n`).join("") + (0, import_dist.stringify)(workflow, {
		lineWidth: 0,
		aliasDuplicateObjects: false
	});
}
function config(siteUrl) {
	return [
		"# yaml-language-server: $schema=https://raw.githubusercontent.com/org/llmo-action/v1/schema/llmo.schema.json",
		"",
		"# Production is the baseline, so only what a pull request breaks can fail it.",
		siteUrl ? `site-url: ${siteUrl}` : "# site-url: https://example.com",
		"",
		"# One source of truth for a number that appears in several places:",
		"# facts:",
		"#   - { name: customers, value: 1200 }",
		""
	].join("\n");
}
export { planOf };
