// Building a site with MkDocs, whose packages a project may declare in many places, or nowhere.
import path from "node:path";
import { parse as parseToml } from "smol-toml";
import * as z from "zod";
import { sortBy, unique } from "../collections.ts";
import { listOf } from "../wording.ts";
import { type Build, type Folder, firstOf, type Step, workingIn } from "./build.ts";
import { settingsOf, textOf } from "./settings.ts";

/** The package behind a theme or plugin. Others are never guessed, since anyone may own a guessed name. */
const PACKAGES: Record<string, string> = {
  ...Object.fromEntries(["mkdocs", "readthedocs", "search"].map((name) => [name, "mkdocs"])),
  ...Object.fromEntries(
    ["material", "blog", "tags", "meta", "offline", "privacy"].map((name) => [name, "mkdocs-material"]),
  ),
  ...Object.fromEntries(
    ["redirects", "glightbox", "llmstxt", "autorefs", "gen-files", "literate-nav", "section-index", "awesome-nav"].map(
      (name) => [name, `mkdocs-${name}`],
    ),
  ),
  ...Object.fromEntries(
    ["minify", "macros", "rss", "awesome-pages", "include-markdown", "git-revision-date-localized"].map((name) => [
      name,
      `mkdocs-${name}-plugin`,
    ]),
  ),
  social: '"mkdocs-material[imaging]"',
  mkdocstrings: '"mkdocstrings[python]"',
  i18n: "mkdocs-static-i18n",
  mike: "mike",
};

const groups = z.record(z.string(), z.unknown()).default({});
const pyproject = z.object({
  project: z.object({ "optional-dependencies": groups }).optional(),
  "dependency-groups": groups,
});

interface Install {
  steps: Step[];
  /** What `mkdocs` is run through. */
  runner?: string;
  notes?: string[];
}

/** From the files that list packages, in the site's folder or the root. */
async function declared({ root, prefix }: Folder): Promise<Install | undefined> {
  const namesMkdocs = async (file: string) => /\bmkdocs/i.test((await root.read(file)) ?? "");
  const lists = (await root.files()).filter((file) => /^[\w./-]*requirements[\w./-]*\.txt$/.test(file));
  for (const file of sortBy(
    lists,
    (name) => Number(!name.startsWith(prefix)),
    (name) => name.split("/").length,
  )) {
    if (await namesMkdocs(file)) return { steps: [{ run: `pip install -r ${file}` }] };
  }
  for (const home of unique([prefix, ""])) {
    const step = (run: string) => ({ run, ...workingIn(home) });
    if (await namesMkdocs(`${home}uv.lock`))
      return { steps: [step("pip install uv && uv sync --all-extras --all-groups")], runner: "uv run --no-sync " };
    if (await namesMkdocs(`${home}poetry.lock`))
      return {
        steps: [step("pipx install poetry && poetry install --all-extras --all-groups")],
        runner: "poetry run ",
      };
    const command = pipCommandOf((await root.read(`${home}pyproject.toml`)) ?? "");
    if (command) return { steps: [step(command)] };
  }
  return undefined;
}

function pipCommandOf(text: string): string | undefined {
  const holder = (all: Record<string, unknown> = {}) =>
    Object.keys(all).find((name) => /^[\w-]+$/.test(name) && JSON.stringify(all[name]).includes("mkdocs"));
  try {
    const config = pyproject.parse(parseToml(text));
    const [extra, group] = [holder(config.project?.["optional-dependencies"]), holder(config["dependency-groups"])];
    return extra ? `pip install ".[${extra}]"` : group && `pip install --upgrade pip && pip install --group ${group}`;
  } catch {
    return undefined;
  }
}

/** A list of names, a list of one-key maps, or a map. */
function namesIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(namesIn);
  return typeof value === "string" ? [value] : Object.keys(value ?? {});
}

function inferred(settings: Record<string, unknown>): Install {
  const theme = z.object({ name: z.string() }).safeParse(settings.theme).data?.name ?? textOf(settings.theme);
  const names = [theme ?? "mkdocs", ...namesIn(settings.plugins)].map((name) => name.replace(/^material\//, ""));
  const hasExtensions = namesIn(settings.markdown_extensions).some((name) => name.startsWith("pymdownx."));
  const packages = [
    "mkdocs",
    ...names.flatMap((name) => PACKAGES[name] ?? []),
    ...(hasExtensions ? ["pymdown-extensions"] : []),
  ];
  const unknown = names.filter((name) => !PACKAGES[name]);
  return {
    steps: [{ run: `pip install ${unique(packages).join(" ")}` }],
    notes: unknown.length > 0 ? [`Add what provides ${listOf(unknown, 10)} to the workflow's pip install.`] : [],
  };
}

export async function mkdocsBuild(folder: Folder): Promise<Build | undefined> {
  const config = await firstOf(folder, "mkdocs.yml", "mkdocs.yaml");
  if (!config) return undefined;
  const settings = settingsOf(config.text);
  const { steps, runner = "", notes = [] } = (await declared(folder)) ?? inferred(settings);
  return {
    name: "MkDocs",
    steps: [
      { uses: "actions/setup-python@v6", with: { "python-version": "3.13" } },
      ...steps,
      { run: `${runner}mkdocs build`, ...workingIn(folder.prefix) },
    ],
    target: { directory: path.posix.join(folder.prefix, textOf(settings.site_dir) ?? "site") },
    siteUrl: textOf(settings.site_url),
    needsHistory: namesIn(settings.plugins).some((name) => name.startsWith("git-")),
    notes,
  };
}
