import { describe, expect, test } from "vitest";
import { nextRun } from "../src/audit/monitor-settings.ts";
import { isPublicAddress } from "../src/site/public-only.ts";
import { quickest } from "./support/databases.js";
import { audited, books, eventually, findingsOf, installed, release, titles } from "./support/installed-app.js";
import { serve } from "./support/server.js";

test("deployments are debounced, and only a writer's comment or a new site-url starts an audit", async () => {
  const { app, tree } = await installed(await quickest());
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
  const { app, github, site, tree } = await installed(await quickest());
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
  const { app, github } = await installed(await quickest(), { env: { LLMO_WORKERS: "1" } });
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
    const { app, start } = await installed(await quickest());
    const unsafe = await start({}, { WEBHOOK_SECRET: "" });
    expect({ code: await unsafe.exited, stderr: unsafe.stderr }).toEqual({
      code: 2,
      stderr: expect.stringContaining("WEBHOOK_SECRET"),
    });
    expect(await app.deliver("release", release("v1"), { secret: "development" })).toBe(400);
    expect((await fetch(`${app.url}/healthz`)).status).toBe(200);
  });

  test("a site-url on loopback is not reached, by number or by name", async () => {
    const { app, github, site, tree } = await installed(await quickest(), { env: { LLMO_ALLOW_PRIVATE_HOSTS: "" } });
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
      "2 seconds",
      { LLMO_AUDIT_SECONDS: "2" },
      books(4, 4),
      `exclude: ["/${"*a".repeat(24)}*b"]\nversion: { pages: [/${"a".repeat(80)}] }`,
    ],
    ["48 MB", { LLMO_AUDIT_MEGABYTES: "48" }, { "index.html": "<p>a</p>".repeat(2_000_000) }, ""],
  ])("an audit is stopped at %s, and the app goes on", async ([budget, env, files, extra]) => {
    const { app, github } = await installed(await quickest(), { env, files, extra });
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
