// Building a site with Hugo, Jekyll or pkgdown.
import path from "node:path";
import { type Build, type Folder, firstOf, type Step, workflowsOf, workingIn } from "./build.ts";
import { settingsOf, textOf } from "./settings.ts";
import { nodeToolchain } from "./node.ts";

const TOKEN = "${{ github.token }}";

const HUGO_CONFIGS = ["hugo", "config/_default/hugo", "config", "config/_default/config"].flatMap((name) =>
  ["toml", "yaml", "yml", "json"].map((kind) => `${name}.${kind}`),
);

export async function hugoBuild(folder: Folder): Promise<Build | undefined> {
  const config = await firstOf(folder, ...HUGO_CONFIGS);
  if (!config) return undefined;
  const setting = (key: string) =>
    new RegExp(`^\\s*"?${key}"?\\s*[:=]\\s*["']?([^\\s"',]*)`, "im").exec(config.text)?.[1];
  const hasPages = (await folder.files()).some((file) => /^(?:content|layouts|archetypes)\//.test(file));
  // Many programs have a config.toml.
  if (!config.name.includes("hugo") && !(hasPages && setting("baseURL") !== undefined)) return undefined;
  const pins = `${await workflowsOf(folder.root)}\n${await folder.read("netlify.toml")}`;
  const version = /hugo[_-]version\W+(\d+\.\d+\.\d+)/i.exec(pins)?.[1] ?? "latest";
  const node = (await firstOf(folder, "package.json")) && (await nodeToolchain(folder));
  const hasModules = await firstOf(folder, "go.mod");
  return {
    name: "Hugo",
    steps: [
      { uses: "peaceiris/actions-hugo@v3", with: { "hugo-version": version, extended: true } },
      ...(hasModules ? [{ uses: "actions/setup-go@v6", with: { "go-version": "stable", cache: false } }] : []),
      ...(node?.steps ?? []),
      { run: "hugo", ...workingIn(folder.prefix) },
      ...(node?.after ?? []),
    ],
    target: { directory: path.posix.join(folder.prefix, setting("publishDir") || "public") },
    siteUrl: setting("baseURL"),
    needsHistory: setting("enableGitInfo") === "true",
  };
}

export async function jekyllBuild(folder: Folder): Promise<Build | undefined> {
  const config = await firstOf(folder, "_config.yml", "_config.yaml");
  if (!config) return undefined;
  const gemfile = await firstOf(folder, "Gemfile");
  const hasGems = /jekyll|github-pages|^gemspec/m.test(gemfile?.text ?? "");
  // Jupyter Book and Hexo have a _config.yml too.
  const isOther =
    (await firstOf(folder, "_toc.yml", ".nojekyll")) || /"hexo"/.test((await folder.read("package.json")) ?? "");
  if (isOther && !hasGems) return undefined;
  const settings = settingsOf(config.text);
  const origin = textOf(settings.url)?.replace(/\/$/, "");
  const inFolder = workingIn(folder.prefix);
  const isPinned = await firstOf(folder, ".ruby-version");
  const steps: Step[] = hasGems
    ? [
        {
          uses: "ruby/setup-ruby@v1",
          with: { ...(!isPinned && { "ruby-version": "3.3" }), "bundler-cache": true, ...inFolder },
        },
        {
          run: "bundle exec jekyll build --destination _site",
          ...inFolder,
          env: { JEKYLL_ENV: "production", JEKYLL_GITHUB_TOKEN: TOKEN, PAGES_REPO_NWO: "${{ github.repository }}" },
        },
      ]
    : [
        {
          uses: "actions/jekyll-build-pages@v1",
          with: { source: `./${folder.prefix}`, destination: `./${folder.prefix}_site` },
        },
      ];
  return {
    name: "Jekyll",
    steps,
    target: { directory: `${folder.prefix}_site` },
    siteUrl: origin && origin + (textOf(settings.baseurl) ?? "").replace(/^\/?/, "/"),
    // GitHub's metadata plugin asks for the site's address.
    reads: ["pages"],
  };
}

export async function pkgdownBuild(folder: Folder): Promise<Build | undefined> {
  const names = ["", "pkgdown/", "inst/"].flatMap((place) => [`${place}_pkgdown.yml`, `${place}_pkgdown.yaml`]);
  const config = await firstOf(folder, ...names);
  if (!config || !(await firstOf(folder, "DESCRIPTION"))) return undefined;
  const settings = settingsOf(config.text);
  const inFolder = workingIn(folder.prefix);
  return {
    name: "pkgdown",
    steps: [
      { uses: "r-lib/actions/setup-pandoc@v2" },
      { uses: "r-lib/actions/setup-r@v2", with: { "use-public-rspm": true } },
      {
        uses: "r-lib/actions/setup-r-dependencies@v2",
        with: { "extra-packages": "any::pkgdown, local::.", needs: "website", ...inFolder },
        env: { GITHUB_PAT: TOKEN },
      },
      {
        run: "pkgdown::build_site_github_pages(new_process = FALSE, install = FALSE)",
        shell: "Rscript {0}",
        ...inFolder,
        // A development version would be built into docs/dev.
        ...(settings.development !== undefined && { env: { PKGDOWN_DEV_MODE: "release" } }),
      },
    ],
    target: { directory: `${folder.prefix}docs` },
    siteUrl: textOf(settings.url),
  };
}
