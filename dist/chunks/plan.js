import { i as __toESM, t as __commonJSMin } from "./rolldown-runtime.js";
import { n as count, r as listOf, t as clip } from "./wording.js";
import { c as sortBy, i as groupBy, l as unique, o as memoize, s as sharedStart } from "./collections.js";
import { C as require__node_crypto, d as escapeRegExp } from "./position.js";
import { t as decode } from "./decode.js";
import { ct as isFixable, lt as swapFor, rt as SURFACES, t as restsOnJudge } from "./judged.js";
import { a as pathOf } from "./routes.js";
import { t as SECOND_PASS } from "./rule.js";
import { n as valuePattern } from "./whole-token.js";
import { t as RULES } from "./rules.js";
import { i as runsOf, r as normalise, s as bareNumeral, u as wordsOf } from "./index-of-repo.js";
import { C as scopeOf, D as verdictOf, E as uncheckedLines, S as sample, T as tally, _ as judgeLine, b as printable, c as byCategory, d as doubtLine, f as doubtTitle, g as inheritedOf, h as ignoredLines, l as candidatesOf, m as freshOf, n as renderMarkdown, p as doubtsOf, u as changeLine, v as partsOfFix, w as scoreLine, x as reviewLine, y as placeOf } from "./ignore-entry.js";
import { n as readBounded, r as realPathInside } from "./folder.js";
import { isUtf8 } from "node:buffer";
// src/fix/source-text.ts
function sourceTextOf(bytes) {
	const wide = /^utf-16(le|be)$/.exec(decode(bytes).encoding)?.[1];
	const form = wide && bytes.length % 2 === 0 ? wide === "le" ? "utf16le" : "utf16be" : isUtf8(bytes) ? "utf8" : "latin1";
	return {
		form,
		lines: (form === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(form)).split(/(?<=\n|\r(?!\n))/)
	};
}
function bytesOf({ lines, form }) {
	const text = lines.join("");
	return form === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, form);
}
function encodeLike(original, text) {
	const { form, lines: [first = ""] } = sourceTextOf(original);
	const mark = first.startsWith("﻿") ? "﻿" : "";
	const ending = /\r\n?|\n/.exec(first)?.[0] ?? "\n";
	return bytesOf({
		form: form === "latin1" ? "utf8" : form,
		lines: [mark, text.replaceAll("\n", ending)]
	});
}
// src/fix/patch.ts
const CONTEXT = 2;
const linesOf = (bytes) => bytes.toString("latin1").split(/(?<=\n)/);
const marked = (mark, line = "") => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
function nameOf(side, path) {
	const name = Buffer.from(`${side}/${path}`).toString("latin1");
	const escaped = name.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
	return escaped === name ? name + (name.includes(" ") ? "	" : "") : `"${escaped}"`;
}
function diffOf({ path, before, after }) {
	const [old, now] = [linesOf(bytesOf(before)), linesOf(bytesOf(after))];
	const hunks = [];
	for (const [at, line] of old.entries()) {
		if (line === now[at]) continue;
		const [start, end, last] = [
			Math.max(0, at - CONTEXT),
			Math.min(old.length, at + CONTEXT + 1),
			hunks.at(-1)
		];
		if (last && start <= last[1]) last[1] = end;
		else hunks.push([start, end]);
	}
	const body = hunks.flatMap(([start, end]) => [`@@ -${start + 1},${end - start} +${start + 1},${end - start} @@\n`, ...old.slice(start, end).map((line, at) => line === now[start + at] ? marked(" ", line) : marked("-", line) + marked("+", now[start + at]))]);
	return [`--- ${nameOf("a", path)}\n+++ ${nameOf("b", path)}\n`, ...body].join("");
}
const patchOf = (files) => Buffer.from(files.map(diffOf).join(""), "latin1");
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
h1 { margin: 0; font-size: 1.5rem; line-height: 1.25; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: 0; font-size: 1rem; }
p { margin: .35rem 0; }
code { font: .85rem ui-monospace, monospace; }
a { color: var(--P2); }
:focus-visible { outline: 3px solid var(--P2); outline-offset: 2px; }
.soft { color: var(--soft); font-size: .9rem; }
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
.place { color: var(--soft); margin-right: .6rem; }
.command { display: inline-block; padding: .1rem .35rem; background: var(--page); border-radius: .25rem; user-select: all; }
summary { cursor: pointer; }
.agreed { margin-top: 1rem; }
@media (max-width: 36rem) {
  .place { display: block; margin-top: .4rem; }
  .command { font-size: .8rem; }
  table:has(.clash) thead, .clash td:empty { display: none; }
  .clash, .clash th, .clash td { display: block; overflow-wrap: anywhere; }
  .clash td { padding-top: 0; }
  .clash td::before { content: attr(data-column) ": "; color: var(--soft); font-weight: 400; }
}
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
	const { score, conclusion, crawlers } = report;
	const hash = (0, import__node_crypto.createHash)("sha256").update(SCRIPT).digest("base64");
	const access = (allowed) => allowed === null ? "unknown" : allowed ? "allowed" : html`<b class="failure">blocked</b>`;
	return html(_templateObject || (_templateObject = _taggedTemplateLiteral([
		"<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-",
		"'\">\n<title>llmo audit of ",
		"</title>\n<style>",
		"</style>\n</head>\n<body>\n<header>\n<h1 class=\"",
		"\">",
		"</h1>\n<p class=\"soft\">llmo audit of <code>",
		"</code>: ",
		"</p>\n</header>\n<main>\n",
		"\n",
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
	])), hash, report.target, new Markup(STYLE), conclusion, verdictOf(report), report.target, scopeOf(report), findingList(report), factGrid(report), list$1("Fixed since the baseline", report.fixed.map(({ severity, message }) => `${severity} ${message}`)), list$1("Changed since the baseline", report.changes.map(changeLine)), doubtsOf(report).map(({ change, shown }) => list$1(doubtTitle(change), shown.map(doubtLine))), list$1("Could not check", uncheckedLines(report)), list$1("Judge", [judgeLine(report)].filter(Boolean)), list$1("Second pass", [reviewLine(report)].filter(Boolean)), list$1("Ignored", ignoredLines(report)), table(`Discovery score: ${scoreLine(report)}`, [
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
	const used = disputed.flatMap(({ evidence }) => evidence.map(({ surface }) => surface));
	const columns = SURFACES.filter((surface) => used.includes(surface));
	const clashes = disputed.map(({ fact, fingerprint, evidence }) => {
		const cells = columns.map((column) => {
			const own = evidence.filter(({ surface }) => surface === column);
			const values = unique(own.map(({ value }) => clip(value ?? "", 40))).slice(0, 4);
			return html`<td data-column="${column}" class="${own.every(({ stale }) => stale === false) && "right"}">${values.join(" · ")}</td>`;
		});
		return html`<tr class="clash"><th scope="row"><a href="#f-${fingerprint}">${clip(fact ?? "", 60)}</a></th>${cells}</tr>`;
	});
	const rest = agreed.map(({ subject, value, surfaces }) => html`<li>${clip(subject, 60)}: <b>${clip(value, 40)}</b> <span class="soft">${surfaces.join(", ")}</span></li>`);
	return [columns.length > 0 && table("Facts by surface", ["Fact", ...columns], clashes), rest.length > 0 && html`<details class="agreed"><summary>${count(rest.length, "fact")} on which the surfaces agree</summary><ul>${rest}</ul></details>`];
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
function findingCard(finding) {
	const { rule, severity, status, fingerprint, message, why, fix, evidence } = finding;
	const { shown, rest } = sample(evidence, 5, finding.morePlaces);
	const { words, command } = partsOfFix(fix);
	const others = evidence.filter((place) => !shown.includes(place)).slice(0, MOST_PLACES);
	return html`<article id="f-${fingerprint}" data-severity="${severity}" data-rule="${rule}" data-status="${status}">
<h3><span class="level">${severity}</span>${message}</h3>
<ul>${shown.map(placeItem)}</ul>
${rest > 0 && html`<details><summary>${count(rest, "more place")}${rest > others.length && `, of which ${others.length} are listed`}</summary><ul>${others.map(placeItem)}</ul></details>`}
<p><b>Fix:</b> ${words}${command && html`<code class="command">${command}</code>`}</p>
<p class="soft">${why} ${status === "existing" && "The baseline has it too."} <code>${rule} ${fingerprint}</code></p>
</article>`;
}
function placeItem(place) {
	const { quote, value = "" } = place;
	const whole = new RegExp(`(?<!\\d[.,]?)${escapeRegExp(value)}(?![.,]?\\d)`);
	const start = value && value !== quote ? whole.exec(quote)?.index ?? quote.indexOf(value) : -1;
	const marked = start === -1 ? quote : [
		quote.slice(0, start),
		html`<mark>${value}</mark>`,
		quote.slice(start + value.length)
	];
	return html`<li><code class="place">${placeOf(place)}</code> ${marked}</li>`;
}
// package.json
var version = "0.1.0";
var description = "Checks that a site's pages, JSON-LD, llms.txt and Markdown copies agree";
// src/report/sarif.ts
const LEVELS = {
	P0: "error",
	P1: "warning",
	P2: "note"
};
const MOST_RESULTS = 25e3;
const REVIEW_RULE = {
	id: SECOND_PASS,
	summary: "A reviewer's candidate finding",
	severity: "P2",
	guide: {
		why: "An agent read the site and its source, and quoted this passage. The quote was verified, and the remark was not.",
		how: "Read the passage, then correct it or ignore the finding."
	}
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
function renderSarif({ findings, baseline, unchecked, siteUrl }) {
	const described = [...RULES, REVIEW_RULE];
	const ids = described.map(({ id }) => id);
	const rules = described.map(({ id, summary, guide, severity }) => ({
		id,
		shortDescription: { text: summary },
		fullDescription: { text: guide.why },
		help: { text: guide.how },
		defaultConfiguration: { level: LEVELS[severity] }
	}));
	const kept = findings.length > MOST_RESULTS ? sortBy(findings, ({ status }) => Number(status !== "new")).slice(0, MOST_RESULTS) : findings;
	const results = kept.map(({ rule, severity, status, fingerprint, message, why, fix, evidence }) => {
		const isInherited = status !== "new";
		const [first, ...rest] = sortBy(evidence, ({ source }) => Number(!source), ({ stale }) => Number(!stale)).slice(0, 101).map(locationOf);
		return {
			ruleId: rule,
			ruleIndex: ids.indexOf(rule),
			level: isInherited || rule === "review/second-pass" ? "note" : LEVELS[severity],
			message: messageOf([
				`${message}.`,
				isInherited && `The baseline has this ${severity} too.`,
				why,
				fix
			].filter(Boolean).join(" ")),
			locations: [first ?? locationOf({
				url: siteUrl,
				quote: ""
			})],
			relatedLocations: rest.map((location, index) => ({
				id: index + 1,
				...location
			})),
			partialFingerprints: { "llmo/v1": fingerprint },
			...baseline && { baselineState: isInherited ? "unchanged" : "new" }
		};
	});
	const toolExecutionNotifications = [...unchecked.map(({ url, reason }) => `${url} ${reason}`), ...kept.length < findings.length ? [`Left out ${count(findings.length - kept.length, "finding")}`] : []].map((text) => ({
		level: "note",
		message: messageOf(text)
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
const HOW_TO_FIX = "To go through all the values at once: llmo fix <url|dir>, with the same flags";
const HOW_TO_IGNORE = "If a finding is no fault: llmo ignore <url|dir> FINGERPRINT --reason \"Why\"";
function safe(text) {
	return printable(text).replaceAll("##[", "## [").replace(/^\s*::/, ": :");
}
function renderText(report, { color, allPlaces = false }) {
	const colors = import_picocolors.default.createColors(color);
	const paint = {
		failure: colors.red,
		neutral: colors.yellow,
		success: colors.green
	}[report.conclusion];
	const fresh = freshOf(report);
	const isBrief = (finding) => !allPlaces && isAdvice(finding);
	return `${[
		[colors.bold(`llmo audit of ${safe(report.target)}`), ...[scopeOf(report), judgeLine(report)].filter(Boolean).map((line) => colors.dim(safe(line)))],
		...fresh.filter((finding) => !isBrief(finding)).map((finding) => findingLines(finding, colors, allPlaces)),
		fresh.filter(isBrief).flatMap((finding) => adviceLines(finding, colors)),
		report.review ? [colors.bold(reviewLine(report)), ...report.review.answerFile ? [colors.dim(`Its answer is in ${report.review.answerFile}`)] : []] : [],
		...candidatesOf(report).map((finding) => findingLines(finding, colors, allPlaces)),
		list("Also in the baseline", inheritedOf(report).map(({ severity, message }) => `${severity} ${message}`), colors),
		list("Fixed since the baseline", report.fixed.map(({ severity, message }) => `${severity} ${message}`), colors),
		list("Changed since the baseline", report.changes.map(changeLine), colors),
		...doubtsOf(report).slice(0, MOST_LISTED).map(({ change, shown, rest }) => list(safe(doubtTitle(change)), [...shown.map(doubtLine), ...rest > 0 ? [`and ${count(rest, "more place")}`] : []], colors)),
		list("Could not check", uncheckedLines(report), colors),
		[
			...ignoredLines(report).map(safe),
			...fresh.filter((own) => own.severity !== "P2" && isFixable(own)).length > 1 ? [colors.dim(HOW_TO_FIX)] : [],
			...fresh.some(({ severity }) => severity !== "P2") ? [colors.dim(HOW_TO_IGNORE)] : []
		],
		summaryLines(report, colors),
		scoreLines(report, colors),
		[colors.bold(paint(verdictOf(report)))]
	].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function findingLines({ severity, rule, fingerprint, message, evidence, morePlaces, why, fix }, colors, allPlaces) {
	const paint = {
		P0: colors.red,
		P1: colors.yellow,
		P2: colors.cyan
	}[severity];
	const { shown, rest } = allPlaces ? {
		shown: evidence,
		rest: 0
	} : sample(evidence, 5, morePlaces);
	const width = Math.min(40, shown.reduce((most, place) => Math.max(most, placeOf(place).length), 0));
	return [
		`${colors.bold(paint(severity))}  ${colors.bold(safe(message))}`,
		...shown.map((place) => `    - ${colors.cyan(safe(placeOf(place)).padEnd(place.quote ? width : 0))}  ${safe(place.quote)}`.trimEnd()),
		...rest > 0 ? [colors.dim(`    - and ${count(rest, "more place")}, which --all-places lists`)] : [],
		...why ? [colors.dim(`    ${safe(why)}`)] : [],
		`    ${colors.green("Fix:")} ${safe(fix)} ${colors.dim(`[${rule} ${fingerprint}]`)}`
	];
}
function isAdvice({ severity, why }) {
	return severity === "P2" && !why;
}
function adviceLines({ rule, fingerprint, message, evidence: [first, ...others], morePlaces = 0, fix }, colors) {
	const rest = others.length + morePlaces;
	const where = first ? `${safe(placeOf(first))}${rest > 0 ? ` and ${count(rest, "more place")}` : ""}` : "";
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
function render(report, format, color = false, allPlaces = false) {
	switch (format) {
		case "text": return renderText(report, {
			color,
			allPlaces
		});
		case "json": return `${JSON.stringify(report, null, 2)}\n`;
		case "markdown": return renderMarkdown(report);
		case "html": return renderHtml(report);
		case "sarif": return renderSarif(report);
	}
}
// src/fix/doubts.ts
const MOST_READ = 50;
function wordsAfter(quote, number) {
	const words = wordsOf(normalise(quote)).map(({ text }) => text);
	return words.flatMap((word, at) => {
		const swap = swapFor(word, number);
		return swap && swap.from === swap.to ? words[at + 1] ?? [] : [];
	});
}
function doubtAbout(place, { from, to }, { evidence }) {
	const [own] = wordsAfter(place.quote, from);
	if (own === void 0 || !/\p{L}/u.test(own)) return void 0;
	const isPart = (other) => other.value !== place.value && wordsAfter(other.quote, from).includes(own) && wordsAfter(other.quote, to).some((word) => word !== own);
	const whole = evidence.slice(0, MOST_READ).find(isPart);
	return whole && `it may be a part of the whole, as in "${whole.quote}"`;
}
// src/fix/locate.ts
const REACH = 400;
const ENOUGH = 2;
const LITERAL = /(?<=[:=]\s*\{?)\d[\d_]*(?:\.\d+)?(?=\s*(?:[;}#]|,(?!\d)|\/\/|$))/g;
const TEXT_ATTRIBUTE = /\s(?:content|alt|title|aria-label|label|description|text)=(?:"[^"]*|'[^']*)$/;
function wordsIn(source) {
	const prose = source.replace(/<[^<>]*\scontent=["']|<\/?[a-z][^<>]*>|\]\([^)]*\)|\\n/gi, " ").replace(/^[^<]*=["'][^<]*>|<[a-z][^>]*$/i, " ");
	return runsOf(normalise(prose));
}
function isText(before, after) {
	const tag = /<[a-z][^<>]*$/i.exec(before)?.[0];
	return (!tag || TEXT_ATTRIBUTE.test(tag)) && !/\/\/\S*$|&#x?$/.test(before.replace(/.*["'<>)]/s, "")) && !/^(?:px|r?em)\b/.test(after);
}
function offsetsOf(lines, at, from, place) {
	const line = lines[at] ?? "";
	const [before, after] = [/^\p{L}/u.test(from) ? "(?<!\\p{L})" : "", /[a-z]$/i.test(from) ? "(?!\\p{L})" : ""];
	const whole = new RegExp(before + valuePattern(from) + after, "gu");
	const [above, below] = [lines.slice(Math.max(0, at - 3), at).join(" "), lines.slice(at + 1, at + 4).join(" ")];
	const quoted = [...place.quote.matchAll(whole)].map(({ index }) => ({
		left: runsOf(normalise(place.quote.slice(0, index).replace(/^…\S*/, ""))).reverse(),
		right: runsOf(normalise(place.quote.slice(index + from.length).replace(/\S*…$/, "")))
	}));
	const found = [...line.matchAll(whole)].flatMap(({ index }) => {
		const [before, after] = [(above + line.slice(0, index)).slice(-400), (line.slice(index + from.length) + below).slice(0, REACH)];
		if (!isText(before, after)) return [];
		const [left, right] = [wordsIn(before).reverse(), wordsIn(after)];
		const fit = Math.max(0, ...quoted.map((own) => sharedStart(own.left, left) + sharedStart(own.right, right)));
		const name = /([a-z]\w*)["']?\s*[:=]\s*["'`]?$/i.exec(before)?.[1]?.toLowerCase();
		return {
			index,
			fit: name !== void 0 && /^["'`]?\s*(?:\}|,\s*["']?\w+["']?\s*:)/.test(after) ? 0 : fit,
			isNamed: name !== void 0 && runsOf(normalise(place.quote)).includes(name)
		};
	});
	const best = Math.max(0, ...found.map(({ fit }) => fit));
	const words = Math.max(0, ...quoted.map(({ left, right }) => left.length + right.length));
	const fitting = found.filter(({ fit }) => fit === best);
	if (quoted.length > 1) return [];
	if (best >= ENOUGH && (fitting.length === 1 || best === words)) return fitting.map(({ index }) => index);
	const named = fitting.filter(({ isNamed }) => isNamed);
	const [only, other] = named.length > 0 ? named : fitting;
	return only && !other ? [only.index] : [];
}
function locate(lines, at, shown, place) {
	const offsets = offsetsOf(lines, at, shown.from, place);
	const [from, to] = [bareNumeral(shown.from), bareNumeral(shown.to)];
	const isSpelt = new RegExp(valuePattern(shown.from), "u").test(lines[at] ?? "");
	if (offsets.length > 0 || isSpelt || !/^[\d.]+$/.test(from + to)) return {
		swap: shown,
		offsets
	};
	const [literal, other] = [...(lines[at] ?? "").matchAll(LITERAL)].filter(([text]) => bareNumeral(text) === from);
	if (!literal || other) return {
		swap: shown,
		offsets
	};
	const grouped = literal[0].includes("_") ? to.replace(/(?<!\..*)\B(?=(?:\d{3})+(?!\d))/g, "_") : to;
	return {
		swap: {
			from: literal[0],
			to: grouped
		},
		offsets: [literal.index]
	};
}
// src/fix/plan.ts
const knownMends = (findings, isNamed = false) => findings.flatMap((finding) => isFixable(finding) && finding.right && (isNamed || !restsOnJudge(finding)) ? {
	finding,
	right: finding.right,
	chosen: false
} : []);
const GENERATED = /llmo generate v\d|<meta[^<>]*name=["']?generator|\bdo not edit\b|\bauto-?generated\b|@generated/i;
function sourceAt(root, path) {
	try {
		const real = realPathInside(root, path);
		return real ? sourceTextOf(readBounded(real)) : void 0;
	} catch {
		return;
	}
}
function planFix(root, mends) {
	const read = memoize((path) => {
		const text = sourceAt(root, path);
		const whole = text?.lines.join("") ?? "";
		return text && {
			text,
			isBuilt: GENERATED.test(whole.slice(0, 3e3)) || GENERATED.test(whole.slice(-200))
		};
	});
	const edits = /* @__PURE__ */ new Map();
	const left = [];
	const mend = (place, { finding, right }) => {
		const was = finding.evidence.find((own) => own.was)?.was;
		const shown = swapFor(place.value ?? "", right, was);
		if (!shown) return `${right} cannot be written in its notation`;
		if (shown.from === shown.to) return void 0;
		const doubt = doubtAbout(place, shown, finding);
		if (doubt) return doubt;
		const { path = "", line = 0 } = place.source ?? {};
		const { text, isBuilt } = (place.source && read(path)) ?? {};
		if (!text) return place.source ? "its file could not be read" : "its source line was not found";
		if (place.source?.unsure) return "that line is only the likeliest source";
		if (isBuilt) return "a tool wrote this file, so change what it is made from and build again";
		if (text.form === "latin1" && /\P{ASCII}/u.test(shown.from + shown.to)) return "the file is not UTF-8";
		const { swap, offsets } = locate(text.lines, line - 1, shown, place);
		if (offsets.length === 0) return "it is not certain which part of the line is this value";
		if ([...edits.values()].some((other) => other.path === path && other.line === line && offsets.some((offset) => offset < other.offset + other.from.length && other.offset < offset + swap.from.length) && other.to !== swap.to)) return "another finding gives it another value";
		for (const offset of offsets) edits.set(`${path} ${line} ${offset}`, {
			path,
			line,
			offset,
			...swap
		});
	};
	for (const wanted of mends) {
		const { finding, right, chosen } = wanted;
		for (const place of finding.evidence.filter(({ value, stale }) => chosen ? value !== right : stale)) {
			const reason = mend(place, wanted);
			if (reason) left.push({
				place,
				reason
			});
		}
	}
	const ordered = sortBy(edits.values(), ({ path }) => path, ({ line }) => line, ({ offset }) => offset);
	const files = /* @__PURE__ */ new Map();
	for (const { path, line, offset, from, to } of ordered.toReversed()) {
		const before = read(path)?.text;
		const file = files.get(path) ?? {
			path,
			before,
			after: {
				...before,
				lines: [...before.lines]
			}
		};
		const old = file.after.lines[line - 1] ?? "";
		file.after.lines[line - 1] = old.slice(0, offset) + to + old.slice(offset + from.length);
		files.set(path, file);
	}
	return {
		files: [...files.values()].reverse(),
		changed: ordered,
		left
	};
}
export { require_picocolors as a, patchOf as c, render as i, bytesOf as l, planFix as n, description as o, FORMATS as r, version as s, knownMends as t, encodeLike as u };
