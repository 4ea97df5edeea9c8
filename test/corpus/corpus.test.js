import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { decode } from "../../src/surfaces/decode.ts";
import { barringRule, parseRobots } from "../../src/surfaces/robots.ts";
import { action, cli } from "../support/processes.js";
import { fakeGitHub, filesIn, serve } from "../support/server.js";

// Real sites and a conformance suite that belong to others, and so are kept outside the repository.
const CORPUS = path.resolve(process.env.LLMO_CORPUS ?? "../shared");
const SITES = path.join(CORPUS, "sites");
const names = readdirSync(SITES)
  .filter((name) => name.endsWith(".json"))
  .map((name) => name.slice(0, -5));

test("the matcher passes the robots.txt conformance suite", () => {
  const cases = JSON.parse(readFileSync(path.join(CORPUS, "robots/cases.json"), "utf8"));
  const failed = cases.filter(({ robotsBase64, agent, url, allowed }) => {
    const robots = parseRobots(decode(Buffer.from(robotsBase64, "base64")).text);
    return !barringRule(robots, agent, url.replace(/^\w+:\/\/[^/]*/, "") || "/") !== allowed;
  });
  expect(cases).toHaveLength(124);
  expect(failed).toEqual([]);
});

test.for(names)("%s is audited whole", async (name) => {
  const { stdout, code } = await cli(["audit", path.join(SITES, name), "--format", "json", "--fail-on", "never"]);
  const { complete, unchecked } = JSON.parse(stdout);
  expect({ code, complete, unchecked: unchecked.filter(({ url }) => !url.endsWith("/robots.txt")) }).toEqual({
    code: 0,
    complete: true,
    unchecked: [],
  });
});

test("the Action posts a real contradiction from under a base path", async () => {
  const github = await fakeGitHub();
  const cwd = path.join(SITES, "freellmpool");
  const { url } = await serve(filesIn(cwd), { base: "/freellmpool/" });
  await action(github, { url }, { cwd });
  expect(github.checkRuns[0].output.summary).toMatch(/17 LLM providers.*16 LLM providers/);
  expect(github.checkRuns[0].annotations).toContainEqual(expect.objectContaining({ path: "llms.txt", start_line: 3 }));
});

test("the labelled contradictions are found", { timeout: 300_000 }, () => {
  const result = execFileSync(process.execPath, [path.join(SITES, "score.mjs")], {
    cwd: inject("product"),
    encoding: "utf8",
  });
  const [found, halfUpdates, lookalikes] = [...result.matchAll(/(\d+)\/\d+/g)].map(([, count]) => Number(count));
  expect(found).toBeGreaterThanOrEqual(20);
  expect(halfUpdates).toBeGreaterThanOrEqual(10);
  expect(lookalikes).toBeLessThanOrEqual(1);
});
