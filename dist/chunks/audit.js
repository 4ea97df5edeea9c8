import { t as require__node_fs } from "./_node_fs.js";
import { a as lazily, c as unique, i as groupBy, l as uniqueBy, n as countWhile, o as memoize, r as derived, s as sortBy } from "./collections.js";
import { i as UserError } from "./errors.js";
import { G as modifiedDates, I as previewBan, K as publishedDates, L as previewNoindex, P as isAllowed, Q as nounKey, R as restrictionsOf, X as crowdedDocsOf, Z as isNumber, t as pathMatcher } from "./globs.js";
import { A as surveyOf, C as revisionsOf, D as linesAt, E as keyOf, N as surfaceOf, O as linesIn, S as wholeToken, T as isLink, _ as changesOf$1, c as rewordingsIn, d as amountOf, f as isVersion, h as merged, i as fingerprintOf, j as evidenceOf, k as scriptOf, l as searchable, m as followed, n as isOfDeadAddresses, o as isEnough, p as driftOf, r as mentionsOf, s as isPlain, u as searchableLink, v as movesOf, w as docsOf, y as whereOf } from "./rules.js";
import { c as wordsOf, i as fold, l as indexLines, r as escapeRegExp } from "./fold.js";
import { a as pathOf, l as twinRouteOf, o as routeIn, s as routeOf, t as decodePath } from "./routes.js";
import { Ct as groupsNaming, D as languageOfText, L as isRecordOfChanges, Q as CRAWLERS, X as robotsOf, Z as found, ft as digestOf, ht as isLlmsFile } from "./versions.js";
import { a as squash, t as clip } from "./wording.js";
import { t as LIMITS } from "./limits.js";
import "./rule.js";
import { n as readBounded } from "./folder.js";
import { n as loadSite, t as isUrl } from "./load.js";
import { t as decode } from "./decode.js";
import { a as isSiteSource, c as pastOf, d as withText, f as conclusionOf, i as runsOf, m as judge, n as isWritten, o as sourceRouteOf, r as normalise, s as formerOf, t as SourceIndex, u as snapshotOf } from "./index-of-repo.js";
import { a as fromRoot } from "./config2.js";
import { t as DEFAULTS } from "./options.js";
// src/facts/agreed.ts
var import__node_fs = require__node_fs();
const MOST_FACTS = 40;
const VAGUE = /^(?:things?|ways?|items?|times?|more|others?|reasons?|steps?)$/;
function isNamed({ reading: { subject, language, spelled } }) {
	const [first = ""] = wordsOf(fold(subject.name));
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
// src/facts/history/copies.ts
const MOST_REWORDINGS = 400;
const formOf = (wording) => isLink(wording) ? searchableLink(wording.text) : searchable(wording.text);
const finderOf = derived((site) => {
	const groups = [...groupBy(docsOf(site).flatMap((doc) => linesIn(site, doc)), ({ text }) => text).values()];
	const forms = groups.map(([line]) => `${formOf(line)}\n`);
	let length = 0;
	const ends = forms.map((form) => length += form.length);
	const whole = forms.join("");
	return (sought) => {
		const found = [];
		for (let at = whole.indexOf(sought); at !== -1;) {
			const index = countWhile(ends, (end) => end <= at);
			found.push(groups[index] ?? []);
			at = whole.indexOf(sought, ends[index]);
		}
		return found.flat();
	};
});
const hasCommand = ({ text }, command) => ` ${squash(text)} `.replace(/[.,] /g, " ").includes(` ${command} `);
function isCopy({ sense }, original, { at }) {
	const isSiteWide = sense === "name" || sense === "command";
	const isSummary = at.standing === "self" && (isLlmsFile(at.doc.url) || at.entity !== void 0);
	const isOtherAccount = at.doc !== original.at.doc || at.entity === void 0 !== (original.at.entity === void 0);
	if (at.topic.id === original.at.topic.id) return isOtherAccount || sense === "name";
	return isSiteWide && (at.standing === "self" || sense === "name") || isSummary && (original.at.standing === "self" || sense !== "wording");
}
function isExplained({ sense, sought, to }, original, line) {
	const { at, text } = line;
	const isPast = at.standing === "past" && at.topic.id !== original.at.topic.id || isRecordOfChanges(at.topic.id);
	const now = sense === "address" ? searchableLink(to) : searchable(to);
	const hasNew = sense === "command" ? hasCommand(line, to) : !sought.includes(now.trim()) && formOf(line).includes(now);
	return isPast || hasNew || sense === "name" && (isLink(line) || languageOfText(at).has("notNow", fold(text)));
}
function staleCopiesOf(site, revisions, moves) {
	const moved = new Set(moves.map(({ line }) => keyOf(line)));
	const found = [...revisions.values()].flatMap(({ doc, edits, deleted }) => {
		const [first] = deleted.length > 0 && doc.kind === "page" ? linesIn(site, doc) : [];
		const dropped = deleted.flatMap(({ text }) => first && !isLink({
			text,
			context: ""
		}) && isEnough(searchable(text)) ? {
			rewording: {
				sense: "item",
				sought: searchable(text),
				from: text,
				to: ""
			},
			line: first
		} : []);
		return [...edits.filter(({ after }) => !moved.has(keyOf(after)) && !after.at.hidden).flatMap((edit) => rewordingsIn(site, edit).map((rewording) => ({
			rewording,
			line: edit.after
		}))), ...dropped];
	});
	return [...groupBy(found, ({ rewording }) => `${rewording.sense}${rewording.sense === "command" ? rewording.from : rewording.sought}`).values()].toSorted((a, b) => Number(isPlain(a[0].rewording)) - Number(isPlain(b[0].rewording))).slice(0, MOST_REWORDINGS).flatMap((same) => {
		const [{ rewording }] = same;
		const standing = finderOf(site)(rewording.sought).filter((line) => rewording.sense !== "command" || hasCommand(line, rewording.from));
		const shown = ({ at }) => `${at.doc.url} ${at.entity === void 0}`;
		const originals = uniqueBy(same.map(({ line }) => line), shown).filter((line) => rewording.sense === "name" || !standing.some((other) => shown(other) === shown(line)));
		const copies = standing.filter((line) => originals.some((original) => isCopy(rewording, original, line) && !isExplained(rewording, original, line) && !line.at.hidden && (rewording.sense !== "item" || line.at.topic.id === original.at.topic.id && line.at.doc.kind === "markdown")));
		return copies.length > 0 ? {
			...rewording,
			changed: rewording.sense === "item" ? [] : originals,
			copies
		} : [];
	});
}
// src/facts/history/history.ts
function historyOf(site, { memory, script, open }) {
	const aligned = script && revisionsOf(site, script);
	const revisions = aligned ?? /* @__PURE__ */ new Map();
	const moves = movesOf(site, memory, aligned);
	const changes = changesOf$1(site, moves, revisions);
	const drifts = merged([...open.flatMap((drift) => followed(site, drift, moves, revisions) ?? []), ...changes.flatMap((change) => driftOf(change) ?? [])]);
	const moved = new Set(moves.flatMap(({ claim, fresh }) => fresh ? whereOf(claim) : []));
	const sides = drifts.map((drift) => [drift.moved, drift.stale].map((side) => new Set(side.map(({ claim }) => whereOf(claim)))));
	const isTold = ({ claims }) => sides.some((both) => both.every((side) => claims.some((claim) => side.has(whereOf(claim)))));
	return {
		changes,
		drifts,
		replaced: new Set(surveyOf(site).conflicts.filter(isTold)),
		copies: lazily(() => staleCopiesOf(site, revisions, moves)),
		hadOnOtherHost: (url, href) => onlyLeftHost(revisions.get(url), URL.parse(href, url)?.pathname),
		hadAt: (url, line, written) => script?.has(routeIn(site, url)) === true && !moved.has(`${url} ${line} ${written}`) && linesAt(site, url, line, written).some((own) => {
			const revision = revisions.get(url);
			return !revision?.fresh.has(keyOf(own)) || wholeToken(written).test(revision.beforeOf(own)?.text ?? "");
		})
	};
}
function onlyLeftHost(revision, path) {
	const { edits = [], deleted = [], fresh = /* @__PURE__ */ new Set() } = revision ?? {};
	const origin = deleted.map(({ text }) => URL.parse(text)).find((link) => link?.pathname === path)?.origin;
	const rehosted = edits.filter(({ before, after }) => origin && before.text.replaceAll(origin, "") === after.text);
	return origin !== void 0 && rehosted.length >= fresh.size;
}
// src/audit/baseline.ts
const ABOUT_VALUES = /^coherence\/(?:number|version|contact|date|entity|faq)$/;
const MOST_REMAINING = 500;
function wasAllThere({ rule, evidence }, { hadAt }) {
	const sides = [...groupBy(evidence, ({ value }) => value?.replace(/\D/g, "") || value).values()];
	return ABOUT_VALUES.test(rule) && sides.length > 1 && sides.every((side) => side.some(({ url, line, value }) => line && hadAt(url, line, value ?? "")));
}
function onlyChangedHost({ rule, evidence }, { hadOnOtherHost }) {
	return rule.endsWith("/broken-link") && evidence.every(({ url, value }) => value && hadOnOtherHost(url, value));
}
function withStatus(judgement, baseline, history) {
	const { findings, faults, faultsAt, deadAt } = judgement;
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
	return baseline.findings.filter(({ fingerprint }) => !remaining.has(fingerprint)).filter((finding) => !isOfDeadAddresses(finding) || !stillDead(site, finding)).filter(({ rule }) => rule !== "coherence/stale-copy").filter(({ rule, routes, faults }) => rule !== "coherence/number" || routes.some((route) => faults.some((fault) => hasLost(route, fault)))).filter(({ routes, faults }) => !drifting.some(({ route, value }) => routes.includes(route) && faults.includes(value))).filter(({ rule, routes, faults }) => rule !== "coherence/stale-value" || !stillDisputed.some((other) => other.faults.some((fault) => faults.includes(fault)) && other.routes.some((route) => routes.includes(route)))).map(({ fingerprint, rule, severity, message }) => ({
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
		where: placesOf(moves.map(({ claim }) => evidenceOf(claim))),
		remaining: placesOf(leftovers.slice(0, MOST_REMAINING).map(({ claim }) => ({
			...evidenceOf(claim),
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
const names = ({ fingerprint, rule }, finding) => (fingerprint ?? finding.fingerprint) === finding.fingerprint && (rule ?? finding.rule) === finding.rule;
function applyIgnores(findings, ignores, { siteUrl, hasBaseline, judgement }) {
	const used = /* @__PURE__ */ new Set();
	const fresh = [];
	const coversOf = new Map(ignores.map((ignore) => [ignore, ignore.path ? pathMatcher([ignore.path], siteUrl) : void 0]));
	const listed = new Map(ignores.map((ignore) => [ignore, new Set(ignore.only?.map(looseOf))]));
	const faultsAt = (place) => {
		const dead = judgement.deadAt.get(place);
		return dead ? [dead.address] : judgement.faultsAt.get(place) ?? [];
	};
	const reaches = (ignore, finding, place) => {
		const dead = judgement.deadAt.get(place);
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
		if (hasBaseline && finding.status === "new" && unjudged.length > 0) {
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
			...judgement.retellings.get(finding.fingerprint)?.(faults),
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
// src/audit/source/affinity.ts
const CONTENT = /\.(?:mdx?|mdoc|markdown|rst|adoc|html?|txt)$/i;
const SHARED = /(?:^|\/)(?:_[^/]*|[^/]*(?:partials?|snippets?|includes?|components?|layouts?|templates?|themes?)\/)/i;
const STATIC = /(?:^|\/)(?:public|static)\/(.+)$/;
const ROUTE_MODULE = /(?:^|\/)(?:pages|routes|app)\/(.+\.(?:md|txt|xml|json))(?:\.[cm]?[jt]s|\/(?:route|\+server)\.[jt]sx?)$|(?:^|\/)app\/(sitemap|robots)\.[jt]s$/;
function stemOf(path) {
	return `/${path.toLowerCase()}`.replace(CONTENT, "").replace(/\/(?:index|_index|readme)$/, "").replace(/\/(?:\d{4}-\d\d-\d\d-|\d+[-_.])/g, "/");
}
const routesOf = derived((site) => new Set(site.pages.map(({ url }) => routeIn(site, url).toLowerCase())));
function routeMadeBy(site, path) {
	const stem = stemOf(path);
	const endings = [...stem.matchAll(/\//g)].map(({ index }) => stem.slice(index));
	const isIndex = /(?:^|\/)_?index\.\w+$/.test(path);
	return endings.find((ending) => routesOf(site).has(ending)) ?? (isIndex ? "/" : void 0);
}
function affinity(site, path, url) {
	const own = routeIn(site, url).toLowerCase();
	const page = url.endsWith(".md") ? routeIn(site, site.addresses.site.origin + twinRouteOf(url)).toLowerCase() : own;
	const isBundle = isLlmsFile(url);
	const served = STATIC.exec(path)?.[1];
	if (served !== void 0) return routeIn(site, site.url + served).toLowerCase() === own ? 2 : void 0;
	const [, module, convention] = ROUTE_MODULE.exec(path) ?? [];
	if (convention) return own.startsWith(`/${convention}.`) ? 2 : void 0;
	if (module) return own === `/${module.toLowerCase()}` ? 2 : module.includes("[") && own.endsWith(module.replace(/.*\./, ".")) ? 1 : void 0;
	const routed = sourceRouteOf(path);
	if (routed) return routed.layout ? routed.routes.test(page) ? 1 : void 0 : routed.routes.test(page) ? path.includes("[") ? 1.5 : 2 : isBundle ? 0 : void 0;
	if (!CONTENT.test(path) || SHARED.test(path.replace(/_(?:index\.|posts\/)/, ""))) return 1;
	if (`/${path.toLowerCase()}`.endsWith(own) && CONTENT.test(own)) return 2;
	const made = path.endsWith(".txt") ? "" : routeMadeBy(site, path);
	if (made === page) return 2;
	if (made === void 0) return /^(?:readme|contributing|license|agents|claude)\./i.test(path) ? void 0 : 0;
	return made && (isBundle || made.startsWith(`${page}/`)) ? 0 : void 0;
}
// src/audit/source/trace.ts
const SURE = 6;
const MOST_FILES = 300;
const PLACEHOLDER = /\{\{[^{}]*\}\}|\$?\{[^{}]*\}|<%=.*?%>/g;
const MARKUP = /<\/?[a-z][\w.:-]*(?:\s[^<>]*)?>|\]\([^)]*\)|\{["'] ["']\}/g;
var Tracer = class {
	#site;
	#index;
	#changed;
	#leads = memoize((key) => this.#leadsTo(...key.split("\0")));
	constructor(site, index, changed) {
		this.#site = site;
		this.#index = index;
		this.#changed = new Set(changed);
	}
	trace({ url, quote, value }) {
		if (!value) return void 0;
		const rated = this.#leads(`${normalise(value)}\0${normalise(quote)}`).flatMap((lead) => {
			const near = affinity(this.#site, lead.via ?? lead.path, url);
			if (near === void 0 || near === 0 && lead.context < 4) return [];
			return {
				...lead,
				rank: [
					Math.min(lead.context, SURE) + near * 1.5,
					lead.context,
					Number(this.#changed.has(lead.path))
				]
			};
		});
		const [best, ...others] = sortBy(rated, ...[
			0,
			1,
			2
		].map((at) => ({ rank }) => -(rank[at] ?? 0)), ({ line }) => line);
		const rivals = others.filter(({ rank, path }) => rank.join() === best?.rank.join() && path !== best.path);
		return best && rivals.length === 0 ? {
			path: best.path,
			line: best.line
		} : void 0;
	}
	#leadsTo(value, quote) {
		if (/^(?:https?:\/\/|\.{0,2}\/|#)|^[\w%./-]+\.[a-z]{2,4}(?:#.*)?$/.test(value) && !value.includes(" ")) return this.#addressLeads(value);
		return /^(?:<|"|[a-z]{3}[a-z, ]*: ")/.test(quote) ? this.#fieldLeads(value, quote) : this.#textLeads(value, quote);
	}
	*#linesWith(text, pattern = wholly(text)) {
		const files = this.#index.having(text);
		for (const file of files.length > MOST_FILES * 10 ? [] : files) for (const [at, content] of file.lines.entries()) for (const match of content.matchAll(pattern)) yield {
			file,
			line: at + 1,
			match
		};
	}
	#addressLeads(href) {
		const whole = [...this.#linesWith(href, new RegExp(`(?<![\\w./-])${escapeRegExp(href)}(?![\\w/-]|\\.\\w)`, "g"))];
		if (whole.length > 0 && href.length > 3) return whole.map(({ file, line }) => ({
			path: file.path,
			line,
			context: SURE
		}));
		const [path = "", fragment] = decodePath(href).split("#");
		const segments = routeOf(`//${path.replace(/^https?:\/\/[^/]*/, "").replace(/^\/?/, "/")}`).split("/").filter((segment) => /\w/.test(segment));
		const tail = fragment ? `#${escapeRegExp(fragment)}` : "";
		for (let from = 0; from < Math.max(segments.length, 1); from++) {
			const end = segments.slice(from).join("/");
			if (!end && !fragment) break;
			const pattern = new RegExp(`(?:(?:[("'\`}]|: )(?:https?://[^/]+)?[./]*${end ? `${escapeRegExp(end)}(?:/index)?(?:\\.mdx?|\\.html|/)?` : ""}${tail})(?=[)"'\`?#]|$)`, "g");
			const found = [...this.#linesWith(`${end} ${fragment ?? ""}`, pattern)].filter(({ match }) => !/^\s*import |require\(/.test(match.input) && /[/#]|\.mdx?|href|link|slug/.test(match[0] + match.input.slice(0, match.index)));
			if (found.length > 0) return found.map(({ file, line }) => ({
				path: file.path,
				line,
				context: 4
			}));
		}
		return [];
	}
	#fieldLeads(value, quote) {
		const names = runsOf(quote.replaceAll(value, " ")).filter((run) => run.length > 2 && !/^(?:meta|name|content|property|link|rel|href)$/.test(run));
		const wanted = quote.includes(value) ? value : /: "([^"]+)"/.exec(quote)?.[1] ?? value;
		return [...this.#linesWith(wanted)].flatMap(({ file, line }) => {
			const around = `${file.lines[line - 2] ?? ""} ${file.lines[line - 1] ?? ""}`;
			const context = unique(names).filter((name) => around.includes(name)).length * 2 + (wanted.length >= 9 ? 2 : 0);
			return context > 0 ? {
				path: file.path,
				line,
				context
			} : [];
		});
	}
	#textLeads(value, quote) {
		const [match] = quote.matchAll(wholly(value));
		if (!match) return [];
		const words = (text) => runsOf(text.replace(/^…\S*|\S*…$/g, ""));
		const before = words(quote.slice(0, match.index)).reverse();
		const after = words(quote.slice(match.index + value.length));
		const contextAt = (file, line, start, end) => {
			const own = file.lines[line - 1] ?? "";
			const prose = (text) => runsOf(text.replace(MARKUP, " ").replace(PLACEHOLDER, " 0 ").replace(/^[^<]*>|<[^>]*$/g, (cut) => cut.includes("=") ? " " : cut));
			const left = prose([...file.lines.slice(Math.max(0, line - 4), line - 1), own.slice(0, start)].join(" ")).reverse();
			const right = prose([own.slice(end), ...file.lines.slice(line, line + 3)].join(" "));
			return matching(before, left) + matching(after, right) || matching(before, right.slice(0, before.length).reverse());
		};
		const enough = Math.max(1, Math.min(2, weigh([...before, ...after])));
		const isDistinctive = value.replace(/\W/g, "").length >= 8;
		const leads = [];
		for (const { file, line, match: own } of this.#linesWith(value)) {
			const context = contextAt(file, line, own.index, own.index + value.length) + (isDistinctive ? 2 : 0);
			if (context >= enough) leads.push({
				path: file.path,
				line,
				context
			});
		}
		const [anchor = ""] = sortBy([...before.slice(0, 3), ...after.slice(0, 3)], (word) => this.#index.having(word).length || 1e400);
		for (const file of this.#index.having(anchor).slice(0, MOST_FILES)) for (const [at, content] of file.lines.entries()) for (const { 0: placeholder, index } of content.matchAll(PLACEHOLDER)) {
			const context = contextAt(file, at + 1, index, index + placeholder.length);
			const definition = context >= enough && this.#definition(value, [...(placeholder.match(/[a-z_$][\w$]*/g) ?? []).reverse(), ...after.slice(0, 2)], file);
			if (definition) leads.push({
				...definition,
				context,
				via: file.path
			});
		}
		return leads;
	}
	#definition(value, names, user) {
		const number = /\d[\d.,]*\d|\d/.exec(value)?.[0] ?? value;
		const forms = unique([
			value,
			number,
			number.replace(/[,.](?=\d{3})/g, ""),
			number.replace(/[,.](?=\d{3})/g, "_")
		]);
		for (const name of names.filter(({ length }) => length > 2)) {
			const pattern = new RegExp(`(?<![\\w$])${escapeRegExp(name)}["']?(?:\\s?:\\s?\\w+)?\\s?[:=]\\s?["'\`{]?(?:${forms.map(escapeRegExp).join("|")})(?![\\w]|[.,]\\d)`, "g");
			const found = [...this.#linesWith(name, pattern)];
			const [only, rival] = [found.filter(({ file }) => file === user), found].find(({ length }) => length > 0) ?? [];
			if (only) return rival ? void 0 : {
				path: only.file.path,
				line: only.line
			};
		}
	}
};
function wholly(text) {
	const before = /^\d/.test(text) ? "(?<![\\da-z]|\\d[.,])" : /^[a-z]/.test(text) ? "(?<![a-z\\d])" : "";
	const after = /\d$/.test(text) ? "(?!\\d|[.,]\\d)" : /[a-z]$/.test(text) ? "(?![a-z\\d])" : "";
	return new RegExp(before + escapeRegExp(text) + after, "g");
}
function weigh(runs) {
	return runs.reduce((sum, run) => sum + (run >= "　" ? .5 : 1), 0);
}
function matching(quoted, written) {
	const differs = quoted.findIndex((run, at) => run !== written[at] && !(run < ":" && written[at] === "0"));
	return weigh(differs === -1 ? quoted : quoted.slice(0, differs));
}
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
// src/audit/audit.ts
async function runAudit(options) {
	const { config, repo, headers = {}, failOn = DEFAULTS.failOn } = options;
	const declared = await readDeclarations(config, repo);
	const saved = await savedBaseline(options.baseline);
	const loading = loadSite(options.target, loadOptions(options)).catch((error) => {
		if (error instanceof Error) error.message = redact(error.message, headers);
		throw error;
	});
	const [site, other] = await Promise.all([loading, saved ? void 0 : loadBaseline(options, loading)]);
	const baseline = saved ?? (other?.site && assess(other.site, options, declared).snapshot());
	const past = baseline && pastOf(baseline, other?.site && scriptOf(other.site));
	const { judgement, score, history, snapshot } = assess(site, options, declared, baseline, past);
	const compared = baseline && history ? withStatus(judgement, baseline, history) : judgement.findings;
	const previewOnly = baseline && site.environment === "preview" ? compared.filter(({ status, fingerprint }) => status === "new" && judgement.hosting.has(fingerprint)) : [];
	const first = compared.filter((finding) => !previewOnly.includes(finding));
	const changes = history ? changesOf(history) : [];
	const place = async (some) => repo && addSourceLines(some, site, repo, options.pullRequest?.files ?? []);
	await place(first);
	const review = await reviewOf(site, {
		findings: first,
		changes
	}, options);
	await place(review?.findings ?? []);
	const { findings, ignored } = applyIgnores([...first, ...review?.findings ?? []], config.ignore, {
		siteUrl: site.url,
		hasBaseline: baseline !== void 0,
		judgement
	});
	const untagged = config.version?.tag && !declared.version?.tag ? [{
		url: site.url,
		reason: "was not compared with a git tag, since the checkout has none: fetch the tags"
	}] : [];
	const unchecked = [
		...site.unchecked,
		...judgement.unchecked,
		...[...crowdedDocsOf(site)].map(({ url }) => ({
			url,
			reason: `has a block that is over the limit of ${LIMITS.claimsInBlock} claims in a block, whose numbers were not compared`
		})),
		...untagged,
		...options.unreadConfig ? [{
			url: site.url,
			reason: `was audited without ${options.unreadConfig}: to use it, give it as the config`
		}] : [],
		...review?.unchecked ?? [],
		...previewOnly.map(({ message }) => ({
			url: site.url,
			reason: `differs from the baseline only in how the preview is hosted: ${message}`
		})),
		...other?.unchecked ?? []
	];
	return {
		report: redact({
			version: 1,
			target: site.target,
			siteUrl: site.url,
			siteUrlFrom: site.urlFrom,
			environment: site.environment,
			pages: site.pages.length,
			complete: site.complete,
			failOn,
			conclusion: conclusionOf(findings, failOn),
			score,
			baseline: baseline ? {
				target: other?.site?.target ?? "a snapshot",
				score: comparableTotal(score, baseline.checkpoints)
			} : null,
			crawlers: crawlerTable(site),
			findings,
			fixed: baseline && history ? fixedSince(baseline, snapshot(), site, history) : [],
			changes,
			agreed: agreedFacts(site),
			ignored,
			review: review?.record ?? null,
			unchecked: sortBy(uniqueBy(unchecked, ({ url, reason }) => `${url} ${reason}`), ({ url }) => url)
		}, headers),
		snapshot: () => withText(snapshot(), site, past, (data) => redact(data, headers))
	};
}
function assess(site, { config, pullRequest }, declared, baseline, past) {
	const history = past && historyOf(site, past);
	const judgement = judge({
		site,
		settings: config,
		declared,
		history,
		former: baseline && formerOf(baseline, past),
		pullRequest,
		now: /* @__PURE__ */ new Date()
	}, config.rules, {
		ignored: config.ignore.flatMap(({ fingerprint }) => fingerprint ?? []),
		baseline: baseline?.findings ?? []
	});
	const score = scoreOf(site);
	return {
		judgement,
		score,
		history,
		snapshot: lazily(() => snapshotOf({
			site,
			judgement,
			score,
			history,
			baseline
		}))
	};
}
async function reviewOf(site, first, { review, repo, config, headers = {} }) {
	if (!review || config.rules["review/second-pass"] === "off") return void 0;
	const { secondPass } = await import("./second-pass.js");
	return secondPass(site, repo, first, {
		...review,
		secrets: [...review.secrets, ...secretsOf(headers)]
	});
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
async function loadBaseline(options, target) {
	const { baseline } = options;
	if (typeof baseline !== "string") return void 0;
	const own = loadOptions(options);
	const siteUrl = own.siteUrl ?? (await target).url;
	const alsoRead = () => target.then(({ pages, markdown, data }) => [
		...pages,
		...markdown,
		...data
	].map(({ url }) => url), () => []);
	const sharesOrigin = isUrl(baseline) && URL.parse(baseline)?.origin === URL.parse(options.target)?.origin;
	try {
		return { site: await loadSite(baseline, {
			...own,
			siteUrl,
			environment: void 0,
			headers: sharesOrigin ? own.headers : {},
			onProgress: void 0,
			keepsText: false,
			alsoRead
		}) };
	} catch (error) {
		if (!(error instanceof UserError) || !isUrl(baseline)) throw error;
		return { unchecked: [{
			url: siteUrl,
			reason: `was judged without its baseline, so every finding counts as new. ${error.message}`
		}] };
	}
}
export { secretsOf as n, looseOf as r, runAudit as t };
