import { i as UserError } from "./errors.js";
import { n as SEVERITIES } from "./rule.js";
import { t as isPacked } from "./script.js";
import { c as object, f as string, i as boolean, n as _enum, o as literal, p as tuple, r as array, s as number, u as record } from "./schemas.js";
// src/audit/snapshot-schema.ts
const VERSION = 2;
const value = object({
	value: string(),
	written: string()
});
const places = array(tuple([string(), string()]));
const judged = object({
	model: string(),
	verdict: _enum(["conflict", "different"]),
	fact: string(),
	why: string(),
	without: _enum(["P1", "P2"]).nullable(),
	addedPlaces: boolean().optional()
});
const schema = object({
	llmoSnapshot: literal([1, VERSION]),
	siteUrl: string(),
	checkpoints: record(string(), number().nullable()),
	findings: array(object({
		fingerprint: string(),
		rule: string(),
		severity: _enum(SEVERITIES),
		message: string(),
		faults: array(string()),
		routes: array(string()),
		hosting: boolean(),
		carried: boolean().optional(),
		judged: boolean().optional()
	})),
	types: record(string(), array(string())),
	claims: record(string(), array(tuple([
		string(),
		string(),
		string(),
		string()
	], string()))),
	kind: _enum(["url", "directory"]).optional(),
	noindex: array(string()).optional(),
	open: array(object({
		kind: _enum([
			"number",
			"version",
			"phone",
			"email",
			"address",
			"hours",
			"date",
			"attribute"
		]),
		subject: string(),
		key: string(),
		why: string(),
		weak: boolean(),
		confidence: number().optional(),
		judged: judged.optional(),
		from: value,
		to: value,
		moved: places,
		stale: places
	})).optional(),
	judge: object({
		verdicts: record(string(), object({
			verdict: _enum([
				"conflict",
				"different",
				"unsure"
			]),
			fact: string(),
			why: string()
		})),
		pending: array(string())
	}).optional(),
	text: string().refine(isPacked).optional()
});
const CURE = "Save one with --save-snapshot, or give a URL or directory.";
function parseSnapshot(text, name) {
	try {
		return readSnapshot(JSON.parse(text), name);
	} catch (error) {
		throw error instanceof SyntaxError ? new UserError(`${name} is not a snapshot: it is not whole JSON. ${CURE}`) : error;
	}
}
function readSnapshot(data, name) {
	const version = object({ llmoSnapshot: number() }).safeParse(data).data?.llmoSnapshot;
	if (version !== void 0 && version > VERSION) throw new UserError(`${name} is a version ${version} snapshot, and this llmo reads up to ${VERSION}. Upgrade llmo.`);
	const result = schema.safeParse(data);
	if (result.success) return result.data;
	throw new UserError(`${name} is ${version === void 0 ? "not a snapshot" : `a damaged snapshot (at ${result.error.issues[0]?.path.join(".")})`}. ${CURE}`);
}
export { readSnapshot as n, parseSnapshot as t };
