// Scores source lines on real projects, each a built checkout, against labelled places.
import { existsSync } from "node:fs";
import path from "node:path";
import { addSourceLines } from "../src/audit/source/lines.ts";
import { groupBy } from "../src/collections.ts";
import { UserError } from "../src/errors.ts";
import { checkout } from "../src/site/repo.ts";
import { command } from "./corpus/command.js";
import { DATA, readLabels, readRecords } from "./corpus/records.js";
import { keyOf, placesOf, sampleOf } from "./labelling/source-places.js";
import { printTable, share } from "./measure/shares.js";

const OPTIONS = {
  set: { type: "string" },
  project: { type: "string", multiple: true },
  sample: { type: "boolean" },
  list: { type: "boolean" },
};

await command(OPTIONS, async (flags, [folder]) => {
  if (!folder) throw new UserError("Give the folder that holds each built checkout as OWNER/NAME.");
  const projects = readRecords(path.join(DATA, "projects.jsonl")).filter(
    ({ repo, set }) => (flags.project?.includes(repo) ?? true) && set === (flags.set ?? set),
  );
  if (projects.length === 0) throw new UserError("projects.jsonl has no such project. Give a repo or a set from it.");
  const results = [];
  for (const project of projects) {
    const root = await checkedRoot(folder, project);
    const { site, places } = await placesOf(root, project);
    if (flags.sample) for (const own of sampleOf(places)) console.log(JSON.stringify({ repo: project.repo, ...own }));
    else results.push(...(await resultsOf(project, root, site, places)));
  }
  if (flags.sample) return;
  printTable("Source lines", [
    ["", "Right, of traceable", "Wrong, of all", "Sure, of traceable", "Wrong, of sure"],
    ...[({ repo }) => repo, ({ kind }) => kind, () => "all"].flatMap((nameOf) =>
      [...groupBy(results, nameOf)].map(([name, own]) => [name, ...sharesOf(own)]),
    ),
  ]);
  for (const { repo, right, evidence, found, isRight } of flags.list ? results : []) {
    if (isRight || (!found && right.length === 0)) continue;
    console.log(`${repo} ${evidence.file} [${evidence.value}] ${evidence.quote}`);
    console.log(
      `    ${found ? `gave ${found}${evidence.source.unsure ? "" : " as sure"}` : "missed"}, right: ${right.join(" ")}`,
    );
  }
});

async function checkedRoot(folder, { repo, commit, built }) {
  const root = path.join(folder, repo);
  if (!existsSync(path.join(root, built)))
    throw new UserError(`${path.join(root, built)} does not exist. Check out ${repo} at ${commit} and build it there.`);
  if ((await checkout(root).commit()) !== commit)
    throw new UserError(`${root} is not at ${commit}, whose lines the labels give. Check that commit out.`);
  return root;
}

async function resultsOf({ repo }, root, site, places) {
  const byKey = new Map(places.map((own) => [keyOf(own.place), own.evidence]));
  const labels = readLabels("source-lines").filter((label) => label.repo === repo);
  const known = labels.flatMap((label) => {
    const evidence = byKey.get(keyOf(label.place));
    return evidence ? { ...label, evidence: { ...evidence, source: undefined } } : [];
  });
  if (known.length < labels.length)
    console.error(`${repo}: ${labels.length - known.length} of ${labels.length} labelled places are no longer read.`);
  await addSourceLines([{ evidence: known.map(({ evidence }) => evidence) }], site, checkout(root), []);
  return known.map((label) => {
    const { source } = label.evidence;
    const found = source && `${source.path}:${source.line}`;
    return { ...label, found, isRight: label.right.includes(found) };
  });
}

function sharesOf(results) {
  const traceable = results.filter(({ right }) => right.length > 0);
  const sure = results.filter(({ evidence }) => evidence.source && !evidence.source.unsure);
  const wrongIn = (some) => some.filter(({ found, isRight }) => found && !isRight).length;
  return [
    share(traceable.filter(({ isRight }) => isRight).length, traceable.length),
    share(wrongIn(results), results.length),
    share(sure.length - wrongIn(sure), traceable.length),
    share(wrongIn(sure), sure.length),
  ];
}
