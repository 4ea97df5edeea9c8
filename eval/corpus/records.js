// The corpus is kept as files of one JSON record a line, so that a diff shows each record that came or went.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { sortBy, unique } from "../../src/collections.ts";
import { UserError } from "../../src/errors.ts";

/** The committed manifest, labels and feature rows. */
export const DATA = path.resolve(process.env.LLMO_EVAL_DATA ?? path.join(import.meta.dirname, ".."));
/** Whatever holds the sites' own text. It is never committed. */
export const CACHE = path.resolve(process.env.LLMO_EVAL_CACHE ?? path.join(import.meta.dirname, "../../.llmo-eval"));

export function readRecords(file) {
  if (!existsSync(file)) return [];
  const lines = readFileSync(file, "utf8")
    .replace(/^\ufeff/, "")
    .split("\n");
  return lines.flatMap((line, index) => {
    try {
      return line.trim() ? [JSON.parse(line)] : [];
    } catch {
      throw new UserError(`${file}:${index + 1} is not JSON. Write one whole record on each line.`);
    }
  });
}

export function writeText(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function writeRecords(file, records) {
  writeText(file, records.map((record) => `${JSON.stringify(record)}\n`).join(""));
}

export const readLabels = (name) => readRecords(path.join(DATA, "labels", `${name}.jsonl`));

/** A new label replaces one with the same key. */
export function addLabels(name, labels, keyOf) {
  const all = new Map([...readLabels(name), ...labels].map((label) => [keyOf(label), label]));
  writeRecords(path.join(DATA, "labels", `${name}.jsonl`), sortBy(all.values(), keyOf));
}

/** The sites of a set, or of those names. */
export function readSites({ set = "train", site: names = [] } = {}) {
  const all = readRecords(path.join(DATA, "sites.jsonl"));
  const unknown = names.find((name) => !all.some((site) => site.name === name));
  if (unknown) throw new UserError(`sites.jsonl has no site named ${unknown}. Give a name from its first column.`);
  const sites = all.filter((site) => (names.length > 0 ? names.includes(site.name) : site.set === set));
  if (sites.length > 0) return sites;
  throw new UserError(`sites.jsonl has no set named ${set}. It has ${unique(all.map((site) => site.set)).join()}.`);
}

/** Every commit of one owner's site stays on one side of each split. */
export const ownerOf = (name) => name.split("@")[0];
