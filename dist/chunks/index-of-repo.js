import { o as messageOf } from "./errors.js";
import { t as clip } from "./wording.js";
import { c as unique, i as groupBy, l as uniqueBy, s as sortBy, t as append } from "./collections.js";
import { i as fold } from "./fold.js";
import { Z as found, kt as entitiesIn } from "./versions.js";
import { o as routeIn } from "./routes.js";
import { F as isIndexable, O as isSidelined } from "./globs.js";
import { b as memorableOf, g as openOf, i as fingerprintOf, k as scriptOf, t as RULES, x as remember } from "./rules.js";
import { n as pack, r as unpack } from "./script.js";
// src/rules/intent.ts
const OF_ONE_PAGE = /^(?:structure\/(?!jsonld-not-emitted)|llms\/markdown-twin|coherence\/host)/;
const OF_THE_OWNER = /^coherence\/(?:contact|entity)$/;
function asIntended(site, rule, drafts) {
	const isOfOnePage = OF_ONE_PAGE.test(rule);
	if (!(isOfOnePage || OF_THE_OWNER.test(rule)) || drafts.every(({ severity }) => severity === "P2")) return drafts;
	const isShown = ({ url }) => {
		const page = found(site.lookup(url), "page");
		return !page || !isSidelined(site, page);
	};
	const meant = drafts.filter(({ evidence }) => isOfOnePage ? evidence.slice(0, 1).every(isShown) : new Set(evidence.filter(isShown).map(({ value }) => value)).size > 1);
	return meant.length > 0 ? meant : drafts.map((draft) => ({
		...draft,
		severity: "P2"
	}));
}
// src/audit/fingerprints.ts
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
		deadAt: /* @__PURE__ */ new Map(),
		retellings: /* @__PURE__ */ new Map(),
		hosting: /* @__PURE__ */ new Set(),
		partial: /* @__PURE__ */ new Set(),
		unchecked: []
	};
	const drafted = RULES.flatMap((rule) => {
		const level = levels[rule.id];
		if (level === "off") return [];
		const results = resultsOf(rule, context);
		judgement.unchecked.push(...results.flatMap((result) => "unchecked" in result ? result.unchecked : []));
		if (results.some((result) => "unchecked" in result && !result.lasting)) judgement.partial.add(rule.id);
		const byCause = groupBy(results.filter((result) => !("unchecked" in result)), (draft) => draft.cause ?? draft.message);
		return sortBy(byCause, ([cause]) => cause).map(([cause, all]) => {
			const drafts = asIntended(context.site, rule.id, all);
			const [worst = all[0]] = sortBy(drafts, ({ severity }) => severity ?? rule.severity);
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
		const { message, fact, right, why, confidence, fix } = worst;
		const faults = unique(drafts.flatMap((draft) => draft.faults ?? []));
		const listed = unique(drafts.flatMap((draft) => draft.dead?.address ?? draft.faults ?? []));
		const items = fact === void 0 ? listed : unique(evidence.flatMap(({ value }) => value ? clip(value, 80) : []));
		judgement.findings.push({
			rule,
			severity,
			status: "new",
			fingerprint,
			message,
			fact,
			right,
			why,
			confidence,
			items: items.length > 0 ? items : void 0,
			fix,
			evidence
		});
		for (const draft of drafts) for (const place of draft.evidence) {
			judgement.faultsAt.set(place, draft.faults ?? []);
			if (draft.dead) judgement.deadAt.set(place, draft.dead);
		}
		if (worst.hosting) judgement.hosting.add(fingerprint);
		judgement.faults.set(fingerprint, faults);
		judgement.retellings.set(fingerprint, worst.retell);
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
function formerOf({ kind, noindex, claims, types, findings }, past) {
	const routes = new Set(past?.script?.keys() ?? [
		...Object.keys(claims),
		...Object.keys(types),
		...findings.flatMap((finding) => finding.routes)
	]);
	const indexable = new Set(noindex ? routes : []);
	for (const route of noindex ?? []) indexable.delete(route);
	return {
		kind,
		routes,
		indexable,
		types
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
		kind: site.kind,
		noindex: site.pages.filter((page) => !isIndexable(site, page)).map(({ url }) => routeIn(site, url)),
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
// src/site/source-routes.ts
const NOT_THE_SITE = /(?:^|\/)(?:node_modules|tests?|__\w+__|e2e|fixtures?|examples?|stories)\/|\.(?:test|spec|stories)\.\w+$/;
const CONVENTIONS = [/^(?<root>.*?)(?:src\/)?(?<![^/])(?:app|routes)\/(?<route>(?:.*\/)?)\+?(?<kind>page|layout)\.(?:[jt]sx?|mdx|svelte)$/, /^(?<root>.*?)(?:src\/)?(?<![^/])pages\/(?<route>(?:.*\/)?)(?:(?<kind>_app|_document)|index|(?<name>[^_/][^/]*?))\.(?:astro|[jt]sx|js|vue|mdx)$/];
function isSiteSource(file) {
	return !NOT_THE_SITE.test(file.replace(/(?<=^|\/)(?:app|routes|pages)\/.*\//, ""));
}
function sourceRouteOf(file) {
	const groups = isSiteSource(file) ? CONVENTIONS.map((convention) => convention.exec(file)?.groups).find(Boolean) : void 0;
	if (!groups) return void 0;
	const { root = "", route = "", kind = "page", name = "" } = groups;
	const source = `${route}${name}`.split("/").filter((segment) => segment && !/^\(.*\)$|^@/.test(segment)).map((segment) => {
		if (/^\[+\.\.\./.test(segment)) return "(?:/.+)?";
		return segment.includes("[") ? "/[^/]+" : `/${segment.replace(/[^\w-]/g, (character) => character < "" ? `\\${character}` : character)}`;
	});
	const layout = kind !== "page";
	return {
		root,
		layout,
		routes: new RegExp(`^${source.join("")}${layout ? "(?:/.*)?" : "/?"}$`)
	};
}
// src/audit/source/index-of-repo.ts
const SOURCE = /\.(?:mdx?|mdoc|markdown|rst|adoc|txt|astro|[cm]?[jt]sx?|vue|svelte|html?|njk|liquid|hbs|ejs|erb|pug|twig|jinja2?|j2|tmpl|php|json[c5]?|jsonld|ya?ml|toml|xml|csv|po|ftl|properties)$/i;
const BUILD_OUTPUT = /(?:^|\/)(?:dist|build|out|_site|vendor|coverage|\.next|\.nuxt|\.output|\.astro|\.docusaurus|\.svelte-kit|\.vercel|\.github|cache)\//;
const NOT_WRITTEN = /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|[^/]*\.min\.js|[^/]*\.d\.ts)$/;
const MOST_FILES = 2e4;
const LARGEST_FILE = 1e6;
const LONGEST_LINE = 5e3;
function isWritten(path) {
	const outsideContent = path.replace(/(?<=^|\/)(?:src|content)\/.*\//, "");
	return !BUILD_OUTPUT.test(outsideContent) && !NOT_WRITTEN.test(path);
}
const ENTITIES = {
	amp: "&",
	apos: "'",
	rsquo: "'",
	quot: "\"",
	euro: "€",
	pound: "£",
	yen: "¥"
};
function normalise(text) {
	const plain = text.replace(/\\u([\da-f]{4})|&#x([\da-f]{2,4});|&#(\d{2,5});/gi, (_, a, b, decimal) => String.fromCharCode(decimal ? Number(decimal) : Number.parseInt(a ?? b ?? "20", 16)).replace("\n", " ")).replace(/&(\w{2,8});/g, (_, name) => ENTITIES[name] ?? (/^[a-z](?:acute|grave|uml|circ|tilde|cedil)$/i.test(name) ? name.charAt(0) : " "));
	return fold(plain).replace(/[^\S\n]+/g, " ").replace(/[–—]/g, "-");
}
var SourceIndex = class SourceIndex {
	#byRun = /* @__PURE__ */ new Map();
	static async of(repo) {
		const index = new SourceIndex();
		const paths = (await repo.files()).filter((path) => SOURCE.test(path) && isWritten(path) && isSiteSource(path));
		for (const path of paths.slice(0, MOST_FILES)) {
			const text = await repo.read(path);
			if (text !== void 0 && text.length <= LARGEST_FILE) index.#add(path, text);
		}
		return index;
	}
	having(text) {
		const lists = runsOf(text).map((run) => this.#byRun.get(run) ?? []);
		return lists.reduce((fewest, list) => list.length < fewest.length ? list : fewest, lists[0] ?? []);
	}
	#add(path, source) {
		const text = normalise(source.replace(/<!--[^]*?-->|\{\/\*[^]*?\*\/\}|^[ \t]*\/\/ .*/gm, (comment) => comment.replace(/[^\n]+/g, "")));
		const file = {
			path,
			lines: text.split("\n").map((line) => line.length > LONGEST_LINE ? "" : line)
		};
		for (const run of new Set(runsOf(text))) append(this.#byRun, run, file);
	}
};
function runsOf(text) {
	return text.match(/\d+|[a-z\u0430-\u044f]+|\p{L}/gu) ?? [];
}
export { isSiteSource as a, pastOf as c, withText as d, conclusionOf as f, runsOf as i, serialiseSnapshot as l, judge as m, isWritten as n, sourceRouteOf as o, isFresh as p, normalise as r, formerOf as s, SourceIndex as t, snapshotOf as u };
