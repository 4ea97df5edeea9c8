// src/rules/rule.ts
const SEVERITIES = [
	"P0",
	"P1",
	"P2"
];
const SECOND_PASS = "review/second-pass";
function defineRule(rule) {
	return rule;
}
function at(doc, spot = {}) {
	return {
		url: doc.url,
		file: doc.file,
		line: spot.line || void 0,
		quote: spot.quote ?? "",
		value: spot.value
	};
}
function inRepo({ path, line, quote }, value) {
	return {
		url: `repo:${path}`,
		line,
		quote,
		value,
		source: {
			path,
			line
		}
	};
}
export { inRepo as a, defineRule as i, SEVERITIES as n, at as r, SECOND_PASS as t };
