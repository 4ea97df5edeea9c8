import { Octokit } from "octokit";
import { describe, expect, test } from "vitest";
import { parseConfig } from "../src/audit/config-parse.ts";
import { UnreachableError, UserError } from "../src/errors.ts";
import { monitorSite } from "../src/github/monitor/monitor.ts";
import { refStore } from "../src/github/monitor/ref-store.ts";
import { findSourceLines } from "../src/github/monitor/source-lines.ts";
import { dashboardOf, findingsOf, titles } from "./support/installed-app.js";
import { action, MERGE } from "./support/processes.js";
import { answer, fakeGitHub, serve } from "./support/server.js";
import { commit, engine, home, llms, page, SITE, site } from "./support/site.js";

const books = (onHome, inFile, others) =>
  site({
    "index.html": home(`<p>Author of ${onHome} books</p>`),
    "llms.txt": llms("[Me](ai/founder.md)"),
    "ai/founder.md": `Author of ${inFile} books`,
    ...others,
  });
const DRIFT = "Drift: books is 14 on / but still 4 in /ai/founder.md";

/** Returns a function that audits the next state of a site, and gives the issues as they then stand. */
async function watching(state) {
  const github = await fakeGitHub(state);
  // The throttled client is tested through the app and the Action.
  const client = new Octokit({
    auth: github.token,
    baseUrl: github.url,
    throttle: { enabled: false },
    log: { error() {} },
  });
  const repo = { owner: "harbour", repo: "site" };
  let releases = 0;
  async function next(target, { kind = "release", config = "", ...options } = {}) {
    const watch = {
      github: client,
      repo,
      store: refStore(client, repo),
      web: "https://git.example/harbour/site",
      settings: { ...parseConfig(config).monitor, dashboard: false },
      patience: 2,
    };
    await monitorSite(watch, { kind, tag: kind === "release" ? `v${++releases}` : undefined }, async (baseline) => {
      if (target instanceof Error) throw target;
      const { report, snapshot } = await engine(target, { baseline, config, environment: "production", ...options });
      return { report, snapshot: snapshot() };
    });
    return github.issues.map(({ state: own, title }) => `${own}: ${title}`);
  }
  return { github, next };
}

async function drifted(state) {
  const watch = await watching(state);
  await watch.next(books(4, 4));
  expect(await watch.next(books(14, 4))).toContain(`open: ${DRIFT}`);
  return watch;
}

