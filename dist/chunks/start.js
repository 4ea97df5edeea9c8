import { once } from "node:events";
import { t as require__node_fs } from "./_node_fs.js";
import { createServer } from "node:http";
import { ProbotOctokit, createProbot, run } from "probot";
import { a as messageOf, i as codeOf, n as UnreachableError, r as UserError } from "./errors.js";
import { Worker } from "node:worker_threads";
import path from "node:path";
import { PgBoss, fromPglite } from "pg-boss";
import { c as require__node_crypto } from "./passage.js";
import { connect, createServer as createServer$1 } from "node:net";
import { tmpdir } from "node:os";
import { a as readRepoConfig, n as filesNamedBy, t as NO_CONFIG } from "./config2.js";
import { n as nextRun, r as secondsOf } from "./monitor-settings.js";
import { a as unlessMissing, i as remoteRepo, l as retryAfterOf, n as tellProblem, r as parseState, t as monitorSite, u as statusOf } from "./monitor.js";
import { r as require__node_util } from "./repo.js";
import { setTimeout } from "node:timers/promises";
import { c as wholeNumber } from "./options.js";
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
		const { seconds, megabytes, publicOnly } = this.#budget;
		const worker = this.#idle.pop() ?? this.#spawn();
		worker.postMessage({
			...order,
			publicOnly,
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
// src/app/clock.ts
async function queueDue({ repos, queue }) {
	const now = /* @__PURE__ */ new Date();
	for (const row of await repos.due(now)) {
		await queue.add(`schedule ${row.nextRunAt?.toISOString()}`, {
			repoId: row.id,
			kind: "audit",
			trigger: { kind: "review" }
		});
		await repos.advance(row, now);
	}
}
async function findInstallations({ probot, repos, queue }) {
	const app = await probot.auth();
	const listed = /* @__PURE__ */ new Set();
	for (const { id, suspended_at } of await app.paginate(app.rest.apps.listInstallations, { per_page: 100 })) {
		if (suspended_at) continue;
		try {
			const github = await probot.auth(id);
			for (const repo of await github.paginate(github.rest.apps.listReposAccessibleToInstallation, { per_page: 100 })) {
				listed.add(Number(repo.id));
				if (repo.archived || (await repos.get(Number(repo.id)))?.schedule) continue;
				await repos.add(id, [repo]);
				await queue.add(`found ${Date.now()}`, {
					repoId: Number(repo.id),
					kind: "sync"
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
var import__node_crypto = require__node_crypto();
const LONGEST_SOCKET_PATH = 100;
async function lockFolder(folder) {
	const name = `llmo-${(0, import__node_crypto.createHash)("sha256").update(path.resolve(folder)).digest("hex").slice(0, 16)}`;
	const inside = path.resolve(folder, "lock");
	const address = process.platform === "win32" ? `\\\\.\\pipe\\${name}` : Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH ? inside : path.join(tmpdir(), name);
	const server = createServer$1((socket) => socket.destroy()).unref();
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
// src/app/source.ts
var import__node_util = require__node_util();
const MOST_NAMED_FILES = 30;
async function auditWithSource(production, audit) {
	const { github, repo, branch, release, deployed } = production;
	const source = await sourceAt(release ?? deployed ?? branch, production);
	const first = await audit(source);
	const tag = !release && !deployed && source.texts.size > 0 && contradictsSource(first) ? await remoteRepo(github, repo, branch).latestTag() : void 0;
	const released = tag ? await sourceAt(tag, production) : void 0;
	if (!released || (0, import__node_util.isDeepStrictEqual)(released.texts, source.texts)) return first;
	const second = await audit(released).catch((error) => error instanceof UserError ? first : Promise.reject(error));
	return contradictsSource(second) ? first : second;
}
async function sourceAt(ref, { github, repo, config, release }) {
	const named = filesNamedBy(config);
	if (named.length > MOST_NAMED_FILES) throw new UserError(`The config reads facts from more than ${MOST_NAMED_FILES} files. Keep them in fewer.`);
	const remote = remoteRepo(github, repo, ref);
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
// src/app/jobs.ts
const OUTAGE_RETRIES = [
	60,
	600,
	3600,
	21600
];
const PATIENCE = 3;
const DEBOUNCE = {
	least: 3,
	most: 120
};
async function runJob(services, job, jobId) {
	const { database, repos, queue, probot } = services;
	const log = probot.log.child({
		repoId: job.repoId,
		job: job.kind,
		jobId
	});
	try {
		if (!await database.exclusively(job.repoId, async () => {
			const row = await repos.get(job.repoId);
			const isSuperseded = "deploymentId" in job && job.deploymentId !== row?.deploymentId;
			const subject = row && !isSuperseded ? await openRepo(services, row) : void 0;
			if (subject) await work(services, subject, job, jobId);
		})) await queue.add(`busy ${jobId}`, job, 2);
	} catch (error) {
		const wait = retryAfterOf(error);
		if (wait) return queue.add(`limited ${jobId}`, job, wait);
		log.error({
			error: messageOf(error),
			status: statusOf(error)
		}, "The job failed, and will be tried again");
		throw new Error(messageOf(error));
	}
}
async function openRepo({ probot, repos }, row) {
	const github = await probot.auth(row.installationId);
	const [owner = "", name = ""] = row.fullName.split("/");
	const repo = {
		owner,
		repo: name
	};
	const found = await unlessMissing(github.rest.repos.get(repo)).catch((error) => statusOf(error) === 403 && /suspended/i.test(messageOf(error)) ? "suspended" : Promise.reject(error));
	if (!found || found === "suspended" || found.data.archived) {
		await (found ? repos.pause("id", row.id) : repos.remove("id", row.id));
		return;
	}
	const branch = found.data.default_branch;
	const watchWith = ({ monitor }) => ({
		github,
		repo,
		store: repos.storeOf(row.id),
		settings: monitor,
		patience: PATIENCE
	});
	try {
		const config = await readRepoConfig(remoteRepo(github, repo, branch));
		const siteUrl = config["site-url"];
		if (siteUrl) return {
			row,
			watch: watchWith(config),
			config,
			siteUrl,
			branch
		};
		await repos.pause("id", row.id);
	} catch (error) {
		if (!(error instanceof UserError)) throw error;
		await tellProblem(watchWith(NO_CONFIG), error);
	}
}
async function work(services, subject, job, jobId) {
	const { queue, repos } = services;
	const { row, watch, config, siteUrl } = subject;
	const { repoId } = job;
	const delay = secondsOf(config.monitor["release-delay"] ?? "10m");
	const review = {
		repoId,
		kind: "audit",
		trigger: { kind: "review" }
	};
	switch (job.kind) {
		case "sync": {
			const { snapshot, told } = parseState(await watch.store.load());
			if (!snapshot || told || siteUrl !== row.siteUrl) await audit(services, subject, review, jobId);
			break;
		}
		case "release":
			await queue.add(`after ${jobId}`, {
				repoId,
				kind: "audit",
				trigger: {
					kind: "release",
					tag: job.tag
				}
			}, delay);
			break;
		case "deployment":
			await queue.add(`after ${jobId}`, {
				repoId,
				kind: "audit",
				trigger: { kind: "deployment" },
				deploymentId: job.deploymentId
			}, Math.max(DEBOUNCE.least, Math.min(delay, DEBOUNCE.most)));
			break;
		case "comment": {
			const { rest } = watch.github;
			const access = await unlessMissing(rest.repos.getCollaboratorPermissionLevel({
				...watch.repo,
				username: job.login
			}));
			if (!/^(?:admin|maintain|write)$/.test(access?.data.permission ?? "")) break;
			await rest.reactions.createForIssueComment({
				...watch.repo,
				comment_id: job.commentId,
				content: "eyes"
			}).catch(() => void 0);
			await audit(services, subject, review, jobId);
			break;
		}
		case "audit": await audit(services, subject, job, jobId);
	}
	await repos.configure(row.id, siteUrl, config.monitor.schedule);
}
async function audit({ auditor, queue, probot }, { row, watch, config, siteUrl, branch }, job, jobId) {
	const { trigger, outages = 0 } = job;
	const started = Date.now();
	const result = await monitorSite(watch, trigger, (baseline) => auditWithSource({
		...watch,
		config,
		branch,
		release: trigger.tag,
		deployed: row.deployedSha
	}, (repo) => auditor.audit({
		target: siteUrl,
		config,
		baseline,
		repo
	})));
	const fields = {
		repo: row.fullName,
		trigger: trigger.kind,
		tag: trigger.tag,
		ms: Date.now() - started
	};
	if ("report" in result) return probot.log.info({
		...fields,
		pages: result.report.pages,
		findings: result.report.findings.length,
		filed: result.filed
	}, "Audited");
	probot.log.warn({
		...fields,
		problem: result.problem.message
	}, "Could not audit");
	const wait = result.problem instanceof UnreachableError ? OUTAGE_RETRIES[outages] : void 0;
	if (wait) await queue.add(`again ${jobId}`, {
		...job,
		outages: outages + 1
	}, wait);
}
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
   );`];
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
// src/app/queue.ts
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
	constructor(database, onError) {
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
			priority: cause.startsWith("schedule") ? 0 : 1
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
	stop() {
		return this.#boss.stop({
			graceful: true,
			timeout: 8e3
		});
	}
};
// src/app/repos.ts
const COLUMNS = `id::float8, installation_id::float8 AS "installationId", full_name AS "fullName", site_url AS "siteUrl", schedule,
  next_run_at AS "nextRunAt", deployed_sha AS "deployedSha", deployment_id::float8 AS "deploymentId"`;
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
	async configure(id, siteUrl, schedule) {
		await this.#database.query("UPDATE llmo_repos SET site_url = $2, next_run_at = CASE WHEN schedule = $3 THEN next_run_at ELSE $4 END, schedule = $3 WHERE id = $1", [
			id,
			siteUrl,
			schedule,
			nextRun(schedule, id, /* @__PURE__ */ new Date())
		]);
	}
	async advance({ id, schedule }, now) {
		if (schedule) await this.#database.query("UPDATE llmo_repos SET next_run_at = $2 WHERE id = $1 AND schedule = $3", [
			id,
			nextRun(schedule, id, now),
			schedule
		]);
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
// src/app/settings.ts
function hasCredentials(env) {
	return Boolean(env.APP_ID || env.PRIVATE_KEY || env.PRIVATE_KEY_PATH);
}
function readSettings(env) {
	if (!env.APP_ID || !(env.PRIVATE_KEY || env.PRIVATE_KEY_PATH)) throw new UserError("The app needs APP_ID, and PRIVATE_KEY or PRIVATE_KEY_PATH. Register a GitHub App from app.yml first.");
	if (!env.WEBHOOK_SECRET || env.WEBHOOK_SECRET === "development") throw new UserError("WEBHOOK_SECRET is not set to a secret of your own. Set it to the one in the GitHub App's settings.");
	const number = (name, fallback) => env[name] ? wholeNumber(name, env[name]) : fallback;
	return {
		port: env.PORT === "0" ? 0 : number("PORT", 3e3),
		host: env.HOST || "localhost",
		databaseUrl: env.DATABASE_URL || void 0,
		dataDir: env.LLMO_DATA_DIR || ".llmo-data",
		workers: number("LLMO_WORKERS", 2),
		budget: {
			seconds: number("LLMO_AUDIT_SECONDS", 600),
			megabytes: number("LLMO_AUDIT_MEGABYTES", 768),
			publicOnly: env.LLMO_ALLOW_PRIVATE_HOSTS !== "true"
		}
	};
}
// src/app/webhooks.ts
const CONFIG = /^\.github\/llmo\.ya?ml$/;
const MOST_COMMITS_LISTED = 20;
function listenToWebhooks({ probot, repos, queue }) {
	async function store(delivery, installation, repositories, task) {
		if (!installation) return;
		await repos.add(installation.id, repositories);
		await Promise.all(repositories.map(({ id }) => queue.add(`delivery ${delivery}`, {
			...task,
			repoId: id
		})));
	}
	const SYNC = { kind: "sync" };
	probot.on("installation.created", ({ id, payload }) => store(id, payload.installation, payload.repositories ?? [], SYNC));
	probot.on("installation.unsuspend", async ({ id, payload: { installation } }) => store(id, installation, await repos.of(installation.id), SYNC));
	probot.on("installation_repositories.added", ({ id, payload }) => store(id, payload.installation, payload.repositories_added, SYNC));
	probot.on([
		"repository.unarchived",
		"repository.renamed",
		"repository.transferred"
	], ({ id, payload }) => store(id, payload.installation, [payload.repository], SYNC));
	probot.on("installation.deleted", ({ payload }) => repos.remove("installation_id", payload.installation.id));
	probot.on("installation.suspend", ({ payload }) => repos.pause("installation_id", payload.installation.id));
	probot.on("installation_repositories.removed", async ({ payload }) => {
		for (const { id } of payload.repositories_removed) if (id) await repos.remove("id", id);
	});
	probot.on("repository.deleted", ({ payload }) => repos.remove("id", payload.repository.id));
	probot.on("repository.archived", ({ payload }) => repos.pause("id", payload.repository.id));
	probot.on("push", async ({ id, payload: { ref, commits, forced, repository, installation } }) => {
		const files = commits.flatMap(({ added = [], modified = [], removed = [] }) => [
			...added,
			...modified,
			...removed
		]);
		const mayTouchConfig = forced || commits.length === 0 || commits.length >= MOST_COMMITS_LISTED || files.some((file) => CONFIG.test(file));
		if (ref === `refs/heads/${repository.default_branch}` && mayTouchConfig) await store(id, installation, [repository], SYNC);
	});
	probot.on(["release.published", "release.released"], async ({ payload: { release, repository, installation } }) => {
		if (!release.prerelease) await store(`${release.id} ${release.tag_name}`, installation, [repository], {
			kind: "release",
			tag: release.tag_name
		});
	});
	probot.on("deployment_status", async ({ id, payload: { deployment, deployment_status: status, repository, installation } }) => {
		const isProduction = deployment.production_environment || /^(?:prod(?:uction)?\b|github-pages$)/i.test(deployment.environment);
		if (status.state !== "success" || !isProduction || !installation) return;
		await repos.add(installation.id, [repository]);
		await repos.deployed(repository.id, deployment.id, deployment.sha);
		await queue.add(`delivery ${id}`, {
			repoId: repository.id,
			kind: "deployment",
			deploymentId: deployment.id
		});
	});
	probot.on("issue_comment.created", async ({ id, payload: { comment, repository, installation } }) => {
		if (!/^\/llmo audit\s*$/im.test(comment.body) || !comment.user || comment.user.type === "Bot") return;
		await store(id, installation, [repository], {
			kind: "comment",
			login: comment.user.login,
			commentId: comment.id
		});
	});
}
// src/app/start.ts
async function startApp(workerScript) {
	const { env } = process;
	if ((0, import__node_fs.existsSync)(".env")) process.loadEnvFile();
	if (!hasCredentials(env) && (0, import__node_fs.existsSync)("app.yml") && env.NODE_ENV !== "production") {
		env.NO_SMEE_SETUP ??= "true";
		await run(() => void 0);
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
		const server = await serve(services, settings);
		await queue.work(settings.workers, (job, id) => runJob(services, job, id), (chore) => (chore === "due" ? queueDue : findInstallations)(services));
		probot.log.info({
			port: server.address().port,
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
				onRateLimit: () => false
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
async function serve({ probot, database }, { port, host }) {
	const webhooks = await probot.getNodeMiddleware();
	const server = createServer((request, response) => {
		if (request.method === "POST" && request.url === "/") request.url = probot.webhookPath;
		const reply = (status, text) => response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify({ status: text }));
		(request.url?.split("?")[0] === "/healthz" ? database.query("SELECT 1").then(() => reply(200, "ok"), () => reply(503, "the database does not answer")) : Promise.resolve(webhooks(request, response)).then((isWebhook) => isWebhook || reply(404, "not found"))).catch(() => response.destroy());
	});
	await once(server.listen(port, host), "listening").catch((error) => {
		throw codeOf(error) === "EADDRINUSE" ? new UserError(`Port ${port} is in use. Set PORT to another.`) : error;
	});
	return server;
}
export { startApp };
