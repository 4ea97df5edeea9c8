import { createHash } from "node:crypto";
import { chmodSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { fakeJudge, KEYS } from "./support/judge.js";
import { withTimeLimit } from "./support/patience.js";
import { action, cli } from "./support/processes.js";
import { fakeGitHub, filesIn, serve } from "./support/server.js";
import { commit, folder, home, llms, SITE, site } from "./support/site.js";

const BUILT = site({
  "index.html": home("<p>Author of 14 books</p>\n<p>Free <b>delivery</b> anywhere</p>"),
  "llms.txt": llms("Author of 4 books\n\nPostage is extra"),
});
const remark = (file, quote) => ({
  severity: "P0",
  file,
  quote,
  message: "Delivery is free and is not",
  fix: "Choose one",
});
const printing = (...findings) => `console.log(${JSON.stringify(JSON.stringify({ findings }))})`;

/** An executable that notes what it was given, then runs `script`. */
function standIn(script, name = "stand-in") {
  const bin = folder();
  const log = path.join(bin, "log.json");
  const noting = `const fs = require("node:fs"), args = process.argv.slice(2);
    fs.writeFileSync(${JSON.stringify(log)}, JSON.stringify({ args, env: process.env, pid: process.pid, prompt: fs.readFileSync(0, "utf8"), files: fs.readdirSync(".", { recursive: true }) }));`;
  folder({ [name]: `#!${process.execPath}\n${noting}\n${script}` }, bin);
  chmodSync(path.join(bin, name), 0o755);
  return { bin, command: path.join(bin, name), saw: () => JSON.parse(readFileSync(log, "utf8")) };
}

/** The PATH holds only the stand-in, so no real agent can start. */
async function review({ bin, command }, { reviewer = command, repo = {}, flags = [] } = {}) {
  const cwd = folder(repo);
  folder(BUILT, path.join(cwd, "out"));
  const before = filesIn(cwd);
  const args = [
    "audit",
    "out",
    "--site-url",
    SITE,
    "--repo",
    ".",
    "--format",
    "json",
    "--reviewer",
    reviewer,
    ...flags,
  ];
  const { code, stdout } = await cli(args, { cwd, env: { PATH: bin, XDG_STATE_HOME: folder() } });
  const report = JSON.parse(stdout);
  return { code, report, cwd, before, rules: report.findings.map(({ rule }) => rule) };
}

test("a good reviewer's findings are placed on their lines, and never fail the audit", async () => {
  const agent = standIn(
    printing(
      remark("site/llms.txt", "Postage is extra"),
      remark("/index.html", "Free delivery anywhere"),
      remark("src/terms.md", "We charge postage"),
    ),
  );
  const { code, report } = await review(agent, { repo: { "src/terms.md": "# Terms\n\nWe charge postage.\n" } });
  const places = report.findings
    .filter(({ rule }) => rule === "review/second-pass")
    .map(({ evidence: [{ url, line }] }) => `${url}:${line}`);
  expect(places).toEqual([`${SITE}llms.txt:7`, `${SITE}:12`, "repo:src/terms.md:3"]);
  expect(code).toBe(0);
  expect(agent.saw().prompt).toContain("Books: 14");
  expect(readFileSync(report.review.answerFile, "utf8")).toContain("Postage is extra");
});

test("a quote that is not in the named file is dropped, and a repeat of the first pass is merged", async () => {
  const lies = [
    remark("site/llms.txt", "Postage is free"),
    remark("site/robots.txt", "Postage is extra"),
    remark("../nowhere", "Postage is extra"),
  ];
  const { report, rules } = await review(standIn(printing(...lies, remark("site/llms.txt", "Author of 4 books"))));
  expect(rules).toEqual(["coherence/number"]);
  expect(report.review).toMatchObject({ dropped: 3, merged: 1 });
});

test("a reviewer that writes changes only its copy, and cannot plant its own quote", async () => {
  const agent = standIn(
    `fs.writeFileSync("site/llms.txt", "Planted words"); fs.rmSync("source", { recursive: true }); ${printing(remark("site/llms.txt", "Planted words"))}`,
  );
  const { report, cwd, before } = await review(agent, { repo: { "notes.md": "Notes" } });
  expect(filesIn(cwd)).toEqual(before);
  expect(report.review.dropped).toBe(1);
});

test.for([
  ["fails", 'console.error("Not signed in"); process.exit(3)', {}, "exit code 3: Not signed in"],
  ["prints nonsense", 'console.log("Looks fine to me!")', {}, "the reviewer"],
  ["is missing", "", { reviewer: "codex" }, "codex is not installed"],
])("a reviewer that %s leaves the first pass whole", async ([, script, options, reason]) => {
  const { code, report, rules } = await review(standIn(script), options);
  expect([code, rules]).toEqual([0, ["coherence/number"]]);
  expect(report.unchecked).toMatchObject([{ reason: expect.stringContaining(reason) }]);
});

/** In a container with no init, a process that has ended stays listed as a zombie. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  } catch {
    return false;
  }
}

test("a reviewer that hangs is ended", () =>
  withTimeLimit(2, async (seconds) => {
    const agent = standIn("setInterval(() => {}, 1000)");
    const { report, rules } = await review(agent, { flags: ["--reviewer-timeout", `${seconds}`] });
    expect(rules).toEqual(["coherence/number"]);
    expect(report.unchecked[0].reason).toContain(`did not finish in ${seconds} seconds`);
    await vi.waitFor(() => expect(isRunning(agent.saw().pid)).toBe(false), { timeout: 10_000 });
  }));

test("Ctrl-C leaves no copy of the source behind", async () => {
  const reviewer = standIn('process.kill(Number(process.env.AUDIT), "SIGINT"); setInterval(() => {}, 1000)');
  const env = { PATH: reviewer.bin, XDG_STATE_HOME: folder() };
  await cli(["audit", folder(BUILT), "--reviewer", `AUDIT=$PPID ${reviewer.command}`], {
    cwd: folder(),
    env,
    fresh: true,
  });
  expect(reviewer.saw().files).toContain("first-pass.json");
  expect(existsSync(reviewer.saw().env.PWD)).toBe(false);
});

test("the copy has no agent config, hooks or secrets from the checkout", async () => {
  const agent = standIn(printing());
  const repo = Object.fromEntries(
    [
      "CLAUDE.md",
      "docs/AGENTS.md",
      ".claude/settings.json",
      ".codex/config.toml",
      ".mcp.json",
      ".env",
      "docs/page.md",
    ].map((name) => [name, "x"]),
  );
  await review(agent, { repo });
  expect(
    agent
      .saw()
      .files.filter((name) => /^source\/(?!out)/.test(name))
      .toSorted(),
  ).toEqual(["source/docs", "source/docs/page.md"]);
});

test("a link to a secret is not followed, and a folder that is no project is not handed over", async () => {
  const agent = standIn(printing());
  const [project, loose] = [commit({ "page.md": "Text" }), folder({ "diary.md": "Private" })];
  symlinkSync(".git/config", path.join(project, "notes.txt"));
  const sourceFrom = async (cwd) => {
    await cli(["audit", folder(BUILT), "--reviewer", agent.command], { cwd, env: { XDG_STATE_HOME: folder() } });
    return agent.saw().files.filter((name) => name.startsWith("source/"));
  };
  expect(await sourceFrom(project)).toEqual(["source/page.md"]);
  expect(await sourceFrom(loose)).toEqual([]);
});

const ANSWER = { findings: [remark("site/llms.txt", "Postage is extra")] };
test.for([
  [
    "codex",
    `fs.writeFileSync(args[args.indexOf("-o") + 1], ${JSON.stringify(JSON.stringify(ANSWER))})`,
    "exec -s read-only --ephemeral",
  ],
  [
    "claude",
    `console.log(JSON.stringify({ type: "result", structured_output: ${JSON.stringify(ANSWER)} }))`,
    "--bare -p --tools Read --permission-mode dontAsk",
  ],
])("the %s preset is read-only", async ([reviewer, script, flags]) => {
  const agent = standIn(script, reviewer);
  expect((await review(agent, { reviewer })).rules).toContain("review/second-pass");
  expect(agent.saw().args.join(" ")).toContain(flags);
});

test("the repository's own prompt is used, and its hash recorded", async () => {
  const started = folder();
  await cli(["init", "--review", "--site-url", SITE], { cwd: started });
  const prompt = `${readFileSync(path.join(started, "audits/llmo-review.md"), "utf8")}\nMind the tide tables.\n`;
  const agent = standIn(printing());
  const { report } = await review(agent, { repo: { "audits/llmo-review.md": prompt } });
  expect(agent.saw().prompt).toContain("Mind the tide tables.");
  expect(report.review).toMatchObject({
    prompt: "audits/llmo-review.md",
    promptHash: createHash("sha256").update(prompt).digest("hex"),
  });
});

test("in the Action it gets neither the token nor preview headers, and the check still passes", async () => {
  const [github, { url }] = [await fakeGitHub(), await serve(site({ "llms.txt": llms("Postage is extra") }))];
  const agent = standIn(printing(...ANSWER.findings));
  const inputs = { url, reviewer: agent.command, headers: "x-bypass: preview-secret-value", "fail-on": "P2" };
  const { code, outputs } = await action(github, inputs, {
    cwd: commit({ "a.md": "A" }),
    env: { DEPLOY_TOKEN: github.token, MODEL_KEY: "kept" },
  });
  expect(JSON.stringify(agent.saw())).not.toMatch(new RegExp(`${github.token}|preview-secret-value`));
  expect(agent.saw().env.MODEL_KEY).toBe("kept");
  expect(code).toBe(0);
  expect(github.checkRuns[0].output.summary).toContain("review/second-pass");
  expect(readFileSync(outputs["review-answer"], "utf8")).toContain("Postage is extra");
});

const envelope = (fields) =>
  `console.log(${JSON.stringify(JSON.stringify({ type: "result", is_error: true, ...fields }))});`;
const answering = (answer) =>
  `fs.writeFileSync(args[args.indexOf("-o") + 1], ${JSON.stringify(JSON.stringify(answer))});`;
const BLOCKED =
  'console.error("bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted\\n" + "thinking\\n".repeat(2000));';

test.for([
  [
    "claude",
    "is not signed in",
    `console.error("A newer version exists"); ${envelope({ subtype: "success", result: "Not logged in · Please run /login" })} process.exitCode = 1`,
    /exit code 1: Not logged in.*Set ANTHROPIC_API_KEY/,
  ],
  ["claude", "says so in plain text", 'console.log("Credit balance is too low"); process.exitCode = 1', /too low$/],
  ["claude", "fails and exits 0", envelope({ subtype: "error_max_turns" }), /failed: error_max_turns/],
  [
    "codex",
    "has no key",
    'console.error("ERROR: unexpected status 401 Unauthorized\\ntokens used\\n0"); process.exitCode = 1',
    /401 Unauthorized\. Set CODEX_API_KEY/,
  ],
  ["codex", "writes no answer", 'console.error("stream disconnected")', /gave no answer: stream disconnected/],
  ["codex", "could read nothing", BLOCKED + answering({ findings: [] }), /sandbox did not start.*AppArmor/],
  ["codex", "is killed", 'process.kill(process.pid, "SIGKILL")', /was ended by SIGKILL$/],
])("when %s %s, the report has the cause", async ([reviewer, , script, reason]) => {
  const { code, report } = await review(standIn(script, reviewer), { reviewer });
  expect([code, report.review.failed]).toEqual([0, true]);
  expect(report.unchecked).toMatchObject([{ reason: expect.stringMatching(reason) }]);
});

test.for([
  ["no findings from a sandbox that works", answering({ findings: [] })],
  ["a true quote after a sandbox's complaint", BLOCKED + answering(ANSWER)],
])("%s is a review", async ([, script]) => {
  const { report } = await review(standIn(script, "codex"), { reviewer: "codex" });
  expect([report.unchecked, report.review.failed]).toEqual([[], undefined]);
});

test("a failed pass is not summed up as no candidates", async () => {
  const { bin, command } = standIn("process.exit(1)");
  const env = { PATH: bin, XDG_STATE_HOME: folder() };
  const { stdout } = await cli(["audit", folder(BUILT), "--reviewer", command], { env });
  expect(stdout).toContain("Second pass: not completed");
});

test("a reviewer keeps its key when the judge has the same", async () => {
  const reviewer = standIn(printing());
  const { origin } = await fakeJudge(() => "different");
  const flags = ["--reviewer", reviewer.command, "--judge", "anthropic:m", "--judge-url", origin];
  const env = { ...KEYS, PATH: reviewer.bin, XDG_CACHE_HOME: folder() };
  await cli(["audit", ".", "--site-url", SITE, ...flags], { cwd: folder(BUILT), env });
  expect(reviewer.saw().env.ANTHROPIC_API_KEY).toBe(KEYS.ANTHROPIC_API_KEY);
});
