import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { node, script } from "../support/processes.js";
import { commit, folder, git, home, llms, SITE, site } from "../support/site.js";

const books = (onHome, inFile) => ({
  "index.html": home(`<p>She is the author of ${onHome} books on sailing.</p>`),
  "llms.txt": llms(`She is the author of ${inFile} books on sailing.`),
});
const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`www/${name}`, text]));

/** A corpus of one site, whose owner mended a value in a later commit. GitHub is a folder. */
function corpus() {
  const hub = folder();
  const repo = folder({}, path.join(hub, "quay/site.git"));
  git(hub, "init", "-b", "main", repo);
  const commits = [4, 14].map((inFile) => {
    const files = site({ ...books(14, inFile), "press.md": `Mio has ${inFile === 4 ? 31 : 35} boats.\n\n35 boats` });
    return git(commit(inFolder(files), repo), "rev-parse", "HEAD");
  });
  const entry = (name, at, set) => ({
    name,
    repo: "quay/site",
    commit: commits[at],
    folder: "www",
    siteUrl: SITE,
    set,
  });
  const lines = [entry("quay", 0, "train"), entry("pier", 1, "test")].map((line) => `${JSON.stringify(line)}\n`);
  const [data, cache] = [folder({ "sites.jsonl": lines.join("") }), folder()];
  const env = {
    LLMO_EVAL_DATA: data,
    LLMO_EVAL_CACHE: cache,
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: `url.${hub}/.insteadOf`,
    GIT_CONFIG_VALUE_0: "https://github.com/",
    GIT_ALLOW_PROTOCOL: "file",
  };
  const options = { env, cwd: process.cwd() };
  // A process reads the judge's recorded answers only once.
  const run = (name, ...args) =>
    args.includes("--judge") ? node([`eval/${name}.js`, ...args], options) : script(`eval/${name}.js`, args, options);
  const build = ["--build", path.join(inject("product"), "dist")];
  const sheet = (task, ending) => path.join(cache, "sheets", task, `quay.${ending}`);
  return {
    run,
    commits,
    evaluate: async (...args) => (await run("run", "--clone", ...build, ...args)).stdout,
    write: async (task, ...args) => {
      await run("sheets", "write", task, ...build, ...args);
      return readFileSync(sheet(task, "txt"), "utf8");
    },
    answer: (task, answer) => {
      writeFileSync(sheet(task, "answers"), JSON.stringify(answer));
      return run("sheets", "take", task);
    },
    labels: (name) => readFileSync(path.join(data, "labels", `${name}.jsonl`), "utf8"),
  };
}

test("labels that are taken from sheets give precision and recall, and hold none of the site's words", async () => {
  const { evaluate, write, answer, labels } = corpus();
  expect(await evaluate()).toMatch(/coherence\/number P1 +none +0 +1\n/);

  const rows = await write("reading");
  const rowOf = (value) => [{ row: Number(new RegExp(`^(\\d+)\\) .* ${value} books`, "m").exec(rows)[1]), value }];
  await answer("reading", { kind: "number", sure: true, about: "books", sides: [rowOf("14"), rowOf("4")] });
  const findings = await write("findings");
  expect(findings).toContain("Books: 14 in /, but 4 in /llms.txt");
  expect(findings).not.toMatch(/P1|because/);
  await answer("findings", { true: [0], false: [1, 2] });
  const pairs = (await write("pairs")).match(/^\d+\)/gm);
  await answer("pairs", { different: [...pairs.keys()] });

  const printed = await evaluate("--candidates");
  expect(printed).toMatch(/All facts P0 and P1 +1 of 1: 100% \(21 to 100\)/);
  expect(printed).toMatch(/number +1 of 1: 100% \(21 to 100\)/);
  expect(printed).toMatch(/Among its 40 best +1 of 1/);
  for (const name of ["contradictions", "findings", "pairs"]) {
    expect(labels(name)).toContain("llms.txt");
    expect(labels(name)).not.toMatch(/author|books|sailing/);
  }
});

