import { i as __toESM, t as __commonJSMin } from "./rolldown-runtime.js";
import { n as count, r as listOf, t as clip } from "./wording.js";
import { c as unique, i as groupBy, s as sortBy } from "./collections.js";
import { c as require__node_crypto } from "./passage.js";
import { a as pathOf } from "./routes.js";
import { O as SURFACES, t as RULES } from "./rules.js";
import { C as verdictOf, S as uncheckedLines, _ as reviewLine, b as scoreLine, c as changeLine, d as doubtsOf, f as freshOf, g as printable, h as placeOf, l as doubtLine, m as inheritedOf, o as byCategory, p as ignoredLines, s as candidatesOf, t as renderMarkdown, u as doubtTitle, v as sample, x as tally, y as scopeOf } from "./markdown.js";
import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from "node:v8";
// src/heap.ts
const LARGE_HEAP = 25e7;
const LARGE_NURSERY = 7e6;
function keepHeapTight() {
	let isHeld = false;
	let isTight = false;
	setInterval(() => {
		if (isHeld !== nurserySize() > LARGE_NURSERY) {
			isHeld = !isHeld;
			setFlagsFromString(`--semi-space-growth-factor=${isHeld ? 1 : 2}`);
		}
		if (!isTight && getHeapStatistics().used_heap_size > LARGE_HEAP) {
			isTight = true;
			setFlagsFromString("--heap-growing-percent=10");
		}
	}, 100).unref();
}
function nurserySize() {
	const space = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
	return space ? space.space_used_size + space.space_available_size : 0;
}
// package.json
var version = "0.1.0";
var description = "Checks that a site's pages, JSON-LD, llms.txt and Markdown copies agree";
// src/report/html-assets.ts
var import__node_crypto = require__node_crypto();
const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1b2028; --soft: #565f6d; --line: #d9dde4;
  --P0: #b3261e; --P1: #8a5300; --P2: #1f5fa8; --good: #1a7038; --clash: #fdeceb; }
