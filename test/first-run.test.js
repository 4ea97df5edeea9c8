import { describe, expect, test } from "vitest";
import { createClient } from "../src/github/client.ts";
import { findPreview } from "../src/github/preview/find.ts";
import { check, comment, deployed, live, OLD, ours, run, status } from "./support/previews.js";
import { HEAD } from "./support/processes.js";
import { fakeGitHub, serve } from "./support/server.js";
import { page } from "./support/site.js";

const deployment = (url) => ({ deployments: [deployed("Preview", live(url))] });
const from = (full_name) => () => ({ pull_request: { number: 7, head: { sha: HEAD, repo: { full_name } } } });
const fork = { payload: from("visitor/site") };
const dependabot = { payload: from("harbour/site"), env: { GITHUB_ACTOR: "dependabot[bot]" } };
const atOnce = { "wait-timeout": "0" };
const told = (github) =>
  ours(github)
    .map(({ conclusion, output }) => `${conclusion}: ${output.summary}`)
    .join();

describe("an image in a host's comment", () => {
  test.for([
    [
      "github-actions[bot]",
      (image, url) =>
        `[PR Preview Action](https://github.com/a/b) v1\n| <p><img src="${image}?url=${url}"></p> View preview at <br> ${url} <br>`,
    ],
    ["netlify[bot]", (image, url) => `ready! ${HEAD}\n| Deploy Preview | ![QR](${image}qr.png) [${url}](${url}) |`],
    [
      "cloudflare-workers-and-pages[bot]",
      (image, url) =>
        `Cloudflare Pages ${HEAD} Deploy successful! Preview URL: <img alt="a > b" src='${image}'> <a href='${url}'>a</a>`,
    ],
  ])("of %s gets no request", async ([login, bodyOf]) => {
    const images = await serve({ "index.html": page() });
    const { outputs, preview } = await run((url) => ({ comments: [comment(login, bodyOf(images.url, url))] }), {
      host: { base: "/site/pr-preview/pr-7/" },
      inputs: { headers: "X-Bypass: hunter2-abcdef" },
    });
    expect({ url: outputs.url, asked: images.requests }).toEqual({ url: preview.url, asked: [] });
  });
});

describe("with an empty secret", () => {
  const inputs = { headers: "x-vercel-protection-bypass: \nAuthorization: Basic " };
  const host = { intercept: (_, response) => response.writeHead(401, { server: "Vercel" }).end() };

  test("a public preview is audited without the header", async () => {
    const { outputs, preview } = await run(deployment, { inputs, ...fork });
    expect(outputs.conclusion).toBe("success");
    expect(JSON.stringify(preview.requests)).not.toMatch(/bypass|authorization/i);
  });

  test.for([
    ["a fork", fork],
    ["Dependabot", dependabot],
  ])("a private preview is neutral for %s", async ([who, options]) => {
    const { code, github } = await run(deployment, { inputs, host, ...options });
    expect(code).toBe(0);
    expect(/^neutral[^]*no secrets to a run for ([^.]+)/.exec(told(github))?.[1]).toBe(who);
  });

  test("a private preview of the repository's own branch fails, and leads to the bypass", async () => {
    const { code, github } = await run(deployment, { inputs, host, payload: from("Harbour/Site") });
    expect(code).toBe(2);
    expect(told(github)).toMatch(/private by default.*Deployment Protection.*has no value/);
  });
});

test("a private Netlify preview leads to the visibility setting", async () => {
  const intercept = (_, response) => response.writeHead(401, { server: "Netlify" }).end();
  expect(told((await run(deployment, { host: { intercept } })).github)).toContain("visibility setting");
});

describe("with no sign of a build", () => {
  test("a fork is neutral", async () => {
    const { code, github } = await run(() => ({}), { inputs: atOnce, ...fork });
    expect({ code, told: told(github) }).toEqual({
      code: 0,
      told: expect.stringMatching(/^neutral[^]*usual for a fork/),
    });
  });

  test("another branch is offered directory:", async () => {
    const { code, github } = await run(() => ({}), { inputs: atOnce });
    expect({ code, told: told(github) }).toEqual({ code: 2, told: expect.stringContaining("set directory:") });
  });

  const waitFor = async (state) => {
    const github = await fakeGitHub(state);
    const commit = { repo: { owner: "harbour", repo: "site" }, sha: HEAD, pullRequest: 7 };
    const deadlines = { quiet: Date.now(), last: Date.now() + 100_000 };
    return { github, found: await findPreview(createClient(github.token, github.url), commit, undefined, deadlines) };
  };

  test("the wait ends at the earlier deadline", async () => {
    expect((await waitFor({})).found).toEqual({ permissions: "" });
  });

  test("a job that may deploy keeps the wait going, and a poll that finds nothing new costs nothing", async () => {
    const statuses = [];
    let polls = 0;
    const onRequest = (route) =>
      route === "GET /commits/:sha/status" &&
      ++polls === 3 &&
      statuses.push(status("netlify/a/deploy-preview", "https://a.invalid/"));
    const { github, found } = await waitFor({
      statuses,
      onRequest,
      checkRuns: [check("deploy", "", { conclusion: null })],
    });
    expect(found).toMatchObject({ url: "https://a.invalid/" });
    expect([github.requests.length, github.charged]).toEqual([12, 5]);
  });
});

