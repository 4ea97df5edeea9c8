// Small sites put together at random from invented scenes, as [name, files, conflicts].
import { groupBy } from "../../src/collections.ts";
import { llms, page, twin } from "./build.js";
import { chance, pick, some, twoCounts } from "./chance.js";
import * as scene from "./scenes.js";
import { COUNTS, FOREIGN, MEASURES } from "./wordings.js";

const SITES = 3050;

function scenesOfSite() {
  if (chance(0.08)) return [scene.acrossLanguages(chance(0.9))];
  if (chance(0.04)) return [scene.rated(true)];
  if (chance(0.1)) {
    const [lang, least, wordings] = pick(FOREIGN);
    return [{ ...scene.stated(wordings, twoCounts(least), true), lang }];
  }
  const [counts, measures] = [some(COUNTS, 5), some(MEASURES, 5)];
  const onlyOnce = some(
    [scene.plans, scene.plans, scene.items, scene.items, scene.items, scene.teasers, scene.offered],
    1,
  );
  const kinds = [
    (at) => (at === 0 ? scene.repeated(counts[at]) : scene.lookalike(counts[at])),
    ...Array(2).fill((at, conflicts) => scene.counted(counts[at], conflicts)),
    (at, conflicts) => scene.measured(measures[at], conflicts),
    (at) => scene.lookalike(counts[at]),
    (at) => scene.setAside(counts[at]),
    (at) => (chance(0.2) ? scene.compared(counts[at], chance(0.4)) : scene.siblings(counts[at])),
    ...Array(2).fill((at) => onlyOnce.pop()?.(chance(0.55)) ?? scene.measured(measures[at], false)),
  ];
  return Array.from({ length: chance(0.8) ? 1 : pick([2, 2, 4]) }, (_, at) => pick(kinds)(at, at === 0 || chance(0.3)));
}

function filesOf(scenes) {
  const lines = scenes.flatMap((own) => own.lines);
  const titles = new Map(scenes.flatMap((own) => own.titles ?? []));
  const byPlace = groupBy([["index.html", ""], ...lines], ([place]) => place);
  const textsAt = (place) => (byPlace.get(place) ?? []).map(([, text]) => text).filter(Boolean);
  return Object.fromEntries(
    [...byPlace.keys()].map((place) => {
      const [file] = place.split("#");
      const name = /^(?:index|llms)/.test(file)
        ? scene.NAME
        : file
            .replace(/(?:\/index)?\.\w+$/, "")
            .replace(/.*\//, "")
            .replaceAll("-", " ");
      const title = titles.get(file) ?? name;
      // What follows a heading stands under it, so such a text goes last.
      const texts = textsAt(file).toSorted((a, b) => a.startsWith("#") - b.startsWith("#"));
      if (!file.endsWith(".html")) return [file, (file === "llms.txt" ? llms : twin)(title, ...texts)];
      const body = [...texts, ...textsAt(`${file}#footer`).map((text) => `<footer>${text}</footer>`)];
      const lang = /^(?!ai)([a-z]{2})\//.exec(file)?.[1] ?? scenes[0].lang ?? "en";
      return [file, page(title, body, { lang, description: textsAt(`${file}#meta`).join(" ") })];
    }),
  );
}

/** A conflict is known by its values, so no other scene of the site may have one of them. */
function unmistakable(scenes) {
  const hasValue = ({ lines }, value) => new RegExp(`\\b${value.toLocaleString("en")}\\b`).test(lines.join(" "));
  return scenes.every((own) =>
    scenes.every((other) => other === own || !(own.conflict || []).some((value) => hasValue(other, value))),
  );
}

export const examples = Array.from({ length: SITES }, scenesOfSite)
  .filter(unmistakable)
  .map((scenes, at) => {
    const conflicts = scenes.flatMap((own) => own.conflicts ?? (own.conflict ? [own.conflict] : []));
    return [`generated ${at}`, filesOf(scenes), conflicts.map((values) => values.map(String))];
  });
