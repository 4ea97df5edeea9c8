import { t as require__node_fs } from "./_node_fs.js";
import path from "node:path";
import { a as codeOf, i as UserError, o as messageOf } from "./errors.js";
import { n as readBounded } from "./folder.js";
import { t as decode } from "./decode.js";
// src/audit/config.ts
var import__node_fs = require__node_fs();
const CONFIG_FILES = [".github/llmo.yml", ".github/llmo.yaml"];
const STRAY_FILES = [
	"llmo.yml",
	"llmo.yaml",
	".llmo.yml"
];
const NO_CONFIG = {
	exclude: [],
	rules: {},
	ignore: [],
	facts: [],
	retired: [],
	expect: [],
	paid: false,
	monitor: {
		schedule: "quarterly",
		report: "drift",
		labels: ["llmo-drift"],
		assignees: [],
		dashboard: true
	},
	crawlers: {}
};
function configFileOf(file, repoRoot) {
	return file ?? CONFIG_FILES.map((name) => path.join(repoRoot, name)).find((name) => (0, import__node_fs.existsSync)(name));
}
function unreadConfigOf(target, file, repoRoot) {
	if (file !== void 0 || !(0, import__node_fs.existsSync)(target)) return void 0;
	const read = configFileOf(file, repoRoot);
	for (let folder = path.resolve(target);; folder = path.dirname(folder)) {
		const found = [...CONFIG_FILES, ...STRAY_FILES].map((name) => path.join(folder, name)).find(import__node_fs.existsSync);
		if (found) return read && (0, import__node_fs.realpathSync)(found) === (0, import__node_fs.realpathSync)(read) ? void 0 : path.relative(".", found);
		if (folder === path.resolve(repoRoot) || folder === path.dirname(folder) || (0, import__node_fs.existsSync)(path.join(folder, ".git"))) return void 0;
	}
}
async function readConfig(file, repoRoot) {
	const chosen = configFileOf(file, repoRoot);
	if (!chosen) return NO_CONFIG;
	let bytes;
	try {
		bytes = readBounded(chosen);
	} catch (error) {
		const cause = codeOf(error) === "ENOENT" ? "does not exist" : `could not be read (${messageOf(error)})`;
		throw new UserError(`The config file ${chosen} ${cause}. Correct the path, or leave it out to use ${CONFIG_FILES[0]}.`);
	}
	const { text, guessed } = decode(bytes);
	const stray = guessed ? text.split("\n").findIndex((line) => /\P{ASCII}/u.test(line.replace(/(?:^|\s)#.*/, ""))) : -1;
	if (stray !== -1) throw new UserError(`${chosen}:${stray + 1}: this line is not UTF-8, so its text cannot be read for sure. Save the file as UTF-8.`);
	return parse(text, chosen);
}
async function readRepoConfig(repo, file) {
	for (const name of file ? [file] : CONFIG_FILES) {
		const text = await repo.read(name);
		if (text !== void 0) return parse(text, name);
	}
	if (file) throw new UserError(`The config file ${file} is not in the repository. Correct the path.`);
	return NO_CONFIG;
}
async function parse(text, name) {
	return (await import("./config-parse2.js")).parseConfig(text, name);
}
function filesNamedBy({ facts, version }) {
	return [...facts.flatMap(({ from }) => from?.file ?? []), ...version?.files ?? []].map(fromRoot);
}
function fromRoot(path) {
	return path.replace(/^\.?\//, "");
}
export { fromRoot as a, unreadConfigOf as c, filesNamedBy as i, NO_CONFIG as n, readConfig as o, configFileOf as r, readRepoConfig as s, CONFIG_FILES as t };
