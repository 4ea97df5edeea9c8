import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { parseEnv } from "node:util";
import { load } from "cheerio";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { spacedRun } from "../src/app/schedule.ts";
import { repository } from "./support/app-process.js";
import { hasPostgres, quickest, STORAGE } from "./support/databases.js";
import {
  audited,
  books,
  caughtUp,
  DRIFT,
  dashboardOf,
  eventually,
  findingsOf,
  idle,
  installed,
  listening,
  METRICS,
  metricsOf,
  release,
  titles,
} from "./support/installed-app.js";
import { query } from "./support/postgres.js";
import { listen } from "./support/server.js";
import { folder } from "./support/site.js";

const published = (id, tag_name, more) => ({
  id,
  tag_name,
  draft: false,
  prerelease: false,
  published_at: new Date().toISOString().replace(/\.\d+/, ""),
  ...more,
});

describe("a missed release", () => {
  test("is audited once at start-up under its tag, unlike an old one, a draft or a pre-release", async () => {
    const installation = await installed(await quickest());
    const { app, github, site } = installation;
    const restart = (running) => running.stop().then(() => caughtUp(installation));
    github.installed.push(repository());
    github.releases = [
      published(1, "v1", { published_at: "2020-01-01T00:00:00Z" }),
      published(8, "v8", { draft: true, published_at: null }),
      published(9, "v9", { prerelease: true }),
    ];
    const second = await restart(app);
    expect(second.audits()).toEqual([]);

    site.files = books(14, 4);
    github.releases.push(published(2, "v2"));
    const third = await restart(second);
    expect(third.audits()).toMatchObject([{ trigger: "release", tag: "v2" }]);
    expect(findingsOf(github)).toMatchObject([{ title: DRIFT, body: expect.stringContaining("since `v2`") }]);

    const fourth = await restart(third);
    await fourth.deliver("release", { action: "published", release: github.releases.at(-1) });
    await idle(fourth);
    expect(fourth.audits()).toEqual([]);
  });

  test("keeps its drift when an overdue scheduled audit comes first", async () => {
    const { app, github, site, start } = await installed(await quickest());
    await app.stop();
    site.files = books(14, 4);
    github.releases = [published(2, "v2")];
    const later = await start({ daysAhead: 93 });
    await eventually(() => expect(later.audits()).toMatchObject([{ trigger: "review", tag: "v2" }]));
    expect(findingsOf(github)[0].body).toContain("since `v2`");
  });

  test.skipIf(!hasPostgres)("is audited when the database comes back, with no restart", async () => {
    const storage = await STORAGE.PostgreSQL();
    const { app, github, site } = await installed(storage, { env: METRICS });
    const [, name] = /\/(d\w+)\?/.exec(storage.DATABASE_URL);
    const admin = (text) => query(storage.DATABASE_URL.replace(`/${name}?`, "/postgres?"), text);
    await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
    await admin(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`);
    site.files = books(14, 4);
    expect(await app.deliver("release", release("v2", { id: 2 }))).toBe(500);
    expect(await metricsOf(app)).toContain("\nllmo_database_up 0\n");

    await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    await eventually(() => expect(app.audits().at(-1)).toMatchObject({ tag: "v2" }));
    expect(titles(github)).toEqual([`open: ${DRIFT}`]);
  });
});

test.for(["PGlite", "PostgreSQL"])("metrics have a port of their own, on %s", async (name, { skip }) => {
  skip(name === "PostgreSQL" && !hasPostgres);
  const env = { ...METRICS, LLMO_WORKERS: "1" };
  const { app, hooks } = await installed(await STORAGE[name](), { env });
  expect((await fetch(`${app.url}/metrics`)).status).toBe(404);
  await new Promise((reached) => {
    hooks.site = () => reached() ?? true;
    void app.deliver("release", release("v1"));
  });
  await app.deliver("release", release("v2"));
  const text = await metricsOf(app);
  expect(text.split("\n")).toEqual(
    expect.arrayContaining([
      "llmo_queue_depth 1",
      "llmo_queue_running 1",
      expect.stringMatching(/^llmo_queue_oldest_age_seconds (?!0$)[\d.]+$/),
      'llmo_audits_total{result="clean"} 1',
      'llmo_audits_total{result="error"} 0',
      'llmo_audit_duration_seconds_bucket{le="+Inf"} 1',
      'llmo_github_rate_limit_remaining{installation="1"} 4321',
    ]),
  );
  expect(text).toMatch(/^(?:(?:# (?:HELP|TYPE) \w+ .+|\w+(?:\{\w+="[^"]+"\})? [\d.]+)\n)+$/);
});

test("metrics are off by default, and every log line of a job names its repository", async () => {
  const { app, github } = await installed(await quickest(), { env: { LOG_LEVEL: "debug" } });
  expect(listening(app)).not.toHaveProperty("metricsPort");
  github.faults.push(
    { route: "GET ", status: 400 },
    { route: "GET /issues", status: 403, message: "secondary rate limit", headers: { "retry-after": "1" } },
  );
  await audited(app, "release", release("v1"));
  const own = app.logs.filter(({ jobId, msg }) => jobId ?? /\/repos\/|quota/.test(msg));
  expect(own.map(({ msg }) => msg).join()).toMatch(/GitHub request[^]*job failed[^]*rate limit[^]*Audited/);
  expect(own.filter(({ repo }) => repo !== "harbour/site")).toEqual([]);
});

describe("a cron line", () => {
  test.for([
    ["* * * * *", "12:00:00", "12:00:20", "13:00"],
    ["0 * * * *", "12:00:00", "12:01:30", "13:00"],
    ["*/25 * * * *", "12:00:00", "12:00:20", "13:00"],
    ["0 */2 * * *", "12:00:00", "12:00:20", "14:00"],
    ["0 * * * *", "03:00:00", "12:58:00", "14:00"],
  ])("%s that was due at %s and ran at %s is next at %s", ([line, due, ran, next]) => {
    const at = (time) => new Date(`2026-02-11T${time}Z`);
    expect(spacedRun(line, 1, at(due), at(ran), 60)).toEqual(at(next));
  });

  test("that is too frequent is kept, with its runs spaced", async () => {
    const installation = await installed(await quickest(), { monitor: 'schedule: "* * * * *"' });
    const { app, github } = installation;
    expect(dashboardOf(github).body).toContain("with runs kept 60 minutes apart");
    await app.stop();
    for (const [minutes, expected] of [
      [120, 1],
      [150, 0],
      [185, 1],
    ]) {
      const later = await caughtUp(installation, { daysAhead: minutes / 1440 });
      await later.stop();
      expect(later.audits()).toHaveLength(expected);
    }
  });
});

describe("the registration page", () => {
  async function unregistered(env) {
    const cwd = folder({ "app.yml": readFileSync("app.yml") });
    const child = spawn(process.execPath, [path.join(inject("installed"), "dist/cli.js"), "app"], {
      cwd,
      env: { HOST: "127.0.0.1", PORT: "0", ...env },
    });
    onTestFinished(() => child.kill("SIGKILL"));
    const [url] = /http:\S+/.exec(String(await once(child.stderr, "data")));
    return { cwd, url, open: async (headers) => load(await (await fetch(url, { headers })).text()) };
  }

  test("says what to set when GitHub could not reach its webhook, and takes a public host's own address", async () => {
    const { open } = await unregistered();
    for (const host of ["", "localhost:3000", "192.168.1.4", "[::1]:3000", "laptop.local", "laptop"]) {
      const $ = await open({ "x-forwarded-host": host });
      expect([$("form").length, $.text()]).toEqual([0, expect.stringContaining("WEBHOOK_PROXY_URL")]);
    }
    const $ = await open({ "x-forwarded-host": "llmo.harbour.example", "x-forwarded-proto": "https" });
    expect(JSON.parse($("[name=manifest]").val()).hook_attributes).toEqual({
      url: "https://llmo.harbour.example/api/github/webhooks",
    });
  });

  test("offers app.yml with the given address, and saves the credentials that GitHub gives", async () => {
    const app = { id: 7, pem: "-----BEGIN-----\nkey\n-----END-----\n", webhook_secret: "s3", html_url: "/apps/llmo" };
    const asked = [];
    const { origin } = await listen((request, response) => {
      asked.push(`${request.method} ${request.url}`);
      response.writeHead(201, { "content-type": "application/json" }).end(JSON.stringify(app));
    });
    const hook = "https://llmo.harbour.example/api/github/webhooks";
    const { cwd, url, open } = await unregistered({
      WEBHOOK_PROXY_URL: hook,
      GH_ORG: "harbour",
      GHE_HOST: new URL(origin).host,
      GHE_PROTOCOL: "http",
    });
    const $ = await open();
    const action = new URL($("form").attr("action"));
    const manifest = JSON.parse($("[name=manifest]").val());
    expect(action.pathname).toBe("/organizations/harbour/settings/apps/new");
    expect(manifest).toMatchObject({
      public: false,
      hook_attributes: { url: hook },
      redirect_url: `${url}probot/setup`,
      default_events: expect.arrayContaining(["issues", "release"]),
    });

    expect((await fetch(`${manifest.redirect_url}?code=other`)).status).toBe(400);
    expect((await fetch(`${manifest.redirect_url}${action.search}&code=abc`)).status).toBe(200);
    expect(asked).toEqual(["POST /api/v3/app-manifests/abc/conversions"]);
    const file = path.join(cwd, ".env");
    expect({ ...parseEnv(readFileSync(file, "utf8")) }).toEqual({
      APP_ID: "7",
      PRIVATE_KEY: app.pem,
      WEBHOOK_SECRET: "s3",
    });
    expect(statSync(file).mode & 0o077).toBe(0);
  });
});