@media (prefers-color-scheme: dark) { :root { --page: #11151b; --card: #1a2029; --ink: #e7ebf1; --soft: #a3adbb; --line: #333c49;
  --P0: #ff938b; --P1: #f0bd62; --P2: #86bcf7; --good: #74d294; --clash: #3b2022; } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; padding: 1.5rem 1rem 3rem; max-width: 68rem; background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
header { display: flex; gap: 1rem; align-items: center; justify-content: space-between; }
h1 { margin: 0; font-size: 1.5rem; line-height: 1.25; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: 0; font-size: 1rem; }
p { margin: .35rem 0; }
code { font: .85rem ui-monospace, monospace; }
a { color: var(--P2); }
:focus-visible { outline: 3px solid var(--P2); outline-offset: 2px; }
.soft { color: var(--soft); font-size: .9rem; }
.score { flex: none; text-align: center; }
.score b { display: block; font-size: 2.2rem; line-height: 1; }
.failure { color: var(--P0); } .neutral { color: var(--P1); } .success { color: var(--good); }
.scroll, article { background: var(--card); border: 1px solid var(--line); border-radius: .5rem; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; overflow-wrap: normal; }
th, td { padding: .45rem .75rem; text-align: left; vertical-align: top; }
tbody tr { border-top: 1px solid var(--line); }
thead th { color: var(--soft); font-size: .85rem; white-space: nowrap; }
tbody th { font-weight: 500; }
.clash { background: var(--clash); }
.clash td { color: var(--P0); font-weight: 700; }
.clash td.right { color: var(--good); }
form { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; margin-bottom: .75rem; }
label { padding: .3rem 0; white-space: nowrap; }
input[type=search], select { font: inherit; padding: .3rem .5rem; max-width: 100%; }
article { margin: .6rem 0; padding: .75rem 1rem; border-left: 4px solid var(--level); }
[data-severity=P0] { --level: var(--P0); } [data-severity=P1] { --level: var(--P1); } [data-severity=P2] { --level: var(--P2); }
.level { color: var(--level); margin-right: .4rem; }
ul { margin: .4rem 0; padding-left: 1.1rem; }
mark { background: var(--clash); color: var(--P0); font-weight: 700; padding: 0 .15rem; }
summary { cursor: pointer; }
.pair { display: grid; gap: 0 1.5rem; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); }
`;
const SCRIPT = `
const form = document.querySelector("form");
const findings = [...document.querySelectorAll("article")];
function filter() {
  const chosen = new FormData(form);
  const words = chosen.get("search").toLowerCase();
  for (const finding of findings) {
    const { severity, rule, status } = finding.dataset;
    const fits = chosen.has(severity) && rule.startsWith(chosen.get("category")) && (status === "new" || !chosen.has("new"));
    finding.hidden = !fits || !finding.textContent.toLowerCase().includes(words);
  }
  document.querySelector("output").value = findings.filter((finding) => !finding.hidden).length + " of " + findings.length + " shown";
}
if (form) {
  form.hidden = false;
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  filter();
}
`;
// \0@oxc-project+runtime@0.163.0/helpers/esm/taggedTemplateLiteral.js
function _taggedTemplateLiteral(e, t) {
	return t || (t = e.slice(0)), Object.freeze(Object.defineProperties(e, { raw: { value: Object.freeze(t) } }));
}
// src/report/html.ts
var _templateObject;
var Markup = class {
	source;
	constructor(source) {
		this.source = source;
	}
};
function sourceOf(content) {
	if (content instanceof Markup) return content.source;
	if (Array.isArray(content)) return content.map(sourceOf).join("");
	return content || content === 0 ? printable(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`) : "";
}
function html(parts, ...values) {
	return new Markup(parts.map((part, index) => part + sourceOf(values[index])).join(""));
}
const MOST_PLACES = 200;
function renderHtml(report) {
	const { score, baseline, conclusion, crawlers } = report;
	const hash = (0, import__node_crypto.createHash)("sha256").update(SCRIPT).digest("base64");
	const access = (allowed) => allowed === null ? "unknown" : allowed ? "allowed" : html`<b class="failure">blocked</b>`;
	return html(_templateObject || (_templateObject = _taggedTemplateLiteral([
		"<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-",
		"'\">\n<title>llmo audit of ",
		"</title>\n<style>",
		"</style>\n</head>\n<body>\n<header>\n<div><h1 class=\"",
		"\">",
		"</h1><p class=\"soft\">llmo audit of ",
		": ",
		"</p></div>\n<p class=\"score\"><b>",
		"</b><span class=\"soft\">discovery score",
		"</span></p>\n</header>\n<main>\n",
		"\n",
		"\n",
		"\n",
		"\n",
		"\n",
		"\n",
		"\n",
		"\n<div class=\"pair\">\n",
		"\n",
		"\n</div>\n</main>\n<script>",
		"<\/script>\n</body>\n</html>\n"
	])), hash, report.target, new Markup(STYLE), conclusion, verdictOf(report), report.target, scopeOf(report), score.total, baseline && baseline.score !== score.total && `, was ${baseline.score}`, factGrid(report), findingList(report), list$1("Fixed since the baseline", report.fixed.map(({ severity, message }) => `${severity} ${message}`)), list$1("Changed since the baseline", report.changes.map(changeLine)), doubtsOf(report).map(({ change, shown }) => list$1(doubtTitle(change), shown.map(doubtLine))), list$1("Could not check", uncheckedLines(report)), list$1("Second pass", [reviewLine(report)].filter(Boolean)), list$1("Ignored", ignoredLines(report)), table("Discovery score", [
		"Checkpoint",
		"Points",
		"Note"
	], score.checkpoints.map(({ id, points, max, note }) => row(id, [points === null ? "not judged" : `${points}/${max}`, note]))), table("Crawlers", [
		"Crawler",
		"Purpose",
		"robots.txt"
	], crawlers.map(({ agent, purpose, allowed }) => row(agent, [purpose, access(allowed)]))), new Markup(SCRIPT)).source;
}
function row(name, cells) {
	return html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
}
function table(title, columns, rows) {
	return html`<section><h2>${title}</h2><div class="scroll" tabindex="0" role="region" aria-label="${title}"><table>
<thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead><tbody>${rows}</tbody></table></div></section>`;
}
function list$1(title, items) {
	return items.length > 0 && html`<h2>${title}</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}
function factGrid({ findings, agreed }) {
	const disputed = findings.filter(({ fact }) => fact);
	const used = [...disputed.flatMap(({ evidence }) => evidence.map(({ surface }) => surface)), ...agreed.flatMap(({ surfaces }) => surfaces)];
	const columns = SURFACES.filter((surface) => used.includes(surface));
	const clashes = disputed.map(({ fact, fingerprint, evidence }) => {
		const cells = columns.map((column) => {
			const own = evidence.filter(({ surface }) => surface === column);
			const values = unique(own.map(({ value }) => clip(value ?? "", 40))).slice(0, 4);
			return html`<td class="${own.every(({ stale }) => stale === false) && "right"}">${values.join(" · ")}</td>`;
		});
		return html`<tr class="clash"><th scope="row"><a href="#f-${fingerprint}">${clip(fact ?? "", 60)}</a> <span class="soft">disagrees</span></th>${cells}</tr>`;
	});
	const rest = agreed.map(({ subject, value, surfaces }) => row(clip(subject, 60), columns.map((column) => surfaces.includes(column) && clip(value, 40))));
	return columns.length > 0 && table("Facts by surface", ["Fact", ...columns], [...clashes, ...rest]);
}
function findingList({ findings, baseline }) {
	if (findings.length === 0) return void 0;
	const categories = unique(findings.map(({ rule }) => rule.split("/")[0]));
	return html`<h2>Findings</h2>
<form hidden aria-label="Filter the findings">
${Object.entries(tally(findings)).map(([severity, total]) => html`<label><input type="checkbox" name="${severity}" checked> ${severity} (${total})</label>`)}
${baseline && html`<label><input type="checkbox" name="new"> Only new</label>`}
<select name="category" aria-label="Category"><option value="">All categories</option>${categories.map((category) => html`<option>${category}</option>`)}</select>
<input type="search" name="search" aria-label="Search" placeholder="Search">
<output class="soft" aria-live="polite"></output>
</form>
${findings.map(findingCard)}`;
}
function findingCard({ rule, severity, status, fingerprint, message, why, fix, evidence }) {
	const { shown, rest } = sample(evidence, 5);
	const others = evidence.filter((place) => !shown.includes(place)).slice(0, MOST_PLACES);
	return html`<article id="f-${fingerprint}" data-severity="${severity}" data-rule="${rule}" data-status="${status}">
<h3><span class="level">${severity}</span>${message}</h3>
<ul>${shown.map(placeItem)}</ul>
${rest > 0 && html`<details><summary>${count(rest, "more place")}${rest > others.length && `, of which ${others.length} are listed`}</summary><ul>${others.map(placeItem)}</ul></details>`}
<p><b>Fix:</b> ${fix}</p>
<p class="soft">${why} ${status === "existing" && "The baseline has it too."} <code>${rule} ${fingerprint}</code></p>
</article>`;
}
function placeItem(place) {
	const { quote, value = "" } = place;
	const start = value && value !== quote ? quote.indexOf(value) : -1;
	const marked = start === -1 ? quote : [
		quote.slice(0, start),
		html`<mark>${value}</mark>`,
		quote.slice(start + value.length)
	];
	return html`<li><code>${placeOf(place)}</code> ${marked}</li>`;
}
// src/report/sarif.ts
const LEVELS = {
	P0: "error",
	P1: "warning",
	P2: "note"
};
function messageOf(text) {
	return { text: printable(text).replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
function locationOf({ source, file, url, line, quote }) {
	const served = file ?? (pathOf(url).replace(/^\/+/, "").replace(/(?<=^|\/)$/, "index.html") || url);
	return {
		physicalLocation: {
			artifactLocation: { uri: (source?.path ?? served).split("/").map(encodeURIComponent).join("/") },
			region: { startLine: source?.line ?? line ?? 1 }
		},
		message: messageOf(`${url}${quote && `: ${quote}`}`)
	};
}
function renderSarif({ findings, baseline, unchecked }) {
	const ids = unique([...RULES.map(({ id }) => id), ...findings.map(({ rule }) => rule)]);
	const rules = ids.map((id) => {
		const rule = RULES.find((candidate) => candidate.id === id);
		if (!rule) return { id };
		const { summary, guide, severity } = rule;
		return {
			id,
			shortDescription: { text: summary },
			fullDescription: { text: guide.why },
			help: { text: guide.how },
			defaultConfiguration: { level: LEVELS[severity] }
		};
	});
	const results = findings.map(({ rule, severity, status, fingerprint, message, why, fix, evidence }) => {
		const [first, ...rest] = sortBy(evidence, ({ source }) => Number(!source), ({ stale }) => Number(!stale)).slice(0, 101).map(locationOf);
		return {
			ruleId: rule,
			ruleIndex: ids.indexOf(rule),
			level: rule === "review/second-pass" ? "note" : LEVELS[severity],
			message: messageOf([
				`${message}.`,
				why,
				fix
			].filter(Boolean).join(" ")),
			locations: first ? [first] : [],
			relatedLocations: rest.map((location, index) => ({
				id: index + 1,
				...location
			})),
			partialFingerprints: {
				"llmo/v1": fingerprint,
				primaryLocationLineHash: `${fingerprint}:1`
			},
			...baseline && { baselineState: status === "new" ? "new" : "unchanged" }
		};
	});
	const toolExecutionNotifications = unchecked.map(({ url, reason }) => ({
		level: "note",
		message: messageOf(`${url} ${reason}`)
	}));
	return `${JSON.stringify({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{
			tool: { driver: {
				name: "llmo",
				version,
				rules
			} },
			invocations: [{
				executionSuccessful: true,
				toolExecutionNotifications
			}],
			results
		}]
	}, null, 2)}\n`;
}
// node_modules/picocolors/picocolors.js
var require_picocolors = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// src/report/text.ts
var import_picocolors = /* @__PURE__ */ __toESM(require_picocolors(), 1);
const MOST_LISTED = 10;
function safe(text) {
	return printable(text).replaceAll("##[", "## [").replace(/^\s*::/, ": :");
}
function renderText(report, { color }) {
	const colors = import_picocolors.default.createColors(color);
	const paint = {
		failure: colors.red,
		neutral: colors.yellow,
		success: colors.green
	}[report.conclusion];
	const fresh = freshOf(report);
	return `${[
		[colors.bold(`llmo audit of ${safe(report.target)}`), colors.dim(safe(scopeOf(report)))],
		...fresh.filter((finding) => !isAdvice(finding)).map((finding) => findingLines(finding, colors)),
		fresh.filter(isAdvice).flatMap((finding) => adviceLines(finding, colors)),
		report.review ? [colors.bold(reviewLine(report)), ...report.review.answerFile ? [colors.dim(`Its answer is in ${report.review.answerFile}`)] : []] : [],
		...candidatesOf(report).map((finding) => findingLines(finding, colors)),
		list("Also in the baseline", inheritedOf(report).map(({ severity, message }) => `${severity} ${message}`), colors),
		list("Fixed since the baseline", report.fixed.map(({ severity, message }) => `${severity} ${message}`), colors),
		list("Changed since the baseline", report.changes.map(changeLine), colors),
		...doubtsOf(report).slice(0, MOST_LISTED).map(({ change, shown, rest }) => list(safe(doubtTitle(change)), [...shown.map(doubtLine), ...rest > 0 ? [`and ${count(rest, "more place")}`] : []], colors)),
		list("Could not check", uncheckedLines(report), colors),
		ignoredLines(report).map(safe),
		summaryLines(report, colors),
		scoreLines(report, colors),
		[colors.bold(paint(verdictOf(report)))]
	].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function findingLines({ severity, rule, fingerprint, message, evidence, why, fix }, colors) {
	const paint = {
		P0: colors.red,
		P1: colors.yellow,
		P2: colors.cyan
	}[severity];
	const { shown, rest } = sample(evidence, 5);
	const width = Math.min(40, Math.max(...shown.map((place) => placeOf(place).length)));
	return [
		`${colors.bold(paint(severity))}  ${colors.bold(safe(message))}`,
		...shown.map((place) => `    - ${colors.cyan(safe(placeOf(place)).padEnd(place.quote ? width : 0))}  ${safe(place.quote)}`.trimEnd()),
		...rest > 0 ? [colors.dim(`    - and ${count(rest, "more place")}`)] : [],
		...why ? [colors.dim(`    ${safe(why)}`)] : [],
		`    ${colors.green("Fix:")} ${safe(fix)} ${colors.dim(`[${rule} ${fingerprint}]`)}`
	];
}
function isAdvice({ severity, why }) {
	return severity === "P2" && !why;
}
function adviceLines({ rule, fingerprint, message, evidence: [first, ...rest], fix }, colors) {
	const where = first ? `${safe(placeOf(first))}${rest.length > 0 ? ` and ${count(rest.length, "more place")}` : ""}` : "";
	return [`${colors.bold(colors.cyan("P2"))}  ${safe(message)} ${colors.dim(`[${rule} ${fingerprint}]`)}`, `    ${colors.cyan(where)}  ${colors.green("Fix:")} ${safe(fix)}`];
}
function list(title, items, colors) {
	if (items.length === 0) return [];
	const rest = items.length - MOST_LISTED;
	return [
		colors.bold(title),
		...items.slice(0, MOST_LISTED).map((item) => `    - ${safe(item)}`),
		...rest > 0 ? [colors.dim(`    - and ${rest} more, which --format json lists`)] : []
	];
}
function summaryLines({ findings }, colors) {
	const cells = (...values) => values.map((value) => String(value).padStart(4)).join("");
	return [colors.bold(`${"Summary".padEnd(16)}${cells("P0", "P1", "P2")}`), ...byCategory(findings).map(({ category, P0, P1, P2 }) => `    ${category.padEnd(12)}${cells(P0, P1, P2)}`)];
}
function scoreLines(report, colors) {
	const { score, crawlers } = report;
	const blocked = groupBy(crawlers.filter(({ allowed }) => allowed === false), ({ purpose }) => purpose);
	return [
		colors.bold(`Discovery score ${scoreLine(report)}`),
		...score.checkpoints.map(({ id, points, max, note }) => `    ${id.padEnd(12)}${`${points ?? "-"}/${max}`.padStart(6)}  ${colors.dim(note)}`),
		...[...blocked].map(([purpose, same]) => `    Blocked ${purpose} crawlers: ${listOf(same.map(({ agent }) => agent), 8)}`)
	];
}
// src/report/formats.ts
const FORMATS = [
	"text",
	"json",
	"markdown",
	"html",
	"sarif"
];
function render(report, format, color = false) {
	switch (format) {
		case "text": return renderText(report, { color });
		case "json": return `${JSON.stringify(report, null, 2)}\n`;
		case "markdown": return renderMarkdown(report);
		case "html": return renderHtml(report);
		case "sarif": return renderSarif(report);
	}
}
export { version as a, description as i, render as n, keepHeapTight as o, require_picocolors as r, FORMATS as t };
