// Small sites put together at random from invented scenes, as [name, files, conflicts].
import { groupBy } from "../../src/collections.ts";
import { llms, page, twin } from "./build.js";
import { chance, pick, some, twoCounts } from "./chance.js";
import * as scene from "./scenes.js";
import { COUNTS, FOREIGN, MEASURES } from "./wordings.js";

const SITES = 1600;

function scenesOfSite() {
  if (chance(0.03)) return [scene.acrossLanguages(chance(0.9))];
  if (chance(0.08)) {
    const [lang, least, wordings] = pick(FOREIGN);
    return [{ ...scene.stated(wordings, twoCounts(least), true), lang }];
  }
  const [counts, measures] = [some(COUNTS, 5), some(MEASURES, 5)];
  const onlyOnce = some([scene.plans, scene.plans, scene.items, scene.items, scene.teasers], 1);
  const kinds = [
    (at, conflicts) => scene.counted(counts[at], conflicts),
    (at, conflicts) => scene.measured(measures[at], conflicts),
    (at) => scene.lookalike(counts[at]),
    (at) => scene.setAside(counts[at]),
    (at) => pick([scene.siblings, scene.setAside])(counts[at]),
    ...Array(2).fill((at) => onlyOnce.pop()?.(chance(0.55)) ?? scene.measured(measures[at], false)),
  ];
  return Array.from({ length: pick([1, 1, 1, 1, 1, 1, 2, 2, 4]) }, (_, at) => pick(kinds)(at, at === 0 || chance(0.3)));
}

function filesOf(lines, usual) {
  const byPlace = groupBy([["index.html", ""], ...lines], ([place]) => place);
  const textsAt = (place) => (byPlace.get(place) ?? []).map(([, text]) => text).filter(Boolean);
  return Object.fromEntries(
    [...byPlace.keys()].map((place) => {
      const [file] = place.split("#");
      const title = /^(?:index|llms)/.test(file) ? scene.NAME : file.replace(/.*\/|\.\w+$/g, "").replaceAll("-", " ");
      // What follows a heading stands under it, so such a text goes last.
      const texts = textsAt(file).toSorted((a, b) => a.startsWith("#") - b.startsWith("#"));
      if (!file.endsWith(".html")) return [file, (file === "llms.txt" ? llms : twin)(title, ...texts)];
      const body = [...texts, ...textsAt(`${file}#footer`).map((text) => `<footer>${text}</footer>`)];
      const lang = /^(?!ai)([a-z]{2})\//.exec(file)?.[1] ?? usual;
      return [file, page(title, body, { lang, description: textsAt(`${file}#meta`).join(" ") })];
    }),
  );
}

export const examples = Array.from({ length: SITES }, (_, at) => {
  const scenes = scenesOfSite();
  const conflicts = scenes.flatMap((own) => own.conflicts ?? (own.conflict ? [own.conflict] : []));
  const lines = scenes.flatMap((own) => own.lines);
  return [`generated ${at}`, filesOf(lines, scenes[0].lang ?? "en"), conflicts.map((values) => values.map(String))];
});
