import { groupBy, lazily } from "../../src/collections.ts";
import { describeSuspect } from "../../src/facts/history/features.ts";
import { candidatesOf } from "../../src/facts/pair/candidates.ts";
import { tellingDigits } from "../../src/facts/read/amount.ts";
import { readLabels } from "../corpus/records.js";
import { changes } from "../examples/changes.js";
import { labelOf, suspectsBetween, suspectsOfCommit } from "../history/suspects.js";
import { digitsOf, hashOf } from "../measure/matching.js";
import { INVENTED } from "./rows.js";
import { EXAMPLES, isConflictOf, readExample } from "./site-rows.js";

const labelled = lazily(() => groupBy([...readLabels("leftovers"), ...readLabels("half-updates")], ({ site }) => site));

/** A mined label knows a place by its line and the old value as git showed it. */
function verdictOn(labels, suspect) {
  const { from, to, at } = labelOf(suspect);
  const isOwn = (label) => label.from === from && label.to === to && label.at.join() === at.join();
  const isMined = (label) =>
    label.at.join() === at.slice(0, 2).join() &&
    digitsOf(label.from) === digitsOf(suspect.move.from.written) &&
    digitsOf(label.to) === digitsOf(suspect.move.claim.written);
  return (labels.find(isOwn) ?? labels.find(isMined))?.verdict ?? "unsure";
}

const rowOf = (site, change, suspect, isStale) => ({
  site,
  values: hashOf(change).slice(0, 6),
  conflict: Number(isStale),
  features: describeSuspect(suspect),
});

export async function rowsOfHistory(site) {
  const rows = [];
  for (const labels of groupBy(labelled().get(site.name) ?? [], ({ commit }) => commit).values()) {
    for (const suspect of (await suspectsOfCommit(site, labels[0])).flat()) {
      const label = labelOf(suspect);
      const verdict = verdictOn(labels, suspect);
      if (verdict !== "unsure")
        rows.push(rowOf(site.name, `${label.from} ${label.to}`, suspect, verdict === "conflict"));
    }
  }
  return rows;
}

const mapped = (files, edit) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text && edit(text, file)]));

async function rowsOfChange([name, files, isStale]) {
  const stateOf = (side) => readExample(mapped(files, (text) => text.replace(/\{\{(.*?)\|(.*?)\}\}/g, side)));
  const suspects = suspectsBetween(await stateOf("$1"), await stateOf("$2")).flat();
  return suspects.map((suspect) => rowOf(INVENTED + hashOf(name), name, suspect, isStale));
}

/** An invented site with two values is a change too: before it, one of them was the other. */
async function rowsOfSiteAsChange([name, files, conflicts]) {
  const after = await readExample(files);
  const pairs = candidatesOf(after).map(({ a, b }) => [a.claim, b.claim]);
  const pair = pairs.find((claims) => isConflictOf(conflicts, claims)) ?? pairs[0];
  if (!pair) return [];
  const isStale = isConflictOf(conflicts, pair);
  const [moved, kept] = pair[0].standing === "past" || pair[0].reading.partial ? pair.toReversed() : pair;
  // Two facts seldom share a telling value by chance.
  if (!isStale && kept.standing !== "past" && tellingDigits(kept.reading.amount) > 1) return [];
  const undone = (line, at) => (at + 1 === moved.line ? line.replace(moved.written, () => kept.written) : line);
  const before = await readExample(
    mapped(files, (text, file) => (file === moved.doc.file ? text.split("\n").map(undone).join("\n") : text)),
  );
  return suspectsBetween(before, after)
    .flat()
    .filter(({ place }) => place.claim === kept)
    .map((suspect) => rowOf(INVENTED + hashOf(name), name, suspect, isStale));
}

export async function inventedHistoryRows() {
  const rows = [];
  for (const change of changes) rows.push(...(await rowsOfChange(change)));
  for (const example of EXAMPLES) rows.push(...(await rowsOfSiteAsChange(example)));
  return rows;
}
