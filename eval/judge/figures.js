// What the judge cost, what is still to be answered, and why a contradiction was missed with it.
import path from "node:path";
import { groupBy, sortBy, uniqueBy } from "../../src/collections.ts";
import { restsOnJudge } from "../../src/rules/judged.ts";
import { writeText } from "../corpus/records.js";
import { hashOf } from "../measure/matching.js";
import { printTable, share } from "../measure/shares.js";
import { answersTo, FOLDER, isBegun } from "./answers.js";
import { readRequest } from "./replay.js";

/** In bytes. A model reads a sheet whole. */
const SHEET = 60_000;

/** From the nearest to being found. The first three are the prompt's fault or the model's, and the last three the selection's. */
const FATES = {
  conflict: "Answered yes, and still not shown",
  different: "Answered no",
  unsure: "Answered unsure",
  unanswered: "Sent, and not yet answered",
  "over budget": "Never sent: over the budget",
  untouched: "Never sent: the change did not touch it",
  none: "Never sent: not a candidate",
};

/** What became of the questions whose places pass a test. */
export function fateOf(questions, test) {
  const fates = questions.filter(({ places }) => test(places)).map(({ verdict, state }) => verdict ?? state);
  return Object.keys(FATES).find((fate) => fates.includes(fate)) ?? "none";
}

/** Each result has whether it was `raised`, and its `fate`. */
export function printFates(name, results) {
  const missed = results.filter(({ raised }) => !raised);
  const unsent = missed.filter(({ fate }) => FATES[fate].startsWith("Never"));
  printTable(`${name}: the ${missed.length} that are missed with the judge`, [
    ...Object.entries(FATES).map(([fate, words]) => [words, missed.filter((own) => own.fate === fate).length]),
    ["Of all, found or within the budget", share(results.length - unsent.length, results.length)],
  ]);
}

/** Shows how far down the built-in model's ranking a yes can be trusted. */
export function printMoved(findings) {
  const bandOf = ({ severity, confidence }) => {
    if (severity === "P2") return "Lowered to P2";
    const least = [0.39, 0.1, 0.03, 0].find((bound) => confidence >= bound);
    return least === undefined ? "Raised, with no confidence" : `Raised, from a confidence of ${least} up`;
  };
  const rows = sortBy(groupBy(findings.filter(restsOnJudge), bandOf), ([band]) => band).map(([band, same]) => {
    const count = (verdict) => same.filter((finding) => finding.verdict === verdict).length;
    return [band, share(count("true"), count("true") + count("false")), count("unsure"), count(undefined)];
  });
  printTable("Findings that the judge moved", [["Findings", "True", "Unsure", "Unlabelled"], ...rows]);
}

/** Of a judged build. The requests with no answer are gathered into sheets that give the prompt once. */
export function printRequests(build, name) {
  const reports = sortBy(build.reports, ([file]) => file).map(([, report]) => report);
  const requests = uniqueBy(
    reports.flatMap((report) => report.requests),
    ({ id }) => id,
  );
  const open = requests.filter((request) => !answersTo(request));
  const tokens = sortBy(
    reports.map(({ judge }) => judge.inputTokens),
    Number,
  );
  const questionsIn = (some) => some.reduce((sum, { questions }) => sum + questions, 0);
  printTable(`The judge, in ${reports.length} audits`, [
    ["Requests", `${requests.length}, of ${questionsIn(requests)} questions`],
    ["Unanswered", `${open.length}, of ${questionsIn(open)} questions`],
    ["Estimated input tokens", `median ${tokens[tokens.length >> 1] ?? 0}, most ${tokens.at(-1) ?? 0}`],
  ]);
  for (const { id, questions } of open.filter(isBegun))
    console.log(`The answer to ${id} does not give each of its ${questions} questions one verdict.`);
  const sheets = [];
  for (const { head, questions } of open.map(readRequest)) {
    if (sheets.length === 0 || Buffer.byteLength(sheets.at(-1) + questions) > SHEET) sheets.push(head);
    sheets.push(sheets.pop() + questions);
  }
  if (sheets.length > 0) console.log("The figures with the judge are not whole until these are answered:");
  for (const text of sheets) {
    const file = path.join(FOLDER, "sheets", `${name}-${hashOf(text)}.txt`);
    writeText(file, text);
    console.log(file);
  }
}
