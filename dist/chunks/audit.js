import { $ as evidenceOf$1, B as surveyOf, C as isVersion, D as whereOf, S as amountOf, it as surfaceOf, ot as fingerprintOf, y as historyOf, z as scriptOf } from "./judged.js";
import { a as lazily, c as sortBy, i as groupBy, l as unique, o as memoize, r as derived, u as uniqueBy } from "./collections.js";
import { S as runRules, _ as snapshotOf, a as tokensIn, c as isNumeral, d as importsAmong, f as isSiteSource, h as pastOf, l as weightOf, m as formerOf, n as isWritten, o as bareName, p as sourceRouteOf, r as normalise, s as bareNumeral, t as SourceIndex, u as wordsOf, v as withText, x as outcomeOf, y as conclusionOf } from "./index-of-repo.js";
import { G as modifiedDates, I as previewBan, K as publishedDates, L as previewNoindex, P as isAllowed, R as restrictionsOf, t as pathMatcher } from "./globs.js";
import { $ as CRAWLERS, Ct as entitiesIn, Q as found, Z as robotsOf, _t as parseMarkdown, at as digestOf, bt as parseHtml, ct as isLlmsFile, gt as groupsNaming, j as stretchesOf, tt as cite } from "./versions.js";
import { i as names, n as isOfDeadAddresses, r as mentionsOf } from "./rules.js";
import { a as pathOf, l as twinRouteOf, o as routeIn, s as routeOf, t as decodePath } from "./routes.js";
import { i as UserError } from "./errors.js";
import { t as clip } from "./wording.js";
import { a as fromRoot } from "./config2.js";
import { C as require__node_crypto, b as shared, c as sharedPassage, d as escapeRegExp, f as fold, g as wordsOf$1, t as indexLines, v as forgetShared } from "./position.js";
import { t as require__node_fs } from "./_node_fs.js";
import { n as readBounded } from "./folder.js";
import { n as loadSite, t as isUrl } from "./load.js";
import { t as decode } from "./decode.js";
import { t as DEFAULTS } from "./options.js";
import "./rule.js";
import { a as isNumber, i as crowdedDocsOf, o as nounKey } from "./calendar.js";
import { t as LIMITS } from "./limits.js";
// src/audit/score.ts
const CHECKPOINTS = [
	[
		"bot-access",
		15,
		botAccess
	],
	[
		"robots-txt",
		15,
		robotsTxt
	],
	[
		"ai-crawlers",
		15,
		aiCrawlers
	],
	[
		"sitemap",
		15,
		sitemap
	],
	[
		"llms-txt",
		15,
		llmsTxt
	],
	[
		"meta-robots",
		15,
		metaRobots
	],
	[
		"freshness",
		10,
		freshness
	]
];
function scoreOf(site) {
	const checkpoints = CHECKPOINTS.map(([id, max, mark]) => {
		const [points, note] = mark(site);
		return {
			id,
			points,
			max,
			note
		};
	});
	return {
		total: totalOf(checkpoints),
		checkpoints
	};
}
function comparableTotal({ checkpoints }, before) {
	return totalOf(checkpoints.map((own) => ({
		...own,
		points: own.points === null ? null : before[own.id] ?? own.points
	})));
}
function totalOf(checkpoints) {
	const earned = checkpoints.reduce((sum, { points }) => sum + (points ?? 0), 0);
	const possible = checkpoints.reduce((sum, { points, max }) => sum + (points === null ? 0 : max), 0);
	return possible === 0 ? 0 : Math.round(earned / possible * 100);
}
function crawlerTable(site) {
	return CRAWLERS.map(({ agent, purpose }) => ({
		agent,
		purpose,
		allowed: isAllowed(site, agent)
	}));
}
function botAccess({ imitations, kind }) {
	if (imitations.some(({ outcome }) => outcome === "refused")) return [0, "a crawler's User-Agent is turned away"];
	if (kind === "directory") return [null, "needs a URL"];
	return imitations.length > 0 && imitations.every(({ outcome }) => outcome === "admitted") ? [15, "crawlers' User-Agents are admitted"] : [null, "no clear answer"];
}
function robotsTxt(site) {
	if (isAllowed(site, "*") === null) return [null, "could not be read"];
	return robotsOf(site)?.type === "text/plain" ? [15, "served as text"] : [0, "missing or not plain text"];
}
function aiCrawlers(site) {
	const agents = CRAWLERS.filter(({ scored }) => scored).map(({ agent }) => agent);
	if (isAllowed(site, "*") === null) return [null, "robots.txt could not be read"];
	if (previewBan(site)) return [null, "the whole preview is blocked"];
	const blocked = agents.filter((agent) => !isAllowed(site, agent)).length;
	if (blocked > 0) return [blocked === agents.length ? 0 : 7, `${blocked} of ${agents.length} blocked`];
	const robots = robotsOf(site)?.robots;
	return robots && (agents.some((agent) => groupsNaming(robots, agent).length > 0) || groupsNaming(robots, "*").some(({ rules }) => rules.some(({ allow, value }) => allow && value === "/"))) ? [15, "all allowed"] : [10, "allowed only by default"];
}
function sitemap(site) {
	if (site.sitemaps.some(({ sitemap: { error, format } }) => !error && (format === "urlset" || format === "sitemapindex"))) return [15, "valid"];
	return ["sitemap.xml", ...robotsOf(site)?.robots.sitemaps.map(({ value }) => value) ?? []].some((href) => ["failed", "unknown"].includes(site.lookup(href).state)) || previewBan(site) ? [null, "could not be read"] : [0, "no valid XML sitemap"];
}
function llmsTxt(site) {
	const result = site.lookup("llms.txt");
	if (result.state === "failed" || result.state === "unknown") return [null, "could not be read"];
	const file = found(result, "markdown");
	if (!file || !/^text\/(?:plain|(?:x-)?markdown)$/.test(file.type)) return [0, "missing or not text"];
	const [first] = file.markdown.blocks;
	if (first?.kind !== "heading" || first.level !== 1 || file.markdown.links.length === 0) return [0, "needs an H1 first and a link"];
	return [15, found(site.lookup("llms-full.txt"), "markdown") ? "valid, with llms-full.txt" : "valid, without llms-full.txt"];
}
function metaRobots(site) {
	if (!site.home) return [null, "no home page"];
	const restrictions = restrictionsOf(site, site.home);
	if (restrictions.some(({ noindex }) => noindex)) return [0, "noindex"];
	if (previewNoindex(site).length > 0) return [null, "the whole preview is noindex"];
	return restrictions.some(({ limits }) => limits.length > 0) ? [8, "restricted"] : [15, "no restriction"];
}
function freshness({ home }) {
	if (!home) return [null, "no home page"];
	if (modifiedDates(home).length > 0) return [10, "has a modified date"];
	if (publishedDates(home).length + home.html.times.length > 0) return [7, "has a date, but no modified date"];
	return home.headers.lastModified ? [5, "only Last-Modified"] : [0, "no date"];
}
// src/audit/assess.ts
function assess(given, { config, pullRequest }) {
	const { site, declared, baseline, history, hearing } = given;
	const context = {
		site,
		settings: config,
		declared,
		history,
		former: baseline && formerOf(baseline.snapshot, baseline.past),
		pullRequest,
		now: /* @__PURE__ */ new Date()
	};
	const results = runRules(context, config.rules);
	const drafted = hearing?.amend(context, results.drafted) ?? results.drafted;
	const outcome = outcomeOf({
		...results,
		drafted
	}, {
		ignored: config.ignore.flatMap(({ fingerprint }) => fingerprint ?? []),
		baseline: baseline?.snapshot.findings ?? []
	});
	const score = scoreOf(site);
	const snapshot = lazily(() => snapshotOf({
		site,
		outcome,
		score,
		history,
		hearing,
		baseline: baseline?.snapshot
	}));
	return {
		...given,
		context,
		drafted,
		outcome,
		score,
		snapshot
	};
}
function baselineOf(earlier, declared, options) {
	if ("llmoSnapshot" in earlier) return {
		target: "a snapshot",
		snapshot: earlier,
		past: pastOf(earlier)
	};
	const snapshot = { ...assess({
		site: earlier,
		declared
	}, options).snapshot() };
	return {
		target: earlier.target,
		snapshot,
		past: pastOf(snapshot, scriptOf(earlier))
	};
}
// src/audit/baseline.ts
const ABOUT_VALUES = /^coherence\/(?:number|version|contact|date|entity|faq)$/;
const MOST_REMAINING = 500;
function compareWithBaseline({ site, outcome, baseline, history, snapshot }) {
	if (!baseline || !history) return {
		findings: outcome.findings,
		previewOnly: [],
		fixed: [],
		changes: []
	};
	const findings = withStatus(outcome, baseline.snapshot, history);
	const isPreviewOnly = ({ status, fingerprint }) => site.environment === "preview" && status === "new" && outcome.hosting.has(fingerprint);
	return {
		findings: findings.filter((finding) => !isPreviewOnly(finding)),
		previewOnly: findings.filter(isPreviewOnly),
		fixed: fixedSince(baseline.snapshot, snapshot(), site, history),
		changes: changesOf(history)
	};
}
function wasAllThere({ rule, evidence }, { hadAt }) {
	const sides = [...groupBy(evidence, ({ value }) => value?.replace(/\D/g, "") || value).values()];
	return ABOUT_VALUES.test(rule) && sides.length > 1 && sides.every((side) => side.some(({ url, line, value }) => line && hadAt(url, line, value ?? "")));
}
function onlyChangedHost({ rule, evidence }, { hadOnOtherHost }) {
	return rule.endsWith("/broken-link") && evidence.every(({ url, value }) => value && hadOnOtherHost(url, value));
}
function withStatus(outcome, baseline, history) {
	const { findings, faults, faultsAt, deadAt } = outcome;
	const deadBefore = baseline.findings.filter(isOfDeadAddresses).map(({ faults: own, routes }) => ({
		own: new Set(own),
		routes
	}));
	const wasDead = (place) => deadBefore.some(({ own, routes }) => own.has(deadAt.get(place)?.address ?? "") && (routes.length === 50 || routes.includes(routeIn({ url: baseline.siteUrl }, place.url))));
	const before = new Map(baseline.findings.map((finding) => [finding.fingerprint, new Set(finding.faults)]));
	return findings.map((finding) => {
		const known = before.get(finding.fingerprint);
		if (wasAllThere(finding, history) || onlyChangedHost(finding, history)) return {
			...finding,
			status: "existing"
		};
		const areKnown = (some = []) => known !== void 0 && some.every((fault) => known.has(fault));
		const isInherited = (place) => wasDead(place) || areKnown(faultsAt.get(place));
		if (finding.evidence.some((place) => deadAt.has(place)) ? finding.evidence.every(isInherited) : areKnown(faults.get(finding.fingerprint))) return {
			...finding,
			status: "existing"
		};
		const own = faults.get(finding.fingerprint) ?? [];
		const lags = known && own.length <= known.size && own.some((fault) => known.has(fault));
		if (/^coherence\/(?:number|version)$/.test(finding.rule) && lags) return {
			...finding,
			status: "existing"
		};
		for (const place of finding.evidence) if (isInherited(place)) place.inherited = true;
		return {
			...finding,
			evidence: sortBy(finding.evidence, ({ inherited }) => Number(inherited ?? false))
		};
	});
}
function stillDead(site, { rule, faults, routes }) {
	return mentionsOf(site).some((mention) => (faults.includes(pathOf(mention.url)) || mention.rule === rule && /canonical|hreflang/.test(rule)) && routes.includes(routeIn(site, mention.doc.url)));
}
function fixedSince(baseline, now, site, history) {
	const remaining = new Set(now.findings.map(({ fingerprint }) => fingerprint));
	const drifting = history.drifts.flatMap(({ stale }) => stale.map(({ claim }) => ({
		route: routeIn(site, claim.doc.url),
		value: claim.value
	})));
	const hasLost = (route, fault) => {
		const [then, later] = [baseline, now].map(({ claims }) => claims[route]?.filter(([, , value]) => value === fault) ?? []);
		return then?.some(([slot, noun]) => !later?.some((row) => row[0] === slot || noun !== "" && row[1] === noun));
	};
	const stillDisputed = now.findings.filter(({ rule }) => rule.startsWith("coherence/"));
	return baseline.findings.filter(({ fingerprint }) => !remaining.has(fingerprint)).filter((finding) => !isOfDeadAddresses(finding) || !stillDead(site, finding)).filter(({ rule }) => rule !== "coherence/stale-copy").filter(({ rule, routes, faults, judged }) => !(rule === "coherence/number" || judged && ABOUT_VALUES.test(rule)) || routes.some((route) => faults.some((fault) => hasLost(route, fault)))).filter(({ routes, faults }) => !drifting.some(({ route, value }) => routes.includes(route) && faults.includes(value))).filter(({ rule, routes, faults }) => rule !== "coherence/stale-value" || !stillDisputed.some((other) => other.faults.some((fault) => faults.includes(fault)) && other.routes.some((route) => routes.includes(route)))).map(({ fingerprint, rule, severity, message }) => ({
		fingerprint,
		rule,
		severity,
		message
	}));
}
function changesOf(history) {
	const stale = new Set(history.drifts.flatMap((drift) => drift.stale.map(({ claim }) => whereOf(claim))));
	const placesOf = (places) => uniqueBy(places, ({ url, line, quote }) => `${url} ${line} ${quote}`);
	const changes = history.changes.filter(({ moves }) => moves.some(({ fresh }) => fresh)).map(({ subject, moves, leftovers }) => ({
		subject,
		from: moves[0].from.written,
		to: moves[0].claim.written,
		everywhere: leftovers.length === 0,
		where: placesOf(moves.map(({ claim }) => evidenceOf$1(claim))),
		remaining: placesOf(leftovers.slice(0, MOST_REMAINING).map(({ claim }) => ({
			...evidenceOf$1(claim),
			stale: stale.has(whereOf(claim)) || void 0
		})))
	}));
	return sortBy(changes, ({ subject }) => subject.toLowerCase(), ({ from }) => from, ({ to }) => to);
}
// src/audit/source/written-json-ld.ts
const LAYOUT = /(?:^|\/)layouts?\/.*?([\w-]+)\.(?:astro|[jt]sx|vue|svelte)$/i;
const COMMENT = /<!--[^]*?-->|(?<![\w"'*/])\/\*[^]*?\*\/|^\s*\/\/.*|```[^]*?```/gm;
const TOP_TYPE = /["']@context["'][^]{0,400}?["']@type["']\s*:\s*\[?\s*["'](\w+)["']|["']@type["']\s*:\s*["'](\w+)["']\s*,\s*["']@context/dg;
const CONDITION = /(?:&&|\?|\{#if [^}]*\})\s*\(?\s*(?:<(?:Fragment[^>]*)?>\s*)?<script[^>]*ld\+json|<script[^>]*v-if/i;
const MOST_FILES$1 = 2e3;
async function writtenJsonLd(repo) {
	const files = repo.remote ? [] : await repo.files();
	const routed = files.flatMap((path) => {
		const route = sourceRouteOf(path);
		return route ? {
			path,
			...route
		} : [];
	});
	const read = async (file) => ({
		...file,
		text: (await repo.read(file.path) ?? "").replace(COMMENT, (comment) => comment.replace(/[^\n]+/g, ""))
	});
	const pages = await Promise.all(routed.slice(0, MOST_FILES$1).map(read));
	const layouts = await Promise.all(files.filter((path) => LAYOUT.test(path) && isSiteSource(path)).slice(0, MOST_FILES$1).map((path) => read({ path })));
	const isShared = unique(routed.map(({ root }) => root)).length > 1;
	const used = layouts.map(({ path, text }) => {
		const imports = new RegExp(`["'][^"'\\n]*layouts?/(?:[^"'\\n]*/)?${LAYOUT.exec(path)?.[1]}(?:\\.\\w+)?["']`, "i");
		return {
			path,
			text,
			layout: true,
			routes: pages.filter((page) => path.startsWith(page.root) && imports.test(page.text)).map(({ routes }) => routes)
		};
	});
	return [...pages.map((page) => ({
		...page,
		routes: [page.routes]
	})), ...used].flatMap(({ path, text, layout, routes }) => {
		const lineOf = indexLines(text);
		const written = [...text.matchAll(TOP_TYPE)].map((match) => {
			const type = match[1] ?? match[2] ?? "";
			const offset = (match.indices?.[1] ?? match.indices?.[2])?.[0] ?? 0;
			const conditional = CONDITION.test(text) || /(?:&&|\?|\bif\s*\(.*)\s*[({]+\s*$/.test(text.slice(Math.max(0, match.index - 80), match.index));
			return {
				path,
				line: lineOf(offset),
				quote: clip(`"@type": "${type}"`),
				type,
				by: layout ? "layout" : "page",
				routes,
				conditional,
				proof: isShared ? text : void 0
			};
		});
		return uniqueBy(written, ({ type }) => type);
	});
}
// src/audit/declarations.ts
async function readDeclarations({ facts, version }, repo) {
	const jsonLd = repo ? await writtenJsonLd(repo) : [];
	if (facts.length === 0 && !version) return {
		facts: [],
		jsonLd,
		version: void 0
	};
	const { byPath, byPattern, versionIn } = await import("./repo-values.js");
	const read = async (path, key) => {
		const text = await repo?.read(fromRoot(path));
		if (text !== void 0) return text;
		throw new UserError(`${key} in the config names ${path}, which is not a file in the repository. Correct the path, and check the repository out first.`);
	};
	const declared = [];
	for (const { name, match, value, from } of facts) {
		const key = `The fact "${name}"`;
		const text = from ? await read(from.file, key) : "";
		const origin = from && (from.pattern ? byPattern(from.file, text, from.pattern) : byPath(from.file, text, from.path ?? ""));
		const truth = origin?.value ?? value;
		if (truth === void 0) throw new UserError(`${key}: ${from?.pattern ?? from?.path} finds nothing in ${from?.file}. Correct its pattern or path.`);
		if (!amountOf(truth) && !isVersion(truth)) throw new UserError(`${key} has the value "${clip(truth, 40)}", which is neither a number nor a version. For text, list the old wording under retired.`);
		declared.push({
			name,
			match: match.length > 0 ? match : [name],
			value: truth,
			origin
		});
	}
	if (!version) return {
		facts: declared,
		jsonLd,
		version: void 0
	};
	const files = [];
	for (const path of version.files) {
		const found = versionIn(path, await read(path, "version.files"));
		if (!found) throw new UserError(`version.files in the config names ${path}, which states no version. Take it off the list.`);
		files.push(found);
	}
	return {
		facts: declared,
		jsonLd,
		version: {
			files,
			pages: version.pages,
			tag: version.tag ? await repo?.latestTag() : void 0
		}
	};
}
// src/audit/ignores.ts
const looseOf = (item) => fold(item).replace(/\s|(?<=.)(?:\/|(?:\/index)?\.html?)$/g, "");
function applyIgnores(findings, ignores, { site, baseline, outcome }) {
	const used = /* @__PURE__ */ new Set();
	const fresh = [];
	const coversOf = new Map(ignores.map((ignore) => [ignore, ignore.path ? pathMatcher([ignore.path], site.url) : void 0]));
	const listed = new Map(ignores.map((ignore) => [ignore, new Set(ignore.only?.map(looseOf))]));
	const faultsAt = (place) => {
		const dead = outcome.deadAt.get(place);
		return dead ? [dead.address] : outcome.faultsAt.get(place) ?? [];
	};
	const reaches = (ignore, finding, place) => {
		const dead = outcome.deadAt.get(place);
		if (dead && ignore.only && (names(ignore, finding) || isOfDeadAddresses({ fingerprint: ignore.fingerprint ?? "" }))) return true;
		return names(ignore, dead?.origin ? {
			rule: dead.origin.rule,
			fingerprint: fingerprintOf(dead.origin)
		} : finding);
	};
	const kept = findings.flatMap((finding) => {
		const hidersOf = (place) => {
			const near = ignores.filter((ignore) => reaches(ignore, finding, place) && (coversOf.get(ignore)?.(place.url) ?? true));
			const listing = (finding.fact === void 0 ? faultsAt(place) : finding.items ?? []).map(looseOf).map((item) => near.filter((ignore) => listed.get(ignore)?.has(item)));
			return [...near.filter(({ only }) => !only), ...listing.every(({ length }) => length > 0) ? listing.flat() : []];
		};
		const hiders = new Map(ignores.length > 0 ? finding.evidence.map((place) => [place, hidersOf(place)]) : []);
		const hidden = finding.evidence.filter((place) => hiders.get(place)?.length);
		if (hidden.length === 0) return [finding];
		for (const place of hidden) for (const ignore of hiders.get(place) ?? []) used.add(ignore);
		const unjudged = hidden.filter((place) => !place.inherited && !hiders.get(place)?.some(({ only }) => only));
		if (baseline && finding.status === "new" && unjudged.length > 0) {
			const items = finding.fact === void 0 ? unjudged.flatMap(faultsAt) : finding.items;
			const { fingerprint, rule, severity, message } = finding;
			fresh.push({
				fingerprint,
				rule,
				severity,
				message,
				items: unique(items ?? [])
			});
		}
		const evidence = finding.evidence.filter((place) => !hiders.get(place)?.length);
		if (evidence.length === 0 || !stillHolds(finding, evidence)) return [];
		const faults = unique(evidence.flatMap(faultsAt));
		return [{
			...finding,
			...outcome.retellings.get(finding.fingerprint)?.(faults),
			status: evidence.every(({ inherited }) => inherited) ? "existing" : finding.status,
			items: finding.fact === void 0 ? finding.items && faults : finding.items,
			evidence
		}];
	});
	return {
		findings: kept,
		ignored: {
			count: findings.length - kept.length,
			unused: ignores.filter((ignore) => !used.has(ignore)),
			fresh
		}
	};
}
const CONTRADICTIONS = /^coherence\/(?:number|entity|contact|date|faq|version|catalog|attribute)$/;
function stillHolds({ rule, evidence: before }, evidence) {
	if (before.some(({ stale }) => stale)) return evidence.some(({ stale }) => stale);
	return !CONTRADICTIONS.test(rule) || new Set(evidence.map(({ value }) => value)).size > 1;
}
// src/audit/redact.ts
const SHORTEST_SECRET = 6;
const SHORTEST_KEY = 16;
function credentialsOf({ headers, judge }) {
	return {
		...headers,
		...judge?.key && judge.key.length >= SHORTEST_KEY && { ":key": judge.key }
	};
}
function secretsOf(headers) {
	const values = Object.values(headers).flatMap((value) => [value, ...[...value.matchAll(/(?:^\w+ |=)([^\s;]+)/g)].map(([, token = ""]) => token)]);
	return [...new Set(values.flatMap((value) => [value, encodeURIComponent(value)]))].filter(({ length }) => length >= SHORTEST_SECRET);
}
function redact(data, headers) {
	const secrets = secretsOf(headers);
	if (secrets.length === 0) return data;
	const pattern = new RegExp(secrets.map((secret) => `${escapeRegExp(secret)}|${escapeRegExp(secret.slice(0, SHORTEST_SECRET))}\\S*…`).join("|"), "g");
	return JSON.parse(JSON.stringify(data), (_, value) => typeof value === "string" ? value.replace(pattern, "***") : value);
}
// src/audit/judging.ts
async function withJudge(first, options) {
	const { judge } = options;
	if (!judge) return first;
	const { hear } = await import("./judge.js");
	const { site, declared, baseline, context, drafted } = first;
	const hearing = await hear({
		context,
		findings: drafted,
		baseline: baseline && {
			past: baseline.past,
			remembered: baseline.snapshot.judge,
			judged: baseline.snapshot.findings.filter(({ judged }) => judged)
		},
		hide: (data) => redact(data, credentialsOf(options))
	}, judge);
	return assess({
		site,
		declared,
		baseline,
		history: hearing.history,
		hearing
	}, options);
}
// src/surfaces/builds.ts
var import__node_fs = require__node_fs();
var import__node_crypto = require__node_crypto();
const REST_OF_TAG = `(?=[\\s/>])(?:"[^"]*"|'[^']*'|[^"'>]){0,500}>`;
const LOOSE_TAG = new RegExp(`<!--[^]*?(?:-->|$)|(<script${REST_OF_TAG})[^]*?(?:<\/script\\s*>|$)|(<(?:link|meta)${REST_OF_TAG})`, "gi");
const LOOSE_NAMES = /* @__PURE__ */ new Set([
	"script",
	"link",
	"meta"
]);
const ID = /\sid\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)/gi;
const ORIGIN_IN_HTML = /((?:href|src)=["']?)(https?:\/\/[\w.:-]+)/g;
const ORIGIN_IN_MARKDOWN = /(\]\()(https?:\/\/[\w.:-]+)/g;
function htmlBuild(source) {
	const seen = [];
	const parsed = parseHtml(source, ({ name, start }, inHead) => LOOSE_NAMES.has(name) && seen.push({
		start,
		inHead
	}));
	const { frame, tags } = withoutLooseTags(source);
	const isPlain = tags.length === seen.length && tags.every(({ start }, at) => start === seen[at]?.start) && parsed.misnested.length === 0 && !parsed.emptyMount;
	const inHead = seen.filter((tag) => tag.inHead).length;
	return {
		parsed,
		adapt: isPlain ? htmlAdapter(parsed, outlineOf(frame, ORIGIN_IN_HTML), inHead) : () => void 0
	};
}
function htmlAdapter(html, outline, inHead) {
	return (source) => {
		const { frame, tags } = withoutLooseTags(source);
		const moves = movesBetween(outline, frame, ORIGIN_IN_HTML, html.passages);
		if (!moves) return void 0;
		const own = parseHtml(tags.map(({ lead, text }, at) => (at === inHead ? "<body>" : "") + lead + text).join(""));
		const { metas, relations, jsonLd, hasScripts, redirectsByScript } = own;
		if (!hasSameDescriptions(html, own.passages)) return void 0;
		const adapted = {
			...html,
			metas,
			relations,
			jsonLd,
			hasScripts,
			redirectsByScript
		};
		if (moves.size === 0) return adapted;
		const { moved, link, passage } = moversFor(moves);
		return {
			...adapted,
			base: html.base && moved(html.base),
			anchors: html.anchors.map(link),
			images: html.images.map(link),
			passages: html.passages.map(passage),
			uncopied: new Set([...html.uncopied].map(passage))
		};
	};
}
function hasSameDescriptions({ titles, passages }, own) {
	const isSame = ({ text, line, role, shape }, at) => {
		const other = passages[titles.length + at];
		return other?.text === text && other.line === line && other.role === role && other.shape === shape;
	};
	return own.every(isSame) && passages[titles.length + own.length]?.shape !== 0;
}
function markdownBuild(source) {
	const parsed = parseMarkdown(source);
	return {
		parsed,
		adapt: markdownAdapter(parsed, outlineOf(source, ORIGIN_IN_MARKDOWN))
	};
}
function markdownAdapter(markdown, outline) {
	return (source) => {
		const moves = movesBetween(outline, source, ORIGIN_IN_MARKDOWN, markdown.passages);
		if (moves?.size === 0) return markdown;
		if (!moves || [...markdown.frontMatter.values()].some(({ value }) => value.includes("]("))) return void 0;
		const { link, passage } = moversFor(moves);
		return {
			...markdown,
			blocks: markdown.blocks.map((block) => block.links.length > 0 ? {
				...block,
				links: block.links.map(link)
			} : block),
			links: markdown.links.map(link),
			passages: markdown.passages.map(passage)
		};
	};
}
const breaksIn = (text) => {
	let count = 0;
	for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
	return "\n".repeat(count);
};
function withoutLooseTags(source) {
	const tags = [];
	let end = 0;
	return {
		frame: source.replace(LOOSE_TAG, (text, script, other, start) => {
			const tag = script ?? other;
			if (!tag) return text;
			tags.push({
				start,
				lead: breaksIn(source.slice(end, start)),
				text
			});
			end = start + text.length;
			return `${tag.slice(0, 5)}${tag.match(ID)?.join() ?? ""}${breaksIn(text)}>`;
		}),
		tags
	};
}
function withoutOrigins(text, pattern) {
	const origins = [];
	return {
		rest: text.replace(pattern, (_, lead, origin) => {
			origins.push(shared(origin));
			return `${lead}\0`;
		}),
		origins
	};
}
function outlineOf(text, pattern) {
	const { rest, origins } = withoutOrigins(text, pattern);
	return {
		digest: (0, import__node_crypto.hash)("sha1", rest, "base64"),
		origins
	};
}
function movesBetween({ digest, origins }, text, pattern, passages) {
	const other = withoutOrigins(text, pattern);
	if (other.origins.length !== origins.length || (0, import__node_crypto.hash)("sha1", other.rest, "base64") !== digest) return void 0;
	const successors = new Map(origins.map((origin, at) => [origin, other.origins[at] ?? origin]));
	if (origins.some((origin, at) => successors.get(origin) !== other.origins[at])) return void 0;
	const moves = new Map([...successors].filter(([from, to]) => from !== to));
	const isElsewhere = (origin) => other.rest.includes(origin) || passages.some((passage) => passage.text.includes(origin));
	return [...moves.keys()].some(isElsewhere) ? void 0 : moves;
}
function moversFor(moves) {
	const moved = memoize((href) => {
		const origin = /^https?:\/\/[\w.:-]+/.exec(href)?.[0] ?? "";
		return moves.has(origin) ? shared(moves.get(origin) + href.slice(origin.length)) : href;
	});
	const hasMoved = (href) => href?.[0] === "h" && moved(href) !== href;
	const card = memoize((own) => hasMoved(own.link) ? {
		...own,
		link: moved(own.link)
	} : own);
	const copy = memoize((own) => {
		const { link, cards } = own;
		return sharedPassage({
			...own,
			link: link && moved(link),
			...cards && { cards: cards.map(card) }
		});
	});
	return {
		moved,
		link: (own) => hasMoved(own.href) ? {
			...own,
			href: moved(own.href)
		} : own,
		passage: (own) => hasMoved(own.link) || own.cards?.some(({ link }) => hasMoved(link)) ? copy(own) : own
	};
}
// src/site/shared-parses.ts
var SharedParses = class {
	html = parsingOnce(htmlBuild);
	markdown = parsingOnce(markdownBuild);
};
function parsingOnce(buildOf) {
	const waiting = /* @__PURE__ */ new Map();
	return (source, { url, digest }) => {
		const first = waiting.get(url);
		waiting.delete(url);
		const adapted = first?.digest === digest ? first.parsed : first?.adapt(source);
		if (adapted) return adapted;
		const build = buildOf(source);
		waiting.set(url, {
			...build,
			digest
		});
		return build.parsed;
	};
}
// src/audit/read.ts
async function readSites(options, keep) {
	const saved = await savedBaseline(options.baseline);
	const parses = options.baseline !== void 0 && !saved ? new SharedParses() : void 0;
	const own = {
		...loadOptions(options),
		parses
	};
	const loading = loadSite(options.target, own).catch((error) => {
		if (error instanceof Error) error.message = redact(error.message, options.headers ?? {});
		throw error;
	});
	if (saved) return {
		site: await loading.finally(forgetShared),
		baseline: keep(saved),
		unchecked: []
	};
	const [site, { earlier, unchecked }] = await Promise.all([loading, loadBaseline(options, own, loading)]).finally(forgetShared);
	return {
		site,
		baseline: earlier && keep({
			...earlier,
			successor: site
		}),
		unchecked
	};
}
function loadOptions({ config, ...options }) {
	return {
		siteUrl: options.siteUrl ?? config["site-url"],
		environment: options.environment,
		headers: options.headers ?? {},
		maxPages: options.maxPages ?? DEFAULTS.maxPages,
		concurrency: options.concurrency ?? DEFAULTS.concurrency,
		timeout: options.timeout ?? DEFAULTS.timeout,
		publicOnly: options.publicOnly,
		keepsText: options.review !== void 0,
		exclude: config.exclude,
		extraPaths: config.version?.pages ?? [],
		repo: options.repo,
		onProgress: options.onProgress
	};
}
async function savedBaseline(baseline) {
	if (typeof baseline !== "string") return baseline;
	const found = isUrl(baseline) ? void 0 : (0, import__node_fs.statSync)(baseline, { throwIfNoEntry: false });
	if (!found && !isUrl(baseline)) throw new UserError(`The baseline ${baseline} does not exist. Give a URL, a directory, or a saved snapshot.`);
	if (!found?.isFile()) return void 0;
	const { parseSnapshot } = await import("./snapshot-schema.js");
	return parseSnapshot(decode(readBounded(baseline)).text, baseline);
}
async function loadBaseline(options, own, target) {
	const { baseline } = options;
	if (typeof baseline !== "string") return {
		earlier: void 0,
		unchecked: []
	};
	const siteUrl = own.siteUrl ?? (await target).url;
	const alsoRead = () => target.then(({ pages, markdown, data }) => [
		...pages,
		...markdown,
		...data
	].map(({ url }) => url), () => []);
	const sharesOrigin = isUrl(baseline) && URL.parse(baseline)?.origin === URL.parse(options.target)?.origin;
	try {
		return {
			unchecked: [],
			earlier: await loadSite(baseline, {
				...own,
				siteUrl,
				environment: void 0,
				headers: sharesOrigin ? own.headers : {},
				onProgress: void 0,
				keepsText: false,
				alsoRead
			})
		};
	} catch (error) {
		if (!(error instanceof UserError) || !isUrl(baseline)) throw error;
		return {
			earlier: void 0,
			unchecked: [{
				url: siteUrl,
				reason: `was judged without its baseline, so every finding counts as new. ${error.message}`
			}]
		};
	}
}
// src/audit/source/affinity.ts
const AFFINITY = {
	own: 2,
	imported: 1.5,
	shared: 1,
	unknown: 0,
	quoted: -.75
};
const LANGUAGE = .5;
const CONTENT = /\.(?:mdx?|mdoc|markdown|rst|adoc|html?|txt|njk|liquid)$/i;
const COMPONENT = /\.(?:astro|[jt]sx|svelte)$/;
const SHARED = /(?:^|\/)(?:_[^/]*$|_data\/|[^/]*(?:partials?|snippets?|includes?|components?|layouts?|templates?|themes?)\/)/i;
const NOTES = /^(?:readme|contributing|license|agents|claude)\./i;
const STATIC = /(?:^|\/)(?:public|static)\/(.+)$/;
const ROUTE_MODULE = /(?:^|\/)(?:pages|routes|app)\/(.+\.(?:md|txt|xml|json))(?:\.[cm]?[jt]s|\/(?:route|\+server)\.[jt]sx?)$|(?:^|\/)app\/(sitemap|robots)\.[jt]s$/;
function affinities(site, files) {
	const languages = new Map(site.pages.map(({ url, html }) => [url, html.lang?.value.toLowerCase().split(/[-_]/)[0]]));
	const codes = unique(languages.values()).filter((code) => code && /^[a-z]{2,3}$/.test(code));
	const locale = new RegExp(`[/.](${codes.length > 1 ? codes.join("|") : "(?!)"})(?:[-_][a-z]{2,4})?(?=[/.]|$)`);
	const inAnyLanguage = (route) => route.toLowerCase().replace(locale, "") || "/";
	const routes = new Set(site.pages.map(({ url }) => inAnyLanguage(routeIn(site, url))));
	const routeMadeBy = memoize((path) => contentRouteOf(inAnyLanguage(`/${path}`), routes));
	const routed = new Map(files.flatMap(({ path }) => [sourceRouteOf(path) ?? []].flat().map((own) => [path, own])));
	const paths = files.map(({ path }) => path);
	const routeModules = paths.filter((path) => ROUTE_MODULE.test(path));
	const contentsByRoute = groupBy(paths.filter((path) => CONTENT.test(path) && !STATIC.test(path) && !isShared(path)), (path) => routeMadeBy(path) ?? `…${lastOf(stemOf(inAnyLanguage(`/${path}`)))}`);
	const reachedFrom = importsAmong(files);
	return memoize((url) => {
		const own = routeIn(site, url).toLowerCase();
		const page = url.endsWith(".md") ? routeIn(site, site.addresses.site.origin + twinRouteOf(url)) : routeIn(site, url);
		const route = inAnyLanguage(page);
		const matching = [...routed].filter(([, { routes: pattern }]) => [page, route].some((it) => pattern.test(it)));
		const pages = matching.flatMap(([path, { layout }]) => layout ? [] : path);
		const modules = routeModules.filter((path) => servesAt(path, own));
		const makers = modules.length > 0 ? modules : mostSpecific(pages);
		const layouts = modules.length > 0 ? [] : matching.flatMap(([path, { layout }]) => layout ? path : []);
		const contents = [route, `…${lastOf(route)}`].flatMap((own) => contentsByRoute.get(own) ?? []);
		const reached = reachedFrom([
			...makers,
			...layouts,
			...contents
		]);
		const byUse = (path) => {
			const served = STATIC.exec(path)?.[1];
			if (served && routeIn(site, site.url + served).toLowerCase() === own) return AFFINITY.own;
			if (makers.includes(path) || contents.includes(path)) return AFFINITY.own;
			if (reached.has(path)) return AFFINITY.imported;
			if (served || ROUTE_MODULE.test(path)) return void 0;
			if (routed.has(path)) return isLlmsFile(url) || url.endsWith(".md") && pages.includes(path) ? 0 : void 0;
			if (COMPONENT.test(path) && makers.length > 0) return AFFINITY.unknown;
			if (!CONTENT.test(path) || isShared(path)) return AFFINITY.shared;
			if (stemOf(`/${path}`).endsWith(own) || `/${path.toLowerCase()}`.endsWith(own)) return AFFINITY.own;
			if (isLlmsFile(url) && stemOf(`/${path}`).endsWith(stemOf(own))) return AFFINITY.own;
			if (NOTES.test(path) || path.endsWith(".txt")) return void 0;
			if (routeMadeBy(path) === void 0 || isLlmsFile(url)) return AFFINITY.unknown;
			return /\.(?:html?|njk|liquid)$/.test(path) ? void 0 : AFFINITY.quoted;
		};
		return memoize((path) => {
			const near = byUse(path);
			const [ours, theirs] = [languages.get(url), locale.exec(`/${path.toLowerCase()}`)?.[1]];
			if (near === void 0 || !ours || !theirs) return near;
			return near + (ours === theirs ? LANGUAGE : -2 * LANGUAGE);
		});
	});
}
const isShared = (path) => SHARED.test(path.replace(/_(?:index\.|posts\/)/, ""));
const lastOf = (route) => route.slice(route.lastIndexOf("/"));
function stemOf(path) {
	return path.toLowerCase().replace(CONTENT, "").replace(/\/(?:index|_index)$/, "").replace(/\/(?:\d{4}-\d\d-\d\d-|\d+[-_.])/g, "/");
}
function contentRouteOf(path, routes) {
	if (path.endsWith(".txt")) return void 0;
	const endings = unique([stemOf(path), stemOf(path).replace(/\/readme$/, "")]).flatMap((stem) => [...stem.matchAll(/\//g)].map(({ index }) => stem.slice(index)));
	const isHome = /^(?:\/[^/]+){0,3}\/_?index\.\w+$/.test(path) && !/\/(?:posts?|blog)\/[^/]+\//.test(path);
	return endings.find((ending) => routes.has(ending)) ?? (isHome ? "/" : void 0);
}
function servesAt(path, route) {
	const [, module, convention] = ROUTE_MODULE.exec(path) ?? [];
	if (convention) return route.startsWith(`/${convention}.`);
	if (!module) return false;
	const fixed = module.toLowerCase().split(/\[.*\]/);
	return fixed.length === 1 ? route === `/${fixed[0]}` : route.startsWith(`/${fixed[0]}`) && route.endsWith(fixed[1] ?? "");
}
function mostSpecific(pages) {
	const vagueness = (path) => (path.match(/\[(?!\[|l(?:ocale|ang)\])|\.\.\./g) ?? []).length;
	const least = Math.min(...pages.map(vagueness));
	return pages.filter((path) => vagueness(path) === least);
}
// src/audit/source/alignment.ts
const MOST_SKIPPED = 7;
const MOST_FILLED = 6;
function fitOf({ words, own, ends }, tokens, from, step) {
	const fit = {
		matched: 0,
		missing: 0,
		filled: 0,
		gaps: 0,
		beyond: 0,
		differs: false
	};
	const written = (at) => tokens[from + step * (at + 1)];
	const isAtEdge = (at) => !written(at) || tokens[from + step * at + (step > 0 ? 1 : 0)]?.edge === true;
	const weigh = (start, end) => words.slice(start, end).reduce((sum, word) => sum + weightOf(word), 0);
	let [ours, theirs] = [0, 0];
	while (ours < words.length) {
		if (ours === own && ends && !isAtEdge(theirs) && words[ours] !== written(theirs)?.text) break;
		const word = words[ours];
		if (word === written(theirs)?.text) {
			fit[ours < own ? "matched" : "beyond"] += weightOf(word);
			[ours, theirs] = [ours + 1, theirs + 1];
			continue;
		}
		const placeholders = [
			0,
			1,
			2,
			3
		].findIndex((at) => at === 3 || written(theirs + at)?.text !== "");
		const isFilled = placeholders > 0;
		const ahead = Array.from({ length: 9 }, (_, at) => written(theirs + at));
		const other = ours < own ? ahead.findIndex((token, at) => at > placeholders && token?.isShown) : -1;
		const texts = (other === -1 ? ahead : ahead.slice(0, other)).map((token) => token?.text);
		const next = resumption(words, ours, texts, isAtEdge(theirs), isFilled);
		const skipped = Math.min(own, ours + (next?.ours ?? own));
		if (ours < own) fit.missing += weigh(ours + placeholders * MOST_FILLED, skipped);
		if (ours < own && isFilled) fit.filled += weigh(ours, Math.min(skipped, ours + placeholders * MOST_FILLED));
		if (!next) return {
			...fit,
			differs: ours < own && !isAtEdge(theirs)
		};
		if (ours + next.ours < own && next.theirs > placeholders) fit.gaps++;
		[ours, theirs] = [ours + next.ours, theirs + next.theirs];
	}
	return {
		...fit,
		differs: ours === own && ends && !isAtEdge(theirs)
	};
}
function resumption(words, from, written, isAtEdge, isFilled) {
	const [mostOurs, mostTheirs] = isAtEdge ? [MOST_FILLED, MOST_SKIPPED] : [1, 1];
	for (let distance = 1; distance <= (isAtEdge ? mostOurs + mostTheirs : 1); distance++) for (let ours = Math.max(0, distance - mostTheirs); ours <= Math.min(distance, mostOurs); ours++) {
		const theirs = distance - ours;
		const [word, next] = [words[from + ours], words[from + ours + 1]];
		if (word === void 0 || word !== written[theirs]) continue;
		if (isAtEdge && (isFilled ? theirs === 1 : ours === 0 && (theirs <= 2 || word.length > 3)) || next !== void 0 && next === written[theirs + 1]) return {
			ours,
			theirs
		};
	}
}
// src/audit/source/leads.ts
const PLENTY = 12;
const ENOUGH = {
	lead: 2.5,
	proof: 4,
	unknownFile: 2
};
const LONG_PASSAGE = 6;
const NEARBY_TOKENS = 45;
const LONGEST_ENTRY = 300;
const JSON_LD_LINES = 8;
const KEY = /([a-z_$][\w$-]*)["']?\s?(?::\s?\w+\s?)?[:=]\s?[{(]?["'`]?[^\w\s"'`]{0,2}$/;
const candidatesIn = derived((_index) => /* @__PURE__ */ new Map());
function candidatesFor(sought, index) {
	const ownOf = (side) => ({
		...side,
		words: side.words.slice(0, side.own)
	});
	const [before, after] = [ownOf(sought.before), ownOf(sought.after)];
	const key = JSON.stringify([
		sought.anchor,
		sought.needed,
		before,
		after
	]);
	const fits = (own) => evidenceOf(fitAround(before, after, tokensIn(own.file), own.at)) !== void 0 || quotedLiteralAt(sought, own);
	const candidates = candidatesIn(index).get(key) ?? index.occurrences(sought.anchor).filter((own) => hasWholeValue(sought, own) && fits(own));
	candidatesIn(index).set(key, candidates);
	return candidates;
}
function leadsTo(sought, index, affinity) {
	const usesOf = memoize((key) => index.uses(key).filter(({ file }) => affinity(file.path) !== void 0));
	return candidatesFor(sought, index).flatMap((occurrence) => {
		const near = affinity(occurrence.file.path);
		if (near === void 0) return [];
		const enough = [asWritten(sought, occurrence, near), asFilledIn(sought, occurrence, near, usesOf, affinity)].flatMap((own) => own && own.evidence >= ENOUGH.lead + handicap(own.near) ? own : []);
		const [best] = sortBy(enough, (own) => -(own.evidence + own.near));
		if (!best) return [];
		const line = index.lineOf(occurrence);
		const surface = isInJsonLd(occurrence, line) ? sought.isJsonLd ? 2 : -2 : 0;
		if (surface > 0 && sought.field && !isOwnField(sought.field, occurrence)) return [];
		return {
			path: occurrence.file.path,
			line,
			score: best.evidence + best.near * 2 + surface,
			near,
			flaws: best.flaws,
			isVerbatim: best.flaws === 0 && best.matched >= LONG_PASSAGE && near >= AFFINITY.shared,
			proven: enough.some((own) => own.isWhole && own.evidence >= ENOUGH.proof + handicap(own.near))
		};
	});
}
const handicap = (near) => near < AFFINITY.shared ? ENOUGH.unknownFile : 0;
function hasWholeValue({ needed: [before, after] }, { file, at }) {
	const tokens = tokensIn(file);
	return before.every((word, step) => tokens[at - 1 - step]?.text === word) && after.every((word, step) => tokens[at + 1 + step]?.text === word);
}
function fitAround(before, after, tokens, at) {
	const [left, right] = [fitOf(before, tokens, at, -1), fitOf(after, tokens, at, 1)];
	return {
		matched: left.matched + right.matched,
		missing: left.missing + right.missing,
		filled: left.filled + right.filled,
		gaps: left.gaps + right.gaps,
		beyond: left.beyond + right.beyond,
		differs: left.differs || right.differs
	};
}
function evidenceOf({ matched, missing, beyond, differs }) {
	if (differs ? matched < PLENTY * .75 || missing > matched : missing > matched * 1.5 + 1) return void 0;
	return Math.min(matched, PLENTY) - Math.min(missing, PLENTY) / 3 + beyond / 4 - (differs ? 4 : 0);
}
const wholenessOf = ({ matched, missing, filled, gaps, differs }) => ({
	isWhole: !differs && missing <= matched / 4,
	matched,
	flaws: Math.min(missing * 3 + filled, 4) + Math.min(gaps, 2)
});
function asWritten(sought, occurrence, near) {
	const tokens = tokensIn(occurrence.file);
	if (tokens[occurrence.at]?.text !== sought.anchor) return void 0;
	const fit = fitAround(sought.before, sought.after, tokens, occurrence.at);
	const evidence = evidenceOf(fit);
	if (evidence === void 0) return void 0;
	return {
		evidence: evidence + rarityOf(sought.anchor) + companyOf(sought, occurrence) + namingOf(sought.names, occurrence),
		near,
		...wholenessOf(fit)
	};
}
function asFilledIn(sought, occurrence, near, usesOf, affinity) {
	const literal = quotedLiteralAt(sought, occurrence);
	if (!literal) return void 0;
	const { key, before, after } = literal;
	const rest = (side, { length }) => ({
		...side,
		words: side.words.slice(length),
		own: side.own - length
	});
	const [left, right] = [rest(sought.before, before), rest(sought.after, after)];
	const closest = [...left.words.slice(0, Math.min(left.own, 2)), ...right.words.slice(0, Math.min(right.own, 3))];
	const own = [...before, ...after].reduce((sum, word) => sum + weightOf(word), 0) + rarityOf(sought.anchor) + companyOf(sought, occurrence) + Math.max(namingOf(sought.names, occurrence), closest.some((word) => namesWord(key, word)) ? 1.5 : 0);
	const shown = usesOf(key).flatMap(({ file, at }) => {
		const tokens = tokensIn(file);
		const fit = fitAround(left, right, tokens, at);
		const evidence = evidenceOf(fit);
		if (evidence === void 0) return [];
		const isSameName = tokens[at]?.names?.includes(key) === true;
		return {
			evidence: own + evidence + (isSameName ? 1 : .5),
			near: Math.min(((affinity(file.path) ?? 0) + near) / 2, near + .5),
			...wholenessOf(fit)
		};
	});
	const entry = entryAt(occurrence);
	const others = [left, right].flatMap(({ words, own: count }) => words.slice(0, count)).filter((word) => /[\p{L}\d]/u.test(word));
	const absent = others.filter((word) => !entry.has(word)).length;
	const present = others.length + (sought.label.every((word) => entry.has(word)) ? sought.label.length : 0);
	const alone = {
		evidence: own + (absent === 0 ? Math.min(present * 1.25, 4) : -Math.min(absent, PLENTY) / 3),
		near,
		isWhole: absent === 0,
		flaws: Math.min(absent * 3 + others.length / 2, 4),
		matched: 0
	};
	return sortBy([...shown, alone], ({ evidence, near }) => -(evidence + near))[0];
}
function quotedLiteralAt(sought, occurrence) {
	const { key, before, after } = literalAt(occurrence);
	const isQuoted = (words, side) => words.length <= side.own && words.every((word, at) => word === side.words[at]);
	const fits = before.length + after.length < PLENTY && isQuoted(before, sought.before) && isQuoted(after, sought.after);
	return key && fits ? {
		key,
		before,
		after
	} : void 0;
}
function literalAt({ file, at }) {
	const tokens = tokensIn(file);
	let [first, last] = [at, at];
	while (at - first < PLENTY && tokens[first]?.edge === false) first--;
	while (last - at < PLENTY && tokens[last + 1]?.edge === false && !startsField(file.text, tokens[last + 1])) last++;
	const offset = tokens[first]?.offset ?? 0;
	const key = KEY.exec(file.text.slice(Math.max(0, offset - 60), offset))?.[1];
	const texts = (from, to) => tokens.slice(from, to).map(({ text }) => text);
	return {
		key: key && bareName(key),
		before: texts(first, at).reverse(),
		after: texts(at + 1, last + 1)
	};
}
function entryAt({ file, at }) {
	const offset = tokensIn(file)[at]?.offset ?? 0;
	const above = file.text.slice(Math.max(0, offset - LONGEST_ENTRY), offset).split(/[{}]|\n ?- |\n\n/).at(-1);
	const [below] = file.text.slice(offset, offset + LONGEST_ENTRY).split(/[{}<]|\n ?- |\n\n/, 1);
	return new Set(wordsOf(`${above}${below}`).map(({ text }) => text));
}
const startsField = (source, token) => token !== void 0 && /^, [\w$]+: /.test(source.slice(token.offset - 2, token.offset + 40));
const namesWord = (key, word) => word.length > 3 && key.includes(word.slice(0, Math.max(4, word.length - 2)));
function rarityOf(anchor) {
	if (!isNumeral(anchor)) return anchor.length >= 8 ? 1 : 0;
	return Math.min(2.5, Math.max(0, bareNumeral(anchor).replace(/\D|0+$/g, "").length - 1) * .75);
}
function companyOf({ around }, { file, at }) {
	const tokens = tokensIn(file);
	const distances = /* @__PURE__ */ new Map();
	for (let distance = NEARBY_TOKENS; distance > 0; distance--) for (const token of [tokens[at - distance], tokens[at + distance]]) if (token) distances.set(token.text, distance);
	const nearness = (word) => 1 / (1 + (distances.get(word) ?? 1e400) / 15);
	return 7 * around.reduce((sum, word) => sum + nearness(word), 0) / (around.length + 3);
}
function namingOf(names, { file, at }) {
	if (names.length === 0) return 0;
	const tokens = tokensIn(file);
	let first = at;
	while (tokens[first]?.edge === false) first--;
	const offset = tokens[first]?.offset ?? 0;
	const lead = /[^,;]*$/.exec(file.text.slice(Math.max(0, offset - 50), offset))?.[0] ?? "";
	const named = unique(names).filter((name) => lead.includes(name) || name === "telephone" && /phone|tel/.test(lead));
	return named.length === 0 ? 0 : 1.5 + named.length / names.length;
}
function isInJsonLd({ file }, line) {
	const above = file.lines.slice(Math.max(0, line - JSON_LD_LINES), line).join("\n");
	return /["']@type["'](?![^]*<\/script>[^]*\n)/.test(above);
}
function isOwnField(field, occurrence) {
	const { key } = literalAt(occurrence);
	return key === void 0 || key === field;
}
// src/audit/source/links.ts
const MOST_FILES = 3e3;
const NOT_SHOWN = /^\s*import |require\(|(?:startswith|includes|fetch)\(\W?$|[=!]==? \W?$/;
const isAddress = (value) => /^(?:https?:\/\/|\.{0,2}\/|#)|^[\w%./-]+\.[a-z]{2,4}(?:#.*)?$/.test(value) && !value.includes(" ");
function* linkLinesOf(index, href) {
	const linesWith = (text, pattern, whole) => {
		const files = index.having(text);
		const expression = new RegExp(pattern);
		return (files.length > MOST_FILES ? [] : files).flatMap((file) => file.lines.flatMap((content, at) => {
			const match = expression.exec(content);
			const lead = match && content.slice(0, match.index + 1);
			return lead && (whole || /[/#]|\.mdx?|href|link|slug/.test(lead + match[0])) && !NOT_SHOWN.test(lead.slice(0, -1)) ? {
				file,
				line: at + 1,
				whole
			} : [];
		}));
	};
	if (href.length > 3) yield linesWith(href, `(?<![\\w./-])${escapeRegExp(href)}(?![\\w/?#-]|\\.\\w)`, true);
	const [, path = "", query, fragment] = /^([^?#]*)(\?[^#]*)?(#.+)?/.exec(decodePath(href)) ?? [];
	const segments = routeOf(`//${path.replace(/^https?:\/\/[^/]*/, "").replace(/^\/?/, "/")}`).split("/").filter((segment) => /\w/.test(segment));
	const tail = query ? `${escapeRegExp(query.replace(/=.*/, "="))}\\$?\\{` : `${escapeRegExp(fragment ?? "")}(?=[)"'\`?]|$)`;
	for (let from = 0; from < Math.max(segments.length, fragment ? 1 : 0); from++) {
		const end = segments.slice(from).join("/");
		const route = end && `${escapeRegExp(end)}(?:/index)?(?:\\.mdx?|\\.html|/)?`;
		yield linesWith(`${end} ${fragment ?? ""}`, `(?:[("'\`}]|: )(?:https?://[^/]+)?[./]*${route}${tail}`, false);
	}
}
// src/audit/source/sought.ts
const REACH = 14;
const NEIGHBOURS = 4;
const FIELD = /^(?:<[a-z]|"[@\w]+": |[a-z]{3}[a-z:_, ]*: ")/i;
const COUNTING = /^\s*\d\d?(?:\s+\d\d?)+\s*$/;
const TAG_WORD = /^(?:meta|name|content|property|link|rel|href|class|value)$/;
const textsOf = (text) => wordsOf(normalise(text)).map((word) => word.text);
function soughtOf(site, place) {
	const { quote, value = "" } = place;
	const lookup = site.lookup(place.url);
	const doc = lookup.state === "found" ? lookup.doc : void 0;
	const isField = FIELD.test(quote);
	const written = isField ? /^[^<][^:]*(?::\w+)*: "([^"]+)"/.exec(quote)?.[1] : void 0;
	const wanted = written && (!quote.includes(value) || written.includes("://")) ? written : value;
	const spot = doc && spotOf(site, doc, {
		...place,
		value: wanted
	}, isField);
	const text = spot?.start === void 0 ? isField ? wanted : quote.replace(/^…\S* |\S*…$|…/g, " ") : spot.text;
	const start = spot?.start ?? startOf(text, wanted);
	const own = textsOf(wanted);
	const anchor = own.find(isNumeral) ?? sortBy(own, ({ length }) => -length)[0];
	if (start === void 0 || anchor === void 0 || COUNTING.test(text)) return void 0;
	const at = own.indexOf(anchor);
	const isLong = own.filter((word) => /^\p{L}/u.test(word)).length > 4;
	const isName = !isNumeral(anchor) && !isLong;
	const lastNeeded = isLong ? at : isName ? own.length - 1 : own.findLastIndex(isNumeral);
	const ends = spot?.start !== void 0 || isField;
	const sideOf = (near, far = []) => ({
		words: near.length > REACH ? near.slice(0, REACH) : [...near, ...far.slice(0, REACH)],
		own: Math.min(near.length, REACH),
		ends: ends && near.length <= REACH
	});
	const ownWords = new Set(textsOf(text.slice(Math.max(0, start - 80), start + wanted.length + 80)));
	const field = /^"([@\w]+)": /.exec(quote)?.[1];
	const [above, below] = [spot?.above ?? [], spot?.below ?? []];
	return {
		anchor,
		needed: [isName ? own.slice(0, at).reverse() : [], own.slice(at + 1, lastNeeded + 1)],
		before: sideOf([...textsOf(text.slice(0, start)), ...own.slice(0, at)].reverse(), ends ? above : []),
		after: sideOf([...own.slice(at + 1), ...textsOf(text.slice(start + wanted.length))], ends ? below : []),
		around: unique([
			...above.slice(0, REACH),
			...below.slice(0, REACH),
			...(spot?.labels ?? []).flatMap(textsOf),
			...field && doc ? siblingsOf(doc, place, field).flatMap((own) => textsOf(own).slice(0, 6)) : []
		]).filter((word) => !ownWords.has(word) && (word.length > 2 || !/[a-z]/.test(word))),
		label: textsOf(spot?.label ?? ""),
		names: isField ? namesIn(quote.replaceAll(wanted, " ")) : spot?.names ?? [],
		field: field?.replace("@", "").toLowerCase(),
		isJsonLd: field !== void 0 || place.surface === "JSON-LD",
		repeats: spot?.repeats ?? {
			total: 1,
			nth: 0
		}
	};
}
function namesIn(tag) {
	const words = textsOf(tag.replace(/(?<=[a-z])[A-Z]/g, " $&"));
	return unique(words.filter((word) => word.length > 2 && !TAG_WORD.test(word)));
}
function* startsOf(text, value) {
	for (let at = text.indexOf(value); at !== -1 && value; at = text.indexOf(value, at + 1)) {
		const [before, after] = [text.slice(Math.max(0, at - 2), at), text.slice(at + value.length, at + value.length + 2)];
		if (!(/^\d/.test(value) && /\d[.,]?$/.test(before)) && !(/\d$/.test(value) && /^[.,]?\d/.test(after))) yield at;
	}
}
const startOf = (text, value) => [...startsOf(text, value)].at(-1);
function spotOf(site, doc, { line = 0, quote, value = "", surface }, isField) {
	const passages = (stretchesOf(site).get(doc) ?? []).filter(({ entity }) => quote.startsWith("\"") && isField ? entity : surface === void 0 || surface === "JSON-LD" === Boolean(entity)).flatMap((stretch) => stretch.passages);
	const onLine = passages.filter((own) => own.line <= line && line <= own.line + (own.breaks?.length ?? 0));
	const startIn = (passage) => isField ? passage.text === value ? 0 : void 0 : [...startsOf(passage.text, value)].find((at) => cite(passage, at, at + value.length).quote === quote);
	const number = /\d+/.exec(value)?.[0] ?? value;
	const passage = onLine.find((own) => startIn(own) !== void 0) ?? onLine.find(({ text }) => !isField && text.includes(number) && quote.includes(text));
	if (!passage) return void 0;
	const at = passages.indexOf(passage);
	const { text, label, column, cards = [], headings, role } = passage;
	const isMeta = role === "title" || role === "description";
	const same = passages.filter((own) => own.text === text);
	const beside = (from, to) => isMeta && surface !== "JSON-LD" ? [] : passages.slice(Math.max(0, from), to).flatMap((own) => textsOf(own.text));
	return {
		text,
		start: startIn(passage),
		above: beside(at - NEIGHBOURS, at).reverse(),
		below: beside(at + 1, at + 1 + NEIGHBOURS),
		label,
		labels: [
			label,
			column,
			cards[0]?.title,
			headings.at(-1)
		].flatMap((own) => own?.slice(0, 80) ?? []),
		names: isMeta ? [role] : [],
		repeats: {
			total: same.length,
			nth: same.indexOf(passage)
		}
	};
}
function siblingsOf(doc, { line, quote }, field) {
	const blocks = doc.kind === "page" ? doc.html.jsonLd : doc.kind === "data" ? [doc.jsonLd] : [];
	const entity = entitiesIn(blocks).find(({ literals }) => literals.get(field)?.some((own) => own.line === line && own.quote === quote));
	return [...[...entity?.literals ?? []].flatMap(([name, spots]) => name === field ? [] : spots), ...entity?.parent?.literals.get("name") ?? []].flatMap(({ value }) => value.includes("://") ? [] : value);
}
// src/audit/source/trace.ts
const MARGIN = {
	given: .4,
	sure: 1
};
const HEAD_LINK = /canonical|alternate|application\/|hreflang/;
var Tracer = class {
	#site;
	#index;
	#changed;
	#affinityAt;
	#links = /* @__PURE__ */ new Map();
	constructor(site, index, changed) {
		this.#site = site;
		this.#index = index;
		this.#changed = new Set(changed);
		this.#affinityAt = affinities(site, index.files);
	}
	trace(place) {
		if (!place.value) return void 0;
		return isAddress(normalise(place.value)) ? this.#traceLink(place, normalise(place.value)) : this.#traceText(place);
	}
	#traceText(place) {
		const sought = soughtOf(this.#site, place);
		if (!sought) return void 0;
		const all = leadsTo(sought, this.#index, this.#affinityAt(place.url));
		const [verbatim] = sortBy(all.filter(({ isVerbatim }) => isVerbatim), ({ score }) => -score);
		const rankOf = ({ score, flaws, near }) => verbatim && flaws > 0 && near <= verbatim.near ? Math.min(score - flaws, verbatim.score - MARGIN.sure) : score - flaws;
		const leads = uniqueBy(sortBy(all, (lead) => -rankOf(lead)), ({ path, line }) => `${path}:${line}`);
		const [best] = leads;
		if (!best) return void 0;
		const areRepeats = (some) => some.length <= sought.repeats.total && some.every(({ path }) => path === some[0]?.path);
		const close = leads.filter((lead) => rankOf(lead) > rankOf(best) - MARGIN.given);
		const chosen = areRepeats(close) ? sortBy(close, ({ line }) => line)[sought.repeats.nth] ?? close[0] : this.#onlyChanged(close);
		if (!chosen) return void 0;
		const rivals = leads.filter((lead) => rankOf(lead) > rankOf(best) - MARGIN.sure || lead.score > best.score || lead === verbatim && best.flaws > 0);
		const isSure = areRepeats(rivals) && rivals.every(({ proven }) => proven);
		return {
			path: chosen.path,
			line: chosen.line,
			...isSure ? {} : { unsure: true }
		};
	}
	#traceLink({ url, quote }, href) {
		const affinity = this.#affinityAt(url);
		const searches = this.#links.get(href) ?? [...linkLinesOf(this.#index, href)];
		this.#links.set(href, searches);
		for (const lines of searches) {
			const leads = lines.flatMap(({ file, line, whole }) => {
				const near = affinity(file.path);
				const text = file.lines[line - 1] ?? "";
				const isLink = /href|\]\(/.test(text);
				if (near === void 0 || near < AFFINITY.unknown) return [];
				if (near < AFFINITY.shared && !whole && !text.includes("](")) return [];
				const isOtherTag = HEAD_LINK.test(text) !== HEAD_LINK.test(quote);
				return {
					path: file.path,
					line,
					near,
					whole,
					score: near + (isLink ? .25 : 0) - (isOtherTag ? 2 : 0)
				};
			});
			const ranked = sortBy(leads, ({ score }) => -score);
			const [best] = ranked;
			if (!best) continue;
			const equal = ranked.filter(({ score }) => score === best.score);
			const isShown = best.near >= AFFINITY.imported && !/^<(?:meta|link)/.test(quote) || equal.every(({ path }) => path === best.path);
			const chosen = this.#onlyChanged(equal) ?? (isShown ? best : void 0);
			return chosen && {
				path: chosen.path,
				line: chosen.line,
				...leads.length === 1 && best.whole ? {} : { unsure: true }
			};
		}
	}
	#onlyChanged(leads) {
		const [only, other] = leads.filter(({ path }) => this.#changed.has(path));
		return other ? void 0 : only;
	}
};
// src/audit/source/lines.ts
const MOST_TRACED = 200;
const MOST_REMOTE_FILES = 20;
async function addSourceLines(findings, site, repo, changed) {
	const places = findings.flatMap(({ evidence }) => evidence.filter(({ line, source }) => line && !source).slice(0, MOST_TRACED));
	if (places.length === 0) return;
	const byName = groupBy((await repo.files()).filter(isWritten), (file) => file.split("/").at(-1));
	const quoted = new Set(findings.flatMap(({ rule, evidence }) => rule === "review/second-pass" ? evidence : []));
	const built = [];
	for (const [url, evidence] of [...groupBy(places, (place) => place.url)].slice(0, repo.remote ? MOST_REMOTE_FILES : void 0)) {
		const result = site.lookup(url);
		const path = result.state === "found" && await verbatimSource(result.doc, site, byName, repo);
		for (const place of evidence) if (path) place.source = {
			path,
			line: place.line ?? 1
		};
		else if (place.value ?? quoted.has(place)) built.push(place);
	}
	if (built.length === 0 || repo.remote) return;
	const tracer = new Tracer(site, await SourceIndex.of(repo), changed);
	for (const place of built) place.source = tracer.trace(quoted.has(place) ? {
		...place,
		value: place.quote
	} : place);
}
async function verbatimSource(doc, site, byName, repo) {
	const served = doc.file ?? pathOf(doc.url).slice(pathOf(site.url).length).replace(/\?.*/, "");
	const candidates = (served === "" || served.endsWith("/") ? [`${served}index.html`] : [
		served,
		`${served}.html`,
		`${served}/index.html`
	]).flatMap((name) => byName.get(name.split("/").at(-1))?.filter((file) => `/${file}`.endsWith(`/${name}`)) ?? []);
	for (const file of sortBy(candidates, (name) => Number(!/(?:^|\/)(?:public|static)\//.test(name)), (name) => Number(name !== `${site.deployment?.folder}${served}`), (name) => name.length).slice(0, 5)) if (digestOf(await repo.read(file) ?? "") === doc.digest) return file;
}
// src/audit/review.ts
async function reviewOf(site, { findings, changes }, { review, repo, config, pullRequest, ...options }) {
	if (!review || config.rules["review/second-pass"] === "off") return void 0;
	const { secondPass } = await import("./second-pass.js");
	const secrets = [...review.secrets, ...secretsOf(credentialsOf(options))];
	const result = await secondPass(site, repo, {
		findings,
		changes
	}, {
		...review,
		secrets
	});
	if (repo) await addSourceLines(result.findings, site, repo, pullRequest?.files ?? []);
	return result;
}
// src/facts/agreed.ts
const MOST_FACTS = 40;
const VAGUE = /^(?:things?|ways?|items?|times?|more|others?|reasons?|steps?)$/;
function isNamed({ reading: { subject, language, spelled } }) {
	const [first = ""] = wordsOf$1(fold(subject.name));
	return subject.head !== "" && !spelled && !language.stop.has(first) && !VAGUE.test(fold(subject.name));
}
function agreedFacts(site) {
	const { claims, conflicts } = surveyOf(site);
	const nameOf = (claim) => isNumber(claim) ? nounKey(claim) : claim.subject;
	const disputed = new Set(conflicts.flatMap((conflict) => conflict.claims).map(nameOf));
	const own = claims.filter((claim) => !disputed.has(nameOf(claim)) && (!isNumber(claim) || claim.standing === "self" && isNamed(claim) && !claim.siblings));
	const facts = [...groupBy(own, (claim) => `${nameOf(claim)} ${claim.value}`).values()].map((same) => ({
		subject: same[0].subject,
		value: same[0].written,
		surfaces: unique(same.map(surfaceOf))
	}));
	const shared = uniqueBy(facts.filter(({ surfaces }) => surfaces.length > 1), ({ subject, value }) => `${subject} ${value}`);
	return sortBy(shared, ({ surfaces }) => -surfaces.length, ({ subject }) => subject).slice(0, MOST_FACTS);
}
// src/audit/sum-up.ts
function reportOf(results, options) {
	const { assessment, comparison, review, shown } = results;
	const { site, score, baseline } = assessment;
	const { failOn = DEFAULTS.failOn } = options;
	return {
		version: 1,
		target: site.target,
		siteUrl: site.url,
		siteUrlFrom: site.urlFrom,
		environment: site.environment,
		pages: site.pages.length,
		complete: site.complete,
		failOn,
		conclusion: conclusionOf(shown.findings, failOn),
		score,
		baseline: baseline ? {
			target: baseline.target,
			score: comparableTotal(score, baseline.snapshot.checkpoints)
		} : null,
		crawlers: crawlerTable(site),
		findings: options.allPlaces ? shown.findings : shown.findings.map(withFewPlaces),
		fixed: comparison.fixed,
		changes: comparison.changes,
		agreed: agreedFacts(site),
		ignored: shown.ignored,
		review: review?.record ?? null,
		judge: assessment.hearing?.record ?? null,
		unchecked: uncheckedOf(results, options)
	};
}
const MOST_ADVICE_PLACES = 200;
function withFewPlaces(finding) {
	const { severity, fact, evidence } = finding;
	const morePlaces = evidence.length - MOST_ADVICE_PLACES;
	if (severity !== "P2" || fact !== void 0 || morePlaces <= 0) return finding;
	return {
		...finding,
		evidence: evidence.slice(0, MOST_ADVICE_PLACES),
		morePlaces
	};
}
function uncheckedOf(results, { config, unreadConfig }) {
	const { site, outcome, declared } = results.assessment;
	const ofSite = (reason) => ({
		url: site.url,
		reason
	});
	const all = [
		...site.unchecked,
		...outcome.unchecked,
		...[...crowdedDocsOf(site)].map(({ url }) => ({
			url,
			reason: `has a block that is over the limit of ${LIMITS.claimsInBlock} claims in a block, whose numbers were not compared`
		})),
		...config.version?.tag && !declared.version?.tag ? [ofSite("was not compared with a git tag, since the checkout has none: fetch the tags")] : [],
		...unreadConfig ? [ofSite(`was audited without ${unreadConfig}: to use it, give it as the config`)] : [],
		...results.assessment.hearing?.unchecked ?? [],
		...results.review?.unchecked ?? [],
		...results.comparison.previewOnly.map(({ message }) => ofSite(`differs from the baseline only in how the preview is hosted: ${message}`)),
		...results.unchecked
	];
	return sortBy(uniqueBy(all, ({ url, reason }) => `${url} ${reason}`), ({ url }) => url);
}
// src/audit/audit.ts
async function runAudit(options) {
	const { config, repo, pullRequest } = options;
	const hide = (data) => redact(data, credentialsOf(options));
	const declared = await readDeclarations(config, repo);
	const { site, baseline, unchecked } = await readSites(options, (earlier) => baselineOf(earlier, declared, options));
	const assessment = await withJudge(assess({
		site,
		declared,
		baseline,
		history: baseline && historyOf(site, baseline.past)
	}, options), options);
	const comparison = compareWithBaseline(assessment);
	if (repo) await addSourceLines(comparison.findings, site, repo, pullRequest?.files ?? []);
	const review = await reviewOf(site, comparison, options);
	return {
		report: hide(reportOf({
			assessment,
			comparison,
			review,
			shown: applyIgnores([...comparison.findings, ...review?.findings ?? []], config.ignore, assessment),
			unchecked
		}, options)),
		snapshot: () => withText(assessment.snapshot(), site, baseline?.past, hide),
		questions: () => hide(assessment.hearing?.log() ?? [])
	};
}
export { secretsOf as n, looseOf as r, runAudit as t };
