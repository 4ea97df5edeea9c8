import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { c as uniqueBy, o as sortBy } from "./collections.js";
import { a as messageOf, i as codeOf } from "./errors.js";
import { C as indexLines, D as lineAt, H as SECOND_PASS, I as extensionOf, K as inRepo, P as decodePath, U as SEVERITIES, W as at, f as union, g as toJSONSchema, l as strictObject, n as array, o as object, p as unknown, t as _enum, u as string, v as escapeRegExp } from "./schemas.js";
import { a as squash, t as clip } from "./wording.js";
import { n as promptOf, t as PROMPT_FILE } from "./prompt.js";
import { spawn } from "node:child_process";
// src/review/materials.ts
const NOT_FOR_AGENTS = /(?:^|\/)(?:\.(?!well-known\/|vitepress\/)|(?:agents?|claude|gemini|codex)(?:\.\w+)?\.md$|opencode\.jsonc?$|node_modules\/)|\.(?:pem|key|p12|lock)$|-lock\.\w+$/i;
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|woff2?|ttf|otf|mp[34]|webm|pdf|zip|gz|wasm)$/i;
const LARGEST_FILE = 1e6;
const MOST_SOURCE = 1e8;
function servedName(site, { url, file, kind }) {
	const name = file ?? decodePath(url.slice(url.startsWith(site.url) ? site.url.length : site.addresses.site.origin.length + 1)).replace(/\?.*/, "");
	return kind !== "page" || extensionOf(`//${name}`).startsWith("htm") ? name : name.replace(/(?<=^|\/)$/, "index").concat(".html");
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
		mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
		writeFileSync(path.join(folder, name), text);
	} catch {}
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
		writeFileSync(schema, ANSWER_SCHEMA);
		await run("codex", [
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
		return existsSync(answer) ? readFileSync(answer, "utf8") : "";
	}
	if (reviewer === "claude") return run("claude", [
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
	], session);
	return run(reviewer.replace(/(?<=^|\s)[\w.][\w./-]*[./][\w-]+(?=\s|$)/g, (word) => statSync(word, { throwIfNoEntry: false })?.isFile() ? `"${path.resolve(word)}"` : word), void 0, session);
}
function run(command, args, { work, prompt, env, seconds }) {
	const ownGroup = process.platform !== "win32";
	const child = spawn(command, args ?? [], {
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
			else if (child.pid) spawn("taskkill", [
				"/pid",
				String(child.pid),
				"/t",
				"/f"
			]).on("error", () => child.kill());
		} catch {}
	};
	const interrupt = (signal) => {
		end();
		process.kill(process.pid, signal);
	};
	process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
	let timer;
	return new Promise((resolve, reject) => {
		timer = setTimeout(() => reject(/* @__PURE__ */ new Error(`did not finish in ${seconds} seconds`)), seconds * 1e3);
		for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => {
			output[name] = name === "stderr" ? (output[name] + text).slice(-2e3) : output[name] + text;
			if (output[name].length > MOST_OUTPUT) reject(/* @__PURE__ */ new Error("printed more than 10 MB"));
		});
		child.stdin.on("error", () => void 0).end(prompt);
		child.on("error", (error) => reject(/* @__PURE__ */ new Error(codeOf(error) === "ENOENT" ? `${command} is not installed` : `could not be started: ${messageOf(error)}`)));
		child.on("exit", end);
		child.on("close", (code) => code === 0 ? resolve(output.stdout) : reject(/* @__PURE__ */ new Error(`failed with exit code ${code}: ${clip(output.stderr.trim().split("\n").at(-1) ?? "")}`)));
	}).finally(() => {
		clearTimeout(timer);
		process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
		end();
		for (const stream of [child.stdout, child.stderr]) stream.destroy();
	});
}
// src/review/second-pass.ts
const PLATFORM_VARIABLE = /^(?:GITHUB_|GH_|GIT_|INPUT_|ACTIONS_|RUNNER_|LLMO_)/i;
const MOST_REMARKS = 100;
const SHORTEST_QUOTE = 4;
const hashOf = (text) => createHash("sha256").update(text).digest("hex");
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
	const folder = mkdtempSync(path.join(tmpdir(), "llmo-review-"));
	try {
		const materials = await materialsOf(site, options.withSource ? repo : void 0);
		const work = path.join(folder, "work");
		writeFolder(work, [
			...[...materials].map(([name, { text }]) => [name, text]),
			["files.txt", [...materials.keys()].join("\n")],
			["first-pass.json", JSON.stringify(first, null, 1)]
		].map(([name = "", text = ""]) => [name, hide(text)]));
		const env = Object.entries(options.env).filter(([name, value = ""]) => !PLATFORM_VARIABLE.test(name) && hide(value) === value);
		const prompt = hide(promptOf(task, options.scheduled, first.findings.slice(0, MOST_REMARKS).map(({ severity, message }) => `${severity} ${clip(message, 300)}`)));
		const answer = await askReviewer(options.reviewer, {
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
		const remarks = remarksIn(answer);
		const placed = remarks.slice(0, MOST_REMARKS).flatMap((remark) => findingOf(remark, site, materials) ?? []);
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
			record,
			unchecked: [{
				url: site.url,
				reason: `had no second pass: the reviewer ${hide(messageOf(error))}`
			}]
		};
	} finally {
		rmSync(folder, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	}
}
function save(folder, name, answer) {
	try {
		mkdirSync(folder, { recursive: true });
		writeFileSync(path.join(folder, name), answer);
		return path.join(folder, name);
	} catch {
		return null;
	}
}
function remarksIn(answer) {
	const list = object({ findings: array(unknown()) });
	const shape = union([list, object({ structured_output: list }).transform(({ structured_output }) => structured_output)]);
	for (const text of [
		answer,
		/```(?:json)?\n([^]*)```/.exec(answer)?.[1],
		answer.slice(answer.search(/\{\s*"findings"/), answer.lastIndexOf("}") + 1)
	]) try {
		return shape.parse(JSON.parse(text ?? "")).findings;
	} catch {}
	throw new Error(`did not answer with the JSON that it was asked for, but "${clip(answer, 80)}"`);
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
	const pattern = new RegExp(`${/^\d/.test(quote) ? "(?<!\\d)" : ""}${escapeRegExp(quote).replaceAll(" ", "\\s+")}${/\d$/.test(quote) ? "(?!\\d)" : ""}`);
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
