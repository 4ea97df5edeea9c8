import { l as unique } from "./collections.js";
import { n as projectOf } from "./project.js";
// src/init/build.ts
function folderOf(root, prefix) {
	return {
		...root,
		root,
		prefix,
		files: async () => (await root.files()).flatMap((file) => file.startsWith(prefix) ? file.slice(prefix.length) : []),
		read: (file) => root.read(prefix + file)
	};
}
async function firstOf(repo, ...names) {
	for (const name of names) {
		const text = await repo.read(name);
		if (text !== void 0) return {
			name,
			text
		};
	}
}
function workingIn(prefix) {
	return prefix ? { "working-directory": prefix.slice(0, -1) } : {};
}
async function workflowsOf(root) {
	const files = (await root.files()).filter((file) => file.startsWith(".github/workflows/"));
	return (await Promise.all(files.map((file) => root.read(file)))).join("\n");
}
// src/init/hosts.ts
const HOSTS = [
	{
		id: "vercel",
		name: "Vercel",
		files: [
			"vercel.json",
			".vercelignore",
			".vercel/project.json"
		],
		mark: /\.vercel\.app\/|^@astrojs\/vercel$|^@sveltejs\/adapter-vercel$/,
		reads: ["deployments", "statuses"],
		headers: "x-vercel-protection-bypass: ${{ secrets.VERCEL_BYPASS }}",
		notes: ["Vercel's previews are private by default. In the project's Settings > Deployment Protection, add a Protection Bypass for Automation.", "Save it as the repository's Actions secret VERCEL_BYPASS (gh secret set VERCEL_BYPASS). Public previews need no secret."]
	},
	{
		id: "netlify",
		name: "Netlify",
		files: ["netlify.toml", ".netlify/state.json"],
		mark: /\.netlify\.app\/|^@astrojs\/netlify$|^@sveltejs\/adapter-netlify$/,
		reads: ["statuses"],
		notes: ["A new Netlify team's previews are private by default, and llmo cannot pass that login. Make them public in the project's visibility setting.", "To keep them private, delete the workflow and run llmo init --host none, which builds the site on the runner."]
	},
	{
		id: "cloudflare",
		name: "Cloudflare",
		files: [
			"wrangler.json",
			"wrangler.jsonc",
			"wrangler.toml"
		],
		says: /\b(?:pages_build_output_dir|assets)\b|^\[site\]/m,
		mark: /\.pages\.dev\/|^@astrojs\/cloudflare$|^@sveltejs\/adapter-cloudflare$/,
		reads: ["deployments"]
	},
	{
		id: "render",
		name: "Render",
		files: ["render.yaml"],
		optIn: /(?:p|pullRequestP)reviewsEnabled:\s*true|generation:\s*["']?automatic/,
		reads: ["deployments"],
		notes: ["Render builds a preview only when the service has pull request previews turned on."]
	},
	{
		id: "firebase",
		name: "Firebase",
		files: ["firebase.json"],
		says: /"hosting"/,
		optIn: /action-hosting-deploy(?![^]{0,400}?channelId:\s*["']?live)/,
		reads: [],
		notes: ["Firebase's previews come from its own workflow, which firebase init hosting:github writes."]
	},
	{
		id: "amplify",
		name: "Amplify",
		files: ["amplify.yml"],
		optIn: /(?!)/,
		reads: [],
		notes: ["Amplify builds a preview only when the branch has pull request previews turned on."]
	},
	{
		id: "readthedocs",
		name: "Read the Docs",
		files: [".readthedocs.yaml", ".readthedocs.yml"],
		reads: ["statuses"],
		notes: ["Read the Docs builds a preview only when the project has pull request builds turned on."]
	}
];
async function hostOf(folder, siteUrl, isRootTaken) {
	for (const prefix of unique([folder.prefix, isRootTaken ? folder.prefix : ""])) for (const host of HOSTS) {
		const config = await firstOf(folder.root, ...host.files.map((file) => prefix + file));
		if (!config || host.says?.test(config.text) === false) continue;
		return {
			host,
			hasPreviews: host.optIn?.test(`${config.text}\n${await workflowsOf(folder.root)}`) ?? true
		};
	}
	const marks = [siteUrl ?? "", ...(await projectOf(folder)).dependencies];
	const host = HOSTS.find(({ mark }) => marks.some((text) => mark?.test(text)));
	return host && {
		host,
		hasPreviews: true
	};
}
export { workflowsOf as a, folderOf as i, hostOf as n, workingIn as o, firstOf as r, HOSTS as t };
