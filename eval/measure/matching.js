// Whether what llmo shows is what a reader wrote down.
import { createHash } from "node:crypto";
import { sortBy, unique } from "../../src/collections.ts";
import { fold } from "../../src/facts/text/fold.ts";

export const isAboutFacts = ({ rule }) =>
  /^coherence\/(?:number|version|contact|date|entity|faq|catalog|attribute|stale-value)$/.test(rule);

export const digitsOf = (value) => fold(String(value ?? "")).replace(/\D/g, "");

export const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 8);

/**
 * Places cover a contradiction when they show two of its sides, each in a file that the reader cited. A reader cites
 * only some of a value's places, so it is enough that one is on a cited line and the other value is shown anywhere.
 */
export function covers(places, { kind, sides }) {
  const hasValue = (place, { digits, line }) =>
    (kind === "number" && digitsOf(place.value) === digits) ||
    (place.line === line && (kind !== "number" || !digits || String(place.value).match(/\d+/g)?.includes(digits)));
  const shown = sides.map((side) => {
    const inFile = (test) =>
      places.some((place) => side.some((cited) => place.file === cited.file && test(place, cited)));
    return {
      inFile: inFile(
        (place, cited) => hasValue(place, cited) || (kind !== "number" && digitsOf(place.value) === cited.digits),
      ),
      onLine: inFile((place, cited) => hasValue(place, cited) && place.line === cited.line),
      anywhere:
        kind === "number" && places.some((place) => side.some(({ digits }) => digitsOf(place.value) === digits)),
    };
  });
  return shown.some((a) => shown.some((b) => a !== b && ((a.inFile && b.inFile) || (a.onLine && b.anywhere))));
}

/** Names a finding by what it shows, so that its verdict serves every build that shows the same. */
export function findingId({ rule, evidence }) {
  const shown = sortBy(unique(evidence.map(({ value, quote }) => value ?? quote)), String);
  const [file] = evidence.map((place) => place.file ?? place.url).sort();
  return hashOf([rule, file, ...shown].join("\n"));
}
