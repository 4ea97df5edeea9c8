import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { RULES } from "../src/rules/index.ts";
import { cli } from "./support/processes.js";
import { listen, serve } from "./support/server.js";
import { folder, home, llms, SITE, site } from "./support/site.js";

const EXAMPLE = path.resolve("examples/site");
const json = async (args, options) => JSON.parse((await cli([...args, "--format", "json"], options)).stdout);

describe("llmo audit", () => {
  test("prints what the README shows", async () => {
    const { stdout, stderr, code } = await cli(["audit", "examples/site"], { cwd: process.cwd(), fresh: true });
    const shown = /```text\n([^]*?)```/.exec(readFileSync("README.md", "utf8"))[1];
    expect(stdout).toContain(shown);
    expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
  });

  test("gives the JSON report's fields", async () => {
    const report = await json(["audit", EXAMPLE, "--repo", process.cwd()]);
    expect(report).toMatchObject({
      version: 1,
      siteUrl: "https://tidewater.example/",
      environment: "production",
      pages: 2,
      complete: true,
      changes: [],
      unchecked: [],
    });
    expect(report.findings[0]).toMatchObject({
      rule: "coherence/number",
      severity: "P1",
      status: "new",
      fingerprint: expect.stringMatching(/^[\da-f]{12}$/),
    });
    expect(report.findings[0].evidence).toContainEqual({
      url: "https://tidewater.example/llms.txt",
      file: "llms.txt",
      line: 3,
      quote: "We have published 4 books about walking the coast.",
      value: "4",
      surface: "llms.txt",
      source: { path: "examples/site/llms.txt", line: 3 },
    });
  });

  test.for([
    ["P0", 0],
    ["p1", 1],
    ["P2", 1],
    ["never", 0],
  ])("--fail-on %s exits %i", async ([level, code]) => {
    expect((await cli(["audit", EXAMPLE, "--fail-on", level], { fresh: true })).code).toBe(code);
  });

  test("writes the report to --output, making its folder", async () => {
    const cwd = folder();
    const { stdout } = await cli(["audit", EXAMPLE, "--format", "markdown", "--output", "out/report.md"], { cwd });
    expect(stdout).toBe("");
    expect(readFileSync(path.join(cwd, "out/report.md"), "utf8")).toContain("| Priority | Finding | Where | Fix |");
  });

  test("a flag beats the config, which beats inference", async () => {
    const cwd = folder({ ".github/llmo.yml": "site-url: https://config.example" });
    expect((await json(["audit", EXAMPLE], { cwd })).siteUrl).toBe("https://config.example/");
    expect((await json(["audit", EXAMPLE, "--site-url", "https://flag.example/docs"], { cwd })).siteUrl).toBe(
      "https://flag.example/docs/",
    );
  });

  test("NO_COLOR beats FORCE_COLOR", async () => {
    expect((await cli(["audit", EXAMPLE], { env: { FORCE_COLOR: "1" }, fresh: true })).stdout).toContain("\x1b[");
    expect(
      (await cli(["audit", EXAMPLE], { env: { FORCE_COLOR: "1", NO_COLOR: "1" }, fresh: true })).stdout,
    ).not.toContain("\x1b[");
  });

  test("a site's text cannot steer the terminal", async () => {
    const files = site({
      "index.html": home("<p>She wrote 14 sea stories \x1b[2J ##[error]x</p>"),
      "llms.txt": llms("She wrote 4 sea stories"),
    });
    const { stdout } = await cli(["audit", folder(files)]);
    expect(stdout).toContain("14 sea stories  [2J ## [error]x");
  });

  test("goes through HTTP_PROXY", async () => {
    const host = await serve(site());
    const asked = new Set();
    const { origin } = await listen((request, response) => {
      asked.add(new URL(request.url).origin);
      host.server.emit("request", request, response);
    });
    const report = await json(["audit", host.url], { env: { HTTP_PROXY: origin }, fresh: true });
    expect([report.pages, ...asked]).toEqual([1, host.origin]);
  });

  test("a saved snapshot is the next audit's baseline", async () => {
    const books = (count) =>
      folder(site({ "index.html": home(`<p>Author of ${count} books</p>`), "llms.txt": llms("Author of 4 books") }));
    const cwd = folder();
    await cli(["audit", books(4), "--save-snapshot", "before.json"], { cwd });
    const { stdout, code } = await cli(["audit", books(14), "--baseline", "before.json"], { cwd });
    expect(stdout).toContain("books went from 4 to 14 on /, but /llms.txt still says 4");
    expect(code).toBe(1);
  });
});

