import { execFile } from "node:child_process";
import { t as require__node_fs } from "./_node_fs.js";
import path from "node:path";
import { t as require__node_util } from "./_node_util.js";
import { a as lazily, c as sortBy } from "./collections.js";
import { t as decode } from "./decode.js";
import { n as readBounded, r as realPathInside, t as listFiles } from "./folder.js";
// src/site/repo.ts
var import__node_fs = require__node_fs();
var import__node_util = require__node_util();
const MOST_UNTRACKED_FILES = 2e4;
function checkoutAround(folder) {
	if ((0, import__node_fs.existsSync)(path.join(folder, ".git"))) return folder;
	return path.dirname(folder) === folder ? void 0 : checkoutAround(path.dirname(folder));
}
function mayBeInGit(root) {
	return Boolean(process.env.GIT_DIR || (0, import__node_fs.existsSync)(root) && checkoutAround(import__node_fs.realpathSync.native(root)));
}
function checkout(root) {
	const git = (...args) => (0, import__node_util.promisify)(execFile)("git", args, {
		cwd: root,
		maxBuffer: 1 << 28
	}).then(({ stdout }) => stdout, () => "");
	async function list() {
		const known = mayBeInGit(root) && await git("ls-files", "-z", "--cached", "--others", "--exclude-standard", "--exclude=node_modules");
		if (known) return [...new Set(known.split("\0").filter(Boolean))].sort();
		const skips = (name) => name === "node_modules" || /^\.(?!well-known$|github$|vitepress$|readthedocs|vercelignore)/.test(name);
		return listFiles(root, skips, MOST_UNTRACKED_FILES);
	}
	return {
		remote: false,
		commit: async () => (await git("rev-parse", "HEAD")).trim() || void 0,
		readAt: async (commit, file) => (await git("cat-file", "blob", `${commit}:./${file}`)).replace(/^\ufeff/, "").replace(/\r\n?/g, "\n") || void 0,
		files: lazily(list),
		locate(folder) {
			const real = realPathInside(root, path.resolve(folder));
			return real && path.relative(import__node_fs.realpathSync.native(root), real).replaceAll(path.sep, "/");
		},
		latestTag: async () => highestTag((await git("tag", "--list")).split("\n")),
		async read(file) {
			const real = realPathInside(root, file);
			if (!real || isLinkToHidden(root, file, real)) return void 0;
			try {
				return decode(readBounded(real), { markup: /\.(?:html?|xml)$/i.test(file) }).text;
			} catch {
				return;
			}
		}
	};
}
function isLinkToHidden(root, file, real) {
	const target = path.relative(import__node_fs.realpathSync.native(root), real);
	return target !== path.normalize(file) && target.split(path.sep).some((name) => /^\.(?:git$|env)/.test(name));
}
function highestTag(tags) {
	const releases = tags.flatMap((tag) => {
		const version = /(?:^|[^\d.])(\d+\.\d+(?:\.\d+)?)$/.exec(tag)?.[1];
		return version ? {
			tag,
			rank: version.replace(/\d+/g, (part) => part.padStart(9, "0"))
		} : [];
	});
	return sortBy(releases, ({ rank }) => rank).at(-1)?.tag;
}
export { checkoutAround as n, highestTag as r, checkout as t };
