import { i as __toESM, t as __commonJSMin } from "./rolldown-runtime.js";
import { C as require__node_crypto, a as lineAt, t as indexLines } from "./position.js";
import { t as require__node_fs } from "./_node_fs.js";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { c as sortBy, u as uniqueBy } from "./collections.js";
import { a as codeOf, o as messageOf } from "./errors.js";
import { t as phrasePattern } from "./whole-token.js";
import { a as inRepo, n as SEVERITIES, r as at, t as SECOND_PASS } from "./rule.js";
import { a as squash, t as clip } from "./wording.js";
import { t as decodePath } from "./routes.js";
import { c as object, d as strictObject, f as string, h as unknown, m as union, n as _enum, o as literal, r as array, v as toJSONSchema } from "./schemas.js";
import { n as PROMPT_FILE, r as promptOf } from "./prompt.js";
import { createRequire as __createRequire } from "node:module";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// src/review/materials.ts
var import__node_crypto = require__node_crypto();
var import__node_fs = require__node_fs();
const NOT_FOR_AGENTS = /(?:^|\/)(?:\.(?!well-known\/|vitepress\/)|(?:agents?|claude|gemini|codex)(?:\.\w+)?\.md$|opencode\.jsonc?$|node_modules\/)|\.(?:pem|key|p12|lock)$|-lock\.\w+$/i;
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|woff2?|ttf|otf|mp[34]|webm|pdf|zip|gz|wasm)$/i;
const LARGEST_FILE = 1e6;
const MOST_SOURCE = 1e8;
function servedName(site, { url, file, kind }) {
	const name = file ?? decodePath(url.slice(url.startsWith(site.url) ? site.url.length : site.addresses.site.origin.length + 1)).replace(/\?.*/, "");
	return kind !== "page" || /\.html?$/i.test(name) ? name : name.replace(/(?<=^|\/)$/, "index").concat(".html");
}
async function materialsOf(site, repo) {
	const materials = /* @__PURE__ */ new Map();
	const robots = site.lookup("/robots.txt");
	for (const doc of [
		...site.pages,
		...site.markdown,
		...site.data,
		...site.sitemaps,
		...robots.state === "found" ? [robots.doc] : []
	]) {
		const name = servedName(site, doc);
		if (doc.text !== void 0 && !NOT_FOR_AGENTS.test(name) && !name.includes("\\")) materials.set(`site/${name}`, {
			text: doc.text,
			doc
		});
	}
	let room = MOST_SOURCE;
	for (const file of repo && !repo.remote ? await repo.files() : []) {
		const text = NOT_FOR_AGENTS.test(file) || BINARY.test(file) ? void 0 : await repo?.read(file);
		if (text !== void 0 && text.length <= LARGEST_FILE && (room -= text.length) > 0) materials.set(`source/${file}`, { text });
	}
	return materials;
}
function writeFolder(folder, files) {
	for (const [name, text] of files) try {
		(0, import__node_fs.mkdirSync)(path.dirname(path.join(folder, name)), { recursive: true });
		(0, import__node_fs.writeFileSync)(path.join(folder, name), text);
	} catch {}
}
// node_modules/isexe/windows.js
var require_windows = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = isexe;
	isexe.sync = sync;
	var fs = (/* @__PURE__ */ __require())("fs");
	function checkPathExt(path, options) {
		var pathext = options.pathExt !== void 0 ? options.pathExt : process.env.PATHEXT;
		if (!pathext) return true;
		pathext = pathext.split(";");
		if (pathext.indexOf("") !== -1) return true;
		for (var i = 0; i < pathext.length; i++) {
			var p = pathext[i].toLowerCase();
			if (p && path.substr(-p.length).toLowerCase() === p) return true;
		}
		return false;
	}
	function checkStat(stat, path, options) {
		if (!stat.isSymbolicLink() && !stat.isFile()) return false;
		return checkPathExt(path, options);
	}
	function isexe(path, options, cb) {
		fs.stat(path, function(er, stat) {
			cb(er, er ? false : checkStat(stat, path, options));
		});
	}
	function sync(path, options) {
		return checkStat(fs.statSync(path), path, options);
	}
}));
// node_modules/isexe/mode.js
var require_mode = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = isexe;
	isexe.sync = sync;
	var fs = (/* @__PURE__ */ __require())("fs");
	function isexe(path, options, cb) {
		fs.stat(path, function(er, stat) {
			cb(er, er ? false : checkStat(stat, options));
		});
	}
	function sync(path, options) {
		return checkStat(fs.statSync(path), options);
	}
	function checkStat(stat, options) {
		return stat.isFile() && checkMode(stat, options);
	}
	function checkMode(stat, options) {
		var mod = stat.mode;
		var uid = stat.uid;
		var gid = stat.gid;
		var myUid = options.uid !== void 0 ? options.uid : process.getuid && process.getuid();
		var myGid = options.gid !== void 0 ? options.gid : process.getgid && process.getgid();
		var u = parseInt("100", 8);
		var g = parseInt("010", 8);
		return mod & parseInt("001", 8) || mod & g && gid === myGid || mod & u && uid === myUid || mod & 72 && myUid === 0;
	}
}));
// node_modules/isexe/index.js
var require_isexe = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	(/* @__PURE__ */ __require())("fs");
	var core;
	if (process.platform === "win32" || global.TESTING_WINDOWS) core = require_windows();
	else core = require_mode();
	module.exports = isexe;
	isexe.sync = sync;
	function isexe(path, options, cb) {
		if (typeof options === "function") {
			cb = options;
			options = {};
		}
		if (!cb) {
			if (typeof Promise !== "function") throw new TypeError("callback not provided");
			return new Promise(function(resolve, reject) {
				isexe(path, options || {}, function(er, is) {
					if (er) reject(er);
					else resolve(is);
				});
			});
		}
		core(path, options || {}, function(er, is) {
			if (er) {
				if (er.code === "EACCES" || options && options.ignoreErrors) {
					er = null;
					is = false;
				}
			}
			cb(er, is);
		});
	}
	function sync(path, options) {
		try {
			return core.sync(path, options || {});
		} catch (er) {
			if (options && options.ignoreErrors || er.code === "EACCES") return false;
			else throw er;
		}
	}
}));
// node_modules/which/which.js
var require_which = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const isWindows = process.platform === "win32" || process.env.OSTYPE === "cygwin" || process.env.OSTYPE === "msys";
	const path = (/* @__PURE__ */ __require())("path");
	const COLON = isWindows ? ";" : ":";
	const isexe = require_isexe();
	const getNotFoundError = (cmd) => Object.assign(/* @__PURE__ */ new Error(`not found: ${cmd}`), { code: "ENOENT" });
	const getPathInfo = (cmd, opt) => {
		const colon = opt.colon || COLON;
		const pathEnv = cmd.match(/\//) || isWindows && cmd.match(/\\/) ? [""] : [...isWindows ? [process.cwd()] : [], ...(opt.path || process.env.PATH || 
		/* istanbul ignore next: very unusual */ "").split(colon)];
		const pathExtExe = isWindows ? opt.pathExt || process.env.PATHEXT || ".EXE;.CMD;.BAT;.COM" : "";
		const pathExt = isWindows ? pathExtExe.split(colon) : [""];
		if (isWindows) {
			if (cmd.indexOf(".") !== -1 && pathExt[0] !== "") pathExt.unshift("");
		}
		return {
			pathEnv,
			pathExt,
			pathExtExe
		};
	};
	const which = (cmd, opt, cb) => {
		if (typeof opt === "function") {
			cb = opt;
			opt = {};
		}
		if (!opt) opt = {};
		const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
		const found = [];
		const step = (i) => new Promise((resolve, reject) => {
			if (i === pathEnv.length) return opt.all && found.length ? resolve(found) : reject(getNotFoundError(cmd));
			const ppRaw = pathEnv[i];
			const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
			const pCmd = path.join(pathPart, cmd);
			const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
			resolve(subStep(p, i, 0));
		});
		const subStep = (p, i, ii) => new Promise((resolve, reject) => {
			if (ii === pathExt.length) return resolve(step(i + 1));
			const ext = pathExt[ii];
			isexe(p + ext, { pathExt: pathExtExe }, (er, is) => {
				if (!er && is) {
					if (opt.all) found.push(p + ext);
					else return resolve(p + ext);
				}
				return resolve(subStep(p, i, ii + 1));
			});
		});
		return cb ? step(0).then((res) => cb(null, res), cb) : step(0);
	};
	const whichSync = (cmd, opt) => {
		opt = opt || {};
		const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
		const found = [];
		for (let i = 0; i < pathEnv.length; i++) {
			const ppRaw = pathEnv[i];
			const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
			const pCmd = path.join(pathPart, cmd);
			const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
			for (let j = 0; j < pathExt.length; j++) {
				const cur = p + pathExt[j];
				try {
					if (isexe.sync(cur, { pathExt: pathExtExe })) {
						if (opt.all) found.push(cur);
						else return cur;
					}
				} catch (ex) {}
			}
		}
		if (opt.all && found.length) return found;
		if (opt.nothrow) return null;
		throw getNotFoundError(cmd);
	};
	module.exports = which;
	which.sync = whichSync;
}));
// node_modules/path-key/index.js
var require_path_key = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const pathKey = (options = {}) => {
		const environment = options.env || process.env;
		if ((options.platform || process.platform) !== "win32") return "PATH";
		return Object.keys(environment).reverse().find((key) => key.toUpperCase() === "PATH") || "Path";
	};
	module.exports = pathKey;
	module.exports.default = pathKey;
}));
// node_modules/cross-spawn/lib/util/resolveCommand.js
var require_resolveCommand = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const path = (/* @__PURE__ */ __require())("path");
	const which = require_which();
	const getPathKey = require_path_key();
	function getPathExt(env) {
		const key = Object.keys(env).find((name) => name.toUpperCase() === "PATHEXT");
		return key ? env[key] : void 0;
	}
	function resolveCommandAttempt(parsed, withoutPathExt) {
		const env = parsed.options.env || process.env;
		const cwd = process.cwd();
		const hasCustomCwd = parsed.options.cwd != null;
		const shouldSwitchCwd = hasCustomCwd && process.chdir !== void 0 && !process.chdir.disabled;
		if (shouldSwitchCwd) try {
			process.chdir(parsed.options.cwd);
		} catch (err) {}
		let resolved;
		try {
			resolved = which.sync(parsed.command, {
				path: env[getPathKey({ env })],
				pathExt: withoutPathExt ? path.delimiter : getPathExt(env)
			});
		} catch (e) {} finally {
			if (shouldSwitchCwd) process.chdir(cwd);
		}
		if (resolved) resolved = path.resolve(hasCustomCwd ? parsed.options.cwd : "", resolved);
		return resolved;
	}
	function resolveCommand(parsed) {
		return resolveCommandAttempt(parsed) || resolveCommandAttempt(parsed, true);
	}
	module.exports = resolveCommand;
}));
// node_modules/cross-spawn/lib/util/escape.js
var require_escape = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const metaCharsRegExp = /([()\][!^"`<>&|;, *?])/g;
	const lineBreakRegExp = /[\r\n]/;
	function assertNoLineBreaks(arg) {
		if (lineBreakRegExp.test(arg)) throw new TypeError("The command and its arguments cannot contain line breaks when executed through cmd.exe");
	}
	function escapePercent(arg) {
		return arg.replace(/%/g, "%%cd:~,%");
	}
	function quoteArgument(arg, escapedQuote) {
		let quoted = "\"";
		let backslashes = 0;
		for (const char of arg) {
			if (char === "\\") {
				backslashes += 1;
				continue;
			}
			if (char === "\"") quoted += "\\".repeat(backslashes * 2) + escapedQuote;
			else quoted += "\\".repeat(backslashes) + char;
			backslashes = 0;
		}
		return `${quoted}${"\\".repeat(backslashes * 2)}"`;
	}
	function escapeCommand(arg) {
		assertNoLineBreaks(arg);
		return `"${escapePercent(arg)}"`;
	}
	function escapeArgument(arg) {
		arg = `${arg}`;
		assertNoLineBreaks(arg);
		arg = quoteArgument(arg, "\\\"");
		arg = escapePercent(arg.replace(metaCharsRegExp, "^$1"));
		return arg;
	}
	function escapeBatchCommand(arg) {
		assertNoLineBreaks(arg);
		return `"${escapePercent(arg)}"`;
	}
	function escapeBatchArgument(arg) {
		arg = `${arg}`;
		assertNoLineBreaks(arg);
		return escapePercent(quoteArgument(arg, "\"\""));
	}
	module.exports.command = escapeCommand;
	module.exports.argument = escapeArgument;
	module.exports.batchCommand = escapeBatchCommand;
	module.exports.batchArgument = escapeBatchArgument;
}));
// node_modules/shebang-regex/index.js
var require_shebang_regex = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = /^#!(.*)/;
}));
// node_modules/shebang-command/index.js
var require_shebang_command = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const shebangRegex = require_shebang_regex();
	module.exports = (string = "") => {
		const match = string.match(shebangRegex);
		if (!match) return null;
		const [path, argument] = match[0].replace(/#! ?/, "").split(" ");
		const binary = path.split("/").pop();
		if (binary === "env") return argument;
		return argument ? `${binary} ${argument}` : binary;
	};
}));
// node_modules/cross-spawn/lib/util/readShebang.js
var require_readShebang = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const fs = (/* @__PURE__ */ __require())("fs");
	const shebangCommand = require_shebang_command();
	function readShebang(command) {
		const size = 150;
		const buffer = Buffer.alloc(size);
		let fd;
		try {
			fd = fs.openSync(command, "r");
			fs.readSync(fd, buffer, 0, size, 0);
		} catch (e) {} finally {
			if (fd !== void 0) try {
				fs.closeSync(fd);
			} catch (e) {}
		}
		return shebangCommand(buffer.toString());
	}
	module.exports = readShebang;
}));
// node_modules/cross-spawn/lib/parse.js
var require_parse = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const path = (/* @__PURE__ */ __require())("path");
	const resolveCommand = require_resolveCommand();
	const escape = require_escape();
	const readShebang = require_readShebang();
	const isWin = process.platform === "win32";
	const isExecutableRegExp = /\.(?:com|exe)$/i;
	const isBatchFileRegExp = /\.(?:bat|cmd)$/i;
	const trailingDotsAndSpacesRegExp = /[.\s]+$/;
	function detectShebang(parsed) {
		parsed.file = resolveCommand(parsed);
		const shebang = parsed.file && readShebang(parsed.file);
		if (shebang) {
			parsed.args.unshift(parsed.file);
			parsed.command = shebang;
			return resolveCommand(parsed);
		}
		return parsed.file;
	}
	function isBatchFile(parsed, commandFile) {
		if (commandFile) return isBatchFileRegExp.test(commandFile.replace(trailingDotsAndSpacesRegExp, ""));
		const command = parsed.command.replace(trailingDotsAndSpacesRegExp, "");
		const file = command !== parsed.command ? resolveCommand(Object.assign({}, parsed, { command })) : null;
		return isBatchFileRegExp.test(file || command);
	}
	function parseNonShell(parsed) {
		if (!isWin) return parsed;
		parsed.command = parsed.command.replace(/"/g, "");
		const commandFile = detectShebang(parsed);
		const needsShell = !isExecutableRegExp.test(commandFile);
		if (parsed.options.forceShell || needsShell) {
			parsed.command = path.normalize(parsed.command);
			if (isBatchFile(parsed, commandFile)) {
				parsed.command = escape.batchCommand(commandFile ? path.normalize(commandFile) : parsed.command);
				parsed.args = parsed.args.map((arg) => escape.batchArgument(arg));
			} else {
				parsed.command = escape.command(parsed.command);
				parsed.args = parsed.args.map((arg) => escape.argument(arg));
			}
			parsed.args = [
				"/d",
				"/e:on",
				"/v:off",
				"/s",
				"/c",
				`"${[parsed.command].concat(parsed.args).join(" ")}"`
			];
			parsed.command = process.env.comspec || "cmd.exe";
			parsed.options.windowsVerbatimArguments = true;
		}
		return parsed;
	}
	function parse(command, args, options) {
		if (args && !Array.isArray(args)) {
			options = args;
			args = null;
		}
		args = args ? args.slice(0) : [];
		options = Object.assign({}, options);
		const parsed = {
			command,
			args,
			options,
			file: void 0,
			original: {
				command,
				args
			}
		};
		return options.shell ? parsed : parseNonShell(parsed);
	}
	module.exports = parse;
}));
// node_modules/cross-spawn/lib/enoent.js
var require_enoent = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const isWin = process.platform === "win32";
	function notFoundError(original, syscall) {
		return Object.assign(/* @__PURE__ */ new Error(`${syscall} ${original.command} ENOENT`), {
			code: "ENOENT",
			errno: "ENOENT",
			syscall: `${syscall} ${original.command}`,
			path: original.command,
			spawnargs: original.args
		});
	}
	function hookChildProcess(cp, parsed) {
		if (!isWin) return;
		const originalEmit = cp.emit;
		cp.emit = function(name, arg1) {
			if (name === "exit") {
				const err = verifyENOENT(arg1, parsed);
				if (err) return originalEmit.call(cp, "error", err);
			}
			return originalEmit.apply(cp, arguments);
		};
	}
	function verifyENOENT(status, parsed) {
		if (isWin && status === 1 && !parsed.file) return notFoundError(parsed.original, "spawn");
		return null;
	}
	function verifyENOENTSync(status, parsed) {
		if (isWin && status === 1 && !parsed.file) return notFoundError(parsed.original, "spawnSync");
		return null;
	}
	module.exports = {
		hookChildProcess,
		verifyENOENT,
		verifyENOENTSync,
		notFoundError
	};
}));
// src/review/failures.ts
var import_cross_spawn = /* @__PURE__ */ __toESM((/* @__PURE__ */ __commonJSMin(((exports, module) => {
	const cp = (/* @__PURE__ */ __require())("child_process");
	const parse = require_parse();
	const enoent = require_enoent();
	function spawn(command, args, options) {
		const parsed = parse(command, args, options);
		const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);
		enoent.hookChildProcess(spawned, parsed);
		return spawned;
	}
	function spawnSync(command, args, options) {
		const parsed = parse(command, args, options);
		const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);
		result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);
		return result;
	}
	module.exports = spawn;
	module.exports.spawn = spawn;
	module.exports.sync = spawnSync;
	module.exports._parse = parse;
	module.exports._enoent = enoent;
})))(), 1);
const SIGN_IN = {
	codex: "Set CODEX_API_KEY, or run codex login.",
	claude: "Set ANTHROPIC_API_KEY, since the preset uses no subscription login."
};
const NOT_SIGNED_IN = /\b401\b|unauthori[sz]ed|api[ _-]key|authenticat|\b(?:logged|signed) in\b|\blog ?in\b/i;
const envelope = object({
	is_error: literal(true),
	result: string().optional(),
	errors: array(string()).optional(),
	subtype: string().optional()
});
function errorInEnvelope(stdout) {
	try {
		const { result, errors, subtype } = envelope.parse(JSON.parse(stdout));
		return result || errors?.join(" ") || subtype || "an unnamed error";
	} catch {
		return;
	}
}
function blockedSandboxIn(log) {
	const line = /^bwrap: .*(?:not permitted|permission denied|no permissions)/im.exec(log)?.[0];
	return line && `could read no file, since its sandbox did not start (${line}). On Ubuntu 24.04 and later, allow bubblewrap in AppArmor, or use another reviewer.`;
}
function causeOf(command, { stdout, stderr }) {
	const lines = `${stdout.slice(-4e3)}\n${stderr}`.split("\n").flatMap((line) => line.trim() || []);
	const cause = errorInEnvelope(stdout) ?? lines.findLast((line) => !line.startsWith("at ") && (/error\b/i.test(line) || NOT_SIGNED_IN.test(line))) ?? lines.at(-1);
	if (!cause) return "";
	const cure = NOT_SIGNED_IN.test(cause) ? SIGN_IN[command] : void 0;
	return cure ? `: ${cause.replace(/\.$/, "")}. ${cure}` : `: ${cause}`;
}
// src/review/reviewers.ts
const remarkSchema = strictObject({
	severity: _enum(SEVERITIES),
	file: string(),
	quote: string(),
	message: string(),
	fix: string()
});
const ANSWER_SCHEMA = JSON.stringify({
	...toJSONSchema(strictObject({ findings: array(remarkSchema) })),
	$schema: void 0
});
const MOST_OUTPUT = 1e7;
async function askReviewer(reviewer, session) {
	if (reviewer === "codex") {
		const [schema, answer] = [path.join(session.aside, "schema.json"), path.join(session.aside, "answer.json")];
		(0, import__node_fs.writeFileSync)(schema, ANSWER_SCHEMA);
		const output = await run("codex", [
			"exec",
			"-s",
			"read-only",
			"--ephemeral",
			"--skip-git-repo-check",
			"-C",
			session.work,
			"--output-schema",
			schema,
			"-o",
			answer,
			"-"
		], session);
		const text = (0, import__node_fs.existsSync)(answer) ? (0, import__node_fs.readFileSync)(answer, "utf8") : "";
		return answerOf("codex", {
			...output,
			stdout: text
		});
	}
	if (reviewer === "claude") return answerOf("claude", await run("claude", [
		"--bare",
		"-p",
		"--tools",
		"Read",
		"--permission-mode",
		"dontAsk",
		"--strict-mcp-config",
		"--no-session-persistence",
		"--output-format",
		"json",
		"--json-schema",
		ANSWER_SCHEMA
	], session));
	const command = reviewer.replace(/(?<=^|\s)[\w.][\w./\\-]*[./\\][\w-]+(?=\s|$)/g, (word) => (0, import__node_fs.statSync)(word, { throwIfNoEntry: false })?.isFile() ? `"${path.resolve(word)}"` : word);
	return answerOf(command, await run(command, void 0, session));
}
function answerOf(command, output) {
	if (errorInEnvelope(output.stdout)) throw new Error(`failed${causeOf(command, output)}`);
	if (!output.stdout.trim()) throw new Error(output.blocked ?? `gave no answer${causeOf(command, output)}`);
	return {
		text: output.stdout,
		doubt: output.blocked
	};
}
function run(command, args, { work, aside, prompt, env, seconds }) {
	const ownGroup = process.platform !== "win32";
	const child = (0, import_cross_spawn.default)(command, args ?? [], {
		cwd: work,
		env,
		shell: !args,
		detached: ownGroup
	});
	const output = {
		stdout: "",
		stderr: ""
	};
	const end = () => {
		try {
			if (child.pid && ownGroup) process.kill(-child.pid, "SIGKILL");
			else if (child.pid && child.exitCode === null && child.signalCode === null) (0, import_cross_spawn.default)("taskkill", [
				"/pid",
				String(child.pid),
				"/t",
				"/f"
			]).on("error", () => child.kill());
		} catch {}
	};
	const interrupt = (signal) => {
		end();
		try {
			(0, import__node_fs.rmSync)(aside, {
				recursive: true,
				force: true
			});
		} finally {
			process.kill(process.pid, signal);
		}
	};
	process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
	let timer;
	return new Promise((resolve, reject) => {
		timer = setTimeout(() => reject(/* @__PURE__ */ new Error(`did not finish in ${seconds} seconds`)), seconds * 1e3);
		for (const name of ["stdout", "stderr"]) child[name]?.setEncoding("utf8").on("data", (text) => {
			output[name] += text;
			if (name === "stderr") {
				output.blocked ??= blockedSandboxIn(output.stderr);
				output.stderr = output.stderr.slice(-4e3);
			}
			if (output[name].length > MOST_OUTPUT) reject(/* @__PURE__ */ new Error("printed more than 10 MB"));
		});
		child.stdin?.on("error", () => void 0).end(prompt);
		child.on("error", (error) => reject(/* @__PURE__ */ new Error(codeOf(error) === "ENOENT" ? `${command} is not installed` : `could not be started: ${messageOf(error)}`)));
		child.on("exit", end);
		child.on("close", (code, signal) => {
			const ending = signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
			if (code === 0) resolve(output);
			else reject(new Error(ending + causeOf(command, output)));
		});
	}).finally(() => {
		clearTimeout(timer);
		process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
		end();
		for (const stream of [child.stdout, child.stderr]) stream?.destroy();
	});
}
// src/review/second-pass.ts
const PLATFORM_VARIABLE = /^(?:GITHUB_|GH_|GIT_|INPUT_|ACTIONS_|RUNNER_|LLMO_)/i;
const LOGIN = /^(?:ANTHROPIC|OPENAI|CODEX)_API_KEY$/;
const MOST_REMARKS = 100;
const SHORTEST_QUOTE = 4;
const hashOf = (text) => (0, import__node_crypto.createHash)("sha256").update(text).digest("hex");
async function secondPass(site, repo, first, options) {
	const own = await repo?.read(PROMPT_FILE);
	const task = own || "# Second-pass review, version 1\n\nYou are reviewing a website as a careful first-time reader would. AI assistants quote this site from its pages, JSON-LD,\nllms.txt and Markdown copies, so those must agree with each other and with the source. Rules have already been run, and\ntheir findings are given to you. Look for what only a reader notices.\n\nRead both the source and the built output, and look for:\n\n1. One fact with two values: counts, prices, limits, versions, dates, names, addresses, hours. Include synonyms,\n   paraphrases and translations.\n2. Lists of products, services or plans that differ from place to place.\n3. What the source writes and the output lacks, and what the output repeats on pages where it is not true.\n4. Translations that have fallen behind, and text that was true once.\n\nGive each finding a priority:\n\n- P0: certain, and a reader would be misled or harmed.\n- P1: very likely a real fault.\n- P2: advice.\n\nReport only what you can quote. Other plans, other people's numbers, dated posts and examples are not contradictions.\nA false alarm costs more than a miss, and no findings is a good answer.\n";
	const hide = (text) => options.secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
	const record = {
		prompt: own ? PROMPT_FILE : "built-in",
		promptHash: hashOf(task),
		answerFile: null,
		merged: 0,
		dropped: 0
	};
	const folder = (0, import__node_fs.mkdtempSync)(path.join(tmpdir(), "llmo-review-"));
	try {
		const materials = await materialsOf(site, options.withSource ? repo : void 0);
		const work = path.join(folder, "work");
		writeFolder(work, [
			...[...materials].map(([name, { text }]) => [name, text]),
			["files.txt", [...materials.keys()].join("\n")],
			["first-pass.json", JSON.stringify(first, null, 1)]
		].map(([name = "", text = ""]) => [name, hide(text)]));
		const env = Object.entries(options.env).filter(([name, value = ""]) => !PLATFORM_VARIABLE.test(name) && (LOGIN.test(name) || hide(value) === value));
		const prompt = hide(promptOf(task, options.env.GITHUB_EVENT_NAME === "schedule", first.findings.slice(0, MOST_REMARKS).map(({ severity, message }) => `${severity} ${clip(message, 300)}`)));
		const { text: answer, doubt } = await askReviewer(options.reviewer, {
			work,
			aside: folder,
			prompt,
			env: {
				...Object.fromEntries(env),
				PWD: work,
				OLDPWD: work
			},
			seconds: options.seconds
		});
		record.answerFile = save(options.answers, `${record.promptHash.slice(0, 8)}-${hashOf(answer).slice(0, 8)}.txt`, hide(answer));
		const remarks = remarksIn(answer, doubt);
		const placed = remarks.slice(0, MOST_REMARKS).flatMap((remark) => findingOf(remark, site, materials) ?? []);
		if (doubt && placed.length === 0) throw new Error(doubt);
		const known = first.findings.flatMap(({ evidence }) => evidence);
		const fresh = uniqueBy(placed, ({ fingerprint }) => fingerprint).filter(({ evidence }) => !evidence.some((place) => known.some((other) => repeats(place, other))));
		return {
			findings: sortBy(fresh, ({ severity }) => severity),
			record: {
				...record,
				dropped: remarks.length - placed.length,
				merged: placed.length - fresh.length
			},
			unchecked: []
		};
	} catch (error) {
		return {
			findings: [],
			record: {
				...record,
				failed: true
			},
			unchecked: [{
				url: site.url,
				reason: `had no second pass: the reviewer ${clip(hide(messageOf(error)), 500)}`
			}]
		};
	} finally {
		await rm(folder, {
			recursive: true,
			force: true,
			maxRetries: 3
		}).catch(() => void 0);
	}
}
function save(folder, name, answer) {
	try {
		(0, import__node_fs.mkdirSync)(folder, { recursive: true });
		(0, import__node_fs.writeFileSync)(path.join(folder, name), answer);
		return path.join(folder, name);
	} catch {
		return null;
	}
}
function remarksIn(answer, doubt) {
	const list = object({ findings: array(unknown()) });
	const shape = union([list, object({ structured_output: list }).transform(({ structured_output }) => structured_output)]);
	for (const text of [
		answer,
		/```(?:json)?\n([^]*)```/.exec(answer)?.[1],
		answer.slice(answer.search(/\{\s*"findings"/), answer.lastIndexOf("}") + 1)
	]) try {
		return shape.parse(JSON.parse(text ?? "")).findings;
	} catch {}
	throw new Error(doubt ?? `did not answer with the JSON that it was asked for, but "${clip(answer, 80)}"`);
}
function findingOf(raw, site, materials) {
	const remark = object(remarkSchema.shape).partial({ fix: true }).safeParse(raw).data;
	const quote = squash(remark?.quote ?? "");
	if (!remark || quote.length < SHORTEST_QUOTE || quote.length > 2e3) return void 0;
	const file = remark.file.replace(/^\.\//, "");
	const served = [file, `./${file.replace(/^\//, "")}`].map((href) => site.lookup(href)).flatMap((result) => result.state === "found" ? result.doc : []);
	const names = [
		file,
		`site/${file.replace(/^\//, "")}`,
		`source/${file}`,
		...[...materials].flatMap(([name, { doc }]) => doc && served.includes(doc) ? name : [])
	];
	for (const name of names) {
		const material = materials.get(name);
		const line = material && lineOf(quote, material);
		if (!line) continue;
		const spot = {
			line,
			quote: clip(quote, 300)
		};
		const place = material.doc ? at(material.doc, spot) : {
			...inRepo({
				path: name.slice(7),
				...spot
			}, ""),
			value: void 0
		};
		const fingerprint = hashOf(`${SECOND_PASS}\n${name}\n${quote}`).slice(0, 12);
		return {
			rule: SECOND_PASS,
			severity: remark.severity,
			status: "new",
			fingerprint,
			message: clip(remark.message, 500),
			fix: clip(remark.fix ?? "", 500),
			evidence: [place]
		};
	}
}
function lineOf(quote, { text, doc }) {
	const pattern = new RegExp(phrasePattern(quote, "\\d"), "u");
	const offset = text.search(pattern);
	if (offset !== -1) return indexLines(text)(offset);
	const passage = doc?.kind === "page" ? doc.html.passages.find((own) => pattern.test(own.text)) : void 0;
	return passage && lineAt(passage, passage.text.search(pattern));
}
function repeats(place, other) {
	const isSameLine = place.url === other.url && place.line === other.line || place.source !== void 0 && place.source.path === other.source?.path && place.source.line === other.source.line;
	const known = other.quote.replaceAll("…", "");
	return isSameLine && known !== "" && (known.includes(place.quote) || place.quote.includes(known) || other.value !== void 0 && place.quote.includes(other.value));
}
export { secondPass };
