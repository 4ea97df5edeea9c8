import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { repository } from "./support/app-process.js";
import { hasPostgres, runOnPglite, STORAGE } from "./support/databases.js";
import {
  audited,
  books,
  DRIFT,
  dashboardOf,
  eventually,
  findingsOf,
  installed,
  release,
  startApp,
  titles,
} from "./support/installed-app.js";
import { query } from "./support/postgres.js";
import { released } from "./support/released.js";
import { fakeGitHub, serve } from "./support/server.js";

const ORIGIN = "{origin}";

/** Leaves a drift issue open, a schedule that is too frequent, and a release's audit waiting on the queue. */
async function record(product) {
  const storage = await STORAGE.PostgreSQL();
  const { app, github, site, tree } = await installed(storage, { product });
  await audited(app, "release", release("v1", { id: 1 }));
  site.files = books(14, 4);
  await audited(app, "release", release("v2", { id: 2 }));
  tree[".github/llmo.yml"] = `site-url: ${site.url}\nmonitor: { release-delay: 1h, schedule: "* * * * *" }`;
  await app.deliver("release", release("v3", { id: 3 }));
  const sql = (text) => query(storage.DATABASE_URL, text);
  await eventually(async () => expect(await sql("SELECT 1 FROM llmo_repos WHERE schedule LIKE '*%'")).toHaveLength(1));
  await app.stop();
  await sql("DELETE FROM pgboss.job WHERE state = 'completed'");
  const dump = execFileSync(path.join(process.env.POSTGRES_BIN ?? "", "pg_dump"), [
    "--inserts",
    "--no-owner",
    storage.DATABASE_URL,
  ]);
  const data = {
    sql: String(dump).replace(/^(?:--.*|\\.*|SET transaction_timeout.*)?\n/gm, ""),
    issues: github.issues,
  };
  return JSON.parse(JSON.stringify(data).replaceAll(site.origin, ORIGIN));
}

const RESTORE = {
  PostgreSQL: ({ DATABASE_URL }, sql) => query(DATABASE_URL, sql),
  PGlite: ({ LLMO_DATA_DIR }, sql) => runOnPglite(LLMO_DATA_DIR, sql),
};

test.for(["PostgreSQL", "PGlite"])(
  "the released app's database opens on %s, and carries on its queue and its open issue",
  async (name, { skip }) => {
    skip(name === "PostgreSQL" && !hasPostgres);
    const recorded = await released("app database", name === "PostgreSQL" ? record : undefined);
    const site = await serve(books(14, 4));
    const { sql, issues } = JSON.parse(JSON.stringify(recorded).replaceAll(ORIGIN, site.origin));
    const storage = await STORAGE[name]();
    // The waiting audit and the schedule are due, whenever they were recorded.
    await RESTORE[name](
      storage,
      `${sql} UPDATE pgboss.job SET start_after = now(), keep_until = now() + interval '1 day'; UPDATE public.llmo_repos SET next_run_at = now()`,
    );
    const tree = {
      ".github/llmo.yml": `site-url: ${site.url}\nmonitor: { release-delay: 0s, schedule: "* * * * *" }`,
      "public/ai/founder.md": "",
    };
    const github = await fakeGitHub({ issues, installed: [repository()], commits: { main: tree, v3: tree, v4: tree } });
    expect(titles(github)).toEqual([`open: ${DRIFT}`]);

    const app = await startApp(github, storage);
    const has = (fields) => eventually(() => expect(app.audits()).toContainEqual(expect.objectContaining(fields)));
    await has({ tag: "v3" });
    await has({ trigger: "review" });
    const drifts = () => findingsOf(github).filter(({ title }) => title === DRIFT);
    expect(drifts()).toMatchObject([
      { number: 1, state: "open", body: expect.stringMatching(/agreed at `v1`.*since `v2`/) },
    ]);
    expect(dashboardOf(github).body).toMatch(/\| #1 \|[^]*### Trend[^]*`v3`[^]*`v2`[^]*`v1`/);

    site.files = books(14, 14);
    await app.deliver("release", release("v4", { id: 4 }));
    await has({ tag: "v4" });
    expect(drifts()).toMatchObject([{ number: 1, state: "closed" }]);
    expect(app.logs.filter(({ level }) => level >= 40)).toEqual([]);
  },
);
