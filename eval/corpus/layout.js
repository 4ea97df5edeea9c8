import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { DEFAULTS } from "../../src/audit/options.ts";
import { UserError } from "../../src/errors.ts";
import { loadSite } from "../../src/site/load.ts";
import { CACHE, writeText } from "./records.js";

const CLONES = path.resolve(process.env.LLMO_CLONES ?? path.join(CACHE, "clones"));
/** An audit asks only whether these exist, so they are laid out empty. */
const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|ico|mp[34]|webm|mov|wav|ogg|woff2?|[ot]tf|eot|pdf|zip|wasm|map|dmg|exe)$/i;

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
export function layOut(site) {
  const folder = path.join(CACHE, "sites", `${site.name}-${site.commit.slice(0, 12)}`);
  if (existsSync(folder)) return folder;
  if (!existsSync(cloneOf(site)))
    throw new UserError(`${site.repo} is not cloned in ${CLONES}. Run "npm run eval -- --clone", or set LLMO_CLONES.`);
  const partial = `${folder}.${process.pid}`;
  try {
    mkdirSync(partial, { recursive: true });
    for (const [name, content] of filesOf(site)) writeText(path.join(partial, name), content);
    renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}

function* filesOf(site) {
  const files = treeOf(site).flatMap((entry) => {
    const [, id, name] = /^100\d+ blob (\w+)\t(.+)$/s.exec(entry) ?? [];
    return name && !/(?:^|\/)(?:\.\.|\.git|node_modules)\//.test(name) ? { id, name } : [];
  });
  const texts = files.filter(({ name }) => !MEDIA.test(name));
  const blobs = git(site, ["cat-file", "--batch"], texts.map(({ id }) => `${id}\n`).join(""));
  let at = 0;
  for (const { name } of texts) {
    const start = blobs.indexOf("\n", at) + 1;
    // A clone may lack its largest files.
    const size = /blob (\d+)/.exec(blobs.toString("latin1", at, start))?.[1];
    yield [name, blobs.subarray(start, start + Number(size ?? 0))];
    at = size === undefined ? start : start + Number(size) + 1;
  }
  for (const { name } of files) if (MEDIA.test(name)) yield [name, ""];
}

function treeOf(site) {
  try {
    const tree = `${site.commit}:${site.folder === "." ? "" : site.folder}`;
    return String(git(site, ["ls-tree", "-rz", tree])).split("\0");
  } catch {
    throw new UserError(`The clone of ${site.repo} lacks ${site.folder} at ${site.commit}. Fetch that commit into it.`);
  }
}

/** The site as the engine in `src/` reads it. */
export function readSite(site, folder = layOut(site)) {
  return loadSite(folder, { ...DEFAULTS, siteUrl: site.siteUrl, headers: {}, exclude: [], extraPaths: [] });
}
