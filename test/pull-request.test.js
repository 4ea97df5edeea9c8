import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { action, HEAD, pullRequest } from "./support/processes.js";
import { fakeGitHub, serve } from "./support/server.js";
import { commit, folder, git, home, llms, page, site, sitemap } from "./support/site.js";

const books = (onHome, inLlms, others) =>
  site({
    "index.html": home(`<p>Author of ${onHome} books</p>`),
    "llms.txt": llms(`Author of ${inLlms} books`),
    ...others,
  });
const adding = (line) => ({
  pulls: [
    {
      number: 7,
      sha: HEAD,
      files: [{ filename: "src/me.ts", status: "modified", patch: `@@ -1 +1 @@\n-old\n+${line}` }],
    },
  ],
});

async function compare(before, after, state, host, cwd) {
  const github = await fakeGitHub(state);
  const [production, preview] = [await serve(before), await serve(after, host)];
  const result = await action(github, { url: preview.url, baseline: production.url }, { cwd });
  return { ...result, check: github.checkRuns[0] };
}

describe("only what this change broke fails", () => {
  test("a half update fails, and the changed line says what it left behind", async () => {
    const cwd = commit({
      "public/llms.txt": books(4, 4)["llms.txt"],
      "src/pages/index.astro": "<p>Author of 14 books</p>",
    });
    const { code, check } = await compare(books(4, 4), books(14, 4), adding("books: 14"), undefined, cwd);
    expect({ code, conclusion: check.conclusion }).toEqual({ code: 1, conclusion: "failure" });
    expect(check.annotations).toMatchObject([
      { path: "src/pages/index.astro", message: expect.stringContaining("old value:\npublic/llms.txt:5: Author of 4") },
      { path: "public/llms.txt", annotation_level: "failure" },
    ]);
    expect(check.output.summary).toContain("books: 4 → 14 on /");
  });

  test("a half update's check links its places and shows a patch, and a stale line in the diff gets one suggestion", async () => {
    const cwd = commit({ "public/llms.txt": books(4, 4)["llms.txt"] });
    const patch = "@@ -4,2 +4,3 @@\n \n Author of 4 books\n+Now 14";
    const github = await fakeGitHub({
      pulls: [{ number: 7, sha: HEAD, files: [{ filename: "public/llms.txt", patch }] }],
    });
    const inputs = { url: (await serve(books(14, 4))).url, baseline: (await serve(books(4, 4))).url, comment: "true" };
    await action(github, inputs, { cwd });
    const { outputs } = await action(github, inputs, { cwd });
    const { summary } = github.checkRuns[0].output;
    expect(summary).toMatch(/^Audited[^]*```diff\n--- a\/public\/llms.txt[^]*\+Author of 14 books/);
    expect(summary).toContain(`/harbour/site/blob/${HEAD}/public/llms.txt#L5)`);
    expect(summary.match(/llmo ignore/g)).toHaveLength(1);
    expect(github.reviews).toMatchObject([
      {
        commit_id: HEAD,
        comments: [{ line: 5, body: expect.stringContaining("```suggestion\nAuthor of 14 books\n```") }],
      },
    ]);
    git(cwd, "apply", outputs["fix-patch"]);
    expect(readFileSync(`${cwd}/public/llms.txt`, "utf8")).toBe(books(14, 14)["llms.txt"]);
  });

  test("the same drift, which the pull request did not write, does not", async () => {
    const { code, check } = await compare(books(4, 4), books(14, 4), adding("a typo mended"));
    expect({ code, conclusion: check.conclusion }).toEqual({ code: 0, conclusion: "neutral" });
  });

  test("inherited findings are folded, fixed ones credited, and the score's change shown", async () => {
    const { check, outputs } = await compare(books(14, 4, { "sitemap.xml": null }), books(14, 4));
    expect(check.output.title).toBe("Passed: no new findings (1 fixed, 1 inherited)");
    expect(check.output.summary).toMatch(
      /<details><summary>1 finding that the baseline also has[^]*### Fixed[^]*100\/100 \(was 85\)/,
    );
    expect(outputs).toMatchObject({ conclusion: "success", p1: "0" });
  });

  test("what comes from being a preview is neither new nor fixed", async () => {
    const intercept = (request, response) =>
      request.headers["user-agent"].includes("GPTBot") && response.writeHead(403).end();
    const preview = site({ "robots.txt": "User-agent: *\nDisallow: /", "sitemap.xml": null });
    const { check } = await compare(
      site({ "robots.txt": "User-agent: PerplexityBot\nDisallow: /" }),
      preview,
      {},
      { headers: { "x-robots-tag": "noindex" }, intercept },
    );
    expect(check.output.title).toBe("Passed: no new findings");
  });

  test("a directory's unlinked file is looked for in the baseline too", async () => {
    const files = site({ "old.html": page('<a href="/gone">A</a>') });
    const github = await fakeGitHub();
    await action(github, { directory: ".", baseline: (await serve(files)).url }, { cwd: folder(files) });
    expect(github.checkRuns[0].conclusion).toBe("success");
  });
});

describe("lines are the head commit's", () => {
  const text = books(14, 4)["llms.txt"].replace("Author of 4", "Author of 14");
  const built = books(14, 14, {
    "about.html": page("<p>Author of 4 books</p>"),
    "sitemap.xml": sitemap("/", "/about"),
  });
  const onHead = { "src/pages/about.md": "# About\n\nAuthor of 4 books\n", "public/llms.txt": text };
  const merged = { "src/pages/about.md": `---\ntitle: Added on main\n---\n${onHead["src/pages/about.md"]}` };
  const lineOf = (github) => github.checkRuns[0].annotations.find(({ path }) => path.endsWith("about.md"))?.start_line;

  test("when git has it", async () => {
    const cwd = commit(onHead);
    const head = git(cwd, "rev-parse", "HEAD");
    const github = await fakeGitHub();
    await action(
      github,
      { url: (await serve(built)).url },
      { cwd: commit(merged, cwd), payload: pullRequest(head), sha: git(cwd, "rev-parse", "HEAD") },
    );
    expect(lineOf(github)).toBe(3);
  });

  test.for([
    ["when only GitHub has it", onHead, 3],
    ["or there is none, when the head lacks the file", {}, undefined],
  ])("%s", async ([, files, line]) => {
    const cwd = commit({ ...onHead, ...merged });
    const github = await fakeGitHub({ commits: { [HEAD]: files } });
    await action(github, { url: (await serve(built)).url }, { cwd, sha: git(cwd, "rev-parse", "HEAD") });
    expect(lineOf(github)).toBe(line);
  });

  test("with no checkout, the config is still read and the table still works", async () => {
    const github = await fakeGitHub({ commits: { [HEAD]: { ".github/llmo.yml": "rules: { coherence/number: P0 }" } } });
    const { code, summary } = await action(github, { url: (await serve(books(14, 4))).url });
    expect(code).toBe(1);
    expect(summary).toContain("`/llms.txt:5`");
  });
});

describe("it always reports", () => {
  test("on a fork, through the job summary and workflow annotations", async () => {
    const github = await fakeGitHub({ readOnly: true });
    const cwd = folder(
      books(14, 4, { "sitemap.xml": sitemap("/", ...Array.from({ length: 30 }, (_, index) => `/gone-${index}`)) }),
    );
    const { code, stdout, summary, outputs } = await action(
      github,
      { directory: ".", "fail-on": "P1", comment: "true" },
      { cwd },
    );
    expect({ code, runs: github.checkRuns, conclusion: outputs.conclusion }).toEqual({
      code: 1,
      runs: [],
      conclusion: "failure",
    });
    expect(summary).toContain("Author of 4 books");
    expect(stdout).toContain("::warning title=P1 coherence/number,file=llms.txt,line=5::");
    expect(stdout.match(/^::warning/gm)).toHaveLength(10);
  });

  test("a large Japanese summary is cut by bytes, worst first, and says so", async () => {
    const retired = Array.from({ length: 150 }, (_, index) => `旧製品${index}号`);
    const files = site({
      "index.html": home(
        retired
          .map((name) => `<p>${"これは長い説明の文です、".repeat(6)}${name}${"これも長い説明の文です、".repeat(6)}</p>`)
          .join("\n"),
        { lang: "ja" },
      ),
      "robots.txt": null,
    });
    const github = await fakeGitHub();
    const { outputs } = await action(
      github,
      { directory: ".", comment: "true" },
      { cwd: folder({ ...files, ".github/llmo.yml": `retired: [${retired.join()}]` }) },
    );
    expect(github.refused).toEqual([]);
    expect(github.checkRuns[0].output.summary).toMatch(/\d+ more findings did not fit here[^]*Discovery score/);
    expect(github.checkRuns[0].output.summary).not.toContain("**P2**");
    expect(github.comments).toHaveLength(1);
    expect(JSON.parse(readFileSync(outputs["report-sarif"], "utf8")).runs[0].results).toHaveLength(151);
  });

  test("one comment is kept up to date, whatever fails or is pasted", async () => {
    const pasted = { id: 1, user: { login: "mallory", type: "User" }, body: "<!-- llmo:comment:v1 llmo -->\nmine" };
    const github = await fakeGitHub({
      comments: [{ ...pasted }],
      faults: [{ route: "POST /issues/:number/comments", status: 502, after: true }],
    });
    for (const files of [books(14, 4), books(14, 14)])
      await action(github, { directory: ".", comment: "true" }, { cwd: folder(files) });
    expect(github.comments).toMatchObject([pasted, { body: expect.stringContaining("Passed: no findings") }]);
  });

  test("a secondary rate limit is waited out", async () => {
    const github = await fakeGitHub({
      faults: [
        {
          route: "POST /check-runs",
          status: 403,
          message: "You have exceeded a secondary rate limit",
          headers: { "retry-after": "1" },
        },
      ],
    });
    // This one run keeps Octokit's real pace.
    await action(github, { directory: "." }, { cwd: folder(site()), env: { NODE_OPTIONS: "" }, fresh: true });
    expect(github.checkRuns).toHaveLength(1);
  });
});