describe("a drift issue", () => {
  test("has both releases, the table, the quotes, the fix, the history and how to ignore it", async () => {
    const { github } = await drifted();
    const [{ body, labels }] = github.issues;
    expect(labels).toEqual([{ name: "llmo-drift" }]);
    expect(body).toMatch(/^<!-- llmo:issue:v1 drift-[\da-f]{12} -->\n[^]*agreed at `v1`.*since `v2`/);
    expect(body).toContain(
      "| Markdown | `4` | **`4`** (stale) | [`/ai/founder.md`](<https://harbour.example/ai/founder.md>) |  |\n| Pages | `4` | `14` |",
    );
    expect(body).toMatch(
      /`Author of 4 books`[^]*### Fix\n\nChange 4 to 14[^]*### History\n\n- `v2`[^]*ignore:\n {2}- fingerprint/,
    );
  });

  test("stays one through later audits, closes when fixed, and reopens when it returns", async () => {
    const { github, next } = await drifted();
    const written = () => github.requests.filter((route) => route === "PATCH /issues/:number").length;
    expect(await next(books(14, 4))).toEqual([`open: ${DRIFT}`]);
    expect(written()).toBe(0);
    expect(await next(books(14, 14))).toEqual([`closed: ${DRIFT}`]);
    expect(await next(books(15, 14))).toEqual(["open: Drift: books is 15 on / but still 14 in /ai/founder.md"]);
    expect(github.issues[0].body).toMatch(/`v2`.*14 on[^]*`v4`.*Fixed[^]*`v5`.*15 on/);
  });

  test("is left alone once a person closes it as not planned", async () => {
    const { github, next } = await drifted();
    Object.assign(github.issues[0], { state: "closed", state_reason: "not_planned" });
    expect(await next(books(15, 4))).toEqual([`closed: ${DRIFT}`]);
  });

  test("is not closed by a failed run, an unread page or a cut crawl, but is by an ignore", async () => {
    const { github, next } = await drifted();
    const { url } = await serve(books(14, 4), { intercept: answer("/ai/founder.md", 500) });
    expect(await next(new UnreachableError("down"))).toEqual([`open: ${DRIFT}`]);
    expect(await next(url)).toEqual([`open: ${DRIFT}`]);
    expect(
      await next(
        books(14, 14, { "index.html": home('<p>Author of 14 books</p><a href="/a">A</a>'), "a.html": page() }),
        { maxPages: 1 },
      ),
    ).toEqual([`open: ${DRIFT}`]);
    await next(books(14, 14));
    await next(books(15, 14));
    const config = /```yaml\n([^]*?)```/.exec(github.issues[0].body)[1];
    expect(await next(books(15, 14), { config })).toEqual([expect.stringMatching(/^closed/)]);
  });

  test("is found again without its label among many issues, and a pasted marker is not believed", async () => {
    const { github, next } = await drifted();
    const [own] = github.issues;
    own.labels = [];
    github.issues.push(
      ...Array.from({ length: 120 }, (_, index) => ({
        ...own,
        number: index + 2,
        user: { type: "User" },
        title: "Other",
      })),
    );
    expect((await next(books(14, 14))).filter((line) => line.startsWith("closed"))).toEqual([`closed: ${DRIFT}`]);
  });

  test("comes from the next audit when the site had not changed at the release", async () => {
    const { next } = await watching();
    await next(books(4, 4));
    expect(await next(books(4, 4))).toEqual([]);
    expect(await next(books(14, 4), { kind: "deployment" })).toEqual([`open: ${DRIFT}`]);
  });

  test("also comes from a declared fact, and outlives an assignee", async () => {
    const { next } = await watching();
    const declaring = (count) => ({
      config: "facts: [{ name: books, from: { file: me.json, path: books } }]\nmonitor: { assignees: [departed] }",
      repo: { "me.json": `{"books":${count}}` },
    });
    await next(books(4, 4), declaring(4));
    expect(await next(books(14, 4), declaring(14))).toEqual([
      "open: Drift: books is 14 on me.json but still 4 in /ai/founder.md",
    ]);
  });
});

describe("a new P0", () => {
  const robots = (rules) => site({ "robots.txt": `${rules}\n\nSitemap: https://harbour.example/sitemap.xml\n` });
  const BARRED = robots("User-agent: *\nDisallow: /");
  const HIDDEN = site({ "index.html": home("", { head: '<meta name="robots" content="noindex">' }) });

  test.for([
    ["a robots.txt that bars all", BARRED, "release"],
    ["a site-wide noindex", HIDDEN, "deployment"],
  ])("%s opens one issue, which closes after the fix and reopens", async ([, broken, kind]) => {
    const { github, next } = await watching();
    await next(site());
    for (const _ of [1, 2]) expect(await next(broken, { kind })).toEqual([expect.stringMatching(/^open: P0: /)]);
    expect(await next(site())).toEqual([expect.stringMatching(/^closed/)]);
    expect(await next(broken)).toEqual([expect.stringMatching(/^open/)]);
    const config = /```yaml\n([^]*?)```/.exec(github.issues[0].body)[1];
    expect(await next(broken, { config })).toEqual([expect.stringMatching(/^closed/)]);
  });

  test("is not one that the first audit found, nor a new P1", async () => {
    const { next } = await watching();
    for (const _ of [1, 2]) expect(await next(BARRED)).toEqual([expect.stringMatching(/^open: Site audit/)]);
    await next(site());
    expect(await next(robots("User-agent: PerplexityBot\nDisallow: /"))).toEqual([expect.stringMatching(/^closed/)]);
  });

  test("may be a finding that was rated lower, and closes when it is again", async () => {
    const { github, next } = await watching();
    const one = robots("User-agent: PerplexityBot\nDisallow: /");
    await next(one);
    expect(await next(one, { config: "rules: { discovery/crawler-disallowed: P0 }" })).toContainEqual(
      expect.stringMatching(/^open: P0: /),
    );
    await next(one);
    expect(github.issues[1]).toMatchObject({ state: "closed", body: expect.stringContaining("Down to P1") });
  });
});

