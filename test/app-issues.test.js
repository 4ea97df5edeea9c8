import { describe, expect, test } from "vitest";
import { commandIn } from "../src/app/commands.ts";
import { repository } from "./support/app-process.js";
import { shaOf } from "./support/github-app.js";
import { hasPostgres, quickest, STORAGE } from "./support/databases.js";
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
import { fakeGitHub, serve } from "./support/server.js";
import { page } from "./support/site.js";

const CONFIG = ".github/llmo.yml";
const WEB = "https://git.example/harbour/site";
const user = (login) => ({ login, type: "User" });
const push = (...modified) => ({
  ref: "refs/heads/main",
  forced: false,
  commits: [{ added: [], removed: [], modified }],
});
const comment = (id, body, login = "owner") => ({
  action: "created",
  issue: { number: 1 },
  comment: { id, body, user: user(login) },
  sender: user(login),
});

test("a release that bars every crawler opens an issue at once, and issues link to their source lines", async () => {
  const { app, github, site, tree } = await installed(await quickest());
  const barred = "User-agent: *\nDisallow: /\n";
  site.files = { ...books(14, 4), "robots.txt": barred };
  Object.assign(tree, {
    "public/robots.txt": barred,
    "public/ai/founder.md": "Author of 4 books",
    "src/pages/index.astro": "---\n---\n<p>Author of 14 books</p>",
  });
  await audited(app, "release", release("v1"));
  expect(titles(github)).toEqual([expect.stringMatching(/^open: P0: robots\.txt/), `open: ${DRIFT}`]);
  const [fault, drift] = findingsOf(github);
  const blobs = `${WEB}/blob/${shaOf("v1")}`;
  expect(fault.body).toContain(`${blobs}/public/robots.txt#L2`);
  expect(drift.body).toContain(`${blobs}/public/ai/founder.md?plain=1#L1`);
  expect(drift.body).toContain(`${blobs}/src/pages/index.astro#L3`);
  for (const { number } of [fault, drift]) expect(dashboardOf(github).body).toContain(`| #${number} |`);

  site.files = books(14, 14);
  await audited(app, "release", release("v2"));
  expect(findingsOf(github).map(({ state }) => state)).toEqual(["closed", "closed"]);
  expect(dashboardOf(github).body).toContain("No issue is open.");
});

