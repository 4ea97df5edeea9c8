import { t as require_dist } from "./dist4.js";
import { i as UserError } from "./errors.js";
import { i as nearest, r as listOf$1 } from "./wording.js";
import { t as RULES } from "./rules.js";
import { d as strictObject, f as string, g as url, i as boolean, l as preprocess, r as array, v as toJSONSchema } from "./schemas.js";
import { t as SECOND_PASS } from "./rule.js";
import { i as anyCase, t as monitorSchema } from "./monitor-settings.js";
// src/audit/config-schema.ts
var import_dist = require_dist();
const RULE_IDS = [...RULES.map(({ id }) => id), SECOND_PASS];
const text = string().trim().min(1);
const asList = (value) => Array.isArray(value) ? value : [value];
const listOf = (item) => preprocess(asList, array(item)).default([]);
const policy = anyCase([
	"allow",
	"block",
	"any"
]).optional();
const ruleId = anyCase(RULE_IDS);
const pattern = string().refine((value) => {
	try {
		return new RegExp(value);
	} catch {
		return false;
	}
}, "is not a valid regular expression");
const source = strictObject({
	file: text,
	pattern: pattern.optional(),
	path: text.optional()
}).refine((from) => from.pattern === void 0 !== (from.path === void 0), "needs either pattern or path");
const siteUrlSchema = url({
	protocol: /^https?$/,
	error: "must be a full URL, such as https://example.com"
});
const configSchema = strictObject({
	"site-url": siteUrlSchema.optional().describe("The site's public address, with its base path"),
	exclude: listOf(text).describe("Paths to leave out of the audit, as globs"),
	rules: strictObject(Object.fromEntries(RULE_IDS.map((id) => [id, anyCase([
		"off",
		"P0",
		"P1",
		"P2"
	]).optional()]))).default({}).describe("Turns a rule off, or sets its priority"),
	ignore: listOf(preprocess((entry) => typeof entry === "string" ? { fingerprint: entry } : entry, strictObject({
		fingerprint: string().toLowerCase().regex(/^[\da-f]{12}$/, "must be the 12 characters that the report shows").optional(),
		rule: ruleId.optional(),
		path: text.optional(),
		only: preprocess(asList, array(text).min(1)).optional(),
		reason: text.optional()
	}).refine(({ fingerprint, rule, path }) => fingerprint ?? rule ?? path, "needs a fingerprint, a rule or a path"))).describe("Findings to hide, by fingerprint or by rule, and optionally only some of their paths, addresses or values"),
	facts: listOf(strictObject({
		name: text,
		match: listOf(text),
		value: text.optional(),
		from: source.optional()
	}).refine(({ value, from }) => value === void 0 !== (from === void 0), "needs either value or from")).describe("One source of truth for each fact"),
	retired: listOf(text).describe("Text that must no longer be served"),
	version: strictObject({
		files: listOf(text),
		pages: listOf(text),
		tag: boolean().default(false)
	}).optional().describe("The places that must state the same current version"),
	expect: listOf(strictObject({
		path: text,
		types: listOf(text)
	})).describe("JSON-LD types that pages must carry"),
	paid: boolean().default(false).describe("The product is paid for, so /pricing.md is expected"),
	monitor: monitorSchema.prefault({}).describe("When production is audited, and how its issues are filed"),
	crawlers: strictObject({
		search: policy,
		user: policy,
		training: policy
	}).default({}).describe("What robots.txt must say to each kind of AI crawler")
});
function configJsonSchema() {
	return toJSONSchema(configSchema, {
		target: "draft-7",
		unrepresentable: "any",
		override({ jsonSchema: schema, path }) {
			const hasDefault = (key) => key === "monitor" || Object.hasOwn(Object(schema.properties?.[key]), "default");
			if (schema.required) schema.required = schema.required.filter((key) => !hasDefault(key));
			if ([
				"value",
				"fingerprint",
				"release-delay"
			].includes(String(path.at(-1)))) Object.assign(schema, { type: ["string", "number"] });
			if (path.at(-1) === "only") schema.items = { type: ["string", "number"] };
			if (path.at(-2) === "ignore" && path.at(-1) === "items") Object.assign(schema, { type: [
				"object",
				"string",
				"number"
			] });
		}
	});
}
// src/audit/config-parse.ts
function parseConfig(text, name = "the config") {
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
			const choices = values.length <= 5 ? ` It takes ${listOf$1(values, 5).replace(" and ", " or ")}.` : "";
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
export { parseConfig as t };