describe("a source line in a repository that cannot be searched", () => {
  async function lineOf(url, files) {
    const place = { url: `https://harbour.example/docs${url}`, line: 9, quote: "Author of 14 books", value: "14" };
    const repo = { files: async () => Object.keys(files), read: async (path) => files[path] };
    await findSourceLines([{ evidence: [place] }], "https://harbour.example/docs/", repo);
    return place.source && `${place.source.path}:${place.source.line}`;
  }
  const TEXT = "14 boats\n<p>Author of <b>14</b> books</p>";

  test.for([
    ["/", "src/pages/index.astro"],
    ["/about/", "content/about/_index.md"],
    ["/about", "app/about/page.tsx"],
    ["/about.html", "docs/about.md"],
    ["/llms.txt", "public/llms.txt"],
    ["/llms.txt", "src/pages/llms.txt.ts"],
  ])("%s is found in %s", async ([url, path]) => {
    expect(await lineOf(url, { [path]: TEXT, "other.md": TEXT })).toBe(`${path}:2`);
  });

  test.for([
    ["another value", { "about.md": "Author of 114 books" }],
    ["two lines", { "about.md": `${TEXT}\n${TEXT}` }],
    ["two files", { "en/about.md": TEXT, "fr/about.md": TEXT }],
    ["built output", { "dist/about/index.html": TEXT }],
  ])("is not given for %s", async ([, files]) => {
    expect(await lineOf("/about/", files)).toBeUndefined();
  });
});

describe("the summary issue", () => {
  const NOUNS = ["boats", "members", "moorings", "lessons", "charts", "races", "trophies"];
  const counts = (shift) => NOUNS.map((noun, index) => `The club has ${1111 * (index + 1) + shift} ${noun}.`).join(" ");
  const club = (shift) => site({ "index.html": home(`<p>${counts(shift)}</p>`), "llms.txt": llms(counts(0)) });

  test("takes what is past five new issues", async () => {
    const { github, next } = await watching();
    await next(club(0));
    expect((await next(club(7))).map((line) => line.split(":")[1])).toEqual([
      ...Array(5).fill(" Drift"),
      " Site audit",
    ]);
    expect(github.issues[5].body).toMatch(/no issue of its own yet\n\n- .*\n- .*\n\n/);
  });

  test("is all that a first audit gives, stays one on three scheduled runs, and closes when clean", async () => {
    const { github, next } = await watching();
    for (const kind of ["release", "review", "review"])
      expect(await next(club(7), { kind })).toEqual(["open: Site audit: 0 P0, 7 P1 and 0 P2 findings"]);
    expect(github.issues[0].body).toContain("### Trend");
    expect(await next(club(0), { kind: "review" })).toEqual([expect.stringMatching(/^closed/)]);
  });

  test("is not opened for advice alone, nor for a change everywhere unless that is asked for", async () => {
    const { github, next } = await watching();
    await next(books(4, 4, { "robots.txt": null }), { kind: "review" });
    expect(await next(books(9, 9, { "robots.txt": null }), { kind: "review" })).toEqual([]);
    expect(await next(books(14, 14), { config: "monitor: { report: changes }" })).toHaveLength(1);
    expect(github.issues[0].body).toContain("books: 9 → 14");
  });
});

