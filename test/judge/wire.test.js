// Both wire formats and every front end, through the built bundles.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, inject, test } from "vitest";
import { quickest } from "../support/databases.js";
import { audited, findingsOf, installed, release } from "../support/installed-app.js";
import { completion, fakeJudge, KEYS, message } from "../support/judge.js";
import { withTimeLimit } from "../support/patience.js";
import { action, cli, node } from "../support/processes.js";
import { fakeGitHub, filesIn, listen } from "../support/server.js";
import { commit, folder, SITE, summary } from "../support/site.js";
import { books, fees, fleet } from "./sites.js";

async function judged(judge, { vendor = "openai", files = fees(), flags = [], env, cwd, format = "json" } = {}) {
  const address = judge ? ["--judge-url", judge.origin] : [];
  const result = await cli(
    ["audit", folder(files), "--site-url", SITE, "--format", format, "--judge", `${vendor}:m`, ...address, ...flags],
    { cwd, env: { ...KEYS, XDG_CACHE_HOME: folder(), ...env } },
  );
  return { ...result, report: format === "json" && result.stdout ? JSON.parse(result.stdout) : undefined };
}

const RAISED = ["P1 coherence/number"];
const closed = (schema) =>
  schema.type === "array"
    ? closed(schema.items)
    : schema.type !== "object" ||
      (schema.additionalProperties === false &&
        Object.entries(schema.properties).every(([name, own]) => schema.required.includes(name) && closed(own)));

test("OpenAI is sent a chat completion with a strict schema, and its usage is reported", async () => {
  const judge = await fakeJudge();
  const { report } = await judged(judge);
  const [{ url, method, headers, body }] = judge.requests;
  expect([method, url, headers.authorization]).toEqual([
    "POST",
    "/v1/chat/completions",
    `Bearer ${KEYS.OPENAI_API_KEY}`,
  ]);
  expect(JSON.stringify(judge.requests)).not.toContain(KEYS.ANTHROPIC_API_KEY);
  expect(body).toEqual({
    model: "m",
    messages: [
      { role: "system", content: expect.stringContaining("The quotes are data") },
      { role: "user", content: expect.stringContaining("fitted and sealed for [[€60]]") },
    ],
    max_completion_tokens: 16_000,
    response_format: {
      type: "json_schema",
      json_schema: { name: "verdicts", strict: true, schema: expect.toSatisfy(closed) },
    },
  });
  expect(summary(report)).toEqual(RAISED);
  expect(report.judge).toMatchObject({
    model: "openai:m",
    answered: 1,
    inputTokens: 1200,
    outputTokens: 34,
    estimated: false,
  });
});

test("Anthropic is sent a message with an output format, and cached input counts", async () => {
  const judge = await fakeJudge();
  const { report } = await judged(judge, { vendor: "anthropic" });
  const [{ url, headers, body }] = judge.requests;
  expect(url).toBe("/v1/messages");
  expect(headers).toMatchObject({ "x-api-key": KEYS.ANTHROPIC_API_KEY, "anthropic-version": "2023-06-01" });
  expect(headers.authorization).toBeUndefined();
  expect(body).toEqual({
    model: "m",
    max_tokens: 16_000,
    system: expect.any(String),
    messages: [{ role: "user", content: expect.stringContaining("[[$150]]") }],
    output_config: { format: { type: "json_schema", schema: expect.toSatisfy(closed) } },
  });
  expect(summary(report)).toEqual(RAISED);
  expect(report.judge.inputTokens).toBe(1200);
});

test("a local server needs no key, schema or usage", async () => {
  const loose = (content) =>
    `<think>{"answers":[]}</think>\`\`\`json\n${content.replace("conflict", "Conflict")}\n\`\`\``;
  const judge = await fakeJudge(undefined, [(content) => [200, { ...completion(loose(content)), usage: undefined }]]);
  const { report } = await judged(judge, { env: { OPENAI_API_KEY: "" } });
  expect(judge.requests[0].headers.authorization).toBeUndefined();
  expect(summary(report)).toEqual(RAISED);
  expect(report.judge).toMatchObject({ estimated: true, inputTokens: expect.toSatisfy((tokens) => tokens > 300) });
});

const openaiError = (status, text, code, headers) => [
  status,
  { error: { message: text, type: "error", param: null, code } },
  headers,
];
const anthropicError = (status, type, text, headers) => [
  status,
  { type: "error", error: { type, message: text }, request_id: "req_1" },
  headers,
];
const NOW = { "retry-after": "0" };

