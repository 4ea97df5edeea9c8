import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { build } from "rolldown";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { parse } from "yaml";
import manifest from "../package.json" with { type: "json" };
import { types } from "../rolldown.config.js";
import { audit, UserError } from "../src/index.ts";
import { cli } from "./support/processes.js";
import { serve } from "./support/server.js";
import { commit, folder, git, SITE, site } from "./support/site.js";

const EXAMPLE = path.resolve("examples/site");
const { PATH } = process.env;

describe("the packed package, with nothing else installed", () => {
  let consumer;
  let installed;
  let packed;

  function node(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: consumer,
      env: { PATH },
      encoding: "utf8",
    });
    if (status !== 0 || stderr) throw new Error(`node exited with ${status}:\n${stdout}${stderr}`);
    return stdout;
  }
  const evaluate = (code) => JSON.parse(node("--input-type=module", "--eval", code));
  const read = (file) => readFileSync(path.join(installed, file), "utf8");

  beforeAll(async () => {
    const staged = folder();
    for (const name of ["package.json", "README.md", "LICENSE", "src", ...manifest.files])
      cpSync(name === "dist" ? path.join(inject("product"), name) : name, path.join(staged, name), { recursive: true });
    await build({ ...(await types()), logLevel: "silent", output: { dir: path.join(staged, "dist") } });
    const env = { PATH, HOME: folder(), npm_config_update_notifier: "false" };
    const [tarball] = Object.values(
      JSON.parse(execFileSync("npm", ["pack", "--json", "--offline"], { cwd: staged, env })),
    );
    packed = tarball.files.map((file) => file.path);
    consumer = folder({ "package.json": '{ "type": "module" }' });
    installed = path.join(consumer, "node_modules/llmo");
    mkdirSync(installed, { recursive: true });
    execFileSync("tar", ["-xzf", path.join(staged, tarball.filename), "--strip-components=1", "-C", installed]);
  });

  test("holds the bundle and no source, and no path of this machine", () => {
    expect(packed).toEqual(expect.arrayContaining(["LICENSE", "dist/audit-worker.js", manifest.types]));
    expect(packed.filter((file) => file.startsWith("src/"))).toEqual([]);
    const here = ["src", "node_modules"].map((name) => `${path.resolve(name)}/`);
    expect(packed.filter((file) => here.some((place) => read(file).includes(place)))).toEqual([]);
  });

  test("exports audit and UserError", () => {
    expect(evaluate('console.log(JSON.stringify(Object.keys(await import("llmo"))))')).toEqual(["UserError", "audit"]);
  });

  test("changes nothing in the process when it is imported", () => {
    const [before, after] = evaluate(`
      const state = () => [Reflect.ownKeys(globalThis), process.eventNames(), Object.entries(process.env), [process.exitCode]]
        .map((list) => list.map(String));
      const before = state();
      await import("llmo");
      console.log(JSON.stringify([before, state()]));`);
    expect(after).toEqual(before);
  });

  test.for(["dist/index.js", "dist/cli.js", "dist/chunks/audit.js"])("refuses the deep import %s", (file) => {
    expect(evaluate(`await import("llmo/${file}").catch(({ code }) => console.log(JSON.stringify(code)))`)).toBe(
      "ERR_PACKAGE_PATH_NOT_EXPORTED",
    );
  });

  test("gives the report that its command gives", () => {
    const report = evaluate(`
      import { audit } from "llmo";
      console.log(JSON.stringify(await audit({ target: ${JSON.stringify(EXAMPLE)} })));`);
    expect(report.findings.map(({ rule }) => rule)).toContain("coherence/number");
    expect(report).toEqual(
      JSON.parse(node(path.join(installed, manifest.bin.llmo), "audit", EXAMPLE, "--format", "json")),
    );
  });

  test("has types that stand alone", () => {
    const compilerOptions = { module: "nodenext", strict: true, noEmit: true, skipLibCheck: false, types: [] };
    const source = `
      import { audit, UserError } from "llmo";
      import type { AuditOptions, Change, Checkpoint, Evidence, FailOn, Finding } from "llmo";
      import type { Report, Score, Severity, Unchecked } from "llmo";
      // @ts-expect-error
      import type { Site } from "llmo";
      const options: AuditOptions = { target: "dist", failOn: "P1" };
      const report: Report = await audit(options);
      const line: number | undefined = report.findings[0]?.evidence[0]?.source?.line;
      const error: Error = new UserError("bad");
      // @ts-expect-error
      await audit({ target: "dist", failOn: "P3" });
      // @ts-expect-error
      report.findings[0].severity = "P3";`;
    folder({ "tsconfig.json": JSON.stringify({ compilerOptions }), "use.ts": source }, consumer);
    expect(node(path.resolve("node_modules/typescript/bin/tsc"))).toBe("");
    expect(read(manifest.types)).not.toMatch(/^import |\bimport\(|<reference/m);
  });

  test("has a notice for each bundled package", () => {
    const bundled = packed.flatMap((file) => [...read(file).matchAll(/^\/\/ \S*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)]);
    const noticed = [...read("dist/licenses.txt").matchAll(/^-{80}\n\n(\S+) \d.*\n\n\S/gm)];
    const names = (matches) => new Set(matches.map(([, name]) => name));
    expect(names(bundled)).toContain("zod");
    expect([...names(noticed)]).toEqual(expect.arrayContaining([...names(bundled)]));
  });
});

