// Candidate pairs for a labeller, without their scores.
import { groupBy, lazily, unique } from "../../src/collections.ts";
import { statementsOf } from "../../src/facts/pair/statements.ts";
import { headingOf, pageTitleOf } from "../../src/facts/pair/terms.ts";
import { linksOf } from "../../src/facts/score/scores.ts";
import { clip } from "../../src/wording.ts";
import { readSite } from "../corpus/layout.js";
import { readLabels } from "../corpus/records.js";
import { placesOf, valuesOf } from "../measure/candidates.js";
import { covers, hashOf } from "../measure/matching.js";
import { claimAt, pairKey, placeOf } from "./places.js";
import { shuffled, withVerdicts } from "./verdicts.js";

const REACH = 110;
/** A fifth of a sheet comes from below the best, so that the model also meets what it scores low. */
const FROM_BELOW = 0.2;

const labelled = lazily(() => groupBy(readLabels("pairs"), ({ site }) => site));
const blind = lazily(() => new Map(readLabels("contradictions").map((label) => [label.site, label.contradictions])));

function lineOf(claim) {
  const { doc, reading, text, topic } = claim;
  const { passage, source = passage, entity } = text;
  const [before, after] = [passage.text.slice(0, reading.start), passage.text.slice(reading.end)];
  const passages = (doc.html ?? doc.markdown)?.passages ?? [];
  const at = passage.text.length < 30 && !entity ? passages.indexOf(source) : -1;
  const beside = (other) => (at > 0 && other ? clip(other.text, 45) : undefined);
  const quote = `${before.slice(-REACH)}⟦${reading.written}⟧${after.slice(0, REACH)}`;
  const headings = unique([passage.headings.at(-2), passage.headings.at(-1), headingOf(claim)]).filter(
    (heading) => heading && heading !== pageTitleOf(claim),
  );
  return [
    `${doc.file}:${claim.line}`,
    topic.standing !== "self" && topic.title && `«${clip(pageTitleOf(claim) ?? "", 50)}»`,
    entity && `JSON-LD ${entity.types.join()}`,
    headings.length > 0 && `{${headings.map((heading) => clip(heading, 50)).join(" > ")}}`,
    (passage.label ?? passage.column) && `[${clip([passage.label, passage.column].filter(Boolean).join(" | "), 90)}]`,
    clip([beside(passages[at - 1]), quote, beside(passages[at + 1])].filter(Boolean).join(" ¶ "), 400),
  ]
    .filter(Boolean)
    .join(" ");
}

function sheetOf(site, claimPairs) {
  const pairs = shuffled(claimPairs, (claims) => claims.map(placeOf).join());
  const about = clip(site.home?.html.titles[0]?.value ?? "", 120);
  return {
    text: [`# ${about}`, ...pairs.map(([a, b], row) => `${row}) ${lineOf(a)}\n   ${lineOf(b)}`)].join("\n"),
    places: pairs.map(([a, b]) => ({ a: placeOf(a), b: placeOf(b) })),
  };
}

/** The likeliest pairs that have no label yet, at most two for any two values, and one for each blind contradiction. */
function unlabelled(name, site, most) {
  const idOf = (...statements) =>
    statements
      .map((statement) => statement?.id)
      .sort((a, b) => a - b)
      .join();
  const statementAt = (place) => statementsOf(site).of(claimAt(site, place));
  const known = new Set(
    labelled()
      .get(name)
      ?.map(({ a, b }) => idOf(statementAt(a), statementAt(b))),
  );
  const isNew = ({ a, b }) => !known.has(idOf(a.statement, b.statement));
  const links = linksOf(site);
  const ranked = [...groupBy(links, valuesOf).values()]
    .flatMap((same) => same.slice(0, 2))
    .sort((x, y) => y.probability - x.probability);
  const cut = Math.round(most * (1 - FROM_BELOW));
  const below = shuffled(ranked.slice(cut, cut * 8), valuesOf)
    .filter(isNew)
    .slice(0, most - cut);
  const read = (blind().get(name) ?? []).flatMap((found) =>
    links.filter((link) => covers(placesOf(link), found)).slice(0, 2),
  );
  return unique([...ranked.slice(0, cut), ...below, ...read]).filter(isNew);
}

const label = (site, places, answers) => withVerdicts(site, places, answers, ["conflict", "different", "unsure"]);

export const pairs = {
  labels: "pairs",
  keyOf: pairKey,
  label,
  async sheet(entry, { most }) {
    const site = await readSite(entry);
    return sheetOf(
      site,
      unlabelled(entry.name, site, Number(most)).map(({ a, b }) => [a.claim, b.claim]),
    );
  },
};

/** An eighth of the labelled pairs, picked by their hash, for a second labeller. */
export const pairsAgain = {
  labels: "pairs-again",
  keyOf: pairKey,
  label,
  async sheet(entry) {
    const site = await readSite(entry);
    const picked = (labelled().get(entry.name) ?? []).filter((pair) => hashOf(pairKey(pair)) < "2");
    const claims = picked.map(({ a, b }) => [claimAt(site, a), claimAt(site, b)]);
    return sheetOf(
      site,
      claims.filter(([a, b]) => a && b),
    );
  },
};
