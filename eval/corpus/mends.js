// Prints a manifest line for the commit just before an owner mended a value: a commit that changes only numbers in a
// line, to values that the site already gave elsewhere. It knows nothing of how llmo matches facts.
import { command, SITE_OPTIONS } from "./command.js";
import { git } from "./layout.js";
import { ownerOf, readSites } from "./records.js";

const MOST_COMMITS = 120;
const MOST_A_SITE = 2;
const NUMBER = /\d+(?:[.,]\d+)*/g;

const pathsOf = ({ folder }) =>
  ["html", "txt", "md"].map((type) => `:(glob)${folder}/**/*.${type}`.replace(")./", ")"));
const textOf = (line) => line.slice(1).replace(/<(?!meta)[^<>]*>|https?:\S+|\d{4}-\d\d-\d\d\S*|\d+(?:\.\d+){2,}/g, " ");

/** The new value with the word after it, for each line in which only one number changed. */
function* replacements(diff) {
  for (const hunk of diff.split(/^@@.*\n/m).slice(1)) {
    const [gone, come] = ["-", "+"].map((sign) =>
      hunk.split("\n").flatMap((line) => (line[0] === sign && line.length < 2000 ? textOf(line) : [])),
    );
    for (const [index, before] of gone.entries()) {
      const after = come[index] ?? "";
      if (before.replace(NUMBER, "#") !== after.replace(NUMBER, "#")) continue;
      const old = before.match(NUMBER) ?? [];
      const changed = [...after.matchAll(NUMBER)].filter(([value], at) => value !== old[at]);
      const phrase = changed.length === 1 && /^[\d.,]+[+%]? ?\p{L}{2,12}/u.exec(after.slice(changed[0].index))?.[0];
      if (phrase && !/^20\d\d|px$|r?em$/.test(phrase)) yield phrase;
    }
  }
}

function stoodAt(site, commit, phrase) {
  try {
    return git(site, ["grep", "-qwF", "-e", phrase, commit, "--", ...pathsOf(site)]) !== undefined;
  } catch {
    return false;
  }
}

function* mendsOf(site) {
  const log = git(site, [
    "log",
    `-${MOST_COMMITS}`,
    "--no-merges",
    "--format=%H %P",
    site.commit,
    "--",
    ...pathsOf(site),
  ]);
  for (const [commit, parent] of String(log)
    .split("\n")
    .map((line) => line.split(" "))) {
    if (!parent) continue;
    const diff = String(git(site, ["diff", "-U0", "--diff-filter=M", parent, commit, "--", ...pathsOf(site)]));
    const mended = [...new Set(replacements(diff))].slice(0, 12).filter((phrase) => stoodAt(site, parent, phrase));
    if (mended.length > 0) yield { parent, mended };
  }
}

await command(SITE_OPTIONS, (options) => {
  for (const site of readSites(options).filter(({ name }) => name === ownerOf(name))) {
    try {
      const best = [...mendsOf(site)].sort((a, b) => b.mended.length - a.mended.length);
      const told = new Set();
      for (const { parent, mended } of best.filter((mend) => mend.mended.length > 1).slice(0, MOST_A_SITE)) {
        if (mended.some((phrase) => told.has(phrase))) continue;
        for (const phrase of mended) told.add(phrase);
        console.log(JSON.stringify({ ...site, name: `${site.name}@${parent.slice(0, 7)}`, commit: parent }));
      }
    } catch (error) {
      console.error(`${site.name} was left out: ${error.message.split("\n")[0]}`);
    }
  }
});
