import { t as require__node_fs } from "./_node_fs.js";
import path from "node:path";
import { r as TOO_LARGE, t as LIMITS } from "./limits.js";
// src/site/folder.ts
var import__node_fs = require__node_fs();
function listFiles(root, skips, most = 1e400) {
	const files = [];
	const pending = [{
		prefix: "",
		parents: [(0, import__node_fs.realpathSync)(root)]
	}];
	for (const { prefix, parents } of pending) {
		for (const entry of entriesOf(path.join(root, prefix))) {
			if (skips(entry.name)) continue;
			const file = prefix + entry.name;
			const real = entry.isSymbolicLink() ? realPathInside(root, file) : path.join(parents.at(-1) ?? "", entry.name);
			if (!real) continue;
			const kind = entry.isSymbolicLink() ? (0, import__node_fs.statSync)(real) : entry;
			if (kind.isFile()) files.push(file);
			else if (kind.isDirectory() && !parents.includes(real)) pending.push({
				prefix: `${file}/`,
				parents: [...parents, real]
			});
		}
		if (files.length >= most) break;
	}
	return files.sort();
}
function realPathInside(root, file) {
	try {
		const real = import__node_fs.realpathSync.native(path.resolve(root, file));
		const relative = path.relative(import__node_fs.realpathSync.native(root), real);
		return relative.split(path.sep)[0] === ".." || path.isAbsolute(relative) ? void 0 : real;
	} catch {
		return;
	}
}
function readBounded(file) {
	if ((0, import__node_fs.statSync)(file).size > LIMITS.size) throw new Error(`it ${TOO_LARGE}`);
	return (0, import__node_fs.readFileSync)(file);
}
function entriesOf(folder) {
	try {
		return (0, import__node_fs.readdirSync)(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
export { readBounded as n, realPathInside as r, listFiles as t };
