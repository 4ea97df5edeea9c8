// src/init/project.ts
const FRAMEWORKS = [
	{
		name: "Next.js",
		sign: "next",
		output: "out",
		statics: "public",
		head: "app/layout.tsx"
	},
	{
		name: "Astro",
		sign: "astro",
		output: "dist",
		statics: "public",
		head: "your layout in src/layouts/"
	},
	{
		name: "Docusaurus",
		sign: "@docusaurus/core",
		output: "build",
		statics: "static",
		head: "headTags in docusaurus.config.js"
	},
	{
		name: "VitePress",
		sign: "vitepress",
		output: ".vitepress/dist",
		statics: "public",
		head: "head in .vitepress/config"
	},
	{
		name: "Nuxt",
		sign: "nuxt",
		output: ".output/public",
		statics: "public",
		head: "app.head in nuxt.config"
	},
	{
		name: "SvelteKit",
		sign: "@sveltejs/kit",
		output: "build",
		statics: "static",
		head: "src/app.html"
	},
	{
		name: "Eleventy",
		sign: "@11ty/eleventy",
		output: "_site",
		statics: "public",
		head: "your layout in _includes/"
	},
	{
		name: "Gatsby",
		sign: "gatsby",
		output: "public",
		statics: "static",
		head: "your Head export"
	},
	{
		name: "Vite",
		sign: "vite",
		output: "dist",
		statics: "public",
		head: "index.html"
	}
];
async function projectOf(repo) {
	const files = await repo.files();
	const manifest = parseManifest(await repo.read("package.json") ?? "");
	const dependencies = {
		...manifest.dependencies,
		...manifest.devDependencies
	};
	const found = FRAMEWORKS.find(({ sign }) => sign in dependencies);
	const docs = found?.sign === "vitepress" ? files.map((file) => /^(.*)\.vitepress\/config/.exec(file)?.[1]).find((folder) => folder !== void 0) ?? "" : "";
	return {
		framework: found && {
			...found,
			output: docs + found.output,
			statics: docs + found.statics
		},
		scripts: { ...manifest.scripts },
		dependencies: Object.keys(dependencies),
		siteUrl: await siteUrlOf(repo, files) ?? manifest.homepage?.match(/^https?:\/\/(?!github\.com)\S+$/)?.[0]
	};
}
function parseManifest(text) {
	try {
		return JSON.parse(text) ?? {};
	} catch {
		return {};
	}
}
async function siteUrlOf(repo, files) {
	const SETTINGS = /^(?:(?:astro|docusaurus)\.config\.\w+|(?:docs\/)?\.vitepress\/config\.\w+|(?:src\/)?app\/layout\.\w+|hugo\.\w+|_config\.yml|mkdocs\.yml)$/;
	for (const file of files.filter((name) => SETTINGS.test(name))) {
		const text = await repo.read(file) ?? "";
		const origin = /(?:^|[\s{,])(?:site|url|hostname|metadataBase|baseURL|site_url)\s*[:=]\s*(?:new URL\()?["']?(https?:\/\/[^\s"')]+)/m.exec(text)?.[1];
		const base = /(?:^|[\s{,])(?:base|baseUrl|baseurl)\s*:\s*["']?(\/[\w./-]*)/m.exec(text)?.[1];
		const url = origin && URL.parse(base ?? "", origin);
		if (url) return url.href.replace(/\/?$/, "/");
	}
	return cnameOf(repo);
}
async function cnameOf(repo) {
	const cname = (await repo.files()).find((name) => /^(?:(?:public|static|docs)\/)?CNAME$/.test(name));
	const host = cname && (await repo.read(cname))?.trim();
	return host && /^[\w.-]+$/.test(host) ? `https://${host}/` : void 0;
}
export { projectOf as n, cnameOf as t };
