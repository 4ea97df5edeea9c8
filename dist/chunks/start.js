import { once } from "node:events";
import { t as require__node_fs } from "./_node_fs.js";
import { ProbotOctokit, createProbot } from "probot";
import { a as codeOf, i as UserError, o as messageOf, r as UnreachableError } from "./errors.js";
import { Worker } from "node:worker_threads";
import { n as nextRun, r as secondsOf } from "./monitor-settings.js";
import { _ as retryAfterOf, a as AUDIT_BOX, d as unlessMissing, f as NO_BLIND_RETRY, i as loadState, l as keyIn, n as refreshDashboard, o as isTickedDashboard, p as writeOnce, r as tellProblem, s as timeText, t as monitorSite, u as remoteRepo, v as statusOf } from "./monitor.js";
import { n as count, r as listOf, t as clip } from "./wording.js";
import { T as tally, i as escapeProse } from "./ignore-entry.js";
import { setTimeout } from "node:timers/promises";
import { C as require__node_crypto } from "./position.js";
import { PgBoss, fromPglite } from "pg-boss";
import path from "node:path";
import { connect, createServer, isIP } from "node:net";
import { tmpdir } from "node:os";
import { c as sortBy } from "./collections.js";
import { t as require__node_util } from "./_node_util.js";
import { i as filesNamedBy, n as NO_CONFIG, s as readRepoConfig, t as CONFIG_FILES } from "./config2.js";
import { createServer as createServer$1 } from "node:http";
import { t as require_dist } from "./dist4.js";
import { t as isPublicAddress } from "./public-only.js";
import { n as judgeSettingsOf } from "./judge-settings.js";
import { c as wholeNumber, t as DEFAULTS } from "./options.js";
// src/app/auditor.ts
var import__node_fs = require__node_fs();
const ERRORS = {
	unreachable: UnreachableError,
	user: UserError,
	fault: Error
};
const CONNECTIONS = 6;
var Auditor = class {
	#script;
	#budget;
	#idle = [];
	constructor(script, budget) {
		this.#script = script;
		this.#budget = budget;
	}
	async audit(order) {
		const { seconds, megabytes, publicOnly, judge } = this.#budget;
		const worker = this.#idle.pop() ?? this.#spawn();
		worker.postMessage({
			...order,
			publicOnly,
			judge,
			concurrency: CONNECTIONS
		});
		let answer;
		try {
			[answer] = await once(worker, "message", { signal: AbortSignal.timeout(seconds * 1e3) });
		} catch (error) {
			await worker.terminate();
			const budget = {
				ABORT_ERR: `${seconds} seconds`,
				ERR_WORKER_OUT_OF_MEMORY: `${megabytes} MB`
			}[codeOf(error) ?? ""];
			throw budget ? new UserError(`The audit of ${order.target} went over its budget of ${budget}. Leave the largest parts out with exclude.`) : error;
		}
		this.#idle.push(worker);
		if ("error" in answer) throw new ERRORS[answer.kind](answer.error);
		return answer;
	}
	#spawn() {
		const worker = new Worker(this.#script, {
			resourceLimits: { maxOldGenerationSizeMb: this.#budget.megabytes },
			env: {
				...process.env,
				PRIVATE_KEY: "",
				WEBHOOK_SECRET: "",
				DATABASE_URL: ""
			}
		});
		worker.unref();
		return worker.on("error", () => this.#idle.includes(worker) && this.#idle.splice(this.#idle.indexOf(worker), 1));
	}
};
// src/app/schedule.ts
const MINUTE = 6e4;
const GRACE = 5 * MINUTE;
function spacedRun(schedule, seed, due, now, leastMinutes) {
	const ran = now.getTime() - due.getTime() > GRACE ? now : due;
	return nextRun(schedule, seed, new Date(Math.max(now.getTime(), ran.getTime() + leastMinutes * MINUTE - 1e3)));
}
function outlookOf(row, schedule, now, leastMinutes) {
	const due = row.schedule === schedule && row.nextRunAt || nextRun(schedule, row.id, now);
	const next = due > now ? due : spacedRun(schedule, row.id, due, now, leastMinutes);
	const spacing = spacedRun(schedule, row.id, next, next, leastMinutes) > nextRun(schedule, row.id, next) ? `, with runs kept ${count(leastMinutes, "minute")} apart` : "";
	return {
		next: `${timeText(next.toISOString())} (\`${schedule}\`${spacing}), or after the next release or production deployment`,
		request: AUDIT_BOX
	};
}
// src/app/commands.ts
const ANSWERS = {
	usage: "llmo knows one command. Write `/llmo audit` on a line of its own to audit the production site now. Everything else is set in `.github/llmo.yml`.",
	noSite: "There is no site to audit. Put `site-url: https://example.com` in `.github/llmo.yml` on the default branch, and that push starts the first audit.",
	fault: "The audit met an error that is not this repository's. It will be tried again, and this comment updated."
};
function commandIn(body) {
	const commands = [];
	let isCode = false;
	for (const line of body.split("\n").map((text) => text.trim().toLowerCase())) if (/^(?:```|~~~)[^`]*$/.test(line.replace(/^`{4,}/, "```"))) isCode = !isCode;
	else if (!isCode && /^\/llmo(?:\s|$)/.test(line)) commands.push(clip(line.slice(5), 40));
	return commands.includes("audit") ? "audit" : commands[0];
}
async function mayCommand({ github, repo }, username) {
	const access = await unlessMissing(github.rest.repos.getCollaboratorPermissionLevel({
		...repo,
		username
	}));
	return /^(?:admin|maintain|write)$/.test(access?.data.permission ?? "");
}
function answerTo(result) {
	if ("problem" in result) return `The site could not be audited. ${escapeProse(clip(result.problem.message, 2e3))}`;
	const { report, open } = result;
	const { P0, P1, P2 } = tally(report.findings);
	const issues = open.map((number) => `#${number}`);
	return [
		`Audited ${count(report.pages, "page")}${report.complete ? "" : " (incomplete)"} of ${escapeProse(clip(report.siteUrl, 200))}:`,
		`${P0} P0, ${P1} P1 and ${P2} P2 findings, and a score of ${report.score.total}/100.`,
		issues.length > 0 ? `See ${listOf(issues, 10)}.` : "No issue is open."
	].join(" ");
}
async function answer({ github, repo }, issue, commentId, text) {
	const { issues } = github.rest;
	const marker = `<!-- llmo:answer:v1 ${commentId} -->`;
	const body = `${marker}\n${text}`;
	const thread = {
		...repo,
		issue_number: issue
	};
	const find = async () => (await github.paginate(issues.listComments, {
		...thread,
		per_page: 100
	})).find((comment) => comment.user?.type === "Bot" && comment.body?.startsWith(marker));
	try {
		const earlier = await find();
		if (!earlier) await writeOnce(() => issues.createComment({
			...thread,
			body,
			request: NO_BLIND_RETRY
		}), find);
		else if (earlier.body !== body) await issues.updateComment({
			...repo,
			comment_id: Number(earlier.id),
			body
		});
		return true;
	} catch (error) {
		if (retryAfterOf(error) || ![
			403,
			404,
			410
		].includes(statusOf(error) ?? 0)) throw error;
		return false;
	}
}
// src/app/held.ts
const MOST_HELD = 1e3;
const PAUSE = 2e3;
var HeldWrites = class {
	#writes = [];
	hold(write) {
		if (this.#writes.length < MOST_HELD && this.#writes.push(write) === 1) this.#drain();
	}
	async #drain() {
		for (let write = this.#writes[0]; write; write = this.#writes[0]) {
			try {
				await write();
			} catch {
				this.#writes.push(write);
				await setTimeout(PAUSE, void 0, { ref: false });
			}
			this.#writes.shift();
		}
	}
};
// src/app/queue.ts
var import__node_crypto = require__node_crypto();
function causeOfRelease({ id, tag_name }) {
	return `delivery ${id} ${tag_name}`;
}
const REPOS = "repo";
const CLOCK = "clock";
const DURABLE = {
	heartbeatSeconds: 10,
	retryLimit: 14,
	retryDelay: 2,
	retryBackoff: true,
	retryDelayMax: 3600,
	expireInSeconds: 14400
};
var Queue = class {
	#boss;
	#database;
	constructor(database, onError) {
		this.#database = database;
		this.#boss = new PgBoss({
			...database.boss,
			superviseIntervalSeconds: 3,
			monitorIntervalSeconds: 3
		});
		this.#boss.on("error", onError);
	}
	async start() {
		await this.#boss.start();
		await this.#boss.createQueue(REPOS, DURABLE);
		await this.#boss.createQueue(CLOCK, DURABLE);
		await this.#boss.schedule(CLOCK, "* * * * *", { chore: "due" }, {
			key: "due",
			retryLimit: 0
		});
		await this.#boss.schedule(CLOCK, "17 3 * * *", { chore: "installations" }, { key: "installations" });
	}
	async add(cause, job, delaySeconds = 0) {
		const id = (0, import__node_crypto.createHash)("sha256").update(`${job.repoId} ${cause}`).digest("hex").slice(0, 32).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
		await this.#boss.send(REPOS, job, {
			id,
			startAfter: Math.ceil(delaySeconds),
			priority: cause.startsWith("schedule") || job.kind === "recover" ? 0 : 1
		});
	}
	async work(workers, onJob, onClock) {
		await this.#boss.work(REPOS, {
			pollingIntervalSeconds: .5,
			burstWhenReadyExceeds: 1,
			localConcurrency: workers
		}, async ([job]) => job && onJob(job.data, job.id));
		await this.#boss.work(CLOCK, async ([job]) => job && onClock(job.data.chore));
	}
	async backlog() {
		const ready = "state < 'active' AND start_after <= now()";
		return (await this.#database.query(`SELECT count(*) FILTER (WHERE ${ready})::int AS ready,
         count(*) FILTER (WHERE state < 'active' AND start_after > now())::int AS deferred,
         count(*) FILTER (WHERE state = 'active')::int AS running,
         coalesce(extract(epoch FROM now() - min(start_after) FILTER (WHERE ${ready})), 0)::float8 AS seconds
       FROM pgboss.job WHERE name = $1 AND state <= 'active'`, [REPOS]))[0];
	}
	stop() {
		return this.#boss.stop({
			graceful: true,
			timeout: 8e3
		});
	}
};
// src/app/webhooks.ts
const CONFIG = /^\.github\/llmo\.ya?ml$/;
const MOST_COMMITS_LISTED = 20;
const MOST_CHOSEN = 5;
function areChosen(selection, repositories) {
	return selection === "selected" && repositories.length <= MOST_CHOSEN;
}
function bearingOf(files, isListed) {
	if (!files.some((file) => CONFIG.test(file))) return isListed ? void 0 : "among";
	return isListed && files.every((file) => CONFIG.test(file)) ? "alone" : "among";
}
function listenToWebhooks({ probot, repos, queue }) {
	const held = new HeldWrites();
	async function store(cause, installation, repositories, task, alsoWrite) {
		if (!installation) return;
		const write = async () => {
			await repos.add(installation.id, repositories);
			await alsoWrite?.();
			await Promise.all(repositories.map(({ id }) => queue.add(cause, {
				...task,
				repoId: id
			})));
		};
		await write().catch((error) => {
			held.hold(write);
			const names = listOf(repositories.map(({ full_name }) => full_name));
			throw new Error(`A webhook for ${names} is held until the database takes it: ${messageOf(error)}`);
		});
	}
	const delivery = (id) => `delivery ${id}`;
	const SYNC = { kind: "sync" };
	probot.on("installation.created", ({ id, payload: { installation, repositories = [] } }) => store(delivery(id), installation, repositories, {
		...SYNC,
		welcome: areChosen(installation.repository_selection, repositories)
	}));
	probot.on("installation.unsuspend", async ({ id, payload: { installation } }) => store(delivery(id), installation, await repos.of(installation.id), SYNC));
	probot.on("installation_repositories.added", ({ id, payload }) => store(delivery(id), payload.installation, payload.repositories_added, {
		...SYNC,
		welcome: areChosen(payload.repository_selection, payload.repositories_added)
	}));
	probot.on([
		"repository.unarchived",
		"repository.renamed",
		"repository.transferred"
	], ({ id, payload }) => store(delivery(id), payload.installation, [payload.repository], SYNC));
	probot.on("installation.deleted", ({ payload }) => repos.remove("installation_id", payload.installation.id));
	probot.on("installation.suspend", ({ payload }) => repos.pause("installation_id", payload.installation.id));
	probot.on("installation_repositories.removed", async ({ payload }) => {
		for (const { id } of payload.repositories_removed) if (id) await repos.remove("id", id);
	});
	probot.on("repository.deleted", ({ payload }) => repos.remove("id", payload.repository.id));
	probot.on("repository.archived", ({ payload }) => repos.pause("id", payload.repository.id));
	probot.on("push", async ({ id, payload: { ref, commits, forced, repository, installation } }) => {
		const push = bearingOf(commits.flatMap(({ added = [], modified = [], removed = [] }) => [
			...added,
			...modified,
			...removed
		]), !forced && commits.length > 0 && commits.length < MOST_COMMITS_LISTED);
		if (ref === `refs/heads/${repository.default_branch}` && push) await store(delivery(id), installation, [repository], {
			...SYNC,
			push
		});
	});
	probot.on(["release.published", "release.released"], async ({ payload: { release, repository, installation } }) => {
		if (!release.prerelease) await store(causeOfRelease(release), installation, [repository], {
			kind: "release",
			tag: release.tag_name
		});
	});
	probot.on("deployment_status", async ({ id, payload: { deployment, deployment_status: status, repository, installation } }) => {
		const isProduction = deployment.production_environment || /^(?:prod(?:uction)?\b|github-pages$)/i.test(deployment.environment);
		if (status.state === "success" && isProduction) await store(delivery(id), installation, [repository], {
			kind: "deployment",
			deploymentId: deployment.id
		}, () => repos.deployed(repository.id, deployment.id, deployment.sha));
	});
	probot.on("issue_comment.created", async ({ id, payload: { comment, issue, repository, installation } }) => {
		const command = commandIn(comment.body);
		if (command === void 0 || !comment.user || comment.user.type === "Bot") return;
		await store(delivery(id), installation, [repository], {
			kind: "comment",
			login: comment.user.login,
			commentId: comment.id,
			issue: issue?.number,
			command
		});
	});
	probot.on("issues.edited", async ({ id, payload: { issue, changes, sender, repository, installation } }) => {
		if (isTickedDashboard(issue.body) && changes.body && !isTickedDashboard(changes.body.from) && sender.type !== "Bot") await store(delivery(id), installation, [repository], {
			kind: "tick",
			login: sender.login
		});
	});
	probot.on(["issues.closed", "issues.reopened"], async ({ id, payload }) => {
		const { action, issue, sender, repository, installation } = payload;
		const key = keyIn(issue.body);
		if (key && !(key === "dashboard" && action === "closed") && issue.user?.type === "Bot" && sender.type !== "Bot") await store(delivery(id), installation, [repository], { kind: "dashboard" });
	});
}
// src/app/clock.ts
async function queueDue({ repos, queue, settings }) {
	const now = /* @__PURE__ */ new Date();
	for (const row of await repos.due(now)) {
		await queue.add(`schedule ${row.nextRunAt?.toISOString()}`, {
			repoId: row.id,
			kind: "audit",
			trigger: { kind: "review" }
		});
		if (row.schedule) await repos.advance(row, spacedRun(row.schedule, row.id, row.nextRunAt ?? now, now, settings.leastIntervalMinutes));
	}
}
async function findInstallations({ probot, repos, queue }) {
	const app = await probot.auth();
	const listed = /* @__PURE__ */ new Set();
	for (const { id, suspended_at, repository_selection } of await app.paginate(app.rest.apps.listInstallations, { per_page: 100 })) {
		if (suspended_at) continue;
		try {
			const github = await probot.auth(id);
			const found = await github.paginate(github.rest.apps.listReposAccessibleToInstallation, { per_page: 100 });
			for (const repo of found) {
				const repoId = Number(repo.id);
				listed.add(repoId);
				if (repo.archived) continue;
				const row = await repos.get(repoId);
				await repos.add(id, [repo]);
				const welcome = !row && areChosen(repository_selection, found);
				await queue.add(`found ${Date.now()}`, row?.schedule ? {
					repoId,
					kind: "recover"
				} : {
					repoId,
					kind: "sync",
					welcome
				});
			}
		} catch (error) {
			probot.log.warn({
				installation: id,
				error: messageOf(error)
			}, "An installation's repositories could not be listed");
		}
	}
	for (const { id } of await repos.paused()) if (!listed.has(id)) await queue.add(`unlisted ${Date.now()}`, {
		repoId: id,
		kind: "sync"
	});
}
// src/app/folder-lock.ts
const LONGEST_SOCKET_PATH = 100;
async function lockFolder(folder) {
	const name = `llmo-${(0, import__node_crypto.createHash)("sha256").update(path.resolve(folder)).digest("hex").slice(0, 16)}`;
	const inside = path.resolve(folder, "lock");
	const address = process.platform === "win32" ? `\\\\.\\pipe\\${name}` : Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH ? inside : path.join(tmpdir(), name);
	const server = createServer((socket) => socket.destroy()).unref();
	try {
		await once(server.listen(address), "listening");
	} catch (error) {
		if (codeOf(error) !== "EADDRINUSE") throw error;
		const probe = connect(address);
		const isHeld = await once(probe, "connect").then(() => true, () => false);
		probe.destroy();
		if (isHeld) throw new UserError(`Another llmo app is using ${folder}. Stop it, or set DATABASE_URL to run several.`);
		(0, import__node_fs.rmSync)(address, { force: true });
		await once(server.listen(address), "listening");
	}
	return () => server.close();
}
// src/app/database.ts
function openDatabase({ databaseUrl, dataDir, workers }, onError) {
	return databaseUrl ? openServer(databaseUrl, workers, onError) : openEmbedded(dataDir);
}
async function openServer(connectionString, workers, onError) {
	const { Pool } = await import("pg");
	const pool = new Pool({
		connectionString,
		max: workers * 4 + 2,
		connectionTimeoutMillis: 1e4
	}).on("error", onError);
	await pool.query("SELECT 1").catch((error) => {
		throw new UserError(`The database in DATABASE_URL could not be reached: ${messageOf(error) || "no answer"}. Check the address and the password.`);
	});
	return {
		query: async (text, values) => (await pool.query(text, values)).rows,
		async exclusively(lock, work) {
			const client = (await pool.connect()).on("error", onError);
			let isSound = false;
			try {
				const isMine = (await client.query("SELECT pg_try_advisory_lock($1) AS mine", [lock])).rows[0].mine;
				if (isMine) await work();
				if (isMine) await client.query("SELECT pg_advisory_unlock($1)", [lock]);
				isSound = true;
				return isMine;
			} finally {
				client.off("error", onError).release(!isSound);
			}
		},
		boss: {
			connectionString,
			max: 4
		},
		close: () => pool.end()
	};
}
async function openEmbedded(folder) {
	const { PGlite } = await import("@electric-sql/pglite");
	(0, import__node_fs.mkdirSync)(folder, { recursive: true });
	const unlock = await lockFolder(folder);
	const data = path.resolve(folder, "postgres");
	if (!(0, import__node_fs.existsSync)(data)) {
		(0, import__node_fs.rmSync)(`${data}.new`, {
			recursive: true,
			force: true
		});
		await (await PGlite.create(`${data}.new`)).close();
		(0, import__node_fs.renameSync)(`${data}.new`, data);
	}
	const pglite = await PGlite.create(data);
	const db = fromPglite(pglite);
	const held = /* @__PURE__ */ new Set();
	return {
		query: async (text, values) => (await db.executeSql(text, values)).rows,
		async exclusively(lock, work) {
			if (held.has(lock)) return false;
			held.add(lock);
			await work().finally(() => held.delete(lock));
			return true;
		},
		boss: {
			db,
			backend: "pglite"
		},
		close: () => pglite.close().finally(unlock)
	};
}
// src/app/releases.ts
async function unauditedRelease(repos, { row, watch }) {
	const published = ((await unlessMissing(watch.github.rest.repos.listReleases({
		...watch.repo,
		per_page: 30
	})))?.data ?? []).flatMap(({ id, tag_name, draft, prerelease, published_at }) => draft || prerelease || !published_at ? [] : {
		id,
		tag_name,
		publishedAt: Date.parse(published_at)
	});
	const latest = sortBy(published, ({ publishedAt }) => publishedAt, ({ id }) => Number(id)).at(-1);
	if (!latest || await repos.hasSnapshot(row.id, latest.tag_name)) return void 0;
	const since = row.watchedSince?.getTime() ?? Date.parse((await loadState(watch.store))?.last?.day ?? "");
	return latest.publishedAt + 1e3 > since ? latest : void 0;
}
// src/app/source.ts
var import__node_util = require__node_util();
const MOST_NAMED_FILES = 30;
async function auditWithSource(production, audit) {
	const { github, repo, branch, release, deployed } = production;
	const open = async (ref) => {
		const remote = remoteRepo(github, repo, ref);
		const source = await sourceIn(remote, production);
		const run = async () => {
			const commit = await commitAt(ref, production);
			return {
				...await audit(source),
				source: {
					commit,
					repo: remote
				}
			};
		};
		return {
			texts: source.texts,
			run
		};
	};
	const source = await open(release ?? deployed ?? branch);
	const first = await source.run();
	const tag = !release && !deployed && source.texts.size > 0 && contradictsSource(first) ? await remoteRepo(github, repo, branch).latestTag() : void 0;
	const released = tag ? await open(tag) : void 0;
	if (!released || (0, import__node_util.isDeepStrictEqual)(released.texts, source.texts)) return first;
	const second = await released.run().catch((error) => error instanceof UserError ? first : Promise.reject(error));
	return contradictsSource(second) ? first : second;
}
async function commitAt(ref, { github, repo }) {
	if (/^[\da-f]{40}$/.test(ref)) return ref;
	return (await unlessMissing(github.rest.repos.getCommit({
		...repo,
		ref,
		per_page: 1
	})).catch((error) => statusOf(error) === 422 ? void 0 : Promise.reject(error)))?.data.sha ?? ref;
}
async function sourceIn(remote, { config, release }) {
	const named = filesNamedBy(config);
	if (named.length > MOST_NAMED_FILES) throw new UserError(`The config reads facts from more than ${MOST_NAMED_FILES} files. Keep them in fewer.`);
	const texts = /* @__PURE__ */ new Map();
	for (const path of named) {
		const text = await remote.read(path);
		if (text !== void 0) texts.set(path, text);
	}
	const tag = config.version?.tag ? release ?? await remote.latestTag() : void 0;
	return {
		files: await remote.files(),
		texts,
		tag
	};
}
function contradictsSource({ report }) {
	return report.findings.some(({ evidence }) => evidence.some(({ url }) => url.startsWith("repo:")));
}
// src/app/subject.ts
const PATIENCE = 3;
async function openRepo(services, row, log) {
	const { repos, settings } = services;
	const now = /* @__PURE__ */ new Date();
	const github = await clientFor(services, row, log);
	const [owner = "", name = ""] = row.fullName.split("/");
	const repo = {
		owner,
		repo: name
	};
	const found = await unlessMissing(github.rest.repos.get(repo)).catch((error) => statusOf(error) === 403 && /suspended/i.test(messageOf(error)) ? "suspended" : Promise.reject(error));
	if (!found || found === "suspended" || found.data.archived) {
		await (found ? repos.pause("id", row.id) : repos.remove("id", row.id));
		log.info(found ? "Paused, since it is archived or the app is suspended" : "Removed, since GitHub no longer has it");
		return;
	}
	const branch = found.data.default_branch;
	const remote = remoteRepo(github, repo, branch);
	let config = NO_CONFIG;
	let text;
	let problem;
	try {
		text = await remote.read(CONFIG_FILES[0]) ?? await remote.read(CONFIG_FILES[1]);
		config = await readRepoConfig(remote);
	} catch (error) {
		if (!(error instanceof UserError)) throw error;
		problem = error;
	}
	const outlook = outlookOf(row, config.monitor.schedule, now, settings.leastIntervalMinutes);
	const watch = {
		github,
		repo,
		web: found.data.html_url || `https://github.com/${row.fullName}`,
		store: repos.storeOf(row.id),
		settings: {
			...config.monitor,
			dashboard: problem ? void 0 : config.monitor.dashboard
		},
		outlook: problem ? {
			...outlook,
			next: "When the config is mended"
		} : config["site-url"] ? outlook : void 0,
		patience: PATIENCE
	};
	const configDigest = (0, import__node_crypto.createHash)("sha256").update(text ?? "").digest("hex");
	return {
		row,
		log,
		now,
		watch,
		branch,
		config,
		configDigest,
		problem
	};
}
async function clientFor({ probot, metrics }, { installationId }, log) {
	const client = Object.assign(await probot.auth(installationId), { log });
	client.hook.after("request", ({ headers }) => metrics.answered(installationId, headers));
	client.hook.error("request", (error) => {
		metrics.answered(installationId, "response" in error ? error.response?.headers : void 0);
		throw error;
	});
	return client;
}
// src/app/jobs.ts
const OUTAGE_RETRIES = [
	60,
	600,
	3600,
	21600
];
const DEBOUNCE = {
	least: 3,
	most: 120
};
async function runJob(services, job, jobId) {
	const { database, repos, queue, probot } = services;
	let log = probot.log.child({
		repoId: job.repoId,
		job: job.kind,
		jobId
	});
	try {
		if (!await database.exclusively(job.repoId, async () => {
			const row = await repos.get(job.repoId);
			if (!row || "deploymentId" in job && job.deploymentId !== row.deploymentId) return;
			log = log.child({ repo: row.fullName });
			const subject = await openRepo(services, row, log);
			if (!subject) return;
			if (job.kind === "comment") await obey(services, subject, job, jobId);
			else await work(services, subject, job, jobId);
		})) await queue.add(`busy ${jobId}`, job, 2);
	} catch (error) {
		const wait = retryAfterOf(error);
		if (wait) {
			log.warn({ seconds: Math.ceil(wait) }, "Waiting for GitHub's rate limit");
			return queue.add(`limited ${jobId}`, job, wait);
		}
		log.error({
			error: messageOf(error),
			status: statusOf(error)
		}, "The job failed, and will be tried again");
		throw new Error(messageOf(error));
	}
}
const reviewOf = (repoId) => ({
	repoId,
	kind: "audit",
	trigger: { kind: "review" }
});
async function obey(services, subject, job, jobId) {
	const { watch, log } = subject;
	const { login, commentId, issue, command = "audit" } = job;
	if (!await mayCommand(watch, login)) return;
	const reply = async (text) => {
		if (issue && !await answer(watch, issue, commentId, text)) log.warn({ issue }, "Could not answer a comment");
	};
	if (command !== "audit") return reply(ANSWERS.usage);
	await watch.github.rest.reactions.createForIssueComment({
		...watch.repo,
		comment_id: commentId,
		content: "eyes"
	}).catch(() => void 0);
	const result = await work(services, subject, reviewOf(job.repoId), jobId).catch(async (error) => {
		if (!retryAfterOf(error)) await reply(ANSWERS.fault).catch(() => void 0);
		throw error;
	});
	await reply(result ? answerTo(result) : ANSWERS.noSite);
}
async function work(services, subject, job, jobId) {
	const { repos } = services;
	const { row, watch, config, problem, log, now } = subject;
	const siteUrl = config["site-url"];
	if (problem) {
		log.warn({ problem: problem.message }, "The config could not be read");
		await tellProblem(watch, problem);
		return { problem };
	}
	if (!siteUrl) {
		await repos.pause("id", row.id);
		const isWelcome = job.kind === "sync" && job.welcome;
		const dashboard = config.monitor.dashboard && (isWelcome || void 0);
		await refreshDashboard({
			...watch,
			settings: {
				...watch.settings,
				dashboard
			}
		});
		return;
	}
	const due = await plan(services, subject, job, jobId);
	const result = due && await audit(services, subject, siteUrl, await withRelease(repos, subject, due), jobId);
	await repos.configure(row.id, siteUrl, config.monitor.schedule, now);
	return result;
}
async function plan({ queue, repos }, subject, job, jobId) {
	const { row, watch, config, configDigest, now } = subject;
	const { repoId } = job;
	const delay = delayOf(subject);
	const review = reviewOf(repoId);
	const isNewSite = config["site-url"] !== row.siteUrl;
	const isUnaudited = row.configDigest !== configDigest;
	switch (job.kind) {
		case "sync": {
			const state = await loadState(watch.store);
			if (!state?.snapshot || state.told || isNewSite || !row.schedule || job.push === "alone") return review;
			if (job.push && isUnaudited) await queue.add(`after ${jobId}`, {
				repoId,
				kind: "config",
				configDigest
			}, delay);
			break;
		}
		case "config": return job.configDigest === configDigest && isUnaudited ? review : void 0;
		case "recover": {
			const missed = await unauditedRelease(repos, subject);
			if (missed) {
				const { tag_name: tag, publishedAt } = missed;
				await queue.add(causeOfRelease(missed), {
					repoId,
					kind: "release",
					tag,
					publishedAt
				});
			} else if (isNewSite || isUnaudited && row.configDigest !== null) return review;
			break;
		}
		case "dashboard":
			await refreshDashboard(watch);
			break;
		case "tick":
			if (await mayCommand(watch, job.login)) return review;
			await refreshDashboard(watch);
			break;
		case "release":
			await queue.add(`after ${jobId}`, {
				repoId,
				kind: "audit",
				trigger: {
					kind: "release",
					tag: job.tag
				}
			}, waitAfter(job.publishedAt ?? now.getTime(), subject));
			break;
		case "deployment":
			await queue.add(`after ${jobId}`, {
				repoId,
				kind: "audit",
				trigger: { kind: "deployment" },
				deploymentId: job.deploymentId
			}, Math.max(DEBOUNCE.least, Math.min(delay, DEBOUNCE.most)));
			break;
		case "audit": return job;
	}
}
async function withRelease(repos, subject, job) {
	const missed = job.trigger.kind === "review" && subject.row.schedule && await unauditedRelease(repos, subject);
	return missed && waitAfter(missed.publishedAt, subject) === 0 ? {
		...job,
		trigger: {
			kind: "review",
			tag: missed.tag_name
		}
	} : job;
}
function delayOf({ config }) {
	return secondsOf(config.monitor["release-delay"] ?? "10m");
}
function waitAfter(publishedAt, subject) {
	return Math.max(0, delayOf(subject) - Math.max(0, subject.now.getTime() - publishedAt) / 1e3);
}
function outcomeOf(result) {
	if ("problem" in result) return result.problem instanceof UnreachableError ? "unreachable" : "problem";
	return result.report.findings.some(({ severity }) => severity !== "P2") ? "findings" : "clean";
}
async function audit({ auditor, queue, repos, metrics }, { row, log, watch, config, configDigest, branch }, target, job, jobId) {
	const { trigger, outages = 0 } = job;
	const started = Date.now();
	const result = await monitorSite(watch, trigger, (baseline) => auditWithSource({
		...watch,
		config,
		branch,
		release: trigger.tag,
		deployed: row.deployedSha
	}, (repo) => auditor.audit({
		target,
		config,
		baseline,
		repo
	}))).catch((error) => {
		metrics.audited("error", (Date.now() - started) / 1e3);
		throw error;
	});
	await repos.auditedWith(row.id, configDigest);
	const fields = {
		trigger: trigger.kind,
		tag: trigger.tag,
		ms: Date.now() - started
	};
	metrics.audited(outcomeOf(result), fields.ms / 1e3);
	if ("report" in result) {
		const { report, filed } = result;
		log.info({
			...fields,
			pages: report.pages,
			findings: report.findings.length,
			filed
		}, "Audited");
		return result;
	}
	log.warn({
		...fields,
		problem: result.problem.message
	}, "Could not audit");
	const wait = result.problem instanceof UnreachableError ? OUTAGE_RETRIES[outages] : void 0;
	if (wait) await queue.add(`again ${jobId}`, {
		...job,
		outages: outages + 1
	}, wait);
	return result;
}
// src/app/listen.ts
async function listen({ port, host }, variable, handler) {
	const server = createServer$1(handler);
	await once(server.listen(port, host), "listening").catch((error) => {
		throw codeOf(error) === "EADDRINUSE" ? new UserError(`Port ${port} is in use. Set ${variable} to another.`) : error;
	});
	return {
		server,
		port: server.address().port
	};
}
// src/app/metrics.ts
const OUTCOMES = [
	"clean",
	"findings",
	"unreachable",
	"problem",
	"error"
];
const BUCKETS = [
	1,
	5,
	15,
	60,
	300,
	600,
	1e400
];
function family(name, type, help, samples) {
	return `# HELP llmo_${name} ${help}\n# TYPE llmo_${name} ${type}\n${samples.map(([suffix, value]) => `llmo_${name}${suffix} ${value}\n`).join("")}`;
}
var Metrics = class {
	#audits = new Map(OUTCOMES.map((outcome) => [outcome, 0]));
	#buckets = BUCKETS.map((most) => ({
		most,
		total: 0
	}));
	#seconds = 0;
	#limits = /* @__PURE__ */ new Map();
	audited(outcome, seconds) {
		this.#audits.set(outcome, (this.#audits.get(outcome) ?? 0) + 1);
		for (const bucket of this.#buckets) if (seconds <= bucket.most) bucket.total++;
		this.#seconds += seconds;
	}
	answered(installation, headers = {}) {
		const left = Number(headers["x-ratelimit-remaining"]);
		const until = Number(headers["x-ratelimit-reset"]) * 1e3 || Date.now() + 36e5;
		if (Number.isFinite(left)) this.#limits.set(installation, {
			left,
			until
		});
	}
	render(backlog) {
		for (const [installation, { until }] of this.#limits) if (until < Date.now()) this.#limits.delete(installation);
		const gauge = (name, help, value) => family(name, "gauge", help, value === void 0 ? [] : [["", value]]);
		return [
			gauge("database_up", "Whether the database answers.", backlog ? 1 : 0),
			gauge("queue_depth", "Jobs that are ready and wait for a worker.", backlog?.ready),
			gauge("queue_deferred", "Jobs that wait for a later time.", backlog?.deferred),
			gauge("queue_running", "Jobs that a worker has.", backlog?.running),
			gauge("queue_oldest_age_seconds", "How long the oldest ready job has waited.", backlog?.seconds),
			family("audits_total", "counter", "Audits, by result.", [...this.#audits].map(([outcome, total]) => [`{result="${outcome}"}`, total])),
			family("audit_duration_seconds", "histogram", "The time of an audit and its issues.", [
				...this.#buckets.map(({ most, total }) => [`_bucket{le="${most === 1e400 ? "+Inf" : most}"}`, total]),
				["_sum", this.#seconds],
				["_count", this.#buckets.at(-1)?.total ?? 0]
			]),
			family("github_rate_limit_remaining", "gauge", "Requests left this hour, as GitHub last said.", [...this.#limits].map(([installation, { left }]) => [`{installation="${installation}"}`, left]))
		].join("");
	}
};
// src/app/migrations.ts
const MIGRATIONS = [`CREATE TABLE llmo_repos (
     id bigint PRIMARY KEY,
     installation_id bigint NOT NULL,
     full_name text NOT NULL,
     site_url text,
     schedule text,
     next_run_at timestamptz,
     deployed_sha text,
     deployment_id bigint,
     state text
   );
   CREATE INDEX ON llmo_repos (next_run_at);
   CREATE INDEX ON llmo_repos (installation_id);
   CREATE TABLE llmo_snapshots (
     repo_id bigint NOT NULL REFERENCES llmo_repos ON DELETE CASCADE,
     tag text NOT NULL,
     taken_at timestamptz NOT NULL DEFAULT now(),
     snapshot text NOT NULL,
     PRIMARY KEY (repo_id, tag)
   );`, "ALTER TABLE llmo_repos ADD COLUMN config_digest text, ADD COLUMN watched_since timestamptz;"];
const SCHEMA_LOCK = -1;
async function migrate(database) {
	const run = async () => {
		await database.query("CREATE TABLE IF NOT EXISTS llmo_migrations (version integer PRIMARY KEY)");
		const applied = (await database.query("SELECT version FROM llmo_migrations")).length;
		if (applied > MIGRATIONS.length) throw new UserError(`The database is at version ${applied}, and this llmo knows ${MIGRATIONS.length}. Upgrade llmo.`);
		for (const [index, statements] of MIGRATIONS.entries()) if (index >= applied) await database.query(`${statements} INSERT INTO llmo_migrations VALUES (${index + 1})`);
	};
	while (!await database.exclusively(SCHEMA_LOCK, run)) await setTimeout(200);
}
// src/app/settings.ts
var import_dist = require_dist();
function hasCredentials(env) {
	return Boolean(env.APP_ID || env.PRIVATE_KEY || env.PRIVATE_KEY_PATH);
}
function portOf(name, value) {
	if (/^\s*\d{1,5}\s*$/.test(value) && Number(value) < 65536) return Number(value);
	throw new UserError(`${name} cannot be "${value}". It takes a port's number, up to 65535.`);
}
function addressOf(env) {
	return {
		port: portOf("PORT", env.PORT || "3000"),
		host: env.HOST || "localhost"
	};
}
function readSettings(env) {
	if (!env.APP_ID || !(env.PRIVATE_KEY || env.PRIVATE_KEY_PATH)) throw new UserError("The app needs APP_ID, and PRIVATE_KEY or PRIVATE_KEY_PATH. Register a GitHub App from app.yml first.");
	if (!env.WEBHOOK_SECRET || env.WEBHOOK_SECRET === "development") throw new UserError("WEBHOOK_SECRET is not set to a secret of your own. Set it to the one in the GitHub App's settings.");
	const number = (name, fallback) => env[name] ? wholeNumber(name, env[name]) : fallback;
	const address = addressOf(env);
	const seconds = number("LLMO_AUDIT_SECONDS", 600);
	return {
		...address,
		metrics: env.LLMO_METRICS_PORT ? {
			port: portOf("LLMO_METRICS_PORT", env.LLMO_METRICS_PORT),
			host: env.LLMO_METRICS_HOST || address.host
		} : void 0,
		leastIntervalMinutes: number("LLMO_LEAST_INTERVAL_MINUTES", 60),
		databaseUrl: env.DATABASE_URL || void 0,
		dataDir: env.LLMO_DATA_DIR || ".llmo-data",
		workers: number("LLMO_WORKERS", 2),
		budget: {
			seconds,
			megabytes: number("LLMO_AUDIT_MEGABYTES", 768),
			publicOnly: env.LLMO_ALLOW_PRIVATE_HOSTS !== "true",
			judge: judgeSettingsOf({
				names: ["LLMO_JUDGE", "LLMO_JUDGE_URL"],
				judge: env.LLMO_JUDGE || void 0,
				url: env.LLMO_JUDGE_URL || void 0,
				tokens: number("LLMO_JUDGE_TOKENS", DEFAULTS.judgeTokens),
				seconds: Math.ceil(seconds / 3)
			}, env)
		}
	};
}
// src/app/register.ts
const CALLBACK = "/probot/setup";
const escapeHtml = (text) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
function isReachable(address, isEnterprise) {
	const url = URL.parse(address);
	if (!url || !/^https?:$/.test(url.protocol)) return false;
	const host = url.hostname.replace(/^\[|\]$|\.$/g, "");
	if (/(?:^|\.)localhost$|^127\.[\d.]+$|^0\.0\.0\.0$|^::1?$/.test(host)) return false;
	return isEnterprise || (isIP(host) ? isPublicAddress(host) : /\.(?!local$|internal$|lan$)[^.]+$/.test(host));
}
function originOf({ headers }) {
	const first = (name) => String(headers[name] ?? "").split(",")[0]?.trim();
	return `${first("x-forwarded-proto") || "http"}://${first("x-forwarded-host") || first("host")}`;
}
function show(response, status, html) {
	response.writeHead(status, { "content-type": "text/html; charset=utf-8" }).end(`<!doctype html><html lang="en"><title>Register llmo</title><h1>Register llmo</h1>${html}</html>`);
}
async function serveRegistration(env) {
	const github = `${env.GHE_PROTOCOL || "https"}://${env.GHE_HOST || "github.com"}`;
	const manifest = (0, import_dist.parse)((0, import__node_fs.readFileSync)("app.yml", "utf8"));
	const state = (0, import__node_crypto.randomUUID)();
	function offer(origin) {
		const hook = env.WEBHOOK_PROXY_URL || `${origin}${env.WEBHOOK_PATH || "/api/github/webhooks"}`;
		if (!isReachable(hook, Boolean(env.GHE_HOST))) return `<p>GitHub cannot send webhooks to <code>${escapeHtml(hook)}</code>, and would refuse to register the app.</p>
<p>First set <code>WEBHOOK_PROXY_URL</code> to a public address that leads here, such as <code>https://llmo.example.com/api/github/webhooks</code> or a tunnel's, and start llmo again.</p>`;
		const whole = {
			...manifest,
			hook_attributes: { url: hook },
			redirect_url: `${origin}${CALLBACK}`
		};
		const owner = env.GH_ORG ? `/organizations/${encodeURIComponent(env.GH_ORG)}` : "";
		return `<p>Webhooks will go to <code>${escapeHtml(hook)}</code>. The app will belong to ${env.GH_ORG ? escapeHtml(env.GH_ORG) : "your own account: for an organisation's, set <code>GH_ORG</code> first"}.</p>
<form method="post" action="${escapeHtml(`${github}${owner}/settings/apps/new?state=${state}`)}">
<input type="hidden" name="manifest" value="${escapeHtml(JSON.stringify(whole))}"><button>Register the GitHub App</button></form>`;
	}
	async function finish(code) {
		const { id, pem, webhook_secret, html_url } = (await new ProbotOctokit(env.GHE_HOST ? { baseUrl: `${github}/api/v3` } : {}).rest.apps.createFromManifest({ code })).data;
		(0, import__node_fs.appendFileSync)(".env", `\nAPP_ID=${id}\nPRIVATE_KEY="${pem}"\nWEBHOOK_SECRET="${webhook_secret}"\n`, { mode: 384 });
		return `<p>The app is registered, and its credentials are in <code>.env</code>. Start llmo again, and then <a href="${escapeHtml(html_url)}/installations/new">install the app</a>.</p>`;
	}
	const address = addressOf(env);
	const { server, port } = await listen(address, "PORT", (request, response) => {
		const url = URL.parse(request.url ?? "", "http://localhost");
		const code = url?.searchParams.get("state") === state ? url.searchParams.get("code") : null;
		if (url?.pathname === "/" || url?.pathname === "/probot") show(response, 200, offer(originOf(request)));
		else if (url?.pathname !== CALLBACK) show(response, 404, "<p>There is no such page.</p>");
		else if (!code) show(response, 400, "<p>This registration did not begin here. <a href=\"/\">Begin again</a>.</p>");
		else finish(code).then((html) => show(response, 200, html), (error) => show(response, 502, `<p>The registration failed: ${escapeHtml(messageOf(error))}</p>`));
	});
	process.stderr.write(`llmo has no credentials yet. Register it at http://${address.host}:${port}/\n`);
	return server;
}
// src/app/repos.ts
const COLUMNS = `id::float8, installation_id::float8 AS "installationId", full_name AS "fullName", site_url AS "siteUrl", schedule,
  next_run_at AS "nextRunAt", deployed_sha AS "deployedSha", deployment_id::float8 AS "deploymentId",
  config_digest AS "configDigest", watched_since AS "watchedSince"`;
var Repos = class {
	#database;
	constructor(database) {
		this.#database = database;
	}
	async get(id) {
		return (await this.#database.query(`SELECT ${COLUMNS} FROM llmo_repos WHERE id = $1`, [id]))[0];
	}
	of(installationId) {
		return this.#database.query("SELECT id::float8, full_name FROM llmo_repos WHERE installation_id = $1", [installationId]);
	}
	paused() {
		return this.#database.query("SELECT id::float8 FROM llmo_repos WHERE schedule IS NULL");
	}
	due(now) {
		return this.#database.query(`SELECT ${COLUMNS} FROM llmo_repos WHERE next_run_at <= $1 ORDER BY next_run_at`, [now]);
	}
	async add(installationId, repos) {
		await this.#database.query(`INSERT INTO llmo_repos (id, installation_id, full_name) SELECT id, $1, name FROM unnest($2::bigint[], $3::text[]) AS repo (id, name)
       ON CONFLICT (id) DO UPDATE SET installation_id = excluded.installation_id, full_name = excluded.full_name`, [
			installationId,
			repos.map(({ id }) => Number(id)),
			repos.map(({ full_name }) => full_name)
		]);
	}
	async remove(by, id) {
		await this.#database.query(`DELETE FROM llmo_repos WHERE ${by} = $1`, [id]);
	}
	async pause(by, id) {
		await this.#database.query(`UPDATE llmo_repos SET schedule = NULL, next_run_at = NULL WHERE ${by} = $1`, [id]);
	}
	async configure(id, siteUrl, schedule, now) {
		await this.#database.query(`UPDATE llmo_repos SET site_url = $2, next_run_at = CASE WHEN schedule = $3 THEN next_run_at ELSE $4 END, schedule = $3,
       watched_since = CASE WHEN schedule IS NULL THEN $5 ELSE watched_since END WHERE id = $1`, [
			id,
			siteUrl,
			schedule,
			nextRun(schedule, id, now),
			now
		]);
	}
	async advance({ id, schedule }, next) {
		await this.#database.query("UPDATE llmo_repos SET next_run_at = $2 WHERE id = $1 AND schedule = $3", [
			id,
			next,
			schedule
		]);
	}
	async auditedWith(id, configDigest) {
		await this.#database.query("UPDATE llmo_repos SET config_digest = $2 WHERE id = $1", [id, configDigest]);
	}
	async hasSnapshot(id, tag) {
		return (await this.#database.query("SELECT 1 FROM llmo_snapshots WHERE repo_id = $1 AND tag = $2", [id, tag])).length > 0;
	}
	async deployed(id, deploymentId, sha) {
		await this.#database.query("UPDATE llmo_repos SET deployment_id = $2, deployed_sha = $3 WHERE id = $1 AND coalesce(deployment_id, 0) <= $2", [
			id,
			deploymentId,
			sha
		]);
	}
	storeOf(id) {
		const database = this.#database;
		return {
			howToDelete: "remove this repository from the app's installation, and add it again",
			load: async () => (await database.query("SELECT state FROM llmo_repos WHERE id = $1", [id]))[0]?.state ?? void 0,
			async save(state, release) {
				if (release) {
					await database.query(`INSERT INTO llmo_snapshots (repo_id, tag, snapshot) SELECT id, $2, $3 FROM llmo_repos WHERE id = $1
             ON CONFLICT (repo_id, tag) DO UPDATE SET snapshot = excluded.snapshot, taken_at = now()`, [
						id,
						release.tag,
						release.snapshot
					]);
					await database.query("DELETE FROM llmo_snapshots WHERE repo_id = $1 AND tag NOT IN (SELECT tag FROM llmo_snapshots WHERE repo_id = $1 ORDER BY taken_at DESC LIMIT $2)", [id, 20]);
				}
				await database.query("UPDATE llmo_repos SET state = $2 WHERE id = $1", [id, state]);
			}
		};
	}
};
// src/app/start.ts
async function startApp(workerScript) {
	const { env } = process;
	if ((0, import__node_fs.existsSync)(".env")) process.loadEnvFile();
	if (!hasCredentials(env) && (0, import__node_fs.existsSync)("app.yml") && env.NODE_ENV !== "production") {
		await serveRegistration(env);
		await stopSignal();
		return;
	}
	const settings = readSettings(env);
	const stopped = stopSignal();
	const probot = await openProbot();
	const onError = (error) => probot.log.error({ error: messageOf(error) }, "A background task failed");
	const database = await openDatabase(settings, onError);
	const queue = new Queue(database, onError);
	const services = {
		settings,
		metrics: new Metrics(),
		probot,
		database,
		queue,
		repos: new Repos(database),
		auditor: new Auditor(workerScript, settings.budget)
	};
	try {
		await migrate(database);
		await queue.start();
		listenToWebhooks(services);
		const { server, port } = await serve(services);
		const metrics = await serveMetrics(services);
		await queue.work(settings.workers, (job, id) => runJob(services, job, id), (chore) => (chore === "due" ? queueDue : findInstallations)(services));
		probot.log.info({
			port,
			metricsPort: metrics?.port,
			storage: settings.databaseUrl ? "postgres" : "embedded"
		}, "Listening");
		queueDue(services).then(() => findInstallations(services)).catch(onError);
		await stopped;
		probot.log.info("Stopping");
		await new Promise((closed) => server.close(closed));
	} finally {
		await queue.stop();
		await Promise.race([database.close(), once(AbortSignal.timeout(1e3), "abort")]);
	}
}
function stopSignal() {
	return Promise.race([once(process, "SIGTERM"), once(process, "SIGINT")]);
}
async function openProbot() {
	try {
		const Octokit = ProbotOctokit.defaults((options) => ({
			...options,
			retry: { doNotRetry: [
				400,
				401,
				403,
				404,
				410,
				422,
				429,
				451
			] },
			throttle: {
				...options.throttle,
				onRateLimit: () => false,
				onSecondaryRateLimit: () => false
			}
		}));
		return await createProbot({
			env: {
				LOG_FORMAT: "json",
				LOG_LEVEL: "info",
				...process.env
			},
			overrides: { Octokit }
		}).ready();
	} catch (error) {
		throw new UserError(`The app's credentials could not be read: ${messageOf(error)}`);
	}
}
async function serve({ probot, database, settings }) {
	const webhooks = await probot.getNodeMiddleware();
	return listen(settings, "PORT", (request, response) => {
		if (request.method === "POST" && request.url === "/") request.url = probot.webhookPath;
		const reply = (status, text) => response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify({ status: text }));
		(request.url?.split("?")[0] === "/healthz" ? database.query("SELECT 1").then(() => reply(200, "ok"), () => reply(503, "the database does not answer")) : Promise.resolve(webhooks(request, response)).then((isWebhook) => isWebhook || reply(404, "not found"))).catch(() => response.destroy());
	});
}
async function serveMetrics({ settings, queue, metrics }) {
	if (!settings.metrics) return void 0;
	return listen(settings.metrics, "LLMO_METRICS_PORT", (request, response) => {
		if (request.url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end();
		queue.backlog().catch(() => void 0).then((backlog) => response.writeHead(200, { "content-type": "text/plain; version=0.0.4; charset=utf-8" }).end(metrics.render(backlog)));
	});
}
export { startApp };
