import { describe, expect, test } from "vitest";
import { repository } from "./support/app-process.js";
import { durabilityTests } from "./support/durability.js";
import { hasPostgres, STORAGE } from "./support/databases.js";
import { audited, books, eventually, installed, release, titles } from "./support/installed-app.js";
import { query } from "./support/postgres.js";
import { released } from "./support/released.js";
import { page } from "./support/site.js";

describe.skipIf(!hasPostgres)("on PostgreSQL", () => {
  durabilityTests(STORAGE.PostgreSQL);
});

describe.skipIf(!hasPostgres)("replicas and stored data", () => {
  const count = async ({ DATABASE_URL }, table) => (await query(DATABASE_URL, `SELECT * FROM ${table}`)).length;

  test("a version 1 snapshot in the database shows drift", async () => {
    const storage = await STORAGE.PostgreSQL();
    const { app, github, site } = await installed(storage);
    const { snapshot } = (await released("a count")).clean;
    await query(storage.DATABASE_URL, "UPDATE llmo_repos SET state = jsonb_set(state::jsonb, '{snapshot}', $1)::text", [
      snapshot,
    ]);
    site.files = {
      ...books(4, 4),
      "index.html": page("<p>Climb with 41 certified mountain guides.</p>"),
      "llms.txt": "# Harbour\n\nWe employ 38 certified mountain guides.",
    };
    await audited(app, "release", release("v1"));
    expect(titles(github)).toContainEqual(expect.stringMatching(/^open: Drift: .*guides is 41 .* still 38/));
  });

  test("a repository is audited by one replica at a time", async () => {
    const { app, start, hooks } = await installed(await STORAGE.PostgreSQL());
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
    const storage = await STORAGE.PostgreSQL();
    const { app } = await installed(storage);
    await audited(app, "release", release("v1"));
    expect(await count(storage, "llmo_snapshots")).toBe(1);
    await app.deliver("installation", { action: "deleted" });
    expect([await count(storage, "llmo_repos"), await count(storage, "llmo_snapshots")]).toEqual([0, 0]);
  });

  test("repositories installed during downtime are found, and archived or removed ones dropped", async () => {
    const storage = await STORAGE.PostgreSQL();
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
