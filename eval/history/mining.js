// Finds commits that replace a value which then still stands somewhere, with git's word diff and grep. It knows nothing
// of how llmo reads or matches facts.
import { sortBy, uniqueBy } from "../../src/collections.ts";
import { git } from "../corpus/layout.js";
import { commitsOf, pathsOf } from "./commits.js";

const MOST_COMMITS = 70;
const MOST_FILES = 30;
const MOST_A_COMMIT = 3;
const MOST_PLACES = 8;
const REACH = 70;
const VALUE = /^\d+(?:[.,]\d+)*$/;
const WORD = "[0-9]+([.,][0-9]+)*|<[^<>]*>|[^[:space:]0-9<]+";

const shownOf = (html) =>
  html.replace(/<meta[^<>]*content="|<[^<>]*>|<[^<>]*$|^[^<>]*>|https?:\S+/g, " ").replace(/\s+/g, " ");
const wordsOf = (text) => new Set(text.toLowerCase().match(/\p{sc=Han}|\p{L}{3,6}|[$€£¥%]/gu));
const isStyleOrScript = (before, after) =>
  /^\s?(?:px|r?em|v[hw]|fr|deg|s\b|%?[;)}])|^[-:/T]\d/.test(after) ||
  /[a-z-]\s?[(#=]\s?$|[\d][-:/]$|[{};]/.test(before.slice(-25));

function* replacementsIn(diff) {
  for (const section of diff.split(/^diff --git .* b\//m).slice(1)) {
    const file = section.slice(0, section.indexOf("\n"));
    for (const { 0: whole, 1: from, 2: to, index } of section.matchAll(
      /\[-([^\]\n]{1,14})-\]\{\+([^}\n]{1,14})\+\}/g,
    )) {
      // A phone number is kept out of the labels.
      if (!VALUE.test(from) || !VALUE.test(to) || /^20\d\d$|^0\d|^\d{9}/.test(from)) continue;
      const side = (text) => shownOf(text.replace(/\[-.*?-\]|\{\+|\+\}|^@@.*/gm, ""));
      const before = side(section.slice(Math.max(0, index - 400), index)).slice(-REACH);
      const after = side(section.slice(index + whole.length, index + whole.length + 400)).slice(0, REACH);
      if (!isStyleOrScript(before, after) && wordsOf(before + after).size > 1) yield { file, from, to, before, after };
    }
  }
}

/** The lines of the commit that still have the old value, those most like the changed one first. */
function placesOf(site, commit, { from, before, after }) {
  const pattern = `(^|[^0-9.,#-])${from.replaceAll(".", "\\.")}($|[^0-9.,]|[.,]($|[^0-9]))`;
  const own = wordsOf(`${before.slice(-45)} ${after.slice(0, 45)}`);
  const lines =
    attempt(() => String(git(site, ["grep", "-nE", "-m40", "-e", pattern, commit, "--", ...pathsOf(site)]))) ?? "";
  const places = [...lines.matchAll(/^\w{40}:(.+?):(\d+):(.*)$/gm)].flatMap(([, path, line, html]) => {
    const text = shownOf(html.slice(0, 20_000));
    const match = new RegExp(pattern).exec(text);
    const at = match ? match.index + match[1].length : -1;
    const [left, right] = [
      text.slice(Math.max(0, at - REACH), at),
      text.slice(at + from.length, at + from.length + REACH),
    ];
    const shared = wordsOf(`${left.slice(-45)} ${right.slice(0, 45)}`).intersection(own).size;
    const isTelling = from.replace(/\D|0+$/g, "").length > 2;
    if (at < 0 || isStyleOrScript(left, right) || (shared === 0 && !isTelling)) return [];
    const file = site.folder === "." ? path : path.slice(site.folder.length + 1);
    return { file, line: Number(line), shared, text: `${left}⟦${from}⟧${right}` };
  });
  return uniqueBy(
    sortBy(places, ({ shared }) => -shared),
    ({ text }) => text,
  ).slice(0, MOST_PLACES);
}

function attempt(run) {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** Each replaced value, with the places that may have been left behind. */
export function* leftoversOf(site) {
  for (const [commit, parent] of commitsOf(site, MOST_COMMITS)) {
    const diff = (...flags) =>
      attempt(() => String(git(site, ["diff", "--diff-filter=M", ...flags, parent, commit, "--", ...pathsOf(site)]))) ??
      "";
    const text = diff("-U1", "--word-diff=plain", `--word-diff-regex=${WORD}`);
    if (text.split(/^diff --git/m).length > MOST_FILES) continue;
    for (const change of uniqueBy([...replacementsIn(text)], ({ from }) => from).slice(0, MOST_A_COMMIT)) {
      const places = placesOf(site, commit, change);
      if (places.length > 0) yield { commit, parent, ...change, places };
    }
  }
}
