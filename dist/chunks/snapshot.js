import { a as messageOf } from "./errors.js";
import { c as unique, i as groupBy, l as uniqueBy, s as sortBy } from "./collections.js";
import { b as require__node_crypto } from "./passage.js";
import { Vt as entitiesIn } from "./versions.js";
import { o as routeIn } from "./routes.js";
import { s as surveyOf, t as RULES, u as remember } from "./rules.js";
// src/audit/findings.ts
var import__node_crypto = require__node_crypto();
function hash(text) {
	return (0, import__node_crypto.createHash)("sha256").update(text).digest("hex").slice(0, 12);
}
function judge(context, levels) {
	const judgement = {
		findings: [],
		faults: /* @__PURE__ */ new Map(),
		faultsAt: /* @__PURE__ */ new Map(),
		hosting: /* @__PURE__ */ new Set(),
		partial: /* @__PURE__ */ new Set(),
		unchecked: []
	};
	for (const rule of RULES) {
		const level = levels[rule.id];
		if (level === "off") continue;
		const results = resultsOf(rule, context);
		judgement.unchecked.push(...results.flatMap((result) => "unchecked" in result ? result.unchecked : []));
		if (results.some((result) => "unchecked" in result)) judgement.partial.add(rule.id);
		const drafts = results.filter((result) => !("unchecked" in result));
		for (const [cause, same] of sortBy(groupBy(drafts, (draft) => draft.cause ?? draft.message), ([key]) => key)) {
			const [worst = same[0]] = sortBy(same, ({ severity }) => severity ?? rule.severity);
			const fingerprint = hash(`${rule.id}\n${cause}`);
			const evidence = uniqueBy(same.flatMap((draft) => draft.evidence), ({ url, line, quote, value }) => [
				url,
				line,
				quote,
				value
			].join("\n"));
			const severity = level ?? worst.severity ?? rule.severity;
			judgement.findings.push({
				rule: rule.id,
				severity,
				status: "new",
				fingerprint,
				message: worst.message,
				fact: worst.fact,
				why: worst.why,
				fix: worst.fix,
				evidence
			});
			for (const draft of same) for (const place of draft.evidence) judgement.faultsAt.set(place, draft.faults ?? []);
			if (worst.hosting) judgement.hosting.add(fingerprint);
			judgement.faults.set(fingerprint, unique(same.flatMap(({ faults }) => faults ?? [])));
		}
	}
	return {
		...judgement,
		findings: sortBy(judgement.findings, ({ severity }) => severity)
	};
}
function resultsOf(rule, context) {
	try {
		return [...rule.check(context)];
	} catch (error) {
		return [{ unchecked: {
			url: context.site.url,
			reason: `was not checked by ${rule.id}, which failed: ${messageOf(error)}`
		} }];
	}
}
function conclusionOf(findings, failOn) {
	const fresh = findings.filter(isFresh);
	if (failOn !== "never" && fresh.some(({ severity }) => severity <= failOn)) return "failure";
	return fresh.some(({ severity }) => severity !== "P2") ? "neutral" : "success";
}
function isFresh({ status, rule }) {
	return status === "new" && rule !== "review/second-pass";
}
// src/audit/snapshot.ts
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
		llmoSnapshot: 1,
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
export { isFresh as a, conclusionOf as i, serialiseSnapshot as n, judge as o, snapshotOf as r, memoryOf as t };
