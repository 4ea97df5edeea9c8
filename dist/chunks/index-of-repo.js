import { o as messageOf } from "./errors.js";
import { t as clip } from "./wording.js";
import { a as lazily, c as sortBy, i as groupBy, l as unique, o as memoize, r as derived, t as append, u as uniqueBy } from "./collections.js";
import { f as fold, t as indexLines } from "./position.js";
import { Ct as entitiesIn, Q as found } from "./versions.js";
import { A as memorableOf, E as openOf, U as lostAmong, j as remember, n as severityOf, ot as fingerprintOf, st as fixWithCommand, z as scriptOf } from "./judged.js";
import { o as routeIn } from "./routes.js";
import { t as RULES } from "./rules.js";
import { F as isIndexable, O as isSidelined } from "./globs.js";
import { n as pack, r as unpack } from "./script.js";
import path from "node:path";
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
function runRules(context, levels) {
	const partial = /* @__PURE__ */ new Set();
	const unchecked = [];
	return {
		drafted: RULES.flatMap((rule) => {
			const level = levels[rule.id];
			if (level === "off") return [];
			const results = resultsOf(rule, context);
			unchecked.push(...results.flatMap((result) => "unchecked" in result ? result.unchecked : []));
			if (results.some((result) => "unchecked" in result && !result.lasting)) partial.add(rule.id);
			const byCause = groupBy(results.filter((result) => !("unchecked" in result)), (draft) => draft.cause ?? draft.message);
			return sortBy(byCause, ([cause]) => cause).map(([cause, all]) => {
				const drafts = asIntended(context.site, rule.id, all);
				const [worst = all[0]] = sortBy(drafts, ({ severity }) => severity ?? rule.severity);
				return {
					rule: rule.id,
					cause,
					drafts,
					worst,
					severity: severityOf(worst, level, rule.severity)
				};
			});
		}),
		partial,
		unchecked
	};
}
function outcomeOf({ drafted, partial, unchecked }, held) {
	const outcome = {
		findings: [],
		faults: /* @__PURE__ */ new Map(),
		faultsAt: /* @__PURE__ */ new Map(),
		deadAt: /* @__PURE__ */ new Map(),
		retellings: /* @__PURE__ */ new Map(),
		hosting: /* @__PURE__ */ new Set(),
		partial,
		unchecked
	};
	for (const [{ rule, drafts, worst, severity }, fingerprint] of fingerprintsOf(drafted, held)) {
		const evidence = uniqueBy(drafts.flatMap((draft) => draft.evidence), ({ url, line, quote, value }) => [
			url,
			line,
			quote,
			value
		].join("\n"));
		const { message, fact, right, why, confidence, judged, fix } = worst;
		const faults = unique(drafts.flatMap((draft) => draft.faults ?? []));
		const listed = unique(drafts.flatMap((draft) => draft.dead?.address ?? draft.faults ?? []));
		const items = fact === void 0 ? listed : unique(evidence.flatMap(({ value }) => value ? clip(value, 80) : []));
		const finding = {
			rule,
			severity,
			status: worst.inherited ? "existing" : "new",
			fingerprint,
			message,
			fact,
			right,
			why,
			confidence,
			judged,
			items: items.length > 0 ? items : void 0,
			fix,
			evidence
		};
		outcome.findings.push({
			...finding,
			fix: fixWithCommand(finding)
		});
		for (const draft of drafts) for (const place of draft.evidence) {
			outcome.faultsAt.set(place, draft.faults ?? []);
			if (draft.dead) outcome.deadAt.set(place, draft.dead);
		}
		if (worst.hosting) outcome.hosting.add(fingerprint);
		outcome.faults.set(fingerprint, faults);
		outcome.retellings.set(fingerprint, worst.retell);
	}
	return {
		...outcome,
		findings: sortBy(outcome.findings, ({ severity }) => severity)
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
function snapshotOf({ site, outcome, score, history, hearing, baseline }) {
	const isHalfRead = ({ moved, stale }) => [...moved, ...stale].some(([route]) => isUnread(site, route));
	const open = [...baseline?.open?.filter(isHalfRead) ?? [], ...history?.drifts.flatMap((drift) => openOf(site, drift)) ?? []];
	const claims = lazily(() => claimsOf(site, history, baseline));
	const findings = outcome.findings.map(({ fingerprint, rule, severity, message, evidence, judged }) => ({
		fingerprint,
		rule,
		severity,
		message,
		hosting: outcome.hosting.has(fingerprint),
		...judged && { judged: true },
		faults: outcome.faults.get(fingerprint)?.toSorted() ?? [],
		routes: unique(evidence.filter(({ url }) => url.startsWith(site.url)).map(({ url }) => routeIn(site, url))).slice(0, 50)
	}));
	const isLive = site.kind === "url" && site.environment === "production";
	const undecided = baseline?.findings.filter(({ fingerprint, routes, rule, hosting }) => !outcome.faults.has(fingerprint) && (routes.some((route) => isUnread(site, route)) || outcome.partial.has(rule) || hearing?.undecided.has(fingerprint) || hosting && !isLive)) ?? [];
	const judge = hearing?.remembered ?? baseline?.judge;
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
		...judge && { judge },
		get claims() {
			return claims();
		}
	};
}
function claimsByRouteOf(site) {
	const routeOf = memoize((url) => routeIn(site, url));
	const all = groupBy(memorableOf(site), ({ doc }) => routeOf(doc.url));
	if (!site.successor) return all;
	const losing = new Set(lostAmong(memorableOf(site), memorableOf(site.successor)).map(({ doc }) => routeOf(doc.url)));
	return new Map([...all].filter(([route]) => losing.has(route)));
}
function claimsOf(site, history, baseline) {
	const byRoute = claimsByRouteOf(site);
	const carried = Object.entries(baseline?.claims ?? {}).filter(([route]) => !byRoute.has(route) && isUnread(site, route));
	const unseen = new Set(carried.flatMap(([, rows]) => rows.map(([, , value]) => value)));
	const pending = history?.changes.flatMap(({ moves }) => moves).filter(({ from }) => unseen.has(from.value)) ?? [];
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
	return Object.fromEntries(sortBy([...read, ...carried], ([route]) => route));
}
function serialiseSnapshot({ findings, claims, judge, text, ...head }) {
	const lines = (items) => items.map((item) => `\n${item}`).join(",");
	const documents = Object.entries(claims).map(([route, rows]) => `${JSON.stringify(route)}:${JSON.stringify(rows)}`);
	const verdicts = Object.entries(judge?.verdicts ?? {}).map(([key, said]) => `${JSON.stringify(key)}:${JSON.stringify(said)}`);
	const judged = judge ? `,\n"judge":{"pending":${JSON.stringify(judge.pending)},"verdicts":{${lines(verdicts)}}}` : "";
	return `${JSON.stringify(head).slice(0, -1)},\n"findings":[${lines(findings.map((finding) => JSON.stringify(finding)))}],\n"claims":{${lines(documents)}}${judged}${text ? `,\n"text":"${text}"` : ""}}\n`;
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
// src/audit/source/imports.ts
const IMPORT = /(?:\bfrom|\bimport\s?\(?|\brequire\(|^layout:)\s?["']([^"'\n]+)["']|^layout: (\S+\.astro)/gm;
const MODULE = /\.(?:astro|[cm]?[jt]sx?|vue|svelte|mdx?)$/;
function specifiersIn(file, source) {
	return MODULE.test(file) ? Array.from(source.matchAll(IMPORT), (match) => match[1] ?? match[2] ?? "") : [];
}
const stemOf = (file) => file.replace(/\?.*/, "").replace(/(?:\/index)?\.(?:[cm]?[jt]sx?|json)$|\/index$/, "");
function importsAmong(files) {
	const specifiers = new Map(files.map((file) => [file.path, file.specifiers]));
	const byName = groupBy(specifiers.keys(), (file) => path.posix.basename(stemOf(file)));
	const resolve = (specifier, from) => {
		const isRelative = specifier.startsWith(".");
		const stem = stemOf(isRelative ? path.posix.join(from, "..", specifier) : specifier.replace(/^(?:[@~#$]{1,2}\/?|\/)/, ""));
		if (!isRelative && /^[\w-]+$/.test(specifier)) return [];
		return (byName.get(path.posix.basename(stem)) ?? []).filter((file) => isRelative ? stemOf(file) === stem : `/${stemOf(file)}`.endsWith(`/${stem}`));
	};
	const importsOf = memoize((file) => specifiers.get(file)?.flatMap((own) => resolve(own, file)) ?? []);
	return (roots) => {
		const reached = new Set(roots);
		for (const file of reached) for (const next of importsOf(file)) reached.add(next);
		return reached;
	};
}
// src/audit/source/tokens.ts
const WORD = String.raw`\d{1,3}(?: \d{3})+(?![\d.,]?\d)|\d+(?:[.,_]\d+)*|[a-z\u0370-\u052f]+|[\p{L}\p{Sc}%]`;
const PLACEHOLDER = String.raw`\{\{(?![<%])[^{}\n]*\}\}|\$?\{[^{}\n]*\}|<%=.*?%>`;
const WORDS = new RegExp(WORD, "gu");
const HAS_TEXT = /^\{ ?["']?[\w@-]+["']?: ?["'`]|[:=?{]\s?["'`]?\p{Sc}?\d|["'`][^"'`]*(?:\w \w|\d)[^"'`]*["'`](?!\w)|^\W*$/u;
const MARKUP = [
	String.raw`<style\b[^]*?</style>`,
	String.raw`(?<=\s)(?:${"class|classname|class:list|style|d|points|href|src|srcset|sizes|viewbox|width|height|size|id|rel|target|type|variant|fill|stroke[\\w-]*|[cr]?[xy][12]?|r|key|delay|tabindex|colspan"})=(?!["'](?:tel|mailto):)(?:"[^"]*"|'[^']*'|\{\{[^{}]*\}\}|\{(?:[^{}]|\{[^{}]*\})*\})`,
	String.raw`</?[a-z][\w.:-]*(?=[\s/>])|\]\([^)\s]*\)|\{["'] ["']\}|\\[nt]|\{%(?!-? ?(?:set|assign) )[^%"']*%\}`
].join("|");
const SOURCE_TOKEN = new RegExp(`(${MARKUP})|(${PLACEHOLDER})|${WORD}`, "gu");
const EDGE = /[\n<>{}[\]|=:"`*#]|'(?:[^a-z]|$)(?<!^')|[^a-z]'|^'./;
const isNumeral = (text) => text >= "0" && text < ":";
function wordsOf(text) {
	return Array.from(text.matchAll(WORDS), ({ 0: word, index }) => ({
		text: word,
		offset: index,
		edge: false
	}));
}
function tokensOf(source) {
	const tokens = [];
	const pattern = new RegExp(SOURCE_TOKEN);
	let end = 0;
	let followsGap = true;
	for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
		const { 0: text, 1: markup, 2: placeholder, index: offset } = match;
		const edge = followsGap || offset > end && EDGE.test(source.slice(end, offset));
		followsGap = markup !== void 0 || placeholder !== void 0;
		if (placeholder && HAS_TEXT.test(placeholder)) pattern.lastIndex = offset + 1;
		else if (placeholder) tokens.push({
			text: "",
			offset,
			edge: true,
			names: namesIn(placeholder),
			isShown: source[offset - 1] !== "="
		});
		else if (!markup) tokens.push({
			text,
			offset,
			edge
		});
		end = pattern.lastIndex;
	}
	return tokens;
}
function namesIn(placeholder) {
	if (/\.length|\| ?(?:length|size)\b|\blen |\w [-+*/] [\w(]/.test(placeholder)) return [];
	return (placeholder.match(/[a-z]\w*/g) ?? []).map(bareName);
}
const bareName = (name) => name.replace(/[^a-z\d]/g, "");
function bareNumeral(text) {
	return text.replace(/[,._ ](?=\d{3}(?!\d))/g, "").replace(",", ".").replace(/^(\d+\.\d*?)0+$/, "$1").replace(/\.$/, "");
}
const weightOf = (text) => text.length === 1 && !/[a-z\d]/.test(text) ? .5 : 1;
// src/audit/source/index-of-repo.ts
const SOURCE = /\.(?:mdx?|mdoc|markdown|rst|adoc|txt|astro|[cm]?[jt]sx?|vue|svelte|html?|njk|liquid|hbs|ejs|erb|pug|twig|jinja2?|j2|tmpl|php|json[c5]?|jsonld|ya?ml|toml|xml|csv|po|ftl|properties)$/i;
const BUILD_OUTPUT = /(?:^|\/)(?:dist|build|out|_site|vendor|coverage|\.next|\.nuxt|\.output|\.astro|\.docusaurus|\.svelte-kit|\.vercel|\.github|cache)\//;
const NOT_WRITTEN = /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|_{0,2}generated_{0,2}\/.*|[^/]*\.gen(?:erated)?\.\w+|[^/]*\.min\.js|[^/]*\.d\.ts)$/;
const COMMENT = /<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\{# [^]*?#\}|^[ \t]*\/\*[* \n][^]*?\*\/|^[ \t]*\/\/ .*|(?<=[,;]) \/\/ .*/gm;
const MOST_FILES = 2e4;
const LARGEST_FILE = 1e6;
const LONGEST_LINE = 2e4;
const MOST_USERS = 300;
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
const tokensIn = derived(({ text }) => tokensOf(text));
const lineIndexOf = derived(({ text }) => indexLines(text));
const keyOf = (word) => isNumeral(word) ? bareNumeral(word) : word;
const positionsIn = derived((file) => {
	const tokens = tokensIn(file);
	return groupBy(tokens.keys(), (at) => keyOf(tokens[at]?.text ?? ""));
});
var SourceIndex = class SourceIndex {
	files = [];
	#byRun = /* @__PURE__ */ new Map();
	static async of(repo) {
		const index = new SourceIndex();
		const paths = (await repo.files()).filter((path) => SOURCE.test(path) && isWritten(path) && isSiteSource(path.replace(/(?<=^|\/)(?:content|docs)\/.*\//, "")));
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
	occurrences = memoize((word) => {
		const key = keyOf(word);
		const forms = unique([
			word,
			key,
			key.replace(/\B(?=(?:\d{3})+$)/g, ",")
		]);
		return unique(forms.flatMap((form) => this.having(form))).flatMap((file) => (positionsIn(file).get(key) ?? []).map((at) => ({
			file,
			at
		})));
	});
	uses = memoize((key) => {
		const names = Array.from(key, (_, from) => key.slice(from)).filter((name) => name === key || name.length > 4);
		const files = names.map((name) => this.having(name)).filter(({ length }) => length <= MOST_USERS);
		return unique(files.flat()).flatMap((file) => (positionsIn(file).get("") ?? []).flatMap((at) => tokensIn(file)[at]?.names?.some((name) => names.includes(name)) ? {
			file,
			at
		} : []));
	});
	lineOf({ file, at }) {
		return lineIndexOf(file)(tokensIn(file)[at]?.offset ?? 0);
	}
	#add(path, source) {
		const lines = normalise(source.replace(COMMENT, (comment) => comment.replace(/[^\n]+/g, ""))).split("\n").map((line) => line.length > LONGEST_LINE ? "" : line);
		const file = {
			path,
			text: lines.join("\n"),
			lines,
			specifiers: specifiersIn(path, source)
		};
		this.files.push(file);
		for (const run of new Set(runsOf(file.text))) append(this.#byRun, run, file);
	}
};
function runsOf(text) {
	return text.match(/\d+|[a-z\u0430-\u044f]+|\p{L}/gu) ?? [];
}
export { runRules as S, snapshotOf as _, tokensIn as a, isFresh as b, isNumeral as c, importsAmong as d, isSiteSource as f, serialiseSnapshot as g, pastOf as h, runsOf as i, weightOf as l, formerOf as m, isWritten as n, bareName as o, sourceRouteOf as p, normalise as r, bareNumeral as s, SourceIndex as t, wordsOf as u, withText as v, outcomeOf as x, conclusionOf as y };
