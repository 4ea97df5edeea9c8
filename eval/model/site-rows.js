import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { groupBy, lazily, uniqueBy } from "../../src/collections.ts";
import { describe } from "../../src/facts/describe/features.ts";
import { areRivals, candidatesOf, pairOf } from "../../src/facts/pair/candidates.ts";
import { statementsOf } from "../../src/facts/pair/statements.ts";
import { readSite } from "../corpus/layout.js";
import { readLabels, writeText } from "../corpus/records.js";
import { examples as businesses } from "../examples/businesses.js";
import { examples as generated } from "../examples/generated.js";
import { examples as languages } from "../examples/languages.js";
import { examples as software } from "../examples/software.js";
import { claimAt } from "../labelling/places.js";
import { valuesOf } from "../measure/candidates.js";
import { digitsOf, hashOf } from "../measure/matching.js";
import { INVENTED } from "./rows.js";

export const EXAMPLES = [...businesses, ...software, ...languages, ...generated];

const labelled = lazily(() => groupBy(readLabels("pairs"), ({ site }) => site));

const rowOf = (site, pair, isConflict) => ({
  site,
  values: hashOf(valuesOf(pair)).slice(0, 6),
  conflict: Number(isConflict),
  features: describe(pair),
});

/** A pair whose numbers are no longer read, or now agree, gives no row. */
export async function rowsOfSite(entry) {
  const labels =
    labelled()
      .get(entry.name)
      ?.filter(({ verdict }) => verdict !== "unsure") ?? [];
  const site = labels.length > 0 && (await readSite(entry));
  const found = labels.flatMap(({ a, b, verdict }) => {
    const [x, y] = [a, b].map((place) => statementsOf(site).of(claimAt(site, place)));
    return x && y && areRivals(x, y) ? { x, y, verdict } : [];
  });
  return uniqueBy(found, ({ x, y }) => `${x.id} ${y.id}`).map(({ x, y, verdict }) =>
    rowOf(entry.name, pairOf(site, x, y), verdict === "conflict"),
  );
}

export async function readExample(files) {
  const folder = mkdtempSync(path.join(tmpdir(), "llmo-example-"));
  try {
    for (const [file, text] of Object.entries(files)) if (text !== null) writeText(path.join(folder, file), text);
    return await readSite({ siteUrl: "https://harbour.example/" }, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function isConflictOf(conflicts, claims) {
  // A rating is written with its scale, as in 4.5/5.
  const digitsIn = ({ written, reading }) =>
    digitsOf(reading.dimension.startsWith("rating") ? /[\d.,]+/.exec(written)?.[0] : written);
  return conflicts.some((values) => claims.every((claim) => values.map(digitsOf).includes(digitsIn(claim))));
}

/** Every candidate of an invented site is labelled, since its contradictions are all known. */
export async function inventedRows() {
  const rows = [];
  for (const [name, files, conflicts] of EXAMPLES) {
    for (const pair of candidatesOf(await readExample(files)))
      rows.push(rowOf(INVENTED + hashOf(name), pair, isConflictOf(conflicts, [pair.a.claim, pair.b.claim])));
  }
  return rows;
}
