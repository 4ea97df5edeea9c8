import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { parseConfig } from "../src/audit/config-parse.ts";
import { action, cli } from "./support/processes.js";
import { fakeGitHub, serve } from "./support/server.js";
import { commit, folder, SITE, site } from "./support/site.js";
import { expectWorkflow } from "./support/workflows.js";

const manifest = (dependencies, scripts = { build: "x" }, rest = {}) =>
  JSON.stringify({
    dependencies: Object.fromEntries([dependencies].flat().map((name) => [name, "1"])),
    scripts,
    ...rest,
  });

/** Runs init, and gives each step between the checkout and the audit as one line. */
async function init(files, flags = []) {
  const cwd = commit(files);
  const { code, stdout, stderr } = await cli(["init", ...flags], { cwd });
  const file = path.join(cwd, ".github/workflows/llmo.yml");
  if (!existsSync(file)) return { code, stdout, stderr };
  const text = readFileSync(file, "utf8");
  expectWorkflow(text);
  const { jobs, ...workflow } = parse(text);
  const { steps } = jobs.audit;
  const lines = steps.slice(1, -1).map((step) => {
    const place = step["working-directory"] ?? step.with?.["working-directory"];
    return (step.run ?? step.uses.replace(/@.*/, "")) + (place ? ` (in ${place})` : "");
  });
  const siteUrl = parseConfig(readFileSync(path.join(cwd, ".github/llmo.yml"), "utf8"))["site-url"];
  return { ...workflow, code, cwd, stdout, text, steps, lines, siteUrl, inputs: steps.at(-1).with };
}

const MKDOCS = `site_name: Harbour
site_url: https://harbour.example/guide
theme:
  name: material
plugins:
  - search
  - minify: { minify_html: true }
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
`;
const [NODE, PYTHON, HUGO] = ["actions/setup-node", "actions/setup-python", "peaceiris/actions-hugo"];

