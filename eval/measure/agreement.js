import { readLabels } from "../corpus/records.js";
import { pairKey } from "../labelling/places.js";
import { printTable, share } from "./shares.js";

/** Most pairs are plainly different, so the second figure is the harder one. */
export function printAgreement() {
  const first = new Map(readLabels("pairs").map((label) => [pairKey(label), label.verdict]));
  const twice = readLabels("pairs-again").map((label) => [first.get(pairKey(label)), label.verdict]);
  const agreeing = (some) => share(some.filter(([one, other]) => one === other).length, some.length);
  printTable(`Of ${first.size} labelled pairs, those that were judged twice got the same verdict`, [
    ["All", agreeing(twice)],
    ["Those that either called a conflict", agreeing(twice.filter((verdicts) => verdicts.includes("conflict")))],
  ]);
}