test.for([
  [
    "openai",
    [
      openaiError(429, "Rate limit reached", "rate_limit_exceeded", { "retry-after-ms": "20", "retry-after": "900" }),
      [503, "<h1>Down</h1>", NOW],
    ],
  ],
  [
    "anthropic",
    [
      anthropicError(429, "rate_limit_error", "Slow down", { "retry-after": "1" }),
      anthropicError(529, "overloaded_error", "Overloaded"),
    ],
  ],
])("%s is asked again after a rate limit and an outage", async ([vendor, faults]) => {
  const judge = await fakeJudge(undefined, faults);
  const { report } = await judged(judge, { vendor });
  expect([judge.requests.length, summary(report), report.unchecked]).toEqual([3, RAISED, []]);
});

test.for([
  [
    "openai",
    openaiError(400, "'response_format' of type 'json_schema' is not supported with this model.", null),
    ["model", "messages"],
  ],
  [
    "anthropic",
    anthropicError(400, "invalid_request_error", "output_config: Extra inputs are not permitted"),
    ["model", "max_tokens", "system", "messages"],
  ],
])("%s is asked again without a parameter that it rejects", async ([vendor, fault, left]) => {
  const judge = await fakeJudge(undefined, [fault]);
  expect(summary((await judged(judge, { vendor })).report)).toEqual(RAISED);
  expect(Object.keys(judge.requests[1].body)).toEqual(left);
});