describe("bad input exits 2 with one line", () => {
  const files = {
    "empty/.keep": "",
    "project/package.json": "{}",
    "assets/a.css": "",
    "bad.yml": "site-url: x\nexlude: []",
    "newer.json": '{"llmoSnapshot":99}',
    "cut.json": '{"llmoSnapshot":1,',
  };
  test.for([
    [["audit", "missing"], "does not exist. Build the site first"],
    [["audit", "example.com"], "start with https://"],
    [["audit", "empty"], "is empty"],
    [["audit", "project"], "is a project, not a built site"],
    [["audit", "assets"], "no HTML page"],
    [["audit", "bad.yml"], "is a file"],
    [["audit", "ftp://127.0.0.1/"], "not an http or https URL"],
    [["audit"], "missing required argument"],
    [["audit", EXAMPLE, "--colour"], "unknown option"],
    [["audit", EXAMPLE, "--fail-on", "P3"], "It takes P0, P1, P2 or never"],
    [["audit", EXAMPLE, "--max-pages", "0"], "whole number"],
    [["audit", EXAMPLE, "--site-url", "example.com"], "full URL"],
    [["audit", EXAMPLE, "--header", "s3cret"], 'header 1 is not written as "Name: value"'],
    [["audit", EXAMPLE, "--repo", "nowhere"], "not a directory"],
    [["audit", EXAMPLE, "--config", "nowhere.yml"], "does not exist"],
    [["audit", EXAMPLE, "--config", "bad.yml"], 'bad.yml:2: unknown key "exlude". Did you mean "exclude"?'],
    [["audit", EXAMPLE, "--baseline", "nowhere"], "The baseline nowhere does not exist"],
    [["audit", EXAMPLE, "--baseline", "newer.json"], "Upgrade llmo"],
    [["audit", EXAMPLE, "--baseline", "cut.json"], "not whole JSON"],
    [["audit", EXAMPLE, "--output", "empty"], "could not be written"],
    [["rules", "coherence/numbr"], "Did you mean coherence/number?"],
  ])("%j", async ([args, message]) => {
    const { code, stdout, stderr } = await cli(args, { cwd: folder(files) });
    expect(stderr).toContain(message);
    expect({ code, stdout, lines: stderr.trim().split("\n").length }).toEqual({ code: 2, stdout: "", lines: 1 });
  });

  test("an unreachable host", async () => {
    const { url, server } = await serve({});
    server.close();
    const { code, stderr } = await cli(["audit", url, "--site-url", SITE], { fresh: true });
    expect({ code, stderr }).toEqual({
      code: 2,
      stderr: `llmo: Could not audit ${url}: it refused the connection after 3 tries. Check the address, and that the site is up.\n`,
    });
  });
});

describe("llmo rules", () => {
  test("lists every rule", async () => {
    const { stdout } = await cli(["rules"]);
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => line.split(" ")[0]),
    ).toEqual(RULES.map(({ id }) => id));
  });

  test("explains one", async () => {
    expect((await cli(["rules", "discovery/sitemap"])).stdout).toMatch(
      /Why it matters[^]+Before[^]+03\/04\/2026[^]+After[^]+How to fix it/,
    );
  });
});
