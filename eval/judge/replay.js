// A loopback server that stands in for the judge. It replays recorded answers, and writes down a request that has none.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { text as bodyOf } from "node:stream/consumers";
import { readRecords, writeText } from "../corpus/records.js";
import { answersTo, FOLDER, HOW_TO_ANSWER } from "./answers.js";

const fileOf = (id) => path.join(FOLDER, "requests", `${id}.txt`);

const headOf = (prompt) => `${prompt}\n\n${HOW_TO_ANSWER}`;

/** The prompt with the way to answer, and the questions under their heading. */
export function readRequest({ id }) {
  const text = readFileSync(fileOf(id), "utf8");
  const start = text.indexOf(`\n\n=== ${id}`);
  return { head: text.slice(0, start), questions: text.slice(start) };
}

/** What is recorded of a run's answers, to tell when it must be made again. */
export const stateOf = (requests) => JSON.stringify(requests.map(answersTo));

/** Runs one audit, which takes the flags and the environment that point it at the server. */
export async function withReplay(audit) {
  // A faulty answer file is told before any audit waits on it.
  answersTo({ id: "" });
  const requests = [];
  const server = createServer((request, response) => {
    void bodyOf(request).then((body) => {
      const [prompt, text] = JSON.parse(body).messages.map(({ content }) => content);
      const asked = {
        id: createHash("sha256").update(body).digest("hex").slice(0, 12),
        questions: text.match(/^#\d+/gm).length,
      };
      requests.push(asked);
      writeText(fileOf(asked.id), `${headOf(prompt)}\n\n=== ${asked.id} (${asked.questions} questions)\n${text}\n`);
      // An empty answer, unlike an error, lets the audit go on to its other requests.
      const content = JSON.stringify({ answers: answersTo(asked) ?? [] });
      response.end(JSON.stringify({ choices: [{ finish_reason: "stop", message: { content } }] }));
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const scratch = mkdtempSync(path.join(tmpdir(), "llmo-judge-"));
  const log = path.join(scratch, "log.jsonl");
  try {
    const report = await audit(
      ["--judge", "openai:recorded", "--judge-url", `http://127.0.0.1:${server.address().port}/v1`, "--judge-log", log],
      { PATH: process.env.PATH, XDG_CACHE_HOME: scratch, OPENAI_API_KEY: "dummy", ANTHROPIC_API_KEY: "dummy" },
    );
    const questions = readRecords(log).map(({ kind, state, verdict, places }) => ({
      kind,
      state,
      verdict,
      places: places.slice(0, 2000).map(({ file, line, value }) => ({ file, line, value })),
    }));
    return { ...report, questions, requests: requests.sort((a, b) => (a.id < b.id ? -1 : 1)) };
  } finally {
    server.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}
