import { t as require__node_util } from "./_node_util.js";
import { t as require_dist } from "./dist4.js";
import { i as UserError } from "./errors.js";
import { t as parseConfig } from "./config-parse.js";
// src/audit/config-edit.ts
var import__node_util = require__node_util();
var import_dist = require_dist();
const indented = (lines, indent) => lines.map((line) => `${indent}${line}\n`).join("");
function spliced(text, entry) {
	const root = (0, import_dist.parseDocument)(text).contents;
	const pair = (0, import_dist.isMap)(root) ? root.items.find(({ key }) => (0, import_dist.isScalar)(key) && key.value === "ignore") : void 0;
	const list = (0, import_dist.isNode)(pair?.value) ? pair.value : void 0;
	const [start = 0, end = 0] = list?.range ?? [];
	const lineEnd = (offset) => text.indexOf("\n", offset - 1) + 1;
	const indentAt = (offset) => /^ */.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1))?.[0] ?? "";
	const put = (from, to, words) => text.slice(0, from) + words + text.slice(to);
	const inline = JSON.stringify((0, import_dist.parse)(entry.join("\n"))[0]);
	if (!(0, import_dist.isMap)(root)) return text + indented(["ignore:", ...entry.map((line) => `  ${line}`)], "");
	const [top, bottom] = root.range;
	if (!list && root.flow) return put(top + 1, top + 1, ` ignore: [${inline}]${root.items.length > 0 ? "," : " "}`);
	if (!list) return put(lineEnd(bottom), lineEnd(bottom), indented(["ignore:", ...entry.map((line) => `  ${line}`)], indentAt(top)));
	if ((0, import_dist.isScalar)(list) && list.value === null) {
		if (list.source !== "" || root.flow) return put(start, end, ` [${inline}]`);
		const at = lineEnd(pair?.key.range[1] ?? end);
		return put(at, at, indented(entry, `${indentAt(top)}  `));
	}
	if ((0, import_dist.isSeq)(list)) {
		const last = list.items.at(-1);
		const after = (0, import_dist.isNode)(last) ? last.range?.[1] : void 0;
		if (after === void 0) return put(start + 1, start + 1, inline);
		return list.flow ? put(after, after, `, ${inline}`) : put(lineEnd(after), lineEnd(after), indented(entry, indentAt(start)));
	}
	if (!(0, import_dist.isMap)(list) || list.flow) return put(start, end, `[${text.slice(start, end)}, ${inline}]`);
	const lone = text.slice(start, lineEnd(end)).replace(/\n(?=.)/g, "\n  ");
	return put(start, lineEnd(end), `- ${lone}${indented(entry, indentAt(start))}`);
}
function withIgnore(text, entry, name = "the config") {
	const before = parseConfig(text, name);
	const wanted = {
		...before,
		ignore: [...before.ignore, ...parseConfig(`ignore:\n${entry.join("\n")}`).ignore]
	};
	const edited = spliced(text === "" || text.endsWith("\n") ? text : `${text}\n`, entry);
	if ((0, import_dist.parseDocument)(edited).errors.length === 0 && (0, import__node_util.isDeepStrictEqual)(parseConfig(edited, name), wanted)) return edited;
	throw new UserError(`${name} is laid out in a way that llmo cannot edit. Add this under ignore: by hand: ${entry.join(" ")}`);
}
export { withIgnore };