describe("with no host, the site is built on the runner", () => {
  test.for([
    [
      "MkDocs that lists no packages",
      { "mkdocs.yml": MKDOCS, "requirements.txt": "numpy", "docs/index.md": "" },
      [PYTHON, "pip install mkdocs mkdocs-material mkdocs-minify-plugin pymdown-extensions", "mkdocs build"],
      "site",
      `${SITE}guide/`,
    ],
    [
      "MkDocs in a subfolder, with requirements",
      { "docs/mkdocs.yml": "site_dir: ../built", "docs/requirements.txt": "mkdocs-material==9.5.0" },
      [PYTHON, "pip install -r docs/requirements.txt", "mkdocs build (in docs)"],
      "built",
    ],
    [
      "MkDocs as an extra",
      { "mkdocs.yml": "", "pyproject.toml": '[project.optional-dependencies]\ntest = ["pytest"]\ndoc = ["mkdocs"]' },
      [PYTHON, 'pip install ".[doc]"', "mkdocs build"],
      "site",
    ],
    [
      "MkDocs with uv",
      { "mkdocs.yml": "", "uv.lock": '[[package]]\nname = "mkdocs"' },
      [PYTHON, "pip install uv && uv sync --all-extras --all-groups", "uv run --no-sync mkdocs build"],
      "site",
    ],
    [
      "Hugo, whose menu has addresses too",
      { "hugo.toml": `baseURL = '${SITE}'\n[[menu.main]]\nurl = "https://other.example/"`, "layouts/index.html": "" },
      [HUGO, "hugo"],
      "public",
      SITE,
    ],
    [
      "Hugo with modules, styles and a starter's address",
      {
        "site/config/_default/config.yaml": "baseURL: https://example.org/\npublishDir: out",
        "site/content/_index.md": "",
        "site/go.mod": "",
        "site/package.json": manifest("vite"),
      },
      [HUGO, "actions/setup-go", NODE, "npm install (in site)", "hugo (in site)"],
      "site/out",
    ],
    [
      "Jekyll with a Gemfile",
      {
        "_config.yml": "author:\n  url: https://ann.example\nurl: https://harbour.example\nbaseurl: /blog",
        Gemfile: 'gem "jekyll"',
        "index.html": "---\n---",
      },
      ["ruby/setup-ruby", "bundle exec jekyll build --destination _site"],
      "_site",
      `${SITE}blog/`,
    ],
    [
      "Jekyll as GitHub Pages builds it",
      { "docs/_config.yml": "theme: minima", "docs/CNAME": "harbour.example", Gemfile: 'gem "rails"' },
      ["actions/jekyll-build-pages"],
      "docs/_site",
      SITE,
    ],
    [
      "pkgdown",
      { DESCRIPTION: "Package: tides", "_pkgdown.yml": `url: ${SITE}tides/`, "docs/index.html": "" },
      [
        ...["pandoc", "r", "r-dependencies"].map((name) => `r-lib/actions/setup-${name}`),
        "pkgdown::build_site_github_pages(new_process = FALSE, install = FALSE)",
      ],
      "docs",
      `${SITE}tides/`,
    ],
    [
      "a library's site, beside its examples",
      {
        "package.json": manifest("vite"),
        "package-lock.json": "",
        "examples/blog/package.json": manifest("astro"),
        "website/package.json": manifest("@docusaurus/core"),
        "website/yarn.lock": "",
        "website/docusaurus.config.js": "export default { url: 'https://harbour.example', baseUrl: '/' }",
      },
      [NODE, "corepack enable && yarn install (in website)", "yarn run build (in website)"],
      "website/build",
      SITE,
    ],
    [
      "a workspace's site",
      {
        "pnpm-workspace.yaml": "packages:\n  - apps/*",
        "pnpm-lock.yaml": "lockfileVersion: '9.0'",
        "apps/web/package.json": manifest("astro"),
      },
      [NODE, "pnpm/action-setup", "pnpm install --frozen-lockfile", "pnpm run build (in apps/web)"],
      "apps/web/dist",
    ],
    [
      "an old Node.js, which llmo cannot run on",
      { "package.json": manifest("@11ty/eleventy", {}), ".nvmrc": "18", ".eleventy.js": 'dir: { output: "www" }' },
      [NODE, "npm install", "npx eleventy", NODE],
      "www",
    ],
    [
      "a script that builds the site and does not deploy it",
      {
        "package.json": manifest("vitepress", {
          build: "tsc",
          ship: "vitepress build && gh-pages",
          site: "vitepress build",
        }),
        ".vitepress/config.ts": "",
        "bun.lock": "",
      },
      [NODE, "oven-sh/setup-bun", "bun install", "bun run site"],
      ".vitepress/dist",
    ],
    [
      "a site beside an application, which has the host",
      {
        "package.json": manifest("vite"),
        "index.html": "",
        "vercel.json": "{}",
        "lp/index.html": "",
        "lp/robots.txt": "",
      },
      [],
      "lp",
    ],
    [
      "a site whose output is committed",
      { "package.json": manifest("vite"), "index.html": "", "dist/index.html": "", "dist/sitemap.xml": "" },
      [NODE, "npm install", "npm run build"],
      "dist",
    ],
    [
      "a site beside Flutter's empty page",
      { "pubspec.yaml": "", "web/index.html": "", "www/index.html": "" },
      [],
      "www",
    ],
    ["a Worker beside plain pages", { "index.html": "", "wrangler.toml": 'main = "api.js"' }, [], "."],
    [
      "Firebase without its preview workflow",
      { "public/index.html": "", "firebase.json": '{"hosting":{}}' },
      [],
      "public",
    ],
    ["pages that Jekyll is told to leave", { "index.html": "", "_config.yml": "", ".nojekyll": "" }, [], "."],
    [
      "another program's config.toml",
      { "config.toml": 'baseURL = "https://api.example"', "www/index.html": "" },
      [],
      "www",
    ],
  ])("%s", async ([, files, lines, directory, siteUrl]) => {
    expect(await init(files)).toMatchObject({ code: 0, lines, inputs: { directory }, siteUrl });
  });

  test("Hugo gets its theme, its history and the version that deploys it", async () => {
    const { steps } = await init({
      "hugo.yaml": "enableGitInfo: true",
      ".gitmodules": "",
      ".github/workflows/pages.yml": "env:\n  HUGO_VERSION: 0.128.0",
    });
    expect(steps[0].with).toEqual({ submodules: "recursive", "fetch-depth": 0 });
    expect(steps[1].with["hugo-version"]).toBe("0.128.0");
  });

  test("a plugin's package is asked for, and not guessed", async () => {
    const { lines, stdout } = await init({ "mkdocs.yml": "plugins: [tide-tables]" });
    expect(lines).toContain("pip install mkdocs");
    expect(stdout).toContain("Add what provides tide-tables");
  });

  test("a site that needs a server is started", async () => {
    const { lines, inputs } = await init({ "package.json": manifest("next"), "next.config.js": "basePath: '/shop'" });
    expect(lines.at(-1)).toMatch(/^npx next start --port 3000 &\ncurl .*--retry/);
    expect(inputs).toEqual({ url: "http://localhost:3000/shop/" });
  });

  test("the Action passes with what init wrote", async () => {
    const { cwd, inputs } = await init(
      Object.fromEntries(Object.entries(site()).map(([name, text]) => [`web/${name}`, text])),
    );
    const { code, outputs } = await action(await fakeGitHub(), { ...inputs, baseline: "none" }, { cwd });
    expect([code, outputs.conclusion, outputs.url]).toEqual([0, "success", "web"]);
  });
});

