// What a repository says of how its folder is served, beyond the rules that a directory's host can follow.
import { sortBy, unique } from "../collections.ts";
import type { Repo } from "./repo.ts";

/** A file that may put something at an address: by answering it, or by making it when the site is deployed. */
export interface Supplier {
  file: string;
  role: "server" | "deploy" | "ignore" | "jekyll";
  text: string;
}

export interface Deployment {
  /** The audited folder in the repository, with a final slash unless it is the root. */
  folder: string;
  /** What the folder serves. */
  served: string[];
  /** The repository's files. */
  files: string[];
  suppliers: Supplier[];
  /** A config that sends every unknown path to an application. */
  catchAll: string | undefined;
  /** A host's config was found, so it is known what `/a/` gives for `a.html`. */
  hasHostConfig: boolean;
}

const CODE = "\\.(?:[cm]?[jt]s|py|rb|go|php|sh)$";
const SERVER = new RegExp(
  `(?:^|/)(?:Caddyfile|Procfile|web\\.config|staticwebapp\\.config\\.json|wrangler\\.\\w+|render\\.yaml|app\\.yaml|[^/]*nginx[^/]*(?:/[^/]+)?|[^/]+\\.conf)$|` +
    `(?:^|/)(?:(?:[\\w-]+[-_])?(?:server|worker|middleware|routes?|router)|serve|api|(?:api|backend|server|workers?|edge-functions)/(?:src/)?(?:main|app|index))${CODE}|(?:^|/)(?:main|app)\\.(?:py|go)$`,
);
const WORKFLOW = /^\.github\/workflows\/|^\.gitlab-ci\.yml$|(?:^|\/)Dockerfile[^/]*$/;
const DEPLOYS = /pages|deploy|rsync|ftp|s3 sync/i;
const SCRIPT = /[\w.-]+\.(?:[cm]?[jt]s|py|rb|sh)\b/g;
const NOT_DEPLOYED =
  /(?:^|\/)(?:tests?|__tests__|e2e|examples?|fixtures|_next|assets)\/|[._-](?:test|spec)\.|\.min\.js$|service-worker/;
const MOST_SUPPLIERS = 40;
const LONGEST = 400_000;

export async function deploymentOf(
  repo: Repo,
  located: string,
  known: Pick<Deployment, "served" | "catchAll" | "hasHostConfig">,
): Promise<Deployment> {
  const folder = located && `${located}/`;
  const files = await repo.files();
  // A folder that git does not hold was just built, so what the build scripts make is in it.
  const isCommitted = files.some((file) => file.startsWith(folder));
  const read = async (role: Supplier["role"], names: string[]): Promise<Supplier[]> => {
    const nearest = sortBy(names, (file) => file.split("/").length).slice(0, MOST_SUPPLIERS);
    const texts = await Promise.all(nearest.map((file) => repo.read(file)));
    return nearest.flatMap((file, at) => {
      const text = texts[at];
      return text && text.length < LONGEST ? { file, role, text } : [];
    });
  };
  const matching = (pattern: RegExp) => files.filter((file) => pattern.test(file) && !NOT_DEPLOYED.test(file));
  const beside = (...names: string[]) => (isCommitted ? unique(names.flatMap((name) => [name, folder + name])) : []);
  const [servers, workflows, commands, ignores, jekyll] = await Promise.all([
    read("server", matching(SERVER)),
    read("deploy", matching(WORKFLOW)),
    read("deploy", beside("package.json", "netlify.toml", "vercel.json")),
    read("ignore", beside(".gitignore")),
    read("jekyll", beside("_config.yml")),
  ]);
  const deploys = workflows.filter(({ file, text }) => file.includes("Dockerfile") || DEPLOYS.test(text));
  const run = [...deploys, ...commands].flatMap(
    ({ file, text }) =>
      (file.endsWith("package.json") ? text.match(/^.*(?:build|deploy).*":.*/gm) : [text])?.flatMap(
        (lines) => lines.match(SCRIPT) ?? [],
      ) ?? [],
  );
  const names = new Set(isCommitted ? run : []);
  const scripts = await read(
    "deploy",
    files.filter((file) => names.has(file.slice(file.lastIndexOf("/") + 1))),
  );
  return { ...known, folder, files, suppliers: [...servers, ...deploys, ...scripts, ...ignores, ...jekyll] };
}
