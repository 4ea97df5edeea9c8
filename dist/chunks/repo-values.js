import { Script } from "node:vm";
import { t as require_dist } from "./dist4.js";
import { a as codeOf, i as UserError } from "./errors.js";
import { a as compareVersions, n as VERSION } from "./versions.js";
import { t as indexLines } from "./position.js";
import { t as clip } from "./wording.js";
import { a as fromRoot } from "./config2.js";
// src/audit/repo-values.ts
var import_dist = require_dist();
const PATTERN_MILLISECONDS = 1e3;
function placeAt(path, text, offset, value) {
	const line = indexLines(text)(offset);
	return {
		path: fromRoot(path),
		line,
		quote: clip(text.split("\n", line).at(-1) ?? ""),
		value
	};
}
function byPattern(path, text, source) {
	try {
		const match = new Script("pattern.exec(text)").runInNewContext({
			pattern: new RegExp(source, "md"),
			text
		}, { timeout: PATTERN_MILLISECONDS });
		return match ? placeAt(path, text, match.indices?.[1]?.[0] ?? match.index, (match[1] ?? match[0]).trim()) : void 0;
	} catch (error) {
		if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
		throw new UserError(`The pattern ${source} took over a second on ${path}. Make it simpler.`);
	}
}
function byPath(path, text, keys) {
	const node = (0, import_dist.parseDocument)(text.replaceAll("	", " ")).getIn(keys.replace(/^\$\.?/, "").split(/[.[\]]/).filter(Boolean), true);
	if (!(0, import_dist.isNode)(node)) return void 0;
	const value = (0, import_dist.isScalar)(node) ? node.source ?? String(node.value) : "items" in node ? String(node.items.length) : void 0;
	return value === void 0 ? void 0 : placeAt(path, text, node.range?.[0] ?? 0, value);
}
function versionIn(path, text) {
	const declared = /\.(?:json|ya?ml)$/.test(path) ? byPath(path, text, "version") : void 0;
	if (declared) return {
		...declared,
		value: declared.value.replace(/^v/, "")
	};
	const all = [...text.matchAll(VERSION)].slice(0, 2e3).map(({ 1: value = "", index }) => ({
		value,
		index,
		lead: text.slice(text.lastIndexOf("\n", index) + 1, index)
	}));
	const chosen = (/\.(?:mdx?|rst|txt)$|^[^.]*$/i.test(path) ? all.filter(({ lead }) => /^#+ \D{0,30}$/.test(lead)).sort((a, b) => compareVersions(b.value, a.value)) : [])[0] ?? all.find(({ lead }) => /(?<![\w-])\w*version\w*\W*(?:\w+\W+)?$/i.test(lead) && !/^\s*(?:\/\/|#|\*)/.test(lead)) ?? all[0];
	return chosen && placeAt(path, text, chosen.index, chosen.value);
}
export { byPath, byPattern, versionIn };
