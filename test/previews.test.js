import { describe, expect, test } from "vitest";
import {
  check,
  cloudflareTable,
  comment,
  deployed,
  live,
  OLD,
  ours,
  run,
  status,
  vercelComment,
} from "./support/previews.js";
import { action, HEAD, MERGE } from "./support/processes.js";
import { answer, fakeGitHub, serve } from "./support/server.js";
import { home, llms, page, site } from "./support/site.js";

describe("finds the preview", () => {
  test.for([
    [
      "Vercel's deployment",
      (url) => ({
        deployments: [deployed("Preview", { state: "pending" }, live(url))],
        statuses: [status("Vercel", "https://vercel.com/team/site/1")],
      }),
    ],
    [
      "Vercel's status and comment",
      (url) => ({ statuses: [status("Vercel", "https://vercel.com/team/site/1")], comments: [vercelComment(url)] }),
    ],
    ["Netlify's status", (url) => ({ statuses: [status("netlify/site/deploy-preview", url)] })],
    [
      "Netlify's comment",
      (url) => ({
        comments: [
          comment(
            "netlify[bot]",
            `### Deploy Preview for *site* ready!\n|Latest commit | ${HEAD} |\n|Latest deploy log | https://app.netlify.com/x |\n|<span>😎</span> Deploy Preview | [${url}](${url}) |`,
          ),
        ],
      }),
    ],
    [
      "Cloudflare Pages' check run",
      (url) => ({
        checkRuns: [
          check("Cloudflare Pages: site", cloudflareTable(url), { details_url: "https://dash.cloudflare.com/x" }),
        ],
      }),
    ],
    [
      "Cloudflare Pages' comment",
      (url) => ({
        comments: [
          comment(
            "cloudflare-workers-and-pages[bot]",
            `Deploying site with Cloudflare Pages <code>${HEAD.slice(0, 7)}</code> Deploy successful! ${cloudflareTable(url)}`,
          ),
        ],
      }),
    ],
    [
      "Workers Builds",
      (url) => ({
        checkRuns: [
          check("Workers Builds: site", `Version ID: 1\nPreview URL: ${url}\nPreview Alias URL: ${url}alias`),
        ],
      }),
    ],
    [
      "Render",
      (url) => ({
        deployments: [deployed("topic - site PR #7", { state: "in_progress", environment_url: url }, live(url))],
      }),
    ],
    ["Firebase", (url) => ({ checkRuns: [check("Deploy Preview", "Deployed", { details_url: url })] })],
    [
      "Amplify",
      (url) => ({
        checkRuns: [
          check("AWS Amplify Console Web Preview", "", { details_url: "https://console.aws.amazon.com/amplify" }),
        ],
        comments: [
          comment("aws-amplify-eu-west-1[bot]", `Access this pull request here: ${url}`, "2020-01-01T00:00:00Z"),
        ],
      }),
    ],
    ["Read the Docs", (url) => ({ statuses: [status("docs/readthedocs.org:site", url)] }), { base: "/en/7/" }],
    [
      "GitHub Pages",
      (url) => ({
        comments: [
          comment(
            "github-actions[bot]",
            `[PR Preview Action](https://github.com/rossjrw/pr-preview-action) v1\nView preview at <br> ${url} <br>`,
          ),
        ],
      }),
      { base: "/site/pr-preview/pr-7/" },
    ],
  ])("from %s", async ([, stateOf, host]) => {
    const { code, outputs, github, preview, production } = await run(stateOf, { host });
    expect({ code, url: outputs.url }).toEqual({ code: 0, url: preview.url });
    expect(ours(github)).toMatchObject([{ head_sha: HEAD, conclusion: "success" }]);
    expect(production.requests).not.toEqual([]);
  });

  test("waits for the head commit, and prefers its own address to the alias", async () => {
    const alias = await serve({ "index.html": page() });
    const { outputs, preview } = await run((url) => {
      const deployments = [{ ...deployed("Preview", live(alias.url)), sha: OLD }];
      let polls = 0;
      const onRequest = (route) =>
        route === "GET /deployments" && ++polls === 2 && deployments.push({ ...deployed("Preview", live(url)), id: 2 });
      return { deployments, comments: [vercelComment(alias.url)], onRequest };
    });
    expect(outputs.url).toBe(preview.url);
    expect(alias.requests).toEqual([]);
  });

  test("waits until an announced preview is served", async () => {
    let asked = 0;
    const intercept = (request, response) => request.url === "/" && asked++ === 0 && response.writeHead(404).end();
    expect(
      (await run((url) => ({ deployments: [deployed("Preview", live(url))] }), { host: { intercept } })).code,
    ).toBe(0);
  });

  const monorepo = (url) => ({
    deployments: [deployed("Preview – shop", live(`${url}shop/`)), { ...deployed("Preview – docs", live(url)), id: 2 }],
  });

  test.for(["docs", "Preview - docs", "Preview – docs"])("deployment: %s picks one of two", async (deployment) => {
    const { outputs, preview } = await run(monorepo, { inputs: { deployment } });
    expect(outputs.url).toBe(preview.url);
  });

  test("lists the candidates when none is picked", async () => {
    const { code, stdout } = await run(monorepo);
    expect(code).toBe(2);
    expect(stdout).toContain('several previews: "docs" and "shop". Set the input deployment');
  });
});

