import { t as require__node_fs } from "./_node_fs.js";
import path from "node:path";
import { i as UserError, o as messageOf } from "./errors.js";
import { c as sortBy, l as unique } from "./collections.js";
import { n as readBounded, t as listFiles } from "./folder.js";
import { n as mediaType } from "./host.js";
import { n as parse } from "./main.js";
import { t as parse$1 } from "./dist5.js";
import { n as count } from "./wording.js";
import { _ as ZodError, a as int, c as object, f as string, h as unknown, i as boolean, l as preprocess, m as union, r as array, s as number, u as record } from "./schemas.js";
import { n as encodePath, t as decodePath } from "./routes.js";
import { t as checkout } from "./repo2.js";
// src/site/deployment.ts
var import__node_fs = require__node_fs();
const SERVER = new RegExp(`(?:^|/)(?:Caddyfile|Procfile|web\\.config|staticwebapp\\.config\\.json|wrangler\\.\\w+|render\\.yaml|app\\.yaml|[^/]*nginx[^/]*(?:/[^/]+)?|[^/]+\\.conf)$|(?:^|/)(?:(?:[\\w-]+[-_])?(?:server|worker|middleware|routes?|router)|serve|api|(?:api|backend|server|workers?|edge-functions)/(?:src/)?(?:main|app|index))\\.(?:[cm]?[jt]s|py|rb|go|php|sh)$|(?:^|/)(?:main|app)\\.(?:py|go)$`);
const WORKFLOW = /^\.github\/workflows\/|^\.gitlab-ci\.yml$|(?:^|\/)Dockerfile[^/]*$/;
const DEPLOYS = /pages|deploy|rsync|ftp|s3 sync/i;
const SCRIPT = /[\w.-]+\.(?:[cm]?[jt]s|py|rb|sh)\b/g;
const NOT_DEPLOYED = /(?:^|\/)(?:tests?|__tests__|e2e|examples?|fixtures|_next|assets)\/|[._-](?:test|spec)\.|\.min\.js$|service-worker/;
const MOST_SUPPLIERS = 40;
const LONGEST = 4e5;
async function deploymentOf(repo, located, known) {
	const folder = located && `${located}/`;
	const files = await repo.files();
	const isCommitted = files.some((file) => file.startsWith(folder));
	const read = async (role, names) => {
		const nearest = sortBy(names, (file) => file.split("/").length).slice(0, MOST_SUPPLIERS);
		const texts = await Promise.all(nearest.map((file) => repo.read(file)));
		return nearest.flatMap((file, at) => {
			const text = texts[at];
			return text && text.length < LONGEST ? {
				file,
				role,
				text
			} : [];
		});
	};
	const matching = (pattern) => files.filter((file) => pattern.test(file) && !NOT_DEPLOYED.test(file));
	const beside = (...names) => isCommitted ? unique(names.flatMap((name) => [name, folder + name])) : [];
	const [servers, workflows, commands, ignores, jekyll] = await Promise.all([
		read("server", matching(SERVER)),
		read("deploy", matching(WORKFLOW)),
		read("deploy", beside("package.json", "netlify.toml", "vercel.json")),
		read("ignore", beside(".gitignore")),
		read("jekyll", beside("_config.yml"))
	]);
	const deploys = workflows.filter(({ file, text }) => file.includes("Dockerfile") || DEPLOYS.test(text));
	const run = [...deploys, ...commands].flatMap(({ file, text }) => (file.endsWith("package.json") ? text.match(/^.*(?:build|deploy).*":.*/gm) : [text])?.flatMap((lines) => lines.match(SCRIPT) ?? []) ?? []);
	const names = new Set(isCommitted ? run : []);
	const scripts = await read("deploy", files.filter((file) => names.has(file.slice(file.lastIndexOf("/") + 1))));
	return {
		...known,
		folder,
		files,
		suppliers: [
			...servers,
			...deploys,
			...scripts,
			...ignores,
			...jekyll
		]
	};
}
// src/site/path-pattern.ts
function pattern(source, groups = false) {
	const GROUP = groups ? "\\((?:\\\\.|[^()\\\\]|\\((?:\\\\.|[^()\\\\])*\\))*\\)" : "(?!)";
	const token = new RegExp(`(/?)(?::([a-z]\\w*)(${GROUP})?([*+?])?|(${GROUP})|(\\*))|[^\\w/]`, "gi");
	let position = 0;
	const body = decodePath(source).replace(/(?<=.)\/$/, "").replace(token, (part, slash = "", name, own, repeat, group, star) => {
		if (!name && !group && !star) return part < "" ? `\\${part}` : part;
		const inner = own ?? group ?? (star || repeat === "*" || repeat === "+" ? ".*" : "[^/]+");
		const capture = `${slash}(?<_${name ?? (star && !position++ ? "splat" : star ? position : ++position)}>${inner})`;
		return star || repeat === "*" || repeat === "?" ? `(?:${capture})?` : capture;
	});
	const expression = new RegExp(`^${body}/?$`);
	return (path) => {
		const match = expression.exec(path);
		return match ? Object.fromEntries(Object.entries(match.groups ?? {}).map(([name, value]) => [name.slice(1), value ?? ""])) : void 0;
	};
}
function exactPattern(source) {
	const loose = pattern(source);
	const depth = source.split("/").length;
	const fits = (path) => source.endsWith("*") ? path.split("/").length >= depth : path.endsWith("/") === source.endsWith("/");
	return (path) => fits(path) ? loose(path) : void 0;
}
// src/site/netlify.ts
function statements(text) {
	return text.split("\n").map((line) => line.trim()).filter((line) => line && !line.startsWith("#"));
}
function redirectsOf(rule, site) {
	if (rule.from.startsWith("/")) return [{
		...rule,
		from: pattern(rule.from)
	}];
	const url = URL.parse(rule.from);
	if (!url || /^\/\*?$/.test(url.pathname) || site && url.origin !== site.origin) return [];
	return [{
		...rule,
		from: pattern(url.pathname),
		force: rule.force && site !== void 0
	}];
}
function parseRedirects(text, site) {
	return statements(text).flatMap((line) => {
		const [from = "", to = "", status = "301", condition] = line.replace(/\s#.*/, "").split(/\s+/);
		if (!/^(?:\/|https?:)/.test(to) || !/^\d{3}!?$/.test(status) || condition) return [];
		return redirectsOf({
			from,
			to,
			status: Number.parseInt(status, 10),
			force: status.endsWith("!")
		}, site);
	});
}
function parseHeaders(text, pathIn) {
	const rules = [];
	for (const line of statements(text)) {
		const [, name, value] = /^([\w-]+)\s*:\s*(.*)/.exec(line) ?? [];
		const removed = /^!\s+([\w-]+)$/.exec(line)?.[1];
		if (/^(?:\/|https?:\/\/)/.test(line)) {
			const path = pathIn(line);
			rules.push({
				path: path ? pattern(path) : () => void 0,
				headers: []
			});
		} else if (removed) rules.at(-1)?.headers.unshift([removed.toLowerCase(), null]);
		else if (name && value) rules.at(-1)?.headers.push([name.toLowerCase(), value]);
	}
	return rules;
}
const table = record(string(), unknown());
const redirect = table.transform((rule) => ({
	...rule,
	from: rule.from ?? rule.origin,
	to: rule.to ?? rule.destination,
	query: rule.query ?? rule.params ?? rule.parameters
})).pipe(object({
	from: string(),
	to: string(),
	status: preprocess((status) => typeof status === "string" ? Number.parseInt(status, 10) : status, int().default(301)),
	force: unknown().optional(),
	conditions: table.optional(),
	query: table.optional()
}));
const header = object({
	for: string(),
	values: table.default({})
});
const config = object({
	redirects: array(redirect.nullable().catch(null)).default([]),
	headers: array(header.nullable().catch(null)).default([]),
	build: object({ processing: object({ html: object({ pretty_urls: boolean().optional() }).optional() }).optional() }).optional()
});
function parseNetlify(text, site) {
	const { redirects, headers, build } = config.parse(parse$1(text));
	const unread = [...redirects, ...headers].filter((rule) => !rule).length;
	return {
		redirects: redirects.filter((rule) => rule !== null).filter(({ conditions, query }) => Object.keys({
			...conditions,
			...query
		}).length === 0).flatMap(({ from, to, status, force }) => redirectsOf({
			from,
			to,
			status,
			force: force === true || force === "true"
		}, site)),
		headers: headers.filter((rule) => rule !== null).map((rule) => ({
			path: pattern(rule.for),
			headers: Object.entries(rule.values).map(([name, value]) => [name.toLowerCase(), String(value)])
		})),
		problems: unread > 0 ? [`was served without ${count(unread, "rule")} of netlify.toml that could not be read`] : [],
		...build?.processing?.html?.pretty_urls === false && { slash: "either" }
	};
}
// src/site/cloudflare.ts
const MOST = {
	static: 2e3,
	dynamic: 100,
	headers: 100
};
const wrangler = object({
	pages_build_output_dir: string().optional(),
	assets: object({
		directory: string().optional(),
		html_handling: string().optional(),
		not_found_handling: string().optional()
	}).optional()
});
function wranglerOf(text) {
	return wrangler.parse(/^\s*[{/]/.test(text) ? parse(text) : parse$1(text));
}
function parseWrangler(text) {
	return { catchesAll: wranglerOf(text).assets?.not_found_handling === "single-page-application" };
}
async function configOf(served) {
	for (const file of [
		"wrangler.json",
		"wrangler.jsonc",
		"wrangler.toml"
	]) try {
		const config = wranglerOf(await served.read(file) ?? "");
		const deployed = config.pages_build_output_dir ?? config.assets?.directory;
		const name = deployed?.split("/").findLast((part) => part && part !== ".");
		if (deployed && (name ? name === served.folder : served.has(`/${file}`))) return config;
	} catch {}
}
async function cloudflareOf(served) {
	const config = await configOf(served);
	const domain = /\.(pages|workers)\.dev$/.exec(served.site?.hostname ?? "")?.[1];
	if (!domain) {
		const rivals = await Promise.all([
			"netlify.toml",
			"vercel.json",
			"firebase.json"
		].map((file) => served.read(file)));
		if (!config || rivals.some((text) => text !== void 0)) return void 0;
	}
	const isPages = domain ? domain === "pages" : config?.pages_build_output_dir !== void 0;
	const hasWorker = ["/_worker.js", "/_worker.js/index.js"].some((route) => served.has(route));
	const handling = config?.assets?.html_handling;
	return {
		cleanUrls: handling !== "none",
		slash: handling === "force-trailing-slash" ? "always" : handling === "drop-trailing-slash" ? "never" : "as-built",
		fallsBackToHome: isPages && !hasWorker && served.has("/index.html") && !served.has("/404.html")
	};
}
function parseCloudflareRedirects(text) {
	const redirects = [];
	const seen = {
		static: 0,
		dynamic: 0
	};
	for (const line of statements(text)) {
		const [from = "", to = "", status = "302", extra] = line.replace(/\s+#.*/, "").split(/\s+/);
		if (!from.startsWith("/") || !to || extra) continue;
		const kind = seen.dynamic > 0 || /\*|:[a-z]/i.test(from) ? "dynamic" : "static";
		const isPastLimit = ++seen[kind] > MOST[kind];
		const isLocal = !/^https?:/.test(to);
		const loops = isLocal && /\/\*?$/.test(from) && /\/index(?:\.html)?$/.test(to);
		if ((/^30[12378]$/.test(status) || status === "200" && isLocal) && !loops && !isPastLimit) redirects.push({
			from: exactPattern(from),
			to: isLocal ? to.replace(/^\/?/, "/") : to,
			status: Number(status),
			force: true
		});
	}
	return {
		redirects,
		problems: seen.static > MOST.static || seen.dynamic > MOST.dynamic ? [pastLimit("_redirects")] : []
	};
}
function parseCloudflareHeaders(text, site) {
	const headers = parseHeaders(text, (source) => {
		const url = URL.parse(source);
		return source.startsWith("/") ? source : site && url?.hostname === site.hostname ? url.pathname : void 0;
	});
	return {
		headers: headers.slice(0, MOST.headers),
		problems: headers.length > MOST.headers ? [pastLimit("_headers")] : []
	};
}
function pastLimit(file) {
	return `was served without the rules of ${file} that are past Cloudflare's limit`;
}
// src/site/htaccess.ts
const EVERY_PATH$1 = /^\^?\/?\(?(?:\.[*+]?)?\)?\$?$/;
const NESTED_REPEAT = /\([^()]*[+*][^()]*\)[+*{]/;
const SCOPE = /^<(\/?)(?:if|else|elseif|files|filesmatch|limit\w*)\b(?!\w)/i;
function expression(source, anyCase, form = (path) => path) {
	if (NESTED_REPEAT.test(source)) return void 0;
	try {
		const compiled = new RegExp(source.replace("(?i)", ""), anyCase || source.includes("(?i)") ? "i" : "");
		return (path) => {
			const match = compiled.exec(form(path));
			return match ? Object.fromEntries(match.map((group, at) => [at, group ?? ""])) : void 0;
		};
	} catch {
		return;
	}
}
function redirectOf(directive, words) {
	const [from = "", to] = words.filter((word) => !/^(?:\d{3}|permanent|temp|seeother|gone)$/i.test(word));
	if (!to || from === "/") return void 0;
	if (directive === "redirectmatch") return {
		from: expression(from, false),
		to,
		status: 301
	};
	return {
		from: expression(`^${from.replace(/[^\w/]/g, "\\$&")}(${from.endsWith("/") ? ".*" : "/.*|"})$`, false),
		to: `${to}$1`,
		status: 301
	};
}
function rewriteOf([from = "", to = "-", flags = ""], conditions) {
	const status = Number(/\bR(?:=(\d+))?\b/i.exec(flags)?.[1] ?? (/\bR\b/i.test(flags) ? 301 : 200));
	const isPlain = conditions.every((condition) => status === 200 && /_FILENAME|DOCUMENT_ROOT|_URI\}? !/.test(condition));
	const isWholeSite = from !== "^$" && EVERY_PATH$1.test(from);
	if (!isPlain || status >= 400 || to === "-" || from.startsWith("!") || to.includes("%{")) return void 0;
	if (isWholeSite && to.startsWith("http")) return void 0;
	return {
		from: isWholeSite && /^\/?index\.\w+/.test(to) ? void 0 : expression(from, /\bNC\b/i.test(flags), (path) => path.slice(1)),
		to: to.replace(/^(?!\/|https?:)/, "/"),
		status,
		beforeSlash: true
	};
}
function parseHtaccess(text) {
	const rules = {
		redirects: [],
		catchesAll: false
	};
	let conditions = [];
	let depth = 0;
	for (const line of text.split("\n").map((own) => own.trim())) {
		const scope = SCOPE.exec(line);
		if (scope) depth += scope[1] ? -1 : 1;
		if (depth > 0) continue;
		const [name = "", ...words] = (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"|"$/g, ""));
		const directive = name.toLowerCase();
		let found;
		if (directive === "rewritecond") conditions.push(words.join(" "));
		else if (directive === "fallbackresource") rules.catchesAll = true;
		else if (/^redirect(?:match|permanent|temp)?$/.test(directive)) found = redirectOf(directive, words);
		else if (directive === "rewriterule") [found, conditions] = [rewriteOf(words, conditions), []];
		if (found?.from) rules.redirects.push({
			...found,
			from: found.from,
			force: false
		});
		else if (found) rules.catchesAll = true;
	}
	return rules;
}
// src/site/server-configs.ts
const SERVER_FUNCTION = "https://function.invalid/";
const EVERY_PATH = /^\/?(?:\*\*?(?:\/\*\*?)?|:\w+\*)$/;
const rule = object({
	source: string().optional(),
	destination: string().optional(),
	type: number().default(301)
});
const hosting = object({
	public: string().optional(),
	redirects: array(rule).default([]),
	rewrites: array(rule).default([])
});
function parseFirebase(text, folder, pattern) {
	const sites = [object({ hosting: union([array(hosting), hosting]).default([]) }).parse(parse(text)).hosting].flat();
	const own = sites.length > 1 ? sites.find((site) => site.public?.split("/").findLast(Boolean) === folder) : sites[0];
	return own ? rulesOf(own, pattern) : {};
}
function parseServe(text, pattern) {
	return rulesOf(hosting.parse(parse(text)), pattern);
}
function rulesOf({ redirects, rewrites }, pattern) {
	const all = [...redirects, ...rewrites.map((own) => ({
		...own,
		type: 200
	}))].map(({ source = "", ...own }) => ({
		...own,
		source: source.replace(/\{,\/\*\*\}$/, "/**")
	}));
	const followed = all.filter(({ source }) => source && !EVERY_PATH.test(source) && !/[{(!]/.test(source));
	return {
		redirects: followed.map(({ source, destination = SERVER_FUNCTION, type }) => ({
			from: pattern(source.replace(/^\/?/, "/").replace(/\*\*(?:\/\*)?/g, "*")),
			to: destination,
			status: type,
			force: type !== 200
		})),
		catchesAll: followed.length < all.length
	};
}
// src/site/host-rules.ts
const WRANGLER = {
	"wrangler.toml": parseWrangler,
	"wrangler.json": parseWrangler,
	"wrangler.jsonc": parseWrangler
};
const ANY_HOST = {
	".htaccess": (text) => parseHtaccess(text),
	"serve.json": (text) => parseServe(text, pattern),
	"firebase.json": (text, { folder }) => parseFirebase(text, folder, pattern),
	...WRANGLER,
	_redirects: (text, { site }) => ({ redirects: parseRedirects(text, site) }),
	_headers: (text) => ({ headers: parseHeaders(text, (source) => source.startsWith("/") ? source : void 0) }),
	"netlify.toml": (text, { site }) => parseNetlify(text, site),
	"vercel.json": parseVercel
};
const CLOUDFLARE = {
	...WRANGLER,
	_redirects: parseCloudflareRedirects,
	_headers: (text, { site }) => parseCloudflareHeaders(text, site)
};
async function readHostRules(served) {
	const cloudflare = await cloudflareOf(served);
	const rules = {
		redirects: [],
		headers: [],
		cleanUrls: false,
		slash: "as-built",
		files: [],
		problems: [],
		...cloudflare
	};
	for (const [file, parse] of Object.entries(cloudflare ? CLOUDFLARE : ANY_HOST)) try {
		const text = await served.read(file);
		if (text === void 0) continue;
		const { redirects = [], headers = [], problems = [], catchesAll, ...settings } = parse(text, served);
		rules.files.push(file);
		rules.problems.push(...problems);
		if (catchesAll) rules.catchAll = file;
		Object.assign(rules, settings, {
			redirects: [...rules.redirects, ...redirects],
			headers: [...rules.headers, ...headers]
		});
	} catch (error) {
		const cause = error instanceof ZodError ? `${error.issues[0]?.path.join(".")} has the wrong form` : messageOf(error).split("\n")[0];
		rules.problems.push(`was served without ${file}, which could not be read: ${cause}`);
	}
	return rules;
}
function fill(template, values) {
	return template.replace(/:([a-z]\w*)[*+?]?|\$(\d)/gi, (whole, name, position) => values[name ?? position ?? ""] ?? whole);
}
function parseVercel(text) {
	const rule = object({
		source: string(),
		has: unknown().optional()
	});
	const listOf = (item) => array(item).default([]).transform((rules) => rules.filter(({ has }) => !has));
	const config = object({
		cleanUrls: boolean().default(false),
		trailingSlash: boolean().optional(),
		redirects: listOf(rule.extend({ destination: string() })),
		rewrites: listOf(rule.extend({ destination: string() })),
		headers: listOf(rule.extend({ headers: array(object({
			key: string(),
			value: string()
		})) }))
	}).parse(JSON.parse(text));
	const redirect = (status) => ({ source, destination }) => ({
		from: pattern(source, true),
		to: destination,
		status,
		force: status !== 200
	});
	return {
		cleanUrls: config.cleanUrls,
		slash: config.trailingSlash === void 0 ? "either" : config.trailingSlash ? "always" : "never",
		redirects: [...config.redirects.map(redirect(308)), ...config.rewrites.map(redirect(200))],
		headers: config.headers.map(({ source, headers }) => ({
			path: pattern(source, true),
			headers: headers.map(({ key, value }) => [key.toLowerCase(), value])
		}))
	};
}
// src/site/directory-host.ts
const TYPES = {
	html: "text/html",
	htm: "text/html",
	txt: "text/plain",
	md: "text/markdown",
	mdx: "text/markdown",
	markdown: "text/markdown",
	xml: "application/xml",
	json: "application/json",
	jsonld: "application/ld+json",
	gz: "application/gzip",
	css: "text/css",
	js: "text/javascript",
	pdf: "application/pdf",
	...Object.fromEntries("png jpg jpeg gif webp avif svg ico".split(" ").map((kind) => [kind, `image/${kind}`]))
};
async function directoryHost(root, repo, siteUrl) {
	const files = new Map(servedFiles(root).map((file) => [`/${file.normalize()}`, file]));
	const folder = checkout(root);
	const read = async (name) => {
		const own = await folder.read(name);
		if (own !== void 0 || name === ".htaccess") return own;
		const folders = name.includes(".") ? repo?.locate(root)?.split("/") : void 0;
		for (let depth = (folders?.length ?? 0) - 1; depth >= 0; depth--) {
			const text = await repo?.read([...(folders ?? []).slice(0, depth), name].join("/"));
			if (text !== void 0) return text;
		}
	};
	const rules = await readHostRules({
		folder: path.basename(path.resolve(root)),
		has: (route) => files.has(route),
		site: URL.parse(siteUrl ?? "") ?? void 0,
		read
	});
	const fileAt = (route) => route.endsWith("/") ? files.get(`${route}index.html`) ?? files.get(`${route}index.htm`) : files.get(route) ?? files.get(`${route}.html`);
	const moved = (route, status = 301) => ({
		status,
		headers: { location: encodeURI(decodePath(route)) }
	});
	function fromFiles(route) {
		if (files.has(route)) return rules.cleanUrls && route.endsWith(".html") ? moved(route.replace(/(?:(?<=\/)index)?\.html$/, "")) : {
			status: 200,
			headers: {},
			file: files.get(route)
		};
		const other = route.endsWith("/") ? route.slice(0, -1) : `${route}/`;
		const own = fileAt(route);
		const file = own ?? (files.has(other) ? void 0 : fileAt(other));
		if (!file) return void 0;
		return {
			"as-built": own !== void 0,
			either: true,
			always: route.endsWith("/"),
			never: !route.endsWith("/")
		}[rules.slash] || route === "/" ? {
			status: 200,
			headers: {},
			file
		} : moved(other);
	}
	function find(route) {
		const own = fromFiles(route);
		for (const { from, to, status, force, beforeSlash } of rules.redirects) {
			const values = force || !own || beforeSlash && !own.file ? from(route) : void 0;
			if (!values) continue;
			const destination = fill(to, values);
			if (/^https?:/.test(destination)) return {
				status: 302,
				headers: { location: destination }
			};
			if (status >= 300 && status < 400) {
				if (destination !== route) return moved(destination, status);
				continue;
			}
			const rewritten = decodePath(destination.replace(/\?.*/, "")).replace(/^\/?/, "/");
			const file = fileAt(rewritten) ?? fileAt(`${rewritten}/`);
			if (file?.endsWith(".php")) return {
				status: 302,
				headers: { location: SERVER_FUNCTION }
			};
			if (file) return {
				status,
				headers: {},
				file
			};
			if (/^\/(?:api|\.netlify)\b/.test(rewritten)) return {
				status: 302,
				headers: { location: SERVER_FUNCTION }
			};
		}
		if (!own && rules.fallsBackToHome) return {
			status: 200,
			headers: {},
			file: fileAt("/")
		};
		return own ?? {
			status: 404,
			headers: {},
			file: fileAt("/404") ?? fileAt("/404/")
		};
	}
	function answer(url, { wants } = {}) {
		const route = decodePath(url.pathname).replace(/\/{2,}/g, "/").normalize();
		const reply = find(route);
		if (!reply.file) return reply;
		reply.headers = {
			"content-type": typeOf(reply.file) ?? typeOf(route) ?? "",
			...headersAt(route, rules)
		};
		try {
			return !wants || wants(mediaType(reply)) ? {
				...reply,
				body: readBounded(path.join(root, reply.file))
			} : reply;
		} catch (error) {
			return { failure: `could not be read: ${messageOf(error)}` };
		}
	}
	const located = repo?.locate(root);
	return {
		ask: async (url, ask) => answer(url, ask),
		paths: [...files.keys()].map((route) => encodePath(route.replace(/\/index\.html?$/, "/"))),
		problems: rules.problems,
		deployment: () => deploymentOf(located === void 0 || !repo ? folder : repo, located ?? "", {
			served: [...files.keys()],
			catchAll: rules.catchAll,
			hasHostConfig: rules.files.length > 0
		}),
		close: async () => void 0
	};
}
function servedFiles(root) {
	const found = (0, import__node_fs.statSync)(root, { throwIfNoEntry: false });
	if (!found) {
		const cure = /^[\w-]+(?:\.[\w-]+)+(?:\/|$)|^localhost\b/.test(root) ? "For a website, start with https:// or http://." : "Build the site first, and give the folder that the build writes.";
		throw new UserError(`The directory ${root} does not exist. ${cure}`);
	}
	if (!found.isDirectory()) throw new UserError(`${root} is a file. Give the folder that holds the built site.`);
	const files = listFiles(root, (name) => name === "node_modules" || /^\.(?!well-known$)/.test(name));
	if (files.length === 0) throw new UserError(`The directory ${root} is empty. Build the site into it first.`);
	if (files.includes("package.json") && !files.some((file) => /^[^/]+\.html?$/.test(file))) throw new UserError(`${root} is a project, not a built site. Build it, and give the output folder, such as dist or out.`);
	return files;
}
function typeOf(file) {
	return TYPES[path.extname(file).slice(1).toLowerCase()];
}
function headersAt(route, rules) {
	const headers = {};
	for (const [name, value] of rules.headers.flatMap((rule) => rule.path(route) ? rule.headers : [])) if (value === null) delete headers[name];
	else headers[name] = headers[name] && name !== "content-type" ? `${headers[name]}\n${value}` : value;
	return headers;
}
export { directoryHost };
