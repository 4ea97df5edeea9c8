import { n as count, r as listOf, t as clip } from "./wording.js";
import { i as groupBy, l as unique } from "./collections.js";
import { a as pathOf } from "./routes.js";
import { t as SECOND_PASS } from "./rule.js";
import { b as isFresh } from "./index-of-repo.js";
// src/report/digest.ts
const CATEGORIES = [
	"coherence",
	"discovery",
	"llms",
	"structure"
];
function tally(findings) {
	const total = (severity) => findings.filter((finding) => finding.severity === severity && finding.rule !== "review/second-pass").length;
	return {
		P0: total("P0"),
		P1: total("P1"),
		P2: total("P2")
	};
}
function byCategory(findings) {
	return CATEGORIES.map((category) => ({
		category,
		...tally(findings.filter(({ rule }) => rule.startsWith(`${category}/`)))
	}));
}
function freshOf({ findings }) {
	return findings.filter(isFresh);
}
function candidatesOf({ findings }) {
	return findings.filter(({ rule }) => rule === SECOND_PASS);
}
function reviewLine(report) {
	const { review } = report;
	if (!review) return "";
	if (review.failed) return "Second pass: not completed, for the reason under Could not check.";
	return `Second pass: ${`${count(candidatesOf(report).length, "candidate")}, ${review.merged} merged, ${review.dropped} dropped as unverified`}. Candidates never fail the check. Prompt: ${review.prompt} ${review.promptHash.slice(0, 12)}.`;
}
function judgeLine({ judge }) {
	if (!judge) return "";
	const { model, answered, remembered, overBudget, inputTokens, outputTokens, estimated } = judge;
	const more = [remembered > 0 && `${remembered} known from before`, overBudget > 0 && `${overBudget} less likely left out`].filter(Boolean);
	const cost = `${estimated ? "about " : ""}${count(inputTokens, "input token")} and ${count(outputTokens, "output token")}`;
	return `The judge, ${model}, answered ${count(answered, "question")}${more.length > 0 ? ` (${more.join(", ")})` : ""} for ${cost}.`;
}
function inheritedOf({ findings }) {
	return findings.filter(({ status }) => status === "existing");
}
function verdictOf(report) {
	const { conclusion, failOn, baseline, fixed } = report;
	const fresh = freshOf(report);
	const counts = Object.entries(tally(fresh)).flatMap(([severity, total]) => total > 0 ? `${total}${baseline ? " new" : ""} ${severity}` : []);
	const found = `${listOf(counts)} ${fresh.length === 1 ? "finding" : "findings"}`;
	const asides = [
		fixed.length > 0 && `${fixed.length} fixed`,
		inheritedOf(report).length > 0 && `${inheritedOf(report).length} inherited`,
		conclusion === "neutral" && `fail-on is ${failOn}`
	].filter(Boolean);
	const verdict = fresh.length === 0 ? `Passed: no ${baseline ? "new " : ""}findings` : conclusion === "failure" ? `Failed: ${found}` : `Passed with ${found}`;
	return asides.length > 0 ? `${verdict} (${asides.join(", ")})` : verdict;
}
function scoreLine({ score, baseline }) {
	return `${score.total}/100${baseline && baseline.score !== score.total ? ` (was ${baseline.score})` : ""}`;
}
const MOST_DOUBTS = 5;
function changeLine({ subject, from, to, where, remaining }) {
	const left = remaining.length > 0 ? `; ${count(remaining.length, "place")} may still say ${from}` : "";
	return `${subject}: ${from} → ${to} on ${listOf(unique(where.map(({ url }) => pathOf(url))))}${left}`;
}
function doubtsOf({ changes }) {
	return changes.flatMap((change) => {
		const doubtful = change.remaining.filter(({ stale }) => !stale);
		const shown = doubtful.slice(0, MOST_DOUBTS);
		return shown.length > 0 ? {
			change,
			shown,
			rest: doubtful.length - shown.length
		} : [];
	});
}
const doubtLine = (place) => `${placeOf(place)}  ${place.quote}`;
const doubtTitle = ({ subject, from, to }) => `${subject} is now ${to}, and these may still say ${from}`;
function ignoredLines({ ignored }) {
	const unused = ignored.unused.map(({ fingerprint, rule, path, only = [] }) => [
		fingerprint,
		rule,
		path,
		listOf(only, 2)
	].filter(Boolean).join(" "));
	return [
		...ignored.count > 0 ? [`The config hides ${count(ignored.count, "finding")}.`] : [],
		...ignored.fresh.slice(0, MOST_DOUBTS).map(({ fingerprint, rule, message, items = [] }) => `An ignore hides what the baseline lacked: ${items.length > 0 ? listOf(items) : message} [${rule} ${fingerprint}]. Narrow it with \`only:\`.`),
		...unused.length > 0 ? [`These ignores no longer match anything: ${listOf(unused, 10)}.`] : []
	];
}
const INFERRED = {
	given: "",
	canonical: " (inferred from the home page's canonical)",
	sitemap: " (inferred from the sitemap)",
	CNAME: " (inferred from CNAME)",
	target: " (inferred from the target)"
};
function scopeOf({ pages, complete, environment, siteUrl, siteUrlFrom, baseline }) {
	const read = `${count(pages, "page")}${complete ? "" : " (incomplete)"}`;
	if (siteUrlFrom === "unknown") return `${read}. The site's address is unknown, so absolute links were not followed: set site-url`;
	return `${read}, as ${environment === "preview" ? "a preview of " : ""}${siteUrl}${INFERRED[siteUrlFrom]}${baseline ? `, against ${baseline.target}` : ""}`;
}
function placeOf({ source, file, url, line }) {
	if (source) return `${source.path}:${source.line}`;
	return `${file ?? pathOf(url)}${line ? `:${line}` : ""}`;
}
function partsOfFix(fix) {
	const [, words = fix, command] = /^(.*run: )(llmo fix <url\|dir> [\w -]+)$/s.exec(fix) ?? [];
	return {
		words,
		command
	};
}
const MOST_VALUES = 12;
const valueKeyOf = (value = "") => /^\W{0,4}\d[\d., ]*\D{0,12}$/.test(value) ? value.replace(/\D/g, "") : value;
function sample(evidence, most, more = 0) {
	const own = evidence.filter(({ inherited, surface }) => !inherited || surface);
	const sides = [...groupBy(own, ({ value }) => valueKeyOf(value)).values()];
	const room = evidence.some(({ surface }) => surface) ? Math.max(most, Math.min(sides.length, MOST_VALUES)) : most;
	const ranked = sides.flatMap((side) => side.map((place, rank) => ({
		place,
		rank
	}))).sort((a, b) => a.rank - b.rank);
	const chosen = new Set(ranked.slice(0, evidence.length === room + 1 ? room + 1 : room).map(({ place }) => place));
	return {
		shown: evidence.filter((place) => chosen.has(place)),
		rest: evidence.length - chosen.size + more
	};
}
function printable(text) {
	return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, " ");
}
function uncheckedLines({ unchecked }) {
	return unchecked.map(({ url, reason }) => `${pathOf(url)} ${reason}`);
}
// src/report/escape.ts
const JOINER = "⁠";
function unlinked(text) {
	return text.replace(/@|#(?=\d)|\/(?=\/)|\bGH-(?=\d)|:(?=\/\/|[\w+\\-]+:)|\bwww(?=\.)|\b[\da-f]{4}(?=[\da-f]{3,36}\b)(?=\d*[a-f])/gi, `$&${JOINER}`);
}
function escapeMarkdown(text) {
	return unlinked(printable(text).replace(/[\\`*_[\]|~$]/g, "\\$&")).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replace(/^\s*[#+=-]/, (start) => `\\${start.trim()}`);
}
function codeSpan(text) {
	const content = printable(text).trim().replace(/(\\*)\|/g, (_, slashes) => `${slashes && `${slashes}${JOINER}`}\\|`);
	if (!content) return "";
	const longest = Math.max(0, ...(content.match(/`+/g) ?? []).map((run) => run.length));
	const fence = "`".repeat(longest + 1);
	return longest > 0 ? `${fence} ${content} ${fence}` : `${fence}${content}${fence}`;
}
function escapeProse(text) {
	return text.split(/(`[^`]+`|https?:\/\/[^\s"`]*[^\s"`.,)])/).map((part, index) => index % 2 === 1 ? codeSpan(part.replace(/^`|`$/g, "")) : escapeMarkdown(part)).join("");
}
function table(header, rows) {
	return [
		header,
		header.map(() => "---"),
		...rows
	].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
function fenced(language, text) {
	const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
	return `${fence}${language}\n${text}\n${fence}`;
}
function folded(summary, body) {
	return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
// src/report/markdown.ts
const MOST_CHANGES = 8;
const MOST_LISTED = 12;
const LONGEST_PATCH = 12e3;
const HOW_TO_IGNORE = "If a finding is no fault, run `llmo ignore URL_OR_DIR FINGERPRINT --reason \"Why\"` and commit the config. The fingerprint follows the rule's name.";
function renderMarkdown(report, maxBytes = 1e400, setting = {}) {
	let low = 0;
	let high = report.findings.length;
	const fits = (shown) => Buffer.byteLength(compose(report, shown, setting)) <= maxBytes;
	if (fits(high)) return compose(report, high, setting);
	while (high - low > 1) {
		const middle = low + high >>> 1;
		if (fits(middle)) low = middle;
		else high = middle;
	}
	return compose(report, low, setting);
}
function compose(report, shown, { untitled, files, patch }) {
	const findingsTable = (some) => tableOf(some, files);
	const { findings, score, crawlers } = report;
	const fresh = freshOf(report);
	const inherited = inheritedOf(report).slice(0, Math.max(0, shown - fresh.length));
	const left = findings.length - shown;
	const allowedness = (allowed) => allowed === null ? "unknown" : allowed ? "allowed" : "**blocked**";
	return `${[
		!untitled && `## ${verdictOf(report)}`,
		`Audited ${codeSpan(report.target)}: ${escapeProse(scopeOf(report))}.`,
		escapeProse(judgeLine(report)),
		findingsTable(fresh.slice(0, shown)),
		patch && patchSection(patch),
		fresh.some(({ severity }) => severity !== "P2") && HOW_TO_IGNORE,
		inherited.length > 0 && folded(`${count(inherited.length, "finding")} that the baseline also has`, findingsTable(inherited)),
		report.review && `### Second pass\n\n${escapeProse(reviewLine(report))}`,
		findingsTable(candidatesOf(report).slice(0, Math.max(0, shown - fresh.length - inherited.length))),
		left > 0 && `${count(left, "more finding")} did not fit here. The JSON report has them all.`,
		list("Fixed", report.fixed.map(({ severity, message }) => `${severity}: ${message}`)),
		list("Facts that changed", report.changes.map(changeLine)),
		remainingSection(report),
		list("Could not check", uncheckedLines(report)),
		ignoredLines(report).map((line) => escapeProse(clip(line, 1e3))).join(" "),
		"### Summary",
		table([
			"Category",
			"P0",
			"P1",
			"P2"
		], byCategory(findings).map(({ category, P0, P1, P2 }) => [
			category,
			P0,
			P1,
			P2
		])),
		`### Discovery score: ${scoreLine(report)}`,
		table([
			"Checkpoint",
			"Points",
			"Note"
		], score.checkpoints.map(({ id, points, max, note }) => [
			id,
			points === null ? "not judged" : `${points}/${max}`,
			note
		])),
		folded("Crawlers", table([
			"Crawler",
			"Purpose",
			"robots.txt"
		], crawlers.map(({ agent, purpose, allowed }) => [
			agent,
			purpose,
			allowedness(allowed)
		])))
	].filter(Boolean).join("\n\n")}\n`;
}
function remainingSection(report) {
	const doubts = doubtsOf(report);
	const lists = doubts.slice(0, MOST_CHANGES).map(({ change, shown, rest }) => [
		`- ${escapeProse(clip(doubtTitle(change), 200))}`,
		...shown.map((place) => `  - **${codeSpan(placeOf(place))}** ${codeSpan(place.quote)}`),
		...rest > 0 ? [`  - and ${count(rest, "more place")}`] : []
	].join("\n"));
	const more = doubts.length > MOST_CHANGES ? ["- and more, which the JSON report lists"] : [];
	return lists.length > 0 ? folded(`${count(doubts.length, "change")} may have left places behind`, [...lists, ...more].join("\n")) : "";
}
function tableOf(findings, files) {
	if (findings.length === 0) return "";
	return table([
		"Priority",
		"Finding",
		"Where",
		"Fix"
	], findings.map(({ severity, message, rule, fingerprint, evidence, morePlaces, why, fix }) => [
		`**${severity}**`,
		`${escapeProse(message)}<br><sub>${why ? `${escapeProse(why)} ` : ""}${codeSpan(rule)} ${codeSpan(fingerprint)}</sub>`,
		placesCell(evidence, files, morePlaces),
		fixCell(fix)
	]));
}
function fixCell(fix) {
	const { words, command } = partsOfFix(fix);
	return command ? `${escapeProse(words).trimEnd()} ${codeSpan(command)}` : escapeProse(fix);
}
function patchSection(patch) {
	return folded("A patch that writes the right values", "Run `llmo fix` with this audit's flags, or give the file of the output `fix-patch` to `git apply`." + (patch.length <= LONGEST_PATCH ? `\n\n${fenced("diff", patch.trimEnd())}` : " It is too long to show here."));
}
function linkTo(place, files) {
	const name = `**${codeSpan(placeOf(place))}**`;
	if (!files || !place.source) return name;
	return `[${name}](${files}${place.source.path.split("/").map((part) => encodeURIComponent(part).replace(/[()]/g, (own) => own === "(" ? "%28" : "%29")).join("/")}${/\.mdx?$/.test(place.source.path) ? "?plain=1" : ""}#L${place.source.line})`;
}
function placesCell(evidence, files, more) {
	const { shown, rest } = sample(evidence, 4, more);
	const wasOf = ({ was }) => was ? `(was ${codeSpan(was)})` : "";
	return [...shown.map((place) => `${linkTo(place, files)} ${codeSpan(place.quote)} ${wasOf(place)}`.trim()), ...rest > 0 ? [`and ${count(rest, "more place")}`] : []].join("<br>");
}
function list(title, items) {
	if (items.length === 0) return "";
	const lines = items.slice(0, MOST_LISTED).map((item) => `- ${escapeProse(clip(item, 300))}`);
	const rest = items.length - lines.length;
	return [
		`### ${title}`,
		"",
		...lines,
		...rest > 0 ? [`- and ${rest} more, which the JSON report lists`] : []
	].join("\n");
}
// src/audit/ignore-entry.ts
const LONGEST_LINE = 100;
function entryOf({ fingerprint, items = [] }, reason) {
	const quoted = items.map((item) => JSON.stringify(printable(item)));
	const inline = `  only: [${quoted.join(", ")}]`;
	const only = inline.length <= LONGEST_LINE ? [inline] : ["  only:", ...quoted.map((item) => `    - ${item}`)];
	return [
		`- fingerprint: "${fingerprint}"`,
		...items.length > 0 ? only : [],
		`  reason: ${JSON.stringify(reason)}`
	];
}
export { scopeOf as C, verdictOf as D, uncheckedLines as E, sample as S, tally as T, judgeLine as _, fenced as a, printable as b, byCategory as c, doubtLine as d, doubtTitle as f, inheritedOf as g, ignoredLines as h, escapeProse as i, candidatesOf as l, freshOf as m, renderMarkdown as n, table as o, doubtsOf as p, codeSpan as r, unlinked as s, entryOf as t, changeLine as u, partsOfFix as v, scoreLine as w, reviewLine as x, placeOf as y };
