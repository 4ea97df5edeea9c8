import { existsSync } from "node:fs";
import path from "node:path";
import { n as configSchema, s as require_dist, t as configJsonSchema } from "./config-schema.js";
import { a as messageOf, i as codeOf, r as UserError } from "./errors.js";
import { i as decode, n as readBounded } from "./folder.js";
import { i as nearest, r as listOf } from "./wording.js";
// src/audit/config.ts
var import_dist = require_dist();
const CONFIG_FILES = [".github/llmo.yml", ".github/llmo.yaml"];
function readConfig(file, repoRoot) {
	const chosen = file ?? CONFIG_FILES.map((name) => path.join(repoRoot, name)).find((name) => existsSync(name));
	if (!chosen) return parseConfig("");
	let bytes;
	try {
		bytes = readBounded(chosen);
	} catch (error) {
		const cause = codeOf(error) === "ENOENT" ? "does not exist" : `could not be read (${messageOf(error)})`;
		throw new UserError(`The config file ${chosen} ${cause}. Correct the path, or leave it out to use ${CONFIG_FILES[0]}.`);
	}
	const { text, guessed } = decode(bytes);
	const stray = guessed ? text.split("\n").findIndex((line) => /\P{ASCII}/u.test(line.replace(/(?:^|\s)#.*/, ""))) : -1;
	if (stray !== -1) throw new UserError(`${chosen}:${stray + 1}: this line is not UTF-8, so its text cannot be read for sure. Save the file as UTF-8.`);
	return parseConfig(text, chosen);
}
async function readRepoConfig(repo, file) {
	for (const name of file ? [file] : CONFIG_FILES) {
		const text = await repo.read(name);
		if (text !== void 0) return parseConfig(text, name);
	}
	if (file) throw new UserError(`The config file ${file} is not in the repository. Correct the path.`);
	return parseConfig("");
}
function parseConfig(text, name = CONFIG_FILES[0]) {
	const lineCounter = new import_dist.LineCounter();
	const document = (0, import_dist.parseDocument)(text, {
		lineCounter,
		prettyErrors: false
	});
	const fail = (offset, problem) => new UserError(`${name}:${lineCounter.linePos(offset).line}: ${problem}`);
	const [syntax] = document.errors;
	if (syntax) throw fail(syntax.pos[0], `this is not valid YAML. ${syntax.message}.`);
	(0, import_dist.visit)(document, {
		Pair: (_, { value }) => value === null || (0, import_dist.isScalar)(value) && value.value === null ? import_dist.visit.REMOVE : void 0,
		Scalar(_, node) {
			if (typeof node.value === "number") node.value = node.source;
		},
		Alias(_, node) {
			if (!node.resolve(document)) throw fail(node.range?.[0] ?? 0, `YAML reads *${node.source} as an alias. Put it in quotes.`);
		}
	});
	const result = configSchema.safeParse(document.toJS() ?? {}, { reportInput: true });
	if (result.success) return result.data;
	const issue = result.error.issues.find(({ code }) => code === "unrecognized_keys") ?? result.error.issues[0];
	throw fail(offsetOf(document, issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0] ?? ""] : issue.path), explain(issue));
}
function offsetOf(document, keys) {
	if (keys.length === 0) return 0;
	const parent = document.getIn(keys.slice(0, -1), true);
	const node = ((0, import_dist.isMap)(parent) ? parent.items.find(({ key }) => (0, import_dist.isScalar)(key) && key.value === keys.at(-1)) : void 0)?.key ?? document.getIn(keys, true);
	return (0, import_dist.isNode)(node) && node.range ? node.range[0] : offsetOf(document, keys.slice(0, -1));
}
function explain(issue) {
	const key = issue.path.filter((part) => typeof part === "string").join(".") || "the file";
	switch (issue.code) {
		case "unrecognized_keys": {
			const [unknown = ""] = issue.keys;
			return `unknown key "${unknown}"${issue.path.length > 0 ? ` under ${key}` : ""}. Did you mean "${nearest(unknown, keysAt(issue.path))}"?`;
		}
		case "invalid_value": {
			const values = issue.values.map(String);
			const choices = values.length <= 5 ? ` It takes ${listOf(values, 5).replace(" and ", " or ")}.` : "";
			return `${key} cannot be ${JSON.stringify(issue.input)}. Did you mean "${nearest(String(issue.input), values)}"?${choices}`;
		}
		case "invalid_type": return issue.input === void 0 ? `${key} is missing.` : `${key} must be ${{
			object: "keys and values",
			array: "a list",
			string: "text",
			boolean: "true or false"
		}[issue.expected] ?? issue.expected}.`;
		case "too_small": return `${key} must not be empty.`;
		default: return `${key} ${issue.message}.`;
	}
}
function keysAt(keys) {
	let shape = configJsonSchema();
	for (const key of keys) shape = typeof key === "number" ? shape?.items : shape?.properties?.[String(key)];
	return Object.keys(shape?.properties ?? {});
}
export { readConfig as n, readRepoConfig as r, parseConfig as t };
