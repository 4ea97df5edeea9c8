import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { DEFAULTS } from "../../src/audit/options.ts";
import { UserError } from "../../src/errors.ts";
import { loadSite } from "../../src/site/load.ts";
import { CACHE, writeText } from "./records.js";

const CLONES = path.resolve(process.env.LLMO_CLONES ?? path.join(CACHE, "clones"));
/** An audit asks only whether these exist, so they are laid out empty. */
const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|ico|mp[34]|webm|mov|wav|ogg|woff2?|[ot]tf|eot|pdf|zip|wasm|map|dmg|exe)$/i;

/** Outside the site's folder, only the files near the root are laid out: those that say how it is built and served. */
const NEAR_THE_ROOT = /^[^/]+(?:\/[^/]+){0,2}$/;

const cloneOf = ({ repo }) => path.join(CLONES, repo);

export function git(site, args, input) {
  const options = { cwd: cloneOf(site), input, maxBuffer: 2 ** 31, stdio: "pipe" };
  return execFileSync("git", ["-c", "core.quotepath=off", ...args], options);
}

export function cloneIfMissing(site) {
  if (existsSync(cloneOf(site))) return;
  try {
    execFileSync("git", ["clone", "--quiet", "--bare", `https://github.com/${site.repo}.git`, cloneOf(site)], {
      stdio: "pipe",
      env: { ...process.env, GIT_TERMINAL_PROMPT: "0" },
    });
  } catch (error) {
    console.error(`${site.repo} could not be cloned: ${String(error.stderr).trim()}`);
  }
}

/** The folder that holds a site as it was at its commit. */
export const layOut = (site) => path.join(layOutRepo(site), site.folder);

export function layOutRepo(site) {
  const folder = path.join(CACHE, "repos", `${site.name}-${site.commit.slice(0, 12)}`);
  if (existsSync(folder)) return folder;
  if (!existsSync(cloneOf(site)))
    throw new UserError(`${site.repo} is not cloned in ${CLONES}. Run "npm run eval -- --clone", or set LLMO_CLONES.`);
  const partial = `${folder}.${process.pid}`;
  try {
    mkdirSync(partial, { recursive: true });
    for (const [name, content, isLink] of filesOf(site)) {
      const file = path.join(partial, name);
      writeText(file, content);
      if (!isLink || !path.resolve(path.dirname(file), String(content)).startsWith(partial + path.sep)) continue;
      rmSync(file);
      symlinkSync(String(content), file);
    }
    renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}

function* filesOf(site) {
  const isInSite = (name) => site.folder === "." || name.startsWith(`${site.folder}/`);
  const all = treeOf(site).flatMap((entry) => {
    const [, mode, id, name] = /^(1[02])0\d+ blob (\w+)\t(.+)$/s.exec(entry) ?? [];
    return name && !/(?:^|\/)(?:\.\.|\.git|node_modules)\//.test(name) ? { id, name, isLink: mode === "12" } : [];
  });
  if (!all.some(({ name }) => isInSite(name))) throw lacking(site);
  const files = all.filter(({ name }) => isInSite(name) || NEAR_THE_ROOT.test(name));
  const texts = files.filter(({ name, isLink }) => isLink || !MEDIA.test(name));
  const blobs = git(site, ["cat-file", "--batch"], texts.map(({ id }) => `${id}\n`).join(""));
  let at = 0;
  for (const { name, isLink } of texts) {
    const start = blobs.indexOf("\n", at) + 1;
    // A clone may lack its largest files.
    const size = /blob (\d+)/.exec(blobs.toString("latin1", at, start))?.[1];
    yield [name, blobs.subarray(start, start + Number(size ?? 0)), isLink && size !== undefined];
    at = size === undefined ? start : start + Number(size) + 1;
  }
  for (const { name, isLink } of files) if (!isLink && MEDIA.test(name)) yield [name, ""];
}

const lacking = ({ repo, folder, commit }) =>
  new UserError(`The clone of ${repo} lacks ${folder} at ${commit}. Fetch that commit into it.`);

function treeOf(site) {
  try {
    return String(git(site, ["ls-tree", "-rz", site.commit])).split("\0");
  } catch {
    throw lacking(site);
  }
}

/** The site as the engine in `src/` reads it. */
export function readSite(site, folder = layOut(site)) {
  return loadSite(folder, { ...DEFAULTS, siteUrl: site.siteUrl, headers: {}, exclude: [], extraPaths: [] });
}