describe("without a preview", () => {
  test("a stranger's comment is never trusted, and a time-out says what was seen and what to set", async () => {
    const stateOf = (url) => ({
      statuses: [status("Vercel", "https://vercel.com/x")],
      comments: [vercelComment(url, "vercel"), comment("mallory", `PR Preview Action ${url}pr-7/`)],
      denied: ["GET /deployments"],
    });
    const { code, github, preview } = await run(stateOf, { inputs: { "wait-timeout": "0" } });
    expect({ code, requests: preview.requests }).toEqual({ code: 2, requests: [] });
    expect(ours(github)[0].output.summary).toMatch(
      /Seen: Vercel \(no address\).*add deployments: read.*Set url or directory/,
    );
  });

  test("a comment about an older commit is not this one's", async () => {
    const stateOf = (url) => ({
      comments: [comment("github-actions[bot]", `PR Preview Action ${url}pr-7/`, "2026-05-01T00:00:00Z")],
    });
    expect((await run(stateOf, { inputs: { "wait-timeout": "0" } })).stdout).toContain(
      "GitHub Pages (not for this commit)",
    );
  });

  test.for([
    [
      "skipped",
      { statuses: [status("Vercel", "https://vercel.com/x", { description: "Canceled by Ignored Build Step" })] },
    ],
    ["cancelled", { checkRuns: [check("Cloudflare Pages", "", { conclusion: "cancelled" })] }],
    ["failed", { deployments: [deployed("Preview", { state: "failure" })] }],
  ])("a build that was %s is neutral", async ([, state]) => {
    const { code, outputs, github } = await run(() => state);
    expect({ code, conclusion: outputs.conclusion }).toEqual({ code: 0, conclusion: "neutral" });
    expect(ours(github)).toMatchObject([{ conclusion: "neutral", output: { title: "Nothing was deployed" } }]);
  });
});

describe("other events", () => {
  const deployment = (url) => ({ deployments: [deployed("Preview", live(url))] });

  test.for([
    [
      "deployment_status",
      (url) => ({ deployment: { sha: HEAD }, deployment_status: { ...live(url), environment: "Preview" } }),
      () => ({}),
    ],
    [
      "repository_dispatch",
      (url) => ({
        action: "vercel.deployment.success",
        client_payload: { url, git: { sha: HEAD }, project: { name: "site" } },
      }),
      () => ({}),
    ],
    [
      "merge_group",
      () => ({ merge_group: { head_sha: HEAD, head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${OLD}` } }),
      deployment,
    ],
    ["workflow_run", () => ({ workflow_run: { head_sha: HEAD, pull_requests: [] } }), deployment],
    ["push", () => ({}), deployment],
  ])("%s reports on the deployed commit", async ([event, payload, stateOf]) => {
    const { outputs, github, preview } = await run(stateOf, { event, payload, sha: event === "push" ? HEAD : MERGE });
    expect(outputs.url).toBe(preview.url);
    expect(ours(github)).toMatchObject([{ head_sha: HEAD }]);
  });

  test("a deployment that is still building posts nothing", async () => {
    const { code, github } = await run(() => ({}), {
      event: "deployment_status",
      payload: () => ({ deployment: { sha: HEAD }, deployment_status: { state: "in_progress" } }),
    });
    expect({ code, runs: ours(github) }).toEqual({ code: 0, runs: [] });
  });
});

describe("a protected preview", () => {
  const every = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body);
  const form = page('<input type="password">', { title: "Sign in" });

  test.for([
    ["401", every(401, { server: "Vercel" }), "x-vercel-protection-bypass"],
    [
      "a login host",
      every(302, { location: "https://team.cloudflareaccess.invalid/cdn-cgi/access/login" }),
      "CF-Access-Client-Id",
    ],
    [
      "a login page of its own",
      (request, response) =>
        answer("/login", 200, { "content-type": "text/html" }, form)(request, response) ||
        every(302, { location: "/login" })(request, response),
      "headers input",
    ],
  ])("behind %s is one result with the host's fix", async ([, intercept, fix]) => {
    const { code, github } = await run((url) => ({ deployments: [deployed("Preview", live(url))] }), {
      host: { intercept },
    });
    expect(code).toBe(2);
    expect(ours(github)[0].output.summary).toContain("the preview is protected");
    expect(ours(github)).toMatchObject([{ conclusion: "failure", output: { summary: expect.stringContaining(fix) } }]);
  });

  test("gets its header, which is masked, kept from production and in no report", async () => {
    const secret = "hunter2-abcdef";
    const files = site({
      "index.html": home(`<p>We run 14 sailing courses for ${secret}</p>`),
      "llms.txt": llms("We run 12 sailing courses"),
    });
    const preview = await serve(files, {
      intercept: (request, response) => request.headers["x-bypass"] !== secret && response.writeHead(401).end(),
    });
    const production = await serve(site());
    const github = await fakeGitHub();
    const { stdout, summary } = await action(github, {
      url: preview.url,
      baseline: production.url,
      headers: `\nX-Bypass: ${secret}\n`,
    });
    expect(summary).toContain("14 sailing courses for ***");
    expect(
      stdout.replace(`::add-mask::${secret}`, "") + JSON.stringify([github.checkRuns, production.requests]),
    ).not.toContain(secret);
    expect(stdout).toMatch(/^::add-mask::/);
  });
});
