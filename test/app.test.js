import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "pg";
import { describe, expect, test, vi } from "vitest";
import { nextRun } from "../src/audit/monitor-settings.ts";
import { isPublicAddress } from "../src/site/public-only.ts";
import { repository } from "./support/app-process.js";
import {
  audited,
  books,
  DRIFT,
  databases,
  eventually,
  findingsOf,
  hasPostgres,
  installed,
  release,
  titles,
} from "./support/installed-app.js";
import { released } from "./support/released.js";
import { serve } from "./support/server.js";
import { page } from "./support/site.js";

vi.setConfig({ testTimeout: 180_000 });

const { STORAGE, quickest } = databases();

describe.for(hasPostgres ? ["PGlite", "PostgreSQL"] : ["PGlite"])("on %s", (name) => {
  test("three releases open and close one issue, through repeats, 5xx and rate limits", async () => {
    const { app, github, site } = await installed(STORAGE[name]());
    await audited(app, "release", release("v1"));
    expect(findingsOf(github)).toEqual([]);

    site.files = books(14, 4);
    github.faults.push(
      { route: "GET /git/trees/:ref", status: 500 },
      {
        route: "GET /issues",
        status: 403,
        message: "You have exceeded a secondary rate limit",
        headers: { "retry-after": "1" },
      },
      { route: "POST /issues", status: 502, after: true },
    );
    for (const _ of [1, 2, 3]) await app.deliver("release", release("v2"), { id: "one-delivery" });
    await eventually(() => expect(app.audits()).toHaveLength(3));
    expect(titles(github)).toEqual([`open: ${DRIFT}`]);
    expect(findingsOf(github)[0].body).toMatch(/agreed at `v1`.*since `v2`/);

    site.files = books(14, 14);
    await audited(app, "release", { ...release("v3"), action: "released" });
    expect(titles(github)).toEqual([`closed: ${DRIFT}`]);
    expect({ faults: github.faults, audits: app.audits().length, code: await app.stop() }).toEqual({
      faults: [],
      audits: 4,
      code: 0,
    });
  });

  test("kill -9 in mid-audit, and again just after the issue is made, loses no job and doubles no issue", async () => {
    const { app, github, site, start, hooks } = await installed(STORAGE[name]());
    site.files = books(14, 4);
    hooks.site = () => app.child.kill("SIGKILL");
    await app.deliver("release", release("v2"));
    await app.exited;

    hooks.site = undefined;
    const second = await start();
    github.onRequest = (route) => route === "POST /issues" && second.child.kill("SIGKILL");
    await second.exited;
    expect({ audits: second.audits(), issues: findingsOf(github).length }).toEqual({ audits: [], issues: 1 });

    const third = await start();
    await eventually(() => expect(third.audits()).toMatchObject([{ tag: "v2" }]));
    expect(titles(github)).toEqual([`open: ${DRIFT}`]);
  });

  test("a quarter of downtime, or three, gives one re-audit", async () => {
    const { app, start } = await installed(STORAGE[name]());
    await app.stop();
    for (const [daysAhead, expected] of [
      [93, 1],
      [93, 0],
      [370, 1],
    ]) {
      const later = await start({ daysAhead });
      await eventually(() => expect(later.audits()).toHaveLength(expected));
      await sleep(1500);
      await later.stop();
      expect(later.audits()).toHaveLength(expected);
    }
  });
});

test("PGlite refuses a second process", async () => {
  const { start } = await installed(STORAGE.PGlite());
  const second = await start();
  expect({ code: await second.exited, stderr: second.stderr }).toEqual({
    code: 2,
    stderr: expect.stringContaining("Another llmo app is using"),
  });
});

