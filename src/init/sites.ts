import { sortBy, unique } from "../collections.ts";
import type { Repo } from "../site/repo.ts";
import { type Build, type Folder, folderOf } from "./build.ts";
import { hugoBuild, jekyllBuild, pkgdownBuild } from "./generators.ts";
import { mkdocsBuild } from "./mkdocs.ts";
import { nodeBuild } from "./node.ts";

/** A generator's project often has a package.json for its styles, so Node.js comes after the surer signs. */
const BUILDERS = [mkdocsBuild, hugoBuild, pkgdownBuild, nodeBuild, jekyllBuild];

const SIGN =
  /^((?:[^/]+\/){0,3}?)(?:package\.json|DESCRIPTION|(?:mkdocs|_config|(?:config\/_default\/)?(?:hugo|config))\.(?:ya?ml|toml|json))$/;
const NOT_THE_SITE =
  /(?:^|\/)(?:\.[^/]+|_*(?:examples?\w*|samples?|demos?|playgrounds?|tests?|e2e|fixtures?|templates?|themes?|vendor|third[_-]party)_*)\//i;
const USUAL_NAME =
  /(?:^|\/)(?:docs?|documentation|website|site|www|web|public|public_html|landing|marketing|homepage)\/$/;
const OUTPUT = /^(?:dist|build|out)\//;
/** What a public site has, and an application's front end seldom does. */
const FOR_CRAWLERS = ["llms.txt", "sitemap.xml", "robots.txt", "CNAME"];
const MOST_FOLDERS = 200;

export interface FoundSite {
  folder: Folder;
  build: Build;
}

async function builtIn(folder: Folder): Promise<FoundSite[]> {
  for (const builder of BUILDERS) {
    const build = await builder(folder);
    if (build) return [{ folder, build }];
  }
  return [];
}

/** The sites in a repository, the likeliest first. */
export async function sitesOf(repo: Repo): Promise<FoundSite[]> {
  const files = await repo.files();
  const foldersWith = (sign: RegExp) =>
    sortBy(
      unique(files.flatMap((file) => sign.exec(file)?.[1] ?? [])).filter((prefix) => !NOT_THE_SITE.test(prefix)),
      (prefix) => Number(prefix !== "" && !USUAL_NAME.test(prefix)),
      (prefix) => prefix.split("/").length,
    )
      .slice(0, MOST_FOLDERS)
      .map((prefix) => folderOf(repo, prefix));
  const built = (await Promise.all(foldersWith(SIGN).map(builtIn))).flat();
  const known = new Set(files);
  const isPublic = (prefix: string) => FOR_CRAWLERS.some((name) => known.has(prefix + name));
  // A language's folder has such files too, under the site's own.
  const isTop = (prefix: string) => isPublic(prefix) && !isPublic(prefix.replace(/[^/]+\/$/, ""));
  const isSite = ({ folder: { prefix }, build }: FoundSite) =>
    !build.mayBeApp || ["", "public/", "static/"].some((place) => isPublic(prefix + place));

  // A page inside a project is its template or its output, unless it is a site of its own beside an application.
  const isPartOf = (prefix: string, project: FoundSite) =>
    prefix.startsWith(project.folder.prefix) &&
    (isSite(project) || !isPublic(prefix) || OUTPUT.test(prefix.slice(project.folder.prefix.length)));
  const pages = foldersWith(/^((?:[^/]+\/){0,2})index\.html$/)
    .filter(({ prefix }) => prefix === "" || USUAL_NAME.test(prefix) || isTop(prefix))
    .filter(({ prefix }) => !built.some((project) => isPartOf(prefix, project)) && !isAppShell(prefix, files));
  const plain = pages
    .filter(({ prefix }) => !pages.some((outer) => outer.prefix !== prefix && prefix.startsWith(outer.prefix)))
    .map((folder) => ({
      folder,
      build: {
        name: undefined,
        steps: [],
        target: { directory: folder.prefix.slice(0, -1) || "." },
        mayBeApp: folder.prefix !== "",
      },
    }));
  return sortBy(
    [...built, ...plain],
    (site) => Number(!isSite(site)),
    ({ folder }) => Number(folder.prefix !== ""),
    ({ folder }) => Number(!USUAL_NAME.test(folder.prefix)),
  );
}

/** React, Vue and Flutter keep an empty page that their build fills. */
function isAppShell(prefix: string, files: string[]): boolean {
  const [, project, name] = /^(.*\/|)(public|web)\/$/.exec(prefix) ?? [];
  const entry = name === "web" ? `${project}pubspec.yaml` : `${project}src/App.`;
  return name !== undefined && files.some((file) => file.startsWith(entry));
}
