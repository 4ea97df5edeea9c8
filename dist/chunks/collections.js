// src/collections.ts
function append(map, key, item) {
	const list = map.get(key);
	if (list && list.length > 1) list.push(item);
	else map.set(key, list ? [list[0], item] : [item]);
}
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) append(groups, keyOf(item), item);
	return groups;
}
function unique(items) {
	return [...new Set(items)];
}
function uniqueBy(items, keyOf) {
	const firsts = /* @__PURE__ */ new Map();
	for (const item of items) {
		const key = keyOf(item);
		if (!firsts.has(key)) firsts.set(key, item);
	}
	return [...firsts.values()];
}
function sortBy(items, ...keys) {
	return [...items].sort((a, b) => {
		for (const keyOf of keys) {
			const left = keyOf(a);
			const right = keyOf(b);
			if (left !== right) return left < right ? -1 : 1;
		}
		return 0;
	});
}
function memoize(compute) {
	const results = /* @__PURE__ */ new Map();
	return (key) => {
		let result = results.get(key);
		if (result === void 0 && !results.has(key)) results.set(key, result = compute(key));
		return result;
	};
}
function derived(compute) {
	const results = /* @__PURE__ */ new WeakMap();
	return (key) => {
		let result = results.get(key);
		if (result === void 0 && !results.has(key)) results.set(key, result = compute(key));
		return result;
	};
}
function lazily(compute) {
	let result;
	return () => (result ??= { value: compute() }).value;
}
function countWhile(items, passes) {
	let low = 0;
	let high = items.length;
	while (low < high) {
		const middle = low + high >>> 1;
		if (passes(items[middle])) low = middle + 1;
		else high = middle;
	}
	return low;
}
function sharedStart(ours, theirs) {
	const differs = ours.findIndex((item, at) => item !== theirs[at]);
	return differs === -1 ? ours.length : differs;
}
export { lazily as a, sortBy as c, groupBy as i, unique as l, countWhile as n, memoize as o, derived as r, sharedStart as s, append as t, uniqueBy as u };
