import { c as unique, i as groupBy, l as uniqueBy, s as sortBy } from "./collections.js";
import { r as UserError } from "./errors.js";
import { Qt as entitiesIn, X as routeIn, Y as remember } from "./size.js";
import { c as surveyOf } from "./rules.js";
import { G as SEVERITIES, a as number, c as record, d as tuple, i as literal, n as array, o as object, r as boolean, t as _enum, u as string } from "./schemas.js";
// src/audit/snapshot.ts
const VERSION = 1;
const schema = object({
	llmoSnapshot: literal(VERSION),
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
		carried: boolean().optional()
	})),
	types: record(string(), array(string())),
	claims: record(string(), array(tuple([
		string(),
		string(),
		string(),
		string()
	], string())))
});
function memoryOf({ claims }) {
	return new Map(Object.entries(claims).map(([route, rows]) => [route, rows.map(([slot, noun, value, written, ...was]) => ({
		slot,
		noun,
		value,
		written,
		was
	}))]));
}
function isUnread(site, route) {
	const states = [
		route,
		`${route}/`,
		`${route}.html`
	].map((path) => site.lookup(`.${path}`).state);
	return !states.includes("found") && (states.includes("failed") || !site.complete && !states.includes("missing"));
}
function snapshotOf({ site, judgement, score, history, baseline }) {
	const byRoute = groupBy(surveyOf(site).claims, ({ doc }) => routeIn(site, doc.url));
	const carried = Object.entries(baseline?.claims ?? {}).filter(([route]) => !byRoute.has(route) && isUnread(site, route));
	const unseen = new Set(carried.flatMap(([, rows]) => rows.map(([, , value]) => value)));
	const open = [...history?.drifts.flatMap(({ moves }) => moves) ?? [], ...history?.moves.filter(({ from }) => unseen.has(from.value)) ?? []];
	const earlier = groupBy(open, ({ claim }) => remember(claim));
	const read = [...byRoute].map(([route, claims]) => {
		const rows = claims.map(remember).map((own) => [
			own.slot,
			own.noun,
			own.value,
			own.written,
			...unique(earlier.get(own)?.map(({ from }) => `${from.value}\t${from.written}`) ?? [])
		]);
		return [route, sortBy(uniqueBy(rows, (row) => row.join()), (row) => row.join())];
	});
	const findings = judgement.findings.map(({ fingerprint, rule, severity, message, evidence }) => ({
		fingerprint,
		rule,
		severity,
		message,
		hosting: judgement.hosting.has(fingerprint),
		faults: judgement.faults.get(fingerprint)?.toSorted() ?? [],
		routes: unique(evidence.filter(({ url }) => url.startsWith(site.url)).map(({ url }) => routeIn(site, url))).slice(0, 50)
	}));
	const isLive = site.kind === "url" && site.environment === "production";
	const undecided = baseline?.findings.filter(({ fingerprint, routes, rule, hosting }) => !judgement.faults.has(fingerprint) && (routes.some((route) => isUnread(site, route)) || judgement.partial.has(rule) || hosting && !isLive)) ?? [];
	return {
		llmoSnapshot: VERSION,
		siteUrl: site.url,
		checkpoints: Object.fromEntries(score.checkpoints.map(({ id, points }) => [id, points])),
		findings: sortBy([...findings, ...undecided.map((finding) => ({
			...finding,
			carried: true
		}))], ({ fingerprint }) => fingerprint),
		types: Object.fromEntries(site.pages.filter(({ html }) => html.jsonLd.length > 0).map(({ url, html }) => [routeIn(site, url), unique(entitiesIn(html.jsonLd).flatMap(({ types, parent }) => parent ? [] : types)).sort()])),
		claims: Object.fromEntries(sortBy([...read, ...carried], ([route]) => route))
	};
}
function serialiseSnapshot({ findings, claims, ...head }) {
	const lines = (items) => items.map((item) => `\n${item}`).join(",");
	const documents = Object.entries(claims).map(([route, rows]) => `${JSON.stringify(route)}:${JSON.stringify(rows)}`);
	return `${JSON.stringify(head).slice(0, -1)},\n"findings":[${lines(findings.map((finding) => JSON.stringify(finding)))}],\n"claims":{${lines(documents)}}}\n`;
}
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
export { snapshotOf as a, serialiseSnapshot as i, parseSnapshot as n, readSnapshot as r, memoryOf as t };
