// The commits of a site's repository, as states of the site.
import { git } from "../corpus/layout.js";
import { ownerOf, readSites } from "../corpus/records.js";

/** In bytes of text. Each commit is audited whole, so larger sites are left out for the time they take. */
const LARGEST_SITE = 2_500_000;

export const pathsOf = ({ folder }) =>
  ["html", "txt", "md"].map((type) => `:(glob)${folder}/**/*.${type}`.replace(")./", ")"));

export const stateAt = (site, commit) => ({ ...site, commit });

/** Without the earlier states of a site, whose commits are among its own. */
export const historySites = (options) => readSites(options).filter(({ name }) => name === ownerOf(name));

export function isSmall(site, most = LARGEST_SITE) {
  const tree = String(git(site, ["ls-tree", "-rl", `${site.commit}:${site.folder === "." ? "" : site.folder}`]));
  const sizes = [...tree.matchAll(/ (\d+)\t.*\.(?:html|txt|md)$/gm)].map(([, size]) => Number(size));
  return sizes.reduce((sum, size) => sum + size, 0) <= most;
}

/** The latest commits of the main line that touch the site's text, as [commit, parent], the newest first. */
export function commitsOf(site, most) {
  const log = git(site, ["log", `-${most}`, "--first-parent", "--format=%H %P", site.commit, "--", ...pathsOf(site)]);
  return String(log)
    .split("\n")
    .map((line) => line.split(" ").slice(0, 2))
    .filter(([, parent]) => parent);
}