describe("with nothing recognised, nothing waits for a preview", () => {
  test("no workflow is written, and the flags are offered", async () => {
    const { code, text, stdout } = await init({ "main.c": "" });
    expect([code, text]).toEqual([0, undefined]);
    expect(stdout).toContain("--directory DIR");
    expect(stdout).not.toContain("open a pull request");
  });

  test("one language's folder is not taken for the site", async () => {
    expect((await init({ "llms.txt": "", "de/index.html": "", "de/llms.txt": "" })).text).toBeUndefined();
  });

  test("a known address is audited on a schedule", async () => {
    const { url } = await serve(site());
    const { on, cwd, inputs } = await init({ "main.c": "" }, ["--site-url", url]);
    expect(Object.keys(on)).toEqual(["schedule", "workflow_dispatch"]);
    const given = { ...inputs, "site-url": SITE, baseline: "none" };
    const { code, outputs } = await action(await fakeGitHub(), given, { cwd, event: "schedule", payload: {} });
    expect([code, outputs.conclusion]).toEqual([0, "success"]);
  });

  test("the user's own build is taken as typed", async () => {
    expect(await init({}, ["--directory", "out: 1", "--build", "make html # all"])).toMatchObject({
      lines: ["make html # all"],
      inputs: { directory: "out: 1" },
    });
    expect(await init({}, ["--build", "make"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--directory"),
    });
  });
});

describe("a host's previews", () => {
  test.for([
    ["its file", { "apps/web/package.json": manifest("next"), "apps/web/vercel.json": "{}" }, []],
    ["its adapter", { "package.json": manifest(["astro", "@astrojs/vercel"]) }, []],
    ["the flag", { "package.json": manifest("next") }, ["--host", "vercel"]],
  ])("Vercel, known by %s, gets its bypass secret", async ([, files, flags]) => {
    const { inputs, lines, permissions, stdout, text } = await init(files, flags);
    expect([inputs, lines]).toEqual([{ headers: "x-vercel-protection-bypass: ${{ secrets.VERCEL_BYPASS }}" }, []]);
    expect(permissions).toMatchObject({ deployments: "read", statuses: "read" });
    for (const told of [stdout, text]) expect(told).toContain("Protection Bypass for Automation");
  });

  test("Netlify's are made public, or the site is built instead", async () => {
    const files = { "hugo.toml": "", "netlify.toml": "" };
    const { inputs, stdout } = await init(files);
    expect(inputs).toBeUndefined();
    expect(stdout).toMatch(/private by default[^]*--host none/);
    expect((await init(files, ["--host", "none"])).inputs).toEqual({ directory: "public" });
  });

  test("Cloudflare's may be a deployment", async () => {
    const { permissions, inputs } = await init({ "wrangler.toml": 'pages_build_output_dir = "dist"' });
    expect([permissions.deployments, inputs]).toEqual(["read", undefined]);
  });
});

test("outside git, a site in a subfolder is found too", async () => {
  const { stdout } = await cli(["init"], { cwd: folder({ "docs/mkdocs.yml": "" }) });
  expect(stdout).toContain("Found MkDocs in docs/.");
});