describe.skipIf(!hasPostgres)("replicas and stored data", () => {
  const count = async ({ DATABASE_URL }, table) => {
    const client = new Client(DATABASE_URL);
    await client.connect();
    return (await client.query(`SELECT * FROM ${table}`).finally(() => client.end())).rowCount;
  };

  test("a version 1 snapshot in the database shows drift", async () => {
    const storage = STORAGE.PostgreSQL();
    const { app, github, site } = await installed(storage);
    const { snapshot } = (await released("a count")).clean;
    const client = new Client(storage.DATABASE_URL);
    await client.connect();
    await client
      .query("UPDATE llmo_repos SET state = jsonb_set(state::jsonb, '{snapshot}', $1)::text", [snapshot])
      .finally(() => client.end());
    site.files = {
      ...books(4, 4),
      "index.html": page("<p>Climb with 41 certified mountain guides.</p>"),
      "llms.txt": "# Harbour\n\nWe employ 38 certified mountain guides.",
    };
    await audited(app, "release", release("v1"));
    expect(titles(github)).toContainEqual(expect.stringMatching(/^open: Drift: .*guides is 41 .* still 38/));
  });

  test("a repository is audited by one replica at a time", async () => {
    const { app, start, hooks } = await installed(STORAGE.PostgreSQL());
    const other = await start();
    const held = { now: 0, most: 0 };
    hooks.site = (request, response) => {
      if (request.url !== "/robots.txt") return false;
      held.most = Math.max(held.most, ++held.now);
      return setTimeout(() => held.now-- && response.writeHead(404).end(), 1200);
    };
    await Promise.all(
      [app, other, other].map((replica, index) => replica.deliver("release", release(`v${index + 1}`))),
    );
    await eventually(() => expect(app.audits().length + other.audits().length).toBe(4));
    expect(held.most).toBe(1);
  });

  test("uninstalling deletes the repository's data", async () => {
    const storage = STORAGE.PostgreSQL();
    const { app } = await installed(storage);
    await audited(app, "release", release("v1"));
    expect(await count(storage, "llmo_snapshots")).toBe(1);
    await app.deliver("installation", { action: "deleted" });
    expect([await count(storage, "llmo_repos"), await count(storage, "llmo_snapshots")]).toEqual([0, 0]);
  });

  test("repositories installed during downtime are found, and archived or removed ones dropped", async () => {
    const storage = STORAGE.PostgreSQL();
    const { app, github, start } = await installed(storage);
    await app.stop();
    github.installed.push(repository("old", 101), repository("lost", 102));
    const second = await start();
    await eventually(() => expect(second.audits()).toHaveLength(2));
    await second.stop();

    Object.assign(github, { installed: [], archived: ["old"], gone: ["lost"] });
    const third = await start({ daysAhead: 93 });
    await eventually(async () =>
      expect([await count(storage, "llmo_repos WHERE next_run_at IS NOT NULL"), third.audits().length]).toEqual([1, 1]),
    );
    expect({ audited: third.audits()[0].repo, kept: await count(storage, "llmo_repos") }).toEqual({
      audited: "harbour/site",
      kept: 2,
    });

    await third.stop();
    github.gone.push("old");
    await start({ daysAhead: 93 });
    await eventually(async () => expect(await count(storage, "llmo_repos")).toBe(1));
  });
});

test("deployments are debounced, and only a writer's comment or a new site-url starts an audit", async () => {
  const { app, tree } = await installed(quickest());
  const deployment = (id, environment) => ({
    action: "created",
    deployment: { id, environment, sha: "f".repeat(40) },
    deployment_status: { state: "success" },
  });
  const comment = (login) => ({ action: "created", comment: { id: 1, body: "/llmo audit", user: { login } } });
  const push = { ref: "refs/heads/main", commits: [{ modified: [".github/llmo.yml"] }] };
  await app.deliver("issue_comment", comment("stranger"));
  await app.deliver("release", release("v2", { prerelease: true }));
  await app.deliver("push", { ...push, ref: "refs/heads/topic" });
  await app.deliver("push", { ...push, commits: [{ modified: ["README.md"] }] });
  await app.deliver("push", { ...push, forced: true, commits: [] });
  await app.deliver("deployment_status", deployment(9, "Preview"));
  await app.deliver("deployment_status", deployment(1, "Production"));
  await audited(app, "deployment_status", deployment(2, "Production"));
  await audited(app, "issue_comment", comment("owner"));

  const moved = await serve(books(4, 4));
  tree[".github/llmo.yml"] = `site-url: ${moved.url}`;
  await audited(app, "push", push);
  expect(app.audits().map(({ trigger }) => trigger)).toEqual(["review", "deployment", "review", "review"]);
  expect(moved.requests).not.toEqual([]);
});

test("a default branch that is ahead of production opens no issue, and a site that matches neither does", async () => {
  const { app, github, site, tree } = await installed(quickest());
  tree[".github/llmo.yml"] += "facts: [{ name: books, from: { file: data.json, path: books } }]";
  const at = (count) => ({ ...tree, "data.json": `{ "books": ${count} }` });
  Object.assign(github, { tags: ["v1.0"], commits: { main: at(14), "v1.0": at(4) } });
  const request = { action: "created", comment: { id: 1, body: "/llmo audit", user: { login: "owner" } } };
  await audited(app, "issue_comment", request);
  expect(titles(github)).toEqual([]);

  site.files = books(14, 4);
  await audited(app, "issue_comment", request);
  expect(findingsOf(github)[0].body).toContain("declared as 14");
});

