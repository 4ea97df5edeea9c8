// The recorded answers: every `.answers` file under the judge's folder of the cache.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { lazily } from "../../src/collections.ts";
import { UserError } from "../../src/errors.ts";
import { jsonIn } from "../../src/judge/prompt.ts";
import { decode } from "../../src/surfaces/decode.ts";
import { CACHE } from "../corpus/records.js";

export const FOLDER = path.join(CACHE, "judge");

export const HOW_TO_ANSWER = `Answer each request in the file of this name that ends in .answers, and judge each question on its own. In place of the JSON, write:

=== ID
3 conflict the fact's name | one sentence
7 unsure
different 1 2 4-6 8-41

Every question's number must stand once under its request's ID.`;

function numbersIn(list) {
  return list
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((part) => {
      const [from, to = from] = part.split("-").map(Number);
      return Array.from({ length: to - from + 1 }, (_, step) => from + step);
    });
}

/** Undefined for a line in none of the forms. One that holds the schema's own JSON is taken too. */
function answersIn(line) {
  if (line.startsWith("{")) return jsonIn(line)?.answers;
  const [, verdict, list] = /^(different|unsure):?((?:[\s,]+\d{1,3}(?:-\d{1,3})?)*)$/.exec(line) ?? [];
  if (verdict) return numbersIn(list).map((n) => ({ n, why: "", verdict, fact: "" }));
  const [, n, said, fact, why = ""] = /^#?(\d+) (conflict|different|unsure)\b([^|]*)(?:\|(.*))?$/.exec(line) ?? [];
  return n && [{ n: Number(n), why: why.trim(), verdict: said, fact: fact.trim() }];
}

const recorded = lazily(() => {
  const all = new Map();
  const names = existsSync(FOLDER) ? readdirSync(FOLDER, { recursive: true }) : [];
  for (const name of names.filter((own) => own.endsWith(".answers")).sort((a, b) => (a < b ? -1 : 1))) {
    const file = path.join(FOLDER, name);
    const own = new Map();
    let id = path.basename(name, ".answers");
    for (const [at, written] of decode(readFileSync(file)).text.split("\n").entries()) {
      const line = written.trim();
      const heading = /^=== (\w+)/.exec(line)?.[1];
      id = heading ?? id;
      const answers = heading || !line ? [] : answersIn(line);
      if (!answers)
        throw new UserError(`${file}:${at + 1} is no answer. Write "3 conflict NAME | WHY" or "different 1 2 4-6".`);
      own.set(id, [...(own.get(id) ?? []), ...answers]);
    }
    for (const [request, answers] of own) all.set(request, [...(all.get(request) ?? []), answers]);
  }
  return all;
});

/** The first recording that gives each of a request's questions just one verdict. */
export function answersTo({ id, questions }) {
  const isWhole = (answers) =>
    answers.length === questions &&
    new Set(answers.map(({ n }) => n).filter((n) => n >= 1 && n <= questions)).size === questions;
  return recorded().get(id)?.find(isWhole);
}

export const isBegun = ({ id }) => recorded().has(id);