describe("audit", () => {
  test("reads the repo's config, a baseline and limits as the CLI does", async () => {
    const repo = commit({ ".github/llmo.yml": `site-url: ${SITE}\n` });
    cpSync(EXAMPLE, path.join(repo, "dist"), { recursive: true });
    const [target, baseline] = [path.join(repo, "dist"), folder(site())];
    const report = await audit({ target, repo, baseline, failOn: "P2", environment: "preview", maxPages: 1 });
    const flags = ["--repo", repo, "--baseline", baseline, "--fail-on", "P2", "--env", "preview", "--max-pages", "1"];
    expect(report).toMatchObject({ siteUrl: SITE, failOn: "P2", environment: "preview", complete: false });
    expect(report).toEqual(JSON.parse((await cli(["audit", target, ...flags, "--format", "json"])).stdout));
  });

  test("sends headers to a URL", async () => {
    const host = await serve(site());
    const report = await audit({
      target: host.url,
      siteUrl: SITE,
      repo: folder(),
      headers: { "X-Key": "open sesame" },
    });
    expect(report.pages).toBe(1);
    expect(new Set(host.requests.map(({ headers }) => headers["x-key"]))).toEqual(new Set(["open sesame"]));
  });

  test.for([
    ["dist", "takes one object"],
    [undefined, "takes one object"],
    [{}, "target is missing"],
    [{ target: "" }, "target must be a string"],
    [{ target: "no-such-folder" }, "no-such-folder"],
    ...[
      [{ siteURL: SITE }, 'no option "siteURL". Did you mean "siteUrl"?'],
      [{ review: {} }, 'no option "review"'],
      [{ siteUrl: "harbour.example" }, "It takes a full URL"],
      [{ environment: "staging" }, "preview or production"],
      [{ failOn: "P3" }, "P0, P1, P2 or never"],
      [{ repo: "no-such-folder" }, "is not a directory"],
      [{ repo: "package.json/inside" }, "is not a directory"],
      [{ config: {} }, "config must be a string"],
      [{ config: "no-such.yml" }, "does not exist"],
      [{ baseline: null }, "baseline must be a string"],
      [{ maxPages: "5" }, "maxPages must be a number"],
      [{ concurrency: 1.5 }, "a whole number"],
      [{ timeout: Number.NaN }, "a number of seconds"],
      [{ headers: new Map([["x-key", "a"]]) }, "a plain object"],
      [{ headers: { "x-key": undefined } }, "(x-key) has no value"],
      [{ headers: { "x-key: a": "b" } }, "without a colon"],
      [{ headers: { "x-key": "a\nb" } }, "header 1"],
    ].map(([options, message]) => [{ ...options, target: "examples/site" }, message]),
  ])("rejects %j", async ([options, message]) => {
    const error = await audit(options).catch((reason) => reason);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toContain(message);
  });
});

describe("this repository's workflows", () => {
  const workflow = (name) => readFileSync(`.github/workflows/${name}`, "utf8");

  test.for(readdirSync(".github/workflows"))("%s is valid, and does not write by default", (name) => {
    const { context } = parseWorkflow({ name, content: workflow(name) }, new NoOperationTraceWriter());
    expect(context.errors.getErrors()).toEqual([]);
    expect(Object.values(parse(workflow(name)).permissions)).not.toContain("write");
  });

  test.for([
    ["v1.10.0", true],
    ["v1.8.1", false],
    ["v1.10.0-rc.1", false],
  ])("after v1.9.0, releasing %s moves v1: %s", ([tag, moves]) => {
    const origin = commit({});
    git(origin, "tag", "v1");
    const clone = folder();
    git(clone, "clone", origin, ".");
    commit({}, clone);
    const { run } = parse(workflow("release.yml")).jobs["major-tag"].steps.at(-1);
    const script = `gh() { printf 'v2.0.0\\nv1.9.0\\n'; }\n${run}`;
    execFileSync("bash", ["-eo", "pipefail", "-c", script], { cwd: clone, env: { PATH, TAG: tag }, stdio: "pipe" });
    expect(git(origin, "rev-parse", "v1") === git(clone, "rev-parse", "HEAD")).toBe(moves);
  });
});