describe("the dashboard", () => {
  const priced = (price) => ({
    ...books(4, 4),
    "index.html": page(`<p>The Pro plan costs $${price} per month.</p>`),
    "llms.txt": `# Harbour\n\nThe Pro plan costs $${price} per month.`,
  });

  test("shows the audits and a price that changed everywhere, and its box starts an audit", async () => {
    const { app, github, site } = await installed(await quickest(), {
      files: priced(12),
      monitor: "assignees: [owner]",
    });
    site.files = priced(120);
    await audited(app, "release", release("v1"));
    expect(github.issues).toMatchObject([{ labels: [{ name: "llmo-dashboard" }], assignees: [] }]);
    const issue = dashboardOf(github);
    expect(issue.body).toMatch(new RegExp(`Last audit.*/commit/${shaOf("v1")}.*\`v1\``));
    expect(issue.body).toMatch(/Next audit:\*\* \d{4}-(?:01|04|07|10)-01 \d\d:\d\d UTC \(`quarterly`\)/);
    expect(issue.body).toMatch(/\| `v1` .* \| `\$12` \| `\$120` \| Everywhere \|[^]*### Trend/);

    const tick = (login) => {
      const from = issue.body;
      issue.body = from.replace("- [ ]", "- [x]");
      return { action: "edited", issue, changes: { body: { from } }, sender: user(login) };
    };
    await app.deliver("issues", tick("stranger"));
    await eventually(() => expect(issue.body).toContain("- [ ]"));
    expect(app.audits()).toHaveLength(2);
    await audited(app, "issues", tick("owner"));
    expect(issue.body).toMatch(/- \[ \][^]*`\$120`/);
    expect(github.issues).toHaveLength(1);
  });

  test("is turned off by closing it or by the config, and a bad config does not turn it on", async () => {
    const { app, github, tree } = await installed(await quickest());
    const issue = dashboardOf(github);
    Object.assign(issue, { state: "closed", state_reason: "completed" });
    await audited(app, "release", release("v1"));
    expect(github.issues).toMatchObject([{ state: "closed", body: expect.not.stringContaining("`v1`") }]);
    issue.state = "open";
    await app.deliver("issues", { action: "reopened", issue, sender: user("owner") });
    await eventually(() => expect(issue.body).toContain("`v1`"));

    const on = tree[CONFIG];
    tree[CONFIG] = on.replace("0s,", "0s, dashboard: false");
    await audited(app, "push", push(CONFIG));
    expect(issue.state).toBe("closed");
    tree[CONFIG] += "nonsense: true";
    await app.deliver("push", push(CONFIG));
    await eventually(() => expect(titles(github)).toEqual(["open: llmo cannot audit this site"]));
    await app.deliver("issue_comment", comment(1, "/llmo help"));
    await eventually(() => expect(github.comments).toHaveLength(1));
    expect(issue.state).toBe("closed");
    tree[CONFIG] = on;
    await audited(app, "push", push(CONFIG));
    expect(github.issues.map(({ state }) => state)).toEqual(["open", "closed"]);
  });

  test("says how to begin in a few chosen repositories, and in no others", async () => {
    const github = await fakeGitHub({ commits: { main: {} } });
    const app = await startApp(github, await quickest());
    const install = (id, repository_selection, repositories) =>
      app.deliver("installation", { action: "created", installation: { id, repository_selection }, repositories });
    await install(2, "all", [repository("whole", 200)]);
    await install(
      3,
      "selected",
      [1, 2, 3, 4, 5, 6].map((id) => repository(`many${id}`, id)),
    );
    // The look at start-up may read each config a second time.
    const reads = () => github.requests.filter((route) => route === "GET /contents/*").length;
    await eventually(() => expect(reads()).toBeGreaterThanOrEqual(14));
    await install(1, "selected", [repository()]);
    await eventually(() => expect(github.issues).toMatchObject([{ repo: "site", title: "llmo dashboard" }]));
    expect(github.issues[0].body).toContain("site-url: https://example.com");

    await app.deliver("issue_comment", comment(1, "/llmo audit"));
    await eventually(() => expect(github.comments[0].body).toContain("no site to audit"));
    github.commits.main[CONFIG] = `site-url: ${(await serve(books(4, 4))).url}`;
    await audited(app, "push", push(CONFIG));
    expect(github.issues).toMatchObject([{ body: expect.stringContaining("Last audit") }]);
  });
});

describe("a /llmo comment", () => {
  test.for([
    ["/llmo audit", "audit"],
    ["Done.\r\n /LLMO  Audit \r\n", "audit"],
    ["/llmo help\n/llmo audit", "audit"],
    ["/llmo", ""],
    ["/llmo audit please", "audit please"],
    ["> /llmo audit", undefined],
    ["```sh\n/llmo audit\n```", undefined],
    ["/llmother", undefined],
    ["Try /llmo audit", undefined],
  ])("%j is the command %j", ([body, command]) => expect(commandIn(body)).toBe(command));

  test("by a writer gets one answer, whatever comes of it", async () => {
    const { app, github, site, tree, hooks } = await installed(await quickest());
    async function ask(body) {
      const id = github.comments.length + 1;
      await app.deliver("issue_comment", comment(id, body));
      await eventually(() => expect(github.comments).toHaveLength(id));
      return github.comments.at(-1).body;
    }
    await app.deliver("issue_comment", comment(99, "/llmo help", "stranger"));
    expect(await ask("/llmo adit @everyone")).toMatch(/one command(?![^]*everyone)/);
    site.files = books(14, 4);
    github.faults.push({ route: "POST /issues/:number/comments", status: 502, after: true });
    expect(await ask("/llmo audit")).toMatch(/Audited 1 page .* See #2/);

    github.faults.push({ route: "GET /git/trees/:ref", status: 400 });
    await ask("/llmo audit");
    await eventually(() => expect(github.comments.at(-1).body).toContain("Audited 1 page"));
    expect(github.requests).toContain("PATCH /issues/comments/:id");

    hooks.site = (_, response) => response.writeHead(503).end();
    expect(await ask("/llmo audit")).toMatch(/could not be audited.*503/);
    expect(dashboardOf(github).body).toMatch(/failed\.\*\* .*503/);
    tree[CONFIG] += "nonsense: true";
    expect(await ask("/llmo audit")).toMatch(/could not be audited.*nonsense/);
    expect(github.comments).toHaveLength(5);
  });
});

test("a config push starts an audit, which waits for the deployment when other files came with it", async () => {
  const { app, tree } = await installed(await quickest());
  tree[CONFIG] += "paid: true\n";
  await audited(app, "push", push(CONFIG));
  tree[CONFIG] += "exclude: [/old]\n";
  await app.deliver("push", { ...push(), forced: true, commits: [] });
  await audited(app, "push", { ...push(), forced: true, commits: [] });

  tree[CONFIG] = tree[CONFIG].replace("0s", "5s");
  const pushed = Date.now();
  await audited(app, "push", push(CONFIG, "src/pages/index.astro"));
  expect(app.audits().at(-1).time - pushed).toBeGreaterThanOrEqual(5000);
});

test.skipIf(!hasPostgres).for([
  ["state", "left(state, 40)"],
  ["snapshot", `replace(state, '"llmoSnapshot":2', '"llmoSnapshot":99')`],
])("a damaged or newer %s is told to the repository, and is not overwritten", async ([, damage]) => {
  const storage = await STORAGE.PostgreSQL();
  const { app, github } = await installed(storage);
  const stored = await query(storage.DATABASE_URL, `UPDATE llmo_repos SET state = ${damage} RETURNING state`);
  await app.deliver("release", release("v1"));
  await eventually(() => expect(titles(github)).toEqual(["open: llmo cannot audit this site"]));
  await app.deliver("issue_comment", comment(1, "/llmo audit"));
  await eventually(() => expect(github.comments[0].body).toMatch(/damaged.*add it again/));
  expect(await query(storage.DATABASE_URL, "SELECT state FROM llmo_repos")).toEqual(stored);

  await app.deliver("installation_repositories", { action: "removed", repositories_removed: [repository()] });
  await audited(app, "installation_repositories", { action: "added", repositories_added: [repository()] });
  expect(github.issues.map(({ state }) => state)).toEqual(["open", "closed"]);
});
