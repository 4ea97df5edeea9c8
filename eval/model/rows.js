// One row for each labelled pair: its site, its verdict and its features. Training needs nothing else.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { UserError } from "../../src/errors.ts";
import { DATA, writeText } from "../corpus/records.js";

/** `values` is a hash that the pairs between the same two values share. */
const COLUMNS = ["site", "values", "conflict"];

/** Invented sites are marked, so that no figure is taken from them. */
export const INVENTED = "example-";

export function readRows(name = "rows.csv") {
  const file = path.join(DATA, name);
  if (!existsSync(file)) throw new UserError(`${file} does not exist. Write it with "npm run rows".`);
  const [header, ...lines] = readFileSync(file, "utf8").trim().split(/\r?\n/);
  const features = header.split(",").slice(COLUMNS.length);
  const rows = lines.map((line, index) => {
    const [site, values, conflict, ...cells] = line.split(",");
    const row = { site, values, conflict: Number(conflict), features: cells.map(Number) };
    if (cells.length === features.length && !row.features.some(Number.isNaN)) return row;
    throw new UserError(
      `${file}:${index + 2} does not have a number for each feature. Write it again with "npm run rows".`,
    );
  });
  return { features, rows };
}

/** Most features of most pairs are 0, which is left out. */
export function writeRows(name, features, rows) {
  const lines = rows.map((row) => [row.site, row.values, row.conflict, ...row.features.map((value) => value || "")]);
  writeText(path.join(DATA, name), [[...COLUMNS, ...features], ...lines].map((cells) => `${cells.join()}\n`).join(""));
}
