import { a as messageOf } from "./errors.js";
import { c as unique, i as groupBy, l as uniqueBy, s as sortBy } from "./collections.js";
import { Et as entitiesIn } from "./versions.js";
import { c as require__node_crypto } from "./passage.js";
import { o as routeIn } from "./routes.js";
import { C as scriptOf, h as remember, m as memorableOf, t as RULES, u as openOf } from "./rules.js";
import { n as pack, r as unpack } from "./script.js";
// src/audit/fingerprints.ts
var import__node_crypto = require__node_crypto();
function fingerprintOf({ rule, cause }) {
	return (0, import__node_crypto.createHash)("sha256").update(`${rule}\n${cause}`).digest("hex").slice(0, 12);
}
function fingerprintsOf(findings, { ignored, baseline }) {
	const given = new Map(findings.map((finding) => [finding, fingerprintOf(finding)]));
	const faultsOf = new Map(baseline.map(({ fingerprint, faults }) => [fingerprint, faults]));
	const surestFirst = sortBy(findings, ({ drafts }) => -(drafts[0]?.confidence ?? 1));
	for (const [held, isIgnore] of [[new Set(ignored), true], [new Set(faultsOf.keys()), false]]) {
		const taken = new Set(given.values());
		const free = new Set([...held].filter((fingerprint) => !taken.has(fingerprint)));
		for (const finding of surestFirst) {
			const own = given.get(finding) ?? "";
			if (free.size === 0 || held.has(own) || ignored.includes(own)) continue;
			const faults = finding.drafts.flatMap((draft) => draft.faults ?? []);
			const fits = (before = []) => before.length === 0 || faults.length === 0 || before.some((fault) => faults.includes(fault));
			const former = finding.drafts.flatMap(({ formerly }) => formerly?.() ?? []).filter(({ onlyIgnored }) => isIgnore || !onlyIgnored).map(fingerprintOf).find((fingerprint) => free.has(fingerprint) && fits(faultsOf.get(fingerprint)));
			if (former && free.delete(former)) given.set(finding, former);
		}
	}
	return given;
}
// src/audit/findings.ts
function judge(context, levels, held) {
	const judgement = {
		findings: [],
		faults: /* @__PURE__ */ new Map(),
		faultsAt: /* @__PURE__ */ new Map(),
		hosting: /* @__PURE__ */ new Set(),
		partial: /* @__PURE__ */ new Set(),
		unchecked: []
	};
	const drafted = RULES.flatMap((rule) => {
		const level = levels[rule.id];
		if (level === "off") return [];
		const results = resultsOf(rule, context);
		judgement.unchecked.push(...results.flatMap((result) => "unchecked" in result ? result.unchecked : []));
		if (results.some((result) => "unchecked" in result)) judgement.partial.add(rule.id);
		const byCause = groupBy(results.filter((result) => !("unchecked" in result)), (draft) => draft.cause ?? draft.message);
		return sortBy(byCause, ([cause]) => cause).map(([cause, drafts]) => {
			const [worst = drafts[0]] = sortBy(drafts, ({ severity }) => severity ?? rule.severity);
			return {
				rule: rule.id,
				cause,
				drafts,
				worst,
				severity: level ?? worst.severity ?? rule.severity
			};
		});
	});
	for (const [{ rule, drafts, worst, severity }, fingerprint] of fingerprintsOf(drafted, held)) {
		const evidence = uniqueBy(drafts.flatMap((draft) => draft.evidence), ({ url, line, quote, value }) => [
			url,
			line,
			quote,
			value
		].join("\n"));
		const { message, fact, why, confidence, fix } = worst;
		judgement.findings.push({
			rule,
			severity,
			status: "new",
			fingerprint,
			message,
			fact,
			why,
			confidence,
			fix,
			evidence
		});
		for (const draft of drafts) for (const place of draft.evidence) judgement.faultsAt.set(place, draft.faults ?? []);
		if (worst.hosting) judgement.hosting.add(fingerprint);
		judgement.faults.set(fingerprint, unique(drafts.flatMap(({ faults }) => faults ?? [])));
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
function pastOf({ claims, open = [], text }, script = text ? unpack(text) : void 0) {
	return {
		memory: new Map(Object.entries(claims).map(([route, rows]) => [route, rows.map(([slot, noun, value, written, ...was]) => ({
			slot,
			noun,
			value,
			written,
			was
		}))])),
		script,
		open
	};
}
function withText(snapshot, site, past, hide) {
	const own = scriptOf(site);
	const carried = [...past?.script ?? []].filter(([route]) => !own.has(route) && isUnread(site, route));
	return {
		...hide(snapshot),
		text: pack(new Map(sortBy([...own, ...carried], ([route]) => route)), hide)
	};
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
	const byRoute = groupBy(memorableOf(site), ({ doc }) => routeIn(site, doc.url));
	const carried = Object.entries(baseline?.claims ?? {}).filter(([route]) => !byRoute.has(route) && isUnread(site, route));
	const unseen = new Set(carried.flatMap(([, rows]) => rows.map(([, , value]) => value)));
	const pending = history?.changes.flatMap(({ moves }) => moves).filter(({ from }) => unseen.has(from.value)) ?? [];
	const isHalfRead = ({ moved, stale }) => [...moved, ...stale].some(([route]) => isUnread(site, route));
	const open = [...baseline?.open?.filter(isHalfRead) ?? [], ...history?.drifts.flatMap((drift) => openOf(site, drift)) ?? []];
	const earlier = groupBy(pending, ({ claim }) => remember(claim));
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
		llmoSnapshot: 2,
		siteUrl: site.url,
		checkpoints: Object.fromEntries(score.checkpoints.map(({ id, points }) => [id, points])),
		findings: sortBy([...findings, ...undecided.map((finding) => ({
			...finding,
			carried: true
		}))], ({ fingerprint }) => fingerprint),
		types: Object.fromEntries(site.pages.filter(({ html }) => html.jsonLd.length > 0).map(({ url, html }) => [routeIn(site, url), unique(entitiesIn(html.jsonLd).flatMap(({ types, parent }) => parent ? [] : types)).sort()])),
		open: uniqueBy(open, (drift) => JSON.stringify(drift)),
		claims: Object.fromEntries(sortBy([...read, ...carried], ([route]) => route))
	};
}
function serialiseSnapshot({ findings, claims, text, ...head }) {
	const lines = (items) => items.map((item) => `\n${item}`).join(",");
	const documents = Object.entries(claims).map(([route, rows]) => `${JSON.stringify(route)}:${JSON.stringify(rows)}`);
	return `${JSON.stringify(head).slice(0, -1)},\n"findings":[${lines(findings.map((finding) => JSON.stringify(finding)))}],\n"claims":{${lines(documents)}}${text ? `,\n"text":"${text}"` : ""}}\n`;
}
export { conclusionOf as a, withText as i, serialiseSnapshot as n, isFresh as o, snapshotOf as r, judge as s, pastOf as t };