test("a job that meets the hourly rate limit waits on the queue, and frees its worker", async () => {
  const { app, github } = await installed(quickest(), { env: { LLMO_WORKERS: "1" } });
  const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Math.round(Date.now() / 1000) + 3000) };
  github.faults.push({ route: "GET /git/trees/:ref", status: 403, message: "API rate limit exceeded", headers });
  await app.deliver("release", release("v1"));
  await eventually(() => expect(github.faults).toEqual([]));
  await audited(app, "release", release("v2"));
  expect(app.audits().map(({ tag }) => tag)).toEqual([undefined, "v2"]);
  expect(app.logs.filter(({ msg }) => msg.includes("failed"))).toEqual([]);
});

describe("safe to host", () => {
  test("it does not start without a webhook secret, and refuses a bad signature", async () => {
    const { app, start } = await installed(quickest());
    const unsafe = await start({}, { WEBHOOK_SECRET: "" });
    expect({ code: await unsafe.exited, stderr: unsafe.stderr }).toEqual({
      code: 2,
      stderr: expect.stringContaining("WEBHOOK_SECRET"),
    });
    expect(await app.deliver("release", release("v1"), { secret: "development" })).toBe(400);
    expect((await fetch(`${app.url}/healthz`)).status).toBe(200);
  });

  test("a site-url on loopback is not reached, by number or by name", async () => {
    const { app, github, site, tree } = await installed(quickest(), { env: { LLMO_ALLOW_PRIVATE_HOSTS: "" } });
    tree[".github/llmo.yml"] = `site-url: ${site.url.replace("127.0.0.1", "localhost")}`;
    await app.deliver("push", { ref: "refs/heads/main", commits: [] }, { path: "/" });
    await eventually(() => expect(app.logs.filter(({ problem }) => problem?.includes("private"))).toHaveLength(2));
    expect({ requests: site.requests, issues: titles(github) }).toEqual({
      requests: [],
      issues: ["open: llmo cannot audit this site"],
    });
  });

  test.for([
    [
      "3 seconds",
      { LLMO_AUDIT_SECONDS: "3" },
      books(4, 4),
      `exclude: ["/${"*a".repeat(24)}*b"]\nversion: { pages: [/${"a".repeat(80)}] }`,
    ],
    ["48 MB", { LLMO_AUDIT_MEGABYTES: "48" }, { "index.html": "<p>a</p>".repeat(2_000_000) }, ""],
  ])("an audit is stopped at %s, and the app goes on", async ([budget, env, files, extra]) => {
    const { app, github } = await installed(quickest(), { env, files, extra });
    expect(findingsOf(github)[0].body).toContain(budget);
    expect((await fetch(`${app.url}/healthz`)).status).toBe(200);
  });

  test("which addresses are public", () => {
    const special = [
      "127.0.0.1",
      "10.1.2.3",
      "172.16.0.1",
      "192.168.1.1",
      "169.254.169.254",
      "100.64.0.1",
      "0.0.0.0",
      "224.0.0.1",
      "::1",
      "::",
      "fe80::1%eth0",
      "fd00::1",
      "::ffff:10.0.0.1",
      "::10.0.0.1",
      "64:ff9b::a00:1",
      "2002:a00:1::",
      "localhost",
      "0x7f.1",
    ];
    expect(special.filter(isPublicAddress)).toEqual([]);
    expect(["1.1.1.1", "2606:4700::1111", "::ffff:1.1.1.1"].every(isPublicAddress)).toBe(true);
  });
});

test("named schedules fall on their day, spread over it by repository", () => {
  const next = (schedule, seed = 1) => nextRun(schedule, seed, new Date("2026-02-11T12:00:00Z")).toISOString();
  expect(["quarterly", "monthly", "weekly"].map((name) => next(name).slice(0, 10))).toEqual([
    "2026-04-01",
    "2026-03-01",
    "2026-02-16",
  ]);
  expect(next("30 6 * * *")).toBe("2026-02-12T06:30:00.000Z");
  expect(new Set(Array.from({ length: 200 }, (_, seed) => next("quarterly", seed).slice(11, 13))).size).toBe(24);
});
