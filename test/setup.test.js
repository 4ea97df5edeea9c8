import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { parseConfig } from "../src/audit/config-parse.ts";
import { configJsonSchema } from "../src/audit/config-schema.ts";
import { cli } from "./support/processes.js";
import { folder } from "./support/site.js";
import { ACTION, errorsOf, expectWorkflow } from "./support/workflows.js";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocks = pages.flatMap((name) =>
  [...readFileSync(name, "utf8").matchAll(/```yaml\n([^]*?)```/g)].map(([, text], index) => [
    `${name} ${index + 1}`,
    text,
  ]),
);

describe("what the docs tell people to copy", () => {
  test("action.yml is valid, and the parser would notice if it were not", () => {
    expect(errorsOf(parseAction, ACTION)).toEqual([]);
    expect(errorsOf(parseAction, ACTION.replace("shell: bash", ""))).not.toEqual([]);
  });

  test.for([
    ["examples/workflow.yml", readFileSync("examples/workflow.yml", "utf8")],
    ...blocks.filter(([, text]) => text.includes("jobs:")),
  ])("%s is a valid workflow", ([, text]) => {
    expect(text).toContain("org/llmo-action@v1");
    expectWorkflow(text);
  });

  test.for(blocks.filter(([, text]) => !text.includes("jobs:")))(
    "%s is a valid config, also by the JSON Schema",
    ([, text]) => {
      const validate = new Ajv({ strict: false, validateFormats: false }).compile(configJsonSchema());
      expect(() => parseConfig(text)).not.toThrow();
      expect([validate(parse(text)), validate({ ...parse(text), typo: 1 })]).toEqual([true, false]);
    },
  );

  test("the shipped JSON Schema is current", async () => {
    await expect(`${JSON.stringify(configJsonSchema(), null, 2)}\n`).toMatchFileSnapshot("../schema/llmo.schema.json");
  });
});

describe("llmo init", () => {
  const manifest = (dependency, script = "build") =>
    JSON.stringify({ dependencies: { [dependency]: "1" }, scripts: { [script]: "x" } });

  test.for([
    [
      "Astro on Netlify",
      {
        "package.json": manifest("astro"),
        "netlify.toml": "",
        "astro.config.mjs": "export default { site: 'https://a.example', base: '/docs' }",
      },
      "statuses: read",
      "https://a.example/docs/",
    ],
    [
      "VitePress with pnpm",
      { "package.json": manifest("vitepress", "docs:build"), "pnpm-lock.yaml": "", "docs/.vitepress/config.ts": "" },
      /pnpm run docs:build[^]*directory: docs\/\.vitepress\/dist/,
      undefined,
    ],
    ["Next.js with a server", { "package.json": manifest("next") }, "url: http://localhost:3000/", undefined],
    ["plain HTML", { "docs/index.html": "", "docs/CNAME": "b.example\n" }, "directory: docs", "https://b.example/"],
  ])("suits %s", async ([, files, expected, siteUrl]) => {
    const cwd = folder(files);
    expect((await cli(["init"], { cwd })).code).toBe(0);
    const workflow = readFileSync(path.join(cwd, ".github/workflows/llmo.yml"), "utf8");
    expectWorkflow(workflow);
    expect(workflow).toMatch(expected);
    expect(parseConfig(readFileSync(path.join(cwd, ".github/llmo.yml"), "utf8"))["site-url"]).toBe(siteUrl);
  });

  test("overwrites nothing", async () => {
    const cwd = folder({ ".github/llmo.yml": "paid: true" });
    expect((await cli(["init"], { cwd })).stdout).toContain("Kept .github/llmo.yml");
    expect(readFileSync(path.join(cwd, ".github/llmo.yml"), "utf8")).toBe("paid: true");
  });
});