test("the judge's requests are recorded, and their answers replayed", async () => {
  const { run, evaluate, write, answer } = corpus();
  await evaluate();
  const rows = await write("reading");
  const rowOf = (value) => [{ row: Number(new RegExp(`^(\\d+)\\) .* ${value} books`, "m").exec(rows)[1]), value }];
  await answer("reading", { kind: "number", sure: true, about: "books", sides: [rowOf("14"), rowOf("4")] });

  const recorded = await evaluate("--judge");
  expect(recorded).toMatch(/Unanswered +1, of/);
  const sheet = recorded.trim().split("\n").at(-1);
  const [, id, questions] = /^=== (\w+) \((\d+) questions/m.exec(readFileSync(sheet, "utf8"));
  const record = (text) => writeFileSync(sheet.replace(/txt$/, "answers"), `=== ${id}\r\n${text}\r\n`);

  record(`different 1-${questions}`);
  const denied = await evaluate("--judge");
  expect(denied).toMatch(/all +1 of 1[^]*WITH THE JUDGE[^]*all +0 of 1[^]*Answered no +1\n[^]*Unanswered +0,/);

  record(Array.from({ length: questions }, (_, at) => `${at + 1} conflict her oeuvre | Plainly so`).join("\n"));
  expect(await evaluate("--judge")).toMatch(/WITH THE JUDGE[^]*all +1 of 1/);
  const findings = await write("findings", "--judge");
  expect(findings).toContain("A number: 14 in /, but 4 in /llms.txt");
  expect(findings).not.toMatch(/oeuvre|Plainly|model/);

  record("different 1 1");
  expect(await evaluate("--judge")).toContain(`The answer to ${id} does not give each`);
  record("all fine");
  expect((await run("run", "--judge", "--build", path.join(inject("product"), "dist"))).stderr).toMatch(
    /answers:2 is no answer/,
  );
});

test("against another build, the findings that appeared and went are listed", async () => {
  const other = { rule: "llms/size", severity: "P2", fingerprint: "0", message: "Too long", evidence: [] };
  const older = folder({ "cli.js": `console.log(${JSON.stringify(JSON.stringify({ findings: [other] }))})` });
  const printed = await corpus().evaluate("--against", older);
  expect(printed).toMatch(/Appeared: \d+\n {2}quay P1 coherence\/number \[unlabelled\] Books: 14/);
  expect(printed).toContain("Went: 1\n  quay P2 llms/size [unlabelled] Too long");
});

test("the commit before a mend is found", async () => {
  const { run, evaluate, commits } = corpus();
  await evaluate();
  expect(JSON.parse((await run("corpus/mends", "--set", "test")).stdout)).toMatchObject({ commit: commits[0] });
});

test("a mistake gets its cause and cure, and loses no answer", async () => {
  const { run, evaluate, write, answer } = corpus();
  const failure = (text) => ({ code: 2, stderr: expect.stringMatching(text) });
  expect(await run("run")).toMatchObject(failure(/quay\/site is not cloned.*--clone/));
  expect(await run("run", "--set", "tset")).toMatchObject(failure(/no set named tset. It has train,test/));
  await evaluate();
  expect(await run("run", "--build", folder())).toMatchObject(failure(/has no cli.js/));
  await write("pairs");
  expect(await answer("pairs", { conflict: [0], different: [0] })).toMatchObject(
    failure(/Row 0 of quay needs just one/),
  );
  expect(await run("sheets", "write", "pairs")).toMatchObject(failure(/has not been taken/));
});

test("source lines are scored against the labels of a built checkout", () => {
  const projects = folder();
  const root = folder({}, path.join(projects, "quay/site"));
  git(projects, "init", "-b", "main", root);
  const built = Object.entries(site(books(14, 4))).map(([name, text]) => [`dist/${name}`, text]);
  const source = { "src/pages/index.astro": "---\n---\n<p>She is the author of 14 books on sailing.</p>" };
  const at = git(commit({ ...Object.fromEntries(built), ...source }, root), "rev-parse", "HEAD");
  const run = (data, ...args) =>
    spawnSync(process.execPath, ["eval/sources.js", projects, ...args], {
      env: { PATH: process.env.PATH, LLMO_EVAL_DATA: folder(data) },
      encoding: "utf8",
    });
  const listed = (own) => ({
    "projects.jsonl": JSON.stringify({ repo: "quay/site", commit: own, built: "dist", siteUrl: SITE, set: "test" }),
  });
  const sample = run(listed(at), "--sample").stdout.trim().split("\n").map(JSON.parse);
  const { repo, kind, place } = sample.find((own) => own.place[0] === "index.html");
  const scored = (right) =>
    run({ ...listed(at), "labels/source-lines.jsonl": JSON.stringify({ repo, kind, place, right }) }).stdout;
  expect(scored(["src/pages/index.astro:3"])).toMatch(/^all +1 of 1: .*? 0 of 1: /m);
  expect(scored(["src/pages/index.astro:2"])).toMatch(/^all +0 of 1: .*? 1 of 1: /m);
  expect(run(listed("0".repeat(40)))).toMatchObject({ status: 2, stderr: expect.stringContaining("is not at") });
});