test("a rate limit is not called a missing permission", async () => {
  const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + 3000) };
  const limit = (route) => ({ route, status: 403, message: "API rate limit exceeded", headers });
  const { stdout } = await run(() => ({ faults: [limit("GET /deployments"), limit("POST /check-runs")] }), {
    inputs: atOnce,
  });
  expect(stdout).toContain("rate limit is used up");
  expect(stdout).not.toMatch(/: (?:read|write)/);
});

describe("signals that mislead", () => {
  test.for(["success", "failure"])("a job named Deploy Preview that ends in %s is not Firebase", async (conclusion) => {
    const job = check("Deploy Preview", null, {
      conclusion,
      details_url: "https://git.invalid/a/b/actions/runs/1/job/2",
    });
    const { outputs, preview } = await run((url) => ({
      checkRuns: [job],
      statuses: [status("netlify/a/deploy-preview", url)],
    }));
    expect(outputs.url).toBe(preview.url);
  });

  const superseded = (url) => ({ deployments: [deployed("Preview", live(url), { state: "inactive" })] });

  test("an inactive deployment is audited while it answers", async () => {
    const { outputs, preview } = await run(superseded);
    expect(outputs.url).toBe(preview.url);
  });

  test("an inactive deployment that is gone is neutral", async () => {
    const { code, github } = await run(superseded, {
      host: { intercept: (_, response) => response.writeHead(404).end() },
    });
    expect({ code, told: told(github) }).toEqual({ code: 0, told: expect.stringContaining("has replaced") });
  });

  const workerPreviews = (state) => (url) => {
    const row = (sha, text, link) =>
      `<tr><td>${text}<br/><a href="https://dash.cloudflare.com/x">View logs</a></td><td>${link}</td><td>${sha.slice(0, 7)}</td></tr>`;
    const rows =
      row(HEAD, state, state.includes("Deployment: Success") ? url : "") + row(OLD, "Build: Success ✅", `${url}old`);
    const body = `## Deploying Preview to Cloudflare\n### Preview URL: ${url}alias (commit ${HEAD.slice(0, 7)})\n<table>${rows}</table>`;
    return { comments: [comment("cloudflare-workers-and-pages[bot]", body)] };
  };

  test("a Worker Preview is taken from the commit's own row", async () => {
    const { outputs, preview } = await run(workerPreviews("Build: Success ✅<br/>Deployment: Success ✅"));
    expect(outputs.url).toBe(preview.url);
  });

  test("a Worker Preview whose row is in progress is not audited, though the heading names the commit", async () => {
    const { stdout, preview } = await run(workerPreviews("Build: In progress"), { inputs: atOnce });
    expect({ stdout, asked: preview.requests }).toEqual({
      stdout: expect.stringContaining("Workers (pending)"),
      asked: [],
    });
  });

  test("workflow_run reads this repository's pull request, and not another's number", async () => {
    const into = (number, name) => ({ number, base: { repo: { url: `https://api.github.invalid/repos/${name}` } } });
    const asked = [];
    const pull = {
      number: 7,
      get files() {
        return asked.push(7) && [];
      },
    };
    await run((url) => ({ ...deployment(url), pulls: [pull] }), {
      event: "workflow_run",
      payload: () => ({
        workflow_run: { head_sha: HEAD, pull_requests: [into(99, "visitor/site"), into(7, "harbour/site")] },
      }),
    });
    expect(asked).toEqual([7]);
  });

  test("Vercel's error event, which has no address, audits nothing", async () => {
    const { github, production } = await run(() => ({}), {
      event: "repository_dispatch",
      payload: () => ({
        action: "vercel.deployment.error",
        client_payload: { git: { sha: HEAD }, project: { name: "site" } },
      }),
    });
    expect(production.requests).toEqual([]);
    expect(ours(github)).toMatchObject([{ head_sha: HEAD, conclusion: "neutral" }]);
  });
});
