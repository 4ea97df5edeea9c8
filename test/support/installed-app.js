import path from "node:path";
import { Client } from "pg";
import { afterAll, beforeAll, expect, inject, onTestFinished, vi } from "vitest";
import { repository, spawnApp } from "./app-process.js";
import { postgresBin, startPostgres } from "./postgres.js";
import { fakeGitHub, serve } from "./server.js";
import { folder, page } from "./site.js";

export const books = (onHome, inFile) => ({
  "index.html": page(`<p>Author of ${onHome} books</p>`),
  "ai/founder.md": `Author of ${inFile} books`,
  "llms.txt": "# Harbour",
  "sitemap.xml": "<urlset/>",
});
export const DRIFT = "Drift: books is 14 on / but still 4 in /ai/founder.md";

export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 100 });
export const release = (tag_name, more) => ({ action: "published", release: { tag_name, ...more } });

const isDashboard = ({ title }) => title === "llmo dashboard";
export const dashboardOf = ({ issues }) => issues.find(isDashboard);
export const findingsOf = ({ issues }) => issues.filter((issue) => !isDashboard(issue));
export const titles = (github) => findingsOf(github).map(({ state, title }) => `${state}: ${title}`);

/** The built app, which stops with the test. */
export function startApp(github, env, { product = inject("installed"), ...options } = {}) {
  const app = spawnApp(path.join(product, "dist/cli.js"), github, env, { cwd: folder(), ...options });
  onTestFinished(() => app.stop("SIGKILL"));
  return app.ready;
}

/** An installed repository whose first audit is done. Its stale file is linked from nowhere. */
export async function installed(storage, { env, files = books(4, 4), extra = "", monitor = "", product } = {}) {
  const hooks = {};
  const site = await serve(files, { intercept: (request, response) => hooks.site?.(request, response) });
  const tree = {
    ".github/llmo.yml": `site-url: ${site.url}\nmonitor: { release-delay: 0s, ${monitor} }\n${extra}`,
    "public/ai/founder.md": "",
  };
  const github = await fakeGitHub({
    commits: Object.fromEntries(["main", "v1", "v2", "v3", "f".repeat(40)].map((ref) => [ref, tree])),
  });
  const start = (options, more) => startApp(github, { ...storage, ...env, ...more }, options);
  const app = await start({ product });
  expect(await app.deliver("installation", { action: "created", repositories: [repository()] })).toBe(200);
  await eventually(() => expect(app.logs.map(({ msg }) => msg).join()).toMatch(/Audited|Could not audit/));
  return { app, github, site, start, hooks, tree };
}

export async function audited(app, event, payload) {
  const before = app.audits().length;
  await app.deliver(event, payload);
  await eventually(() => expect(app.audits()).toHaveLength(before + 1));
}

export const hasPostgres = Boolean(postgresBin() ?? process.env.CI);

/** Gives a test file its PostgreSQL server, and the settings for a new database of each kind. */
export function databases() {
  let postgres;
  beforeAll(() => {
    postgres = hasPostgres ? startPostgres() : undefined;
  });
  afterAll(() => postgres?.stop());
  const STORAGE = {
    PGlite: () => ({ LLMO_DATA_DIR: folder() }),
    PostgreSQL: () => ({ DATABASE_URL: postgres.newDatabase() }),
  };
  return { STORAGE, quickest: () => STORAGE[hasPostgres ? "PostgreSQL" : "PGlite"]() };
}

export async function query(url, text, values) {
  const client = new Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}
