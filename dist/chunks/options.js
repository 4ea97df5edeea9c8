import { i as UserError } from "./errors.js";
import { r as listOf } from "./wording.js";
// src/audit/options.ts
const DEFAULTS = {
	failOn: "P0",
	maxPages: 5e3,
	concurrency: 16,
	timeout: 15,
	reviewSeconds: 600,
	judgeTokens: 2e4,
	judgeSeconds: 300
};
const FAIL_ON = [
	"P0",
	"P1",
	"P2",
	"never"
];
const ENVIRONMENTS = ["preview", "production"];
function oneOf(name, value, choices) {
	const choice = choices.find((candidate) => candidate.toLowerCase() === value.trim().toLowerCase());
	if (choice) return choice;
	throw new UserError(`${name} cannot be "${value}". It takes ${listOf(choices, 9).replace(" and ", " or ")}.`);
}
function wholeNumber(name, value) {
	if (/^\s*[1-9]\d{0,8}\s*$/.test(value)) return Number(value);
	throw new UserError(`${name} cannot be "${value}". It takes a whole number of 1 or more.`);
}
function seconds(name, value) {
	if (Number(value) >= .001 && Number(value) <= 86400) return Number(value);
	throw new UserError(`${name} cannot be "${value}". It takes a number of seconds, up to 86400.`);
}
function fullUrl(name, value) {
	if (/^https?:\/\//i.test(value) && URL.canParse(value)) return value;
	throw new UserError(`${name} cannot be "${value}". It takes a full URL, such as https://example.com/.`);
}
function headersOf(name, lines) {
	const entries = lines.map((line, index) => {
		const [, field, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:\s*([\t -~]*?)\s*$/.exec(line) ?? [];
		if (field && value) return [field.toLowerCase(), value];
		const problem = field ? `(${field}) has no value. Check that its secret is set` : "is not written as \"Name: value\" in ASCII";
		throw new UserError(`${name}: header ${index + 1} ${problem}.`);
	});
	return Object.fromEntries(entries);
}
export { headersOf as a, wholeNumber as c, fullUrl as i, ENVIRONMENTS as n, oneOf as o, FAIL_ON as r, seconds as s, DEFAULTS as t };