describe("a problem is told once", () => {
  const TOLD = "llmo cannot audit this site";

  test("a site, when it stays unreachable", async () => {
    const { github, next } = await watching();
    expect(await next(new UnreachableError("down"))).toEqual([]);
    expect(await next(new UnreachableError("still down"))).toEqual([`open: ${TOLD}`]);
    github.issues[0].state = "closed";
    expect(await next(new UnreachableError("down again"))).toEqual([`closed: ${TOLD}`]);
  });

  test("a bad config, at once, until an audit works", async () => {
    const { next } = await watching();
    for (const _ of [1, 2]) expect(await next(new UserError("unknown key"))).toEqual([`open: ${TOLD}`]);
    expect(await next(site())).toEqual([`closed: ${TOLD}`]);
  });

  test("issues that are turned off stop nothing", async () => {
    const { github, next } = await watching({ issuesOff: true });
    expect(await next(books(14, 4))).toEqual([]);
    expect(github.refs).toHaveProperty(["refs/llmo/snapshots"]);
  });
});

test("the Action keeps the same issue over three releases, with its snapshots under a ref", async () => {
  const github = await fakeGitHub();
  const host = await serve({});
  const cwd = commit({ ".github/llmo.yml": `site-url: ${host.url}`, "public/ai/founder.md": "" });
  const seen = [];
  for (const [tag_name, files] of Object.entries({ v1: books(4, 4), v2: books(14, 4), v3: books(14, 14) })) {
    host.files = JSON.parse(JSON.stringify({ ...files, "llms.txt": llms() }).replaceAll(SITE, host.url));
    const { code } = await action(
      github,
      { monitor: "true" },
      { cwd, event: "release", payload: { release: { tag_name } } },
    );
    seen.push([code, ...titles(github)]);
  }
  expect(seen).toEqual([[0], [0, `open: ${DRIFT}`], [0, `closed: ${DRIFT}`]]);
  const { tree } = github.objects[github.objects[github.refs["refs/llmo/snapshots"]].tree.sha];
  expect(tree.map(({ path }) => path.replace(/-\d+-/, "-"))).toEqual([
    "release-v1.json",
    "release-v2.json",
    "release-v3.json",
    "state.json",
  ]);
});

test("the Action files a new P0 with its source, keeps a dashboard, and tells of damaged state", async () => {
  const github = await fakeGitHub();
  const host = await serve(books(4, 4, { "robots.txt": null }));
  const barred = "User-agent: *\nDisallow: /\n";
  const cwd = commit({ ".github/llmo.yml": `site-url: ${host.url}`, "public/robots.txt": barred });
  const env = {
    GITHUB_SERVER_URL: "https://git.example",
    GITHUB_WORKFLOW_REF: "harbour/site/.github/workflows/watch.yml@refs/heads/main",
  };
  const run = (tag_name) =>
    action(github, { monitor: "true" }, { cwd, env, event: "release", payload: { release: { tag_name } } });
  await run("v1");
  host.files = books(9, 9, { "robots.txt": barred });
  await run("v2");
  const fault = findingsOf(github).find(({ title }) => title.startsWith("P0: "));
  expect(fault.body).toContain(`https://git.example/harbour/site/blob/${MERGE}/public/robots.txt#L2`);
  const { body } = dashboardOf(github);
  for (const part of [`/commit/${MERGE}`, `| #${fault.number} |`, "| `4` | `9` | Everywhere |", "workflows/watch.yml"])
    expect(body).toContain(part);
  expect(body).not.toContain("[ ]");

  const tip = github.refs["refs/llmo/snapshots"];
  github.objects[github.objects[github.objects[tip].tree.sha].tree.at(-1).sha].content = btoa("{ cut short");
  expect(await run("v3")).toMatchObject({ code: 2 });
  expect(findingsOf(github).at(-1).body).toMatch(/damaged.*git push origin :refs\/llmo\/snapshots/);
  expect([github.refs["refs/llmo/snapshots"], fault.state]).toEqual([tip, "open"]);
});