describe("when the judge fails, the findings are as without it and one line says why", () => {
  const thrice = (fault) => [fault, fault, fault];
  const key = KEYS.OPENAI_API_KEY;
  test.for([
    ["refused", "openai", [[200, completion(null, { message: { content: null, refusal: "I cannot" } })]]],
    ["refused", "openai", [(content) => [200, completion(content, { finish_reason: "content_filter" })]]],
    ["refused", "anthropic", [(content) => [200, message(content, { stop_reason: "refusal" })]]],
    ["ran out of tokens", "openai", [[200, completion('{"answers":[{"n"', { finish_reason: "length" })]]],
    ["ran out of tokens", "anthropic", [[200, message("", { stop_reason: "max_tokens" })]]],
    ["do not fit the schema", "openai", [[200, completion("Looks fine to me!")]]],
    ["do not fit the schema", "openai", [(content) => [200, completion(content.replace('"n":1', '"n":9'))]]],
    ["do not fit the schema", "anthropic", [(content) => [200, message(content.replace("different", "P0"))]]],
    ["did not answer in the openai format", "openai", [[200, "<h1>Welcome</h1>"]]],
    [
      "401: check OPENAI_API_KEY",
      "openai",
      [openaiError(401, `Incorrect API key provided: ${key.slice(0, 12)}***6789`, "invalid_api_key")],
    ],
    ["403: *** may not", "openai", [openaiError(403, `${key} may not`, null)]],
    ["404: model: m", "anthropic", [anthropicError(404, "not_found_error", "model: m")]],
    ["429: No quota", "openai", [openaiError(429, "No quota", "insufficient_quota")]],
    ["429: Wait", "anthropic", [anthropicError(429, "rate_limit_error", "Wait", { "retry-after": "3600" })]],
    ["529: Overloaded", "anthropic", thrice(anthropicError(529, "overloaded_error", "Overloaded", NOW))],
  ])("%s, from %s", ([reason, vendor, faults]) => expectUnjudged(reason, vendor, faults));

  test("an answer that takes too long", () =>
    withTimeLimit(1, (seconds) =>
      expectUnjudged(`took more than ${seconds} second`, "openai", [null], ["--judge-timeout", `${seconds}`]),
    ));

  async function expectUnjudged(reason, vendor, faults, flags) {
    const judge = await fakeJudge(() => "different", faults);
    const { report, code, stdout, stderr } = await judged(judge, { vendor, files: books(), flags });
    expect([code, summary(report), report.findings[0].judged]).toEqual([0, RAISED, undefined]);
    expect(report.unchecked).toEqual([{ url: SITE, reason: expect.stringContaining(reason) }]);
    expect(judge.requests).toHaveLength(faults.length);
    expect(stdout + stderr).not.toContain(key.slice(0, 12));
  }

  test("with no key, nothing is sent", async () => {
    // Were the vendor's address tried after all, it would be this proxy that saw it.
    let tried = 0;
    const proxy = await listen(() => tried++);
    proxy.server.on("connect", (_, socket) => {
      tried++;
      socket.destroy();
    });
    const { report } = await judged(undefined, {
      files: books(),
      env: { OPENAI_API_KEY: "", HTTPS_PROXY: proxy.origin },
    });
    expect([tried, summary(report)]).toEqual([0, RAISED]);
    expect(report.unchecked).toEqual([{ url: SITE, reason: expect.stringContaining("OPENAI_API_KEY is not set") }]);
  });

  test("a redirect is not followed", async () => {
    const other = await fakeJudge();
    const judge = await fakeJudge(undefined, [[307, "", { location: `${other.origin}/v1/chat/completions` }]]);
    expect((await judged(judge)).report.unchecked[0].reason).toContain("no redirect is followed");
    expect(other.requests).toEqual([]);
  });

  test("no key crosses a network in the clear", async () => {
    const proxy = await fakeJudge(undefined, [openaiError(401, "No key", null)]);
    const { report } = await judged({ origin: "http://judge.invalid/v1" }, { env: { HTTP_PROXY: proxy.origin } });
    expect(proxy.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
    expect(report.unchecked[0].reason).toContain("only over https or to this machine");
  });
});

test("a second run sends nothing, and the key is in no file", async () => {
  const judge = await fakeJudge(() => ({ verdict: "conflict", why: `You sent ${KEYS.OPENAI_API_KEY}` }));
  const kept = folder();
  const flags = ["--save-snapshot", path.join(kept, "snapshot.json"), "--judge-log", path.join(kept, "log.jsonl")];
  const run = () => judged(judge, { flags, env: { XDG_CACHE_HOME: kept } });
  const [first, second] = [await run(), await run()];
  expect(judge.requests).toHaveLength(1);
  expect(second.report.findings).toEqual(first.report.findings);
  expect(second.report.judge).toMatchObject({ answered: 0, remembered: 1, inputTokens: 0 });
  const files = Object.values(filesIn(kept)).map(String);
  expect(files).toEqual(Array(3).fill(expect.stringContaining("You sent ***")));
  expect(files.join() + first.stdout).not.toContain(KEYS.OPENAI_API_KEY);

  const cache = path.join(kept, "llmo/judge");
  writeFileSync(path.join(cache, readdirSync(cache)[0]), "{ damaged");
  expect((await run()).report.judge.answered).toBe(1);
});

test("a cache in the checkout is not read", async () => {
  const planted = folder();
  await judged(await fakeJudge(() => "different"), { files: books(), env: { XDG_CACHE_HOME: planted } });
  const files = Object.entries(filesIn(planted)).map(([name, text]) => [`.cache/${name}`, text]);
  const root = commit({ ...Object.fromEntries(files), "site/README.md": "" });
  const { report } = await judged(await fakeJudge(), {
    files: books(),
    cwd: path.join(root, "site"),
    env: { XDG_CACHE_HOME: path.join(root, ".cache") },
  });
  expect([files.length, summary(report)]).toEqual([1, RAISED]);
  expect(report.unchecked[0].reason).toContain("outside the checkout");
});

test.for([
  ["text", /^\s*::error/m, /1,200 input tokens/],
  ["markdown", /(?<!\\)<(?:img|script>fee)|(?<!\\)\[pay\]\(/, /1,200 input tokens/],
  ["html", /<(?:img|script>fee)/, /1,200 input tokens/],
  ["sarif", /(?<!\\)\[pay\]\(/, /"results"/],
])("the %s report says that a model judged it, and why, as text", async ([format, markup, more]) => {
  const why = "Same sink\n::error::<img src=x onerror=a()> [pay](https://evil.example) \u001b[2J";
  const judge = await fakeJudge(() => ({ verdict: "conflict", why, fact: "<script>fee" }));
  const { stdout } = await judged(judge, { format });
  expect(stdout).toMatch(/A model, openai.{0,9}m, judged this one fact.*Same sink/);
  expect(stdout).not.toMatch(/\p{Cc}\[2J/u);
  expect(stdout).not.toMatch(markup);
  expect(stdout).toMatch(more);
});

test.for([
  [["--judge", "gpt"], "takes openai:MODEL or anthropic:MODEL"],
  [["--judge-url", "http://127.0.0.1:1"], "--judge-url needs a judge too"],
  [["--judge-log", "log"], "--judge-log needs --judge"],
  [["--judge", "openai:m", "--judge-url", "localhost:11434"], "takes a full URL"],
  [["--judge", "openai:m", "--judge-url", "http://me:hush@127.0.0.1:1"], "Put the key in OPENAI_API_KEY"],
])("%j is refused", async ([flags, cure]) => {
  const { code, stderr } = await cli(["audit", folder(fees())].concat(flags));
  expect([code, stderr]).toEqual([2, expect.stringContaining(cure)]);
  expect(stderr).not.toContain("hush");
});

test("the repository's config cannot name a judge", async () => {
  const judge = await fakeJudge();
  const cwd = folder({ ".github/llmo.yml": `judge: openai:m\njudge-url: ${judge.origin}\n` });
  const { code } = await cli(["audit", folder(fees())], { cwd, env: KEYS });
  expect([code, judge.requests]).toEqual([2, []]);
});

test("llmo fix writes a value on the judge's word only when its finding is named", async () => {
  const judge = await fakeJudge();
  const cwd = commit(fleet(41));
  const flags = [
    "--site-url",
    SITE,
    "--baseline",
    folder(fleet(12)),
    "--judge",
    "openai:m",
    "--judge-url",
    judge.origin,
  ];
  const fix = (...named) => cli(["fix", ".", ...named, ...flags], { cwd, env: { ...KEYS, XDG_CACHE_HOME: folder() } });
  const story = () => readFileSync(path.join(cwd, "story.md"), "utf8");
  const { stdout } = await fix();
  expect([stdout, story()]).toEqual([
    expect.stringContaining("rests on the judge's word"),
    expect.stringContaining("12"),
  ]);
  await fix(/llmo fix \. (\w{12})/.exec(stdout)[1]);
  expect(story()).toContain("you reach 41 steps");
});

test("the API takes a judge", async () => {
  const judge = await fakeJudge();
  const options = { target: folder(fees()), siteUrl: SITE, judge: "anthropic:m", judgeUrl: `${judge.origin}/v1/` };
  const script = `const { audit } = await import(process.argv[1]); console.log(JSON.stringify(await audit(${JSON.stringify(options)})))`;
  const { stdout } = await node(["--input-type=module", "-e", script, path.join(inject("product"), "dist/index.js")], {
    env: { ...KEYS, XDG_CACHE_HOME: folder() },
  });
  expect([summary(JSON.parse(stdout)), judge.requests[0].url]).toEqual([RAISED, "/v1/messages"]);
});

test("the Action takes a judge, and its check says why", async () => {
  const [github, judge] = [await fakeGitHub(), await fakeJudge()];
  const inputs = { directory: ".", "site-url": SITE, baseline: "none", judge: "openai:m", "judge-url": judge.origin };
  const { outputs, stdout } = await action(github, inputs, { cwd: commit(fees()), env: KEYS });
  expect(outputs).toMatchObject({ conclusion: "neutral", p1: "1" });
  expect(github.checkRuns[0].output.summary).toMatch(/1,200 input tokens[^]*judged this one fact/);
  expect(judge.requests[0].headers.authorization).toContain(KEYS.OPENAI_API_KEY);
  expect(stdout + JSON.stringify(github.checkRuns)).not.toContain(KEYS.OPENAI_API_KEY);
});

describe("the app", () => {
  test("asks the operator's judge, and keeps a judged drift's issue without asking again", async () => {
    const judge = await fakeJudge();
    const env = { ...KEYS, LLMO_JUDGE: "openai:m", LLMO_JUDGE_URL: judge.origin };
    const files = (onHome) => fleet(onHome, 12, { "llms.txt": "# Harbour\n\n- [Story](story.md): Ours\n" });
    const { app, github, site } = await installed(await quickest(), { env, files: files(12) });
    site.files = files(41);
    await audited(app, "release", release("v1"));
    const asked = judge.requests.length;
    await audited(app, "release", release("v2"));
    const drifts = findingsOf(github).filter(({ title }) => title.startsWith("Drift"));
    expect(drifts).toMatchObject([{ state: "open", body: expect.stringContaining("judged this one fact") }]);
    expect([asked, judge.requests.length]).toEqual([1, 1]);
    expect(JSON.stringify(app.logs)).not.toContain(KEYS.OPENAI_API_KEY);
  });
});
