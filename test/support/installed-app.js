import path from "node:path";
import { expect, inject, onTestFinished, vi } from "vitest";
import { repository, spawnApp } from "./app-process.js";
import { BRIEF_WASM } from "./databases.js";
import { compileCache, UNPACED } from "./processes.js";
import { fakeGitHub, serve } from "./server.js";
import { folder, page } from "./site.js";

export const books = (onHome, inFile) => ({
  "index.html": page(`<p>Author of ${onHome} books</p>`),
  "ai/founder.md": `Author of ${inFile} books`,
  "llms.txt": "# Harbour",
  "sitemap.xml": "<urlset/>",
});
export const DRIFT = "Drift: books is 14 on / but still 4 in /ai/founder.md";

export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 50 });
export const release = (tag_name, more) => ({ action: "published", release: { tag_name, ...more } });

const isDashboard = ({ title }) => title === "llmo dashboard";
export const dashboardOf = ({ issues }) => issues.find(isDashboard);
export const findingsOf = ({ issues }) => issues.filter((issue) => !isDashboard(issue));
export const titles = (github) => findingsOf(github).map(({ state, title }) => `${state}: ${title}`);

/** The built app, which stops with the test. */
export function startApp(github, env, { product = inject("installed"), ...options } = {}) {
  const nodeFlags = env.DATABASE_URL ? [] : [BRIEF_WASM];
  const app = spawnApp(
    path.join(product, "dist/cli.js"),
    github,
    { ...compileCache(), ...UNPACED, ...env },
    { cwd: folder(), nodeFlags, ...options },
  );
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

export const listening = ({ logs }) => logs.find(({ msg }) => msg === "Listening");
export const METRICS = { LLMO_METRICS_PORT: "0" };
export const metricsOf = async (app) => (await fetch(`http://127.0.0.1:${listening(app).metricsPort}/metrics`)).text();

/** Waits until an app with METRICS has no job left, so that what it has not done by now it will not do. */
export const idle = (app) =>
  eventually(async () =>
    expect((await metricsOf(app)).match(/^llmo_queue_(?:depth|deferred|running) 0$/gm)).toHaveLength(3),
  );

/** Starts the app again, and gives it once it has done all that a start sets off. */
export async function caughtUp({ github, start }, options) {
  // The app queues what is due before it asks for its installations, and then looks at each one's releases.
  const last = github.installed.length > 0 ? "GET /releases" : "GET /app/installations";
  const from = github.requests.length;
  const app = await start(options, METRICS);
  await eventually(() => expect(github.requests.slice(from)).toContain(last));
  await idle(app);
  return app;
}
