import { t as require__node_fs } from "./chunks/_node_fs.js";
import { n as judgeSettingsOf, t as judgeCacheOf } from "./chunks/judge-settings.js";
import { a as headersOf, c as wholeNumber, i as fullUrl, n as ENVIRONMENTS, o as oneOf, r as FAIL_ON, s as seconds } from "./chunks/options.js";
import { i as UserError } from "./chunks/errors.js";
import { i as nearest } from "./chunks/wording.js";
// src/index.ts
var import__node_fs = require__node_fs();
async function audit(options) {
	const { repo = ".", config, judgeUrl, judgeTokens, judgeTimeout, ...rest } = checked(options);
	const judge = judgeSettingsOf({
		names: ["judge", "judgeUrl"],
		judge: rest.judge,
		url: judgeUrl,
		tokens: judgeTokens,
		seconds: judgeTimeout,
		cache: judgeCacheOf(process.env, [repo, rest.target])
	}, process.env);
	if (!(0, import__node_fs.statSync)(repo, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`repo ${repo} is not a directory. Give the root of the site's source.`);
	const [{ runAudit }, { readConfig }, { checkout }] = await Promise.all([
		import("./chunks/audit2.js"),
		import("./chunks/config.js"),
		import("./chunks/repo.js")
	]);
	const { report } = await runAudit({
		...rest,
		judge,
		repo: checkout(repo),
		config: await readConfig(config, repo)
	});
	return report;
}
function checked(given) {
	if (!isRecord(given)) throw new UserError("audit takes one object, such as { target: \"dist\" }.");
	const optional = (name, read) => given[name] === void 0 ? void 0 : read(name, given[name]);
	const options = {
		target: optional("target", text),
		siteUrl: optional("siteUrl", (name, value) => fullUrl(name, text(name, value))),
		environment: optional("environment", (name, value) => oneOf(name, text(name, value), ENVIRONMENTS)),
		repo: optional("repo", text),
		config: optional("config", text),
		baseline: optional("baseline", text),
		failOn: optional("failOn", (name, value) => oneOf(name, text(name, value), FAIL_ON)),
		headers: optional("headers", headers),
		allPlaces: optional("allPlaces", (name, value) => {
			if (typeof value === "boolean") return value;
			throw new UserError(`${name} takes true or false.`);
		}),
		maxPages: optional("maxPages", (name, value) => wholeNumber(name, numeral(name, value))),
		concurrency: optional("concurrency", (name, value) => wholeNumber(name, numeral(name, value))),
		timeout: optional("timeout", (name, value) => seconds(name, numeral(name, value))),
		judge: optional("judge", text),
		judgeUrl: optional("judgeUrl", text),
		judgeTokens: optional("judgeTokens", (name, value) => wholeNumber(name, numeral(name, value))),
		judgeTimeout: optional("judgeTimeout", (name, value) => seconds(name, numeral(name, value)))
	};
	const known = Object.keys(options);
	const unknown = Object.keys(given).find((name) => !known.includes(name));
	if (unknown !== void 0) throw new UserError(`audit has no option "${unknown}". Did you mean "${nearest(unknown, known)}"?`);
	if (options.target === void 0) throw new UserError("target is missing. Give a URL or a built site's directory.");
	return {
		...options,
		target: options.target
	};
}
function isRecord(value) {
	return Object.prototype.toString.call(value) === "[object Object]";
}
function text(name, value) {
	if (typeof value === "string" && value !== "") return value;
	throw new UserError(`${name} must be a string that is not empty.`);
}
function numeral(name, value) {
	if (typeof value === "number") return String(value);
	throw new UserError(`${name} must be a number.`);
}
function headers(name, given) {
	if (!isRecord(given)) throw new UserError(`${name} must be a plain object of names and values.`);
	const lines = Object.entries(given).map(([field, value = ""], index) => {
		if (typeof value === "string" && !field.includes(":")) return `${field}: ${value}`;
		throw new UserError(`${name}: header ${index + 1} must have a name without a colon, and a string as its value.`);
	});
	return headersOf(name, lines);
}
export { UserError, audit };
