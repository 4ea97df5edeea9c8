import { chmodSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { action as runAction, HEAD, MERGE } from "./support/processes.js";
import { fakeGitHub, serve } from "./support/server.js";
import { commit, folder, home, llms, site, sitemap } from "./support/site.js";

/** These runs go through the step's own script. */
const action = (github, inputs, options) => runAction(github, inputs, { fresh: true, ...options });

const STALE = site({ "index.html": home("<p>Author of 14 books</p>"), "llms.txt": llms("Author of 4 books") });
const deadEntries = (count) =>
  site({ "sitemap.xml": sitemap("/", ...Array.from({ length: count }, (_, index) => `/gone-${index}`)) });

test("posts one check run on the head commit, with an annotation on the stale line", async () => {
  const github = await fakeGitHub();
  const { url } = await serve(STALE);
  const { code, outputs, summary } = await action(
    github,
    { url },
    { cwd: commit({ "public/llms.txt": STALE["llms.txt"].replaceAll("\n", "\r\n") }) },
  );

  expect(code).toBe(0);
  expect(github.checkRuns).toMatchObject([
    { name: "llmo", head_sha: HEAD, status: "completed", conclusion: "neutral" },
  ]);
  const [{ output, annotations }] = github.checkRuns;
  expect(output.summary).toMatch(
    /\| \*\*P1\*\* \| Books: 14 in \/, but 4 in \/llms\.txt.*`Author of 14 books`.*public\/llms\.txt:5/,
  );
  expect(annotations).toMatchObject([
    { path: "public/llms.txt", start_line: 5, end_line: 5, annotation_level: "warning" },
  ]);
  expect(summary).toBe(`## ${output.title}\n\n${output.summary}`);
  expect(outputs).toMatchObject({ conclusion: "neutral", score: "100", p0: "0", p1: "1", p2: "0", url });
  expect(JSON.parse(readFileSync(outputs["report-json"], "utf8")).environment).toBe("preview");
});

test.for([
  ["success", site(), {}, 0],
  ["failure", STALE, { "fail-on": "P1" }, 1],
])("a directory on a push ends in %s", async ([conclusion, files, inputs, code]) => {
  const github = await fakeGitHub();
  const result = await action(
    github,
    { directory: ".", "check-name": "Site", ...inputs },
    { cwd: folder(files), event: "push", payload: {} },
  );
  expect(result.code).toBe(code);
  expect(github.checkRuns).toMatchObject([{ name: "Site", head_sha: MERGE, conclusion }]);
});

describe("annotations", () => {
  const run = async (state) => {
    const github = await fakeGitHub(state);
    await action(github, { directory: "." }, { cwd: folder(deadEntries(130)) });
    return github;
  };

  test("go in batches that GitHub accepts", async () => {
    const github = await run();
    expect(github.refused).toEqual([]);
    expect(github.checkRuns[0].annotations).toHaveLength(130);
  });

  test.for([true, false])("a 502 duplicates nothing (the write landed: %s)", async (after) => {
    const github = await run({
      faults: ["POST /check-runs", "PATCH /check-runs/:id"].map((route) => ({ route, status: 502, after })),
    });
    expect(github.checkRuns.map(({ annotations }) => annotations.length)).toEqual([130]);
  });
});

test("a bad input fails the check with its cause, and is never run as a command", async () => {
  const github = await fakeGitHub();
  const { code, stdout } = await action(github, { directory: '"; echo injected; "' });
  expect(code).toBe(2);
  expect(stdout).toMatch(/^::error::The directory "; echo injected; " does not exist/);
  expect(github.checkRuns).toMatchObject([{ conclusion: "failure", output: { title: "Could not audit" } }]);
});

test.for(["no Node.js", "v18.20.0", "v20.9.0"])("says so when the runner has %s", async (has) => {
  const files = has.startsWith("v") ? { node: `#!/bin/sh\necho ${has}` } : {};
  const PATH = folder(files);
  if (files.node) chmodSync(path.join(PATH, "node"), 0o755);
  const { code, stdout } = await action(await fakeGitHub(), { directory: "." }, { env: { PATH } });
  expect(code).toBe(2);
  expect(stdout).toContain(`this runner has ${has}. Add actions/setup-node`);
});

test("action.yml stays plain enough for Enterprise Server", () => {
  const { runs, inputs } = parse(readFileSync("action.yml", "utf8"));
  for (const step of runs.steps) {
    expect(Object.keys(step).toSorted()).toEqual(["env", "id", "run", "shell"]);
    expect(step.run).not.toMatch(/\$\{\{|GITHUB_PATH|npm /);
  }
  expect(Object.keys(inputs).filter((name) => !JSON.stringify(runs.steps).includes(`inputs.${name} `))).toEqual([]);
});
