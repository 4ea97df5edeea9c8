import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
// src/audit/script.ts
const PARAMS = {
	[constants.BROTLI_PARAM_QUALITY]: 4,
	[constants.BROTLI_PARAM_LGWIN]: 24
};
const MOST_BYTES = 5e8;
function pack(script, hide) {
	const numbers = /* @__PURE__ */ new Map();
	const numberOf = (key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
	const routes = [...script].map(([route, keys]) => [route, keys.map(numberOf).map((number, at, all) => number - (all[at - 1] ?? 0))]);
	const packed = [[...numbers.keys()], routes];
	return brotliCompressSync(JSON.stringify(hide(packed)), { params: PARAMS }).toString("base64");
}
function unpack(text) {
	const json = brotliDecompressSync(Buffer.from(text, "base64"), { maxOutputLength: MOST_BYTES }).toString();
	const [lines, routes] = JSON.parse(json);
	return new Map(routes.map(([route, steps]) => {
		let number = 0;
		return [route, steps.map((step) => String(lines[number += step]))];
	}));
}
function isPacked(text) {
	try {
		unpack(text);
		return true;
	} catch {
		return false;
	}
}
export { pack as n, unpack as r, isPacked as t };
