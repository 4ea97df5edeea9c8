// The commits of a site's repository, as states of the site.
import { git } from "../corpus/layout.js";
import { ownerOf, readSites } from "../corpus/records.js";
import { hashOf } from "../measure/matching.js";

/** In bytes of text. Each commit is audited whole, so larger sites are left out for the time they take. */
const LARGEST_SITE = 2_500_000;

export const pathsOf = ({ folder }) =>
  ["html", "txt", "md"].map((type) => `:(glob)${folder}/**/*.${type}`.replace(")./", ")"));

export const stateAt = (site, commit) => ({ ...site, commit });

/** A third of the owners are kept for the final test: the test set's, and a quarter of the others. */
const historySetOf = ({ name, set }) => (set === "test" || hashOf(`history ${name}`) < "4" ? "test" : "train");

export function historySites({ set = "train", site: names = [] }) {
  if (names.length > 0) return readSites({ site: names });
  return [...readSites(), ...readSites({ set: "test" })].filter(
    (site) => site.name === ownerOf(site.name) && historySetOf(site) === set,
  );
}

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
