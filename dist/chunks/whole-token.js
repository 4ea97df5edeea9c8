import { d as escapeRegExp, l as CJK } from "./position.js";
// src/facts/text/whole-token.ts
const IN_WORD = `(?![${CJK}])[\\p{L}\\d]`;
function valuePattern(written, leads = ".,:") {
	return `(?<!\\d[${leads}]?)${escapeRegExp(written)}(?![.,:]?\\d)`;
}
function phrasePattern(phrase, inWord = IN_WORD) {
	const has = (edge) => new RegExp(edge, "u").test(phrase);
	const before = has(`^${inWord}`) ? `(?<!${inWord}${has("^\\d") ? "|\\d[.,]" : ""})` : "";
	const after = has(`${inWord}$`) ? `(?!${inWord}${has("\\d$") ? "|[.,]\\d" : ""})` : "";
	return before + escapeRegExp(phrase).replace(/\s+/g, "\\s+") + after;
}
export { valuePattern as n, phrasePattern as t };
